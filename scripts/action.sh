#!/usr/bin/env bash
# The shell steps of action.yml. The action's inputs come in the variables NUMSG_*, as text.
#
#     scripts/action.sh name-cache|install|check
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
# The harness builds the oracle into this folder, and keeps the oracle's answers there.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/numsg

fail() {
    echo "error: $*" >&2
    exit 2
}

digest() { cksum | tr ' ' -; }

# Changes with the harness's sources, and with the system that it was built for.
build_key() {
    {
        uname -sm
        cat /etc/os-release 2>/dev/null || true
        cd "$root"
        find Cargo.toml Cargo.lock rust harness rocq extraction tests/corpus -type f -exec cksum {} + | LC_ALL=C sort
    } | digest
}

key=$(build_key)
prefix=$cache/action-$key

# A cache never changes once it is saved, and other options need other answers, so they get their own.
name_cache() {
    [[ -n $NUMSG_CANDIDATE$NUMSG_COMMAND ]] || fail "give the action the input candidate or command"
    {
        echo "folder=$cache"
        echo "prefix=numsg-$key-"
        echo "key=numsg-$key-$(echo "$NUMSG_ASK ${NUMSG_COMMAND:+command} $NUMSG_ARGUMENTS" | digest)"
    } >>"$GITHUB_OUTPUT"
}

# The prover is installed even when the oracle is cached, since the kernel checks a sample of each run.
install_harness() {
    # Here, a rust-toolchain.toml of the project under test has no effect.
    cd "$root"
    scripts/setup.sh build
    [[ -x $prefix/bin/numsg-harness ]] ||
        cargo install --locked --path harness --root "$prefix" --target-dir "$RUNNER_TEMP/numsg-target"
    echo "$prefix/bin" >>"$GITHUB_PATH"
}

check() {
    local command=("$prefix/bin/numsg-harness" check) words word status=0
    [[ -z $NUMSG_CANDIDATE ]] || command+=("--candidate=$NUMSG_CANDIDATE")
    [[ -z $NUMSG_COMMAND ]] || command+=("--command=$NUMSG_COMMAND")
    [[ -z $NUMSG_ASK ]] || command+=("--ask=$NUMSG_ASK")
    # xargs splits at white space, honours quotes, and expands nothing.
    words=$RUNNER_TEMP/numsg-arguments
    xargs -r printf '%s\0' <<<"$NUMSG_ARGUMENTS" >"$words" || fail "the input arguments has a quote that is not closed"
    while IFS= read -r -d '' word; do
        command+=("$word")
    done <"$words"
    "${command[@]}" || status=$?
    [[ $status -gt 1 ]] || echo "verdict=$status" >>"$GITHUB_OUTPUT"
    return $status
}

case ${1-} in
name-cache) name_cache ;;
install) install_harness ;;
check) check ;;
*) fail "usage: scripts/action.sh name-cache|install|check" ;;
esac
