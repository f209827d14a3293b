(** The strongly laminar form. A set is charged to the arcs that enter it. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Theorems Require Import Linear Lp Flows.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

Section Laminar.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}).
Implicit Types (U W : {set V}) (x c : E -> rat) (y : {set V} -> rat).
Notation enters := (enters src dst).
Notation inflow := (inflow src dst).
Notation rise := (rise src dst).

Definition nested U W := [|| U :&: W == set0, U \subset W | W \subset U].
Hypothesis row_sub : forall U W, row U -> W \subset U -> W != set0 -> row W.
Hypothesis row_union : forall U W, row U -> row W -> ~~ nested U W -> row (U :|: W).

Definition point x := [/\ forall e, 0 <= x e, balanced src dst x & forall U, row U -> 1 <= inflow x U].
Definition charge y e := dot y (fun U => (enters U e)%:R).
Definition strong x U := forall W, W \proper U -> W != set0 -> exists e, [&& 0 < x e, src e \in U & enters W e].

Record laminar x y : Prop := {
  is_point : point x;
  weight_ge0 : forall U, 0 <= y U;
  is_row : forall U, 0 < y U -> row U;
  is_tight : forall U, 0 < y U -> inflow x U = 1;
  is_strong : forall U, 0 < y U -> strong x U;
  is_nested : forall U W, 0 < y U -> 0 < y W -> nested U W
}.

Lemma dot_charge x y : dot x (charge y) = dot y (inflow x). Proof. exact: dot_swap. Qed.

Lemma optimal_pair c x0 : (forall e, 0 <= c e) -> point x0 -> exists x y a,
  [/\ point x, dot x c <= dot x0 c, forall U, 0 <= y U, forall e,
      charge y e <= c e + rise a e & dot x c <= amount y row].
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

(** Among the optimal duals take one with the least sum of a rising, concave function of the sizes of its sets. *)
Theorem laminar_form c x0 : (forall e, 0 <= c e) -> point x0 ->
  exists x y a, [/\ laminar x y, \sum_U y U <= dot x0 c & forall e, 0 < x e -> c e + rise a e = charge y e].
Proof.
move=> c0 /(optimal_pair c0)[x [y1 [a [px better y10 y1c y1x]]]]; have [xge bal cut] := px.
pose size U : rat := #|U|%:R; pose g U := 1 + size U * (2 * size setT - size U).
have bounds U : 0 <= size U /\ size U <= size setT by rewrite ler0n ler_nat subset_leq_card ?subsetT.
have g0 U : 0 < g U by have [] := bounds U; rewrite /g; nlin.
pose A i U : rat := if i is Some e then - (0 < x e)%R%:R * (enters U e)%:R else (row U)%:R.
pose b i := if i is Some e then - (0 < x e)%R%:R * (c e + rise a e) else dot x c.
have duals y : primal A b y <->
    [/\ forall U, 0 <= y U, forall e, 0 < x e -> charge y e <= c e + rise a e & dot x c <= amount y row].
  split => [[y0 ok]|[y0 yc yx]]; first split => // [e xe|]; last 1 [split => // -[e|] //].
  - by have := ok (Some e); rewrite /A /b dotZ xe /charge; lin.
  - exact: (ok None).
  by rewrite /A /b dotZ; have := yc e; rewrite /charge; case: (0 < x e) => [/(_ isT)|_]; lin.
have [|y /duals[y0 yc yx] least] := @has_optimum _ _ A b g y1 (fun U => ltW (g0 U)); first exact/duals.
have exchange (old new : seq {set V}) : uniq old -> all (fun U => 0 < y U) old ->
    (forall e, 0 < x e -> \sum_(U <- new) (enters U e)%:R <= \sum_(U <- old) (enters U e)%:R :> rat) ->
    \sum_(U <- old) (row U)%:R <= \sum_(U <- new) (row U)%:R :> rat -> \sum_(U <- old) g U <= \sum_(U <- new) g U.
  move=> un pos less more; have [t t0 ty] : exists2 t, 0 < t & forall U, U \in old -> t <= y U.
    elim: (old) pos => [|U l IH /andP[yU /IH[t t0 ty]]]; first by exists 1.
    by exists (Num.min t (y U)) => [|W /predU1P[->|/ty le]]; rewrite ?lt_minr ?t0 // le_minl ?le ?lexx ?orbT.
  pose mult (l : seq {set V}) U : rat := \sum_(W <- l) (U == W)%:R.
  have multE l f : dot f (mult l) = \sum_(U <- l) f U.
    by rewrite /dot; under eq_bigr do rewrite mulr_sumr; rewrite exchange_big; apply: eq_bigr => W _; apply: dot1.
  pose y' U := y U + t * (mult new U - mult old U).
  have moved f : dot y' f = dot y f + t * (\sum_(U <- new) f U - \sum_(U <- old) f U).
    by rewrite dotC dotD dotZ dotD dotN !multE dotC.
  suff /least : primal A b y' by rewrite moved; nlin.
  apply/duals; split => [U|e xe|]; rewrite /charge /amount ?moved; last by move: yx; rewrite /amount; nlin.
    have : 0 <= mult new U by apply: sumr_ge0 => W _; apply: ler0n.
    rewrite /y' [mult old U]/mult; under eq_bigr do rewrite eq_sym; rewrite -countE count_uniq_mem //.
    by have := y0 U; case: (boolP (U \in old)) => [/ty|_]; nlin.
  by have := yc e xe; have := less e xe; rewrite /charge; nlin.
have rows U : 0 < y U -> row U.
  move=> yU; apply/negPn/negP => /negbTE no; suff : g U <= 0 by rewrite leNgt g0.
  by have := exchange [:: U] [::]; rewrite /= yU !big_seq1 !big_nil no; apply => // e _; rewrite big_nil big_seq1 ler0n.
have value : amount y row = dot y (fun=> 1).
  by apply/le_anti; rewrite !dot_le // => U /rows->.
have covers U : 0 < y U -> 1 <= inflow x U by move/rows/cut.
have chain1 := dot_le y0 covers; have chain2 := dot_le xge yc; rewrite dot_charge dotD bal in chain2.
exists x, y, a; split; last 1 first.
- by move=> e xe; rewrite (dot_tight xge yc) // dot_charge dotD bal; lin.
- split => // [U yU|U yU W WU W0|U W yU yW].
  + by rewrite -(dot_tight y0 covers) //; lin.
  + apply/existsP; apply: contraT => /existsPn none; have : size W < size U by rewrite ltr_nat proper_card.
    suff : g U <= g W by have [] := bounds U; rewrite /g; nlin.
    have := exchange [:: U] [:: W]; rewrite /= yU !big_seq1 (row_sub (rows U yU) (proper_sub WU)) // rows //.
    apply => // e xe; rewrite !big_seq1 ler_nat; have := none e; rewrite xe /Flows.enters.
    by have /implyP := subsetP (proper_sub WU) (dst e); do 4 case: (_ \in _).
  apply/negPn/negP => cross; have := cross; rewrite !negb_or => /and3P[meet UW WU].
  have : size (U :|: W) + size (U :&: W) = size U + size W by rewrite -!natrD cardsUI.
  have : size (U :&: W) < size U by rewrite ltr_nat proper_card // properIl.
  have : size (U :&: W) < size W by rewrite ltr_nat proper_card // properIr.
  suff : g U + g W <= g (U :|: W) + g (U :&: W).
    by rewrite /g => le ? ? /(canRL (addrK _)) eq; move: le; rewrite eq; nlin.
  have := exchange [:: U; W] [:: U :|: W; U :&: W]; rewrite /= yU yW !big_cons !big_nil !addr0 inE.
  rewrite row_union ?(row_sub (rows U yU) (subsetIl U W)) ?rows // (contraNneq _ UW) => [|-> //].
  by apply => // e _; rewrite !big_cons !big_nil /Flows.enters !inE; do 4 case: (_ \in _); lin.
have -> : \sum_U y U = dot y (fun=> 1) by apply: eq_bigr => U _; rewrite mulr1.
by lin.
Qed.
End Laminar.
