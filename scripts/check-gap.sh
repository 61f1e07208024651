#!/usr/bin/env bash
# Cross-validates GAP's numericalsgps against the oracle. The arguments go to `numsg-harness check`.
#
# GAP needs seconds for the delta set of ten small generators, and minutes for larger presentations.
# So, unless the arguments choose with --ask, --only or --corpus, there are three runs, each at sizes
# that GAP can do. The first that fails is the last.
set -euo pipefail
cd "$(dirname "$0")/.."
export PYTHONDONTWRITEBYTECODE=1

readonly SEARCHES=factorizations,denumerant,length_set,betti_elements,minimal_presentation,is_complete_intersection,catenary_degree,tame_degree,omega_primality,hilbert_numerator
arguments=("$@")

is_given() {
    local argument
    for argument in ${arguments[@]+"${arguments[@]}"}; do
        [[ $argument != "$1" && $argument != "$1"=* ]] || return 0
    done
    return 1
}

# One run, with each of these --OPTION=VALUE that the arguments do not have.
check() {
    local option options=()
    for option in "$@"; do
        is_given "${option%%=*}" || options+=("$option")
    done
    target/release/numsg-harness check --candidate adapters/numericalsgps.py \
        --known adapters/numericalsgps.known.jsonl \
        ${options[@]+"${options[@]}"} ${arguments[@]+"${arguments[@]}"}
}

if is_given --ask; then
    :
elif is_given --only || is_given --corpus; then
    echo "note: with --only or --corpus, the searches are compared only if --ask names them" >&2
else
    check --ask=delta_set --genus=10 --max-number=30 --max-generators=5
    check --ask=$SEARCHES --genus=12 --max-number=120 --max-generators=13
fi
the_rest=$(cd adapters && python3 -c '
import protocol, sys
print(*(name for name in protocol.NAMES if name not in sys.argv[1].split(",")), sep=",")
' "$SEARCHES,delta_set")
check --ask="$the_rest,count,semigroups" --max-number="${GAP_MAX_NUMBER:-2000}"
