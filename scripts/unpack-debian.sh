#!/usr/bin/env bash
# Unpacks Debian packages into a folder, with those of their dependencies that this machine lacks.
#
#     scripts/unpack-debian.sh FOLDER PACKAGE[:ARCHITECTURE]...
#
# Nothing is installed, so no service starts and no package is replaced, and it needs no root.
# A package with an architecture comes without its dependencies. FOLDER appears only when it is whole.
set -euo pipefail

if ! command -v apt-get >/dev/null; then
    echo "error: there is no apt-get to fetch Debian's ${*:2}" >&2
    exit 1
fi
mkdir -p -- "$1.new"
new=$(CDPATH='' cd -- "$1.new" && pwd)
folder=${new%.new}
shift
trap 'rm -rf "$new"' EXIT
mkdir -p "$new"/{lists/partial,archives/partial,root}
cd "$new/archives"

# The machine's own hooks would clean or refresh its caches, so they are turned off.
cat >"$new/apt.conf" <<END
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
Dir::State::Lists "$new/lists";
Dir::Cache "$new";
Debug::NoLocking "true";
APT::Sandbox::User "$(id -un)";
END
native=() foreign=()
for package in "$@"; do
    if [[ $package == *:* ]]; then
        foreign+=("$package")
        echo "APT::Architectures { \"$(dpkg --print-architecture)\"; \"${package#*:}\"; };" >>"$new/apt.conf"
    else
        native+=("$package")
    fi
done
apt_get() { apt-get -qq -c "$new/apt.conf" "$@"; }

apt_get update || echo "setup: apt-get update failed; going on" >&2
apt_get install --download-only --reinstall --no-install-recommends ${native[@]+"${native[@]}"} >/dev/null
for package in ${foreign[@]+"${foreign[@]}"}; do
    apt_get download "$package"
done
for archive in *.deb; do
    dpkg-deb --extract "$archive" "$new/root"
    dpkg-deb --show "$archive" >>"$new/root/packages.txt"
done
chmod -R ug-s "$new/root"
rm -rf "$folder"
mv "$new/root" "$folder"
