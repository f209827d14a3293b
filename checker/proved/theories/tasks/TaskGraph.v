(** What the legs between tasks cost at least, from one labelling for each task, or from two for the legs at home. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Tasks Roads Labels Ports.
Local Open Scope Z_scope.

(** The searches, which are not trusted. Each starts from a list of vertices with their labels. They are given the roads
    once, so that they can prepare. *)
Record hints := {
  (** A scale that makes integers of all costs, and of the links' halves. Any other is sound, but not exact. *)
  grid : Z;
  (** The detours, if they are worth their test for searches from these nodes. *)
  find_detours : adjacency -> list index -> detours;
  search_from : roads -> list (vertex * Z) -> labels;
  search_to : roads -> list (vertex * Z) -> labels;
  (** Given [H] and a limit, the labels g of those vertices v that have g + H(v) below the limit. *)
  search_near : roads -> labels -> list (vertex * Z) -> Z -> list (vertex * Z)
}.

Definition starting (vs : list vertex) (g : Z) := map (fun v => (v, g)) vs.
Definition starts_at (L : labels) (vs : list vertex) (g : Z) := forallb (fun v => at_most (get None L v) g) vs.

(** The least label at the vertices [vs] of a port, and half of its task. *)
Definition cost_at (s : positive) (L : labels) (vs : list vertex) (t : Z) : option Q :=
  match least L vs with Some g => Some (g + t # s) | None => None end.

Lemma cost_at_le s L vs t v g c : In v vs -> at_most (get None L v) g = true -> (g + t # s <= c)%Q ->
  exists k, cost_at s L vs t = Some k /\ (k <= c)%Q.
Proof.
  intros V K C. apply (least_le _ _ _ _ V), at_most_spec in K as (g'&E&K). unfold cost_at. rewrite E.
  eexists. split; [easy|]. apply (Qle_trans _ (g + t # s)); [apply over_le; lia|easy].
Qed.

Section Rows.
  Variables (vs : list vertex) (W : roads) (s : positive) (search : list (vertex * Z) -> labels).

  Definition labels_from (p : port) : result labels :=
    let L := search (starting (exits p) (half p)) in
    need starts_at L (exits p) (half p) && bounds_way_to vs W L else Witness;
    Ok L.

  Definition row (L : labels) (a : index) (ports : list (index * port)) : list (index * Q) :=
    fold_left (fun out '(b, p) =>
      match cost_at s L (entries p) (half p) with Some k => if equal a b then out else (b, k) :: out | None => out end)
      ports [].

  Lemma in_row L a b p k ports : In (b, p) ports -> a <> b -> cost_at s L (entries p) (half p) = Some k ->
    In (b, k) (row L a ports).
  Proof.
    intros B N E. unfold row. induction ports as [|[b' p'] l IH] using rev_ind; [easy|].
    rewrite fold_left_app. cbn [fold_left]. apply in_app_iff in B as [B|[[= -> ->]|[]]].
    - destruct (cost_at s L (entries p') _); [destruct (equal a b')|]; auto with datatypes.
    - rewrite E. destruct (equal_spec a b); [easy|now left].
  Qed.

  Fixpoint add_rows (ports todo : list (index * port)) (T : adjacency) : result adjacency :=
    match todo with
    | [] => Ok T
    | (a, p) :: todo => do L <- labels_from p; add_rows ports todo (update [] (fun _ => row L a ports) a T)
    end.

  Lemma add_rows_spec ports (at_node : index -> port) a T' todo : forall T,
    let has_row T := exists L, labels_from (at_node a) = Ok L /\ leaving T a = row L a ports in
    add_rows ports (map (fun b => (b, at_node b)) todo) T = Ok T' -> In a todo \/ has_row T -> has_row T'.
  Proof.
    induction todo as [|b todo IH]; cbn [map add_rows In]; intros T K H; [injection K as <-; tauto|].
    passed K. apply (IH _ K). unfold leaving in *. rewrite get_update. destruct (same b a) as [->|]; [eauto|tauto].
  Qed.
End Rows.

Section TaskGraph.
  Variables (I : instance) (G : adjacency) (first last : option vertex) (nodes : list index) (h : hints).

  (** An arc for each two different nodes that a leg joins. *)
  Definition task_graph : result adjacency :=
    need 0 <? grid h else Witness;
    let s := Z.to_pos (grid h) in
    let W := roads_of I G s (find_detours h G nodes) in
    let links := table_of (all_links I) in
    let ports := map (fun b => (b, port_of I first last links s b)) nodes in
    add_rows (all_vertices I) W s (search_from h W) ports ports Leaf.

  (** What the legs from home and to home cost. They hold for every node, listed or not. *)
  Definition home_legs (_ : list index) (h : hints) : result ((index -> option Q) * (index -> option Q)) :=
    need 0 <? grid h else Witness;
    let s := Z.to_pos (grid h) in
    let W := roads_of I G s None in
    let links := table_of (all_links I) in
    let here := port_of I first last links s home in
    do L <- labels_from (all_vertices I) W (search_from h W) here;
    let H := search_to h W (starting (entries here) 0) in
    need starts_at H (entries here) 0 && bounds_way_on (all_vertices I) W H else Witness;
    Ok (fun a => let p := port_of I first last links s a in cost_at s L (entries p) (half p),
        fun a => let p := port_of I first last links s a in cost_at s H (exits p) (half p)).

  Hypotheses (R : represents G I) (N : nonnegative I).

  Lemma labels_from_bound s hint search a b c L :
    let at_node := port_of I first last (table_of (all_links I)) s in
    labels_from (all_vertices I) (roads_of I G s hint) search (at_node a) = Ok L -> leg I first last a b c ->
    exists k, cost_at s L (entries (at_node b)) (half (at_node b)) = Some k /\ (k <= c)%Q.
  Proof.
    intros at_node K (x&e&k&X&E&P&C)%(leg_reach I first last s G hint); [|easy..].
    unfold labels_from in K. passed K as Hints. injection K as <-. apply andb_true_iff in Hints as [S B].
    apply (proj1 (forallb_forall _ _) S) in X. exact (cost_at_le _ _ _ _ _ _ _ E (way_to_bound _ _ _ _ _ _ B P _ X) C).
  Qed.

  Theorem task_graph_sound T : task_graph = Ok T -> lies_below T (leg I first last) nodes.
  Proof.
    intros K a b c A B D C. unfold task_graph in K. passed K.
    destruct (add_rows_spec _ _ _ _ _ _ a _ _ _ K (or_introl A)) as (L&F&->).
    destruct (labels_from_bound _ _ _ _ _ _ _ F C) as (k&E&?). exists k. split; [|easy].
    eapply in_row; [apply in_map_iff; now exists b|easy..].
  Qed.

  Theorem home_legs_sound out back : home_legs nodes h = Ok (out, back) -> forall a c,
    (leg I first last home a c -> exists k, out a = Some k /\ (k <= c)%Q) /\
    (leg I first last a home c -> exists k, back a = Some k /\ (k <= c)%Q).
  Proof.
    intros K a c. unfold home_legs in K. passed K as ? ? Out Back. injection K as <- <-.
    split; [exact (labels_from_bound _ _ _ _ _ _ _ Out)|].
    intros (x&e&k&X&E&P&C)%(leg_reach I first last (Z.to_pos (grid h)) G None); [|easy..].
    apply andb_true_iff in Back as [S B]. apply (proj1 (forallb_forall _ _) S) in E.
    apply (cost_at_le _ _ _ _ _ _ _ X (way_on_bound _ _ _ _ _ _ B P _ E)).
    eapply Qle_trans; [apply over_le|exact C]. cbn [port_of half]. lia.
  Qed.
End TaskGraph.
