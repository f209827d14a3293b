(** Contraction. Take a set [W] of the family and a backbone [B] in it. Contract each largest set that [B] misses, and
    all that is outside [W]. A contracted set gets its weight and its diameter as its mass. The result is a vertebrate
    pair, and so it has a cheap solution. A vertex of the contracted graph is a set of vertices, and its names end in J.
    [W] may also be all vertices. Otherwise a passage through the outside costs [D]. *)
From Theorems Require Import Linear Dot Flows Walks Pair.
From Theorems Require Export NicePaths.

Section Contraction.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}) (x : E -> rat) (y : {set V} -> rat).
Implicit Types (B K L U W : {set V}) (w T : seq E).
Notation enters := (enters src dst).
Notation even := (even src dst).
Notation shut := (shut src dst).
Notation inflow := (inflow src dst).
Notation cost := (cost src dst y).
Notation inside := (inside src dst x).
Notation way := (way src dst x).
Hypothesis row_sub : forall U W, row U -> W \subset U -> W != set0 -> row W.
Hypothesis lam : laminar src dst row x y.
Let y0 := weight_ge0 lam.
Notation x0 := (x0 lam).
Notation bal := (bal lam).
Notation amount0 := (amount0 lam).

(** What the recursion proves of each set: a tour [T], and a bound [D] on passages that the tour has saved for. *)
Record toured W T (D : rat) : Prop := {
  tour_even : even T;
  tour_inside : all (inside W) T;
  tour_spans : forall Z u v, shut T Z -> u \in W -> v \in W -> Z u = Z v;
  tour_cost : cost T + 9 * D <= 15 * value y W;
  diameter0 : 0 <= D;
  diameter : forall u v, u \in W -> v \in W -> exists2 w, way W u w v & height y W u + cost w <= D
}.

Variables (W B : {set V}) (D : rat) (tour : {set V} -> seq E) (diam : {set V} -> rat) (code : {set {set V}} -> rat).
Hypothesis BW : B \subset W.
Hypothesis D0 : 0 <= D.
Hypothesis outside : W = setT \/
  [/\ 0 < y W, B != set0 & forall u v, u \in W -> v \in W -> exists2 w, way W u w v & cost w <= D].
Hypothesis rows : forall U v, v \in U -> U \subset W :\: B -> 1 <= inflow x U.
Hypothesis tours : forall L, 0 < y L -> L \proper W -> toured L (tour L) (diam L).
Hypothesis code_inj : injective code.
Hypothesis code_mono : forall A A' : {set {set V}}, A \subset A' -> code A <= code A'.

Lemma reg : region y W.
Proof. by move=> L yL; case: outside => [->|[yW _ _]]; [rewrite /nested subsetT orbT|apply: (is_nested lam)]. Qed.

(** * The classes
    A set of the family is [missed] by the backbone, or [met]. The largest missed ones are [big]. *)
Definition missed L := [&& 0 < y L, L \proper W & ~~ hits B L].
Definition met L := [&& 0 < y L, L \subset W & hits B L].
Definition big := maxset missed.
(** The vertex of the contracted graph that holds [v]. *)
Definition class v := if v \in W then odflt [set v] [pick L | big L && (v \in L)] else ~: W.

Lemma hitsP L : reflect (exists2 b, b \in L & b \in B) (hits B L).
Proof. by apply: (iffP (set0Pn _)) => [[b /setIP[]]|[b bL bB]]; exists b; rewrite // inE bL. Qed.
Lemma missed_in L v : missed L -> v \in L -> v \in W /\ v \notin B.
Proof.
case/and3P=> _ /proper_sub/subsetP sub no vL; rewrite sub //; split => //.
by apply: contra no => ?; apply/hitsP; exists v.
Qed.

Lemma big_class L v : big L -> v \in L -> class v = L.
Proof.
move=> bL vL; rewrite /class (missed_in (maxsetp bL) vL).1.
case: pickP => [K /andP[bK vK] /=|/(_ L)]; last by rewrite bL vL.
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

(** A set that the backbone meets is a union of classes. *)
Lemma class_met L v : met L -> (class v \subset L) = (v \in L).
Proof.
case/and3P=> yL LW /hitsP[b bL bB]; apply/idP/idP => [/subsetP/(_ _ (class_self v)) //|vL].
case: (class_cases v) => [[]|[_ ->]|[/maxsetp mi vv]]; rewrite ?sub1set ?(subsetP LW) //.
case/andP: (mi) => yK _; case: (nest (is_nested lam yK yL) vv vL) => // /subsetP/(_ b bL)/(missed_in mi)[].
by rewrite bB.
Qed.

(** * The contracted graph *)
Definition srcJ e := class (src e).
Definition dstJ e := class (dst e).
Definition xJ e := if srcJ e == dstJ e then 0 else x e.
(** Sets that are no class count as backbone, and no arc meets them. *)
Definition BJ := [set K | ~~ [exists v, (v \notin B) && (class v == K)]].

(** Two classes have one rank if they lie in the same sets that the backbone meets. *)
Definition rankJ K := code [set L | met L && (K \subset L)].

(** The mass of a contracted set. A single vertex that is no such set has none. *)
Definition mJ K := if big K then y K + diam K else 0.

(** An arc pays for those of these sets that it enters, for coming from outside, and for its head. *)
Definition kept e := amount y (fun L => [&& L \proper W, hits B L & enters L e]).
Definition cJ e := kept e + D * (enters W e)%:R + mJ (dstJ e).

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

(** One unit enters a contracted set, since it is tight. *)
Lemma thinJ K : 0 < mJ K -> amount xJ (into dstJ K) <= 1.
Proof.
rewrite /mJ; case: ifP => // bK _; have /andP[yK _] := maxsetp bK; have tight := is_tight lam yK.
by have [v /(big_class bK) e] := has_member lam yK; rewrite -e intoJ e tight.
Qed.

Lemma cJ0 e : 0 <= cJ e. Proof. by rewrite !addr_ge0 ?mJ0 ?amount0 ?mulr_ge0 ?ler0n. Qed.

(** * It is a vertebrate pair *)
Lemma balancedJ : balanced srcJ dstJ xJ.
Proof.
move=> p; rewrite -[RHS](bal (p \o class)); apply: eq_bigr => e _; rewrite /xJ /rise /= -/(srcJ e) -/(dstJ e).
by case: eqP => // ->; rewrite subrr !mulr0.
Qed.

(** A set off the backbone lies in [W] and is a row, or else its complement is one. *)
Lemma cutsJ (U : {set {set V}}) K : K \in U -> {in U, forall K, K \notin BJ} -> 1 <= Flows.inflow srcJ dstJ xJ U.
Proof.
move=> KU off; have [v eq] := live (off K KU); rewrite inflowJ.
case: (boolP ([set v | class v \in U] \subset W)) => [/subsetP sub|].
  apply: (@rows _ v); first by rewrite inE -eq.
  by apply/subsetP => u uU; rewrite inE sub // -BJE off //; rewrite inE in uU.
case: outside => [->|[yW /set0Pn[b bB] _]]; rewrite ?subsetT // => /subsetPn[o]; rewrite inE => oU oW.
rewrite -(inflowC _ bal); apply: (cut_inside (v := b) row_sub lam yW).
  by apply/subsetP => u; rewrite !inE; apply: contraR => uW; move: oU; rewrite /class (negbTE oW) (negbTE uW).
by rewrite !inE; apply: contraTN bB => /off; rewrite BJE.
Qed.

(** A local arc enters no set that the backbone meets, so it pays only for its head. *)
Lemma local_costJ e : local srcJ dstJ xJ BJ rankJ e -> cJ e <= mJ (dstJ e).
Proof.
case/and3P => _ /eqP eq _.
have stay L : met L -> enters L e = false by move/(rank_met eq); rewrite /Flows.enters => ->; rewrite andNb.
have : kept e <= amount y pred0.
  by apply: amount_le => // L yL /and3P[/proper_sub LW hit]; rewrite stay // /met yL LW.
rewrite /cJ [amount _ _]dot0 //; suff -> : enters W e = false by lin.
case: outside => [->|[yW B0 _]]; first by rewrite /Flows.enters !inE.
by apply: stay; rewrite /met yW subxx /hits (setIidPr BW).
Qed.

(** What comes up into [U] enters the least set [L] around it that the backbone meets. As [L] is tight, and one unit
    enters the rest of [L], as much goes on from [U] to that rest. *)
Lemma onwardJ (U : {set {set V}}) K : K \in U -> {in U, forall K', K' \notin BJ /\ rankJ K' = rankJ K} ->
  amount xJ (fun e => Flows.enters srcJ dstJ U e && (rankJ (srcJ e) < rankJ K)) <=
  amount xJ (fun e => Flows.enters srcJ dstJ (~: U) e && (rankJ K <= rankJ (dstJ e))).
Proof.
move=> KU same.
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
  apply: (cut_inside (v := b) row_sub lam yL (subsetDl _ _)).
  by rewrite !inE bL andbT; apply: contraTN bB => /same[]; rewrite BJE.
rewrite -{1}(is_tight lam yL) -subr_ge0 -[X in _ -> is_true X]subr_ge0 => /le_trans; apply.
rewrite -!sumrB; apply: ler_sum => e _; rewrite /Flows.enters /xJ /srcJ /dstJ !inE ltNge.
have /implyP := UL (src e); have /implyP := UL (dst e); have /implyP := up (src e); have /implyP := up (dst e).
have := x0 e.
case: eqP => [->|_]; case: (class (dst e) \in U); case: (src e \in L); case: (dst e \in L); case: (class (src e) \in U);
  case: (rankJ (class v) <= rankJ (class (dst e))); case: (rankJ (class v) <= rankJ (class (src e))); lin.
Qed.

Lemma contracted : exists H, solves srcJ dstJ xJ cJ BJ H setT (2 * dot xJ cJ + 7 * \sum_K mJ K).
Proof. exact: vertebrate_pair (fun e => (xJ_box e).1) cJ0 mJ0 balancedJ cutsJ thinJ local_costJ onwardJ. Qed.

(** Each of the three parts of [cJ] is paid once, since the sets are tight. *)
Lemma contracted_cost : (forall K, 0 <= mJ K) -> dot xJ cJ <= cov y W B + D + \sum_K mJ K.
Proof.
move=> mass0; have less (f : E -> rat) : (forall e, 0 <= f e) -> dot xJ f <= dot x f.
  by move=> f0; apply: ler_sum => e _; rewrite ler_wpmul2r //; case: (xJ_box e).
rewrite (dotD xJ (fun e => kept e + _)) (dotD xJ kept) dotZ; do 2?apply: ler_add.
- apply: le_trans (less _ (fun=> amount0 _)) _; rewrite dot_swap; apply: dot_le => // L yL.
  by case: (L \proper W) (hits B L) => -[] /=; [rewrite [dot _ _](is_tight lam yL)|rewrite dot0..].
- apply: ler_pimulr D0 (le_trans (less _ (fun=> ler0n _ _)) _).
  case: outside => [->|[yW _ _]]; last by rewrite [dot _ _](is_tight lam yW).
  by rewrite dot0 // => e; rewrite /Flows.enters !inE.
have -> : dot xJ (fun e => mJ (dstJ e)) = dot mJ (fun K => amount xJ (into dstJ K)).
  by rewrite dot_swap; apply: eq_bigr => e _; rewrite -(dot1 mJ); congr (_ * _); apply: eq_bigr => K _; rewrite eq_sym.
by apply: le_trans (dot_le mass0 thinJ) _; apply: ler_sum => K _; rewrite mulr1.
Qed.

(** * Towards lifting
    An arc to [p] also enters the missed sets around [p]. They lie in the class of [p]. *)
Definition missed_at p := amount y (fun L => missed L && (p \in L)).

Lemma missed_height p : missed_at p <= y (class p) + height y (class p) p.
Proof.
rewrite -(dot1 y (class p)) -dotD; apply: dot_le => // L _; rewrite -natrD ler_nat.
by case: (boolP (missed L && _)) => // /andP[mi pL]; rewrite pL properEneq (missed_class mi pL).2; case: eqP.
Qed.

Lemma stay_put p q : p \in W -> big (class p) = false -> q \in class p -> way W p [::] q /\ missed_at p + cost [::] = 0.
Proof.
move=> pW small; case: (class_cases p) => [[]|[_ -> /set1P->]|[]]; rewrite ?pW ?small // /way /= eqxx; split => //.
by rewrite /cost big_nil [missed_at p]dot0 // => L; case: andP => // -[mi /(missed_class mi)[]]; rewrite small.
Qed.

(** An arc into [W] is taken as it is, or stands for a path from where the walk left [W]. *)
Lemma take_arc e z : 0 < x e -> dst e \in W -> z \in W -> (src e \in W -> z = src e) -> exists h,
  [/\ way W z h (dst e), cost h <= kept e + D * (enters W e)%:R + missed_at (dst e) & src e \in W -> e \in h].
Proof.
move=> xe dW zW; rewrite /Flows.enters dW; case sW: (src e \in W) => ze.
  have ine : inside W e by rewrite /inside xe sW.
  exists [:: e]; rewrite /way /= ?ze ?eqxx ?ine // mem_head mulr0 addr0 /cost big_seq1 -dotD.
  split => //; apply: dot_le => // L yL; rewrite -natrD ler_nat; case ent: (enters L e) => //.
  by rewrite /missed yL (entered reg ine yL ent) (proj2 (andP ent)); case: hits.
case: outside sW => [->|[_ _ /(_ z (dst e) zW dW)[h ? le]] _]; rewrite ?inE //; exists h; split => //.
by rewrite mulr1 ler_paddr ?ler_paddl ?amount0.
Qed.
End Contraction.
