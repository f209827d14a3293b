(** From a circulation in any graph to a point of the Held-Karp program of its terminals, at no greater cost.
    Each arc is moved to the pair of its ends in a metric below the costs, and the other vertices are split off. *)
From Routecert Require Spec.
From Theorems Require Claims.
From Theorems Require Import Linear Dot Flows Splitting Lists.

Section HeldKarp.
(** Claims.v knows the vertex [v] as [label v], the metric as [dQ] and the terminals as [TQ]. *)
Variables (V : finType) (T : {set V}) (label : V -> Spec.index).
Variables (dQ : Spec.index -> Spec.index -> QArith_base.Q) (TQ : seq Spec.index).
Hypothesis labels : forall i, List.In i TQ <-> exists2 v, v \in T & i = label v.
Let d (p : V * V) := ofQ (dQ (label p.1) (label p.2)).

(** The pairs with a positive amount, as a list. *)
Lemma as_point z : connects T 1 z -> (forall p, 0 < z p -> (p.1 \in T) && (p.2 \in T)) ->
  exists2 zQ, Claims.held_karp dQ TQ zQ & same (dot z d) (Claims.price zQ).
Proof.
case=> z0 bal cuts on.
pose arc p := Claims.Build_arc (label p.1) (Spec.Build_step (label p.2) None (dQ (label p.1) (label p.2))) (toQ (z p)).
pose zQ := map arc (enum (fun p => 0 < z p)).
have sums f : \sum_(b <- zQ) ofQ (Claims.amount b) * f b = dot z (f \o arc).
  rewrite big_map big_enum big_mkcond; apply: eq_bigr => p _; rewrite toQK unfold_in.
  by have := z0 p; rewrite le0r => /orP[/eqP->|->]; rewrite ?mul0r.
have flows test : same (inflow fst snd z [set v | test (label v)]) (Claims.entering test zQ).
  have := same_total (fun b => ~~ test (Claims.tail b) && test (Spec.target (Claims.move b))) zQ.
  by rewrite sums; congr same; apply: eq_bigr => p _; rewrite /enters !inE.
have listed v : v \in T -> List.In (label v) TQ by move=> vT; apply/labels; exists v.
exists zQ; last first.
  rewrite -[dot z d](sums (fun b => ofQ (Spec.step_cost (Claims.move b)))).
  by apply: same_sum => b _; apply: sameM; apply: same_ofQ.
split; [split => [b /List.in_map_iff[p [<- /InP]]|i]|move=> _ _ /labels[u uT ->] /labels[v vT ->] U out into].
- by rewrite mem_enum => /on/andP[/listed ? /listed ?]; split => //; apply/(same_le same0 (same_toQ _)).
- apply/(same_eq (flows _) (flows _)); rewrite -(inflowC _ bal); congr inflow.
  by apply/setP => v; rewrite !inE.
by apply/(same_le same1 (flows U))/cuts/(separatesI vT uT); rewrite inE ?out.
Qed.

Theorem held_karp_point (E : finType) (src dst : E -> V) (x c : E -> rat) : Claims.is_metric dQ ->
  (forall e, 0 <= x e) -> balanced src dst x -> (forall U, separates T U -> 1 <= inflow src dst x U) ->
  (forall e, d (src e, dst e) <= c e) -> exists2 zQ, Claims.held_karp dQ TQ zQ & ofQ (Claims.price zQ) <= dot x c.
Proof.
move=> metric x0 bal cuts below; have image := dot_on_pairs src dst x.
have [u v w||z [conn cheap on]] := @split_off _ T d 1 _ (on_pairs src dst x).
- by apply/(same_le (same_ofQ _) (sameD (same_ofQ _) (same_ofQ _))); apply: (metric _ _ _).2.2.
- by split => [p|p|U /cuts]; [apply: amount_ge0|rewrite image; apply: bal|rewrite /inflow /amount image].
have [zQ point price] := as_point conn on; exists zQ => //.
by rewrite (proj2 (same_eq (same_ofQ _) price)) // (le_trans cheap) // image dot_le.
Qed.
End HeldKarp.
