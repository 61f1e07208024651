#!/usr/bin/env bash
# Writes the licences of what is linked into the programs, and the source that those ask for.
#
#     scripts/dist/licenses.sh FOLDER [--wheel]
set -euo pipefail
cd "$(dirname "$0")/../.."

licenses=${1:?usage: scripts/dist/licenses.sh FOLDER [--wheel]}
python3 scripts/dist/notices.py "$@"

# The LGPL asks for the source of the programs, so that they can be linked with a changed library.
sources() {
    if [[ -e .git ]]; then git ls-files -z; else find . -path ./target -prune -o ! -type d -print0; fi
}
sources | tar --owner=0 --group=0 --null -T - -czf "$licenses/numsg-source.tar.gz"
