(** Duals, in integers over one denominator: what they charge a closed chain, and how to price all arcs. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Blocks.
Local Open Scope Z_scope.

Record cut := { members : list index; weight : Z }.

(** [tolls] are charges of either sign, which the form of the bound adds: the branches of a tree, or a fleet's price for
    a route. [order] lists the nodes. It, and the order of [cuts], matter only for speed. *)
Record dual := { scale : Z; potentials : table Z; cuts : list cut; tolls : list block; order : list index }.

(** A witness holds no [positive], since the extracted program could be handed a 0 for one. *)
Definition denominator d : positive := Z.to_pos (scale d).

Definition inside k := set_of (members k).
Definition crosses U u v := Z.b2z (xorb (mem U u) (mem U v)).
Definition cut_charge cs u v := total (fun k => weight k * crosses (inside k) u v) cs.
Definition counts b u v := Z.b2z (mem (tails b) u && mem (heads b) v).

(** The definition of a price. It is never run. *)
Definition price d u v :=
  get 0 (potentials d) v - get 0 (potentials d) u + cut_charge (cuts d) u v + charge (tolls d) u v.

(** The dual is feasible on the legs between these nodes. *)
Definition fits (leg : legs) nodes d := undercuts (price d) (denominator d) leg nodes.

(** * Weak duality *)
(** This needs no sign and no rule on the sets, so that every form of bound can start from it. *)
Theorem along_price d u vs : along (price d) u vs =
  get 0 (potentials d) (final u vs) - get 0 (potentials d) u +
  total (fun k => weight k * along (crosses (inside k)) u vs) (cuts d) +
  total (fun b => amount b * along (counts b) u vs) (tolls d).
Proof.
  rewrite <- (along_potential (get 0 (potentials d))), <- (along_total weight (fun k => crosses (inside k))).
  rewrite <- (along_total amount counts), <- !along_plus.
  revert u. induction vs as [|v vs IH]; intros u; cbn [along]; [easy|]. rewrite IH. unfold price. do 2 f_equal.
  apply total_eq. intros b _. unfold to_head, counts.
  destruct (mem (tails b) u), (mem (heads b) v); cbn [andb Z.b2z]; lia.
Qed.

Definition toll_total ts u vs := total (fun b => amount b * along (counts b) u vs) ts.

(** A closed chain costs at least what it pays for crossing the sets, and its tolls. *)
Theorem closed_chain_pays (due : cut -> Z) leg nodes d u vs c :
  fits leg nodes d -> incl (u :: vs) nodes -> moves u vs -> final u vs = u -> chain leg u vs c ->
  (forall k, In k (cuts d) -> due k <= weight k * along (crosses (inside k)) u vs) ->
  (total due (cuts d) + toll_total (tolls d) u vs # denominator d <= c)%Q.
Proof.
  intros F N M C H D%total_le. eapply Qle_trans; [apply over_le|exact (chain_bound _ _ _ _ F _ _ _ N M H)].
  rewrite along_price, C. unfold toll_total. lia.
Qed.

(** * Crossings *)
Lemma crossings_nonnegative U vs : forall u, 0 <= along (crosses U) u vs.
Proof.
  induction vs as [|v vs IH]; intros u; cbn [along]; [easy|]. specialize (IH v). unfold crosses at 1.
  destruct (xorb _ _); cbn [Z.b2z]; lia.
Qed.

Lemma crosses_via U vs : forall u x, In x (u :: vs) ->
  crosses U u x + crosses U x (final u vs) <= along (crosses U) u vs.
Proof.
  induction vs as [|v vs IH]; intros u x H; cbn [along final].
  - destruct H as [->|[]]. unfold crosses. now destruct (mem U x).
  - destruct H as [->|H]; [specialize (IH v v (or_introl eq_refl))|specialize (IH v x H)];
      revert IH; generalize (along (crosses U) v vs); unfold crosses;
      destruct (mem U x), (mem U v), (mem U (final v vs)); try destruct (mem U u); cbn [xorb Z.b2z]; lia.
Qed.

(** A closed chain with a node in [U] and one outside crosses [U] at least twice. *)
Theorem crossed_twice U u vs x y : final u vs = u -> In x (u :: vs) -> In y (u :: vs) ->
  mem U x <> mem U y -> 2 <= along (crosses U) u vs.
Proof.
  intros C X%(crosses_via U) Y%(crosses_via U). revert X Y. generalize (along (crosses U) u vs).
  unfold crosses. rewrite C. now destruct (mem U u), (mem U x), (mem U y).
Qed.

(** A chain crosses a single node twice for each arrival there, but for its ends. *)
Theorem crossings_of_one x vs : forall u, moves u vs -> along (crosses (set_of [x])) u vs =
  2 * Z.of_nat (count_occ same vs x) + Z.b2z (equal u x) - Z.b2z (equal (final u vs) x).
Proof.
  induction vs as [|v vs IH]; cbn [moves along final count_occ]; [lia|]. intros u [N ->%IH].
  unfold crosses. rewrite !mem_single.
  unfold equal. destruct (same u x), (same v x); cbn [xorb Z.b2z]; congruence || lia.
Qed.

(** * Pricing *)
(** A set charges y at each end that it holds, less 2y if it holds both. A single node never holds both. *)
Definition around cs t := fold_left (fun t k => raise (inside k) (weight k) t) cs t.
Definition both k :=
  match members k with
  | [_] => []
  | _ => let U := inside k in [{| tails := U; heads := U; amount := -2 * weight k |}]
  end.

Lemma get_around cs v : forall t,
  get 0 (around cs t) v = get 0 t v + total (fun k => weight k * Z.b2z (mem (inside k) v)) cs.
Proof. unfold around. induction cs as [|k cs IH]; intros; cbn [fold_left total]; rewrite ?IH, ?get_raise; lia. Qed.

Lemma cut_charge_split cs u v : u <> v ->
  cut_charge cs u v = get 0 (around cs Leaf) u + get 0 (around cs Leaf) v + charge (flat_map both cs) u v.
Proof.
  intros N. rewrite !get_around. unfold cut_charge, charge, to_head, crosses. cbn [get].
  induction cs as [|k cs IH]; [easy|]. cbn [total flat_map]. rewrite IH. clear IH. unfold both at 2. unfold inside.
  pose proof (mem_set_of (members k) u) as [A _]. pose proof (mem_set_of (members k) v) as [B _].
  destruct (members k) as [|x [|]]; cbn [app total tails heads amount];
    destruct (mem (set_of _) u), (mem (set_of _) v); cbn [xorb Z.b2z]; try lia.
  destruct A as [|[]], B as [|[]]; congruence.
Qed.

(** Calls [test u p] for each node [u], where [p v] is the price of the arc from [u] to [v]. *)
Definition all_rows d nodes (test : index -> (index -> Z) -> bool) : bool :=
  let at_head := around (cuts d) (potentials d) in
  (0 <? scale d) && forallb (mem (set_of (order d))) nodes &&
  sweep (fun u t => let at_tail := get 0 at_head u - 2 * get 0 (potentials d) u in
                    test u (fun v => at_tail + get 0 t v))
        (tolls d ++ flat_map both (cuts d)) at_head (order d).

Theorem all_rows_spec d nodes test u : all_rows d nodes test = true -> In u nodes ->
  exists p, test u p = true /\ forall v, u <> v -> p v = price d u v.
Proof.
  intros [[_ O]%andb_true_iff S]%andb_true_iff U. rewrite forallb_forall in O. apply O, mem_set_of in U.
  destruct (sweep_spec _ _ _ _ _ S U) as (t&T&E). eexists. split; [exact T|].
  intros v N. unfold price. rewrite E, cut_charge_split, !get_around by exact N.
  unfold charge. rewrite total_app. cbn [get]. lia.
Qed.

(** Tests the dual on each arc of [G] between two different [nodes]. *)
Definition arcs_fit (G : adjacency) nodes d : result unit :=
  let N := set_of nodes in
  let s := denominator d in
  need all_rows d nodes (fun u p =>
         forallb (fun '(v, c) => Qle_bool (p v # s) c || negb (mem N v) || equal u v) (leaving G u))
  else Dual_feasible;
  Ok tt.

Theorem arcs_fit_sound G leg nodes d r : lies_below G leg nodes -> arcs_fit G nodes d = Ok r -> fits leg nodes d.
Proof.
  intros B K u v c U V N L. unfold arcs_fit in K. passed K as Rows. destruct (B u v c U V N L) as (k&A&C).
  destruct (all_rows_spec _ _ _ u Rows U) as (p&T&E). rewrite forallb_forall in T. apply T in A.
  apply mem_set_of in V. rewrite V, E in A by exact N. destruct (equal_spec u v); [easy|].
  rewrite !orb_false_r, Qle_bool_iff in A. lra.
Qed.
