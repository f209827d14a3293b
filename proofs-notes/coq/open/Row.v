(** The gap of the path program. Without [r], the strong components of a point form a row. Each is crossed as in
    Component.v, along two laps that share no set. The walk then costs [factor] times the weight of all sets, less
    (factor - 1)/2 times the two laps. No true cost is negative, so each lap costs at least the toll. *)
From Theorems Require Import Linear Finite Dot Flows Walks Joining Rooted PricedRecursion.
From Theorems Require Import PathForm TwoLaps Component.

Section Row.
Variables (V E : finType) (src dst : E -> V) (r : V) (c : E -> rat) (factor : rat).
Implicit Types (L S U W X : {set V}).
Notation enters := (enters src dst).
Notation walk := (walk src dst).
Notation home := (into dst r).
Hypothesis c0 : forall e, 0 <= c e.
Hypothesis engine : is_engine factor.
Hypothesis big : 12 <= factor.

Section Form.
Variables (x : E -> rat) (y : {set V} -> rat) (a : V -> rat) (toll : rat).
Hypothesis form : path_form src dst r c x y a toll.
Let lam := form_laminar form.
Notation inflow := (inflow src dst x).
Notation cost := (cost src dst y).
Notation charge := (charge src dst y).
Notation runs := (runs src dst r x).

(** * The row
    [S] is what is left of it, so arcs leave [S] only for [r]. *)
Definition is_rest S := r \notin S /\ forall e, 0 < x e -> src e \in S -> dst e \in r |: S.
Definition arrives S e := [&& 0 < x e, src e \notin S & dst e \in r |: S].

(** Arcs that carry one unit, among others that carry no more, are all of those. *)
Lemma all_of (P Q : pred E) : (forall e, 0 < x e -> P e -> Q e) -> 1 <= amount x P -> amount x Q = 1 ->
  amount x P = 1 /\ forall e, 0 < x e -> Q e -> P e.
Proof.
move=> PQ one full; split => [|e pos]; first by apply/le_anti; rewrite one -full (amount_le (x0 lam)).
have le k : 0 < x k -> (P k)%:R <= (Q k)%:R :> rat by move/PQ; case: (P k) => [->|]; rewrite ?ler0n.
have := dot_tight (x0 lam) le _ pos; rewrite -!/(amount _ _) full => /(_ one).
by case: (P e) (Q e) => -[].
Qed.

(** The first component is a least set that no arc enters from the rest. *)
Lemma first_component S : is_rest S -> S != set0 -> exists W, [/\ W \subset S, is_rest (S :\: W),
  [/\ path_row r W, inflow W = 1 & strong src dst x W], forall L v, 0 < y L -> v \in L -> v \in W -> L \subset W &
  forall e, arrives S e -> dst e \in W].
Proof.
case=> rS stays S0; have S_row : path_row r S by apply/andP.
have [||tight last] := @all_of (enters (~: S)) home _ _ (form_once form).
- by move=> e pos; rewrite /Flows.enters !inE negbK => /andP[/(stays e pos)/setU1P[/eqP|->]].
- by rewrite -/(inflow _) (inflowC _ (bal lam)) (cut lam).
rewrite -/(inflow _) (inflowC _ (bal lam)) in tight.
pose leading U := [&& U \subset S, U != set0 & [forall e, (0 < x e) && enters U e ==> (src e \notin S)]].
have [|W /minsetP[/and3P[WS W0 /forall_inP first] least] _] := @minset_exists _ leading S.
  by rewrite /leading subxx S0; apply/forall_inP => e /and3P[].
have W_row := path_row_sub S_row WS W0; have closed e : 0 < x e -> src e \in S -> dst e \in W -> src e \in W.
  by move=> pos + dW; apply: contraTT => sW; rewrite first // pos /Flows.enters sW.
have [e pos ent|W_tight only] := @all_of (enters W) (enters S) _ (cut lam W_row) tight.
  by rewrite /Flows.enters first ?pos // (subsetP WS); case/andP: ent.
exists W; split => // [||L v yL vL vW|e /and3P[pos sS /setU1P[/eqP/(last e pos)|dS]]].
- split => [|e pos /setDP[sS sW]]; first by rewrite inE negb_and rS orbT.
  by have := stays e pos sS; rewrite !inE (contra (closed e pos sS)).
- split => // U UW U0; apply/existsP; apply: contraTT (UW) => /existsPn none;
    rewrite (least U) ?properxx ?proper_sub //.
  rewrite /leading (subset_trans (proper_sub UW)) // U0; apply/forall_inP => e /andP[pos ent].
  apply: contra (none e) => sS; rewrite pos ent closed //.
  by apply: (subsetP (proper_sub UW)); case/andP: ent.
- (* A set of the family is strongly connected, and arcs neither leave [S] nor come back to [W]. *)
  have /andP[_ rL] := is_row lam yL; apply/subsetP => u uL; have [w /andP[vu /allP in_w]] := strong_way lam yL vL uL.
  have [w' /andP[uv /allP in_w']] := strong_way lam yL uL vL.
  have ins e : e \in w ++ w' -> inside src dst x L e by rewrite mem_cat => /orP[/in_w|/in_w'].
  have loop := walk_cat vu uv; have ev := walk_even loop.
  have shS : shut src dst (w ++ w') (fun b => b \in S).
    by apply: one_way ev _ => e /ins/and3P[pos _ dL] /(stays e pos)/setU1P[eq|//]; rewrite -eq dL in rL.
  have shW : shut src dst (w ++ w') (fun b => b \notin W).
    apply: one_way ev _ => e ew; apply/contra/closed; first by case/andP: (ins e ew).
    by rewrite (walk_shut loop shS (walk_src loop ew)) (subsetP WS).
  by rewrite -[u \in W]negbK (walk_shut loop shW) ?vW // (stops_cat _ _ vu) mem_head orbT.
- by rewrite /Flows.enters inE sS.
by have := only e pos; rewrite /Flows.enters sS dS => /(_ isT)/andP[].
Qed.

(** A run that begins in [W] has a first stretch there. *)
Lemma first_stretch W X u : r \notin W -> u \in W -> runs X u -> exists p e,
  [/\ u \in W :&: X, way src dst x (W :&: X) u p (src e), 0 < x e, enters (~: W) e & runs X (dst e)].
Proof.
move=> rW + [w]; elim: w u => [|e w IH] u uW; first by move/eqP => eq; rewrite -eq uW in rW.
case/andP=> /eqP eu rest /andP[/andP[pos uX] all]; rewrite eu in uX; have uWX : u \in W :&: X by rewrite inE uW.
case: (boolP (dst e \in W)) => dW; last first.
  by exists [::], e; split => //; rewrite /way /Flows.enters /= ?eu ?eqxx ?inE ?uW //; exists w.
have [p [e' [dWX /andP[dp in_p] ? ? ?]]] := IH _ dW rest all; exists (e :: p), e'; split => //.
by rewrite /way /= /inside eu eqxx dp pos uWX dWX.
Qed.

(** * The walk
    From the tail of [e] on, any lap costs at least [ahead e]. *)
Definition ahead e := a r + toll - a (src e).

Lemma below_charge e : 0 < x e -> toll * (home e)%:R + rise src dst a e <= charge e.
Proof. by move/(form_cost form)<-; have := c0 e; lin. Qed.
Lemma below_cost W u w v : r \notin W -> way src dst x W u w v -> a v - a u <= cost w /\ count home w = 0%N.
Proof.
move=> rW /andP[uw /allP all]; have away e : e \in w -> home e = false.
  by case/all/and3P => _ _; apply: contraTF => /eqP->.
rewrite (eq_in_count away) count_pred0 -(walk_rise a uw) /NicePaths.cost !big_seq; split => //.
by apply: ler_sum => e ew; have /andP[/below_charge + _] := all e ew; rewrite away // mulr0 add0r.
Qed.

Lemma cross_rest S X1 X2 e1 e2 : is_rest S -> apart y X1 X2 -> apart y X2 X1 -> arrives S e1 -> arrives S e2 ->
  runs X1 (dst e1) -> runs X2 (dst e2) -> exists w,
  [/\ walk (dst e1) w r, all (fun e => 0 < x e) w, count home (e1 :: w) = 1%N, {subset S <= stops dst (dst e1) w} &
      2 * cost (e1 :: w) + (factor - 1) * (ahead e1 + ahead e2) <= 2 * (factor * amount y (fun L => L \subset S))].
Proof.
have [n] := ubnP #|S|; elim: n S X1 X2 e1 e2 => // n IH S X1 X2 e1 e2 small rest apart12 apart21 come1 come2 run1 run2.
have scale s t : s <= t -> (factor - 1) * s <= (factor - 1) * t by apply: ler_wpmul2l; lin.
case: (eqVneq S set0) => [empty|/(first_component rest)[W [WS rest' [W_row W_tight W_strong] whole first]]].
  have last e : arrives S e -> [/\ dst e = r, charge e = 0 & ahead e <= 0].
    rewrite /arrives empty setU0 => /and3P[/below_charge le _ /set1P er]; have free : charge e = 0.
      rewrite [charge e](dot_eq (b := fun=> 0) (weight_ge0 lam)) ?dot0 // => L /(is_row lam)/andP[_ /negbTE rL].
      by rewrite /Flows.enters er rL andbF.
    by split => //; move: le; rewrite /ahead /rise /into er eqxx; lin.
  have [[home1 free le1] [_ _ le2]] := (last e1 come1, last e2 come2).
  exists [::]; split => //= [||v|]; rewrite /into ?home1 ?eqxx ?empty ?inE // /NicePaths.cost big_seq1 free.
  have := scale _ _ (ler_add le1 le2); have : 0 <= factor * amount y (fun L => L \subset set0).
    by rewrite mulr_ge0 ?(amount0 lam) //; lin.
  by lin.
have /andP[W0 rW] := W_row; have W_region : region y W.
  move=> L yL; rewrite /nested; case: (set_0Vmem (L :&: W)) => [->|[v /setIP[vL vW]]]; first by rewrite eqxx.
  by rewrite (whole L v) ?orbT.
(* Each lap crosses [W] by a nice path, and leaves it by an arc [f] into the rest. *)
have stretch X X' e : apart y X X' -> arrives S e -> runs X (dst e) -> exists p f,
    [/\ way src dst x W (dst e) p (src f), met_by dst (dst e) p \subset X,
        height y W (dst e) + cost p <= cov y W (met_by dst (dst e) p), arrives (S :\: W) f & runs X (dst f)].
  move=> sep /first dW /(first_stretch rW dW)[p [f [dWX dp pos]]]; rewrite /Flows.enters !inE negbK => /andP[sW fW] run.
  have [L v yL vL vX|q [? ? ?]] := nice_within lam W_region _ dWX dp.
    by apply/subsetP => u /(sep L v yL vL vX)/andP[].
  exists q, f; split => //; have := rest.2 f pos (subsetP WS _ sW).
  by rewrite /arrives pos !inE sW fW.
have [p1 [f1 [way1 in1 nice1 next1 run1']]] := stretch _ _ _ apart12 come1 run1.
have [p2 [f2 [way2 in2 nice2 next2 run2']]] := stretch _ _ _ apart21 come2 run2.
have one_lap L : 0 < y L -> hits (met_by dst (dst e1) p1) L -> ~~ hits (met_by dst (dst e2) p2) L.
  move=> yL /set0Pn[v /setIP[vL /(subsetP in1) vX]]; apply/set0Pn => -[u /setIP[/(apart12 L v yL vL vX)/andP[_ +]]].
  by move=> /negP + /(subsetP in2).
have [w [ends all_W paid]] := cross_component engine big (@path_row_sub _ r) lam W_row W_tight W_strong W_region
  (first _ come1) (first _ come2) way1 way2 nice1 nice2 one_lap.
(* Go on along the lap at whose exit the walk has ended. *)
have less : (#|S :\: W| < n)%N.
  apply: leq_trans (proper_card _) (small : #|S| <= n)%N; apply/properP; split; first exact: subsetDl.
  by exists (dst e1); rewrite ?inE ?(subsetP WS) ?first.
have [f [w' [way_w pos [walk' pos' once all' paid']]]] : exists f w', [/\ way src dst x W (dst e1) w (src f), 0 < x f &
    [/\ walk (dst f) w' r, all (fun e => 0 < x e) w', count home (f :: w') = 1%N,
        {subset S :\: W <= stops dst (dst f) w'} & 2 * cost (f :: w') + (factor - 1) * (ahead f1 + ahead f2) <=
          2 * (factor * amount y (fun L => L \subset S :\: W))]].
  case: ends => way_w.
    by have [w' ?] := IH _ _ _ _ _ less rest' apart12 apart21 next1 next2 run1' run2'; exists f1, w'; case/andP: next1.
  have [w'] := IH _ _ _ _ _ less rest' apart21 apart12 next2 next1 run2' run1'; rewrite (addrC (ahead f2)).
  by exists f2, w'; case/andP: next2.
have /andP[walk_w in_w] := way_w; have away e : arrives S e -> home e = false.
  by move/first; apply: contraTF => /eqP->.
exists (w ++ f :: w'); split => [|||v vS|].
- by apply: walk_cat walk_w _; rewrite /= eqxx.
- by rewrite all_cat /= pos pos' /= andbT; apply: sub_all in_w => e /andP[].
- by rewrite -cat_cons count_cat once /= (below_cost rW way_w).2 away.
- rewrite (stops_cat _ _ walk_w); case: (boolP (v \in W)) => [/all_W-> //|vW].
  by rewrite [_ \in stops _ (src f) _]inE all' ?orbT // inE vW.
(* Both laps meet [W], so it has no weight itself. The sets that an arc enters on its way in lie inside it. *)
have entry e : arrives S e -> charge e <= height y W (dst e).
  move/first => dW; apply: amount_le (weight_ge0 lam) _ => L yL /andP[_ dL]; rewrite dL properEneq (whole L _ yL dL) //.
  have hit u p : u \in W -> hits (met_by dst u p) W by move=> uW; apply/set0Pn; exists u; rewrite inE uW inE mem_head.
  by rewrite !andbT; apply: contraTneq (hit _ p2 (first _ come2)) => eq; rewrite one_lap ?hit ?first -?eq.
have step e p g : arrives S e -> way src dst x W (dst e) p (src g) -> ahead e <= height y W (dst e) + cost p + ahead g.
  move=> come /(below_cost rW)[le _]; have := entry e come; have /andP[/below_charge + _] := come.
  by rewrite away // /ahead /rise; lin.
have := scale _ _ (ler_add (step _ _ _ come1 way1) (step _ _ _ come2 way2)); have := entry _ come1.
have : factor * (value y W + amount y (fun L => L \subset S :\: W)) <= factor * amount y (fun L => L \subset S).
  apply: ler_wpmul2l; first by lin.
  rewrite -dotD; apply: dot_le (weight_ge0 lam) _ => L /(has_member lam)[v vL]; rewrite -natrD ler_nat subsetD.
  case: (boolP (L \proper W)) => [/proper_sub LW|_]; last by case: (L \subset S) => //; apply: leq_b1.
  by rewrite (subset_trans LW WS); case: (boolP [disjoint _ & _]) => // /disjointFr/(_ vL); rewrite (subsetP LW).
by move: paid'; rewrite -cat_cons cost_cat [cost (e1 :: w)]big_cons -/(cost w); lin.
Qed.
End Form.

Theorem path_gap x0 v : v != r -> point src dst (path_row r) x0 -> amount x0 home <= 1 ->
  exists w, [/\ walk r w r, count home w = 1%N, forall u, u \in stops dst r w & \sum_(e <- w) c e <= factor * dot x0 c].
Proof.
move=> vr /(form_exists c0 vr)/[apply] -[x [y0 [a0 [toll0 [/without_gates[y [a [toll [form no_gate]]]] cheap]]]]].
have [lam once costs] := form; have [X1 [X2 [[e1 [pos1 from1 run1]] [e2 [pos2 from2 run2]] apart12 apart21]]] :=
  two_laps lam once no_gate.
have anywhere u : u \in r |: ~: [set r] by rewrite setUCr inE.
have come e : 0 < x e -> src e = r -> arrives x (~: [set r]) e by rewrite /arrives anywhere !inE => -> ->; rewrite eqxx.
have [|w [walk_w /allP pos one all paid]] :=
  cross_rest form _ apart12 apart21 (come _ pos1 from1) (come _ pos2 from2) run1 run2.
  by split => //; rewrite !inE eqxx.
have closed : walk r (e1 :: w) r by rewrite /= from1 eqxx.
exists (e1 :: w); split => // [u|]; first by rewrite inE; case: eqP => // /eqP ur; apply: all; rewrite !inE.
have : \sum_(e <- e1 :: w) (c e + toll * (home e)%:R + rise src dst a e) = cost src dst y (e1 :: w).
  by rewrite /cost !big_seq; apply: eq_bigr => e /predU1P[->|/pos]; [apply: costs|apply: costs].
rewrite big_split /= (walk_even closed) big_split /= -mulr_sumr -countE one.
have : factor * amount y (fun L => L \subset ~: [set r]) <= factor * (dot x0 c + toll).
  apply: ler_wpmul2l; first by lin.
  apply: (@le_trans _ _ (\sum_U y U)); last by rewrite -(form_value lam costs) once mulr1 ler_add2r.
  by apply: ler_sum => U _; rewrite ler_pimulr ?(weight_ge0 lam) // lern1 leq_b1.
by move: paid; rewrite /ahead from1 from2; lin.
Qed.
End Row.
