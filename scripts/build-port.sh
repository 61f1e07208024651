#!/usr/bin/env bash
# Builds the numsg program of the workspace in the current folder. The arguments go to cargo.
#
# It is linked statically where the C library allows: loading shared libraries takes as long as a
# table of 100,000 entries does.
set -euo pipefail

link=()
if [[ $(uname -s) == Linux && $(cc -print-file-name=libc.a) == /* ]]; then
    link=(-C target-feature=+crt-static)
fi
exec cargo rustc --release -p numsg-cli --bin numsg "$@" -- ${link[@]+"${link[@]}"}
