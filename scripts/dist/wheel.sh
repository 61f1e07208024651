#!/usr/bin/env bash
# Writes one wheel to target/wheels: the Python package, the three built programs, and the licences.
set -euo pipefail
cd "$(dirname "$0")/../.."

tools=$PWD/target/tools/python/bin
programs=(target/release/{numsg,numsg-harness,numsg-oracle})

umask 022
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
scripts/dist/require-static.sh "${programs[@]}"

# This much is what `pip install .` builds.
"$tools/maturin" build --release --interpreter "$tools/python" --out "$scratch"
"$tools/python" -m wheel unpack --dest "$scratch" "$scratch"/*.whl >/dev/null
info=$(echo "$scratch"/*/*.dist-info)

mkdir -p "${info%.dist-info}.data/scripts"
install -m 755 "${programs[@]}" "${info%.dist-info}.data/scripts"
scripts/dist/licenses.sh "$info/licenses/programs" --wheel
rm -rf target/wheels
mkdir target/wheels
"$tools/python" -m wheel pack --dest-dir target/wheels "${info%/*}"
