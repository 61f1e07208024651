#!/usr/bin/env bash
# Cross-validates GAP's numericalsgps against the oracle. The arguments go to `numsg-harness check`.
#
# GAP needs seconds for the delta set of ten small generators, and minutes for larger presentations.
# So, unless the arguments choose with --ask, --only or --corpus, there are three runs, each at sizes
# that GAP can do. The first that fails is the last.
set -euo pipefail
cd "$(dirname "$0")/.."
export PYTHONDONTWRITEBYTECODE=1

# Generated from the catalogue by `make generate`.
readonly SEARCHES=factorizations,denumerant,length_set,betti_elements,minimal_presentation,is_complete_intersection,catenary_degree,tame_degree,omega_primality,delta_set,hilbert_numerator
readonly OTHERS=gaps,small_elements,apery,apery_by_residue,multiplicity,conductor,frobenius,genus,contains,minimal_generators,embedding_dimension,pseudo_frobenius,type,special_gaps,kunz_coordinates,is_symmetric,is_pseudo_symmetric,wilf_number,is_med,elasticity,is_irreducible,is_almost_symmetric,is_telescopic,is_arf,arf_closure,multiplicity_sequence,fundamental_gaps,eliahou_number
# End of the generated lines.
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

chosen=()
if is_given --ask; then
    :
elif is_given --only || is_given --corpus; then
    echo "note: with --only or --corpus, the searches are compared only if --ask names them" >&2
    chosen=(--allow-uncompared)
else
    check --ask=delta_set --genus=10 --max-number=30 --max-generators=5
    check --ask="${SEARCHES/,delta_set/}" --genus=12 --max-number=120 --max-generators=13
fi
check ${chosen[@]+"${chosen[@]}"} --ask="$OTHERS,count,semigroups" --max-number="${GAP_MAX_NUMBER:-2000}"
