#!/usr/bin/env bash
# Builds the proofs and the oracle with another prover, in a Debian root, and cross-validates there.
#
#     scripts/check-in-root.sh VERSION SUITE [OPTION OF numsg-harness check]...
#
# Where no root with that version can be made, it says why, writes the reason to
# $ROOTS/SUITE.skipped and succeeds, unless MAY_SKIP is 0. Whatever fails in a root fails.
set -euo pipefail
cd "$(dirname "$0")/.."

version=$1
suite=$2
shift 2
root=${ROOTS:-target/roots}/$suite

as_root() {
    if [[ $EUID == 0 ]]; then "$@"; else sudo "$@"; fi
}

# The mount of /proc is in a namespace of its own, and ends with the command.
inside() {
    as_root unshare --mount --root="$root" --wd=/numsg --mount-proc \
        env -i PATH=/usr/bin:/bin HOME=/root LC_ALL=C.UTF-8 "$@"
}

skip() {
    echo "SKIPPED: nothing was checked on version $version of the prover: $*" | tee "$root.skipped" >&2
    [[ ${MAY_SKIP:-1} != 0 ]]
    exit
}

mkdir -p "$(dirname "$root")"
rm -f "$root.skipped"
echo "preparing a Debian $suite root in $root"
scripts/debian-root.sh "$suite" "$root" >"$root.log" 2>&1 ||
    skip "the root cannot be created ($(tail -n 1 "$root.log"); see $root.log)"
{ as_root mkdir -p "$root/numsg" && inside true; } || skip "the root cannot be entered"

prover=$(inside sh -c 'if command -v rocq >/dev/null; then rocq --version; else coqc --version; fi')
echo "$prover"
[[ $prover == *"version $version."* ]] || skip "Debian $suite has another"

# The copy is laid out as a checkout, so the harness takes the oracle, the proofs and the prover of the root.
inside rm -rf rocq extraction tests target/release
tar -c rocq extraction tests/corpus target/release/numsg target/release/numsg-harness | inside tar -x --no-same-owner
inside extraction/build.sh oracle target/rocq
inside cp target/rocq/numsg-oracle target/release/
inside extraction/build.sh check target/rocq
inside target/release/numsg-harness check "$@"
inside target/release/numsg-harness certify 6 9 20 --out target/Nuggets.v --force
echo "passed on ${prover%%$'\n'*}"
