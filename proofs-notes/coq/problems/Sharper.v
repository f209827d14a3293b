(** The engine of 62/5, in the terms of Claims.v: for tours, for cycle covers and for open walks. *)
From Routecert Require Spec.
From Theorems Require Claims.
From Theorems Require Import Linear PricedRecursion Gap CycleCover OpenWalk.

Notation ratio := (QArith_base.Qmake (BinInt.Z.of_nat 62) (BinPos.Pos.of_nat 5)).
Lemma ratioE : 5 * ofQ ratio = 62.
Proof. exact/(same_eq (sameM (same_nat 5) (same_ofQ _)) (same_nat 62)). Qed.

Theorem sharper_gap : Claims.sharper_gap.
Proof. exact: tour_gap (same_ofQ _) (priced_rooted ratioE). Qed.

Theorem sharper_covers I k : Claims.in_scope I -> Spec.kind I = Spec.CycleCover k -> Claims.gap I ratio.
Proof. by apply: cover_gap (same_ofQ _) _ (priced_rooted ratioE) I k; have := ratioE; lin. Qed.

Theorem sharper_paths I first last b : (forall u s, Spec.can_step I u s -> Qle Q0 (Spec.step_cost s)) ->
  Claims.path_relaxed I first last b -> exists w, [/\ Spec.is_walk I w, Spec.allows first (Spec.start w),
    Spec.allows last (Spec.finish w), forall j, Spec.wanted I j -> Spec.does w j &
    Qle (Spec.walk_cost w) (Qmult (Qplus ratio (Claims.turning I)) b)].
Proof.
move=> costs [r [x [extra [circ [once [crosses [carried /(same_le (same_ofQ _) (same_ofQ _)) value]]]]]]].
have big : 12 <= ofQ ratio by have := ratioE; lin.
have [w [? ? ? ? cheap]] := open_walk costs extra circ (priced_engine ratioE) big once crosses carried.
exists w; split => //; apply/(same_le (same_ofQ _) (sameM (sameD (same_ofQ _) (same_ofQ _)) (same_ofQ _))).
by apply: le_trans cheap (ler_wpmul2l (addr_ge0 (le_trans _ big) (Links.turning0 I)) value).
Qed.
