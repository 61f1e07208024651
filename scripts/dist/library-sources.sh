#!/usr/bin/env bash
# Downloads the Debian source packages that an archive names into target/dist-sources.
#
# It asks the mirrors that apt is configured with, but keeps its own lists, so it needs no root.
set -euo pipefail
cd "$(dirname "$0")/../.."

archive=${1:?usage: scripts/dist/library-sources.sh ARCHIVE}
if [[ ! -f $archive ]]; then
    echo "error: there is no $archive; run \`make dist\` first" >&2
    exit 1
fi
packages=$(tar -xzOf "$archive" --wildcards '*/licenses/source-packages.txt')

state=$(mktemp -d)
trap 'rm -rf "$state"' EXIT
mkdir -p "$state/lists/partial" target/dist-sources
# shellcheck disable=SC2016 # apt expands $(REPO_URI) and $(RELEASE)
apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' | sort -u >"$state/sources.list"
apt=(apt-get -q -o "Dir::Etc::SourceList=$state/sources.list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state")
"${apt[@]}" update
cd target/dist-sources
xargs "${apt[@]}" source --download-only --only-source <<<"$packages"
