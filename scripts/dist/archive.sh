#!/usr/bin/env bash
# Writes target/dist/NAME.tar.gz: what `make install` installs, and the licences of what is linked.
set -euo pipefail
cd "$(dirname "$0")/../.."

name=${1:?usage: scripts/dist/archive.sh NAME}
prefix=target/dist/$name
licenses=$prefix/share/doc/numsg/licenses

umask 022
rm -rf target/dist
trap 'rm -rf "$prefix"' EXIT
scripts/install.sh "$prefix"
scripts/dist/require-static.sh "$prefix"/bin/*
python3 scripts/dist/notices.py "$licenses"

# The LGPL asks for the source of the programs, so that they can be linked with a changed library.
sources() {
    if [[ -e .git ]]; then git ls-files -z; else find . -path ./target -prune -o ! -type d -print0; fi
}
sources | tar --owner=0 --group=0 --null -T - -czf "$licenses/numsg-source.tar.gz"

tar -C target/dist --owner=0 --group=0 -czf "$prefix.tar.gz" "$name"
