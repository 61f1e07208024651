#!/usr/bin/env bash
# Builds the port at a revision of the repository in the current folder, and runs a command with the
# path of that program as its last argument. It is built in a temporary folder, so the working tree
# is left as it is.
#
#     bench/with-base.sh REVISION COMMAND...
set -euo pipefail

die() {
    echo "error: $*" >&2
    exit 2
}

root=$(cd "$(dirname "$0")/.." && pwd)
commit=$(git rev-parse --quiet --verify --end-of-options "$1^{commit}") ||
    die "BASE must be a git revision, and '$1' is not one"
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
echo "compare: building $1 (${commit:0:12}) in $folder"
git archive "$commit" | tar -x -C "$folder"
(cd "$folder" && CARGO_TARGET_DIR=$folder/target "$root/scripts/build-program.sh" -p numsg-cli --bin numsg --quiet) ||
    die "the port does not build at $1"
"${@:2}" "$folder/target/release/numsg"
