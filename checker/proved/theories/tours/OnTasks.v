(** Tours on the legs between tasks. Cut down to the first time that it does each job, a walk is a chain of legs. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Dual Tasks TaskGraph Pruned.
From Routecert Require Import Circuit OpenChain CircuitTree TourWalk.

Definition task_nodes I : list index := map node_of (jobs I).

Lemma task_nodes_distinct I : NoDup (task_nodes I).
Proof. now destruct (proj1 (NoDup_cons_iff _ _) (nodes_distinct _ (jobs_distinct I))). Qed.

Section OnTasks.
  Variables (I : instance) (G : adjacency) (h : hints).

  Definition task_dual_bound e d : result Q :=
    let nodes := task_nodes I in
    match e with
    | Closed => circuit_bound (legs_fit I G None None nodes h) nodes false d
    | Open first last =>
        do (out, back) <- home_legs I G first last nodes h;
        open_bound (legs_fit I G first last nodes h) nodes false out back d
    end.

  (** Either all leaves share one graph of all legs, or each searches for the legs that it could overprice. *)
  Definition tree_on_legs (share : bool) first last nodes tree : result Q :=
    if share then do T <- task_graph I G first last nodes h; circuit_tree_bound (arcs_fit T nodes) nodes tree
    else circuit_tree_bound (legs_fit I G first last nodes h) nodes tree.

  Definition task_tree_bound e share tree : result Q :=
    match e with
    | Closed => tree_on_legs share None None (task_nodes I) tree
    | Open first last => tree_on_legs share first last (home :: task_nodes I) tree
    end.

  Hypotheses (Arcs : represents G I) (Costs : nonnegative I) (Jobs : jobs I <> []).

  Lemma task_circuit once w : tour_walk I Closed w -> has_circuit (leg I None None) (task_nodes I) once (walk_cost w).
  Proof.
    intros (W&E&D&_). destruct (closed_chain I None None w _ W E Jobs (jobs_distinct I) D) as (j&order&P&C).
    apply (Permutation_map node_of) in P. destruct order as [|k order].
    - unfold task_nodes. rewrite (Permutation_length_1_inv P). exists (node_of j), [].
      repeat split; auto using incl_refl, NoDup_nil. exact (walk_cost_nonnegative I w Costs W).
    - now apply (cycle_circuit _ _ _ _ _ _ (task_nodes_distinct I) P).
  Qed.

  Lemma task_order first last w : tour_walk I (Open first last) w -> exists u vs,
    Permutation (u :: vs) (task_nodes I) /\ chain (leg I first last) home ((u :: vs) ++ [home]) (walk_cost w).
  Proof.
    intros (W&[F L]&D&_). destruct (chain_from_home I first last w _ W F L (jobs_distinct I) D) as ([|j order]&P&C).
    - now apply Permutation_nil in P.
    - exists (node_of j), (map node_of order). split; [exact (Permutation_map node_of P)|exact C].
  Qed.

  Lemma task_open_chain first last out back w : home_legs I G first last (task_nodes I) h = Ok (out, back) ->
    tour_walk I (Open first last) w -> has_open_chain (leg I first last) (task_nodes I) false out back (walk_cost w).
  Proof.
    intros K (u&vs&P&c&Out&(c'&Back&C)%chain_split_last)%task_order.
    apply (home_legs_sound _ _ _ _ _ _ Arcs Costs _ _ K) in Out as (k&Out&?).
    apply (home_legs_sound _ _ _ _ _ _ Arcs Costs _ _ K) in Back as (k'&Back&?).
    exists u, vs, k, k'. repeat split; try easy; try (intros x; now rewrite P).
    - apply distinct_moves. rewrite P. apply task_nodes_distinct.
    - apply (chain_le _ _ _ _ _ C). lra.
  Qed.

  Lemma legs_test_fit first last nodes : tests_fit (legs_fit I G first last nodes h) (leg I first last) nodes.
  Proof. intros d r. now apply legs_fit_sound. Qed.

  Theorem task_dual_bound_sound e d b : task_dual_bound e d = Ok b -> bounds_walks I e b.
  Proof.
    unfold task_dual_bound. intros K w T. destruct e.
    - exact (circuit_bound_sound _ _ _ _ (legs_test_fit _ _ _) _ _ _ K (task_circuit _ _ T)).
    - passed K as [out back] Home.
      exact (open_bound_sound _ _ _ _ _ _ _ _ _ (legs_test_fit _ _ _) K (task_open_chain _ _ _ _ _ Home T)).
  Qed.

  Lemma tree_on_legs_sound share first last nodes tree b c :
    tree_on_legs share first last nodes tree = Ok b -> has_circuit (leg I first last) nodes true c -> b <= c.
  Proof.
    unfold tree_on_legs. intros K. destruct share; passed K; refine (circuit_tree_bound_sound _ _ _ _ _ _ _ K).
    - eauto using arcs_test_fit, task_graph_sound.
    - apply legs_test_fit.
  Qed.

  Theorem task_tree_bound_sound e share tree b : task_tree_bound e share tree = Ok b -> bounds_walks I e b.
  Proof.
    intros K w T. destruct e; apply (tree_on_legs_sound _ _ _ _ _ _ _ K); [now apply task_circuit|].
    apply task_order in T as (u&vs&P&C).
    now apply (cycle_circuit _ _ _ home (u :: vs) _ (nodes_distinct _ (jobs_distinct I)) (perm_skip _ P)).
  Qed.
End OnTasks.
