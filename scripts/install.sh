#!/usr/bin/env bash
# Puts the built programs, their man pages and completions, and the manual under a prefix.
set -euo pipefail

prefix=${1:?usage: scripts/install.sh PREFIX}
root=$(cd "$(dirname "$0")/.." && pwd)
built=$root/target/release

# put PATH COMMAND...: installs what the command prints.
put() {
    local path=$1 text
    shift
    text=$("$@")
    install -D -m 644 /dev/stdin "$prefix/share/$path" <<<"$text"
}

install -D -m 755 -t "$prefix/bin" "$built"/{numsg,numsg-harness,numsg-oracle}
for program in numsg numsg-harness; do
    put "man/man1/$program.1" "$built/$program" man
    put "bash-completion/completions/$program" "$built/$program" completions bash
    put "zsh/site-functions/_$program" "$built/$program" completions zsh
    put "fish/vendor_completions.d/$program.fish" "$built/$program" completions fish
done
install -D -m 644 -t "$prefix/share/man/man1" "$root/docs/numsg-oracle.1"
install -D -m 644 -t "$prefix/share/doc/numsg" "$root"/{README.md,LICENSE}
install -D -m 644 -t "$prefix/share/doc/numsg/docs" "$root"/docs/*.md
