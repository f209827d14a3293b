(** Cycle cover by root sets: a dual for each increasing list of k vertices that meets every strong component.

    Pad the roots of a cover to k vertices. That list has an entry, whose sets are single or hold no root, so the cover
    crosses each of them twice. The enumeration never enters a dead end, and the proof shows that it misses no list. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Dual Crossings Tally Roots.
Local Open Scope Z_scope.

Record root_sets_witness := { root_components : components; root_sets : list (list vertex * dual) }.

Definition root_set_value G V known (roots : list vertex) (d : dual) : result Q :=
  need forallb (fun s => is_single s || negb (existsb (mem (inside s)) roots)) (cuts d) else Set_avoids_roots;
  do _ <- cover_dual_fits G V known d (cuts d);
  Ok (total (fun s => 2 * weight s) (cuts d) # denominator d).

Section Enumeration.
  Variables (proves : list vertex -> dual -> result Q) (rank : vertex -> Z).

  (** Takes an entry for each way to add [places] of the [rest] to those [chosen] and pass over the other [skips],
      so that each [unmet] rank is met. The last vertex of an unmet rank cannot be passed over. *)
  Fixpoint choose (rest chosen : list vertex) (unmet : list Z) (places skips : Z) t : result (tally dual) :=
    if places <? Z.of_nat (length unmet) then Ok t
    else if places =? 0 then take proves (rev_append chosen []) t
    else match rest with
         | [] => Ok t
         | v :: rest =>
             let r := rank v in
             do t <- choose rest (v :: chosen) (filter (fun s => negb (s =? r)) unmet) (places - 1) skips t;
             if (0 <? skips) && (negb (existsb (Z.eqb r) unmet) || existsb (fun u => rank u =? r) rest)
             then choose rest chosen unmet places (skips - 1) t
             else Ok t
         end.

  Variables (c : Q) (root : vertex -> bool).

  (** The roots among the [rest] can all be chosen, they meet the [unmet] ranks, and any list with them will do. *)
  Definition on_course rest chosen unmet places skips : Prop :=
    Z.of_nat (length (filter root rest)) <= places /\ 0 <= skips /\ places + skips = Z.of_nat (length rest) /\
    NoDup unmet /\ incl unmet (map rank (filter root rest)) /\
    forall roots, incl chosen roots -> incl (filter root rest) roots -> suits proves c roots.

  Lemma course_chosen v rest chosen unmet places skips : on_course (v :: rest) chosen unmet places skips ->
    root v = true \/ skips = 0 ->
    on_course rest (v :: chosen) (filter (fun s => negb (s =? rank v)) unmet) (places - 1) skips.
  Proof.
    intros (Room&Skips&Length&N&Met&Suits) Why. pose proof (filter_lengths root rest). cbn [filter length] in *.
    split; [destruct (root v), Why; cbn [length] in Room; easy || lia|].
    split; [easy|]. split; [lia|]. split; [now apply NoDup_filter|]. split.
    - intros r [X%Met D%negb_true_iff%Z.eqb_neq]%filter_In. destruct (root v); [destruct X; [congruence|]|]; easy.
    - intros roots [? ?]%incl_cons_inv ?. apply Suits; [easy|]. destruct (root v); auto with datatypes.
  Qed.

  Lemma course_skipped v rest chosen unmet places skips : on_course (v :: rest) chosen unmet places skips ->
    root v = false -> skips <> 0 ->
    on_course rest chosen unmet places (skips - 1) /\
    (0 <? skips) && (negb (existsb (Z.eqb (rank v)) unmet) || existsb (fun u => rank u =? rank v) rest) = true.
  Proof.
    unfold on_course. cbn [filter length]. intros H E S. rewrite E in H. destruct H as (?&?&?&?&Met&?).
    split; [repeat split; assumption || lia|]. apply andb_true_iff. split; [lia|].
    destruct (existsb _ unmet) eqn:U; [|easy].
    apply existsb_exists in U as (r&(u&<-&[? _]%filter_In)%Met%in_map_iff&?). apply existsb_exists. exists u.
    split; [easy|lia].
  Qed.

  Lemma course_has_room rest chosen unmet places skips : on_course rest chosen unmet places skips ->
    Z.of_nat (length unmet) <= places.
  Proof. intros (?&_&_&N&L%(NoDup_incl_length N)&_). rewrite map_length in L. lia. Qed.

  Lemma course_ends rest chosen unmet skips :
    on_course rest chosen unmet 0 skips -> suits proves c (rev_append chosen []).
  Proof.
    intros (Room&_&_&_&_&Suits). rewrite <- rev_alt. apply Suits; [now intros v ?%in_rev|].
    now destruct (filter root rest).
  Qed.

  Theorem choose_reaches rest : forall chosen unmet places skips t t',
    choose rest chosen unmet places skips t = Ok t' ->
    reached c t \/ on_course rest chosen unmet places skips -> reached c t'.
  Proof.
    induction rest as [|v rest IH]; cbn [choose]; intros chosen unmet places skips t t' K H.
    all: destruct (Z.ltb_spec places (Z.of_nat (length unmet)));
      [injection K as <-; destruct H as [|H%course_has_room]; [easy|lia]|].
    all: destruct (Z.eqb_spec places 0) as [->|];
      [apply (take_reaches _ _ _ _ _ K); destruct H as [|H%course_ends]; auto|].
    - injection K as <-. destruct H as [|(_&?&L&_)]; [easy|cbn [length] in L; lia].
    - passed K as taken Taken. pose proof (IH _ _ _ _ _ _ Taken) as First.
      assert (reached c taken \/ on_course (v :: rest) chosen unmet places skips /\ root v = false /\ skips <> 0)
        as [Done|(On&E&S)].
      { destruct H as [|H]; [auto|]. pose proof (course_chosen _ _ _ _ _ _ H).
        destruct (root v), (Z.eq_dec skips 0); auto 6. }
      + destruct (_ && _); [apply (IH _ _ _ _ _ _ K); auto|congruence].
      + destruct (course_skipped _ _ _ _ _ _ On E S) as [? T]. rewrite T in K. apply (IH _ _ _ _ _ _ K). auto.
  Qed.
End Enumeration.

Definition root_sets_bound (I : instance) (G : adjacency) (w : root_sets_witness) : result Q :=
  match kind I with
  | CycleCover k =>
      let c := root_components w in
      let V := all_vertices I in
      let places := most_roots I k in
      need components_ok I G c else Witness;
      do t <- choose (root_set_value G V (set_of V)) (rank c) V [] (map (rank c) (leaders c))
                     places (Z.of_nat (length V) - places) {| waiting := root_sets w; lowest := None |};
      close t
  | _ => Broken Witness
  end.

Lemma root_set_sound I G k ws S roots : represents G I -> kind I = CycleCover k -> feasible I ws ->
  joins_all ws S (all_vertices I) -> incl S roots ->
  suits (root_set_value G (all_vertices I) (set_of (all_vertices I))) (cost I ws) roots.
Proof.
  intros R Kind F Spans Within d b K. unfold root_set_value in K. passed K as Avoids ? Fits. injection K as <-.
  apply (cover_dual_sound I G k ws roots) in Fits as [Pays Sets]; [|easy..|intros v (r&?&?)%Spans; eauto].
  eapply Qle_trans; [apply over_le, total_le|exact Pays]. intros s X. destruct (Sets s X) as [Y Twice].
  apply (proj1 (forallb_forall _ _) Avoids) in X. rewrite orb_true_iff, negb_true_iff in X. apply Twice in X.
  change (2 * weight s <= weight s * all_crossings (inside s) ws). nia.
Qed.

Theorem root_sets_bound_sound I G w b : represents G I -> nonnegative I -> root_sets_bound I G w = Ok b ->
  is_lower_bound I b.
Proof.
  intros R _ K ws F. unfold root_sets_bound in K. destruct (kind I) as [| | | | | |k] eqn:Kind; try easy.
  passed K as Ranks ? Chosen.
  apply (with_roots I G k ws R Kind F _ _ Ranks). intros root Leaders Spans Few.
  apply (close_reached _ _ _ K), (choose_reaches _ _ _ root _ _ _ _ _ _ _ Chosen). right.
  apply andb_true_iff in Ranks as [_ N%increasing_distinct]. repeat split; [easy| |lia|easy|now apply incl_map|].
  - rewrite vertex_count. unfold most_roots. pose proof (Z.mul_div_le (Z.of_nat (size I)) 2). lia.
  - intros roots _. now apply (root_set_sound I G k).
Qed.
