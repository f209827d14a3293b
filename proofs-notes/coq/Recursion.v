(** Nice paths, contraction, lifting and the recursion: the rooted program has a gap of at most 15. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Theorems Require Import Linear Lp Flows Walks Connector Laminar Cover Pair.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma set_code (T : finType) : exists2 code : {set T} -> rat, injective code & forall A B :
    {set T}, A \subset B -> code A <= code B.
Proof.
exists (fun A : {set T} => (#|A| * #|{: {set T}}| + enum_rank A)%:R) => A B.
  move/eqP; rewrite eqr_nat => /eqP/(congr1 (modn^~ #|{: {set T}}|)).
  by rewrite !modnMDl !modn_small // => /val_inj/enum_rank_inj.
rewrite subEproper => /predU1P[-> //|/proper_card lt]; rewrite ler_nat; apply: leq_trans (leq_addr _ _).
by apply: leq_trans (leq_mul lt (leqnn _)); rewrite mulSnr leq_add2l ltnW.
Qed.

Section Recursion.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}) (x : E -> rat) (y : {set V} -> rat).
Implicit Types (B K L U W : {set V}) (w T : seq E).
Notation enters := (enters src dst).
Notation walk := (walk src dst).
Notation even := (even src dst).
Notation shut := (shut src dst).
Notation inflow := (inflow src dst).
Notation charge := (charge src dst).
Hypothesis row_sub : forall U W, row U -> W \subset U -> W != set0 -> row W.
Hypothesis lam : laminar src dst row x y.
Let y0 := weight_ge0 lam.
Lemma x0 e : 0 <= x e. Proof. by case: (is_point lam). Qed.
Lemma bal : balanced src dst x. Proof. by case: (is_point lam). Qed.
Lemma cut U : row U -> 1 <= inflow x U. Proof. by case: (is_point lam) => _ _; apply. Qed.
Lemma cut_inside L U v : 0 < y L -> U \subset L -> v \in U -> 1 <= inflow x U.
Proof. by move=> /(is_row lam) rL UL vU; apply/cut/(row_sub rL UL)/set0Pn; exists v. Qed.
Lemma nest K L v : nested K L -> v \in K -> v \in L -> K \subset L \/ L \subset K.
Proof. by case/or3P => [/eqP/setP/(_ v)||]; [rewrite !inE => + vK vL; rewrite vK vL|left|right]. Qed.

Definition cost w := \sum_(e <- w) charge y e.
Definition inside W e := [&& 0 < x e, src e \in W & dst e \in W].
Definition way W u w v := walk u w v && all (inside W) w.
Definition region W := forall L, 0 < y L -> nested L W.
Definition value W := amount y (fun L => L \proper W).
Definition height W v := amount y (fun L => (L \proper W) && (v \in L)).
Definition hits B L := L :&: B != set0.
Definition cov W B := amount y (fun L => (L \proper W) && hits B L).

Lemma amount0 P : 0 <= amount y P. Proof. by apply: sumr_ge0 => L _; rewrite mulr_ge0 ?ler0n. Qed.
Lemma cost_cat w w' : cost (w ++ w') = cost w + cost w'. Proof. exact: big_cat. Qed.
Lemma way_cat W u v z w w' : way W u w v -> way W v w' z -> way W u (w ++ w') z.
Proof. by move=> /andP[a b] /andP[c d]; rewrite /way (walk_cat a c) all_cat b. Qed.
Lemma inside_sub L W e : L \subset W -> inside L e -> inside W e.
Proof. by move=> /subsetP sub /and3P[a /sub b /sub c]; apply/and3P. Qed.
Lemma way_sub L W u w v : L \subset W -> way L u w v -> way W u w v.
Proof. by move=> sub /andP[a b]; rewrite /way a (sub_all _ b) // => e; apply: inside_sub. Qed.
Lemma way_stops W u w z v : way W u w z -> u \in W -> v \in stops dst u w -> v \in W.
Proof. by case/andP=> _ /allP all uW /predU1P[|/mapP[e /all/and3P[_ _ ?]]] ->. Qed.
Lemma entered W L e : region W -> inside W e -> 0 < y L -> enters L e -> L \proper W.
Proof.
move=> reg /and3P[_ sW dW] /reg nst /andP[sL dL]; have no : ~~ (W \subset L) by apply/subsetPn; exists (src e).
by rewrite properE no; case: (nest nst dL dW) no => ->.
Qed.

Lemma strong_way L u v : 0 < y L -> u \in L -> v \in L -> exists w, way L u w v.
Proof.
move=> yL uL vL; have [U [uU closed paths]] := reach src dst (inside L) u.
case: (boolP (v \in U)) => [/paths[w [a b _ _]]|vU]; first by exists w; apply/andP.
have [||e /and3P[xe sL]] := is_strong lam yL (W := L :\: U).
- by apply/properP; split; [apply: subsetDl|exists u; rewrite // inE uU].
- by apply/set0Pn; exists v; rewrite inE vU.
by rewrite /Flows.enters !inE sL andbT negbK => /and3P[/closed + + dL]; rewrite /inside xe sL dL => ->.
Qed.

Definition visits L u w := ((u \in L) + count (enters L) w)%N.

Lemma splice W L u w v : 0 < y L -> L \subset W -> way W u w v -> exists w', [/\ way W u w' v, (visits L u w' <= 1)%N &
  forall K, (forall e, inside L e -> ~~ enters K e) -> (count (enters K) w' <= count (enters K) w)%N].
Proof.
move=> yL LW; have cons a e r : way W a (e :: r) v -> [/\ src e = a, inside W e & way W (dst e) r v].
  by case/andP => /andP[/eqP-> ?] /andP[? ?]; split => //; apply/andP.
have last r a : way W a r v -> count (enters L) r = 0%N \/
    exists q r', [/\ q \in L, way W q r' v, subseq r' r & count (enters L) r' = 0%N].
  elim: r a => [|e r IH] a; first by left.
  case/cons => _ _ rest; case: (IH _ rest) => [none|[q [r' [? ? sub ?]]]].
    case ent: (enters L e); last by left; rewrite /= ent.
    by right; exists (dst e), r; rewrite subseq_cons; case/andP: ent.
  by right; exists q, r'; rewrite (subseq_trans sub (subseq_cons _ _)).
elim: w u => [|e w IH] u uw; first by exists [::]; rewrite /visits addn0 leq_b1.
case: (boolP (u \in L)) => uL; last first.
  have [eu ine /IH[w' [/andP[a b] once less]]] := cons _ _ _ uw; exists (e :: w'); split => [||K /less];
      rewrite ?leq_add2l //.
    by rewrite /way /= eu eqxx ine a.
  by rewrite /visits /= {1}/Flows.enters eu (negbTE uL).
case: (last _ _ uw) => [none|[q [r [qL qr sub none]]]]; first by exists (e :: w); rewrite /visits none addn0 leq_b1.
have [p up] := strong_way yL uL qL; have zero K : (forall e, inside L e -> ~~ enters K e) -> count (enters K) p = 0%N.
  by move=> no; apply/eqP; rewrite -leqn0 leqNgt -has_count; apply/hasPn => a /(allP (proj2 (andP up)))/no.
exists (p ++ r); split => [||K /zero]; first exact: way_cat (way_sub LW up) qr.
  by rewrite /visits count_cat none zero ?uL // => a /and3P[_ aL _]; rewrite /Flows.enters aL.
by rewrite count_cat => ->; apply: leq_count_subseq.
Qed.

Lemma nice_path W u v : 0 < y W -> u \in W -> v \in W ->
  exists w, way W u w v /\ height W u + cost w <= cov W [set a | a \in stops dst u w].
Proof.
move=> yW uW vW; have reg : region W by move=> L yL; apply: (is_nested lam).
have [w uw once] : exists2 w, way W u w v & forall L, L \in [set L | 0 < y L & L \proper W] -> (visits L u w <= 1)%N.
  have : forall L, L \in [set L | 0 < y L & L \proper W] -> 0 < y L /\ L \proper W by move=> L; rewrite inE => /andP.
  move: [set L | _ & _] => F; have [n] := ubnP #|F|; elim: n F => // n IH F small sets.
  case: (set_0Vmem F) => [->|[L0 L0F]]; first by have [w ?] := strong_way yW uW vW; exists w => // L; rewrite inE.
  case: (@arg_minnP _ L0 (mem F) (fun L => #|L|) L0F) => L /= LF least; have [yL LW] := sets L LF.
  have [|K /setD1P[_ /sets] //|w uw once] := IH (F :\ L); first by move: small; rewrite (cardsD1 L) LF.
  have [w' [uw' ? less]] := splice yL (proper_sub LW) uw; exists w' => // K KF; case: (eqVneq K L) => [-> //|KL].
  apply: leq_trans (once K _); rewrite ?leq_add2l ?less ?inE ?KL // => e /and3P[_ sL dL];
      apply/negP => /andP[/negP sK dK].
  case: (nest (is_nested lam (sets K KF).1 yL) dK dL) => [sub|/subsetP/(_ _ sL) //].
  by move: KL; rewrite eqEcard sub least.
exists w; split => //; rewrite /cost /Laminar.charge exchange_big -big_split; apply: ler_sum => L _ /=.
rewrite -mulr_sumr -mulrDr -countE -natrD; have := y0 L; rewrite le0r => /orP[/eqP->|yL];
    rewrite ?mul0r // ler_pmul2l // ler_nat.
case LW: (L \proper W) => /=; last first.
  by rewrite leqNgt -has_count; apply/hasPn => e /(allP (proj2 (andP uw))) ine; apply: contraFN LW; apply: entered.
case: (boolP (hits _ L)) => [_|/set0Pn none]; first by apply: once; rewrite inE yL.
have out a : a \in stops dst u w -> a \notin L by move=> aw; apply/negP => aL; apply: none; exists a;
    rewrite inE aL inE.
rewrite (negbTE (out u (mem_head _ _))) leqNgt -has_count; apply/hasPn => e ew.
by rewrite /Flows.enters (negbTE (out (dst e) _)) ?andbF // inE map_f ?orbT.
Qed.

(** What the recursion proves of each set: a tour [T], and a bound [D] on passages that the tour has saved for. *)
Record toured W T (D : rat) : Prop := {
  tour_even : even T;
  tour_inside : all (inside W) T;
  tour_spans : forall Z u v, shut T Z -> u \in W -> v \in W -> Z u = Z v;
  tour_cost : cost T + 9 * D <= 15 * value W;
  diameter0 : 0 <= D;
  diameter : forall u v, u \in W -> v \in W -> exists2 w, way W u w v & height W u + cost w <= D
}.

Section Step.
Variables (W B : {set V}) (D : rat) (tour : {set V} -> seq E) (diam : {set V} -> rat) (code : {set {set V}} -> rat).
Hypothesis BW : B \subset W.
Hypothesis D0 : 0 <= D.
Hypothesis outside : W = setT \/
  [/\ 0 < y W, B != set0 & forall u v, u \in W -> v \in W -> exists2 w, way W u w v & cost w <= D].
Hypothesis rows : forall U v, v \in U -> U \subset W :\: B -> 1 <= inflow x U.
Hypothesis tours : forall L, 0 < y L -> L \proper W -> toured L (tour L) (diam L).
Hypothesis code_inj : injective code.
Hypothesis code_mono : forall A A' : {set {set V}}, A \subset A' -> code A <= code A'.

Lemma reg : region W.
Proof. by move=> L yL; case: outside => [->|[yW _ _]]; [rewrite /nested subsetT orbT|apply: (is_nested lam)]. Qed.

Definition missed L := [&& 0 < y L, L \proper W & ~~ hits B L].
Definition met L := [&& 0 < y L, L \subset W & hits B L].
Definition big := maxset missed.
(** The vertex of the contracted graph that holds [v]. *)
Definition class v := if v \in W then odflt [set v] [pick L | big L && (v \in L)] else ~: W.

Lemma hitsP L : reflect (exists2 b, b \in L & b \in B) (hits B L).
Proof. by apply: (iffP (set0Pn _)) => [[b /setIP[]]|[b bL bB]]; exists b; rewrite // inE bL. Qed.
Lemma missed_in L v : missed L -> v \in L -> v \in W /\ v \notin B.
Proof.
by case/and3P=> _ /proper_sub/subsetP sub no vL; rewrite sub //; split => //; apply: contra no => ?; apply/hitsP;
    exists v.
Qed.
Lemma big_class L v : big L -> v \in L -> class v = L.
Proof.
move=> bL vL; rewrite /class (missed_in (maxsetp bL) vL).1; case: pickP => [K /andP[bK vK] /=|/(_ L)];
    last by rewrite bL vL.
have [/andP[yK _] /andP[yL _]] := (maxsetp bK, maxsetp bL).
by case: (nest (is_nested lam yK yL) vK vL) => sub;
    [rewrite (maxsetsup bK (maxsetp bL) sub)|apply: maxsetsup bL (maxsetp bK) sub].
Qed.
Lemma missed_class L v : missed L -> v \in L -> big (class v) /\ L \subset class v.
Proof. by move=> /maxset_exists[K bK sub] /(subsetP sub) vK; rewrite (big_class bK vK). Qed.
Lemma class_cases v : [\/ v \notin W /\ class v = ~: W, v \in W /\ class v = [set v] | big (class v) /\ v \in class v].
Proof. by rewrite /class; case: (v \in W); [case: pickP => [L /andP|_]; [apply: Or33|apply: Or32]|apply: Or31]. Qed.
Lemma classE u v : (class u == class v) = (u \in class v).
Proof.
apply/eqP/idP => [<-|]; first by case: (class_cases u) => -[] //= ? ->; rewrite !inE.
case: (class_cases v) => [[_ ->]|[_ {1}-> /set1P-> //]|[b _]]; last exact: big_class.
by rewrite inE /class => /negbTE->.
Qed.
Lemma class_self v : v \in class v. Proof. by rewrite -classE. Qed.
Lemma class_W u v : u \in class v -> (u \in W) = (v \in W).
Proof.
case: (class_cases v) => [[/negbTE-> ->]|[_ -> /set1P-> //]|[/maxsetp mi vv] uv]; first by rewrite inE => /negbTE.
by rewrite (missed_in mi uv).1 (missed_in mi vv).1.
Qed.
Lemma class_B b : b \in B -> class b = [set b].
Proof. by move=> bB; case: (class_cases b) => [[]|[]|[/maxsetp/missed_in h /h[]]]; rewrite ?bB ?(subsetP BW). Qed.
Lemma class_met L v : met L -> (class v \subset L) = (v \in L).
Proof.
case/and3P=> yL LW /hitsP[b bL bB]; apply/idP/idP => [/subsetP/(_ _ (class_self v)) //|vL].
case: (class_cases v) => [[]|[_ ->]|[/maxsetp mi vv]]; rewrite ?sub1set ?(subsetP LW) //.
case/andP: (mi) => yK _; case: (nest (is_nested lam yK yL) vv vL) => // /subsetP/(_ b bL)/(missed_in mi)[].
by rewrite bB.
Qed.

Let srcJ e := class (src e).
Let dstJ e := class (dst e).
Let xJ e := if srcJ e == dstJ e then 0 else x e.
(** Sets that are no class count as backbone, and no arc meets them. *)
Let BJ := [set K | ~~ [exists v, (v \notin B) && (class v == K)]].
Let rankJ K := code [set L | met L && (K \subset L)].
Let mJ K := if big K then y K + diam K else 0.
Let kept e := amount y (fun L => [&& L \proper W, hits B L & enters L e]).
Let cJ e := kept e + D * (enters W e)%:R + mJ (dstJ e).

Lemma big_toured L : big L -> toured L (tour L) (diam L). Proof. by case/maxsetp/and3P => ? ? _; apply: tours. Qed.
Lemma mJ0 K : 0 <= mJ K. Proof. by rewrite /mJ; case: ifP => // /big_toured/diameter0; apply: addr_ge0. Qed.
Lemma xJ_box e : 0 <= xJ e /\ xJ e <= x e. Proof. by rewrite /xJ; case: ifP; rewrite ?x0. Qed.
Lemma xJ_pos e : 0 < xJ e -> 0 < x e /\ srcJ e != dstJ e. Proof. by rewrite /xJ; case: ifP. Qed.
Lemma BJE v : (class v \in BJ) = (v \in B).
Proof.
rewrite inE; apply/existsPn/idP => [/(_ v)|vB u]; first by rewrite eqxx andbT negbK.
by rewrite classE class_B // inE; case: eqP => [->|]; rewrite ?vB ?andbF.
Qed.
Lemma live K : K \notin BJ -> exists v, K = class v.
Proof. by rewrite inE negbK => /existsP[v /andP[_ /eqP<-]]; exists v. Qed.
Lemma rankE v : rankJ (class v) = code [set L | met L && (v \in L)].
Proof. by congr code; apply/setP => L; rewrite !inE; case: (boolP (met L)) => // /class_met->. Qed.
Lemma rank_met u v L : rankJ (class u) = rankJ (class v) -> met L -> (u \in L) = (v \in L).
Proof. by rewrite !rankE => /code_inj/setP/(_ L); rewrite !inE => + mL; rewrite mL. Qed.
Lemma inflowJ (U : {set {set V}}) : Flows.inflow srcJ dstJ xJ U = inflow x [set v | class v \in U].
Proof.
apply: eq_bigr => e _; rewrite /xJ /Flows.enters /srcJ /dstJ !inE.
by case: eqP => // ->; rewrite andNb !mulr0.
Qed.
Lemma intoJ v : amount xJ (into dstJ (class v)) = inflow x (class v).
Proof.
apply: eq_bigr => e _; rewrite /xJ /into /Flows.enters /srcJ /dstJ -!classE.
by case: (class (dst e) =P class v) => [->|_]; [case: ifP|rewrite andbF]; lin.
Qed.
Lemma thinJ K : 0 < mJ K -> amount xJ (into dstJ K) <= 1.
Proof.
rewrite /mJ; case: ifP => // bK _; have /andP[yK _] := maxsetp bK; have tight := is_tight lam yK.
case: (set_0Vmem K) => [e|[v /(big_class bK) e]]; last by rewrite -e intoJ e tight.
by move: tight; rewrite e /Flows.inflow /amount dot0 // => a; rewrite /Flows.enters !inE.
Qed.

Lemma contracted : exists H, solves srcJ dstJ xJ cJ BJ H setT (2 * dot xJ cJ + 7 * \sum_K mJ K).
Proof.
apply: (@vertebrate_pair _ _ srcJ dstJ xJ cJ BJ rankJ mJ) => [e|e||p|U K KU off||e /and3P[_ /eqP eq _]|U K KU same].
- by case: (xJ_box e).
- by rewrite !addr_ge0 ?mJ0 ?amount0 ?mulr_ge0 ?ler0n.
- exact: mJ0.
- rewrite -[RHS](bal (p \o class)); apply: eq_bigr => e _; rewrite /xJ /rise /= -/(srcJ e) -/(dstJ e).
  by case: eqP => // ->; rewrite subrr !mulr0.
- have [v eq] := live (off K KU); rewrite inflowJ; case: (boolP ([set v | class v \in U] \subset W)) => [/subsetP sub|].
    apply: (@rows _ v); first by rewrite inE -eq.
    by apply/subsetP => u uU; rewrite inE sub // -BJE off //; rewrite inE in uU.
  case: outside => [->|[yW /set0Pn[b bB] _]]; rewrite ?subsetT // => /subsetPn[o]; rewrite inE => oU oW.
  rewrite -(inflowC _ bal); apply: (@cut_inside W _ b yW); last by rewrite !inE; apply: contraTN bB => /off;
      rewrite BJE.
  by apply/subsetP => u; rewrite !inE; apply: contraR => uW; move: oU; rewrite /class (negbTE oW) (negbTE uW).
- exact: thinJ.
- have stay L : met L -> enters L e = false by move/(rank_met eq); rewrite /Flows.enters => ->; rewrite andNb.
  have : kept e <= amount y pred0.
    by apply: amount_le => // L yL /and3P[/proper_sub LW hit]; rewrite stay // /met yL LW.
  rewrite /cJ [amount _ _]dot0 //; suff -> : enters W e = false by lin.
  case: outside => [->|[yW B0 _]]; first by rewrite /Flows.enters !inE.
  by apply: stay; rewrite /met yW subxx /hits (setIidPr BW).
have [v eq] := live (same K KU).1; rewrite {K}eq in KU same *.
case: (pickP [pred L | met L && (v \in L)]) => [L0 L0v|none]; last first.
  apply: amount_le => [e|e _ /andP[_]]; first by case: (xJ_box e).
  suff le : rankJ (class v) <= rankJ (srcJ e) by rewrite ltNge le.
  by rewrite /srcJ !rankE code_mono //; apply/subsetP => L; rewrite inE; have /= -> := none L.
case: (arg_minnP (fun L => #|L|) L0v) => L /andP[mL vL] least; have /and3P[yL _ /hitsP[b bL bB]] := mL.
have up u : u \in L -> rankJ (class v) <= rankJ (class u).
  move=> uL; rewrite !rankE code_mono //; apply/subsetP => K; rewrite !inE => /andP[mK vK]; rewrite mK.
  case/andP: (mK) => yK _; case: (nest (is_nested lam yK yL) vK vL) => [sub|/subsetP-> //].
  by have /eqP-> : K == L by rewrite eqEcard sub least //= mK.
have UL u : class u \in U -> u \in L by case/same => _ /rank_met->.
have : 1 <= inflow x (L :\: [set u | class u \in U]).
  by apply: (@cut_inside L _ b yL (subsetDl _ _)); rewrite !inE bL andbT; apply: contraTN bB => /same[]; rewrite BJE.
rewrite -{1}(is_tight lam yL) -subr_ge0 -[X in _ -> is_true X]subr_ge0 => /le_trans; apply.
rewrite -!sumrB; apply: ler_sum => e _; rewrite /Flows.enters /xJ /srcJ /dstJ !inE ltNge.
have /implyP := UL (src e); have /implyP := UL (dst e); have /implyP := up (src e); have /implyP := up (dst e);
    have := x0 e.
case: eqP => [->|_]; case: (class (dst e) \in U); case: (src e \in L); case: (dst e \in L); case: (class (src e) \in U);
  case: (rankJ (class v) <= rankJ (class (dst e))); case: (rankJ (class v) <= rankJ (class (src e))); lin.
Qed.

Lemma contracted_cost : dot xJ cJ <= cov W B + D + \sum_K mJ K.
Proof.
have less (f : E -> rat) : (forall e, 0 <= f e) -> dot xJ f <= dot x f.
  by move=> f0; apply: ler_sum => e _; rewrite ler_wpmul2r //; case: (xJ_box e).
rewrite (dotD xJ (fun e => kept e + _)) (dotD xJ kept) dotZ; do 2?apply: ler_add.
- apply: le_trans (less _ (fun=> amount0 _)) _; rewrite dot_swap; apply: dot_le => // L yL.
  by case: (L \proper W) (hits B L) => -[] /=; [rewrite [dot _ _](is_tight lam yL)|rewrite dot0..].
- apply: ler_pimulr D0 (le_trans (less _ (fun=> ler0n _ _)) _).
  case: outside => [->|[yW _ _]]; last by rewrite [dot _ _](is_tight lam yW).
  by rewrite dot0 // => e; rewrite /Flows.enters !inE.
have -> : dot xJ (fun e => mJ (dstJ e)) = dot mJ (fun K => amount xJ (into dstJ K)).
  by rewrite dot_swap; apply: eq_bigr => e _; rewrite -(dot1 mJ); congr (_ * _); apply: eq_bigr => K _; rewrite eq_sym.
by apply: le_trans (dot_le mJ0 thinJ) _; apply: ler_sum => K _; rewrite mulr1.
Qed.

Lemma passage p q : p \in W -> q \in class p ->
  exists2 w, way W p w q & amount y (fun L => missed L && (p \in L)) + cost w <= mJ (class p).
Proof.
move=> pW qp; rewrite /mJ; case: ifP => bK; last first.
  case: (class_cases p) qp => [[]|[_ -> /set1P->]|[]]; rewrite ?pW ?bK //; exists [::]; first by rewrite /way /= eqxx.
  rewrite /cost big_nil /amount dot0 ?addr0 // => L; case: andP => // -[mi /(missed_class mi)[]].
  by rewrite bK.
have [w pw cheap] := diameter (big_toured bK) (class_self p) qp; have /and3P[_ /proper_sub sub _] := maxsetp bK.
exists w; first exact: way_sub pw.
suff : amount y (fun L => missed L && (p \in L)) <= dot y (fun L =>
    (L == class p)%:R) + height (class p) p by rewrite dot1; lin.
rewrite -dotD; apply: dot_le => // L _; rewrite -natrD ler_nat; case: (boolP (missed L && _)) => // /andP[mi pL].
by rewrite pL properEneq (missed_class mi pL).2; case: eqP.
Qed.

(** [w] stands for the arcs [S] of the contracted graph. *)
Definition shadows b w S := cost w <= \sum_(e <- S) cJ e /\
  forall e, e \in S -> dst e \in W -> dst e \in stops dst b w /\ (src e \in W -> e \in w).

Lemma lift_walk b S : b \in B -> (forall e, e \in S -> 0 < xJ e) ->
    forall q, Walks.walk srcJ dstJ (class b) S (class q) ->
  exists w z, [/\ way W b w z, q \in W -> z = q & shadows b w S].
Proof.
move=> bB; elim/last_ind: S => [|S e IH] pos q.
  rewrite /= eq_sym classE class_B // => /set1P->; exists [::], b.
  by rewrite /way /shadows /cost /= eqxx !big_nil.
have -> K K' : Walks.walk srcJ dstJ K (rcons S e) K' = Walks.walk srcJ dstJ K S (srcJ e) && (K' == dstJ e).
  by elim: (S) K => [|a r IHr] K /=; rewrite ?IHr ?andbA // (eq_sym K) (eq_sym K').
rewrite classE andbC => /andP[qe /IH[a aS|w [z [bw ze [cheap seen]]]]]; first by rewrite pos // mem_rcons inE aS orbT.
have [xe _] : 0 < x e /\ srcJ e != dstJ e by apply/xJ_pos/pos; rewrite mem_rcons mem_head.
have zW : z \in W by apply: way_stops bw (subsetP BW _ bB) (walk_end (proj1 (andP bw))).
have [r [z' [zr eq paid new]]] : exists r z', [/\ way W z r z', q \in W -> z' = q, cost r <= cJ e &
    dst e \in W -> dst e \in stops dst z r /\ (src e \in W -> e \in r)].
  rewrite (class_W qe); case dW: (dst e \in W); last first.
    by exists [::], z; rewrite /way /cost /= eqxx big_nil !addr_ge0 ?mJ0 ?amount0 ?mulr_ge0 ?ler0n.
  have [p dp pcost] := passage dW qe.
  have [h zh [hcost has_e]] : exists2 h, way W z h (dst e) &
      cost h <= kept e + D * (enters W e)%:R + amount y (fun L => missed L && (dst e \in L)) /\ (src e \in W ->
          e \in h).
    rewrite /Flows.enters dW; case sW: (src e \in W) ze => ze.
      have ine : inside W e by rewrite /inside xe sW.
      exists [:: e]; rewrite /way /= ?ze ?eqxx ?ine // mem_head mulr0 addr0 /cost big_seq1 -dotD; split => //.
      apply: dot_le => // L yL; rewrite -natrD ler_nat; case ent: (enters L e) => //.
      by rewrite /missed yL (entered reg ine yL ent) (proj2 (andP ent)); case: hits.
    case: outside sW => [->|[_ _ /(_ z (dst e) zW dW)[h ? ?]] _]; rewrite ?inE //; exists h => //; split => //.
    by have := amount0 (fun L => missed L && (dst e \in L)); have : 0 <= kept e := amount0 _; lin.
  exists (h ++ p), q; split => // [||_]; [exact: way_cat zh dp|by rewrite cost_cat /cJ /dstJ; lin|].
  by rewrite /stops map_cat -cat_cons !mem_cat (walk_end (proj1 (andP zh))); split => // /has_e->.
exists (w ++ r), z'; split => //; first exact: way_cat bw zr.
split => [|a]; first by rewrite cost_cat -cats1 big_cat big_seq1 ler_add.
rewrite mem_rcons /stops map_cat -cat_cons !mem_cat => /predU1P[-> /new[on has_e]|/seen h /h[-> has_a]]; last first.
  by split => // /has_a->.
split => [|/has_e->]; rewrite ?orbT //; move: on; rewrite inE => /predU1P[]->; rewrite ?orbT //.
by rewrite (walk_end (proj1 (andP bw))).
Qed.

Definition anchored T v := forall Z, shut T Z -> Z v -> exists2 b, b \in B & Z b.
Lemma anchored_sub T T' v : {subset T <= T'} -> anchored T v -> anchored T' v.
Proof. by move=> sub an Z /(shut_sub sub); apply: an. Qed.

Lemma lift H bound : solves srcJ dstJ xJ cJ BJ H setT bound -> exists T, [/\ even T, all (inside W) T, cost T <= bound &
  forall e, e \in H -> dst e \in W -> anchored T (dst e) /\ (src e \in W -> e \in T)].
Proof.
case=> ev pos cheap join _; have [Z e sh _|ws eq ok] := rooted_walks (R := fun K => K \in BJ) ev; first exact: join.
suff [T [? ? le seen]] : exists T, [/\ even T, all (inside W) T, cost T <= \sum_(e <- flatten ws) cJ e &
    forall e, e \in flatten ws -> dst e \in W -> anchored T (dst e) /\ (src e \in W -> e \in T)].
  by exists T; split => // [|e]; [apply: le_trans le _; rewrite -(perm_big _ eq)|rewrite (perm_mem eq); apply: seen].
have : forall e, e \in flatten ws -> 0 < xJ e by move=> e; rewrite -(perm_mem eq); apply: pos.
elim: ws ok {eq pos} => [|S ws IH] ok pos; first by exists [::]; split => // [p|]; rewrite /cost !big_nil.
have [w wws|e es|T [evT inT le seen]] := IH; [by apply: ok; rewrite inE wws orbT|by rewrite pos //= mem_cat es orbT|].
have [e [_]] := ok S (mem_head _ _); rewrite BJE => bB /(lift_walk bB)[a aS|w [z [+ ze [le' seen']]]].
  by rewrite pos //= mem_cat aS.
rewrite ze ?(subsetP BW) // => /andP[closed inw]; exists (w ++ T); split.
- exact: even_cat (walk_even closed) evT.
- by rewrite all_cat inw.
- by rewrite cost_cat /= big_cat ler_add.
move=> a; rewrite /= !mem_cat => /orP[/seen' h /h[on has_a]|/seen h /h[an has_a]]; (split => [|/has_a->];
    rewrite ?orbT //).
  move=> Z sh; rewrite (walk_shut closed _ on); first by exists (src e).
  by apply: shut_sub sh => ?; rewrite mem_cat => ->.
by apply: anchored_sub an => ?; rewrite mem_cat orbC => ->.
Qed.

Lemma missed_value : \sum_(K | big K) (y K + value K) <= value W - cov W B.
Proof.
rewrite (eq_bigr (fun K => amount y (fun L => L \subset K))) => [|K _]; last first.
  by rewrite -(dot1 y K) -dotD; apply: eq_bigr => L _; rewrite properEneq; case: eqP => [->|_]; rewrite ?subxx; lin.
rewrite exchange_big -sumrB; apply: ler_sum => L _; rewrite -mulr_sumr -mulrBr.
have := y0 L; rewrite le0r => /orP[/eqP->|yL]; rewrite ?mul0r // ler_pmul2l //.
case: (pickP [pred K | big K && (L \subset K)]) => [K /andP[bK LK]|none]; last first.
  by rewrite big1 => [|K bK]; [case: (_ \proper _) (hits _ _) => -[]; lin|have /= := none K; rewrite bK => /= ->].
have [v vL] : exists v, v \in L.
  apply/set0Pn/eqP => e; have := is_tight lam yL; rewrite e /Flows.inflow /amount dot0 // => a.
  by rewrite /Flows.enters !inE.
have /and3P[_ KW no] := maxsetp bK; rewrite (sub_proper_trans LK KW) (bigD1 K) //= LK big1 => [|K' /andP[bK' ne]].
  by case: (hitsP L) no => [[b bL ?] /hitsP[]|_ _]; [exists b; rewrite ?(subsetP LK)|lin].
case: subsetP => // sub; case/eqP: ne.
by rewrite -(big_class bK' (sub v vL)) (big_class bK (subsetP LK v vL)).
Qed.

Lemma step : exists T, [/\ even T, all (inside W) T, {in W, forall v, anchored T v},
  W = setT -> {in B, forall b, 1 <= inflow x [set b] -> has (enters [set b]) T} &
  cost T <= 2 * cov W B + 2 * D + 15 * (value W - cov W B)].
Proof.
have [H sol] := contracted; have [T [ev inT cheap seen]] := lift sol; case: sol => evH pos _ join roots.
pose rest := flatten [seq tour K | K <- enum big].
have sum_rest f : \sum_(e <- rest) f e = \sum_(K | big K) \sum_(e <- tour K) f e :> rat by rewrite big_flatten big_map
    big_enum.
have subT : {subset T <= T ++ rest} by move=> e; rewrite mem_cat => ->.
exists (T ++ rest); split.
- by apply: even_cat => // p; rewrite sum_rest big1 // => K /big_toured/tour_even.
- rewrite all_cat inT; apply/allP => e /flatten_mapP[K]; rewrite mem_enum => bK /(allP (tour_inside (big_toured bK))).
  by apply: inside_sub; case/and3P: (maxsetp bK) => _ /proper_sub.
- move=> v vW; case: (boolP (v \in B)) => vB; first by exists v.
  have /hasP[e eH] : has (into dstJ (class v)) H.
    apply: contraT => /hasPn none; have [||K + /eqP eq] := join (pred1 (class v)) (class v) _ (in_setT _);
        rewrite /= ?eqxx //.
      by move=> e eH; apply/negb_inj/(@one_way _ _ srcJ dstJ H (fun K => K != class v)) => // a /none.
    by rewrite eq BJE (negbTE vB).
  rewrite /into classE => ev' Z sh Zv; have [|an _] := seen e eH; first by rewrite (class_W ev').
  apply: (anchored_sub subT an sh); case: (class_cases v) (ev') => [[]|[_ -> /set1P->]|[bK vv] _]; rewrite ?vW //.
  rewrite (tour_spans (big_toured bK) _ ev' vv) //; apply: shut_sub sh => a aT.
  by rewrite mem_cat orbC; apply/orP; left; apply/flatten_mapP; exists (class v); rewrite ?mem_enum.
- move=> all b bB; rewrite -(class_B bB) -intoJ => /roots; rewrite BJE => /(_ bB)/hasP[e eH /eqP eq].
  apply/hasP; exists e; first by apply/subT/(seen e eH _).2; rewrite all inE.
  by rewrite /Flows.enters -!classE -eq eqxx andbT; case: (xJ_pos (pos e eH)).
have : cost rest + 9 * (\sum_K mJ K) <= 15 * \sum_(K | big K) (y K + value K).
  rewrite /cost sum_rest -big_mkcond !mulr_sumr -big_split; apply: ler_sum => K /big_toured/tour_cost.
  by have := y0 K; rewrite /cost; lin.
by have := contracted_cost; have := missed_value; rewrite cost_cat; lin.
Qed.
End Step.

Lemma all_tours W : (forall L, 0 < y L -> L \proper W -> exists T D, toured L T D) ->
  exists tour diam, forall L, 0 < y L -> L \proper W -> toured L (tour L) (diam L).
Proof.
move=> ex; have /fin_all_exists[f ok] L : exists p, 0 < y L -> L \proper W -> toured L p.1 p.2.
  case: (boolP (0 < y L)) => [yL|]; last by exists ([::], 0).
  by case: (boolP (L \proper W)) => [/(ex L yL)[T [D ?]]|]; [exists (T, D)|exists ([::], 0)].
by exists (fst \o f), (snd \o f).
Qed.

Theorem recursion W : 0 < y W -> exists T D, toured W T D.
Proof.
have [n] := ubnP #|W|; elim: n W => // n IH W small yW; have [code inj mono] := set_code [finType of {set V}].
have [L yL /proper_card LW|tour [diam tours]] := @all_tours W; first by apply: IH yL; apply: leq_trans LW _.
have [o oW] : exists v, v \in W.
  by apply/set0Pn/eqP => e; have := is_tight lam yW; rewrite e /Flows.inflow /amount dot0 // => a;
      rewrite /Flows.enters !inE.
pose on u w := [set a | a \in stops dst u w].
have /fin_all_exists[P nice] (p : V * V) : exists w, (p.1 \in W) && (p.2 \in W) ->
    way W p.1 w p.2 /\ height W p.1 + cost w <= cov W (on p.1 w).
  by case: andP => [[a b]|_]; [have [w ?] := nice_path yW a b; exists w|exists [::]].
case: (@arg_maxP _ _ _ (o, o) (fun p => (p.1 \in W) && (p.2 \in W)) (fun p => cov W (on p.1 (P p))));
    first by rewrite /= oW.
move=> [u v] /= ends far; have /andP[uW vW] := ends; have [/= uv _] := nice (u, v) ends.
have [|/= vu _] := nice (v, u); first by rewrite /= vW.
have closed := way_cat uv vu; set b := P (u, v) ++ _ in closed; pose B := on u b.
have short p q : p \in W -> q \in W -> way W p (P (p, q)) q /\ height W p + cost (P (p, q)) <= cov W B.
  move=> pW qW; have pq : ((p, q).1 \in W) && ((p, q).2 \in W) by rewrite /= pW.
  have [? le] := nice _ pq; split => //; apply: le_trans le (le_trans (far _ pq) _).
  apply: amount_le => // L _ /andP[-> /set0Pn[a]]; rewrite inE [a \in on _ _]inE => /andP[aL aw]; apply/set0Pn;
      exists a.
  by rewrite inE aL inE /stops map_cat -cat_cons mem_cat aw.
have cheap p q : p \in W -> q \in W -> cost (P (p, q)) <= cov W B.
  by move=> pW qW; have [_] := short p q pW qW; have : 0 <= height W p := amount0 _; lin.
have [||U a aU sub|T [ev inT an _ le]] := @step W B (cov W B) tour diam code _ (amount0 _) _ _ tours inj mono.
- by apply/subsetP => a; rewrite inE; apply: way_stops closed uW.
- right; split => // [|p q pW qW]; first by apply/set0Pn; exists u; rewrite inE mem_head.
  by exists (P (p, q)); [case: (short p q)|apply: cheap].
- exact: cut_inside yW (subset_trans sub (subsetDl _ _)) aU.
case/andP: closed => closed inb; exists (b ++ T), (cov W B); split; [|by rewrite all_cat inb| | |exact: amount0|].
- exact: even_cat (walk_even closed) ev.
- suff to_u Z p : shut (b ++ T) Z -> p \in W -> Z p = Z u by move=> Z p q sh /(to_u Z p sh)-> /(to_u Z q sh)->.
  move=> sh pW; have [e eT|a] := an p pW (fun a => Z a == Z p) _ (eqxx _); first by rewrite sh // mem_cat eT orbT.
  by rewrite inE => ab /eqP<-; apply: walk_shut closed _ ab; apply: shut_sub sh => e eb; rewrite mem_cat eb.
- by have := cheap u v uW vW; have := cheap v u vW uW; rewrite !cost_cat; lin.
by move=> p q pW qW; exists (P (p, q)); case: (short p q).
Qed.
End Recursion.

(** The rooted program: one unit enters each set without a root, and each root in [Q]. ATSP has one root and no [Q];
    cycle cover has [Q] = [S]. *)
Theorem rooted_gap (V E : finType) (src dst : E -> V) (S Q : {set V}) (c x : E -> rat) :
  Q \subset S -> (forall e, 0 <= c e) -> (forall e, 0 <= x e) -> balanced src dst x ->
  (forall (U : {set V}) v, v \in U -> U \subset ~: S -> 1 <= inflow src dst x U) ->
  (forall q, q \in Q -> 1 <= inflow src dst x [set q]) ->
  exists T, [/\ even src dst T, \sum_(e <- T) c e <= 15 * dot x c,
    forall Z v, shut src dst T Z -> Z v -> exists2 s, s \in S & Z s &
    forall q, q \in Q -> has (enters src dst [set q]) T].
Proof.
move=> QS c0 xge xbal cuts ones.
pose row (U : {set V}) := (U != set0) && ((U \subset ~: S) || [exists q in Q, U \subset [set q]]).
have row_sub (U W : {set V}) : row U -> W \subset U -> W != set0 -> row W.
  move=> /andP[_ /orP[US|/exists_inP[q qQ Uq]]] WU W0; rewrite /row W0; first by rewrite (subset_trans WU).
  by apply/orP; right; apply/exists_inP; exists q; rewrite // (subset_trans WU).
have crossing (U W : {set V}) : row U -> U :&: W != set0 -> ~~ (U \subset W) -> U \subset ~: S.
  case/andP=> _ /orP[//|/exists_inP[q _ /subsetP Uq]] /set0Pn[v /setIP[/Uq/set1P-> qW]].
  by case/subsetP => u /Uq/set1P->.
have [U W rU rW||x' [y [a [lam better costs]]]] := @laminar_form _ _ src dst row row_sub _ c x c0.
- rewrite !negb_or => /and3P[meet UW WU]; rewrite /row setU_eq0 negb_and (proj1 (andP rU)) subUset.
  by rewrite (crossing U W) // (crossing W U) // setIC.
- split => // U /andP[U0 /orP[|/exists_inP[q /ones]]]; first by case/set0Pn: U0 => v; apply: cuts.
  by rewrite subset1 (negbTE U0) orbF => ? /eqP->.
have [code inj mono] := set_code [finType of {set V}].
have [tour [diam tours]] := @all_tours _ _ src dst x' y setT (fun L yL _ => recursion row_sub lam yL).
have [|U v vU|T [ev /allP inT an roots le]] :=
  @step _ _ src dst row x' y row_sub lam setT S 0 tour diam code (subsetT _) (lexx _) _ _ tours inj mono; first by left.
  by rewrite setTD => US; apply: (cut lam); rewrite /row US andbT; apply/set0Pn; exists v.
exists T; split => // [|Z v|q qQ]; [|exact: an (in_setT v) Z|].
  have -> : \sum_(e <- T) c e = cost src dst y T.
    by rewrite -[LHS]addr0 -{2}(ev a) -big_split /cost !big_seq; apply: eq_bigr => e /inT/andP[/costs].
  have : value y setT <= \sum_U y U by apply: ler_sum => U _; rewrite ler_pimulr ?(weight_ge0 lam) // lern1 leq_b1.
  by have : 0 <= cov y setT S := amount0 lam _; lin.
apply: roots (subsetP QS q qQ) (cut lam _) => //; apply/andP; split; first by apply/set0Pn; exists q; rewrite inE.
by apply/orP; right; apply/exists_inP; exists q.
Qed.
