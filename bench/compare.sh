#!/usr/bin/env bash
# Cross-validates the built port, then times it against a revision of the repository in the current
# folder. The revision is built in a temporary folder, so the working tree is left as it is.
#
#     bench/compare.sh REVISION [OPTION OF `numsg-harness check`]...
#
# THRESHOLD and WORKLOADS go to `numsg-bench compare`, and NUMSG_BENCH names that program. The exit
# status is 1 for a divergence or a slowdown past the threshold, and 2 for any other failure.
set -euo pipefail

die() {
    echo "error: $*" >&2
    exit 2
}

root=$(cd "$(dirname "$0")/.." && pwd)
programs=$root/target/release
revision=${1-}
[[ -n $revision ]] || die "name a revision, as in \`make compare BASE=HEAD\`"
shift
commit=$(git rev-parse --quiet --verify --end-of-options "$revision^{commit}") ||
    die "BASE must be a git revision, and '$revision' is not one"

"$programs/numsg-harness" check "$@"

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
echo "compare: building $revision (${commit:0:12}) in $folder"
git archive "$commit" | tar -x -C "$folder"
(cd "$folder" && CARGO_TARGET_DIR=$folder/target "$root/scripts/build-program.sh" -p numsg-cli --bin numsg --quiet) ||
    die "the port does not build at $revision"

"${NUMSG_BENCH:-$programs/numsg-bench}" compare "$folder/target/release/numsg" --programs "$programs" \
    ${THRESHOLD:+"--threshold=$THRESHOLD"} ${WORKLOADS:+"--workloads=$WORKLOADS"}
