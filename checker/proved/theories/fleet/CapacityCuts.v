(** The single dual of a fleet. A set without home that r - 1 vehicles cannot serve is entered by r routes, and each of
    them crosses it twice. A single customer is crossed exactly twice, so its weight may be negative. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Blocks Dual Tasks Routes.

(** The entries of [l] that are in [left], each once. *)
Fixpoint pick (left : table bool) l :=
  match l with
  | [] => []
  | a :: rest => if mem left a then a :: pick (update false (fun _ => false) a left) rest else pick left rest
  end.

Lemma pick_spec l : forall left, NoDup (pick left l) /\ forall a, In a (pick left l) -> mem left a = true /\ In a l.
Proof.
  induction l as [|a l IH]; intros left; cbn [pick]; [now split; [constructor|]|]. destruct (mem left a) eqn:A.
  - destruct (IH (update false (fun _ => false) a left)) as [N S]. unfold mem in *. split.
    + constructor; [|easy]. intros [H _]%S. rewrite get_update in H. now destruct (same a a).
    + intros b [<-|[H ?]%S]; [cbn; auto|]. rewrite get_update in H. cbn. destruct (same a b); easy || auto.
  - split; [apply IH|]. intros b [? ?]%IH. cbn. auto.
Qed.

(** [all] is the set of the customers. *)
Definition demand_in m all k : Q := add_up (need_of m) (pick all (members k)).

(** Tests that [r] routes must cross the set. If [signed], a single customer may have a negative weight. *)
Definition routes_ok m all (signed : bool) k (r : Z) : result unit :=
  let U := inside k in
  let has_home := mem U home in
  need has_home || existsb (mem all) (members k) else Set_nonempty;
  need negb has_home || existsb (fun a => negb (mem U a)) (customers m) else Set_proper;
  need (0 <=? weight k)%Z || signed && match members k with [a] => mem all a | _ => false end else Weight_nonnegative;
  need (r =? 1)%Z ||
       (1 <? r)%Z && negb has_home && negb (Qle_bool (demand_in m all k) (inject_Z (r - 1) * capacity (the_fleet m)))
  else Set_routes;
  Ok tt.

(** 2·Σ r·y, where [rs] has an r for each set. *)
Fixpoint cuts_value m all signed cs (rs : list Z) : result Z :=
  match cs, rs with
  | [], _ => Ok 0%Z
  | k :: cs, r :: rs =>
      do _ <- routes_ok m all signed k r; do rest <- cuts_value m all signed cs rs; Ok (2 * r * weight k + rest)%Z
  | _, [] => Broken Witness
  end.

Definition cuts_paid cs R : Z := total (fun k => weight k * along (crosses (inside k)) home (round R))%Z cs.

Section Crossings.
  Context {leg m routes} (M : well_formed m) (P : routing leg m routes).
  Let all := set_of (customers m).

  Definition crossed U : Z := total (fun R => along (crosses U) home (round R)) routes.
  Definition parted U R := existsb (fun a => xorb (mem U home) (mem U a)) (stops R).
  Definition crossing_routes U : Z := total (fun R => Z.b2z (parted U R)) routes.

  Lemma twice_each U : (2 * crossing_routes U <= crossed U)%Z.
  Proof.
    unfold crossing_routes. rewrite <- total_times. apply total_le. intros R _.
    destruct (parted U R) eqn:E; [|apply crossings_nonnegative]. apply existsb_exists in E as (a&A&X).
    assert (In a (home :: round R)) by (right; apply in_or_app; auto).
    apply (crossed_twice U _ _ home a); auto using round_closed, in_eq. now destruct (mem U home), (mem U a).
  Qed.

  Lemma one_crosses U a : In a (customers m) -> xorb (mem U home) (mem U a) = true -> (1 <= crossing_routes U)%Z.
  Proof.
    intros (R&H&A)%(on_some_route P) X. unfold crossing_routes.
    rewrite <- (term_le_total _ _ R); [|intros R'; now destruct (parted U R')|exact H].
    now replace (parted U R) with true by (symmetry; apply existsb_exists; eauto).
  Qed.

  Lemma enough_cross k : mem (inside k) home = false ->
    demand_in m all k <= inject_Z (crossing_routes (inside k)) * capacity (the_fleet m).
  Proof.
    intros H. set (U := inside k) in *. set (g a := if mem U a then need_of m a else 0).
    assert (G : forall a, 0 <= g a <= need_of m a).
    { intros a. pose proof (needs_nonnegative _ M a). unfold g. destruct (mem U a); lra. }
    destruct (pick_spec (members k) all) as [N S]. unfold demand_in. rewrite add_up_spec, (sum_eq _ g).
    2: { intros a [_ A%mem_set_of]%S. unfold g, U, inside. now rewrite A. }
    rewrite (sum_part g _ N (customers m)); [|now intros a [A%mem_set_of _]%S|apply G].
    rewrite <- (sum_permutation _ _ _ (parts_customers _ _ _ P)), sum_flat_map. unfold inject_Z, crossing_routes.
    rewrite total_over, Qmult_comm, <- sum_times. apply sum_le. intros R (_&L&_)%(each_fits _ _ _ P).
    destruct (parted U R) eqn:E; cbn [Z.b2z].
    - rewrite (sum_le g (need_of m)) by (intros; apply G). lra.
    - rewrite (sum_eq g (fun _ => 0)), sum_constant; [lra|]. intros a A. unfold g. destruct (mem U a) eqn:X; [|easy].
      apply not_true_iff_false in E as []. apply existsb_exists. exists a. now rewrite H, X.
  Qed.

  Lemma crossed_exactly a : In a (customers m) -> crossed (set_of [a]) = 2%Z.
  Proof.
    intros A. pose proof (customers_distinct _ M) as [O N]%NoDup_cons_iff.
    transitivity (2 * Z.of_nat (count_occ same (flat_map stops routes) a))%Z.
    - unfold crossed. rewrite (total_eq _ (fun R => 2 * Z.of_nat (count_occ same (stops R) a))%Z).
      + clear. induction routes; cbn [total flat_map]; [easy|]. rewrite count_occ_app. lia.
      + intros R H. rewrite crossings_of_one, round_closed by now apply (round_moves M P).
        unfold round. rewrite count_occ_app, count_occ_cons_neq by congruence. cbn [count_occ]. lia.
    - rewrite <- (parts_customers _ _ _ P) in A, N. now rewrite (proj1 (NoDup_count_occ' same _) N a A).
  Qed.

  Lemma routes_ok_sound signed k r u : routes_ok m all signed k r = Ok u ->
    (2 * r * weight k <= weight k * crossed (inside k))%Z.
  Proof.
    unfold routes_ok. intros K. passed K as Nonempty Proper Sign Enough. pose proof (twice_each (inside k)) as T.
    assert (1 <= crossing_routes (inside k))%Z as One.
    { destruct (mem (inside k) home) eqn:H.
      - apply existsb_exists in Proper as (a&A&X). apply (one_crosses _ a A). now rewrite H.
      - apply existsb_exists in Nonempty as (a&X%mem_set_of&A%mem_set_of). apply (one_crosses _ a A).
        rewrite H. unfold inside. now rewrite X. }
    assert (1 <= r <= crossing_routes (inside k))%Z as Many.
    { rewrite orb_true_iff, !andb_true_iff, !negb_true_iff in Enough.
      destruct Enough as [|[[R H%enough_cross] L]]; [lia|].
      rewrite <- not_true_iff_false, Qle_bool_iff in L. pose proof (capacity_positive _ M).
      enough (r - 1 < crossing_routes (inside k))%Z by lia. rewrite Zlt_Qlt. nra. }
    clear Nonempty Proper Enough. apply orb_true_iff in Sign as [Y%Z.leb_le|[_ S]%andb_true_iff]; [nia|].
    unfold inside in *. destruct (members k) as [|a [|]]; try easy. apply mem_set_of, crossed_exactly in S.
    replace r with 1%Z by lia. rewrite S. lia.
  Qed.

  Theorem cuts_value_sound signed cs : forall rs v,
    cuts_value m all signed cs rs = Ok v -> (v <= total (cuts_paid cs) routes)%Z.
  Proof.
    unfold cuts_paid. induction cs as [|k cs IH]; cbn [cuts_value total]; intros rs v K.
    - injection K as <-. now apply total_nonnegative.
    - destruct rs as [|r rs]; [easy|]. passed K as ? First rest Rest. apply routes_ok_sound in First. apply IH in Rest.
      rewrite total_plus, total_times. unfold crossed in First. assert (v = 2 * r * weight k + rest)%Z by congruence.
      lia.
  Qed.
End Crossings.

(** * The dual *)
(** [entering] has the [routes] of each set. [fee] is [route_cost] and the vehicle price, over the dual's scale. *)
Record cuts_witness := { cut_dual : dual; entering : list Z; cut_fee : Z }.

(** The dual that has to fit the legs, which know of neither part of the fee. *)
Definition with_fee m w : dual :=
  let d := cut_dual w in
  {| scale := scale d; potentials := potentials d; cuts := cuts d; order := order d;
     tolls := [{| tails := set_of (customers m); heads := set_of [home]; amount := - cut_fee w |}] |}.

Definition capacity_bound m signed w : result Q :=
  let d := cut_dual w in
  need (0 <? scale d)%Z else Witness;
  do back <- refund (the_fleet m) (cut_fee w # denominator d);
  do v <- cuts_value m (set_of (customers m)) signed (cuts d) (entering w);
  Ok ((v # denominator d) - back).

Lemma home_once b vs : heads b = set_of [home] -> ~ In home vs -> forall u,
  along (counts b) u (vs ++ [home]) = Z.b2z (mem (tails b) (final u vs)).
Proof.
  intros H. induction vs as [|v vs IH]; intros O u; cbn [app along final]; unfold counts at 1; rewrite H.
  - cbn. rewrite andb_true_r. lia.
  - rewrite IH by auto with datatypes. destruct v; [destruct O; now left|..]; cbn; now rewrite andb_false_r.
Qed.

Theorem capacity_bound_sound leg m signed w b : well_formed m -> fits leg (home :: customers m) (with_fee m w) ->
  capacity_bound m signed w = Ok b -> bounds_routings leg m b.
Proof.
  intros M F K routes P. unfold capacity_bound in K. passed K as ? ? Refund ? Cuts. injection K as <-.
  apply (cuts_value_sound M P), (over_le _ _ (denominator (cut_dual w))) in Cuts.
  eapply (refund_sound _ _ (cuts_paid (cuts (cut_dual w))) (denominator (cut_dual w)) P) in Refund; [lra|].
  intros R H. destruct (each_fits _ _ _ P R H) as (E&_&C).
  apply (chain_bound _ _ _ _ F) in C; [|now apply (round_nodes P)|now apply (round_moves M P)].
  rewrite along_price, round_closed, Z.sub_diag in C. cbn [with_fee tolls cuts total amount] in C.
  unfold round at 2 in C. rewrite home_once in C; [|easy|now apply (stops_distinct M P), NoDup_cons_iff in H].
  cbn [tails] in C. rewrite (proj2 (mem_set_of _ _)) in C.
  - change (denominator (with_fee m w)) with (denominator (cut_dual w)) in C.
    fold (cuts_paid (cuts (cut_dual w)) R) in C.
    rewrite <- C, Qinv_plus_distr. apply over_le. cbn [Z.b2z]. lia.
  - apply (stops_customers P R H). destruct (stops R); [easy|cbn [final]; apply final_in].
Qed.
