#!/usr/bin/env bash
# Builds one Rust program of the workspace in the current folder. The arguments go to cargo.
#
# It is linked statically where the C library allows. It then runs on systems with an older C
# library, and starts sooner: loading shared libraries takes as long as a table of 100,000 entries.
# At a fixed address it also relocates no pointers at its start, such as the workbook readers' own.
set -euo pipefail

link=()
if [[ $(uname -s) == Linux && $(cc -print-file-name=libc.a) == /* ]]; then
    link=(-C target-feature=+crt-static -C relocation-model=static)
fi
exec cargo rustc --release "$@" -- ${link[@]+"${link[@]}"}
