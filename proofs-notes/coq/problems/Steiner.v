(** Any gap for ATSP is a gap for the Steiner cycle in any graph. A circulation that connects the terminals gives a
    Held-Karp point in their distances. Its tour is shorter than the cut-off, so each of its arcs is a walk. *)
From Coq Require Permutation.
From Routecert Require Spec.
From Theorems Require Claims.
From Theorems Require Import Linear Dot Flows Walks Distances Splitting Lists HeldKarp.

Section Steiner.
Variables (V E : finType) (src dst : E -> V) (c : E -> rat).
Hypothesis c0 : forall e, 0 <= c e.

(** A way in the distances [d], if it is shorter than their cut-off [K], is a walk through its stops. *)
Lemma follow (d : V * V -> rat) K (back : Spec.index -> V) i l j :
  (forall p, 0 <= d p) -> (forall u v, d (u, v) < K -> within src dst c u v (d (u, v))) ->
  exists t, [/\ same t (Claims.way (fun i j => toQ (d (back i, back j))) j l i), 0 <= t & t < K -> exists w,
    [/\ walk src dst (back j) w (back i), \sum_(e <- w) c e <= t & {subset map back (j :: l) <= stops dst (back j) w}]].
Proof.
move=> d0 real; elim: l j => [|k l IH] j.
  exists (d (back j, back i)); split; [exact: same_toQ|exact: d0|].
  by case/real => w ? ?; exists w; split => // v; rewrite !inE => ->.
have [t [st t0 go]] := IH k; have dk := d0 (back j, back k).
exists (d (back j, back k) + t); split => [||small]; [exact: sameD (same_toQ _) st|exact: addr_ge0|].
have [|w jw ?] := real (back j) (back k); first by lin.
have [|w' [kw ? sub]] := go; first by lin.
exists (w ++ w'); split; [exact: walk_cat kw|by rewrite big_cat ler_add|].
move=> v; rewrite map_cons inE => /predU1P[->|/sub]; first exact: mem_head.
by rewrite /stops map_cat -cat_cons mem_cat inE => /predU1P[]->; rewrite ?(walk_end jw) ?orbT.
Qed.

Variables (alpha : QArith_base.Q) (a : rat).
Hypothesis same_alpha : same a alpha.
Hypothesis a0 : 0 <= a.
Hypothesis gap : Claims.atsp_gap alpha.

Theorem steiner (T : {set V}) r x : r \in T -> (forall e, 0 <= x e) -> balanced src dst x ->
  (forall U, separates T U -> 1 <= inflow src dst x U) ->
  exists u w, [/\ walk src dst u w u, {subset T <= stops dst u w} & \sum_(e <- w) c e <= a * dot x c].
Proof.
move=> rT x0 bal cuts; have total0 : 0 <= a * dot x c by rewrite mulr_ge0 // sumr_ge0 // => e _; rewrite mulr_ge0.
have [|d [ok tri]] := @distances _ _ src dst c c0 (a * dot x c + 1); first by lin.
have d0 p : 0 <= d p by case: p => u v; case: (ok u v).
(* Number the vertices, so that the distances are a metric of Claims.v. *)
pose label (v : V) := numbered (enum_rank v); pose back i := nth r (enum V) (Spec.number i).
have labelK : cancel label back by move=> v; rewrite /back numberedK nth_enum_rank.
pose dQ i j := toQ (d (back i, back j)); pose TQ := map label (enum T).
have metric : Claims.is_metric dQ.
  move=> i j k; split; [apply/(same_eq (same_toQ _) same0)|split; [exact/(same_le same0 (same_toQ _))|]].
    by case: (ok (back i) (back i)) => _ ->.
  by apply/(same_le (same_toQ _) (sameD (same_toQ _) (same_toQ _))); rewrite tri ?mem_enum.
have labels i : List.In i TQ <-> exists2 v, v \in T & i = label v.
  by split => [/InP/mapP[v]|[v vT ->]]; [rewrite mem_enum; exists v|apply/InP; rewrite map_f ?mem_enum].
(* The point, and its tour. *)
have [e|zQ point cheap] := held_karp_point (c := c) labels metric x0 bal cuts.
  by rewrite /dQ toQK !labelK; case: (ok (src e) (dst e)) => _ _ ->.
have [|order [perm short]] := gap metric _ point.
  by apply/NoDupP; rewrite (map_inj_uniq (can_inj labelK)) enum_uniq.
have listed v : v \in T -> label v \in order.
  by move=> vT; apply/InP/(Permutation.Permutation_in _ (Permutation.Permutation_sym perm))/labels; exists v.
case: order listed short {perm} => [/(_ r rT) //|i rest listed short].
(* Follow the tour. *)
have [u v|t [st _ go]] := @follow d (a * dot x c + 1) back i rest i d0; first by case: (ok u v).
have {}short : t <= a * dot x c.
  exact: le_trans (proj2 (same_le st (sameM same_alpha (same_ofQ _))) short) (ler_wpmul2l a0 cheap).
have [|w [closed le sub]] := go; first by rewrite (le_lt_trans short) // ltr_addl.
by exists (back i), w; split => // [v /listed/(map_f back)/sub|]; [rewrite labelK|apply: le_trans short].
Qed.
End Steiner.
