#!/usr/bin/env bash
# Runs the fuzz targets of the workspace in the current folder. `make fuzz` and its kin call it.
#
#     fuzz/run.sh port|files|wire [OPTION...]    fuzz one target; the options go to libFuzzer
#     fuzz/run.sh minimise                       store the inputs of `port` that add coverage
set -euo pipefail

work=${CARGO_TARGET_DIR:-target}/fuzz
stored=tests/corpus/fuzzed.jsonl

# Debug assertions catch overflow, and the oracle catches wrong values. With no sanitizer the stable
# toolchain will do.
fuzz() {
    local target=$1
    shift
    "${CARGO_FUZZ:-cargo-fuzz}" run --sanitizer none --debug-assertions --features libfuzzer "$target" "$@"
}

corpus=(cargo run --quiet -p numsg-fuzz --bin numsg-fuzz-corpus --)

job=$1
shift
mkdir -p "$work/$job"
case $job in
port)
    "${corpus[@]}" seed "$work/port" tests/corpus/*.jsonl
    fuzz port "$work/port" -- -max_len=2048 -timeout=30 -entropic_scale_per_exec_time=1 "$@" && exit
    # A wrong answer, a panic and a hang all leave their input here. A failed build leaves none.
    inputs=(fuzz/artifacts/port/*)
    [[ -f ${inputs[0]} ]] || exit 2
    "${corpus[@]}" findings "${inputs[@]}" >fuzz/artifacts/port.jsonl
    echo "fuzz: the findings are stored cases in fuzz/artifacts/port.jsonl. To replay and shrink them:"
    echo "  target/release/numsg-harness check --only stored --corpus fuzz/artifacts/port.jsonl"
    exit 1
    ;;
files | wire)
    fuzz "$job" "$work/$job" tests/inputs tests/corpus -- -dict=fuzz/words.dict -max_len=600 -timeout=10 "$@"
    ;;
minimise)
    "${corpus[@]}" seed "$work/port" "$stored"
    rm -rf "$work/minimise"
    mkdir -p "$work"/minimise/{cheap,kept}
    find "$work/port" -type f -exec "${corpus[@]}" cheap "$work/minimise/cheap" {} +
    fuzz port "$work/minimise/kept" "$work/minimise/cheap" -- -set_cover_merge=1 -use_counters=0
    "${corpus[@]}" cases "$work"/minimise/kept/* >"$stored"
    echo "fuzz: $(wc -l <"$stored") cases are in $stored"
    ;;
*) echo "error: no fuzz target is called '$job'; there are port, files and wire" >&2 && exit 2 ;;
esac
