#!/usr/bin/env bash
# Builds the port for aarch64 Linux, and writes target/aarch64/numsg, which runs it under qemu-user.
set -euo pipefail
cd "$(dirname "$0")/.."

triple=aarch64-unknown-linux-gnu
compiler=$PWD/target/tools/rustc-web/usr

# A standard library loads only in the compiler that built it, so Debian's compiler is used too.
# cargo refuses one that is older than our rust-version.
export RUSTC=$compiler/bin/rustc
LD_LIBRARY_PATH=$compiler/lib/$(cc -print-multiarch)${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
export LD_LIBRARY_PATH
export CARGO_TARGET_DIR=$PWD/target/aarch64
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc

"$RUSTC" --version
scripts/build-program.sh --locked --target "$triple" -p numsg-cli --bin numsg

# The Cortex-A72 has only the instructions of ARMv8.0, which every aarch64 processor has.
cat >target/aarch64/numsg <<END
#!/bin/sh
exec qemu-aarch64 -cpu cortex-a72 -L /usr/aarch64-linux-gnu "\${0%/*}/$triple/release/numsg" "\$@"
END
chmod +x target/aarch64/numsg
