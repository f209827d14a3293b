(** Lifting with passages. A closed walk of the contracted graph gives a closed walk in [W]. For crossing a contracted
    set it pays not the diameter, but only the weight that it meets there: its [fare]. *)
From Theorems Require Import Linear Finite Dot Flows Walks Euler Joining Mass Pair Contraction.

Section Passages.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}) (x : E -> rat) (y : {set V} -> rat).
Implicit Types (K L X : {set V}) (w S : seq E).
Notation enters := (enters src dst).
Notation shut := (shut src dst).
Notation cost := (cost src dst y).
Notation inside := (inside src dst x).
Notation way := (way src dst x).
Notation met_by := (met_by dst).
Hypothesis lam : laminar src dst row x y.
Let y0 := weight_ge0 lam.

(** The setting of Contraction.v. *)
Variables (W B : {set V}) (D : rat) (code : {set {set V}} -> rat).
Hypothesis BW : B \subset W.
Hypothesis D0 : 0 <= D.
Hypothesis outside : W = setT \/
  [/\ 0 < y W, B != set0 & forall u v, u \in W -> v \in W -> exists2 w, way W u w v & cost w <= D].
Hypothesis code_inj : injective code.
Notation big := (big y W B).
Notation class := (class y W B).
Notation srcJ := (srcJ src y W B).
Notation dstJ := (dstJ dst y W B).
Notation xJ := (xJ src dst x y W B).
Notation BJ := (BJ y W B).
Notation rankJ := (rankJ y W B code).

Definition fare X K := if big K then y K + cov y K X else 0.
(** What an arc costs outside the contracted sets. *)
Definition outer e := kept src dst y W B e + D * (enters W e)%:R.

Lemma fare0 X K : 0 <= fare X K. Proof. by rewrite /fare; case: ifP; rewrite // addr_ge0 ?(amount0 lam). Qed.
Lemma outer0 e : 0 <= outer e. Proof. by rewrite addr_ge0 ?(amount0 lam) ?mulr_ge0 ?ler0n. Qed.
Lemma fare_sub u w u' w' K : {subset stops dst u w <= stops dst u' w'} -> fare (met_by u w) K <= fare (met_by u' w') K.
Proof.
move=> sub; rewrite /fare; case: ifP; rewrite // ler_add2l (cov_sub lam) //.
by apply/subsetP => v; rewrite ![v \in met_by _ _]inE; apply: sub.
Qed.

Lemma cross_class p q : p \in W -> q \in class p ->
  exists2 w, way W p w q & missed_at y W B p + cost w <= fare (met_by p w) (class p).
Proof.
move=> pW qp; rewrite /fare; case bK: (big _); last by have [? eq] := stay_put lam pW bK qp; exists [::]; rewrite ?eq.
have /and3P[yK /proper_sub sub _] := maxsetp bK; have [w [pw cheap]] := nice_path lam yK (class_self lam W B p) qp.
by exists w; [apply: way_sub pw|have := missed_height lam W B p; lin].
Qed.

(** The walk [w] from [z] stands for the arcs [S]. *)
Definition pays X w S := forall top, (forall K, fare X K <= top K) -> cost w <= \sum_(e <- S) (outer e + top (dstJ e)).
Definition passes X w S := forall e, e \in S -> dst e \in W -> dst e \in X /\ (src e \in W -> e \in w).

Lemma lift_open q S z : let next S := if S is e :: _ then src e else q in
  (forall e, e \in S -> 0 < xJ e) -> q \in W -> z \in W -> walk srcJ dstJ (class (next S)) S (class q) ->
  (next S \in W -> z = next S) -> exists w, [/\ way W z w q, pays (met_by z w) w S & passes (met_by z w) w S].
Proof.
move=> next + qW; elim: S z => [|e S IH] z pos zW.
  by move=> _ /(_ qW)->; exists [::]; split => // [|top _]; rewrite /NicePaths.way /NicePaths.cost /= ?big_nil ?eqxx.
case/andP=> _ rest ze; have {}IH u := IH u (fun a aS => pos a (sub_cons e aS)).
have /eqP same : class (next S) == dstJ e by case: (S) rest => [|a l /andP[]] //=; rewrite eq_sym.
rewrite -same in rest; move/eqP: same; rewrite (classE lam) => near.
case: (boolP (dst e \in W)) => dW; last first.
  have [|w [zw paid seen]] := IH z zW rest; first by rewrite (class_W near) (negbTE dW).
  exists w; split => // [top le|a /predU1P[-> /idPn //|/seen //]]; rewrite big_cons ler_paddl ?paid //.
  by rewrite addr_ge0 ?outer0 // (le_trans (fare0 _ _) (le _)).
have [h [zh hcost has_e]] := take_arc lam outside (xJ_pos (pos e (mem_head _ _))).1 dW zW ze.
have [p dp pcost] := cross_class dW near; have [|//|w [nw paid seen]] := IH (next S) _ rest.
  by rewrite (class_W near).
have stopsE v : (v \in stops dst z (h ++ p ++ w)) =
    [|| v \in stops dst z h, v \in stops dst (dst e) p | v \in stops dst (next S) w].
  by rewrite (stops_cat _ _ (proj1 (andP zh))) (stops_cat _ _ (proj1 (andP dp))).
exists (h ++ p ++ w); split => [|top le|a]; first exact: way_cat zh (way_cat dp nw).
  have : cost w <= \sum_(a <- S) (outer a + top (dstJ a)).
    by apply: paid => K; apply: le_trans (fare_sub K _) (le K) => v on; rewrite stopsE on !orbT.
  have : fare (met_by (dst e) p) (class (dst e)) <= top (dstJ e).
    by apply: le_trans (fare_sub _ _) (le _) => v on; rewrite stopsE on orbT.
  by rewrite big_cons !cost_cat [outer e]/outer; lin.
rewrite [_ \in met_by _ _]inE stopsE !mem_cat => /predU1P[-> _|/seen/[apply] -[]].
  by rewrite mem_head orbT; split => // /has_e->.
by rewrite [_ \in met_by _ _]inE => -> has_a; split => [|/has_a->]; rewrite !orbT.
Qed.

(** * Closed walks
    Of a lifted walk we keep its vertices and its arcs. *)
Definition is_loop (p : {set V} * seq E) :=
  [/\ even src dst p.2, all (inside W) p.2 & forall Z u v, shut p.2 Z -> u \in p.1 -> v \in p.1 -> Z u = Z v].

Lemma closed_loop u w : way W u w u -> is_loop (met_by u w, w).
Proof.
case/andP=> uw inw; split => // [|Z a b sh]; first exact: walk_even uw.
by rewrite ![_ \in met_by _ _]inE => /(walk_shut uw sh)-> /(walk_shut uw sh)->.
Qed.
Lemma lift_closed e S :
  (forall a, a \in e :: S -> 0 < xJ a) -> src e \in W -> walk srcJ dstJ (srcJ e) (e :: S) (srcJ e) ->
  exists p, [/\ is_loop p, src e \in p.1, pays p.1 p.2 (e :: S) & passes p.1 p.2 (e :: S)].
Proof.
move=> pos eW closed; have [w [/closed_loop ? ? ?]] := @lift_open (src e) (e :: S) _ pos eW eW closed (fun _ => erefl).
by exists (met_by (src e) w, w); split; rewrite // inE mem_head.
Qed.

(** The last cover falls into closed walks from the backbone. *)
Lemma lift_cover F : even srcJ dstJ F -> (forall e, e \in F -> 0 < xJ e) ->
  (forall Z e, Walks.shut srcJ dstJ F Z -> e \in F -> Z (srcJ e) -> exists2 K, K \in BJ & Z K) ->
  exists ps, [/\ forall p, p \in ps -> is_loop p /\ exists2 b, b \in B & b \in p.1,
    forall top, (forall p K, p \in ps -> fare p.1 K <= top K) ->
      \sum_(p <- ps) cost p.2 <= \sum_(e <- F) (outer e + top (dstJ e)) &
    forall e, e \in F -> dst e \in W -> exists2 p, p \in ps & dst e \in p.1 /\ (src e \in W -> e \in p.2)].
Proof.
move=> ev + /(rooted_walks (R := fun K => K \in BJ) ev)[ws eq closed].
elim: ws F eq closed {ev} => [|S ws IH] F eq.
  by move/perm_nilP: eq => -> _ _; exists [::]; split => // top _; rewrite !big_nil.
move=> closed pos; have inF e : (e \in F) = (e \in S) || (e \in flatten ws) by rewrite (perm_mem eq) mem_cat.
have [w wws|e es|ps [loops paid seen]] := IH _ (perm_refl _); [exact/closed/sub_cons|by rewrite pos // inF es orbT|].
have [p [loop [b bB bp] paid' seen']] :
    exists p, [/\ is_loop p, exists2 b, b \in B & b \in p.1, pays p.1 p.2 S & passes p.1 p.2 S].
  have [a []] := closed S (mem_head _ _); case: (S) inF => // e l inF _ + Sw; have /andP[/eqP same _] := Sw.
  rewrite -same (BJE lam BW) in Sw * => eB; have [b bl|p [? ? ? ?]] := lift_closed _ (subsetP BW _ eB) Sw.
    by rewrite pos // inF bl.
  by exists p; split => //; exists (src e).
exists (p :: ps); split => [q /predU1P[->|/loops //]|top le|e]; first by split => //; exists b.
  rewrite (perm_big _ eq) [flatten _]/= big_cat big_cons ler_add ?paid' ?paid // => [K|q K qps]; apply: le.
    exact: mem_head.
  exact: sub_cons.
rewrite inF => /orP[/seen'/[apply]|/seen/[apply] -[q /(sub_cons p)]]; last by exists q.
by exists p; rewrite ?mem_head.
Qed.

(** A local circuit pays only its fares. *)
Lemma lift_circuit C : exists p, is_loop p /\ (ok srcJ dstJ xJ BJ rankJ C -> cost p.2 <= mass (fare p.1) C /\
  forall K K', K \in C -> K' \in C -> K = K' \/ exists2 v, v \in W :&: p.1 & K = class v).
Proof.
have empty : is_loop (set0, [::]) by split => // [p|Z u v _]; rewrite ?big_nil ?inE.
have free X : cost [::] <= mass (fare X) C by rewrite /NicePaths.cost big_nil; apply/mass0/fare0.
case: (boolP (ok _ _ _ _ _ C)) => [|_]; last by exists (set0, [::]).
case/orP => [/existsP[K0 /eqP single]|/existsP[n /existsP[[S size_S] /andP[circ /eqP def]]]].
  by exists (set0, [::]); do 2 split => //; move=> K K'; rewrite single => /set1P-> /set1P->; left.
rewrite /= in circ def; case: S {size_S} circ def => [|e S] /and3P[/existsP[u closed] un /allP lo] def.
  by exists (set0, [::]); do 2 split => //; move=> K K'; rewrite def inE.
have outer_local a : a \in e :: S -> outer a <= 0.
  by move/lo/(local_costJ lam (fun=> 0) BW D0 outside code_inj); rewrite /cJ -/(outer a); lin.
(* A local arc keeps its rank. So it does not cross the boundary of [W], and it is no loop outside. *)
have ends a : a \in e :: S -> src a \in W /\ dst a \in W.
  case/lo/and3P => /xJ_pos[_ apart] /eqP ranks _; case: outside => [->|[yW B0 _]]; first by rewrite !inE.
  have /(rank_met lam code_inj ranks) same : met y W B W by rewrite /met yW subxx /hits (setIidPr BW).
  by move: apart; rewrite /Contraction.srcJ /Contraction.dstJ /Contraction.class same; case: (dst a \in W);
    rewrite ?eqxx.
have /andP[/eqP start _] := closed; rewrite -start in closed.
have [a /lo/andP[] //|p [loop _ paid seen]] := lift_closed _ (ends e (mem_head _ _)).1 closed.
exists p; split => // _; split => [|K K'].
  apply: le_trans (paid (fare p.1) (fun=> lexx _)) _;
    rewrite def /mass [X in _ <= X](eq_bigl (mem (map dstJ (e :: S)))).
    by rewrite -big_uniq // big_map !big_seq ler_sum // => a /outer_local; rewrite ger_addr.
  by move=> K; rewrite in_set.
rewrite def in_set => /mapP[a aS ->] _; right; exists (dst a) => //; have [_ aW] := ends a aS.
by rewrite inE aW; case: (seen a aS aW).
Qed.
End Passages.
