(** The route dual. Each customer has a price and each set a weight, and the reduced cost of an arc is what is left of
    its cost after these, magnified and rounded down. A true route weighs at most W, so it is a loose route, and the
    table shows that its reduced costs add up to at least 0. So it pays the prices of its customers and crossings. *)
From Coq Require Import Qround.
From Routecert Require Import Spec Result Sums Table Graph Chain Blocks Dual Tasks Roads Labels.
From Routecert Require Import Routes Plans CapacityCuts LooseRoutes.

(** The prices, the weights of the sets and [route_fee] (see [refund]) are over [price_scale]. The last two fields are
    fractions: the certificate's [load_unit] and [scale]. *)
Record route_witness := {
  price_scale : Z;
  prices : table Z;
  route_cuts : list cut;
  route_fee : Z;
  weights : table Z;
  load_unit : Z * Z;
  magnifier : Z * Z
}.

Definition fraction (x : Z * Z) : Q := fst x # Z.to_pos (snd x).

Section RouteDual.
  Variables (m : depot_map) (w : route_witness).

  (** * The most that a true route can weigh *)
  Definition weight_of a : Z := get 0%Z (weights w) a.
  Definition excess (u : Q) a : Q := let x := inject_Z (weight_of a) - need_of m a / u in if Qle_bool x 0 then 0 else x.

  Definition most_weight : Z :=
    let u := fraction (load_unit w) in
    Z.min (total weight_of (customers m)) (Qfloor (capacity (the_fleet m) / u + add_up (excess u) (customers m))).

  Lemma excess_spec u a : 0 <= excess u a /\ inject_Z (weight_of a) <= / u * need_of m a + excess u a.
  Proof.
    unfold excess, Qdiv.
    destruct (Qle_bool _ 0) eqn:E; [|apply not_true_iff_false in E]; rewrite Qle_bool_iff in E; lra.
  Qed.

  Lemma light_enough l : 0 < fraction (load_unit w) -> (forall a, In a (customers m) -> 1 <= weight_of a)%Z ->
    NoDup l -> incl l (customers m) -> sum (need_of m) l <= capacity (the_fleet m) ->
    (total weight_of l <= most_weight)%Z.
  Proof.
    intros U%Qinv_lt_0_compat W N S L. unfold most_weight. set (u := fraction _) in *. apply Z.min_glb.
    - set (g a := Z.max 0 (weight_of a)). rewrite !(total_eq weight_of g).
      + rewrite Zle_Qle. unfold inject_Z. rewrite !total_over. apply sum_part; auto. intros a. unfold Qle, g. cbn. lia.
      + intros a ?%W. unfold g. lia.
      + intros a ?%S%W. unfold g. lia.
    - rewrite <- (Qfloor_Z (total weight_of l)). apply Qfloor_resp_le. unfold inject_Z. rewrite total_over, add_up_spec.
      rewrite (sum_le _ (fun a => / u * need_of m a + excess u a)) by (intros; apply excess_spec).
      rewrite sum_plus, sum_times. unfold Qdiv.
      assert (sum (excess u) l <= sum (excess u) (customers m)) by (apply sum_part; auto; apply excess_spec). nra.
  Qed.

  (** * Reduced costs *)
  Definition all_prices : table Z := update 0%Z (fun _ => - route_fee w)%Z home (prices w).

  (** What the dual asks of an arc, over [price_scale]. The program finds it by [reduced_costs]. *)
  Definition asked u v : Z := get 0%Z all_prices v + cut_charge (route_cuts w) u v.

  (** The format caps reduced costs, so that other checkers can keep them in machine integers. *)
  Definition reduced_cap : Z := 1099511627776.

  (** The reduced costs of the [arcs] out of one node, which are asked [p]. Of parallel arcs, the cheapest counts. *)
  Definition reduced_row (S : Q) s (p : index -> Z) (arcs : list (index * Q)) : table (option Z) :=
    fold_left (fun t '(v, c) =>
      let k := Qfloor (S * (c - (p v # s))) in
      update None (fun old => Some (Z.min k match old with Some x => x | None => reduced_cap end)) v t) arcs Leaf.

  Lemma reduced_row_spec S s p v c arcs : In (v, c) arcs ->
    exists k, get None (reduced_row S s p arcs) v = Some k /\ (k <= Qfloor (S * (c - (p v # s))))%Z.
  Proof.
    unfold reduced_row. induction arcs as [|[v' c'] arcs IH] using rev_ind; [easy|].
    rewrite fold_left_app, in_app_iff. cbn [fold_left In]. rewrite get_update. intros [(k&->&L)%IH|[[= -> ->]|[]]].
    - destruct (same v' v); eexists; (split; [reflexivity|lia]).
    - destruct (same v v); [|easy]. eexists. split; [reflexivity|lia].
  Qed.

  Definition blocks_from u bs t := fold_left (fun t b => if mem (tails b) u then put b t else t) bs t.

  Lemma get_blocks_from u v bs : forall t, (get 0 (blocks_from u bs t) v = get 0 t v + charge bs u v)%Z.
  Proof.
    unfold blocks_from, charge. induction bs as [|b bs IH]; intros t; cbn [fold_left total]; [lia|]. rewrite IH.
    unfold put, to_head. destruct (mem (tails b) u); rewrite ?get_raise; cbn [Z.b2z]; lia.
  Qed.

  Definition reduced_costs (T : adjacency) : table (table (option Z)) :=
    let at_tail := around (route_cuts w) Leaf in
    let at_head := around (route_cuts w) all_prices in
    let shared := flat_map both (route_cuts w) in
    tabulate Leaf (fun u =>
      let t := blocks_from u shared at_head in
      let own := get 0%Z at_tail u in
      reduced_row (fraction (magnifier w)) (Z.to_pos (price_scale w)) (fun v => own + get 0 t v)%Z (leaving T u))
      (home :: customers m).

  Definition cell (r : table (table (option Z))) u v := get None (get Leaf r u) v.

  Section Sound.
    Variables (T : adjacency) (leg : legs).
    Let nodes := home :: customers m.
    Let S := fraction (magnifier w).
    Let s := Z.to_pos (price_scale w).
    Let r := cell (reduced_costs T).
    Let reduced u v := match r u v with Some k => k | None => 0%Z end.
    Hypotheses (B : lies_below T leg nodes) (Positive : 0 < S).

    Lemma reduced_leg u v c : In u nodes -> In v nodes -> u <> v -> leg u v c ->
      r u v = Some (reduced u v) /\ inject_Z (reduced u v) <= S * (c - (asked u v # s)).
    Proof.
      intros U V N (k&A&L)%B; try easy. unfold reduced, r, cell, reduced_costs. rewrite get_tabulate_in by exact U.
      eapply reduced_row_spec in A as (x&->&X). split; [easy|]. rewrite Zle_Qle, Qfloor_le in X. fold S s in X.
      replace (_ + get _ _ v)%Z with (asked u v) in X; [nra|].
      unfold asked. rewrite get_blocks_from, cut_charge_split, !get_around by exact N. cbn [get]. lia.
    Qed.

    Lemma reduced_chain vs : forall u c, incl (u :: vs) nodes -> moves u vs -> chain leg u vs c ->
      on_arcs r reduced u vs /\ inject_Z (along reduced u vs) <= S * (c - (along asked u vs # s)).
    Proof.
      induction vs as [|v vs IH]; cbn [chain along moves on_arcs]; intros u c [U N]%incl_cons_inv M H.
      - split; [easy|]. rewrite (Qreduce_zero s). unfold inject_Z. nra.
      - destruct H as (k&K&H), M as [D M]. apply IH in H as [O H]; [|easy..].
        apply reduced_leg in K as [E K]; auto with datatypes. split; [easy|].
        rewrite inject_Z_plus, <- Qinv_plus_distr. lra.
    Qed.

    Lemma route_pays routes R : well_formed m -> routing leg m routes -> In R routes -> 0 < fraction (load_unit w) ->
      (forall a, In a (customers m) -> 1 <= weight_of a)%Z ->
      loose_routes_ok (customers m) weight_of most_weight r = true ->
      along asked home (round R) # s <= travel R.
    Proof.
      intros M P H U W K. destruct (each_fits _ _ _ P R H) as (E&L&C).
      pose proof (stops_distinct M P R H) as [_ N]%NoDup_cons_iff. pose proof (stops_customers P R H) as I.
      apply reduced_chain in C as [O C]; [|now apply (round_nodes P)|now apply (round_moves M P)].
      assert (0 <= along reduced home (round R))%Z as Z by (eapply loose_routes_sound; eauto using light_enough).
      rewrite Zle_Qle in Z. unfold inject_Z in *. nra.
    Qed.
  End Sound.

  Lemma along_asked R :
    (along asked home (round R) = total (get 0 all_prices) (stops R) + cuts_paid (route_cuts w) R - route_fee w)%Z.
  Proof.
    unfold asked, cut_charge, cuts_paid. rewrite along_plus, (along_total weight (fun k => crosses (inside k))).
    assert (A : forall g vs u, along (fun _ v => g v) u vs = total g vs).
    { intros g vs. induction vs; intros; cbn; congruence. }
    rewrite A. unfold round at 1. rewrite total_app. cbn [total]. unfold all_prices at 2. rewrite get_update.
    destruct (same home home); [lia|easy].
  Qed.

  (** * The bound *)
  Definition routes_needed all k : Z := Z.max 1 (Qceiling (demand_in m all k / capacity (the_fleet m))).

  Definition route_bound (T : adjacency) : result Q :=
    let s := Z.to_pos (price_scale w) in
    let all := set_of (customers m) in
    need (0 <? price_scale w)%Z else Witness;
    do back <- refund (the_fleet m) (route_fee w # s);
    need forallb (fun k => negb (mem (inside k) home)) (route_cuts w) else Set_customers;
    do v <- cuts_value m all false (route_cuts w) (map (routes_needed all) (route_cuts w));
    need (0 <? snd (load_unit w))%Z && (0 <? snd (magnifier w))%Z else Witness;
    need (0 <? fst (load_unit w))%Z && (0 <? fst (magnifier w))%Z else Route_scale;
    need forallb (fun a => 1 <=? weight_of a)%Z (customers m) else Route_weight;
    need loose_routes_ok (customers m) weight_of most_weight (cell (reduced_costs T)) else Loose_route;
    Ok ((total (get 0%Z all_prices) (customers m) + v # s) - back).

  Theorem route_bound_sound T leg b : well_formed m -> lies_below T leg (home :: customers m) ->
    route_bound T = Ok b -> bounds_routings leg m b.
  Proof.
    intros M B K routes P. unfold route_bound in K. passed K as ? ? Refund ? ? Cuts ? Scale Signs ?. injection K as <-.
    set (s := Z.to_pos _) in *.
    assert (F : forall x, (0 <? fst x)%Z = true -> 0 < fraction x) by (intros; unfold Qlt; cbn; lia).
    apply andb_true_iff in Scale as [U%F S%F]. rewrite forallb_forall in Signs. apply (cuts_value_sound M P) in Cuts.
    apply (refund_sound _ _ (fun R => total (get 0%Z all_prices) (stops R) + cuts_paid (route_cuts w) R)%Z s P)
      in Refund.
    - rewrite <- Refund. apply Qplus_le_l, over_le.
      rewrite total_plus, <- (total_permutation _ _ _ (parts_customers _ _ _ P)).
      apply Z.add_le_mono; [|exact Cuts]. clear. induction routes; cbn [flat_map total]; rewrite ?total_app; lia.
    - intros R H. rewrite <- (route_pays T leg B S routes R); try easy; [|now intros x ?%Signs%Z.leb_le].
      fold s. rewrite along_asked, Qinv_plus_distr. apply over_le. lia.
  Qed.
End RouteDual.
