#!/usr/bin/env bash
# Every formatter, linter and type checker. The driver's OCaml warnings are errors in every build.
set -euo pipefail
cd "$(dirname "$0")/.."

python=target/tools/python/bin
sources() { git ls-files -z --cached --others --exclude-standard -- "$@"; }

set -x
sources '*.rs' | xargs -0 rustfmt --check --edition 2024
cargo clippy --locked --workspace --all-targets --features numsg-fuzz/targets,numsg-python/extension -- -D warnings
RUSTDOCFLAGS='-D warnings' cargo doc --locked --workspace --no-deps
sources '*.sh' .ci/run | xargs -0 shellcheck --external-sources
sources '.github/workflows/*.yml' | xargs -0 target/tools/actionlint/bin/actionlint
sources '*.py' '*.pyi' '*.ipynb' | xargs -0 "$python/ruff" check --no-cache
sources '*.py' '*.pyi' '*.ipynb' | xargs -0 "$python/ruff" format --no-cache --check
sources '*.py' ':!tests' ':!python' | MYPYPATH=python xargs -0 "$python/mypy" --strict --cache-dir target/tools/mypy
"$python/mypy" --strict --cache-dir target/tools/mypy python/numsg
