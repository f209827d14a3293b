(** The routes of a fleet. Each begins at the depot and carries what it serves, and together they serve each wanted job
    exactly once. *)
From Routecert Require Import Spec Result Sums Table Chain Tasks SolutionWalks SolutionJobs.

Definition job_demand (q : table (option Q)) (links : table (option link)) (j : job) : Q :=
  match j with
  | Visit v => amount_at q v
  | Cross i => match get None links i with Some l => link_demand l | None => 0 end
  end.

Definition route_ok f (asked : table bool) (weight : job -> Q) (l : listed_walk) : result unit :=
  need equal (hd Zero (listed_vertices l)) (depot f) else Route_depot;
  let done := job_set (listed_jobs l) in
  do _ <- for_each (fun j => need has_job asked j else Served_demand; need has_job done j else Served_on_route; Ok tt)
                   (listed_serves l);
  need Qeq_bool (add_up weight (listed_serves l)) (listed_load l) else Route_load;
  need Qle_bool (listed_load l) (capacity f) else Route_capacity;
  Ok tt.

Definition plan_ok I f (ls : list listed_walk) (ws : list walk) : result unit :=
  need match vehicles f with Some most => (Z.of_nat (length ws) <=? most)%Z | None => true end else Route_count;
  let todo := jobs I in
  do _ <- for_each (route_ok f (job_set todo) (job_demand (table_of (demands f)) (table_of (all_links I)))) ls;
  let served := flat_map serves ws in
  need none_twice (map node_of served) else Served_once;
  need forallb (has_job (job_set served)) todo else Served_once;
  Ok tt.

Lemma plan_routes {I f ls ws u l w} : plan_ok I f ls ws = Ok u -> In l ls -> follows I Closed l w ->
  is_route I f w /\ load I f w == listed_load l /\ forall j, In j (serves w) -> wanted I j.
Proof.
  unfold plan_ok. intros H L F. passed H as ? ? Routes ? ?. apply (for_each_ok _ _ _ Routes) in L. clear - L F.
  unfold route_ok in L. passed L as Depot ? Served Sum ?. pose proof F as (_&C&V&S&_). rewrite <- S, <- ?V in *.
  assert (E : load I f w == listed_load l).
  { apply Qeq_bool_iff in Sum as <-. rewrite add_up_spec. apply sum_eq.
    intros [] _; cbn; unfold amount_at; now rewrite get_table_of. }
  assert (J : forall j, In j (serves w) -> wanted I j /\ does w j).
  { intros j J%(for_each_ok _ _ _ Served). passed J. rewrite has_job_spec in *.
    split; [now apply in_jobs|now apply (listed_jobs_done F)]. }
  repeat split; try easy; try apply J; [cbn in Depot; now destruct (equal_spec (start w) (depot f))|].
  rewrite E. now apply Qle_bool_iff.
Qed.

Theorem plan_ok_spec {I f ls ws u} : Forall2 (follows I Closed) ls ws -> plan_ok I f ls ws = Ok u -> is_plan I f ws.
Proof.
  intros F H. pose proof (fun l w => @plan_routes I f ls ws u l w H) as R. unfold plan_ok in H.
  passed H as Few ? ? ? All.
  split; [|split; [|split; [split|]]].
  - intros w (l&L&K)%(listed_as F). now apply (R l).
  - now apply (NoDup_map_inv node_of), none_twice_spec.
  - intros (w&(l&L&K)%(listed_as F)&J)%in_flat_map. now apply (R l w).
  - rewrite forallb_forall in All. now intros W%in_jobs%All%has_job_spec.
  - intros most E. rewrite E in Few. lia.
Qed.

(** * Without revisits *)
Definition each_once_ok I f (ws : list walk) : result unit :=
  let stops := flat_map (fun w => removelast (arrivals w)) ws in
  let met := set_of stops in
  need negb (mem met (depot f)) else Depot_at_ends;
  need none_twice stops else Visited_once;
  need forallb (fun v => equal v (depot f) || mem met v) (all_vertices I) else Visited_once;
  Ok tt.

Lemma in_removelast {A} (x : A) l : In x (removelast l) -> In x l.
Proof. induction l as [|y [|z l] IH]; [easy..|]. intros [|?%IH]; [now left|now right]. Qed.

Theorem each_once_ok_spec I f ws u : (forall w, In w ws -> is_walk I w) -> each_once_ok I f ws = Ok u ->
  each_vertex_once I f ws.
Proof.
  unfold each_once_ok. intros W H. passed H as Depot ? All. split; [now apply none_twice_spec|]. intros v. split.
  - intros S. split; [|intros ->; apply mem_set_of in S; now rewrite S in Depot].
    apply in_flat_map in S as (w&K%W&S%in_removelast). apply in_all_vertices, (walk_vertices I w K). now right.
  - rewrite forallb_forall in All. intros [S%in_all_vertices%All D]. apply mem_set_of.
    now destruct (equal_spec v (depot f)).
Qed.
