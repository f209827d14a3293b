(** The recursion with the factor 62/5. By induction on its size, each set of the family is [ready] to be contracted.
    Then the step of Augment.v works in each set and with each backbone, and so the rooted program has that gap. *)
From Theorems Require Import Linear Finite Dot Flows Walks Rooted Augment.

(** An engine joins a set of the family to any backbone [B]. [D] bounds the cost of a return. *)
Definition is_engine (factor : rat) :=
  forall (V E : finType) (src dst : E -> V) (row : pred {set V}) x y (W B : {set V}) D,
  (forall U L : {set V}, row U -> L \subset U -> L != set0 -> row L) -> laminar src dst row x y ->
  0 < y W -> B \subset W -> B != set0 -> spans src dst x y W D ->
  exists T, [/\ even src dst T, all (inside src dst x W) T, {in W, forall v, anchored src dst B T v} &
                cost src dst y T <= factor * value y W + 2 * D - (factor - 2) * cov y W B].

Section Recursion.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}) (x : E -> rat) (y : {set V} -> rat).
Implicit Types (B L U W : {set V}).
Notation cost := (cost src dst y).
Notation ready := (ready src dst x y).
Hypothesis row_sub : forall U W, row U -> W \subset U -> W != set0 -> row W.
Hypothesis lam : laminar src dst row x y.

Definition ready_inside W := exists credit, forall L, 0 < y L -> L \proper W -> ready L (credit L).
Lemma all_ready W : (forall L, 0 < y L -> L \proper W -> exists credit, ready L credit) -> ready_inside W.
Proof.
move=> ex; apply: (@fin_all_exists _ (fun=> rat) (fun L credit => 0 < y L -> L \proper W -> ready L credit)) => L.
case: (boolP (0 < y L)) => [yL|]; last by exists 0.
by case: (boolP (L \proper W)) => [/(ex L yL)[credit ?]|]; [exists credit|exists 0].
Qed.

Lemma augment_set W B D : ready_inside W -> 0 < y W -> B \subset W -> B != set0 -> spans src dst x y W D ->
  exists T, [/\ even src dst T, all (inside src dst x W) T, {in W, forall v, anchored src dst B T v} &
                5 * cost T + 52 * cov y W B <= 62 * value y W + 10 * D].
Proof.
case=> credit inner yW BW B0 short; have [code inj mono] := set_code [finType of {set V}].
have return_cost u v : u \in W -> v \in W -> exists2 w, way src dst x W u w v & cost w <= D.
  by move=> uW /(short u v uW)[w ? le]; exists w => //; apply: le_trans le; rewrite ler_addr (amount0 lam).
have D0 : 0 <= D.
  have [o oW] := has_member lam yW; have [w _] := return_cost o o oW oW; apply: le_trans.
  by apply: sumr_ge0 => e _; apply: (amount0 lam).
have [U v vU sub|T [? ? ? _ ?]] := augment row_sub lam BW D0 (or_intror (And3 yW B0 return_cost)) _ inner inj mono.
  exact: (cut_inside row_sub lam yW (subset_trans sub (subsetDl _ _)) vU).
by exists T.
Qed.

Theorem priced_recursion W : 0 < y W -> exists credit, ready W credit.
Proof.
have [n] := ubnP #|W|; elim: n W => // n IH W small yW.
have inner : ready_inside W by apply: all_ready => L yL /proper_card LW; apply: IH yL; apply: leq_trans LW _.
have [u [b [uW closed]]] := backbone lam yW; set B := met_by dst u b => cheap short.
have D0 : 0 <= cov y W B := amount0 lam _.
have [credit def] : exists credit, 5 * credit = 4 * cov y W B by exists (5^-1 * (4 * cov y W B)); rewrite mulVKf.
exists credit; split => [||X hit]; first by lin.
  (* Alone, the set takes its widest loop for a backbone. *)
  have [||T [ev inT an le]] := @augment_set W B _ inner yW _ _ short.
  - by apply/subsetP => a; rewrite inE; apply: way_stops closed uW.
  - by apply/set0Pn; exists u; rewrite inE mem_head.
  case/andP: closed => closed inb; exists (b ++ T).
    by split; [apply: even_cat (walk_even closed) ev|rewrite all_cat inb|rewrite cost_cat; lin].
  exact: anchored_spans closed an.
have [T [ev inT an le]] := augment_set inner yW (subsetIl W X) hit short; exists T => [|v /an an' Z sh /(an' Z sh)[a]].
  suff : cov y W X <= cov y W (W :&: X) by split => //; lin.
  by apply: amount_le (weight_ge0 lam) _ => L _ /andP[LW]; rewrite LW /hits setIA (setIidPl (proper_sub LW)).
by case/setIP; exists a.
Qed.

Lemma always_ready W : ready_inside W. Proof. by apply: all_ready => L /priced_recursion. Qed.
End Recursion.

Section Factor.
Variable factor : rat.
Hypothesis factorE : 5 * factor = 62.

Theorem priced_engine : is_engine factor.
Proof.
move=> V E src dst row x y W B D row_sub lam yW BW B0 short.
have [T [ev inT an le]] := augment_set row_sub lam (always_ready row_sub lam W) yW BW B0 short.
exists T; apply: And4 ev inT an _.
by have := congr1 ( *%R^~ (value y W - cov y W B)) factorE; lin.
Qed.

Theorem priced_rooted : rooted_factor factor.
Proof.
apply: from_last_step => [|V E src dst row x y S row_sub lam rows]; first by lin.
have [code inj mono] := set_code [finType of {set V}]; have [credit inner] := always_ready row_sub lam setT.
have [T [ev inT an roots le]] := augment row_sub lam (subsetT S) (lexx 0) (or_introl erefl) rows inner inj mono.
exists T; apply: And5 ev inT an (roots erefl) _.
by have : 0 <= cov y setT S := amount0 lam _; have := congr1 ( *%R^~ (value y setT)) factorE; lin.
Qed.
End Factor.
