(** The rooted program has a gap of at most 15. One unit enters each set without a root, and each root in [Q].
    Then arcs of 15 times the cost join each vertex to a root, and enter each root in [Q].
    ATSP has one root and no [Q]. Cycle cover has [Q] = [S].
    The proof is one more step, on all vertices and with the bare roots as its backbone. So it does not matter how many
    roots there are. *)
From Theorems Require Import Linear Finite Dot Flows Walks LaminarForm.
From Theorems Require Export Recursion.

Definition rooted_factor (factor : rat) :=
  forall (V E : finType) (src dst : E -> V) (S Q : {set V}) (c x : E -> rat),
  Q \subset S -> (forall e, 0 <= c e) -> (forall e, 0 <= x e) -> balanced src dst x ->
  (forall (U : {set V}) v, v \in U -> U \subset ~: S -> 1 <= inflow src dst x U) ->
  (forall q, q \in Q -> 1 <= inflow src dst x [set q]) ->
  exists T, [/\ even src dst T, \sum_(e <- T) c e <= factor * dot x c,
    forall Z v, shut src dst T Z -> Z v -> exists2 s, s \in S & Z s &
    forall q, q \in Q -> has (enters src dst [set q]) T].

(** The same in laminar form. *)
Definition last_step (factor : rat) :=
  forall (V E : finType) (src dst : E -> V) (row : pred {set V}) x y (S : {set V}),
  (forall U W : {set V}, row U -> W \subset U -> W != set0 -> row W) -> laminar src dst row x y ->
  (forall (U : {set V}) v, v \in U -> U \subset setT :\: S -> 1 <= inflow src dst x U) ->
  exists T, [/\ even src dst T, all (inside src dst x setT) T, {in setT, forall v, anchored src dst S T v},
    {in S, forall b, 1 <= inflow src dst x [set b] -> has (enters src dst [set b]) T} &
    cost src dst y T <= factor * value y setT].

Lemma from_last_step factor : 0 <= factor -> last_step factor -> rooted_factor factor.
Proof.
move=> factor0 last V E src dst S Q c x QS c0 xge xbal cuts ones.
(* The rows are closed under subsets and under the unions of crossing sets, so the laminar form exists. *)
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
have [U v vU|T [ev /allP inT an roots le]] := last _ _ src dst row x' y S row_sub lam.
  by rewrite setTD => US; apply: (cut lam); rewrite /row US andbT; apply/set0Pn; exists v.
exists T; split => // [|Z v|q qQ]; [|exact: an (in_setT v) Z|].
  (* Potentials cost an even list nothing. *)
  have -> : \sum_(e <- T) c e = cost src dst y T.
    by rewrite -[LHS]addr0 -{2}(ev a) -big_split /cost !big_seq; apply: eq_bigr => e /inT/andP[/costs].
  apply: le_trans le (ler_wpmul2l factor0 (le_trans _ better)).
  by apply: ler_sum => U _; rewrite ler_pimulr ?(weight_ge0 lam) // lern1 leq_b1.
apply: roots (subsetP QS q qQ) (cut lam _); apply/andP; split; first by apply/set0Pn; exists q; rewrite inE.
by apply/orP; right; apply/exists_inP; exists q.
Qed.

(** Tour the sets of the family, and take the last step. *)
Theorem rooted_gap : rooted_factor 15.
Proof.
apply: from_last_step => // V E src dst row x y S row_sub lam rows.
have [code inj mono] := set_code [finType of {set V}].
have [tour [diam tours]] := @all_tours _ _ src dst x y setT (fun L yL _ => recursion row_sub lam yL).
have [T [ev inT an roots le]] := step row_sub lam (subsetT S) (lexx 0) (or_introl erefl) rows tours inj mono.
by exists T; split => //; [apply: roots|have : 0 <= cov y setT S := amount0 lam _; lin].
Qed.
