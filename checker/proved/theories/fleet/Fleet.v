(** The bound for CVRP and CARP: the greatest of the single dual, the radial bound and the route dual, plus the
    surcharges. The route dual needs the whole graph on the nodes, which then serves the single dual too. *)
From Coq Require Import Qminmax.
From Routecert Require Import Spec Result Sums Table Graph Chain Dual Tasks TaskGraph Pruned.
From Routecert Require Import Routes Plans Radial CapacityCuts RouteDual.

Record fleet_witness := { fleet_hints : hints; by_cuts : cuts_witness; by_routes : option route_witness }.

Section Fleet.
  Variables (I : instance) (G : adjacency) (f : fleet).

  Definition fleet_graph nodes h : result adjacency :=
    if may_revisit I then task_graph I G (Some (depot f)) (Some (depot f)) nodes h else Ok (own_arcs G f nodes).

  (** The greater of the two duals. *)
  Definition duals_bound m (w : fleet_witness) : result Q :=
    let nodes := home :: customers m in
    let d := with_fee m (by_cuts w) in
    do b <- capacity_bound m (negb (may_revisit I)) (by_cuts w);
    match by_routes w, may_revisit I with
    | None, true => do _ <- legs_fit I G (Some (depot f)) (Some (depot f)) nodes (fleet_hints w) d; Ok b
    | _, _ =>
        do T <- fleet_graph nodes (fleet_hints w);
        do _ <- arcs_fit T nodes d;
        match by_routes w with None => Ok b | Some r => do b' <- route_bound m r T; Ok (Qmax b b') end
    end.

  Hypotheses (R : represents G I) (N : nonnegative I).

  Lemma fleet_graph_sound h T : let nodes := home :: customers (map_of I f) in
    fleet_graph nodes h = Ok T -> lies_below T (fleet_leg I f) nodes.
  Proof.
    intros nodes. unfold fleet_graph, fleet_leg. destruct (may_revisit I) eqn:E; [now apply task_graph_sound|].
    intros [= <-]. now apply own_arcs_below.
  Qed.

  Lemma duals_bound_sound w b : let m := map_of I f in
    well_formed m -> duals_bound m w = Ok b -> bounds_routings (fleet_leg I f) m b.
  Proof.
    intros m M K. unfold duals_bound in K. passed K as ? Capacity.
    pose proof (fun F => capacity_bound_sound (fleet_leg I f) _ _ _ _ M F Capacity) as Cuts.
    destruct (by_routes w) as [r|]; [|destruct (may_revisit I) eqn:E].
    - passed K as ? Graph%fleet_graph_sound ? Fits ? Routes. injection K as <-. intros routes P. apply Q.max_lub.
      + apply Cuts; [|exact P]. exact (arcs_fit_sound _ _ _ _ _ Graph Fits).
      + exact (route_bound_sound _ _ _ _ _ M Graph Routes routes P).
    - passed K as ? Fits. injection K as <-. apply Cuts. unfold fleet_leg. rewrite E.
      exact (legs_fit_sound _ _ _ _ _ _ _ _ R N Fits).
    - passed K as ? Graph%fleet_graph_sound ? Fits. injection K as <-. apply Cuts.
      exact (arcs_fit_sound _ _ _ _ _ Graph Fits).
  Qed.
End Fleet.

Definition fleet_bound I G (w : fleet_witness) : result Q :=
  match fleet_of I with
  | None => Broken Witness
  | Some f =>
      do _ <- signs_ok I f;
      let m := map_of I f in
      let tasks := map node_of (jobs I) in
      do b <- duals_bound I G f m w;
      do spokes <- home_legs I G (Some (depot f)) (Some (depot f)) tasks (fleet_hints w);
      Ok (Qmax b (radial m tasks (fst spokes) (snd spokes)) + all_surcharges I)
  end.

Theorem fleet_bound_sound I G w b : represents G I -> nonnegative I -> fleet_bound I G w = Ok b -> is_lower_bound I b.
Proof.
  intros R N K ws S. unfold fleet_bound in K. destruct (fleet_of I) as [f|] eqn:F; [|easy].
  passed K as ? Signs ? ? [out back] Home.
  injection K as <-. unfold all_surcharges. rewrite add_up_spec. fold (surcharges I).
  rewrite <- Q.plus_max_distr_r. apply Q.max_lub.
  - apply (routings_bound I f _ _ N F Signs); [|exact S]. apply (duals_bound_sound I G f R N w); [|easy].
    apply (signs_ok_spec _ _ _ Signs).
  - pose proof (home_legs_sound _ _ _ _ _ _ R N _ _ Home) as L.
    apply (radial_sound I f _ out back N F Signs); [intros x c _; apply L..|exact S].
Qed.
