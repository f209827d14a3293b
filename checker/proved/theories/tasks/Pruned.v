(** Tests a dual on the legs between tasks, without a table of what they cost.

    A leg from a to b can be overpriced only if it costs less than leave(a) + enter(b). One labelling H, which is tested
    once, bounds for each vertex the cost of going on to the middle of any node b, less enter(b). So a leg from a that
    has reached v for g is safe if g + H(v) >= leave(a). A few labels for a have to cover all other ways: the exits of
    a, and each road from a labelled vertex. Only the nodes that are entered at such a vertex get their exact price. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Dual Tasks Roads Labels Ports Allowance TaskGraph.
Local Open Scope Z_scope.

(** For each key, the values that are paired with it. *)
Definition grouped {A} (l : list (index * A)) : table (list A) :=
  fold_left (fun t '(v, x) => update [] (cons x) v t) l Leaf.

Lemma in_grouped {A} (l : list (index * A)) v x : In (v, x) l -> In x (get [] (grouped l) v).
Proof.
  unfold grouped. induction l as [|[u y] l IH] using rev_ind; [easy|]. rewrite fold_left_app. cbn [fold_left].
  rewrite get_update. intros [H%IH|[[= -> ->]|[]]]%in_app_iff; destruct (same _ v); auto with datatypes; easy.
Qed.

Section OneNode.
  (** [entered] has, for each vertex, the nodes that are entered there, each with half of its cost. *)
  Variables (W : roads) (H : labels) (entered : table (list (index * Z))).
  (** The node, its term of the allowance, and its prices. *)
  Variables (a : index) (limit : Z) (prices : index -> Z).

  Definition covered (L : labels) v g : bool :=
    match get None H v with Some h => (limit <=? g + h) || at_most (get None L v) g | None => true end.

  Definition label_ok (L : labels) '(u, g) : bool :=
    forallb (fun '(v, c) => covered L v (g + c)) (get [] W u) &&
    forallb (fun '(b, t) => (prices b <=? g + t) || equal a b) (get [] entered u).

  (** Whether these labels show that no leg from [a] is overpriced. *)
  Definition near_ok (p : port) (near : list (vertex * Z)) : bool :=
    let L := of_pairs (fun g => g) near in
    forallb (fun x => covered L x (half p)) (exits p) && forallb (label_ok L) near.

  Theorem near_ok_bound I p near x e k b t h :
    bounds_way_on (all_vertices I) W H = true -> near_ok p near = true ->
    In x (exits p) -> reach I W x e k -> In (b, t) (get [] entered e) -> a <> b ->
    at_most (get None H e) h = true -> prices b <= limit + t - h -> prices b <= half p + k + t.
  Proof.
    intros B [S K]%andb_true_iff X P E N He Allowed. rewrite forallb_forall in S, K.
    apply S in X. clear S. set (L := of_pairs _ near) in *. revert X. generalize (half p).
    assert (cases : forall u k g, reach I W u e k -> covered L u g = true ->
      prices b <= g + k + t \/ exists g', g' <= g /\ label_ok L (u, g') = true).
    { intros u k' g P' C. pose proof (way_on_bound _ _ _ _ _ _ B P' _ He) as (h'&Hu&?)%at_most_spec.
      unfold covered in C. rewrite Hu in C. apply orb_true_iff in C as [C%Z.leb_le|C]; [left; lia|right].
      apply at_most_spec in C as (g'&(?&C&<-)%get_of_pairs&?). eauto. }
    induction P as [u k ?|u v e c k U A P IH]; intros g C.
    - apply (cases u k) in C as [|(g'&?&[_ T]%andb_true_iff)]; [easy| |now left].
      apply (proj1 (forallb_forall _ _) T) in E. destruct (equal_spec a b); [easy|].
      rewrite orb_false_r, Z.leb_le in E. lia.
    - apply (cases u k) in C as [|(g'&?&[T _]%andb_true_iff)]; [easy| |now apply (reach_on I W u v e c)].
      apply (proj1 (forallb_forall _ _) T), (IH E He cases) in A. lia.
  Qed.
End OneNode.

(** All numbers are over the product of the two scales, the grid of the costs and that of the dual. *)
Definition legs_fit I G first last nodes (h : hints) (d : dual) : result unit :=
  need 0 <? grid h else Witness;
  let s := (Z.to_pos (grid h) * denominator d)%positive in
  let W := roads_of I G s (find_detours h G nodes) in
  let links := table_of (all_links I) in
  let at_node := port_of I first last links s in
  let terms := allowance_of nodes d in
  let doors := flat_map (fun b => let p := at_node b in map (fun e => (e, (b, half p))) (entries p)) nodes in
  let starts := map (fun '(e, (b, t)) => (e, t - grid h * snd terms b)) doors in
  let H := search_to h W starts in
  need forallb (fun '(e, g) => at_most (get None H e) g) starts && bounds_way_on (all_vertices I) W H else Witness;
  let entered := grouped doors in
  let search := search_near h W H in
  let N := set_of nodes in
  need all_rows d nodes (fun a prices =>
         negb (mem N a) ||
         let p := at_node a in
         let limit := grid h * fst terms a in
         near_ok W H entered a limit (fun b => grid h * prices b) p (search (starting (exits p) (half p)) limit))
  else Dual_feasible;
  Ok tt.

Theorem legs_fit_sound I G first last nodes h d r : represents G I -> nonnegative I ->
  legs_fit I G first last nodes h d = Ok r -> fits (leg I first last) nodes d.
Proof.
  intros R N K a b c A B D C. unfold legs_fit in K. passed K as Positive Hints Rows. apply Z.ltb_lt in Positive.
  set (s := (_ * _)%positive) in *. set (at_node := port_of _ _ _ _ s) in *. set (doors := flat_map _ nodes) in *.
  apply (leg_reach I first last s G (find_detours h G nodes)) in C as (x&e&k&X&E&P&C); [|easy..].
  fold at_node in X, E, C. apply andb_true_iff in Hints as [Starts Onward].
  destruct (all_rows_spec _ _ _ a Rows A) as (prices&Near&Exact). rewrite (proj2 (mem_set_of _ _) A) in Near.
  assert (Door : In (e, (b, half (at_node b))) doors).
  { apply in_flat_map. exists b. split; [easy|]. apply in_map_iff. now exists e. }
  rewrite forallb_forall in Starts. specialize (Starts _ (in_map _ _ _ Door)). cbv beta iota in Starts.
  pose proof (near_ok_bound _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ Onward Near X P (in_grouped _ _ _ Door) D Starts) as L.
  cbv beta in L. rewrite (Exact b D) in L.
  pose proof (price_allowed nodes d a b A B D) as Allowed. apply (Z.mul_le_mono_pos_l _ _ _ Positive) in Allowed.
  eapply Qle_trans; [|exact C]. eapply Qle_trans; [|apply over_le, L; lia].
  unfold Qle, s. cbn [Qnum Qden]. rewrite Pos2Z.inj_mul, Z2Pos.id by easy. lia.
Qed.
