(** The link dual: potentials and weighted sets on the instance's own vertices, for closed Steiner cycle and rural
    postman, CVRP and CARP.

    The toll of a step is its rise in potential, plus the weights of the sets that it crosses; the rest of its cost is
    its slack. The rises cancel on closed walks, so the tolls add up to each set's weight times its crossings, which
    LinkNeed.v bounds. No slack is negative, so the slacks add up to at least those of the link tasks.

    The witness is a [dual], of which only the scale, the potentials and the cuts count. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Dual Tasks Routes Plans Ledger Hops LinkNeed.
Local Open Scope Z_scope.

(** * Tolls *)

(** For each vertex, the sets that hold it, with their weights. *)
Definition holders := table (list (table bool * Z)).
Definition holders_of cs : holders :=
  fold_left (fun t k => let U := inside k in on_set [] (cons (U, weight k)) U t) cs Leaf.

(** The weight of the sets that hold [u] and not [v]. *)
Definition weight_left (H : holders) u v := total (fun '(U, y) => if mem U v then 0 else y) (get [] H u).

Lemma weight_left_spec cs u v : weight_left (holders_of cs) u v + weight_left (holders_of cs) v u = cut_charge cs u v.
Proof.
  unfold weight_left, holders_of, cut_charge. induction cs as [|k cs IH] using rev_ind; [easy|].
  rewrite fold_left_app, total_app, <- IH. cbn [fold_left total]. rewrite !get_on_set. unfold crosses.
  destruct (mem (inside k) u) eqn:Mu, (mem (inside k) v) eqn:Mv; cbn [total xorb Z.b2z]; rewrite ?Mu, ?Mv; lia.
Qed.

Section Slack.
  Variables (d : dual) (H : holders).

  Definition rise u v := get 0 (potentials d) v - get 0 (potentials d) u.
  Definition unscaled x : Q := x # denominator d.
  Definition step_toll u v := rise u v + (weight_left H u v + weight_left H v u).

  (** A two-way link is charged for the direction in which it rises. *)
  Definition link_slack l : Q :=
    let u := from l in let v := to l in
    let climb := if two_way l then Z.abs (rise u v) else rise u v in
    link_cost l - unscaled (climb + (weight_left H u v + weight_left H v u)).

  (** [G] has both directions of a two-way link. A loop pays no toll. *)
  Definition slacks_ok I G : bool :=
    forallb (fun u => forallb (fun '(v, c) => Qle_bool (unscaled (step_toll u v)) c) (leaving G u)) (all_vertices I).
End Slack.

Section Steps.
  Variables (I : instance) (G : adjacency) (d : dual) (ws : list walk).
  Let H := holders_of (cuts d).

  Lemma loop_toll v : step_toll d H v v = 0.
  Proof.
    unfold step_toll, rise, H. rewrite weight_left_spec. unfold cut_charge, crosses.
    rewrite (total_eq _ (fun _ => 0)), total_constant; [lia|]. intros k _. rewrite xorb_nilpotent. apply Z.mul_0_r.
  Qed.

  Lemma tolls_paid : (forall w, In w ws -> is_closed w) ->
    total (along_walk (step_toll d H)) ws = total (fun k => weight k * (2 * total (trips (inside k)) ws)) (cuts d).
  Proof.
    intros C. transitivity (total (fun w => total (fun k => weight k * along_walk (crosses (inside k)) w) (cuts d)) ws).
    - apply total_eq. intros w W%C%closed_final. unfold along_walk, step_toll, rise.
      rewrite along_plus, along_potential, W, Z.sub_diag, <- along_total. cbn [Z.add]. clear W. generalize (start w).
      induction (arrivals w) as [|v vs IH]; intros u; cbn [along]; [easy|]. rewrite IH. f_equal. apply weight_left_spec.
    - rewrite total_swap. apply total_eq. intros k _. now rewrite total_times, twice_the_trips.
  Qed.

  Lemma slacks_paid todo : represents G I -> nonnegative I -> slacks_ok d H I G = true ->
    (forall w, In w ws -> is_walk I w) -> NoDup todo -> all_done_by ws todo ->
    (sum (fun j => link_slack d H (as_link (table_of (all_links I)) j)) todo <=
     over_steps (fun u s => step_cost s - unscaled d (step_toll d H u (target s))) ws)%Q.
  Proof.
    intros R N S. apply tasks_pay.
    - intros v. change (0 - unscaled d (step_toll d H v v) <= 0)%Q. now rewrite loop_toll.
    - intros u s E. apply -> Qle_minus_iff. destruct (same u (target s)) as [<-|M].
      + rewrite loop_toll. apply Qle_trans with 0%Q; [easy|apply (N _ _ E)].
      + unfold slacks_ok in S. rewrite forallb_forall in S. specialize (S u (proj2 (in_all_vertices I u) (proj1 E))).
        rewrite forallb_forall in S. apply Qle_bool_iff, (S (target s, step_cost s)), R, step_arc; easy.
    - intros u s l L ->. apply Qplus_le_r, Qopp_le_compat, over_le. unfold step_toll, rise.
      destruct L as [[-> ->]|(->&->&->)]; [destruct (two_way l)|]; lia.
  Qed.
End Steps.

(** * The bound *)

Lemma Ok_inj {A} (a b : A) : Ok a = Ok b -> a = b.
Proof. congruence. Qed.

(** Without revisits, a fleet must visit even the vertices without demand. *)
Definition link_tasks I : list job :=
  match kind I with
  | Cvrp false f => map Visit (other_vertices I f)
  | _ => jobs I
  end.

Lemma link_tasks_distinct I : NoDup (link_tasks I).
Proof.
  unfold link_tasks. destruct (kind I) as [| | |[] f| | |]; try apply jobs_distinct.
  apply FinFun.Injective_map_NoDup; [now intros ? ? [=]|]. apply NoDup_filter, all_vertices_distinct.
Qed.

(** What the walks cost at least, if [walks U count] of them cross each set [U], given the tally of its tasks. *)
Definition walks_bound I G d links (walks : table bool -> tally -> Z) : result Q :=
  need 0 <? scale d else Witness;
  need forallb (fun k => match members k with [] => false | _ => true end) (cuts d) else Set_nonempty;
  need forallb (fun k => 0 <=? weight k) (cuts d) else Weight_nonnegative;
  let H := holders_of (cuts d) in
  need slacks_ok d H I G else Link_slack;
  let todo := link_tasks I in
  let counts := task_ledger links (fun _ => 1%Q) todo in
  let needed U := let count := tally_of counts U in 2 * Z.max (walks U count) (Qceiling (across count / 2)) in
  let crossing := total (fun k => weight k * needed (inside k)) (cuts d) in
  Ok (unscaled d crossing + add_up (fun j => link_slack d H (as_link links j)) todo)%Q.

Lemma walks_bound_sound I G d walks b ws : let links := table_of (all_links I) in
  represents G I -> nonnegative I -> walks_bound I G d links walks = Ok b ->
  (forall w, In w ws -> is_walk I w) -> (forall w, In w ws -> is_closed w) -> all_done_by ws (link_tasks I) ->
  (forall U, walks U (tally_of (task_ledger links (fun _ => 1%Q) (link_tasks I)) U) <= total (trips U) ws) ->
  (b <= sum walk_cost ws)%Q.
Proof.
  intros links R N B W C D K. unfold walks_bound in B. passed B as ? ? Signs ?. apply Ok_inj in B as <-.
  rewrite <- (over_steps_cost (fun u s => unscaled d (step_toll d (holders_of (cuts d)) u (target s)))).
  rewrite Qplus_comm. apply Qplus_le_compat.
  - rewrite add_up_spec. apply (slacks_paid I G); auto using link_tasks_distinct.
  - unfold unscaled. rewrite over_steps_along, tolls_paid by easy. apply over_le, total_le. intros k Y.
    rewrite forallb_forall in Signs. apply Z.mul_le_mono_nonneg_l; [now apply Z.leb_le, Signs|].
    apply Z.mul_le_mono_nonneg_l, Z.max_lub; [easy|apply K|apply parity_need; auto using link_tasks_distinct].
Qed.

Definition tour_link_bound I G d : result Q :=
  walks_bound I G d (table_of (all_links I)) (fun _ count => Z.b2z (is_touched count true && is_touched count false)).

Lemma tour_link_bound_sound I G d b ws : represents G I -> nonnegative I -> tour_link_bound I G d = Ok b ->
  link_tasks I = jobs I -> (forall w, In w ws -> is_walk I w) -> is_tour I Closed ws -> (b <= sum walk_cost ws + 0)%Q.
Proof.
  intros R N B J W T. rewrite Qplus_0_r.
  assert (C : forall w, In w ws -> is_closed w).
  { destruct T as [_ T], ws as [|? [|]]; try easy. now intros ? [<-|[]]. }
  assert (D : all_done_by ws (link_tasks I)) by (rewrite J; intros j ?%in_jobs; now apply T).
  apply (walks_bound_sound I G d _ b ws R N B W C D). intros U. now apply tour_need with Closed.
Qed.

Definition fleet_link_bound I G f d : result Q :=
  let links := table_of (all_links I) in
  let m := map_of I f in
  let q j := need_of m (node_of j) in
  let served := jobs I in
  do _ <- signs_ok I f;
  let loads := task_ledger links q served in
  let routes U count :=
    let far := negb (mem U (depot f)) in
    Z.max (Z.b2z (is_touched count far)) (Qceiling (on_side (tally_of loads U) far / capacity f)) in
  do driving <- walks_bound I G d links routes;
  let fewest_routes := Qceiling (add_up q served / capacity f) in
  Ok (driving + (inject_Z fewest_routes * route_cost f + all_surcharges I))%Q.

Lemma fleet_link_bound_sound I G f d b ws : represents G I -> nonnegative I -> fleet_link_bound I G f d = Ok b ->
  (forall w, In w ws -> is_walk I w) -> is_plan I f ws -> all_done_by ws (link_tasks I) ->
  (b <= sum walk_cost ws + (sum (fun _ => route_cost f) ws + surcharges I))%Q.
Proof.
  intros R N B W P D. unfold fleet_link_bound in B. passed B as ? Signs ? Walks. apply Ok_inj in B as <-.
  apply signs_ok_spec in Signs as [[_ Y C] F]. pose proof (need_of_job I f) as E. repeat apply Qplus_le_compat.
  - apply (walks_bound_sound I G d _ _ ws R N Walks W); [now intros w (_&?&_)%(proj1 P)|easy|].
    intros U. apply Z.max_lub; [now apply visit_need|now apply capacity_need].
  - rewrite sum_constant. apply Qmult_le_compat_r; [|easy]. rewrite <- Zle_Qle. now apply routes_need.
  - unfold all_surcharges. rewrite add_up_spec. apply Qle_refl.
Qed.

Lemma plan_does_jobs I f ws : is_plan I f ws -> all_done_by ws (jobs I).
Proof. intros (R&_&S&_) j (w&W&J)%in_jobs%S%in_flat_map. exists w. split; [easy|]. now apply (R w W). Qed.

Lemma once_does_vertices I f ws : each_vertex_once I f ws -> all_done_by ws (map Visit (other_vertices I f)).
Proof.
  intros [_ S] j (v&<-&[V%in_all_vertices O]%filter_In)%in_map_iff. destruct (equal_spec v (depot f)) as [|M]; [easy|].
  destruct (proj1 (in_flat_map _ _ _) (proj2 (S v) (conj V M))) as (w&W&A). exists w. split; [easy|]. right.
  rewrite (app_removelast_last v (l := arrivals w)); [auto with datatypes|]. intros E. now rewrite E in A.
Qed.

Definition link_bound I G d : result Q :=
  match kind I with
  | SteinerCycle _ Closed | RuralPostman Closed => tour_link_bound I G d
  | Cvrp _ f | Carp f => fleet_link_bound I G f d
  | _ => Broken Witness
  end.

Theorem link_bound_sound I G d b : represents G I -> nonnegative I -> link_bound I G d = Ok b -> is_lower_bound I b.
Proof.
  intros R N B ws [W F]. unfold link_bound, cost in *.
  destruct (kind I) as [|? []|[]|revisits f|f| |] eqn:K; try discriminate B.
  1, 2: apply (tour_link_bound_sound I G d); try assumption; unfold link_tasks; now rewrite K.
  - destruct F as [P O]. apply (fleet_link_bound_sound I G f d); try assumption. unfold link_tasks. rewrite K.
    destruct revisits; [now apply plan_does_jobs with f|now apply once_does_vertices, O].
  - apply (fleet_link_bound_sound I G f d); try assumption. unfold link_tasks. rewrite K.
    now apply plan_does_jobs with f.
Qed.
