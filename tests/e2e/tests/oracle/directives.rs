//! The extraction directives against the Rocq definitions that they replace.

use std::fs;

use assert_cmd::Command;
use numsg_e2e::root;
use tempfile::TempDir;

/// `computed` runs through the directives. `expected` holds the kernel's values as numerals.
const PROBES: &str = r#"
From Coq Require Import List.
Import ListNotations.
Local Open Scope N_scope.
Definition numbers := [0; 1; 2; 61; 62; 63; 64; 2^62 - 1; 2^62; 2^64 + 3].
Definition truth (b : bool) : N := if b then 1 else 0.
Definition results (x y : N) : list N :=
  [N.succ x; x + y; x - y; x * y; x / y; x mod y; N.gcd x y; N.min x y; N.max x y; N.log2 x;
   N.land x y; N.lor x y; N.lxor x y; truth (x =? y); truth (x <? y); truth (x <=? y);
   truth (N.testbit x y); bit_count (x * y); Z.abs_N (Z.of_N x - Z.of_N y)] ++
  if y <=? 64 then [N.shiftl x y; N.shiftr x y] else [].
Definition digest (l : list N) : N := fold_left (fun h x => N.lxor (N.double h) x) l 0.
Definition computed := map (fun x => digest (flat_map (results x) numbers)) numbers.
Definition expected := Eval vm_compute in computed.
Definition shifts (i : N) := (N.shiftl 0 i, N.shiftr 5 i).
Definition too_long (i : N) := N.shiftl 1 i.
Extraction "probes.ml" computed expected shifts too_long.
"#;

const COMPARISON: &str = r#"
let far = Z.shift_left Z.one 70
open Probes
let () =
  assert (computed = expected);
  assert (shifts far = (Bigint.zero, Bigint.zero));
  try ignore (too_long far) with Out_of_memory -> print_string "agreed"
"#;

#[test]
fn each_directive_agrees_with_the_kernel_beside_the_ends_of_a_machine_word() {
    let folder = TempDir::new().unwrap();
    let read = |file: &str| fs::read_to_string(root().join("extraction").join(file)).unwrap();
    let write = |file: &str, text: &str| fs::write(folder.path().join(file), text).unwrap();
    let extraction = read("Extract.v");
    let (directives, _) = extraction.split_once("\nExtraction \"").unwrap();
    write("Probes.v", &format!("{directives}{PROBES}"));
    write("compare.ml", COMPARISON);
    for file in ["bigint.ml", "bigint.mli"] {
        write(file, &read(file));
    }
    let script = r#"
        $(command -v rocq >/dev/null && echo rocq compile || echo coqc) -Q "$0" Numsg Probes.v >&2 &&
        ocamlfind ocamlopt -w -a -package zarith -linkpkg bigint.mli bigint.ml probes.mli probes.ml \
            compare.ml -o compare && ./compare"#;
    let mut shell = Command::new("sh");
    shell.current_dir(&folder).args(["-c", script]);
    let run = shell.arg(root().join("target/rocq/rocq")).assert();
    run.success().stdout("agreed");
}
