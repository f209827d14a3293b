(** Trees of cases, listed in preorder, for any kind of branch and of leaf.

    A branch is followed by its low subtree and then by its high one. One pass over the list keeps the decisions above
    the current place. Whatever takes one side at each branch lies below that place or is still to come. Nothing is to
    come after the last leaf, so it has met a leaf whose decisions it obeys. *)
From Routecert Require Import Spec Result.

(** A [leaf] may be a function that builds its dual, so that only one dual is in memory at a time. *)
Inductive tree_item (branch leaf : Type) := Fork (b : branch) | Tip (l : leaf).
Arguments Fork {branch leaf}. Arguments Tip {branch leaf}.

Section Preorder.
  Context {branch leaf value : Type}.

  (** The branches above a place, the nearest first, each with [true] on its high side. *)
  Definition decisions := list (branch * bool).

  Variables (at_branch : branch -> result unit) (at_leaf : decisions -> leaf -> result value).

  (** The place that follows a finished subtree: the high side of the nearest branch that still lacks it. *)
  Fixpoint backtrack (above : decisions) : option decisions :=
    match above with
    | [] => None
    | (b, false) :: rest => Some ((b, true) :: rest)
    | (_, true) :: rest => backtrack rest
    end.

  Fixpoint traverse (above : decisions) (items : list (tree_item branch leaf)) (found : list value) :=
    match items with
    | [] => Broken Tree_complete
    | Fork b :: rest => do _ <- at_branch b; traverse ((b, false) :: above) rest found
    | Tip l :: rest =>
        do v <- at_leaf above l;
        match backtrack above, rest with
        | Some place, _ => traverse place rest (v :: found)
        | None, [] => Ok (v :: found)
        | None, _ => Broken Tree_complete
        end
    end.

  (** Tests that the tree is complete, and gives the values of its leaves, last first. *)
  Definition leaf_values items : result (list value) := traverse [] items [].

  (** The side that some solution takes at each branch. *)
  Variable goes_high : branch -> bool.

  Definition obeys (above : decisions) := forall b side, In (b, side) above -> goes_high b = side.

  Lemma obeys_cons b above : obeys above -> obeys ((b, goes_high b) :: above).
  Proof. intros O c side [[= <- <-]|]; auto. Qed.

  Fixpoint still_to_come (above : decisions) : Prop :=
    match above with
    | [] => False
    | (b, side) :: rest => side = false /\ obeys ((b, true) :: rest) \/ still_to_come rest
    end.

  Lemma backtrack_spec above : still_to_come above ->
    exists place, backtrack above = Some place /\ (obeys place \/ still_to_come place).
  Proof.
    induction above as [|[b []] rest IH]; cbn [still_to_come backtrack]; [easy|now intros [[]|?%IH]|].
    intros H. exists ((b, true) :: rest). cbn [still_to_come]. tauto.
  Qed.

  Definition reaches (values : list value) :=
    exists above l v, obeys above /\ at_leaf above l = Ok v /\ In v values.

  Lemma traverse_spec values items : forall above found, traverse above items found = Ok values ->
    reaches found \/ obeys above \/ still_to_come above -> reaches values.
  Proof.
    induction items as [|[b|l] rest IH]; cbn [traverse]; intros above found K H; [easy|passed K|passed K as worth ?].
    - apply (IH _ _ K). cbn [still_to_come]. destruct H as [|[O%(obeys_cons b)|]]; [|destruct (goes_high b)|]; tauto.
    - assert (reaches (worth :: found) \/ still_to_come above) as [R|(place&B&?)%backtrack_spec].
      { destruct H as [(d&k&v&?&?&?)|[|]]; [left; exists d, k, v|left; exists above, l, worth|]; cbn [In]; auto. }
      + destruct (backtrack above); [eauto|]. destruct rest; congruence.
      + rewrite B in K. eauto.
  Qed.

  Theorem reaches_leaf items values : leaf_values items = Ok values -> reaches values.
  Proof. intros K. apply (traverse_spec _ _ _ _ K). now right; left. Qed.
End Preorder.

(** * The least value of a leaf *)
Definition lesser (a b : Q) : Q := if Qle_bool a b then a else b.

Lemma lesser_le a b : lesser a b <= a /\ lesser a b <= b.
Proof.
  unfold lesser. pose proof (Qle_bool_iff a b) as [L G]. destruct (Qle_bool a b); [specialize (L eq_refl); lra|].
  destruct (Qlt_le_dec b a) as [|?%G]; [lra|easy].
Qed.

Lemma fold_lesser_le l : forall a x, In x (a :: l) -> fold_left lesser l a <= x.
Proof.
  induction l as [|b l IH]; cbn [fold_left]; intros a x H; [destruct H as [->|[]]; lra|].
  pose proof (lesser_le a b). pose proof (IH (lesser a b) _ (or_introl eq_refl)).
  destruct H as [<-|[<-|H]]; [lra..|]. apply IH. now right.
Qed.

Definition least_leaf {branch leaf} at_branch at_leaf (items : list (tree_item branch leaf)) : result Q :=
  do values <- leaf_values at_branch at_leaf items;
  match values with [] => Broken Tree_complete | v :: rest => Ok (fold_left lesser rest v) end.

Theorem least_leaf_spec {branch leaf} at_branch at_leaf (items : list (tree_item branch leaf)) m goes_high :
  least_leaf at_branch at_leaf items = Ok m ->
  exists above l v, obeys goes_high above /\ at_leaf above l = Ok v /\ m <= v.
Proof.
  unfold least_leaf. intros K. passed K as values Leaves.
  apply (reaches_leaf _ _ goes_high) in Leaves as (above&l&v&O&L&V).
  exists above, l, v. destruct values; [easy|]. injection K as <-. auto using fold_lesser_le.
Qed.
