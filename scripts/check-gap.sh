#!/usr/bin/env bash
# Cross-validates GAP's numericalsgps against the oracle. The arguments go to `numsg-harness check`.
set -euo pipefail
cd "$(dirname "$0")/.."
export PYTHONDONTWRITEBYTECODE=1

ask=--ask=all
for argument in "$@"; do
    [[ $argument != --ask && $argument != --ask=* ]] || ask=
done
exec target/release/numsg-harness check --max-number "${GAP_MAX_NUMBER:-2000}" $ask \
    --candidate adapters/numericalsgps.py --known adapters/numericalsgps.known.jsonl "$@"
