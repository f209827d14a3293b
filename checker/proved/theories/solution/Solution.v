(** The listed walks are those of a feasible solution of the stated cost. This test needs no witness. *)
From Routecert Require Import Spec Result Sums Table SolutionWalks SolutionJobs SolutionFleet SolutionCover.

(** * Tours *)
Definition tour_ok I e (ls : list listed_walk) : result (list walk) :=
  match ls, e with
  | [_], _ => do ws <- walks_of I e ls; do _ <- all_done_ok I ls; Ok ws
  | [], (Closed | Open None None) => if all_done_ok I [] then Ok [] else Broken Walk_count
  | _, _ => Broken Walk_count
  end.

Lemma tour_ok_spec I e ls ws : tour_ok I e ls = Ok ws -> Forall2 (follows I e) ls ws /\ is_tour I e ws.
Proof.
  destruct ls as [|l [|]]; cbn [tour_ok]; intros H; [| |easy].
  - destruct (all_done_ok I []) eqn:D; [|now destruct e as [|[] []]].
    apply (all_done_ok_spec (Forall2_nil (follows I e))) in D. destruct e as [|[] []]; now inversion H.
  - passed H as ? Walks ? Done. injection H as ->. apply walks_of_spec in Walks as F. split; [easy|].
    split; [apply (all_done_ok_spec F Done)|]. inversion_clear F as [|? w ? ? (_&E&_) N]. now inversion N.
Qed.

Definition no_vertex_twice (e : ends) (w : walk) : bool := none_twice (if e then arrivals w else vertices w).

(** * All seven problems *)
Definition feasible_walks I (ls : list listed_walk) : result (list walk) :=
  match kind I with
  | Atsp revisits e =>
      do ws <- tour_ok I e ls; need revisits || forallb (no_vertex_twice e) ws else Visited_once; Ok ws
  | SteinerCycle _ e | RuralPostman e => tour_ok I e ls
  | Cvrp revisits f =>
      do ws <- walks_of I Closed ls; do _ <- plan_ok I f ls ws;
      do _ <- (if revisits then Ok tt else each_once_ok I f ws); Ok ws
  | Carp f => do ws <- walks_of I Closed ls; do _ <- plan_ok I f ls ws; Ok ws
  | PrizeCollecting _ => tour_ok I Closed ls
  | CycleCover k => do ws <- walks_of I Closed ls; do _ <- cover_ok I k ls ws; Ok ws
  end.

Lemma all_walks {I e ls ws} : Forall2 (follows I e) ls ws -> forall w, In w ws -> is_walk I w.
Proof. now intros F w (l&_&W&_)%(listed_as F). Qed.

Lemma all_listed {I e ls ws} : Forall2 (follows I e) ls ws ->
  (forall l w, In l ls -> follows I e l w ->
     match kind I with Cvrp _ f | Carp f => load I f w == listed_load l | _ => True end) ->
  Forall2 (lists I) ls ws.
Proof.
  induction 1 as [|l w ls ws F _ IH]; intros L; constructor; [|apply IH; intros; apply L; [now right|easy]].
  specialize (L l w (or_introl eq_refl) F). now destruct F as (_&_&?&?&?).
Qed.

Theorem feasible_walks_spec I ls ws : feasible_walks I ls = Ok ws -> Forall2 (lists I) ls ws /\ feasible I ws.
Proof.
  unfold feasible_walks, feasible. intros H. destruct (kind I) as [revisits e| | | | | |] eqn:K;
    [passed H as ? ? Once| | |passed H as ? ? ? Plan ? Once|passed H as ? ? ? Plan| |passed H as ? ? ? Cover];
    try injection H as ->;
    match goal with
    | T : tour_ok _ _ _ = _ |- _ => apply tour_ok_spec in T as [F T]
    | T : walks_of _ _ _ = _ |- _ => apply walks_of_spec in T as F
    end;
    (split; [apply (all_listed F); rewrite K|split; [apply (all_walks F)|]]); try easy.
  - split; [easy|]. intros -> w W. apply (proj1 (forallb_forall _ _) Once), none_twice_spec in W. now destruct e.
  - intros l w L W. apply (plan_routes Plan L W).
  - split; [apply (plan_ok_spec F Plan)|]. intros ->. apply (each_once_ok_spec _ _ _ _ (all_walks F) Once).
  - intros l w L W. apply (plan_routes Plan L W).
  - apply (plan_ok_spec F Plan).
  - apply (cover_ok_spec F Cover).
Qed.

(** * Cost *)
Definition penalties_due I (penalties : list Q) (ws : list walk) : Q :=
  let visited := set_of (flat_map vertices ws) in
  let penalty := table_of penalties in
  add_up (fun v => if mem visited v then 0 else amount_at penalty v) (all_vertices I).

Lemma penalties_due_spec I penalties ws : penalties_due I penalties ws == penalties_paid I penalties ws.
Proof.
  unfold penalties_due, penalties_paid. rewrite add_up_spec, <- numbers_below, sum_map. apply sum_eq. intros v _.
  replace (existsb _ _) with (mem (set_of (flat_map vertices ws)) v).
  - unfold amount_at. now rewrite get_table_of, <- nth_default_eq.
  - apply eq_true_iff_eq. rewrite mem_set_of, existsb_exists. split.
    + exists (number v). auto using in_map, Nat.eqb_refl.
    + now intros (?&(u&<-&?)%in_map_iff&->%Nat.eqb_eq%number_inj).
Qed.

Definition cost_of I (ws : list walk) : Q :=
  add_up (fun w => add_up step_cost (steps w)) ws +
  match kind I with
  | Cvrp _ f | Carp f => add_up (fun _ => route_cost f) ws + all_surcharges I
  | PrizeCollecting penalties => penalties_due I penalties ws
  | _ => 0
  end.

Lemma cost_of_spec I ws : cost_of I ws == cost I ws.
Proof.
  apply Qplus_comp; [rewrite add_up_spec; apply sum_eq; intros; apply add_up_spec|].
  unfold all_surcharges. destruct (kind I); rewrite ?add_up_spec; try reflexivity. apply penalties_due_spec.
Qed.

Definition solution_ok I (c : claim) : result unit :=
  do ws <- feasible_walks I (claimed_walks c);
  need Qeq_bool (cost_of I ws) (claimed_cost c) else Solution_cost;
  Ok tt.

Theorem solution_ok_spec I c u : solution_ok I c = Ok u -> is_solved I c.
Proof.
  unfold solution_ok. intros H. passed H as ws Walks Cost. apply feasible_walks_spec in Walks as [L F].
  apply Qeq_bool_iff in Cost.
  rewrite cost_of_spec in Cost. now exists ws.
Qed.
