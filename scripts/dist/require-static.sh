#!/usr/bin/env bash
# Fails if one of these programs needs a shared library, and so depends on its system's glibc.
set -euo pipefail

for program in "$@"; do
    needed=$(LC_ALL=C readelf --dynamic "$program" | sed -n 's/.*(NEEDED).*\[\(.*\)]/\1/p' | tr '\n' ' ')
    if [[ -n $needed ]]; then
        echo "error: $program needs shared libraries (${needed% }), so it may not run on an older system." \
            "Install libc.a and libgmp.a (Debian's libc6-dev and libgmp-dev), run \`make clean\`, and build again" >&2
        exit 1
    fi
done
