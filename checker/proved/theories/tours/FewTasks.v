(** Where no dual has anything to say: an open walk with no task is a path between its ends, and a closed walk with one
    link to cross is that link and a path back. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Preorder Tasks TaskGraph TourWalk.

Section FewTasks.
  Variables (I : instance) (G : adjacency) (h : hints).

  (** A path from [u] to [v] is a leg from a home at [u]. It exists, since the certificate has a solution. *)
  Definition distance u v : result Q :=
    do (out, _) <- home_legs I G (Some u) (Some u) [node_of (Visit v)] h;
    match out (node_of (Visit v)) with Some k => Ok k | None => Broken Witness end.

  Definition no_task_bound e : result Q := match e with Open (Some s) (Some t) => distance s t | _ => Ok 0 end.

  Definition lone_link_bound i : result Q :=
    match entry (all_links I) i with
    | None => Broken Index_range
    | Some l =>
        do back <- distance (to l) (from l);
        do other <- (if two_way l then distance (from l) (to l) else Ok back);
        Ok (link_cost l + lesser back other)
    end.

  Hypotheses (Arcs : represents G I) (Costs : nonnegative I).

  Lemma distance_le u v k p : distance u v = Ok k -> is_vertex I u -> path I u p v -> k <= sum step_cost p.
  Proof.
    unfold distance. intros K U P. passed K as [out back] Home.
    assert (V : is_vertex I v).
    { rewrite <- (path_final _ _ _ _ P). exact (path_vertices _ _ _ _ U P _ (final_in _ _)). }
    assert (L : leg I (Some u) (Some u) home (node_of (Visit v)) (sum step_cost p)).
    { exists u, u, 0, p, v, v, 0. unfold passage, allows. cbn [node_of]. repeat split; auto. lra. }
    apply (home_legs_sound _ _ _ _ _ _ Arcs Costs _ _ Home) in L as (k'&E&?). rewrite E in K. now injection K as <-.
  Qed.

  Theorem no_task_bound_sound e b : tour_ends I = Some e -> no_task_bound e = Ok b -> is_lower_bound I b.
  Proof.
    intros E K. apply (bounds_tours _ _ _ E); [|intros _ [->| ->]; now injection K as <-].
    intros w (W&Ends&_). pose proof (walk_cost_nonnegative I w Costs W).
    destruct e as [|[s|] [t|]]; try now injection K as <-.
    destruct Ends as [[|[= ->]] [|[= ->]]]; try easy. now apply (distance_le _ _ _ _ K); apply W.
  Qed.

  Theorem lone_link_bound_sound i b : jobs I = [Cross i] -> lone_link_bound i = Ok b -> bounds_walks I Closed b.
  Proof.
    unfold lone_link_bound. intros J K w (W&C&D&_).
    destruct (walk_itinerary I None None w _ W (jobs_distinct I) D) as (order&P&T).
    rewrite J in P. symmetry in P. rewrite (Permutation_length_1_inv P), C in T.
    destruct T as (p&e&x&t&k&To&(_&X&l&L&Way&->)&(q&From&Rest)&Cost).
    assert (Back : path I x (q ++ p) e) by (apply path_app; eauto).
    rewrite L in K. passed K as forth Forth reverse Reverse. injection K as <-. pose proof (lesser_le forth reverse).
    pose proof (sum_app step_cost q p).
    destruct Way as [[<- <-]|(Two&<-&<-)].
    - pose proof (distance_le _ _ _ _ Forth X Back). lra.
    - rewrite Two in Reverse. pose proof (distance_le _ _ _ _ Reverse X Back). lra.
  Qed.
End FewTasks.
