(** From a feasible plan to a [routing] that costs no more. With revisits, the customers are the wanted jobs, and a
    route goes from one to the next by any path. Without, they are all vertices but the depot, and it takes one arc. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Tasks Roads Routes.

Definition fleet_of I : option fleet := match kind I with Cvrp _ f | Carp f => Some f | _ => None end.
Definition may_revisit I : bool := match kind I with Cvrp revisits _ => revisits | _ => true end.

Definition task_leg I f : legs := leg I (Some (depot f)) (Some (depot f)).
Definition vertex_at f (a : index) : vertex := match a with Odd v => v | _ => depot f end.
Definition own_leg I f : legs := fun a b => arc I (vertex_at f a) (vertex_at f b).
Definition fleet_leg I f := if may_revisit I then task_leg I f else own_leg I f.

Definition other_vertices I f := filter (fun v => negb (equal v (depot f))) (all_vertices I).

Definition map_of I f : depot_map := {|
  the_fleet := f;
  customers := if may_revisit I then map node_of (jobs I) else map Odd (other_vertices I f);
  needs := Node None (table_of (demands f)) (table_of (map link_demand (all_links I)))
|}.

Lemma need_of_job I f j : need_of (map_of I f) (node_of j) = demand I f j.
Proof.
  unfold need_of, amount_at.
  destruct j; cbn [map_of needs node_of get demand]; rewrite get_table_of; [easy|].
  unfold entry. rewrite nth_error_map. now destruct (nth_error _ _).
Qed.

Lemma need_of_jobs I f js : sum (need_of (map_of I f)) (map node_of js) == sum (demand I f) js.
Proof. rewrite sum_map. apply sum_eq. intros. now rewrite need_of_job. Qed.

(** * The signs that the proofs need *)
Definition signs_ok I f : result unit :=
  need negb (Qle_bool (capacity f) 0) else Capacity_positive;
  need Qle_bool 0 (route_cost f) && forallb (Qle_bool 0) (demands f) &&
       forallb (fun l => Qle_bool 0 (link_demand l)) (all_links I) else Amount_nonnegative;
  Ok tt.

Lemma signs_ok_spec I f u : signs_ok I f = Ok u -> well_formed (map_of I f) /\ 0 <= route_cost f.
Proof.
  unfold signs_ok. intros K. passed K as ? Signs. rewrite !andb_true_iff, !forallb_forall, Qle_bool_iff in Signs.
  destruct Signs as [[C V] L]. split; [split|exact C].
  - cbn [map_of customers]. destruct (may_revisit I); [apply nodes_distinct, jobs_distinct|].
    rewrite <- (map_map Visit node_of). apply nodes_distinct, FinFun.Injective_map_NoDup; [now intros ? ? [=]|].
    apply NoDup_filter, all_vertices_distinct.
  - assert (J : forall j, 0 <= need_of (map_of I f) (node_of j)).
    { intros j. rewrite need_of_job. destruct j; cbn [demand]; (destruct (entry _ _) eqn:E; [|easy]);
        apply nth_error_In in E; apply Qle_bool_iff; auto. }
    intros [|v|i]; [easy|apply (J (Visit v))|apply (J (Cross i))].
  - apply Qnot_le_lt. cbn [map_of the_fleet]. rewrite <- Qle_bool_iff. now destruct (Qle_bool (capacity f) 0).
Qed.

Definition plan_cost f ws := sum (fun w => walk_cost w + route_cost f) ws.

Lemma feasible_plan I f ws : fleet_of I = Some f -> feasible I ws ->
  is_plan I f ws /\ cost I ws == plan_cost f ws + surcharges I.
Proof.
  unfold fleet_of, feasible, cost, plan_cost. rewrite sum_plus.
  destruct (kind I); intros [= ->] [_ P]; (split; [apply P|lra]).
Qed.

Section Plan.
  Variables (I : instance) (f : fleet) (ws : list walk).
  Let m := map_of I f.
  Hypotheses (N : nonnegative I) (C : 0 <= route_cost f) (M : well_formed m).
  Hypotheses (W : forall w, In w ws -> is_walk I w) (P : is_plan I f ws).

  Lemma route_nonnegative w : In w ws -> 0 <= walk_cost w + route_cost f.
  Proof. intros H%W%(walk_cost_nonnegative _ _ N). lra. Qed.

  Lemma demand_nonnegative j : 0 <= demand I f j.
  Proof. rewrite <- need_of_job. apply M. Qed.

  (** If the walks part the customers, then those that have any are a routing. *)
  Lemma routing_from leg (share : walk -> list index) : Permutation (flat_map share ws) (customers m) ->
    (forall w, In w ws -> share w <> [] -> sum (need_of m) (share w) <= capacity f /\
      exists order, Permutation order (share w) /\ chain leg home (order ++ [home]) (walk_cost w)) ->
    exists routes, routing leg m routes /\ routes_cost f routes <= plan_cost f ws.
  Proof.
    intros S H.
    assert (exists routes, (forall R, In R routes -> fits_vehicle leg m R) /\ (length routes <= length ws)%nat /\
      Permutation (flat_map stops routes) (flat_map share ws) /\ routes_cost f routes <= plan_cost f ws)
      as (routes&F&L&E&K).
    { pose proof route_nonnegative as Z. clear - H Z. unfold routes_cost, plan_cost.
      induction ws as [|w l IH]; [now exists []|]. destruct IH as (routes&F&L&E&K); auto with datatypes.
      specialize (H w (or_introl eq_refl)). specialize (Z w (or_introl eq_refl)). cbn [flat_map length sum].
      destruct (share w) as [|a rest]; [exists routes; repeat (split; [now auto|]); lra|].
      destruct H as (D&order&O&T); [easy|]. exists (Build_route order (walk_cost w) :: routes).
      cbn [flat_map length sum stops travel]. split; [|split; [lia|split; [now apply Permutation_app|lra]]].
      intros R [<-|]; [|auto]. split; [|split; [|exact T]]; cbn [stops].
      - intros ->. now apply Permutation_nil in O.
      - now rewrite (sum_permutation _ _ _ O). }
    exists routes. split; [split|]; [easy|now rewrite E| |easy]. intros most V%P. lia.
  Qed.

  Lemma served_jobs : Permutation (flat_map serves ws) (jobs I).
  Proof. apply NoDup_Permutation; [apply P|apply jobs_distinct|]. intros j. rewrite in_jobs. apply P. Qed.

  Lemma route_chain w todo : In w ws -> NoDup todo -> incl todo (serves w) ->
    exists order, Permutation order todo /\ chain (task_leg I f) home (map node_of order ++ [home]) (walk_cost w).
  Proof.
    intros H D S. destruct (proj1 P w H) as (A&B&J&_). apply chain_from_home; auto; right; congruence.
  Qed.

  Lemma routing_of_tasks : may_revisit I = true ->
    exists routes, routing (task_leg I f) m routes /\ routes_cost f routes <= plan_cost f ws.
  Proof.
    intros R. apply (routing_from _ (fun w => map node_of (serves w))).
    - cbn [m map_of customers]. rewrite R, <- served_jobs, !flat_map_concat_map, concat_map, map_map. easy.
    - intros w H _. split; [unfold m; rewrite need_of_jobs; now apply P|].
      destruct (route_chain w (serves w) H) as (order&O&T); [apply (distinct_part serves ws); [apply P|easy]|easy|].
      exists (map node_of order). now rewrite O at 1.
  Qed.

  (** * Without revisits *)
  Let between w := removelast (arrivals w).
  Hypothesis Once : each_vertex_once I f ws.

  Lemma arrivals_between w : In w ws -> arrivals w = [] \/ arrivals w = between w ++ [depot f].
  Proof.
    intros (A&B&_)%P. unfold is_closed in B. rewrite finish_final, A in B. unfold between.
    destruct (arrivals w) as [|v l _] using rev_ind; [auto|]. rewrite final_app in B. cbn in B.
    rewrite removelast_last, B. auto.
  Qed.

  Lemma one_route w w' v : In w ws -> In w' ws -> In v (between w) -> In v (between w') -> w = w'.
  Proof.
    intros H H' V V'. destruct Once as [D _]. fold between in D. clearbody between. clear - H H' V V' D.
    induction ws as [|x l IH]; [easy|]. cbn [flat_map] in D. apply distinct_app in D as (_&D&X).
    destruct H as [->|H], H' as [->|H']; auto; destruct (X v); auto; apply in_flat_map; eauto.
  Qed.

  (** Some route serves a stop that has demand, and no other route comes there. *)
  Lemma stops_served w v : In w ws -> In v (between w) -> 0 < demand I f (Visit v) -> fleet_of I = Some f ->
    In (Visit v) (serves w).
  Proof.
    intros H V D F. assert (is_vertex I v /\ v <> depot f) as [X O] by (apply Once, in_flat_map; eauto).
    assert (wanted I (Visit v)) as (w'&H'&S)%P%in_flat_map.
    { split; [easy|]. unfold fleet_of in F. destruct (kind I); try easy; injection F as ->; auto. }
    rewrite (one_route w w' v); auto. destruct (proj1 P w' H') as (A&_&J&_). destruct (J _ S) as [|T]; [congruence|].
    destruct (arrivals_between w' H') as [E|E]; rewrite E in T; [easy|].
    apply in_app_iff in T as [|[|[]]]; congruence.
  Qed.

  Lemma own_leg_chain vs : forall a c,
    chain (arc I) (vertex_at f a) (vs ++ [depot f]) c -> chain (own_leg I f) a (map Odd vs ++ [home]) c.
  Proof. induction vs as [|v vs IH]; [easy|]. intros a c (k&K&H). exists k. split; [exact K|now apply IH]. Qed.

  Lemma routing_of_arcs : fleet_of I = Some f -> may_revisit I = false ->
    exists routes, routing (own_leg I f) m routes /\ routes_cost f routes <= plan_cost f ws.
  Proof.
    intros F R. apply (routing_from _ (fun w => map Odd (between w))).
    - cbn [m map_of customers]. rewrite R, flat_map_concat_map, <- map_map, <- concat_map, <- flat_map_concat_map.
      apply Permutation_map, NoDup_Permutation; [apply Once|apply NoDup_filter, all_vertices_distinct|].
      intros v. unfold between, other_vertices. rewrite (proj2 Once v), filter_In, in_all_vertices.
      destruct (equal_spec v (depot f)); cbn; easy || tauto.
    - intros w H E. destruct (proj1 P w H) as (A&_&_&L). split.
      + unfold m. rewrite <- (map_map Visit node_of), need_of_jobs, <- L.
        apply sum_part; [| |exact demand_nonnegative].
        * apply FinFun.Injective_map_NoDup; [now intros ? ? [=]|]. apply (distinct_part between ws); [apply Once|easy].
        * intros j (v&<-&V)%in_map_iff D. now apply stops_served.
      + eexists. split; [reflexivity|]. apply own_leg_chain. cbn [vertex_at].
        destruct (arrivals_between w H) as [X|<-]; [unfold between in E; now rewrite X in E|].
        rewrite <- A. apply walk_chain; [|auto]. intros l. unfold is_asked, may_revisit in *. now destruct (kind I).
  Qed.
End Plan.

(** A bound on all routings is, with the surcharges, a bound on all solutions. *)
Theorem routings_bound I f u b : nonnegative I -> fleet_of I = Some f -> signs_ok I f = Ok u ->
  bounds_routings (fleet_leg I f) (map_of I f) b -> is_lower_bound I (b + surcharges I).
Proof.
  intros N F [M C]%signs_ok_spec B ws S. destruct (feasible_plan I f ws F S) as [P ->]. destruct S as [W S].
  assert (exists routes, routing (fleet_leg I f) (map_of I f) routes /\ routes_cost f routes <= plan_cost f ws)
    as (routes&R%B&L); [|cbn [map_of the_fleet] in R; lra].
  unfold fleet_leg. destruct (may_revisit I) eqn:R; [now apply routing_of_tasks|]. apply routing_of_arcs; try easy.
  unfold may_revisit, fleet_of in *. destruct (kind I); try easy. injection F as ->. now apply S.
Qed.

(** * The instance's own arcs, between nodes *)
Definition node_at f v : index := if equal v (depot f) then home else Odd v.

Definition own_arcs (G : adjacency) f nodes : adjacency :=
  tabulate [] (fun a => map (fun '(v, c) => (node_at f v, c)) (leaving G (vertex_at f a))) nodes.

Lemma own_arcs_below I G f : represents G I -> may_revisit I = false ->
  let nodes := home :: customers (map_of I f) in lies_below (own_arcs G f nodes) (own_leg I f) nodes.
Proof.
  intros R O nodes a b c A B _ L%R. exists c. split; [|lra]. unfold leaving at 1, own_arcs.
  rewrite get_tabulate_in by exact A. apply in_map_iff. eexists. split; [|exact L]. cbn. f_equal. unfold node_at.
  destruct B as [<-|B]; [cbn; now destruct (equal_spec (depot f) (depot f))|].
  cbn [map_of customers] in B. rewrite O in B. apply in_map_iff in B as (v&<-&[_ B%negb_true_iff]%filter_In).
  cbn [vertex_at]. now rewrite B.
Qed.
