#!/usr/bin/env bash
# Installs the Python package as a user would, in a new environment outside the checkout, and tries it.
#
#     scripts/test-python.sh wheel [ARGUMENT]...   the wheel: its programs, then pytest with these
#     scripts/test-python.sh check [ARGUMENT]...   the wheel's harness against the binding
#     scripts/test-python.sh git                   `pip install git+URL`, with no tool but Rust
#     scripts/test-python.sh sage                  the wheel under Sage's preparser
set -euo pipefail

# The first has the preparser, and the second Sage's own integers.
readonly SAGE=(passagemath-repl==10.8.13 passagemath-categories==10.8.13)
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
"${PYTHON:-python3}" -m venv environment
bin=$scratch/environment/bin

pip() { "$bin/pip" --disable-pip-version-check --quiet "$@"; }
install_wheel() { pip install --no-index "$root"/target/wheels/*.whl; }

# With no prover, compiler or cache within reach.
check() {
    env -i PATH="$bin" HOME="$scratch" numsg-harness check --candidate 'python -m numsg serve' --ask all "$@"
}

# The tests' own packages are lent from the tools' environment.
run_tests() {
    local packages='import sysconfig; print(sysconfig.get_path("purelib"))'
    "$root/target/tools/python/bin/python" -c "$packages" >"$("$bin/python" -c "$packages")/tools.pth"
    PYTHONPYCACHEPREFIX=$root/target/pycache "$bin/python" -m pytest -q -p no:cacheprovider "$root/python/tests" "$@"
}

# Installs the last commit, with a PATH that has Rust, its linker and git.
install_from_git() {
    mkdir path
    for tool in cargo rustc cc as ld git sh; do ln -s "$(command -v "$tool")" path/; done
    env -u CARGO_TARGET_DIR PATH="$scratch/path" "$bin/pip" install --no-cache-dir "git+file://$root"
}

job=${1-}
shift || true
case $job in
wheel)
    install_wheel
    check --quick --cases 1500 --genus 9 ${SEED:+--seed "$SEED"}
    run_tests "$@"
    ;;
check)
    install_wheel
    check "$@"
    ;;
git)
    install_from_git
    [[ ! -e $bin/numsg-oracle ]]
    NUMSG_ORACLE=$root/target/release/numsg-oracle run_tests -k 'not wheel'
    ;;
sage)
    install_wheel
    pip install --no-compile "${SAGE[@]}"
    "$bin/python" "$root/python/tests/under_sage.py"
    ;;
*)
    echo "usage: scripts/test-python.sh wheel|check|git|sage [ARGUMENT]..." >&2
    exit 2
    ;;
esac
