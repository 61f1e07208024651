#!/usr/bin/env bash
# Cross-validates the built port, then times it against a revision of the repository in the current
# folder.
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
git rev-parse --quiet --verify --end-of-options "$revision^{commit}" >/dev/null ||
    die "BASE must be a git revision, and '$revision' is not one"

"$programs/numsg-harness" check "$@"

"$root/bench/with-base.sh" "$revision" "${NUMSG_BENCH:-$programs/numsg-bench}" compare --programs "$programs" \
    ${THRESHOLD:+"--threshold=$THRESHOLD"} ${WORKLOADS:+"--workloads=$WORKLOADS"}
