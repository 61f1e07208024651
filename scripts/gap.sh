#!/usr/bin/env bash
# Runs GAP quietly, with numericalsgps loadable and its memory capped (GAP_MEMORY, 3g by default).
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)/target/tools/gap
memory=${GAP_MEMORY:-3g}
if ! command -v gap >/dev/null || [[ ! -d $root/pkg/numericalsgps ]]; then
    echo "error: GAP or its numericalsgps is missing; \`make setup TOOLS=gap\` installs them" >&2
    exit 2
fi
exec gap -q -b -o "$memory" -K "$memory" -l "$root;" "$@"
