#!/usr/bin/env bash
# Writes target/dist/NAME.tar.gz: what `make install` installs, and the licences of what is linked.
set -euo pipefail
cd "$(dirname "$0")/../.."

name=${1:?usage: scripts/dist/archive.sh NAME}
prefix=target/dist/$name

umask 022
rm -rf target/dist
trap 'rm -rf "$prefix"' EXIT
scripts/install.sh "$prefix"
scripts/dist/require-static.sh "$prefix"/bin/*
scripts/dist/licenses.sh "$prefix/share/doc/numsg/licenses"

tar -C target/dist --owner=0 --group=0 -czf "$prefix.tar.gz" "$name"
