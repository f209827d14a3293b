(** Vertebrate pairs with prices. The connector is fed with the covers of PricedCover.v. The last cover joins a set [A]
    to the backbone, for twice the cost of [x]. Local circuits join all else to [A], for 35/6 times the highest prices
    that they pay. That is gamma + 2 * kappa, for gamma = 5/2 and kappa = 5/3. *)
From Theorems Require Import Linear Finite Dot Flows Walks Connector Cover Pair PricedCover.

Section PricedPair.
Variables (V E : finType) (src dst : E -> V) (x c : E -> rat) (B : {set V}) (rank m : V -> rat).
Variable price : {set V} -> V -> rat.
Notation shut := (shut src dst).
Notation ok := (ok src dst x B rank).
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis c0 : forall e, 0 <= c e.
Hypothesis price0 : forall C v, 0 <= price C v.
Hypothesis bal : balanced src dst x.
Hypothesis cuts : forall (U : {set V}) v, v \in U -> {in U, forall u, u \notin B} -> 1 <= inflow src dst x U.
Hypothesis thin : forall v, 0 < m v -> amount x (into dst v) <= 1.
Hypothesis priced_thin : forall C v, 0 < price C v -> 0 < m v.
Hypothesis onward : forall (U : {set V}) v, v \in U -> {in U, forall u, u \notin B /\ rank u = rank v} ->
  amount x (fun e => enters src dst U e && (rank (src e) < rank v)) <=
  amount x (fun e => enters src dst (~: U) e && (rank v <= rank (dst e))).

(** [F] is the component [A] of the backbone in a cover. *)
Definition last_cover F (A : {set V}) := [/\ solves src dst x c B F A (2 * dot x c), forall e, e \in F -> src e \in A &
  forall v, 0 < m v -> (count (into dst v) F <= 4)%N].

Lemma keep_component F (A : {set V}) : solves src dst x c B F A (2 * dot x c) -> {subset B <= A} ->
  shut F (fun v => v \notin A) -> (forall v, 0 < m v -> (count (into dst v) F <= 4)%N) ->
  last_cover [seq e <- F | dst e \in A] A.
Proof.
case=> ev pos cheap joined roots BA shA few;
  have ends e : e \in F -> (src e \in A) = (dst e \in A) by move/shA/negb_inj.
split => [|e|v /few]; [split => [p|e||Z v sh vA Zv|v vB /(roots v vB)/hasP[e eF /eqP ev']]|..].
- rewrite big_filter big_mkcond -[RHS](ev (fun v => if v \in A then p v else 0)) !big_seq.
  by apply: eq_bigr => e eF; rewrite /rise ends //; case: ifP; rewrite ?subrr.
- by rewrite mem_filter => /andP[_ /pos].
- by apply: le_trans cheap; rewrite big_filter big_mkcond ler_sum // => e _; case: ifP.
- have [e eF||b bB /andP[_ Zb]] := joined (fun u => (u \in A) && Z u) v _ vA; [|by rewrite vA|by exists b].
  by rewrite ends //; case eA: (dst e \in A) => //; apply: sh; rewrite mem_filter eA.
- by apply/hasP; exists e; rewrite ?mem_filter /into ev' ?BA.
- by rewrite mem_filter => /andP[eA /ends->].
by apply: leq_trans; apply/leq_count_subseq/filter_subseq.
Qed.

Lemma priced_covers H : all ok H -> exists A G, (exists F, last_cover F A) /\ covers m ok H A G.
Proof.
case/(realise (c := fun=> 0) (m := fun=> 0)) => // s [ev /allP loc _ cl].
pose part := fingraph.root (fun u v => has (fun C : {set V} => (u \in C) && (v \in C)) H).
have partE u v : (part u == part v) = linked H u v.
  by apply: root_connect; apply: sym_connect_sym => a b; apply: eq_has => C; rewrite andbC.
have spread (Z : pred V) u v : (forall e, e \in s -> Z (src e) -> Z (dst e)) -> part u = part v -> Z u -> Z v.
  by move=> /(one_way ev)/cl/linked_closes h /eqP; rewrite partE => /h; rewrite !inE.
have [f wit] := witness_exists x0 onward.
have [p|U v vU off|u v eq|u v eq|F cov few] := @priced_cover _ _ src dst _ c B rank part (xx0 x0) c0 _ _ _ _ f wit.
- by rewrite dotZl bal mulr0.
- by rewrite /inflow /amount dotZl; have := cuts vU off; rewrite /inflow /amount; lin.
- by apply/eqP/(spread (fun a => rank u == rank a) u v) => // e /loc/andP[/and3P[_ /eqP->]].
- by apply: negb_inj; apply/idP/idP; apply: (spread (fun a => a \notin B)) => // e /loc/andP[/and3P[]].
have [A [BA shA joined]] := backbone_component B (cover_even cov).
have [G covering] := cover_circuits thin partE cov BA shA; exists A, G; split => //; eexists.
apply: keep_component BA shA _ => [|v /thin one]; first by have := cover_solves cov joined; rewrite big1_eq addr0.
by apply: few; move: one; rewrite /amount dotZl; lin.
Qed.

Theorem priced_pair : exists A F G, [/\ last_cover F A, all ok G,
  forall top, dominates price top G -> 6 * bill price G <= 35 * \sum_v top v & forall v, reaches G A v].
Proof.
have [gamma gammaE] : exists gamma : rat, 2 * gamma = 5 by exists (2^-1 * 5); rewrite mulVKf.
have [kappa kappaE] : exists kappa : rat, 3 * kappa = 5 by exists (3^-1 * 5); rewrite mulVKf.
have [||A [G [[F last] okG cheap reach]]] :=
  @priced_connector _ price m ok gamma kappa price0 _ _ priced_thin (fun A => exists F, last_cover F A) priced_covers.
- by lin.
- by nlin.
exists A, F, G; split => // top /cheap; rewrite /mass (eq_bigl _ _ (@in_setT _)).
have -> : 35 = 6 * (gamma + 2 * kappa) :> rat by lin.
by lin.
Qed.
End PricedPair.
