(** * Extraction

    Every directive in force is in this file, or in the standard [ExtrOcamlBasic],
    which maps [bool], [option], [unit], [list] and pairs to OCaml's own. Directives
    are trusted. Each one gives the value of the Rocq definition on every argument, or
    raises [Out_of_memory] where that value does not fit in memory. *)

From Coq Require Import Extraction ExtrOcamlBasic NArith ZArith.
From Numsg Require Import Spec.Case Spec.Limits Theory.Values Fast.Engine Staircase.Reply Paper.Engine.
From Numsg Require Import Spec.Family Spec.Conditions Lib.BitAlgebra Families.Properties Families.Extent Families.Answer.

(** The binary numbers become Zarith's, which never wrap; [Bigint] is Zarith's [Z]
    under a name that Rocq's own [Z] does not hide. The last string of each
    directive does the work of a [match]. *)
Extract Inductive positive => "Bigint.t"
  [ "(fun p -> Bigint.succ (Bigint.add p p))" "(fun p -> Bigint.add p p)" "Bigint.one" ]
  "(fun odd even one p -> if Bigint.equal p Bigint.one then one () else
     if Bigint.is_odd p then odd (Bigint.shift_right p Bigint.one) else even (Bigint.shift_right p Bigint.one))".
Extract Inductive N => "Bigint.t" [ "Bigint.zero" "" ]
  "(fun zero positive n -> if Bigint.equal n Bigint.zero then zero () else positive n)".
Extract Inductive Z => "Bigint.t" [ "Bigint.zero" "" "Bigint.neg" ]
  "(fun zero positive negative z -> if Bigint.equal z Bigint.zero then zero () else
     if Bigint.gt z Bigint.zero then positive z else negative (Bigint.neg z))".

(** Without the directives below, each operation would run bit by bit. These are the
    same function in Rocq and in Zarith. *)
Extract Inlined Constant N.succ => "Bigint.succ".
Extract Inlined Constant N.add => "Bigint.add".
Extract Inlined Constant N.mul => "Bigint.mul".
Extract Inlined Constant N.gcd => "Bigint.gcd".
Extract Inlined Constant Z.sub => "Bigint.sub".
Extract Inlined Constant Z.of_N => "(fun n -> n)".
Extract Inlined Constant N.eqb => "Bigint.equal".
Extract Inlined Constant N.ltb => "Bigint.lt".
Extract Inlined Constant N.leb => "Bigint.leq".
Extract Inlined Constant N.min => "Bigint.min".
Extract Inlined Constant N.max => "Bigint.max".
Extract Inlined Constant N.land => "Bigint.logand".
Extract Inlined Constant N.lor => "Bigint.logor".
Extract Inlined Constant N.lxor => "Bigint.logxor".
Extract Inlined Constant bit_count => "Bigint.popcount".

(** For these, [Bigint] adds the cases on which Zarith differs or raises an exception. *)
Extract Inlined Constant N.sub => "Bigint.sub_or_zero".
Extract Inlined Constant N.div => "Bigint.div".
Extract Inlined Constant N.modulo => "Bigint.rem".
Extract Inlined Constant N.log2 => "Bigint.log2".
Extract Inlined Constant N.testbit => "Bigint.testbit".
Extract Inlined Constant N.shiftr => "Bigint.shift_right".
Extract Inlined Constant N.shiftl => "Bigint.shift_left".

(** The paper engine computes on [nat], which is unary. It gets the same treatment.
    The standard library defines most operations twice, in [Init] and in [PeanoNat]. *)
Extract Inductive nat => "Bigint.t" [ "Bigint.zero" "Bigint.succ" ]
  "(fun zero succ n -> if Bigint.equal n Bigint.zero then zero () else succ (Bigint.sub_or_zero n Bigint.one))".
Extract Inlined Constant N.of_nat => "(fun n -> n)".
Extract Inlined Constant N.to_nat => "(fun n -> n)".
Extract Inlined Constant Z.of_nat => "(fun n -> n)".
Extract Inlined Constant Init.Nat.add => "Bigint.add".
Extract Inlined Constant Init.Nat.mul => "Bigint.mul".
Extract Inlined Constant Init.Nat.min => "Bigint.min".
Extract Inlined Constant Init.Nat.max => "Bigint.max".
Extract Inlined Constant PeanoNat.Nat.eqb => "Bigint.equal".
Extract Inlined Constant PeanoNat.Nat.leb => "Bigint.leq".
Extract Inlined Constant PeanoNat.Nat.ltb => "Bigint.lt".
Extract Inlined Constant Init.Nat.sub => "Bigint.sub_or_zero".
Extract Inlined Constant PeanoNat.Nat.modulo => "Bigint.rem".

Extraction "extracted.ml" fast_reply witnessed_reply default_limits all_names paper_answer
  conditions_answer default_family_limits default_max_steps is_bounded is_yes_or_no
  paper_max_work paper_max_generator paper_max_entry paper_max_n.
