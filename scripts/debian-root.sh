#!/usr/bin/env bash
# Makes a minimal Debian root that holds one suite's prover and OCaml tools, unless it is there already.
#
#     scripts/debian-root.sh SUITE ROOT
#
# It needs root, or sudo. It mounts only inside a private mount namespace, so no mount outlives it.
set -euo pipefail

PATH=$PATH:/usr/sbin:/sbin
suite=$1
root=$2
packages=(coq libcoq-stdlib make ocaml-dune ocaml-findlib libzarith-ocaml-dev)

fail() {
    echo "error: $*" >&2
    exit 1
}

# The stamp is written last, so an interrupted root is made again.
stamp=$root/numsg-packages
if [[ -f $stamp && $(<"$stamp") == "${packages[*]}" ]]; then
    exit 0
fi

# Only a folder that this script began is ever removed.
[[ ! -e $root || -f $stamp ]] || fail "$root exists and was not made by this script; remove it or choose another folder"

if [[ $EUID != 0 ]]; then
    command -v sudo >/dev/null || fail "only root can make a Debian root, and there is no sudo"
    # The folder above stays the user's own.
    mkdir -p "$(dirname "$root")"
    exec sudo "$0" "$@"
fi
command -v apt-get >/dev/null || fail "the mirror is taken from apt's configuration, and there is no apt here"
if ! command -v debootstrap >/dev/null; then
    fail "debootstrap is not installed; \`apt-get install debootstrap\` installs it"
fi
unshare --mount true || fail "a mount namespace cannot be made here"

debian_mirror() {
    # shellcheck disable=SC2016 # apt expands $(REPO_URI)
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p
}
[[ -n $(debian_mirror) ]] || apt-get update
mirror=$(debian_mirror)
[[ -n $mirror ]] || fail "apt is configured with no Debian mirror"

# debootstrap does not read apt's configuration, so hand it apt's proxy.
proxy=
eval "$(apt-config shell proxy Acquire::http::Proxy)"
[[ -z $proxy ]] || export http_proxy=$proxy

rm -rf --one-file-system "$root"
mkdir -p "$root"
: >"$stamp"

unshare --mount debootstrap --variant=minbase "$suite" "$root" "$mirror"
apt-config dump | grep -E '^Acquire::(Check-|Retries|https?::)' >"$root/etc/apt/apt.conf.d/99host" || true
# shellcheck disable=SC2016 # the inner shell expands its own arguments
DEBIAN_FRONTEND=noninteractive LC_ALL=C TMPDIR=/tmp unshare --mount --root="$root" --mount-proc sh -ec '
    apt-get update
    apt-get install --yes --no-install-recommends -o Dpkg::Use-Pty=0 -o Dpkg::Options::=--force-unsafe-io "$@"
    apt-get clean' sh "${packages[@]}"
echo "${packages[*]}" >"$stamp"
