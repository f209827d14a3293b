(** One strong component [W] of the row, which two paths cross that share no set. A walk from the entry of the first to
    the exit of one of them visits all of [W], for [factor] times the value less (factor - 1)/2 times the two paths.
    Its backbone either keeps both paths, or takes in the widest path. Neither would do alone. *)
From Theorems Require Import Linear Finite Dot Flows Walks Joining Rooted PricedRecursion.

(** With [T] for the weight that the two paths meet, and [D] for the diameter. This needs (15 + sqrt 73)/2 at least. *)
Lemma keep_or_wide (a T D : rat) : 12 <= a -> 0 <= T -> 6 * D <= (a - 5) * T \/ (a - 1) * T <= 2 * ((a - 7) * D).
Proof.
move=> big T0; case: (lerP (6 * D) ((a - 5) * T)) => [|/ltW wide]; [by left|right].
have : (a - 7) * ((a - 5) * T) <= (a - 7) * (6 * D) by rewrite ler_wpmul2l //; lin.
have : 0 <= (a - 12) * (a - 3) * T by rewrite !mulr_ge0 //; lin.
by lin.
Qed.

Section Component.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}) (x : E -> rat) (y : {set V} -> rat) (factor : rat).
Implicit Types (L U X : {set V}).
Notation way := (way src dst x).
Notation inside := (inside src dst x).
Notation met_by := (met_by dst).
Hypothesis engine : is_engine factor.
Hypothesis big : 12 <= factor.
Hypothesis row_sub : forall U L, row U -> L \subset U -> L != set0 -> row L.
Hypothesis lam : laminar src dst row x y.

Variable W : {set V}.
Hypothesis W_row : row W.
Hypothesis W_tight : inflow src dst x W = 1.
Hypothesis W_strong : strong src dst x W.
Hypothesis W_region : region y W.

(** * The engine in [W]
    It asks for a set of the family. So give [W] a weight, which nothing inside it notices. *)
Let y' U := y U + (U == W)%:R.

Lemma weighted : laminar src dst row x y' /\ 0 < y' W.
Proof.
have [pt ge rows tight strong nest] := lam; split; last by have := ge W; rewrite /y' eqxx; lin.
have cases U : 0 < y' U -> U = W \/ 0 < y U by rewrite /y'; case: eqP => [|_]; [left|rewrite addr0; right].
split => // [U|U /cases[->|/rows]|U /cases[->|/tight]|U /cases[->|/strong]|U L /cases[->|yU] /cases[->|yL]] //.
- by rewrite addr_ge0 ?ler0n.
- by rewrite /nested subxx !orbT.
- by have := W_region yL; rewrite /nested setIC (orbC (L \subset W)).
- exact: W_region.
exact: nest.
Qed.
Lemma unnoticed (P : pred {set V}) : ~~ P W -> amount y' P = amount y P.
Proof. by move/negbTE => no; rewrite /amount dot_add (dotC (fun U => (U == W)%:R)) dot1 no addr0. Qed.
Lemma same_cost w : all (inside W) w -> cost src dst y' w = cost src dst y w.
Proof.
move/allP => all; rewrite /cost !big_seq; apply: eq_bigr => e /all/and3P[_ sW _].
by apply: unnoticed; rewrite /enters sW.
Qed.
Lemma same_cov B : cov y' W B = cov y W B. Proof. by apply: unnoticed; rewrite properxx. Qed.
Lemma same_spans D : spans src dst x y' W D <-> spans src dst x y W D.
Proof.
have same v : height y' W v = height y W v by apply: unnoticed; rewrite properxx.
by split => short p q pW /(short p q pW)[w pq le]; exists w => //; move: le; rewrite same same_cost //; case/andP: pq.
Qed.
Notation cost := (cost src dst y).
Notation spans := (spans src dst x y W).
Notation cov := (cov y W).
Notation height := (height y W).

(** Any walk in [W] can be completed to one through all of [W]. *)
Lemma complete D u q t : spans D -> u \in W -> way W u q t -> exists w, [/\ way W u w t, {subset W <= stops dst u w} &
  cost w <= cost q + factor * value y W + 2 * D - (factor - 2) * cov (met_by u q)].
Proof.
move=> /same_spans short uW uq; have [lam' yW] := weighted; have /andP[walk_q in_q] := uq.
have [||T [ev inT joined]] := engine (B := met_by u q) row_sub lam' yW _ _ short.
- by apply/subsetP => a; rewrite inE; apply: way_stops uq uW.
- by apply/set0Pn; exists u; rewrite inE mem_head.
rewrite same_cost // same_cov [value _ _]unnoticed ?properxx // -/(value y W) => cheap.
have [w [rest [uw eq sub sh]]] := absorb walk_q ev; exists w; split => [|v vW|].
- by have := perm_all (inside W) eq; rewrite /NicePaths.way uw !all_cat in_q inT => /esym/andP[].
- apply: contraT => /(joined v vW (fun a => a \notin stops dst u w))[e /sh-> //|b].
  by rewrite inE => /predU1P[->|/mapP[e /sub ew ->]]; rewrite ?mem_head ?stops_dst.
have : 0 <= cost rest by apply: sumr_ge0 => e _; apply: (amount0 lam).
have : cost (q ++ T) = cost (w ++ rest) by apply: perm_big.
by rewrite !cost_cat; lin.
Qed.

(** * The two paths
    A path in [X] can be made nice without leaving [X], if [X] holds each set that it meets. *)
Lemma nice_within X u p t : (forall L v, 0 < y L -> v \in L -> v \in X -> L \subset X) -> u \in W :&: X ->
  way (W :&: X) u p t -> exists q, [/\ way W u q t, met_by u q \subset X & height u + cost q <= cov (met_by u q)].
Proof.
move=> whole uWX /(nice_way lam)[q uq once]; have inW := way_sub (subsetIl W X) uq.
have inX : met_by u q \subset X by apply/subsetP => v; rewrite inE => /(way_stops uq uWX)/setIP[].
exists q; split => //;
  apply: (nice_cost lam W_region inW) => L yL /proper_sub LW /set0Pn[v /setIP[vL /(subsetP inX) vX]].
by rewrite once // subsetI LW (whole L v).
Qed.

Theorem cross_component u1 p1 t1 u2 p2 t2 : u1 \in W -> u2 \in W -> way W u1 p1 t1 -> way W u2 p2 t2 ->
  height u1 + cost p1 <= cov (met_by u1 p1) -> height u2 + cost p2 <= cov (met_by u2 p2) ->
  (forall L, 0 < y L -> hits (met_by u1 p1) L -> ~~ hits (met_by u2 p2) L) ->
  exists w, [/\ way W u1 w t1 \/ way W u1 w t2, {subset W <= stops dst u1 w} &
    2 * (height u1 + cost w) + (factor - 1) * (height u1 + cost p1 + (height u2 + cost p2)) <=
      2 * (factor * value y W)].
Proof.
move=> u1W u2W way1 way2 nice1 nice2 apart; set T := cov (met_by u1 p1) + cov (met_by u2 p2).
have finish u w t : u \in W -> way W u w t -> t \in W by move=> uW uw;
  apply: way_stops (uw) uW (walk_end (proj1 (andP uw))).
have joint u w v w' a : way W u w v -> (a \in met_by u (w ++ w')) = (a \in met_by u w) || (a \in met_by v w').
  by case/andP=> uw _; rewrite ![a \in met_by _ _]inE (stops_cat _ _ uw).
have height0 v : 0 <= height v := amount0 lam _.
have [lam' yW] := weighted; have [a [n [b [aW wide]]]] := widest lam' yW.
rewrite same_cov same_cost ?(proj2 (andP wide)) //; set D := cov (met_by a n) => cheap /same_spans short.
suff [q [t [ends uq le]]] : exists q t, [/\ t = t1 \/ t = t2, way W u1 q t &
    2 * (height u1 + cost q + 2 * D) + (factor - 1) * T <= 2 * ((factor - 2) * cov (met_by u1 q))].
  have [w [uw all paid]] := complete short u1W uq; exists w; split => //; first by case: ends => <-; [left|right].
  have : (factor - 1) * (height u1 + cost p1 + (height u2 + cost p2)) <= (factor - 1) * T.
    by rewrite ler_wpmul2l ?ler_add //; lin.
  by lin.
have scale s t : s <= t -> (factor - 2) * s <= (factor - 2) * t by apply: ler_wpmul2l; lin.
case: (@keep_or_wide factor T D big) => [|keep|is_wide]; first by rewrite addr_ge0 ?(amount0 lam).
  (* Keep: follow the first path, go back to the entry of the second, and follow that. *)
  have [back way_back le] := short t1 u2 (finish _ _ _ u1W way1) u2W.
  exists (p1 ++ back ++ p2), t2; split; [by right|exact: way_cat way1 (way_cat way_back way2)|].
  have /scale : T <= cov (met_by u1 (p1 ++ back ++ p2)).
    rewrite /T -dotD; apply: dot_le (weight_ge0 lam) _ => L /apart one; rewrite -natrD ler_nat;
      case: (L \proper W) => //=.
    suff more (B : {set V}) : B = met_by u1 p1 \/ B = met_by u2 p2 -> hits B L -> hits (met_by u1 (p1 ++ back ++ p2)) L.
      case: (boolP (hits _ L)) => [hit|_]; first by rewrite (negbTE (one hit)) (more _ _ hit) //; left.
      by case: (boolP (hits _ L)) => // /more-> //; right.
    move=> which /set0Pn[v /setIP[vL vB]]; apply/set0Pn; exists v.
    by rewrite inE vL (joint _ _ _ _ _ way1) (joint _ _ _ _ _ way_back); case: which vB => -> ->; rewrite ?orbT.
  by have := height0 t1; have := height0 u2; move: keep; rewrite !cost_cat /T; lin.
(* Wide: go to the widest path, follow it, and go on to the exit. *)
have [there way_there le] := short u1 a u1W aW.
have [on way_on le'] := short b t1 (finish _ _ _ aW wide) (finish _ _ _ u1W way1).
exists (there ++ n ++ on), t1; split; [by left|exact: way_cat way_there (way_cat wide way_on)|].
have /scale : D <= cov (met_by u1 (there ++ n ++ on)).
  by apply/(cov_sub lam)/subsetP => v vn; rewrite (joint _ _ _ _ _ way_there) (joint _ _ _ _ _ wide) vn orbT.
by have := height0 b; rewrite !cost_cat; lin.
Qed.
End Component.
