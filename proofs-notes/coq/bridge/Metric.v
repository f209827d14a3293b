(** A metric of Claims.v over [rat], and the graph of a point on its arcs. *)
From Routecert Require Spec.
From Theorems Require Claims Ways.
From Theorems Require Import Linear Bridge.

Section Metric.
Variable d : Spec.index -> Spec.index -> QArith_base.Q.
Hypothesis metric : Claims.is_metric d.
Definition dist u v := ofQ (d u v).
Fixpoint way u l z := if l is v :: rest then dist u v + way v rest z else dist u z.

Lemma distP u v w : [/\ dist u u = 0, 0 <= dist u v & dist u w <= dist u v + dist v w].
Proof.
have [a [b c]] := metric u v w; split; [exact/(same_eq (same_ofQ _) same0)|exact/(same_le same0 (same_ofQ _))|].
exact/(same_le (same_ofQ _) (sameD (same_ofQ _) (same_ofQ _))).
Qed.

Lemma same_way u l z : same (way u l z) (Claims.way d u l z).
Proof. by elim: l u => [|v l IH] u; [apply: same_ofQ|apply: sameD (same_ofQ _) (IH v)]. Qed.

Lemma shortcut l l' u z : subseq l' l -> way u l' z <= way u l z.
Proof.
have skip a v r : way a r z <= dist a v + way v r z.
  exact/(same_le (same_way _ _ _) (sameD (same_ofQ _) (same_way _ _ _)))/Ways.way_start.
elim: l l' u => [l' u /eqP-> //|v l IH [|a l'] u].
  by move=> _; apply: le_trans (skip u v _) _; rewrite ler_add2l IH ?sub0seq.
rewrite [subseq _ _]/=; case: eqP => [-> /(IH _ v)|_ /(IH _ v) le]; first by rewrite ler_add2l.
by apply: le_trans (skip u v _) _; rewrite ler_add2l.
Qed.

Lemma complete_ends T u s : Claims.complete d T u s -> u \in T /\ Spec.target s \in T.
Proof. by case=> /InP ? [/InP]. Qed.

Lemma toll_dist T x (e : 'I_(size x)) : (0 < size T)%N -> Claims.is_circulation (Claims.complete d T) x ->
  toll e = dist (name (src T e)) (name (dst T e)).
Proof. by move=> some circ; have [[_ [_ eq]] ->] := arc_ok some (@complete_ends T) circ e; rewrite /toll eq. Qed.
End Metric.
