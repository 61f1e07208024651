#!/usr/bin/env bash
# Cross-validates GAP's numericalsgps against the oracle. The arguments go to `numsg-harness check`.
set -euo pipefail
cd "$(dirname "$0")/.."
export PYTHONDONTWRITEBYTECODE=1

check=(target/release/numsg-harness check --max-number "${GAP_MAX_NUMBER:-2000}")
adapter=adapters/numericalsgps.py

echo "==> The known difference (docs/wrapping.md)"
status=0
echo '{"generators":[1],"ask":["special_gaps"]}' |
    "${check[@]}" --only stored --corpus - --candidate $adapter || status=$?
case $status in
1) ;;
0) echo "error: GAP now agrees here; take the difference out of $0 and the docs" >&2 && exit 1 ;;
*) exit "$status" ;;
esac

# The harness would shrink any other fault in special_gaps to the known one, and report them as one.
# So that value alone is set aside here. Every other semigroup has a special gap, so for any of them
# the empty list is still a divergence.
echo "==> Every other answer"
set_aside='s/"special_gaps":\[-1]/"special_gaps":[]/'
exec "${check[@]}" --candidate "sh -c '$adapter | sed -u \"\$0\"' '$set_aside'" "$@"
