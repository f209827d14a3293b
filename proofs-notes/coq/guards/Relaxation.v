(** A guard: a program without points has every gap. So each feasible solution must give a point of no greater value.
    That is the point of its walks. For a fleet, the trip of a job is the route that serves it. *)
From Routecert Require Import Spec Chain.
From Routecert Require Table.
From Theorems Require Import Totals Claims.
From Theorems Require Export Points.

Section Instance.
Variable I : instance.
Notation loop := (loop I).

Lemma tour_point ws : (forall w, In w ws -> is_walk I w) -> is_tour I Closed ws ->
  is_circulation (can_step I) (point ws) /\ crosses_all I (point ws) /\ connects (point ws) (has_job I) /\
  price (point ws) <= sum walk_cost ws + 0.
Proof.
  intros walks [done shape].
  assert (L : forall w, In w ws -> loop w).
  { destruct ws as [|w []]; try easy. intros ? [<-|[]]. split; auto with datatypes. }
  split; [now apply point_circulation|]. split; [now apply point_crosses|]. split; [|rewrite point_price; lra].
  intros u v (w & W & Wu)%(job_visited I ws) (w' & W' & Wv)%(job_visited I ws); try easy.
  replace w' with w in Wv by (destruct ws as [|a []]; try easy; destruct W as [<-|[]], W' as [<-|[]]; easy).
  apply (loop_carries I ws w); auto.
Qed.

Definition trips_of ws := flat_map (fun w => map (fun j => Build_walk (start w) (steps w) [j]) (serves w)) ws.

(** The shares of a route add up to at most 1. *)
Lemma radial_le f ws : (forall u s, can_step I u s -> 0 <= step_cost s) -> 0 < capacity f -> 0 <= route_cost f ->
  (forall w, In w ws -> is_walk I w) -> (forall w, In w ws -> load I f w <= capacity f) ->
  radial I f (trips_of ws) <= sum walk_cost ws + sum (fun _ => route_cost f) ws.
Proof.
  intros costs D R walks fits. apply Qle_shift_div_r; [easy|]. unfold trips_of.
  rewrite sum_flat_map, <- sum_plus, Qmult_comm, <- sum_times. apply sum_le. intros w W.
  set (own := sum _ (map _ _)). assert (E : own == load I f w * (walk_cost w + route_cost f)).
  { subst own. unfold load, walk_cost. induction (serves w); cbn [map sum serves steps]; lra. }
  assert (0 <= walk_cost w) by (apply (walk_cost_nonnegative I); auto). specialize (fits w W). rewrite E. nra.
Qed.

(** All clauses of [relaxed], for a fleet. *)
Lemma fleet_point f ws : (forall u s, can_step I u s -> 0 <= step_cost s) -> vehicles f = None -> 0 < capacity f ->
  0 <= route_cost f -> (forall j, 0 <= demand I f j) -> (forall w, In w ws -> is_walk I w) -> is_plan I f ws ->
  let x := point ws in let trips := trips_of ws in
  let b := sum walk_cost ws + (sum (fun _ => route_cost f) ws + surcharges I) in
  is_circulation (can_step I) x /\ crosses_all I x /\ connects x (fun v => has_job I v \/ v = depot f) /\
  (forall w, In w trips -> is_walk I w) /\ is_plan I f trips /\ (forall w, In w trips -> length (serves w) = 1%nat) /\
  radial I f trips + surcharges I <= b /\ (trips <> [] -> price x + route_cost f + surcharges I <= b).
Proof.
  intros costs free D R demands walks (routes & once & served & _) x trips b.
  assert (L : forall w, In w ws -> loop w) by (intros w W; split; [auto|now apply routes]).
  assert (done : all_done I ws).
  { intros j (w & W & J)%served%in_flat_map. exists w. split; [easy|now apply routes]. }
  assert (home : forall v, has_job I v \/ v = depot f -> carries x 1 v (depot f) /\ carries x 1 (depot f) v).
  { intros v [(w & W & on)%(job_visited I ws)| ->]; try easy; [|split; intros U; congruence].
    destruct (routes w W) as [<- _]. split; apply (loop_carries I ws w); auto; now left. }
  assert (same : flat_map serves trips = flat_map serves ws).
  { clear. subst trips. induction ws as [|w l IH]; [easy|]. cbn [trips_of flat_map]. rewrite flat_map_app.
    f_equal; [|exact IH]. induction (serves w); cbn; congruence. }
  assert (origin : forall t, In t trips ->
    exists w j, In w ws /\ In j (serves w) /\ t = Build_walk (start w) (steps w) [j]).
  { intros t (w & W & (j & <- & J)%in_map_iff)%in_flat_map. eauto. }
  split; [now apply point_circulation|]. split; [now apply point_crosses|].

  split; [|split; [|split; [|split; [|split]]]].
  - intros u v [Hu _]%home [_ Hv]%home U out into. destruct (U (depot f)) eqn:E; auto.
  - intros t (w & j & W & _ & ->)%origin. exact (walks w W).
  - unfold is_plan. rewrite same. split; [|split; [easy|split; [easy|congruence]]].
    intros t (w & j & (S & C & does & fits)%routes & J & ->)%origin. repeat split; try assumption.
    + intros ? [<-|[]]. exact (does j J).
    + apply (sum_member _ _ _ demands) in J. unfold load in *. cbn [serves sum]. lra.
  - now intros t (w & j & _ & _ & ->)%origin.
  - enough (radial I f trips <= sum walk_cost ws + sum (fun _ => route_cost f) ws) by (subst b; lra).
    apply radial_le; auto. now intros w W%routes; apply W.
  - subst x b trips. rewrite point_price. destruct ws as [|w l]; [easy|]. intros _. cbn [sum].
    pose proof (sum_ge0 (fun _ => route_cost f) l (fun _ => R)). lra.
Qed.

(** A closed walk that moves has a second vertex, and so it enters the first. *)
Lemma point_enters k ws w v : kind I = CycleCover k -> In w ws -> loop w -> steps w <> [] -> In v (vertices w) ->
  1 <= entering (only v) (point ws).
Proof.
  intros K W L moves on. assert (exists u, In u (vertices w) /\ u <> v) as (u & Wu & other).
  { destruct (walk_chain I w) as [M _]; [intros l; unfold is_asked; now rewrite K|apply L|].
    unfold vertices, arrivals in *. destruct (steps w) as [|s p]; [easy|]. destruct M as [M _].
    destruct (Table.same (start w) v) as [<-|]; [exists (target s)|exists (start w)]; cbn; auto. }
  apply (loop_carries I ws w u v); auto; [|apply Nat.eqb_refl]. apply Nat.eqb_neq. now intros ?%Table.number_inj.
Qed.

(** For prize-collecting, the start is the root, and y is 1 on the walk. *)
Lemma prize_point penalties ws : (forall p, In p penalties -> 0 <= p) -> (forall w, In w ws -> is_walk I w) ->
  is_tour I Closed ws -> exists y, collects (point ws) (match ws with w :: _ => start w | [] => Zero end) y /\
  price (point ws) + sum (fun i => nth i penalties 0 * (1 - y i)) (seq 0 (size I))
    <= sum walk_cost ws + penalties_paid I penalties ws.
Proof.
  intros nonnegative walks [_ shape]. set (root := match ws with w :: _ => start w | [] => Zero end).
  set (seen i := existsb (Nat.eqb i) (map number (flat_map vertices ws))).
  exists (fun i => one (seen i || (i =? number root)%nat)). split; [split|].
  - now rewrite Nat.eqb_refl, orb_true_r.
  - intros v. destruct (_ || _) eqn:on; (split; [easy|]); [|intros U _ _; apply point_ge0].
    apply orb_prop in on as [(i & (u & <- & on)%in_map_iff & ->%Nat.eqb_eq%Table.number_inj)%existsb_exists|
                             ->%Nat.eqb_eq%Table.number_inj]; [|intros U; congruence].
    apply in_flat_map in on as (w & W & on). apply (loop_carries I ws w); try easy;
      destruct ws as [|a []]; try easy; destruct W as [<-|[]]; [split; auto with datatypes|now left].
  - rewrite point_price. apply Qplus_le_r, sum_le. intros i _. fold (seen i).
    assert (0 <= nth i penalties 0) by (destruct (nth_in_or_default i penalties 0) as [?| ->]; auto; lra).
    destruct (seen i), (i =? _)%nat; cbn [one orb]; lra.
Qed.
End Instance.

Theorem relaxation : Claims.relaxation.
Proof.
  intros I ws (some & costs & scope) [walks F]. exists (point ws). unfold cost, feasible.
  destruct (kind I) as [[] []|? []|[]|[] f|f|penalties|k] eqn:K; try easy.
  1-3: now apply tour_point.
  1-2: destruct scope as (free & D & R & _ & demands);
    destruct (fleet_point I f ws) as (? & ? & ? & ? & ? & ? & ? & ?); try easy;
    do 3 (split; [easy|]); now exists (trips_of ws).
  - split; [now apply tour_point|]. destruct (prize_point I penalties ws scope walks F) as (y & point).
    eexists _, y. split; [|exact point]. destruct ws as [|w l]; [exact some|apply (walks w); now left].
  - (* Cycle cover: on the way from a root to [v], some walk enters [U]. *)
    destruct F as (closed & done & roots & few & reach).
    assert (L : forall w, In w ws -> loop I w) by (intros w W; split; [auto|now apply closed]).
    split; [now apply point_circulation|]. exists roots. split; [easy|]. split; [rewrite point_price; lra|].
    intros v V. split.
    + destruct (done (Visit v)) as (w & W & on); [cbn; now rewrite K|].
      apply (point_enters I k ws w); auto. now apply closed.
    + intros U into none. destruct (reach v V) as (r & out%none & J). clear V.
      induction J as [|u w z _ IH W Wu Wz]; [congruence|]. destruct (U u) eqn:E; [auto|].
      apply (loop_carries I ws w u z); auto.
Qed.

Theorem depot_relaxation : Claims.depot_relaxation.
Proof.
  intros I penalties w (_ & _ & scope) K [walks F]. unfold cost. rewrite K in *.
  destruct (prize_point I penalties [w] scope walks F) as (y & ?). exists (point [w]), y.
  split; [now apply tour_point|easy].
Qed.
