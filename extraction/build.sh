#!/bin/sh
# Builds the Rocq development and the oracle, out of tree and incrementally.
#
#   build.sh proofs DIR   compile every proof; load them with -Q DIR/rocq Numsg
#   build.sh check DIR    also refuse any assumption (DIR/assumptions.txt), and
#                         check the compiled files again (DIR/coqchk.txt)
#   build.sh oracle DIR   compile, refuse any assumption, extract and link
#                         DIR/numsg-oracle
#
# It needs only the folders rocq/ and extraction/, side by side. A step is
# redone when the content of its inputs changes, whatever their dates are.
set -eu

fail() {
    echo "error: $*" >&2
    exit 1
}

[ $# -eq 2 ] || fail "usage: build.sh proofs|check|oracle BUILD_DIR"
step=$1
sources=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
mkdir -p -- "$2"
CDPATH='' cd -- "$2"

# Two builds in one folder take turns.
if command -v flock >/dev/null; then
    exec 9>build.lock
    flock 9
fi

if command -v rocq >/dev/null; then
    compile() { rocq compile "$@"; }
    write_makefile() { rocq makefile "$@"; }
    recheck() { rocq check "$@"; }
elif command -v coqc >/dev/null; then
    compile() { coqc "$@"; }
    write_makefile() { coq_makefile "$@"; }
    recheck() { coqchk "$@"; }
    version=$(coqc --version | sed -n 's/.*version \([0-9][^ ]*\).*/\1/p')
    case $version in
    [0-7].* | 8.[0-9][!0-9]* | 8.[0-9] | 8.1[0-5]*)
        fail "$(command -v coqc) is Coq $version, and the proofs need Coq 8.16 or later, or Rocq 9; get one with
    opam install 'coq>=8.16' dune ocamlfind zarith && eval \"\$(opam env)\""
        ;;
    esac
else
    fail "neither rocq nor coqc is on PATH; \`make setup\` installs one"
fi

# Lists the files in folder $1 that match the find(1) tests after it.
files_in() {
    (cd "$1" && shift && find . -type f \( "$@" \) | sed 's|^\./||' | LC_ALL=C sort)
}

# Copies $1 to $2 unless they are equal, so that a date changes only with the content.
update() {
    cmp -s "$1" "$2" || { mkdir -p "$(dirname "$2")" && cp "$1" "$2"; }
}

# Runs the function $1 unless it last succeeded on the same $2 and left the file $3.
once() {
    [ -e "$3" ] && [ "$(cat "$1.stamp" 2>/dev/null)" = "$2" ] && return
    rm -f "$1.stamp" "$3"
    "$1"
    echo "$2" >"$1.stamp"
}

# A compiled file records a digest of every library that it loads, so one that loads all of ours
# changes with any of them.
prover_key() {
    mkdir -p probe
    find "$sources/rocq" -name '*.v' -exec grep -h '^From .* Require ' {} + |
        sed '/^From Numsg/d; s/ Import / /; s/ Export / /' | LC_ALL=C sort -u >probe/Libraries.v
    (cd probe && compile -w -deprecated -noglob Libraries.v >&2) || fail "the prover cannot load its standard library"
    { compile --version; cat probe/Libraries.vo; } | cksum | tr ' ' -
}

prover=$(prover_key)
proof_files=$(files_in "$sources/rocq" -name '*.v')
driver_files=$(files_in "$sources/extraction" -name '*.ml' -o -name '*.mli' -o -name 'dune*')
# shellcheck disable=SC2086 # a Rocq or OCaml module's name has no space
proofs_key=$(cd "$sources/rocq" && { echo "$prover"; cksum _CoqProject $proof_files; cksum <../extraction/build.sh; } | cksum)

proofs() {
    # Compiled files of another prover, library or options, or of a source that is gone, must not be loaded.
    settings="$prover $(cksum <"$sources/rocq/_CoqProject")"
    [ "$(cat prover.txt 2>/dev/null)" = "$settings" ] || rm -rf rocq
    echo "$settings" >prover.txt
    mkdir -p rocq
    for file in $(files_in rocq -name '*.v'); do
        [ -e "$sources/rocq/$file" ] || rm -rf rocq
    done
    for file in $proof_files; do
        update "$sources/rocq/$file" "rocq/$file"
    done
    { cat "$sources/rocq/_CoqProject"; echo "$proof_files"; } >project.txt
    update project.txt rocq/_CoqProject
    (
        cd rocq
        write_makefile -f _CoqProject -o Makefile
        MAKEFLAGS='' make --no-print-directory -j "${NUMSG_JOBS:-$(getconf _NPROCESSORS_ONLN)}"
    )
}

# The names that follow the word Theorem in the file $1, whatever attributes or line breaks surround
# it. The prover's own index of the file, the .glob, tells a declaration from a comment.
theorems_in() {
    LC_ALL=C tr -cs "A-Za-z0-9_'\200-\377" '\n' <"$1" | awk '
        NR == FNR { if ($1 == "prf" || $1 == "thm") declared[$4] = 1; next }
        previous == "Theorem" && declared[$0] { print; declared[$0] = 0 }
        { previous = $0 }' "${1%.v}.glob" -
}

assumptions() {
    mkdir -p audit
    for file in $proof_files; do
        module=Numsg.$(echo "${file%.v}" | tr / .)
        # Neither Print Assumptions nor coqchk reports what a functor or a module type assumes.
        if grep -Eq '^mod(type)? ' "rocq/${file%.v}.glob"; then
            fail "rocq/$file declares a module, which could hide an admitted proof; use a section or a file"
        fi
        theorems_in "rocq/$file" | sed "s/^/$module /"
    done >audit/theorems.txt
    grep -q '^Numsg.Oracle ' audit/theorems.txt || fail "rocq/Oracle.v states no theorem"
    while read -r module theorem; do
        echo "Require $module."
        echo "Goal True. idtac \"Print Assumptions $module.$theorem.\". Abort."
        echo "Print Assumptions $module.$theorem."
    done <audit/theorems.txt >audit/Assumptions.v
    compile -Q rocq Numsg audit/Assumptions.v >audit/output.txt
    closed=$(grep -c '^Closed under the global context' audit/output.txt || true)
    if [ "$closed" -ne "$(wc -l <audit/theorems.txt)" ]; then
        cat audit/output.txt >&2
        fail "a theorem rests on an axiom or an admitted proof; see Print Assumptions above"
    fi
    mv audit/output.txt assumptions.txt
    echo "Print Assumptions: $closed theorems, no assumption"
}

# The summary covers every definition that was loaded, used by a theorem or not.
kernel_check() {
    modules=$(echo "$proof_files" | sed 's|\.v$||; s|/|.|g; s|^|Numsg.|')
    # shellcheck disable=SC2086 # one word for each module
    recheck -silent -o -Q rocq Numsg $modules >coqchk.new 2>&1 ||
        { cat coqchk.new >&2; fail "coqchk rejects the compiled proofs"; }
    if grep -Eq '^ +[A-Za-z]' coqchk.new || ! grep -q 'Axioms: <none>' coqchk.new; then
        cat coqchk.new >&2
        fail "coqchk finds an axiom, an admitted proof or a disabled check"
    fi
    mv coqchk.new coqchk.txt
    echo "coqchk: no axiom and no disabled check"
}

# The oracle is linked statically where a small program can be, so that it runs on a machine with
# no GMP or with an older C library. OCaml's runtime refers to dlopen, which the oracle never calls
# and the linker would warn of.
link_flags() {
    static='-static -Wl,--wrap=dlopen,--defsym=__wrap_dlopen=abort'
    mkdir -p _probe
    echo 'let () = Z.print Z.one' >_probe/probe.ml
    if (cd _probe && ocamlfind ocamlopt -package zarith -linkpkg -ccopt "$static" probe.ml && ./a.out) >/dev/null 2>&1; then
        echo "(-ccopt \"$static\")"
    else
        echo '()'
    fi
}

oracle() {
    command -v dune >/dev/null || fail "dune is not on PATH; \`make setup\` installs it"
    mkdir -p ocaml
    find ocaml -maxdepth 1 -type f -exec rm {} +
    for file in $driver_files Extract.v; do
        cp "$sources/extraction/$file" ocaml/
    done
    (
        cd ocaml
        # Later provers warn of `From Coq`, and of extracting into the current folder.
        compile -w -deprecated,-extraction-default-directory -Q ../rocq Numsg Extract.v
        link_flags >link_flags.sexp
        dune build --root . --profile release --no-print-directory ./main.exe
    )
    cp ocaml/_build/default/main.exe numsg-oracle.new
    chmod 755 numsg-oracle.new
    mv numsg-oracle.new numsg-oracle
}

case $step in
proofs | check | oracle) once proofs "$proofs_key" rocq/Oracle.vo ;;
*) fail "unknown step '$step'; the steps are proofs, check and oracle" ;;
esac
[ "$step" = proofs ] || once assumptions "$proofs_key" assumptions.txt
case $step in
check) once kernel_check "$proofs_key" coqchk.txt ;;
oracle)
    # shellcheck disable=SC2086 # as above
    once oracle "$proofs_key $(cd "$sources/extraction" && cksum $driver_files Extract.v | cksum)" numsg-oracle
    ;;
esac
