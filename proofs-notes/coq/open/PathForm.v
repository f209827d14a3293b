(** The laminar form of the path program. One vertex [r] stands for both ends of the walk, and exactly one unit passes
    it. That equation has a multiplier [toll], so the value of the program is the weight of all sets less the toll.
    A set that each path must enter is a [gate]. Its weight can be taken off the toll, and so there is a form without
    gates. *)
From Theorems Require Import Linear Finite Lp Flows Laminar LaminarForm.

(** The multiplier of one more row [dot x g <= 1]. *)
Lemma lagrange (I J : finType) (A : I -> J -> rat) b c g x0 : (forall j, 0 <= c j) -> primal A b x0 -> dot x0 g <= 1 ->
  exists x1 toll, [/\ 0 <= toll, primal A b x1, dot x1 g <= 1, dot x1 c <= dot x0 c &
    forall x, primal A b x -> dot x1 c + toll <= dot x c + toll * dot x g].
Proof.
pose A' (i : I + unit) j := if i is inl i then A i j else - g j.
pose b' (i : I + unit) := if i is inl i then b i else -1.
move=> c0 [ge rows] once; have start : primal A' b' x0 by split => // -[i|u]; [apply: rows|rewrite /A' dotN ler_opp2].
have [x1 [y [[ge1 rows1] proof best]]] := strong_duality c0 start; exists x1, (y (inr tt)); split.
- exact: proof.1.
- by split => // i; apply: (rows1 (inl i)).
- by have := rows1 (inr tt); rewrite /A' dotN ler_opp2.
- exact: le_trans best (weak_duality start proof).
move=> x point; have /(weak_duality point) : dual A (fun j => c j + y (inr tt) * g j) (fun i => y (inl i)).
  by split => [i|j]; [apply: proof.1|have := proof.2 j; rewrite dot_sum dot_unit /=; lin].
by move: best; rewrite dotD dotZ (dot_sum y) dot_unit /=; lin.
Qed.

Section PathForm.
Variables (V E : finType) (src dst : E -> V) (r : V) (c : E -> rat).
Implicit Types (L U : {set V}) (x : E -> rat) (y : {set V} -> rat).
Notation enters := (enters src dst).
Notation rise := (rise src dst).
Notation charge := (charge src dst).
Notation home := (into dst r).
Hypothesis c0 : forall e, 0 <= c e.

Definition path_row U := (U != set0) && (r \notin U).
Lemma path_row_sub U L : path_row U -> L \subset U -> L != set0 -> path_row L.
Proof. by case/andP=> _ out /subsetP sub some; rewrite /path_row some (contra (sub r)). Qed.

Record path_form x y (a : V -> rat) (toll : rat) : Prop := {
  form_laminar : laminar src dst path_row x y;
  form_once : amount x home = 1;
  form_cost : forall e, 0 < x e -> c e + toll * (home e)%:R + rise a e = charge y e
}.

Lemma form_value x y a toll : laminar src dst path_row x y ->
  (forall e, 0 < x e -> c e + toll * (home e)%:R + rise a e = charge y e) ->
  dot x c + toll * amount x home = \sum_U y U.
Proof.
move=> lam /(dot_eq (x0 lam)); rewrite (dotD x _ (rise a)) (bal lam) addr0 dotD dotZ dot_charge => ->.
by rewrite (dot_eq (weight_ge0 lam) (is_tight lam)); apply: eq_bigr => U _; rewrite mulr1.
Qed.

(** With a toll above the multiplier, no optimum passes [r] more than once. *)
Lemma form_exists x0 v : v != r -> point src dst path_row x0 -> amount x0 home <= 1 ->
  exists x y a toll, path_form x y a toll /\ dot x c <= dot x0 c.
Proof.
pose A (i : {set V} + V) e :=
  match i with inl U => (path_row U)%:R * (enters U e)%:R | inr u => - rise (fun w => (u == w)%:R) e end.
pose b (i : {set V} + V) : rat := if i is inl U then (path_row U)%:R else 0.
have points x : primal A b x <-> point src dst path_row x.
  split => [[ge rows]|[ge kept cuts]].
    split => // [|U row]; last by have := rows (inl U); rewrite /A /b dotZ row mul1r.
    by apply: net_balanced => u; have := rows (inr u); rewrite /A dotN oppr_ge0.
  split => // -[U|u]; rewrite /A /b ?dotZ ?dotN ?kept ?oppr0 //.
  by case: (boolP (path_row U)) => [/cuts|_]; rewrite ?mul1r ?mul0r.
move=> vr /points/(lagrange c0)/[apply] -[x1 [toll [toll0 /points point1 once1 cheap best]]].
have [U L /andP[U0 rU] /andP[_ rL] _|e|x [y [a [lam value costs]]]] :=
  @laminar_form _ _ src dst path_row path_row_sub _ (fun e => c e + (toll + 1) * (home e)%:R) x1 _ point1.
- by rewrite /path_row setU_eq0 inE negb_and U0 negb_or rU.
- by rewrite addr_ge0 ?mulr_ge0 ?ler0n //; lin.
have least : 1 <= amount x home.
  apply: le_trans (cut lam (U := ~: [set r]) _) _.
    by rewrite /path_row !inE eqxx andbT; apply/set0Pn; exists v; rewrite !inE.
  by rewrite (inflowC _ (bal lam)); apply: amount_le (Laminar.x0 lam) _ => e _ /andP[_]; rewrite inE.
have := best x (proj2 (points x) (is_point lam)); move: value; rewrite -(form_value lam costs) dotD dotZ.
rewrite -!/(amount _ _) in once1 * => value below; have once : amount x home = 1 by nlin.
by exists x, y, a, (toll + 1); split => //; move: value; rewrite once; nlin.
Qed.

(** The arcs into [A] enter [L], and the arcs into [r] leave [A]. *)
Definition gate x L := [exists A : {set V}, [forall e, (0 < x e) ==>
  ((home e)%:R + rise (fun v => (v \in A)%:R) e <= (enters L e)%:R)]].

Lemma without_gates x y a toll : path_form x y a toll ->
  exists y' a' toll', path_form x y' a' toll' /\ forall L, 0 < y' L -> ~~ gate x L.
Proof.
have [n] := ubnP #|[pred L | 0 < y L]|; elim: n y a toll => // n IH y a toll few form.
case: (pickP (fun L => (0 < y L) && gate x L)) => [L /andP[yL /existsP[A /forall_inP le]]|none]; last first.
  by exists y, a, toll; split => // L yL; have := none L; rewrite yL => /negbT.
have [lam once costs] := form; pose y' U := y U - y L * (U == L)%:R.
have less U : 0 < y' U -> 0 < y U /\ U != L by rewrite /y'; case: eqP => [->|_]; rewrite ?mulr1 ?subrr // mulr0 subr0.
apply: (IH y' (fun v => a v - y L * (v \in A)%:R) (toll - y L)).
  apply: leq_trans (proper_card _) (few : _ <= n)%N; apply/properP; split; first by apply/subsetP => U /less[].
  by exists L => //; apply/negP => /less[]; rewrite eqxx.
split => // [|e pos].
  case: (lam) => pt ge rows tight strong nested; split => // [U|U /less[/rows]|U /less[/tight]|U /less[/strong]|] //.
    by have := ge U; rewrite /y'; case: eqP => [->|_]; lin.
  by move=> U W /less[? _] /less[? _]; apply: nested.
(* As [L] is tight, the inequality of the gate is an equation. *)
rewrite /Laminar.charge dot_sub dotZl (dotC (fun U => (U == L)%:R)) dot1 -/(charge y e) -costs //.
rewrite -(dot_tight (x0 lam) le) //; first by rewrite /Flows.rise; lin.
by rewrite dotD (bal lam) -!/(amount _ _) once [amount _ _](is_tight lam yL) addr0.
Qed.
End PathForm.
