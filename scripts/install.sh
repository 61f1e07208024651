#!/usr/bin/env bash
# Puts the built programs, their man pages and completions, and the manual under a prefix.
set -euo pipefail

prefix=${1:?usage: scripts/install.sh PREFIX}
root=$(cd "$(dirname "$0")/.." && pwd)
built=$root/target/release

# copy MODE FOLDER FILE...: installs the files in a folder under the prefix.
copy() {
    local mode=$1 folder=$prefix/$2
    shift 2
    mkdir -p -- "$folder"
    install -m "$mode" -- "$@" "$folder"
}

# put PATH COMMAND...: installs what the command prints.
put() {
    local path=$1
    shift
    "$@" >"$scratch/${path##*/}"
    copy 644 "share/${path%/*}" "$scratch/${path##*/}"
}

umask 022
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

copy 755 bin "$built"/{numsg,numsg-harness,numsg-oracle}
for program in numsg numsg-harness; do
    put "man/man1/$program.1" "$built/$program" man
    put "bash-completion/completions/$program" "$built/$program" completions bash
    put "zsh/site-functions/_$program" "$built/$program" completions zsh
    put "fish/vendor_completions.d/$program.fish" "$built/$program" completions fish
done
copy 755 share/numsg "$root/scripts/shards.sh"
copy 644 share/man/man1 "$root/docs/numsg-oracle.1"
copy 644 share/doc/numsg "$root"/{README.md,LICENSE}
copy 644 share/doc/numsg/docs "$root"/docs/*.md "$root"/docs/*.ipynb
