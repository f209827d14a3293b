(** Weighted sums. A fractional flow is a function [x] from arcs to rationals. [dot x c] is its cost, and
    [amount x P] is what it has on the arcs [P]. Most steps of the proofs compare two such sums term by term. *)
From Theorems Require Import Linear.

Definition dot (J : finType) (x a : J -> rat) : rat := \sum_j x j * a j.
Definition amount (E : finType) (x : E -> rat) (P : pred E) : rat := dot x (fun e => (P e)%:R).

Section Dot.
Variable J : finType.
Implicit Types x a b : J -> rat.

Lemma dotC x a : dot x a = dot a x. Proof. by apply: eq_bigr => j _; rewrite mulrC. Qed.
Lemma dotD x a b : dot x (fun j => a j + b j) = dot x a + dot x b.
Proof. by rewrite -big_split; apply: eq_bigr => j _; rewrite mulrDr. Qed.
Lemma dotN x a : dot x (fun j => - a j) = - dot x a.
Proof. by rewrite -sumrN; apply: eq_bigr => j _; rewrite mulrN. Qed.
Lemma dotZ x k a : dot x (fun j => k * a j) = k * dot x a.
Proof. by rewrite mulr_sumr; apply: eq_bigr => j _; rewrite mulrCA. Qed.
Lemma dotZl x k a : dot (fun j => k * x j) a = k * dot x a. Proof. by rewrite dotC dotZ dotC. Qed.
Lemma dot0 x a : (forall j, a j = 0) -> dot x a = 0. Proof. by move=> a0; apply: big1 => j _; rewrite a0 mulr0. Qed.
Lemma dot1 x k : dot x (fun j => (j == k)%:R) = x k.
Proof. by rewrite /dot (bigD1 k) //= eqxx mulr1 big1 ?addr0 // => j /negbTE ->; rewrite mulr0. Qed.

(** Only the terms of positive weight count. *)
Lemma dot_le x a b : (forall j, 0 <= x j) -> (forall j, 0 < x j -> a j <= b j) -> dot x a <= dot x b.
Proof.
move=> x0 ab; apply: ler_sum => j _; have := x0 j; rewrite le0r => /orP[/eqP->|xj]; first by rewrite !mul0r.
by rewrite ler_pmul2l // ab.
Qed.

(** If the two sums are equal after all, so are their terms. *)
Lemma dot_tight x a b : (forall j, 0 <= x j) -> (forall j, 0 < x j -> a j <= b j) -> dot x b <= dot x a ->
  forall j, 0 < x j -> a j = b j.
Proof.
move=> x0 ab ba j xj; have : dot x (fun i => a i + (b j - a j) * (i == j)%:R) <= dot x b.
  by apply: dot_le => // i /ab; case: eqP => [->|_]; lin.
by rewrite dotD dotZ dot1; have := ab j xj; nlin.
Qed.

(** The order of two sums. *)
Lemma dot_swap (I : finType) (y : I -> rat) x (A : I -> J -> rat) :
  dot y (fun i => dot x (A i)) = dot x (fun j => dot y (A^~ j)).
Proof.
rewrite /dot; under eq_bigr do rewrite mulr_sumr.
by rewrite exchange_big; apply: eq_bigr => j _; rewrite mulr_sumr; apply: eq_bigr => i _; rewrite mulrCA.
Qed.

Lemma amount_ge0 x P : (forall j, 0 <= x j) -> 0 <= amount x P.
Proof. by move=> x0; apply: sumr_ge0 => j _; rewrite mulr_ge0 ?ler0n. Qed.
End Dot.

Lemma amount_le (E : finType) (x : E -> rat) (P Q : pred E) :
  (forall e, 0 <= x e) -> (forall e, 0 < x e -> P e -> Q e) -> amount x P <= amount x Q.
Proof. by move=> x0 PQ; apply: dot_le => // e /PQ; case: (P e) => [->|] //; rewrite ler0n. Qed.
Lemma amount_mono (E : finType) (x y : E -> rat) P : (forall e, x e <= y e) -> amount x P <= amount y P.
Proof. by move=> xy; apply: ler_sum => e _; rewrite ler_wpmul2r ?ler0n. Qed.

(** The same sums, by their weights. *)
Lemma dot_sum (I J : finType) (x a : I + J -> rat) :
  dot x a = dot (fun i => x (inl i)) (fun i => a (inl i)) + dot (fun j => x (inr j)) (fun j => a (inr j)).
Proof. exact: big_sumType. Qed.
Lemma dot_unit (x a : unit -> rat) : dot x a = x tt * a tt.
Proof. by rewrite /dot (big_pred1 tt) // => -[]. Qed.
Lemma dot_add (J : finType) (x y a : J -> rat) : dot (fun j => x j + y j) a = dot x a + dot y a.
Proof. by rewrite dotC dotD !(dotC a). Qed.
Lemma dot_sub (J : finType) (x y a : J -> rat) : dot (fun j => x j - y j) a = dot x a - dot y a.
Proof. by rewrite dotC dotD dotN !(dotC a). Qed.
Lemma dot_zero (J : finType) (a : J -> rat) : dot (fun=> 0) a = 0.
Proof. by rewrite dotC dot0. Qed.
Lemma dot_eq (J : finType) (x a b : J -> rat) :
  (forall j, 0 <= x j) -> (forall j, 0 < x j -> a j = b j) -> dot x a = dot x b.
Proof. by move=> x0 ab; apply/le_anti; rewrite !dot_le // => j /ab->. Qed.
