(** Linear programs over the rationals. If a program with costs that are not negative has a point, then it has a best
    one, and a dual of the same value. Fourier-Motzkin elimination, with the objective as a parameter, gives both at
    once. Each later "repeat until it stops" is such an optimum, which a small step would improve. *)
From Theorems Require Import Linear.
From Theorems Require Export Dot.

(** * Elimination
    If each lower bound is below each upper bound, some number lies between them. *)
Lemma between (I : finType) (P Q : pred I) (f : I -> rat) : (forall p q, P p -> Q q -> f p <= f q) ->
  exists t, (forall p, P p -> f p <= t) /\ (forall q, Q q -> t <= f q).
Proof.
move=> PQ; case: (pickP P) => [p Pp|noP].
  by case: (arg_maxP f Pp) => i Pi top; exists (f i); split => // q; apply: PQ.
case: (pickP Q) => [q Qq|noQ]; last by exists 0; split => i; rewrite ?noP ?noQ.
by case: (arg_minP f Qq) => i Qi low; exists (f i); split => // p; rewrite noP.
Qed.

(** A row [a], [b] says [b t <= dot x a], with a parameter [t]. Eliminating the variables [js] leaves rows [r] without
    variables, which decide whether there is a solution. They have any property [P] that combinations of rows keep. *)
Lemma eliminate (J : finType) (P : (J -> rat) -> (rat -> rat) -> Prop) :
  (forall u v a b a' b', 0 <= u -> 0 <= v -> P a b -> P a' b' ->
     P (fun j => u * a j + v * a' j) (fun t => u * b t + v * b' t)) ->
  forall (js : seq J) (I : finType) A (b : I -> rat -> rat),
  (forall i, P (A i) (b i)) -> (forall i j, j \notin js -> A i j = 0) ->
  exists (K : finType) (r : K -> rat -> rat), (forall k, exists2 a, P a (r k) & forall j, a j = 0) /\
    forall t, (forall k, r k t <= 0) -> exists x, forall i, b i t <= dot x (A i).
Proof.
move=> comb; elim=> [|k js IH] I A b PA A0.
  exists I, b; split => [i|t bt]; first by exists (A i) => // j; apply: A0.
  by exists (fun=> 0) => i; rewrite dot0 // => j; apply: A0.
(* Combine each two rows in which the variable [k] has opposite signs, and keep the rows without it. *)
pose opposed p q := (0 < A p k) && (A q k < 0).
pose u p q := if opposed p q then - A q k else (A p k == 0)%:R.
pose v p q := if opposed p q then A p k else 0.
have [[p q]|[p q] j nj|K [r [Pr solve]]] := IH _ (fun i j => u i.1 i.2 * A i.1 j + v i.1 i.2 * A i.2 j)
                                               (fun i t => u i.1 i.2 * b i.1 t + v i.1 i.2 * b i.2 t).
- by apply: comb; rewrite //= /u /v; case: ifP => [/andP[]|_]; rewrite ?ler0n //; lin.
- case: (eqVneq j k) => [->|jk]; last by rewrite !A0 ?inE ?negb_or ?jk //; lin.
  by rewrite /u /v /=; case: ifP => _; [|case: eqP => [->|_]]; lin.
(* Given a solution [x] of those, the old rows leave room for the variable [k]. *)
exists K, r; split => // t /solve[x xok]; pose gap i := b i t - dot x (A i).
have {}xok p q : u p q * gap p + v p q * gap q <= 0 by have := xok (p, q); rewrite dotD !dotZ /gap; lin.
have [p q pp qq|s [low high]] := @between _ (fun i => 0 < A i k) (fun i => A i k < 0) (fun i => gap i / A i k).
  by have := xok p q; rewrite /u /v /opposed pp qq ler_pdivr_mulr // mulrAC ler_ndivl_mulr //; lin.
exists (fun j => x j + s * (j == k)%:R) => i; rewrite dotC dotD dotZ dot1 dotC.
suff : gap i <= s * A i k by rewrite /gap; lin.
case: (ltrgtP (A i k) 0) => e; [by rewrite -ler_ndivl_mulr // high|by rewrite -ler_pdivr_mulr // low|].
by have := xok i i; rewrite /u /v /opposed e ltxx eqxx; lin.
Qed.

(** * Duality *)
Section Program.
Variables (I J : finType) (A : I -> J -> rat) (b : I -> rat).
Definition primal x := (forall j, 0 <= x j) /\ forall i, b i <= dot x (A i).
Definition dual (c : J -> rat) y := (forall i, 0 <= y i) /\ forall j, dot y (A^~ j) <= c j.

Lemma weak_duality c x y : primal x -> dual c y -> dot y b <= dot x c.
Proof.
move=> [x0 xb] [y0 yc]; apply: le_trans (dot_le y0 (fun i _ => xb i)) _.
by rewrite dot_swap; apply: dot_le.
Qed.

(** Minimise [dot x c] over the [primal] points. If there is one, there is a best one, with a dual that proves it. *)
Theorem strong_duality c x0 : (forall j, 0 <= c j) -> primal x0 ->
  exists x y, [/\ primal x, dual c y & dot x c <= dot y b].
Proof.
move=> c0 start.
(* Add the rows [0 <= x j] and [dot x c <= t]. Each row that elimination derives is a multiple of a dual. *)
pose P a r := exists y s, [/\ 0 <= s, dual (fun j => a j + s * c j) y & forall t, r t = dot y b - s * t].
pose A' (i : option (I + J)) j := match i with Some (inl i) => A i j | Some (inr k) => (j == k)%:R | _ => - c j end.
pose b' (i : option (I + J)) t := match i with Some (inl i) => b i | Some (inr _) => 0 | _ => - t end.
have zero (f : I -> rat) : dot (fun=> 0) f = 0 by rewrite dotC dot0.
have [|||K [r [Pr solve]]] := @eliminate _ P _ (enum J) _ A' b'.
- move=> u v a r a' r' u0 v0 [y [s [s0 [y0 ya] yr]]] [y' [s' [s0' [y0' ya'] yr']]].
  have mix f : dot (fun i => u * y i + v * y' i) f = u * dot y f + v * dot y' f by rewrite dotC dotD !dotZ !(dotC f).
  exists (fun i => u * y i + v * y' i), (u * s + v * s'); split; [by nlin|split => [i|j]|move=> t].
  + by rewrite addr_ge0 ?mulr_ge0.
  + by rewrite mix; have := ler_wpmul2l u0 (ya j); have := ler_wpmul2l v0 (ya' j); lin.
  + by rewrite mix yr yr'; lin.
- case=> [[i|k]|]; [exists (fun k => (k == i)%:R), 0|exists (fun=> 0), 0|exists (fun=> 0), 1].
  + by split => [||t]; [|split => [k|j]|]; rewrite ?ler0n // dotC dot1; lin.
  + by split => [||t]; [|split => [i|j]|]; rewrite // zero mul0r ?addr0 ?ler0n ?subr0.
  + by split => [||t]; [|split => [i|j]|]; rewrite // zero; lin.
- by move=> i j; rewrite mem_enum.
(* Among the duals of the rows that remain, take the best. *)
have [y yc best] : exists2 y, dual c y & forall k t, k \in enum K -> dot y b <= t -> r k t <= 0.
  elim: (enum K) => [|k ks [y yc best]]; first by exists (fun=> 0) => //; split => // j; rewrite zero.
  have [a [z [s [s0 [z0 za] zr]]] a0] := Pr k.
  suff [y' ? [? ?]] : exists2 y', dual c y' & dot y b <= dot y' b /\ dot z b <= s * dot y' b.
    by exists y' => // k' t /predU1P[->|/best ok] ?; [rewrite zr; nlin|apply: ok; lin].
  case: (lerP (dot z b) (s * dot y b)) => [|better]; first by exists y.
  have sp : 0 < s.
    have := weak_duality start (conj z0 za); rewrite dotD dotZ (dot0 _ a0).
    by case: (ltrP 0 s) => // ?; have e : s = 0; [lin|move: better; rewrite e; lin].
  have scale f : dot (fun i => s^-1 * z i) f = s^-1 * dot z f by rewrite dotC dotZ dotC.
  exists (fun i => s^-1 * z i); last by rewrite scale mulVKf ?gt_eqF // ler_pdivl_mull // ltW.
  by split => [i|j]; rewrite ?mulr_ge0 ?invr_ge0 // scale ler_pdivr_mull //; have := za j; rewrite a0; lin.
(* With its value for [t], all those rows hold. So some point costs no more. *)
have [k|x xok] := solve (dot y b); first by apply: best; rewrite ?mem_enum.
exists x, y; split => //; last by have := xok None; rewrite /A' dotN; lin.
by split => [j|i]; [rewrite -(dot1 x j); apply: (xok (Some (inr j)))|apply: (xok (Some (inl i)))].
Qed.

Corollary has_optimum c x0 : (forall j, 0 <= c j) -> primal x0 ->
  exists2 x, primal x & forall x', primal x' -> dot x c <= dot x' c.
Proof.
move=> c0 /(strong_duality c0)[x [y [xok yok xy]]].
by exists x => // x' /weak_duality/(_ yok); apply: le_trans.
Qed.
End Program.
