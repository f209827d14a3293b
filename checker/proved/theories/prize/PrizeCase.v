(** One case of a prize-collecting bound: the routes that visit its roots and no excluded vertex.

    Such a route crosses twice each set that parts two roots. For each vertex w, it pays the penalty of w, or else it
    visits w and crosses twice each set that parts w from the roots. So w costs it at least the lesser of the two. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Blocks Dual Crossings Preorder.

(** Each set comes with the vertex that it is for, if any. The [cuts] and [tolls] of the dual are not used. *)
Record prize_case := { case_dual : dual; case_sets : list (cut * option vertex) }.

Definition check_prize_set (roots : list vertex) (excluded : table bool) (s : cut * option vertex) : result unit :=
  let holds := mem (inside (fst s)) in
  need forallb (fun v => negb (mem excluded v)) (members (fst s)) else Set_excluded;
  match snd s with
  | Some w => need holds w && negb (existsb holds roots) else Set_for; Ok tt
  | None => need existsb holds roots && existsb (fun r => negb (holds r)) roots else Set_parts_roots; Ok tt
  end.

(** Twice the weight of the sets that part the roots, and of those that are for each vertex. *)
Definition to_part (sets : list (cut * option vertex)) : Z :=
  total (fun s => match snd s with None => 2 * weight (fst s) | Some _ => 0 end)%Z sets.

Fixpoint to_visit (sets : list (cut * option vertex)) : table Z :=
  match sets with
  | [] => Leaf
  | (k, Some w) :: rest => update 0%Z (Z.add (2 * weight k)) w (to_visit rest)
  | (_, None) :: rest => to_visit rest
  end.

Definition case_value G (V : list vertex) (penalty : vertex -> Q) excluded roots (c : prize_case) : result Q :=
  let sets := case_sets c in
  do _ <- for_each (check_prize_set roots excluded) sets;
  need forallb (fun s => 0 <=? weight (fst s))%Z sets else Weight_nonnegative;
  do _ <- arcs_fit G (filter (fun v => negb (mem excluded v)) V) (with_cuts (case_dual c) (map fst sets));
  let s := denominator (case_dual c) in
  let t := to_visit sets in
  Ok ((to_part sets # s) +
      add_up (fun v => if mem excluded v then penalty v else lesser (penalty v) (get 0%Z t v # s)) V).

(** The penalties of the vertices [V] that are not among those [visited]. *)
Definition paid (V : list vertex) (penalty : vertex -> Q) (visited : list vertex) : Q :=
  sum (fun v => if in_dec same v visited then 0 else penalty v) V.

Section Integers.
  Local Open Scope Z_scope.

  Lemma total_at_most_once (V : list vertex) x a :
    NoDup V -> 0 <= a -> total (fun v => if same x v then a else 0) V <= a.
  Proof.
    intros N A. induction N as [|v V O _ IH]; cbn [total]; [easy|]. destruct (same x v) as [->|]; [|easy].
    rewrite (total_eq _ (fun _ => 0)), total_constant; [lia|]. intros u U. now destruct (same v u) as [->|].
  Qed.

  Variables (V roots : list vertex) (excluded : table bool) (w : walk).
  Hypotheses (Distinct : NoDup V) (Closes : is_closed w) (Rooted : roots <> []) (Visits : incl roots (vertices w)).

  Lemma prize_set_crossed k aim : check_prize_set roots excluded (k, aim) = Ok tt ->
    (forall x, aim = Some x -> In x (vertices w)) -> 2 <= crossings (inside k) w.
  Proof.
    unfold check_prize_set. cbn [fst snd]. intros K X.
    destruct aim as [x|]; passed K as ? Parts; apply andb_true_iff in Parts as [A B].
    - destruct roots as [|r rest]; [easy|]. apply negb_true_iff, orb_false_iff in B as [B _].
      apply (parted_twice _ _ x r); auto with datatypes. congruence.
    - apply existsb_exists in A as (x&?&A), B as (y&?&B%negb_true_iff). apply (parted_twice _ _ x y); auto. congruence.
  Qed.

  Lemma prize_sets_crossed sets :
    (forall s, In s sets -> check_prize_set roots excluded s = Ok tt /\ 0 <= weight (fst s)) ->
    to_part sets + total (fun v => if in_dec same v (vertices w) then get 0 (to_visit sets) v else 0) V <=
    total (fun k => weight k * crossings (inside k) w) (map fst sets).
  Proof.
    unfold to_part. induction sets as [|[k aim] sets IH]; intros H; cbn [total map to_visit fst snd].
    { rewrite (total_eq _ (fun _ => 0)), total_constant; [lia|]. intros v _. now destruct (in_dec _ _ _). }
    specialize (IH (fun s S => H s (or_intror S))). destruct (H _ (or_introl eq_refl)) as [K Y]. cbn [fst] in Y.
    pose proof (prize_set_crossed k aim K) as Twice. clear H K. destruct aim as [x|].
    2: { apply (Z.mul_le_mono_nonneg_l 2 (crossings (inside k) w)) in Y; [lia|now apply Twice]. }
    set (more := if in_dec same x (vertices w) then 2 * weight k else 0).
    assert (M : 0 <= more <= weight k * crossings (inside k) w).
    { subst more. pose proof (never_negative (inside k) w). destruct (in_dec _ _ _); [|clear IH; nia].
      assert (2 <= crossings (inside k) w) by (apply Twice; congruence). clear IH. nia. }
    rewrite (total_eq _ (fun v => (if same x v then more else 0) +
                                  (if in_dec same v (vertices w) then get 0 (to_visit sets) v else 0)) V), total_plus.
    - pose proof (total_at_most_once V x more Distinct). lia.
    - intros v _. rewrite get_update. subst more. destruct (same x v) as [->|], (in_dec same v _); lia.
  Qed.
End Integers.

Theorem case_value_sound I G penalty excluded roots c b w : represents G I -> asks_no_link I ->
  case_value G (all_vertices I) penalty excluded roots c = Ok b ->
  is_walk I w -> is_closed w -> roots <> [] -> incl roots (vertices w) ->
  (forall v, In v (vertices w) -> mem excluded v = false) ->
  b <= walk_cost w + paid (all_vertices I) penalty (vertices w).
Proof.
  intros R A K W C Rooted Visits Avoids. unfold case_value in K. passed K as ? Sets Signs ? Fits. injection K as <-.
  apply (closed_walk_pays I _ _ _ _ _ w R A) in Fits; [|easy..|].
  2: { intros v X. apply filter_In. rewrite (Avoids v X). split; [now apply (walk_vertices I w)|easy]. }
  eapply Qle_trans; [|apply Qplus_le_l, Fits]. clear Fits.
  eapply Qle_trans;
    [|apply Qplus_le_l, over_le, (prize_sets_crossed _ roots excluded w (all_vertices_distinct I)); try easy].
  2: { intros s S. split; [apply (for_each_ok _ _ _ Sets _ S)|apply Z.leb_le, (proj1 (forallb_forall _ _) Signs _ S)]. }
  unfold paid. rewrite <- Qinv_plus_distr, (total_over _ (all_vertices I)), add_up_spec, <- Qplus_assoc, <- sum_plus.
  apply Qplus_le_r, sum_le. intros v _.
  destruct (in_dec _ _ _) as [X|].
  - rewrite (Avoids v X), Qplus_0_r. apply lesser_le.
  - rewrite Qreduce_zero, Qplus_0_l. destruct (mem excluded v); [apply Qle_refl|apply lesser_le].
Qed.
