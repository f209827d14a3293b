(** Branch-and-cut trees, for Hamiltonian cycles on any legs.

    A branch asks how many steps of the cycle lead from its tails to its heads: at most m, or at least m + 1. The cycle
    reaches a leaf. Each decision above that leaf is a toll, of −μ on the low side and of μ on the high side, so the
    cycle pays at least −μ·m or μ·(m + 1) for it. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Blocks Dual Preorder Circuit.
Local Open Scope Z_scope.

Record count_branch := { branch_tails : list index; branch_heads : list index; low_count : Z }.

(** The multipliers are over the scale of the dual, and that of the nearest branch comes first. *)
Record count_leaf := { leaf_dual : dual; leaf_multipliers : list Z }.
Definition circuit_tree := list (tree_item count_branch (unit -> count_leaf)).

Definition branch_toll b x := {| tails := set_of (branch_tails b); heads := set_of (branch_heads b); amount := x |}.

(** The proof needs none of this, but the format asks for it. *)
Definition count_branch_ok b : result unit :=
  need 0 <=? low_count b else Branch_count;
  match branch_tails b, branch_heads b with _ :: _, _ :: _ => Ok tt | _, _ => Broken Set_nonempty end.

(** The tolls of the decisions, and the least that a cycle pays for them if it obeys. *)
Fixpoint decision_tolls (above : list (count_branch * bool)) multipliers : result (list block * Z) :=
  match above, multipliers with
  | [], [] => Ok ([], 0)
  | (b, high) :: above, mu :: multipliers =>
      need 0 <=? mu else Multiplier_nonnegative;
      do (ts, due) <- decision_tolls above multipliers;
      Ok (if mu =? 0 then (ts, due)
          else if high then (branch_toll b mu :: ts, due + mu * (low_count b + 1))
          else (branch_toll b (- mu) :: ts, due - mu * low_count b))
  | _, _ => Broken List_length
  end.

Definition exceeds u vs b : bool := low_count b <? along (counts (branch_toll b 0)) u vs.

Lemma decision_tolls_paid u vs above : obeys (exceeds u vs) above ->
  forall multipliers ts due, decision_tolls above multipliers = Ok (ts, due) -> due <= toll_total ts u vs.
Proof.
  induction above as [|[b high] above IH]; intros O [|mu rest] ts due K; cbn [decision_tolls] in K; try easy.
  - now injection K as <- <-.
  - passed K as Sign [ts' due'] Rest. apply IH in Rest; [|intros ? ? ?; apply O; now right].
    rewrite <- (O b high (in_eq _ _)) in K. apply Z.leb_le in Sign. unfold exceeds, toll_total in *.
    destruct (mu =? 0); [congruence|].
    destruct (Z.ltb_spec (low_count b) (along (counts (branch_toll b 0)) u vs)); injection K as <- <-;
      cbn [total amount branch_toll]; change (counts (branch_toll b _)) with (counts (branch_toll b 0)); nia.
Qed.

Section Tree.
  Variables (fit : dual -> result unit) (nodes : list index).

  Definition count_leaf_bound above (leaf : unit -> count_leaf) : result Q :=
    let l := leaf tt in
    do (ts, due) <- decision_tolls above (leaf_multipliers l);
    let d := with_tolls (leaf_dual l) ts in
    do _ <- circuit_dual_ok fit nodes true d;
    Ok (twice_weights d + due # denominator d).

  Definition circuit_tree_bound (tree : circuit_tree) : result Q := least_leaf count_branch_ok count_leaf_bound tree.

  Theorem circuit_tree_bound_sound leg tree b c :
    tests_fit fit leg nodes -> circuit_tree_bound tree = Ok b -> has_circuit leg nodes true c -> (b <= c)%Q.
  Proof.
    intros Fit Tree (u&vs&S&C&O&H).
    destruct (least_leaf_spec _ _ _ _ (exceeds u vs) Tree) as (above&l&v&Obeys&K&Least).
    unfold count_leaf_bound in K. passed K as [ts due] Tolls. passed K as ? Fits. injection K as <-.
    apply (decision_tolls_paid _ _ _ Obeys) in Tolls. apply (Qle_trans _ _ _ Least).
    eapply Qle_trans; [apply over_le|exact (circuit_pays _ _ _ _ Fit _ _ _ _ _ Fits S C O H)].
    cbn [tolls with_tolls]. lia.
  Qed.
End Tree.
