(** Two tools for exchange arguments. A linear program has a point whose worst shortfall against some further rows is
    least. And a small enough move keeps positive what was positive. *)
From Theorems Require Import Linear Finite Lp.

Lemma upper_bound (I : finType) (f : I -> rat) : exists2 top, 0 < top & forall i, f i < top.
Proof.
have sum0 (P : pred I) : 0 <= \sum_(i | P i) `|f i| by apply: sumr_ge0.
exists (\sum_i `|f i| + 1) => [|i]; first by have := sum0 xpredT; lin.
by rewrite (bigD1 i) //=; have := sum0 (fun j => j != i); have := ler_norm (f i); lin.
Qed.

Lemma small_move (I : finType) (f g : I -> rat) : (forall i, 0 <= f i) -> (forall i, g i < 0 -> 0 < f i) ->
  exists2 t, 0 < t & forall i, 0 <= f i + t * g i /\ (0 < f i -> 0 < f i + t * g i).
Proof.
move=> f0 free; have [s s0 small] := small_step f; have [top top0 big] := upper_bound (fun i => - g i).
have [t def] : exists t, t * top = s by exists (s / top); rewrite divfK // gt_eqF.
have t0 : 0 < t by nlin.
exists t => // i; have kept : 0 < f i -> 0 < f i + t * g i by move/small; have := big i; nlin.
by split => //; case: (ltrP (g i) 0) => [/free/kept/ltW //|]; have := f0 i; nlin.
Qed.

(** The row [k] falls short by [need k - dot x (F k)]. The least worst shortfall [t] is one more variable. *)
Theorem least_shortfall (I K J : finType) (A : I -> J -> rat) b (F : K -> J -> rat) need x0 : primal A b x0 ->
  exists x t, [/\ primal A b x, forall k, need k - dot x (F k) <= t &
                  0 < t -> forall x', primal A b x' -> exists k, t <= need k - dot x' (F k)].
Proof.
pose A' (i : I + K) (j : J + unit) :=
  match i, j with inl i, inl j => A i j | inl _, inr _ => 0 | inr k, inl j => F k j | inr _, inr _ => 1 end.
pose b' (i : I + K) := match i with inl i => b i | inr k => need k end.
pose both (x : J -> rat) (t : rat) (j : J + unit) := if j is inl j then x j else t.
have extend x t : primal A b x -> 0 <= t -> (forall k, need k - dot x (F k) <= t) -> primal A' b' (both x t).
  case=> xge rows t0 short; split => [[j|u] //=|[i|k]]; rewrite dot_sum dot_unit /=.
    by rewrite mulr0 addr0; apply: rows.
  by have := short k; lin.
pose worst (j : J + unit) : rat := if j is inl _ then 0 else 1.
have worstE y : dot y worst = y (inr tt) by rewrite dot_sum dot_unit dot0 //=; lin.
move=> start; have [top /ltW top0 big] := upper_bound (fun k => need k - dot x0 (F k)).
have [[] //|y [y0 rows] least] := has_optimum (c := worst) _ (extend _ _ start top0 (fun k => ltW (big k))).
exists (fun j => y (inl j)), (y (inr tt)); split => [|k|t0 x' other].
- by split => // i; have := rows (inl i); rewrite dot_sum dot_unit /= mulr0 addr0.
- by have := rows (inr k); rewrite dot_sum dot_unit /=; lin.
apply/existsP; apply: contraT => /existsPn better.
have [s s0 small] := small_step (fun o => y (inr tt) - if o is Some k then need k - dot x' (F k) else 0).
suff /least : primal A' b' (both x' (y (inr tt) - s)) by rewrite !worstE; lin.
apply: extend => // [|k]; first by have := small None; rewrite subr0 subr_ge0; apply.
by have := small (Some k); rewrite subr_gt0 ltNge => /(_ (better k)); lin.
Qed.
