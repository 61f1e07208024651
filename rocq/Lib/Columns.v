(** * Listing a set that is an interval in each residue class

    Write the numbers in rows of [m]. Such a set takes one unbroken stretch of each column.
    The algorithm halves the range of rows, and drops the columns and rows that a half does
    not use. The cost is the output, plus [m] for each level of halving. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Lib.Residues Lib.Listing Lib.Lists Lib.Stream.
Import ListNotations.
Local Open Scope N_scope.

(** The numbers [residue + k * m] with [first_row <= k < stop_row]. *)
Record column : Type := Column { residue : N; first_row : N; stop_row : N }.

(** Row [k], which starts at [base], and then [after]. *)
Fixpoint row (k base : N) (columns : list column) (after : unit -> stream N) : stream N :=
  match columns with
  | [] => after tt
  | Column r first stop :: rest =>
      if k <? first then row k base rest after
      else if k <? stop then Next (r + base) (fun _ => row k base rest after)
      else row k base rest after
  end.

Fixpoint rows (m : N) (ks : list N) (columns : list column) (after : unit -> stream N) : stream N :=
  match ks with
  | [] => after tt
  | k :: rest => row k (k * m) columns (fun _ => rows m rest columns after)
  end.

(** Whether a column reaches into the rows from [a] to before [b]. *)
Definition meets (a b : N) (c : column) : bool :=
  if first_row c <? b then a <? stop_row c else false.

(** The columns that meet a range of rows lie between the rows [lowest] and
    [highest]. They are [used] in number, and the others [unused]. *)
Record row_range : Type := RowRange { lowest : N; highest : N; used : N; unused : N }.

Fixpoint row_range_of (a b : N) (columns : list column) (low high yes no : N) : row_range :=
  match columns with
  | [] => RowRange low high yes no
  | c :: rest =>
      if meets a b c
      then row_range_of a b rest (N.min low (first_row c)) (N.max high (stop_row c)) (N.succ yes) no
      else row_range_of a b rest low high yes (N.succ no)
  end.

(** Up to this many rows are read straight from the columns. *)
Definition few_rows : N := 16.

(** The rows from [a] to before [b], then [after]. Any [depth] gives the same list.
    The columns are copied only when that halves them, which keeps memory linear. *)
Fixpoint list_rows (depth : nat) (m a b : N) (columns : list column) (after : unit -> stream N) : stream N :=
  match depth, few_rows <? b - a with
  | S depth, true =>
      let s := row_range_of a b columns b a 0 0 in
      let columns := if unused s <? used s then columns else filtered (meets a b) columns in
      let a := N.max a (lowest s) in
      let b := N.min b (highest s) in
      let middle := a + (b - a) / 2 in
      list_rows depth m a middle columns (fun _ => list_rows depth m middle b columns after)
  | _, _ => rows m (range_of a (b - a)) columns after
  end.

Definition list_columns (m : N) (columns : list column) : stream N :=
  let height := fold_left (fun h c => N.max h (stop_row c)) columns 0 in
  list_rows (N.to_nat (N.log2 height)) m 0 height columns (fun _ => Done).

(** ** Proofs *)

Section Columns.
  Variable m : N.

  Definition ordered (columns : list column) : Prop :=
    StronglySorted (fun c d => residue c < residue d) columns /\
    forall c, In c columns -> residue c < m.

  (** The numbers of the columns in the rows [k] for which [P k] holds. *)
  Definition cells (columns : list column) (P : N -> Prop) (x : N) : Prop :=
    exists c k, In c columns /\ x = residue c + k * m /\ first_row c <= k < stop_row c /\ P k.

  (** [s] lists [P], and goes on as [after]. *)
  Definition yields (P : set) (s after : stream N) : Prop :=
    exists l, lists P l /\ to_list s = l ++ to_list after.

  Lemma ordered_cons : forall c columns, ordered (c :: columns) ->
    ordered columns /\ residue c < m /\ forall d, In d columns -> residue c < residue d.
  Proof. intros c columns [[Hsorted Hc]%sorted_cons Hlt]. repeat split; auto with datatypes. Qed.

  Lemma cells_cons : forall c columns P x, cells (c :: columns) P x <->
    cells columns P x \/ exists k, x = residue c + k * m /\ first_row c <= k < stop_row c /\ P k.
  Proof.
    intros c columns P x. split.
    - intros (d & k & [<-|Hd] & Hx); [right; now exists k|left; now exists d, k].
    - intros [(d & k & Hd & Hx)|(k & Hx)]; [exists d, k|exists c, k]; auto with datatypes.
  Qed.

  Lemma row_spec : forall k columns after, ordered columns ->
    yields (cells columns (eq k)) (row k (k * m) columns after) (after tt).
  Proof.
    intros k. induction columns as [|[r first stop] columns IH]; intros after Hordered.
    { exists []. split; [|reflexivity]. apply lists_none. now intros x (c & j & [] & _). }
    apply ordered_cons in Hordered as (Hordered & _ & Hr). destruct (IH after Hordered) as (l & Hl & Hrest).
    cbn [row]. destruct (N.ltb_spec k first); [|destruct (N.ltb_spec k stop)].
    2: { exists (r + k * m :: l). split; [|now rewrite to_list_next, Hrest]. apply (lists_cons _ _ _ _ Hl).
         - intros x (c & j & Hc%Hr & -> & _ & <-). simpl in Hc. lia.
         - intros x. rewrite cells_cons, or_comm. apply or_iff_compat_l. simpl.
           split; [now exists k|now intros (j & Hx & _ & <-)]. }
    all: exists l; split; [|exact Hrest]; apply (lists_ext _ _ _ Hl); intros x; rewrite cells_cons; simpl.
    all: split; [tauto|intros [Hx|(j & Hx)]; [exact Hx|lia]].
  Qed.

  Lemma yields_ext : forall (P Q : set) s after,
    yields P s after -> (forall x, P x <-> Q x) -> yields Q s after.
  Proof. intros P Q s after (l & Hl & Hs) HPQ. exists l. eauto using lists_ext. Qed.

  Lemma yields_then : forall columns (P Q R : N -> Prop) s next after, ordered columns ->
    yields (cells columns P) s next -> yields (cells columns Q) next after ->
    (forall j k, P j -> Q k -> j < k) -> (forall k, P k \/ Q k <-> R k) ->
    yields (cells columns R) s after.
  Proof.
    intros columns P Q R s next after [_ Hm] (l & Hl & Hs) (r & Hr & Hnext) Hlt HR.
    exists (l ++ r). split; [|now rewrite Hs, Hnext, app_assoc].
    eapply lists_ext; [apply (lists_app _ _ _ _ Hl Hr)|].
    - intros x y (c & j & Hc%Hm & -> & _ & Hj) (d & k & _ & -> & _ & Hk).
      specialize (Hlt j k Hj Hk). clear - Hc Hlt. nia.
    - intros x. split.
      + intros [(c & k & Hx)|(c & k & Hx)]; exists c, k; rewrite <- HR; tauto.
      + intros (c & k & Hc & Hx & Hrows & [Hk|Hk]%HR); [left|right]; now exists c, k.
  Qed.

  Lemma rows_spec : forall columns after n a, ordered columns ->
    yields (cells columns (fun k => a <= k < a + n)) (rows m (range a n) columns after) (after tt).
  Proof.
    intros columns after. induction n as [|n IH] using N.peano_ind; intros a Hordered.
    - exists []. split; [|reflexivity]. apply lists_none. intros x (c & k & _ & Hk). lia.
    - rewrite range_cons. eapply (yields_then _ (eq a)); [exact Hordered| |exact (IH (a + 1) Hordered)|cbv beta; lia..].
      exact (row_spec a columns (fun _ => rows m (range (a + 1) n) columns after) Hordered).
  Qed.

  Lemma row_range_spec : forall a b columns low high yes no,
    let s := row_range_of a b columns low high yes no in
    lowest s <= low /\ high <= highest s /\
    forall c, In c columns -> meets a b c = true -> lowest s <= first_row c /\ stop_row c <= highest s.
  Proof.
    intros a b. induction columns as [|d columns IH]; intros low high yes no; simpl; [now repeat split|].
    destruct (meets a b d) eqn:Hd.
    1: destruct (IH (N.min low (first_row d)) (N.max high (stop_row d)) (N.succ yes) no) as (Hlow & Hhigh & Hall).
    2: destruct (IH low high yes (N.succ no)) as (Hlow & Hhigh & Hall).
    all: split; [lia|]; split; [lia|]; intros c [<-|Hc] Hmeets; auto; (congruence || lia).
  Qed.

  Lemma meets_spec : forall a b c k, a <= k < b -> first_row c <= k < stop_row c -> meets a b c = true.
  Proof.
    intros a b c k Hk Hc. unfold meets. destruct (N.ltb_spec (first_row c) b); [apply N.ltb_lt|]; lia.
  Qed.

  Lemma list_rows_spec : forall depth a b columns after, ordered columns ->
    yields (cells columns (fun k => a <= k < b)) (list_rows depth m a b columns after) (after tt).
  Proof.
    assert (Hrows : forall a b columns after, ordered columns ->
      yields (cells columns (fun k => a <= k < b)) (rows m (range_of a (b - a)) columns after) (after tt)).
    { intros a b columns after Hordered. rewrite range_of_spec.
      apply (yields_ext _ _ _ _ (rows_spec columns after (b - a) a Hordered)).
      intros x. split; intros (c & k & Hc & Hk); exists c, k; (split; [exact Hc|lia]). }
    induction depth as [|depth IH]; intros a b columns after Hordered; [now apply Hrows|].
    cbn [list_rows]. destruct (few_rows <? b - a); [|now apply Hrows].
    destruct (row_range_spec a b columns b a 0 0) as (_ & _ & Hrow_range).
    set (s := row_range_of a b columns b a 0 0) in *. set (kept := if unused s <? used s then _ else _).
    assert (Hkept : ordered kept /\ incl kept columns /\
                    forall c, In c columns -> meets a b c = true -> In c kept).
    { subst kept. destruct (unused s <? used s); [auto using incl_refl|]. rewrite filtered_spec.
      destruct Hordered as [Hsorted Hm]. repeat split; auto using sorted_filter, incl_filter.
      - intros c [Hc _]%filter_In. auto.
      - intros c Hc Hmeets. now apply filter_In. }
    destruct Hkept as (Hkept & Hincl & Hused).
    set (low := N.max a (lowest s)). set (high := N.min b (highest s)).
    assert (Hhalf : (high - low) / 2 <= high - low) by (apply N.div_le_upper_bound; lia).
    revert Hhalf. generalize ((high - low) / 2). intros half Hhalf.
    apply (yields_ext (cells kept (fun k => low <= k < high))).
    - eapply yields_then; [exact Hkept|now apply IH|now apply IH|cbv beta; lia..].
    - intros x. split; intros (c & k & Hc & Hx & Hrow & Hk); exists c, k.
      + split; [auto|lia].
      + pose proof (meets_spec a b c k Hk Hrow) as Hmeets. specialize (Hrow_range c Hc Hmeets). split; [auto|lia].
  Qed.

  (** The stream has the cells of the columns, in ascending order. *)
  Lemma list_columns_spec : forall columns, ordered columns ->
    lists (cells columns (fun _ => True)) (to_list (list_columns m columns)).
  Proof.
    intros columns Hordered. unfold list_columns. set (height := fold_left _ columns 0).
    assert (Hheight : forall c, In c columns -> stop_row c <= height).
    { subst height. clear. induction columns as [|d columns IH] using rev_ind; [easy|].
      rewrite fold_left_app. intros c [Hc%IH|[<-|[]]]%in_app_or; simpl; lia. }
    destruct (list_rows_spec (N.to_nat (N.log2 height)) 0 height columns (fun _ => Done) Hordered) as (l & Hl & ->).
    rewrite app_nil_r. apply (lists_ext _ _ _ Hl). intros x.
    split; intros (c & k & Hc & Hk); exists c, k; specialize (Hheight c Hc); repeat split; (easy || lia).
  Qed.

  Lemma column_lists : forall r first stop, m <> 0 ->
    lists (fun x => exists k, x = r + k * m /\ first <= k < stop)
          (map (fun k => r + k * m) (range first (stop - first))).
  Proof.
    intros r first stop Hm. split; [apply (sorted_map N.lt); [apply range_lists|nia]|].
    intros x. rewrite in_map_iff. split; intros (k & Hk); exists k; rewrite in_range in *; lia.
  Qed.

  (** The cells are as many as the lengths of the columns add up to. *)
  Lemma cells_count : forall columns l, ordered columns -> lists (cells columns (fun _ => True)) l ->
    size l = fold_right (fun c k => k + (stop_row c - first_row c)) 0 columns.
  Proof.
    induction columns as [|c columns IH]; intros l Hordered Hl.
    { destruct l as [|x l]; [reflexivity|]. now destruct (proj1 (proj2 Hl x) (in_eq _ _)) as (c & k & [] & _). }
    apply ordered_cons in Hordered as (Hordered & Hc & Hbelow).
    assert (Hother : forall x, cells columns (fun _ => True) x -> x mod m <> residue c).
    { intros x (d & k & Hd & -> & _). rewrite residue_of by now apply Hordered. apply Hbelow in Hd. lia. }
    rewrite <- (size_filter (fun x => x mod m =? residue c) l), N.add_comm. cbn [fold_right]. f_equal.
    - apply (IH _ Hordered), (lists_ext _ _ _ (lists_filter _ _ _ Hl)). intros x.
      rewrite cells_cons, Bool.negb_true_iff, N.eqb_neq. split; [|auto].
      intros [[Hx|(k & -> & _)] Hne]; [exact Hx|]. now rewrite residue_of in Hne.
    - rewrite <- (size_range (first_row c) (_ - _)), <- (size_map (fun k => residue c + k * m) (range _ _)).
      f_equal. eapply lists_unique; [|apply column_lists; lia].
      apply (lists_ext _ _ _ (lists_filter _ _ _ Hl)). intros x. rewrite cells_cons, N.eqb_eq. split.
      + intros [[Hx%Hother|(k & Hk)] Heq]; [easy|now exists k].
      + intros (k & -> & Hk). split; [right; now exists k|now apply residue_of].
  Qed.
End Columns.
