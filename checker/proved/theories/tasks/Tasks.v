(** From walks to chains of tasks. A leg leads from the middle of one task to the middle of another, along any path. So
    no distance is defined here: a test of a dual has to show that no leg is cheaper than its price. *)
From Routecert Require Import Spec Result Sums Table Graph Chain.

(** The nodes are the jobs, and [home]: the depot of a fleet, or the two ends of an open walk. *)
Notation home := Zero (only parsing).
Definition node_of (j : job) : index := match j with Visit v => Odd v | Cross i => Even i end.

Lemma node_of_inj j k : node_of j = node_of k -> j = k.
Proof. destruct j, k; cbn; congruence. Qed.

Lemma nodes_distinct js : NoDup js -> NoDup (home :: map node_of js).
Proof.
  intros N. constructor; [now intros ([]&?&_)%in_map_iff|]. now apply FinFun.Injective_map_NoDup; [exact node_of_inj|].
Qed.

Definition same_job (j k : job) : {j = k} + {j <> k}.
Proof. decide equality; apply same. Defined.

Section Legs.
  Variable I : instance.
  (** Where a walk may leave home, and where it may come back. *)
  Variables first last : option vertex.

  (** One can do the node [a] by entering at [e] and leaving at [x], at the cost [t]. *)
  Definition passage (a : index) (e x : vertex) (t : Q) : Prop :=
    is_vertex I e /\ is_vertex I x /\
    match a with
    | Zero => allows last e /\ allows first x /\ t = 0
    | Odd v => e = v /\ x = v /\ t = 0
    | Even i => exists l, entry (all_links I) i = Some l /\ leads l e x /\ t = link_cost l
    end.

  Definition leg : legs := fun a b c => exists e x t p e' x' t',
    passage a e x t /\ path I x p e' /\ passage b e' x' t' /\ c == t * (1 # 2) + sum step_cost p + t' * (1 # 2).

  (** From [u], one can do these nodes in turn and go on to [z], at the cost [c]. *)
  Fixpoint itinerary (u : vertex) (nodes : list index) (z : vertex) (c : Q) : Prop :=
    match nodes with
    | [] => exists p, path I u p z /\ c == sum step_cost p
    | a :: rest => exists p e x t k,
        path I u p e /\ passage a e x t /\ itinerary x rest z k /\ c == sum step_cost p + t + k
    end.

  Lemma itinerary_after q u v nodes z c c' : path I u q v -> itinerary v nodes z c -> c' == sum step_cost q + c ->
    itinerary u nodes z c'.
  Proof.
    intros Q H E. destruct nodes; cbn [itinerary] in *.
    - destruct H as (p&P&C). exists (q ++ p). rewrite path_app, sum_app. split; [eauto|lra].
    - destruct H as (p&e&x&t&k&P&?&?&C). exists (q ++ p), e, x, t, k. rewrite path_app, sum_app.
      repeat (split; [solve [eauto]|]). lra.
  Qed.

  (** A walk does its jobs in some order. *)
  Theorem first_visits z p : forall u todo, is_vertex I u -> path I u p z -> NoDup todo ->
    (forall j, In j todo -> does (Build_walk u p []) j) ->
    exists order, Permutation order todo /\ itinerary u (map node_of order) z (sum step_cost p).
  Proof.
    assert (take : forall (j : job) (todo : list job), NoDup todo ->
      exists rest, NoDup rest /\ incl rest todo /\ ~ In j rest /\
      (rest = todo \/ In j todo /\ Permutation (j :: rest) todo)).
    { intros j todo N. destruct (in_dec same_job j todo) as [H|H]; [|exists todo; auto with datatypes].
      destruct (in_split _ _ H) as (l&r&->). apply NoDup_remove in N as [N O]. exists (l ++ r).
      auto 8 using Permutation_middle with datatypes. }
    assert (visit : forall p u (todo : list job), is_vertex I u -> NoDup todo ->
      (forall rest, NoDup rest -> incl rest todo -> ~ In (Visit u) rest ->
        exists order, Permutation order rest /\ itinerary u (map node_of order) z (sum step_cost p)) ->
      exists order, Permutation order todo /\ itinerary u (map node_of order) z (sum step_cost p)).
    { intros q u todo U N K. destruct (take (Visit u) todo N) as (rest&N'&S&O&[->|[_ M]]); [auto|].
      destruct (K rest N' S O) as (order&M'&T). exists (Visit u :: order). split; [now rewrite M'|].
      exists [], u, u, 0, (sum step_cost q). cbn [path sum]. repeat split; try easy. lra. }
    induction p as [|s p IH]; intros u todo U P N D; apply visit; try easy; clear N; intros rest N S O.
    - exists []. split; [|now exists []]. destruct rest as [|j rest]; [easy|]. exfalso.
      specialize (D j (S j (or_introl eq_refl))). destruct j; [|easy]. destruct D as [<-|[]]. apply O. now left.
    - destruct P as [E P]. pose proof (proj1 (proj2 E)) as V.
      assert (later : forall j, In j rest ->
        does (Build_walk (target s) p []) j \/ exists i, via s = Some i /\ j = Cross i).
      { intros j J. specialize (D j (S j J)). destruct j; cbn in *; intuition (subst; eauto); easy. }
      assert (pass : (forall i, via s = Some i -> ~ In (Cross i) rest) ->
        exists order, Permutation order rest /\ itinerary u (map node_of order) z (sum step_cost (s :: p))).
      { intros X. destruct (IH (target s) rest V P N) as (order&M&T).
        - intros j J. destruct (later j J) as [|(i&L&->)]; [easy|]. now apply X in L.
        - exists order. split; [easy|]. apply (itinerary_after [s] u (target s) _ _ (sum step_cost p));
            [easy|exact T|cbn [sum]; lra]. }
      destruct (via s) as [i|] eqn:L; [|now apply pass].
      destruct (take (Cross i) rest N) as (others&N'&S'&O'&[->|[_ M]]); [apply pass; congruence|].
      destruct (IH (target s) others V P N') as (order&M'&T).
      { intros j J. destruct (later j (S' j J)) as [|(?&[= <-]&->)]; easy. }
      exists (Cross i :: order). split; [now rewrite M'|].
      destruct E as (_&_&E). rewrite L in E. destruct E as (l&?&?&?&_).
      exists [], u, (target s), (step_cost s), (sum step_cost p). cbn [path sum].
      split; [reflexivity|]. split; [split; [exact U|split; [exact V|now exists l]]|]. split; [exact T|lra].
  Qed.

  Corollary walk_itinerary w todo : is_walk I w -> NoDup todo -> (forall j, In j todo -> does w j) ->
    exists order, Permutation order todo /\ itinerary (start w) (map node_of order) (finish w) (walk_cost w).
  Proof. intros [U P] N D. now apply first_visits. Qed.

  Lemma itinerary_chain b e' x' t' q z : passage b e' x' t' -> path I z q e' ->
    forall nodes a e x t c, passage a e x t -> itinerary x nodes z c ->
    chain leg a (nodes ++ [b]) (t * (1 # 2) + c + sum step_cost q + t' * (1 # 2)).
  Proof.
    intros B Q nodes. induction nodes as [|m nodes IH]; cbn [itinerary app chain]; intros a e x t c A H.
    - destruct H as (p&P&C). exists (t * (1 # 2) + sum step_cost (p ++ q) + t' * (1 # 2)).
      split; [|rewrite sum_app; lra]. exists e, x, t, (p ++ q), e', x', t'. rewrite path_app. eauto 8 using Qeq_refl.
    - destruct H as (p&e2&x2&t2&k&P&M&H&C). exists (t * (1 # 2) + sum step_cost p + t2 * (1 # 2)).
      split; [now exists e, x, t, p, e2, x2, t2|]. apply (chain_le _ _ _ _ _ (IH _ _ _ _ _ M H)). lra.
  Qed.

  (** A route or an open walk gives a chain from home through its jobs, each once, and back. *)
  Theorem chain_from_home w todo : is_walk I w -> allows first (start w) -> allows last (finish w) ->
    NoDup todo -> (forall j, In j todo -> does w j) ->
    exists order, Permutation order todo /\ chain leg home (map node_of order ++ [home]) (walk_cost w).
  Proof.
    intros W F L N D. destruct (walk_itinerary w todo W N D) as (order&M&T). exists order. split; [easy|].
    assert (H : passage home (finish w) (start w) 0).
    { split; [|now split; [apply W|]]. apply in_all_vertices, (walk_vertices I w W).
      rewrite finish_final. apply final_in. }
    apply (chain_le _ _ _ _ _ (itinerary_chain _ _ _ _ [] _ H eq_refl _ _ _ _ _ _ H T)). cbn [sum]. lra.
  Qed.

  (** A closed walk gives a cycle through its jobs, each once. *)
  Theorem closed_chain w todo : is_walk I w -> is_closed w -> todo <> [] ->
    NoDup todo -> (forall j, In j todo -> does w j) ->
    exists j order, Permutation (j :: order) todo /\
      chain leg (node_of j) (map node_of order ++ [node_of j]) (walk_cost w).
  Proof.
    intros W C E N D. destruct (walk_itinerary w todo W N D) as ([|j order]&M&T); [now apply Permutation_nil in M|].
    exists j, order. split; [easy|]. rewrite C in T. destruct T as (p&e&x&t&k&P&A&T&K).
    apply (chain_le _ _ _ _ _ (itinerary_chain _ _ _ _ _ _ A P _ _ _ _ _ _ A T)). lra.
  Qed.
End Legs.

(** * The wanted jobs, as a list: the vertices in increasing order, and then the links *)
Definition wanted_vertices I : list vertex :=
  match kind I with
  | Atsp _ _ | CycleCover _ => all_vertices I
  | SteinerCycle terminals _ => filter (mem (set_of terminals)) (all_vertices I)
  | Cvrp _ f | Carp f =>
      let listed := set_of (must_serve f) in
      let q := table_of (demands f) in
      filter (fun v => negb (Qle_bool (match get None q v with Some x => x | None => 0 end) 0) || mem listed v)
             (all_vertices I)
  | RuralPostman _ | PrizeCollecting _ => []
  end.

Definition wanted_links I : list index :=
  let links := table_of (all_links I) in
  filter (fun i => match get None links i with Some l => is_asked I l | None => false end)
         (below (length (all_links I))).

Definition jobs I : list job := map Visit (wanted_vertices I) ++ map Cross (wanted_links I).

Theorem in_jobs I j : In j (jobs I) <-> wanted I j.
Proof.
  unfold jobs. rewrite in_app_iff, !in_map_iff. destruct j as [v|i].
  - transitivity (In v (wanted_vertices I)).
    { split; [now intros [(?&[= ->]&?)|(?&?&_)]|eauto]. }
    unfold wanted_vertices, wanted, demand.
    destruct (kind I); rewrite ?filter_In, ?in_all_vertices, ?orb_true_iff, ?mem_set_of, ?get_table_of;
      try easy; try tauto; rewrite negb_true_iff, <- not_true_iff_false, Qle_bool_iff; intuition lra.
  - transitivity (In i (wanted_links I)).
    { split; [now intros [(?&?&_)|(?&[= ->]&?)]|eauto]. }
    unfold wanted_links, wanted. rewrite filter_In, in_below, get_table_of, <- nth_error_Some. unfold entry.
    destruct (nth_error _ _); split; try easy; [intros []; eauto|now intros (?&[= <-]&?)|now intros (?&?&_)].
Qed.

Theorem jobs_distinct I : NoDup (jobs I).
Proof.
  assert (V : NoDup (wanted_vertices I)).
  { unfold wanted_vertices. destruct (kind I); auto using NoDup_filter, all_vertices_distinct, NoDup_nil. }
  unfold jobs. induction V as [|v l O _ IH]; cbn [map app].
  - apply FinFun.Injective_map_NoDup; [now intros ? ? [=]|]. apply NoDup_filter, (NoDup_map_inv number).
    rewrite numbers_below. apply seq_NoDup.
  - constructor; [|easy]. rewrite in_app_iff, !in_map_iff. now intros [(?&[= ->]&?)|(?&?&_)].
Qed.
