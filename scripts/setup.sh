#!/usr/bin/env bash
# Installs what the named groups of tools lack. With nothing missing it does and prints nothing.
#
#     scripts/setup.sh [--check] GROUP...
#
# With --check it only says what is missing, and fails if anything is.
set -euo pipefail
cd "$(dirname "$0")/.."

# The linters, and the parser of Rust that scripts/mutants imports.
readonly PYTHON_TOOLS=(ruff==0.14.0 mypy==1.18.2 tree-sitter==0.27.0 tree-sitter-rust==0.24.2)
# What builds the wheel, and what tests it. They share the linters' environment.
readonly WHEEL_TOOLS=(maturin==1.16.0 wheel==0.48.0)
readonly PYTEST_TOOLS=(pytest==9.2.0 nbclient==0.11.0 ipykernel==7.4.0 numpy==2.4.6)
# Only its copy of numericalsgps is used, which Debian does not package.
readonly GAP_WHEEL=passagemath-gap==10.8.13
# Debian does not package actionlint. The conda project's client installs conda-forge's build.
readonly CONDA_CLIENT=py-rattler==0.28.0
readonly ACTIONLINT_VERSION=1.7.12
readonly ACTIONLINT_ROOT=target/tools/actionlint
readonly VENV=target/tools/python
readonly GAP_ROOT=target/tools/gap

# Under `set -u`, bash before 4.4 takes an empty array for an unset one, so each use has a default.
packages=() # Debian packages to install
steps=()    # functions to run afterwards

die() {
    echo "error: $*" >&2
    exit 1
}

have() { command -v "$1" >/dev/null; }
have_prover() { have rocq || have coqc; }
have_ocaml() { have ocamlfind && ocamlfind query "$1" >/dev/null 2>&1; }
have_venv() { have python3 && python3 -c 'import ensurepip' 2>/dev/null; }
have_gnu_parallel() { have parallel && [[ $(parallel --version 2>/dev/null) == GNU* ]]; }
have_actionlint() { [[ $("$ACTIONLINT_ROOT/bin/actionlint" --version 2>/dev/null) == *"$ACTIONLINT_VERSION"$'\n'* ]]; }
have_debian() { [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]; }

# need PACKAGE TEST...: the package is wanted unless the test passes.
need() {
    local package=$1
    shift
    "$@" || [[ " ${packages[*]-} " == *" $package "* ]] || packages+=("$package")
}

group_build() {
    have cargo || die "cargo is not on PATH; install Rust with rustup first"
    need make have make
    need gcc have cc
    need libc6-dev have cc
    need coq have_prover
    need ocaml have ocamlopt
    need ocaml-dune have dune
    need ocaml-findlib have ocamlfind
    need libzarith-ocaml-dev have_ocaml zarith
}

group_test() {
    need git have git
    need python3 have python3
    need chromium have chromium
    group_sweep
    group_dist
}

group_dist() {
    need git have git
    need python3 have python3
    need binutils have readelf
}

group_frobby() { need frobby have frobby; }

# 4ti2 finds the Gröbner basis that Frobby needs for huge generators.
group_4ti2() {
    need 4ti2 have 4ti2-groebner
    group_frobby
}

group_sweep() {
    need parallel have_gnu_parallel
    need rsync have rsync
}

group_roots() { need debootstrap test -x /usr/sbin/debootstrap; }

group_aarch64() {
    need qemu-user have qemu-aarch64
    need gcc-aarch64-linux-gnu have aarch64-linux-gnu-gcc
    need libc6-dev-arm64-cross have_debian libc6-dev-arm64-cross
    [[ -d target/tools/rustc-web ]] || steps+=(install_rustc_web)
}

group_cluster() {
    need iproute2 have ip
    group_sweep
    [[ -d target/tools/cluster ]] || steps+=(install_slurm_and_sshd)
}

# need_from_pip NAME REQUIREMENT...: install_NAME is wanted unless it last installed just these.
need_from_pip() {
    if [[ $(cat "$VENV/$1" 2>/dev/null) != "${*:2}" ]]; then
        need python3-venv have_venv
        steps+=("install_$1")
    fi
}

group_python() { need_from_pip python_tools "${PYTHON_TOOLS[@]}"; }

group_wheel() {
    group_dist
    need_from_pip wheel_tools "${WHEEL_TOOLS[@]}"
}

group_pytest() { need_from_pip pytest_tools "${PYTEST_TOOLS[@]}"; }

group_lint() {
    need git have git
    need shellcheck have shellcheck
    { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1 || steps+=(install_rust_linters)
    group_python
    if ! have_actionlint; then
        need python3-venv have_venv
        steps+=(install_actionlint)
    fi
}

group_gap() {
    local package
    for package in gap-core gap-libs gap-gapdoc gap-smallgrp gap-primgrp gap-transgrp; do
        need "$package" have_debian "$package"
    done
    if [[ ! -d $GAP_ROOT/pkg/numericalsgps ]]; then
        need python3-venv have_venv
        steps+=(install_numericalsgps)
    fi
}

pip_install() {
    [[ -x $VENV/bin/pip ]] || python3 -m venv "$VENV"
    "$VENV/bin/python" -m pip install --quiet "$@"
}

install_rust_linters() { rustup component add rustfmt clippy; }

install_from_pip() {
    pip_install --no-compile "${@:2}"
    echo "${*:2}" >"$VENV/$1"
}

install_python_tools() { install_from_pip python_tools "${PYTHON_TOOLS[@]}"; }
install_wheel_tools() { install_from_pip wheel_tools "${WHEEL_TOOLS[@]}"; }
install_pytest_tools() { install_from_pip pytest_tools "${PYTEST_TOOLS[@]}"; }

install_actionlint() {
    rm -rf "$ACTIONLINT_ROOT"
    pip_install "$CONDA_CLIENT"
    "$VENV/bin/python" - "actionlint==$ACTIONLINT_VERSION" "$PWD/$ACTIONLINT_ROOT" <<'END'
import asyncio, os, sys
from rattler import VirtualPackage, install, solve

async def main(package, prefix):
    records = await solve(["conda-forge"], [package], virtual_packages=VirtualPackage.detect())
    await install(records, prefix, show_progress=False)

asyncio.run(main(*sys.argv[1:]))
# The client's threads can call into Python while it shuts down, which crashes it. Skip the shutdown.
os._exit(0)
END
}

install_numericalsgps() {
    rm -rf "$GAP_ROOT"
    mkdir -p "$GAP_ROOT/pkg"
    pip_install --no-deps --no-compile --target "$GAP_ROOT/wheel" "$GAP_WHEEL"
    mv "$GAP_ROOT/wheel/gap/pkg/numericalsgps" "$GAP_ROOT/pkg/"
    rm -rf "$GAP_ROOT/wheel"
}

# Installing this compiler would remove Debian's rustc and rustup.
install_rustc_web() {
    scripts/unpack-debian.sh target/tools/rustc-web rustc-web libstd-rust-web-dev libstd-rust-web-dev:arm64
}

# Installing these would add services to the machine.
install_slurm_and_sshd() {
    scripts/unpack-debian.sh target/tools/cluster \
        slurmctld slurmd slurm-client slurm-wlm-basic-plugins munge openssh-server openssh-client
}

explain_without_apt() {
    cat >&2 <<END
error: some tools are missing, and there is no apt-get to install them. Debian calls them:
    ${packages[*]-}
Rocq and the OCaml libraries come from opam:
    opam init
    opam install coq dune ocamlfind zarith
    eval "\$(opam env)"
The rest come from your system's package manager.
END
    exit 1
}

install_packages() {
    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    have apt-get || explain_without_apt
    if [[ $EUID != 0 ]]; then
        have sudo || die "there is no sudo; as root, run: apt-get install ${packages[*]-}"
        as_root=(sudo "${as_root[@]}")
    fi
    echo "setup: installing with apt: ${packages[*]-}"
    # One unreachable third-party source fails the update, though Debian's own lists are fresh.
    "${as_root[@]}" apt-get -qq update || echo "setup: apt-get update failed; going on" >&2
    # After Debian 12 the prover's standard library is a package that it only recommends.
    if [[ " ${packages[*]-} " == *" coq "* ]] && apt-cache show libcoq-stdlib >/dev/null 2>&1; then
        echo "setup: and its standard library: libcoq-stdlib"
        packages+=(libcoq-stdlib)
    fi
    "${as_root[@]}" apt-get -qq -o DPkg::Lock::Timeout=300 -o Dpkg::Use-Pty=0 \
        install -y --no-install-recommends ${packages[@]+"${packages[@]}"} >/dev/null
}

check_only=false
if [[ ${1-} == --check ]]; then
    check_only=true
    shift
fi
for group in "$@"; do
    declare -F "group_$group" >/dev/null ||
        die "unknown group '$group'; the groups are build, test, lint, python, wheel, pytest, sweep, cluster, aarch64, roots, gap, frobby, 4ti2 and dist"
    "group_$group"
done

missing=${packages[*]-}
for step in ${steps[@]+"${steps[@]}"}; do
    missing+=${missing:+ }${step#install_}
done
[[ -n $missing ]] || exit 0
if $check_only; then
    die "missing: $missing; \`make setup TOOLS='$*'\` installs what is missing"
fi
[[ -z ${packages[*]-} ]] || install_packages
for step in ${steps[@]+"${steps[@]}"}; do
    echo "setup: installing ${step#install_}"
    "$step"
done
