(** The start of the connector. Take the heaviest circuit, and call its mass the limit. While a circuit meets the piece
    and has most of its mass outside, add it. Remove this piece, and repeat. Then, for each piece and each circuit [C]
    that meets it and no earlier piece:

      cost + limit <= 2 * mass of the piece,     mass of C <= limit,     mass of C <= 2 * its mass in the piece.

    The algorithm gets there by restarts. A proof may choose the heaviest circuit, and so needs none. *)
From Theorems Require Import Linear Finite Mass.

Section Start.
Variables (V : finType) (m : V -> rat) (ok : pred {set V}).
Hypothesis m0 : forall v, 0 <= m v.
Hypothesis ok1 : forall v, ok [set v].
Implicit Types (C R W Z : {set V}) (G H : seq {set V}).
Notation mass := (mass m).
Notation weight := (weight m).

(** The piece [W] grows to [Z], within the vertices [R] that are left. Each circuit that is added pays for itself. *)
Lemma grow R t H W : all ok H -> W \subset R -> t \in W -> {in W, forall v, linked H t v} ->
  exists G Z, [/\ all ok G /\ Z \subset R, t \in Z, {in Z, forall v, linked G t v},
    weight G - 2 * mass Z <= weight H - 2 * mass W &
    forall C v, ok C -> C \subset R -> v \in C -> v \in Z -> mass C <= 2 * mass (C :&: Z)].
Proof.
have [n] := ubnP #|~: W|; elim: n H W => // n IH H W small okH WR tW lk.
pose gains (p : {set V} * V) := [&& ok p.1, p.1 \subset R, p.2 \in p.1, p.2 \in W & 2 * mass (p.1 :&: W) < mass p.1].
case: (pickP gains) => [[C v] /and5P[/= okC CR vC vW gain]|none]; last first.
  by exists H, W; split => // C v a b c d; have := none (C, v); rewrite /gains /= a b c d leNgt /= => ->.
have [||||u /setUP[/lk|uC]|G [Z [? ? ? cheap ?]]] := IH (C :: H) (W :|: C); rewrite /= ?okC ?subUset ?WR ?inE ?tW //.
- apply: leq_trans (proper_card _) (small : #|~: W| <= n)%N; rewrite properC properUl //.
  by apply/negP => /setIidPl eq; move: gain; rewrite eq; have := mass0 m0 C; lin.
- exact/linked_sub/sub_cons.
- exact: linked_trans (linked_sub (@sub_cons _ C H) (lk v vW)) (linked_in (mem_head _ _) vC uC).
by exists G, Z; split => //; move: cheap; rewrite weight_cons massU; have := massID m C W; lin.
Qed.

(** [C] meets no piece before that of [v]. *)
Definition above (idx : V -> nat) v C := [forall u in C, idx v <= idx u]%N.

(** The pieces are the classes of [idx]. One vertex of each holds its limit [lam]. *)
Record start R H (idx : V -> nat) (lam : V -> rat) : Prop := {
  start_ok : all ok H;
  limit_ge0 : forall v, 0 <= lam v;
  piece_linked : {in R &, forall u v, idx u = idx v -> linked H u v};
  start_cost : weight H + \sum_(v in R) lam v <= 2 * mass R;
  limit : {in R, forall v, exists t, [/\ t \in R, idx t = idx v &
            forall C, ok C -> C \subset R -> above idx v C -> mass C <= lam t]};
  share : forall C v, ok C -> C \subset R -> v \in C -> above idx v C ->
      mass C <= 2 * \sum_(u in C | idx u == idx v) m u
}.

Lemma start_exists R : exists H idx lam, start R H idx lam.
Proof.
have [n] := ubnP #|R|; elim: n R => // n IH R small; case: (set_0Vmem R) => [->|[r rR]].
  exists [::], (fun=> 0%N), (fun=> 0); split => // [u v||v|C v _ /subsetP sub /sub]; rewrite ?inE //.
  by rewrite /weight /mass big_nil !big_set0; lin.
(* The first piece [W] grows from the heaviest circuit [K]. *)
pose fits (p : {set V} * V) := [&& ok p.1, p.1 \subset R & p.2 \in p.1].
case: (@arg_maxP _ _ _ ([set r], r) fits (fun p => mass p.1)); first by rewrite /fits /= ok1 sub1set rR set11.
move=> [K t] /and3P[/= okK KR tK] heaviest.
have [|v vK|G [W [[okG WR] tW lk cheap stop]]] := @grow R t [:: K] K _ KR tK; first by rewrite /= okK.
  exact: linked_in (mem_head _ _) tK vK.
(* The other pieces are those of a start for the rest. *)
have tR := subsetP WR t tW; have [|H [idx [lam st]]] := IH (R :\: W).
  apply: leq_trans (proper_card _) (small : #|R| <= n)%N; apply/properP.
  by split; [apply: subsetDl|exists t; rewrite ?inE ?tW].
pose idx' v := if v \in W then 0%N else (idx v).+1.
have rest v C : v \notin W -> C \subset R -> above idx' v C -> C \subset R :\: W /\ above idx v C.
  move=> /negbTE vW /subsetP CR /forall_inP ab; split; [apply/subsetP|apply/forall_inP] => u uC; have := ab u uC;
    by rewrite /idx' ?inE ?CR // vW; case: ifP.
exists (G ++ H), idx', (fun v => if v \in W then (v == t)%:R * mass K else lam v); split.
- by rewrite all_cat okG (start_ok st).
- by move=> v; case: ifP; rewrite ?(limit_ge0 st) // mulr_ge0 ?ler0n ?mass0.
- move=> u v uR vR; rewrite /idx'; case: ifP => uW; case: ifP => vW //; [move=> _|move=> [eq]].
  exact: linked_sub (@sub_catl _ _ _) (linked_trans (linked_sym (lk u uW)) (lk v vW)).
  by apply: linked_sub (@sub_catr _ _ _) (piece_linked st _ _ eq); rewrite inE ?uW ?vW.
- rewrite weight_cat (massID m R W) (big_setID W) /= (setIidPr WR) (bigD1 t) //= tW eqxx big1; last first.
    by move=> v /andP[-> /negbTE->]; rewrite mul0r.
  rewrite (eq_bigr lam) => [|v /setDP[_ /negbTE->] //]; have := start_cost st.
  by move: cheap; rewrite weight_cons [weight [::]]big_nil; lin.
- move=> v vR; case: (boolP (v \in W)) => vW.
    exists t; rewrite /idx' tW vW eqxx mul1r; split => // C okC CR _.
    case: (set_0Vmem C) => [->|[u uC]]; first by rewrite {1}/mass big_set0 mass0.
    by apply: (heaviest (C, u)); rewrite /fits /= okC CR.
  have [|s [/setDP[sR /negbTE sW] eq lim]] := limit st (x := v); first by rewrite inE vW.
  by exists s; rewrite {1 2}/idx' sW (negbTE vW) eq; split => // C okC CR /(rest v C vW CR)[]; apply: lim.
move=> C v okC CR vC; case: (boolP (v \in W)) => [vW _|vW /(rest v C vW CR)[CD ab]].
  rewrite (eq_bigl (mem (C :&: W))); first exact: stop vC vW.
  by move=> u; rewrite !inE /idx' vW; case: ifP.
rewrite (eq_bigl (fun u => (u \in C) && (idx u == idx v))); first exact: (share st).
by move=> u; case uC: (u \in C) => //=; rewrite /idx' (negbTE vW); case/setDP: (subsetP CD u uC) => _ /negbTE->.
Qed.
End Start.
