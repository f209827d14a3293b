(** Each program of Laminar.v has an optimal pair in strongly laminar form. On its support, the costs are the charges of
    the sets, up to potentials. The algorithm uncrosses step by step. The proof takes, among the optimal duals, one with
    the least sum of [g], a rising and concave function of the sizes of its sets. *)
From Theorems Require Import Linear Finite Lp Flows Laminar.

Section LaminarForm.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}).
Implicit Types (U W : {set V}) (x c : E -> rat) (y : {set V} -> rat).
Notation enters := (enters src dst).
Notation inflow := (inflow src dst).
Notation rise := (rise src dst).
Notation point := (point src dst row).
Notation charge := (charge src dst).
Hypothesis row_sub : forall U W, row U -> W \subset U -> W != set0 -> row W.
Hypothesis row_union : forall U W, row U -> row W -> ~~ nested U W -> row (U :|: W).

(** LP duality, for this program. *)
Lemma optimal_pair c x0 : (forall e, 0 <= c e) -> point x0 -> exists x y a,
  [/\ point x, dot x c <= dot x0 c, forall U, 0 <= y U,
      forall e, charge y e <= c e + rise a e & dot x c <= amount y row].
Proof.
move=> c0 [x00 bal cut].
pose A (i : {set V} + V) e := match i with inl U => (enters U e)%:R | inr v => - rise (fun w => (v == w)%:R) e end.
pose b (i : {set V} + V) : rat := if i is inl U then (row U)%:R else 0.
have start : primal A b x0.
  split => // -[U|v]; last by rewrite /A dotN bal oppr0.
  by rewrite /b; case: (boolP (row U)) => [/cut //|_]; apply: sumr_ge0 => e _; rewrite mulr_ge0 ?ler0n.
have [x [y [[x0' ok] yd xy]]] := strong_duality c0 start; exists x, (y \o inl), (y \o inr); split.
- split => // [|U rU]; last by have := ok (inl U); rewrite /b rU.
  by apply: net_balanced => v; have := ok (inr v); rewrite /A dotN oppr_ge0.
- exact: le_trans xy (weak_duality start yd).
- by move=> U; apply: yd.1.
- move=> e; have := yd.2 e; rewrite {1}/dot big_sumType /= -/(dot (y \o inr) _) dotN (dotD (y \o inr)) dotN !dot1.
  by rewrite /charge /dot /Flows.rise; lin.
by move: xy; rewrite {2}/dot big_sumType /= -/(dot (y \o inr) (fun=> 0)) (@dot0 _ _ (fun=> 0)) // addr0.
Qed.

Let size U : rat := #|U|%:R.
Let g U := 1 + size U * (2 * size setT - size U).
Let bounds U : 0 <= size U /\ size U <= size setT. Proof. by rewrite ler0n ler_nat subset_leq_card ?subsetT. Qed.
Let g0 U : 0 < g U. Proof. by have [] := bounds U; rewrite /g; nlin. Qed.

Section Uncrossing.
Variables (x c : E -> rat) (a : V -> rat).

(** The duals that prove [x] optimal on its support, with the potentials [a]. They are the points of a program. *)
Definition proves y :=
  [/\ forall U, 0 <= y U, forall e, 0 < x e -> charge y e <= c e + rise a e & dot x c <= amount y row].

Lemma least_dual y1 : proves y1 -> exists2 y, proves y & forall y', proves y' -> dot y g <= dot y' g.
Proof.
pose A i U : rat := if i is Some e then - (0 < x e)%R%:R * (enters U e)%:R else (row U)%:R.
pose b i := if i is Some e then - (0 < x e)%R%:R * (c e + rise a e) else dot x c.
have duals y : primal A b y <-> proves y.
  split => [[y0 ok]|[y0 yc yx]]; first split => // [e xe|]; last 1 [split => // -[e|] //].
  - by have := ok (Some e); rewrite /A /b dotZ xe /charge; lin.
  - exact: (ok None).
  by rewrite /A /b dotZ; have := yc e; rewrite /charge; case: (0 < x e) => [/(_ isT)|_]; lin.
case/duals/(has_optimum (fun U => ltW (g0 U))) => y /duals ? least.
by exists y => // y' /duals/least.
Qed.

Variable y : {set V} -> rat.
Hypothesis proof : proves y.
Hypothesis least : forall y', proves y' -> dot y g <= dot y' g.

(** A little weight could move from the [old] sets to [new] ones that charge no arc more. So that does not lower [g]. *)
Lemma exchange (old new : seq {set V}) : uniq old -> all (fun U => 0 < y U) old ->
  (forall e, 0 < x e -> \sum_(U <- new) (enters U e)%:R <= \sum_(U <- old) (enters U e)%:R :> rat) ->
  \sum_(U <- old) (row U)%:R <= \sum_(U <- new) (row U)%:R :> rat -> \sum_(U <- old) g U <= \sum_(U <- new) g U.
Proof.
move=> un /allP pos less more; have [y0 yc yx] := proof; have [t t0 small] := small_step y.
pose mult (l : seq {set V}) U : rat := \sum_(W <- l) (U == W)%:R.
have multE l f : dot f (mult l) = \sum_(U <- l) f U.
  by rewrite /dot; under eq_bigr do rewrite mulr_sumr; rewrite exchange_big; apply: eq_bigr => W _; apply: dot1.
pose y' U := y U + t * (mult new U - mult old U).
have moved f : dot y' f = dot y f + t * (\sum_(U <- new) f U - \sum_(U <- old) f U).
  by rewrite dotC dotD dotZ dotD dotN !multE dotC.
suff /least : proves y' by rewrite moved; nlin.
split => [U|e xe|]; rewrite /charge /amount ?moved; last by move: yx; rewrite /amount; nlin.
  have : 0 <= mult new U by apply: sumr_ge0 => W _; apply: ler0n.
  rewrite /y' [mult old U]/mult; under eq_bigr do rewrite eq_sym; rewrite -countE count_uniq_mem //.
  by have := y0 U; case: (boolP (U \in old)) => [/pos/small|_]; nlin.
by have := yc e xe; have := less e xe; rewrite /charge; nlin.
Qed.

(** As [g] is positive, each set is a row. *)
Lemma least_rows U : 0 < y U -> row U.
Proof.
move=> yU; apply/negPn/negP => /negbTE no; suff : g U <= 0 by rewrite leNgt g0.
have := @exchange [:: U] [::]; rewrite /= yU !big_seq1 !big_nil no.
by apply => // e _; rewrite big_nil big_seq1 ler0n.
Qed.

(** As [g] rises, each set is strongly connected: a subset that is entered only from outside could replace it. *)
Lemma least_strong U : 0 < y U -> strong src dst x U.
Proof.
move=> yU W WU W0; apply/existsP; apply: contraT => /existsPn none.
have : size W < size U by rewrite ltr_nat proper_card.
suff : g U <= g W by have [] := bounds U; rewrite /g; nlin.
have := @exchange [:: U] [:: W]; rewrite /= yU !big_seq1 (row_sub (least_rows yU) (proper_sub WU)) // least_rows //.
apply => // e xe; rewrite !big_seq1 ler_nat; have := none e; rewrite xe /Flows.enters.
by have /implyP := subsetP (proper_sub WU) (dst e); do 4 case: (_ \in _).
Qed.

(** As [g] is concave, no two sets cross: their union and their intersection could replace them. *)
Lemma least_nested U W : 0 < y U -> 0 < y W -> nested U W.
Proof.
move=> yU yW; apply/negPn/negP => cross; have := cross; rewrite !negb_or => /and3P[meet UW WU].
have : size (U :|: W) + size (U :&: W) = size U + size W by rewrite -!natrD cardsUI.
have : size (U :&: W) < size U by rewrite ltr_nat proper_card // properIl.
have : size (U :&: W) < size W by rewrite ltr_nat proper_card // properIr.
suff : g U + g W <= g (U :|: W) + g (U :&: W).
  by rewrite /g => le ? ? /(canRL (addrK _)) eq; move: le; rewrite eq; nlin.
have := @exchange [:: U; W] [:: U :|: W; U :&: W]; rewrite /= yU yW !big_cons !big_nil !addr0 inE.
rewrite row_union ?(row_sub (least_rows yU) (subsetIl U W)) ?least_rows // (contraNneq _ UW) => [|-> //].
by apply => // e _; rewrite !big_cons !big_nil /Flows.enters !inE; do 4 case: (_ \in _); lin.
Qed.
End Uncrossing.

Theorem laminar_form c x0 : (forall e, 0 <= c e) -> point x0 -> exists x y a,
  [/\ laminar src dst row x y, \sum_U y U <= dot x0 c & forall e, 0 < x e -> c e + rise a e = charge y e].
Proof.
move=> c0 /(optimal_pair c0)[x [y1 [a [px better y10 y1c y1x]]]]; have [xge bal cut] := px.
have [//|y proof least] := @least_dual x c a y1; have [y0 yc yx] := proof; have rows := least_rows proof least.
(* Complementary slackness: the value of the dual, its charge to [x] and the cost of [x] are equal, term by term. *)
have value : amount y row = dot y (fun=> 1) by apply/le_anti; rewrite !dot_le // => U /rows->.
have covers U : 0 < y U -> 1 <= inflow x U by move/rows/cut.
have chain1 := dot_le y0 covers; have chain2 := dot_le xge yc; rewrite dot_charge dotD bal in chain2.
exists x, y, a; split; last by move=> e xe; rewrite (dot_tight xge yc) // dot_charge dotD bal; lin.
  split => // [U yU||]; [|exact: least_strong proof least|exact: least_nested proof least].
  by rewrite -(dot_tight y0 covers) //; lin.
have -> : \sum_U y U = dot y (fun=> 1) by apply: eq_bigr => U _; rewrite mulr1.
by lin.
Qed.
End LaminarForm.
