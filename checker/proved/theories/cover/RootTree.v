(** Cycle cover by a tree that branches on where the roots are.

    Let z(U) count the roots S of a cover in U. At the leaf that the cover reaches, it has

        x(δ(v)) ≥ 2,   x(δ(U)) + 2 z(U) ≥ 2,   z(U) ≥ 1 for a high branch,   z(U) = 0 for a low one.

    Added up with their weights, these bound its cost plus 2 w(S) from below. And for any threshold ν ≥ 0,
    w(S) ≤ k ν + Σ (w_v − ν) over the leaders and over the other vertices that weigh more than ν. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Dual Preorder Crossings Roots.
Local Open Scope Z_scope.

(** Each set says whether it is rooted. The [multipliers] have the scale of the dual, and begin with the nearest branch.
    The [cuts] and [tolls] of the dual are not used. *)
Record root_leaf := { leaf_dual : dual; leaf_sets : list (cut * bool); multipliers : list Z }.

(** [threshold] picks ν for the weights of a leaf. A branch is its set U. *)
Record root_tree_witness := {
  tree_components : components;
  threshold : table Z -> Z;
  root_tree : list (tree_item (table bool) (unit -> root_leaf))
}.

(** The weights w, as sets with an amount for each of their members. *)
Definition set_term (s : cut * bool) : table bool * Z := if snd s then (inside (fst s), weight (fst s)) else (Leaf, 0).
Definition branch_term (x : table bool * bool * Z) : table bool * Z :=
  let '(U, high, mu) := x in if mu =? 0 then (Leaf, 0) else (U, if high then mu else - mu).
Definition weights (terms : list (table bool * Z)) : table Z := fold_right (fun x => raise (fst x) (snd x)) Leaf terms.

Definition branch_gain (x : table bool * bool * Z) : Z := let '(_, high, mu) := x in if high then mu else 0.

Definition heaviest V (leader : table bool) (k nu : Z) (w : table Z) : Z :=
  k * nu + total (fun v => if mem leader v then get 0 w v - nu else Z.max 0 (get 0 w v - nu)) V.

Definition root_leaf_value G V known leader k (pick : table Z -> Z) above (l : root_leaf) : result Q :=
  let sets := leaf_sets l in
  need forallb (fun s => snd s || is_single (fst s)) sets else Set_rooted;
  do _ <- cover_dual_fits G V known (leaf_dual l) (map fst sets);
  need Nat.eqb (length above) (length (multipliers l)) else List_length;
  need forallb (Z.leb 0) (multipliers l) else Multiplier_nonnegative;
  let branches := combine above (multipliers l) in
  let w := weights (map set_term sets ++ map branch_term branches) in
  let nu := Z.max 0 (pick w) in
  Ok (2 * (total (fun s => weight (fst s)) sets + total branch_gain branches - heaviest V leader k nu w)
      # denominator (leaf_dual l)).

Definition root_tree_bound (I : instance) (G : adjacency) (w : root_tree_witness) : result Q :=
  match kind I with
  | CycleCover k =>
      let V := all_vertices I in
      let known := set_of V in
      let leader := set_of (leaders (tree_components w)) in
      let k := most_roots I k in
      need components_ok I G (tree_components w) else Witness;
      least_leaf (fun _ => Ok tt) (fun above l => root_leaf_value G V known leader k (threshold w) above (l tt))
                 (root_tree w)
  | _ => Broken Witness
  end.

(** * The weight of the roots *)
Definition roots_in (S : list vertex) U : Z := total (fun v => Z.b2z (mem U v)) S.

Lemma roots_in_spec S U : if existsb (mem U) S then 1 <= roots_in S U else roots_in S U = 0.
Proof.
  unfold roots_in. induction S as [|v S IH]; cbn [existsb total]; [easy|].
  destruct (mem U v), (existsb _ S); cbn [orb Z.b2z]; lia.
Qed.

Definition term_weight S (x : table bool * Z) : Z := snd x * roots_in S (fst x).

Lemma weight_of_roots S terms : total (get 0 (weights terms)) S = total (term_weight S) terms.
Proof.
  unfold weights. induction terms as [|x terms IH]; cbn [fold_right total]; [now induction S|].
  rewrite <- IH, (total_eq _ _ _ (fun v _ => get_raise _ _ _ v)), total_plus, total_times. apply Z.add_comm.
Qed.

Lemma heaviest_spec V leader k nu w root : 0 <= nu -> Z.of_nat (length (filter root V)) <= k ->
  (forall v, mem leader v = true -> root v = true) -> total (get 0 w) (filter root V) <= heaviest V leader k nu w.
Proof.
  intros Nu Few%(Z.mul_le_mono_nonneg_r _ _ nu Nu) Leaders. unfold heaviest.
  eapply Z.le_trans; [|apply Z.add_le_mono_r, Few]. clear Few. induction V as [|v V IH]; cbn [filter total]; [easy|].
  specialize (Leaders v). destruct (mem leader v); [rewrite Leaders by easy|destruct (root v)]; cbn [total length]; lia.
Qed.

Lemma branch_holds S U mu : 0 <= mu ->
  branch_gain (U, existsb (mem U) S, mu) <= term_weight S (branch_term (U, existsb (mem U) S, mu)).
Proof.
  intros M. pose proof (roots_in_spec S U) as H. unfold term_weight, branch_gain, branch_term.
  destruct (Z.eqb_spec mu 0), (existsb _ S); cbn [fst snd]; nia.
Qed.

(** * Soundness *)
Lemma root_leaf_sound I G k ws root leader pick above l b : let V := all_vertices I in let S := filter root V in
  represents G I -> kind I = CycleCover k -> feasible I ws ->
  joins_all ws S V -> Z.of_nat (length S) <= most_roots I k -> (forall v, mem leader v = true -> root v = true) ->
  obeys (fun U => existsb (mem U) S) above ->
  root_leaf_value G V (set_of V) leader (most_roots I k) pick above l = Ok b -> (b <= cost I ws)%Q.
Proof.
  intros V S R Kind F Spans Few Leaders Obeys K. unfold root_leaf_value in K. passed K as Rooted ? Fits ? Signs.
  apply (cover_dual_sound I G k ws S) in Fits as [Pays Sets]; [|easy..]. rewrite forallb_forall in Rooted, Signs.
  set (branches := combine _ _) in K. set (w := weights _) in K.
  pose proof (heaviest_spec V leader _ _ w root (Z.le_max_l 0 (pick w)) Few Leaders) as Heavy.
  fold S in Heavy. unfold w at 1 in Heavy. rewrite weight_of_roots, total_app, !total_map in Heavy.
  assert (Branches : total branch_gain branches <= total (fun x => term_weight S (branch_term x)) branches).
  { apply total_le. intros [[U high] mu] X. rewrite <- (Obeys U high (in_combine_l _ _ _ _ X)).
    apply branch_holds, Z.leb_le, Signs, (in_combine_r _ _ _ _ X). }
  assert (Cuts : total (fun s => 2 * weight (fst s)) (leaf_sets l) <=
    total (fun s => weight (fst s) * all_crossings (inside (fst s)) ws + 2 * term_weight S (set_term s)) (leaf_sets l)).
  { apply total_le. intros [s rooted] X. destruct (Sets s (in_map fst _ _ X)) as [Y Twice]. apply Rooted in X.
    pose proof (all_crossings_nonnegative (inside s) ws) as P. pose proof (roots_in_spec S (inside s)) as Z.
    clear -X Y Twice P Z. unfold term_weight, set_term. destruct rooted; cbn [fst snd orb] in *.
    - destruct (existsb _ S); [clear Twice|specialize (Twice (or_intror eq_refl))]; nia.
    - specialize (Twice (or_introl X)). clear Z. nia. }
  rewrite total_plus, !total_times in Cuts. rewrite total_map in Pays.
  eapply Qle_trans; [|exact Pays]. set (value := 2 * _) in K. injection K as <-. apply over_le. subst value.
  clear -Heavy Branches Cuts. lia.
Qed.

Theorem root_tree_bound_sound I G w b : represents G I -> nonnegative I -> root_tree_bound I G w = Ok b ->
  is_lower_bound I b.
Proof.
  intros R _ K ws F. unfold root_tree_bound in K. destruct (kind I) as [| | | | | |k] eqn:Kind; try easy.
  passed K as Ranks. apply (with_roots I G k ws R Kind F _ _ Ranks). intros root Leaders Spans Few.
  destruct (least_leaf_spec _ _ _ _ (fun U => existsb (mem U) (filter root (all_vertices I))) K)
    as (above&l&v&O&Value&Least).
  apply (Qle_trans _ _ _ Least). refine (root_leaf_sound I G k ws root _ _ _ _ _ R Kind F Spans Few _ O Value).
  now intros u [_ ?]%mem_set_of%Leaders%filter_In.
Qed.
