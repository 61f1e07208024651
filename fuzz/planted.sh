#!/usr/bin/env bash
# Shows what fuzzing adds. In a copy of the source it makes the genus wrong at one multiplicity, then
# requires that `check` passes, that the fuzzer finds the fault, and that `check` fails on the finding.
#
#     fuzz/planted.sh MULTIPLICITY SECONDS [OPTION...]    the options go to the first `check`
set -euo pipefail
cd "$(dirname "$0")/.."

multiplicity=$1 seconds=$2
shift 2
export NUMSG_ORACLE=$PWD/target/release/numsg-oracle
export CARGO_TARGET_DIR=$PWD/target/fuzz/planted/target
copy=$PWD/target/fuzz/planted/source
# The fault is in the table, which the port would otherwise pass by for a case with few generators.
engine="'$CARGO_TARGET_DIR/release/numsg' serve --method table"
check=("$PWD/target/release/numsg-harness" check --seed 1 --candidate "$engine")

fail() {
    echo "error: $*" >&2
    exit 1
}

rm -rf "$copy" "$CARGO_TARGET_DIR/fuzz"
mkdir -p "$copy"
git ls-files -z --cached --others --exclude-standard | tar -c --null -T - | tar -x -m -C "$copy"

method='pub fn genus(&self) -> u64 {'
file=$(grep -rlF "$method" rust/numsg/src) || fail "rust/numsg has no line '$method'; update $0"
sed "s/$method/& if self.multiplicity() == $multiplicity { return 0; }/" "$file" >"$copy/$file"
(cd "$copy" && cargo build --locked --release -p numsg-cli)

echo "==> check, with the fault"
"${check[@]}" "$@" || fail "check did not pass, so fuzzing has nothing to add; try another multiplicity"

echo "==> fuzzing"
findings=$copy/fuzz/artifacts/port.jsonl
(cd "$copy" && fuzz/run.sh port -seed=1 -max_total_time="$seconds" -print_final_stats=1) || true
[[ -s $findings ]] || fail "fuzzing found nothing in $seconds s"
cat "$findings"

echo "==> check, on the finding"
status=0
"${check[@]}" --only stored --corpus "$findings" || status=$?
[[ $status == 1 ]] || fail "check does not see the fault in the finding"
echo "ok: fuzzing found the fault at multiplicity $multiplicity, which check had passed"
