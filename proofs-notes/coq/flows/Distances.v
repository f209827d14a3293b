(** Distances in a graph. They are cut off at a number [K], so that the graph need not be connected: there is a metric
    [d] below the costs of the arcs, in which each distance below [K] is the cost of a walk. *)
From Theorems Require Import Linear Walks.

Section Distances.
Variables (V E : finType) (src dst : E -> V) (c : E -> rat).
Hypothesis c0 : forall e, 0 <= c e.

Definition within u v (t : rat) := exists2 w, walk src dst u w v & \sum_(e <- w) c e <= t.

Lemma within_add u v z s t : within u v s -> within v z t -> within u z (s + t).
Proof. by case=> w uw ? [w' vw ?]; exists (w ++ w'); [apply: walk_cat vw|rewrite big_cat ler_add]. Qed.

(** The proof is Floyd and Warshall's: the triangle inequality holds through one more vertex after each round. *)
Lemma distances K : 0 <= K -> exists d : V * V -> rat,
  (forall u v, [/\ 0 <= d (u, v), u = v -> d (u, v) = 0, forall e, src e = u -> dst e = v -> d (u, v) <= c e
                 & d (u, v) < K -> within u v (d (u, v))]) /\
  forall k u v, k \in enum V -> d (u, v) <= d (u, k) + d (k, v).
Proof.
move=> K0; elim: (enum V) => [|k ks [d [ok tri]]].
  (* Begin with the cheapest arc between each two vertices. *)
  suff /fin_all_exists[d ok] (p : V * V) : exists t,
      [/\ 0 <= t, p.1 = p.2 -> t = 0, forall e, src e = p.1 -> dst e = p.2 -> t <= c e & t < K -> within p.1 p.2 t].
    by exists d; split => // u v; apply: (ok (u, v)).
  case: p => u v /=; case: (u =P v) => [->|ne]; first by exists 0; split => // _; exists [::]; rewrite /= ?big_nil.
  case: (pickP (fun e => (src e == u) && (dst e == v))) => [e0 uv|none]; last first.
    by exists K; split; rewrite ?ltxx // => e a b; have := none e; rewrite a b !eqxx.
  case: (@arg_minP _ _ _ e0 (fun e => (src e == u) && (dst e == v)) c uv) => e ends least.
  by exists (c e); split => // [a /eqP su /eqP dv|_]; [rewrite least ?su|exists [:: e]; rewrite ?big_seq1].
have d0 u v : 0 <= d (u, v) by case: (ok u v).
(* Allow the way through [k]. *)
pose d' p := if d p <= d (p.1, k) + d (k, p.2) then d p else d (p.1, k) + d (k, p.2).
exists d'; split => [u v|j u v].
  have [_ zero arcs real] := ok u v; have := d0 u k; have := d0 k v; rewrite /d' /=.
  case: (lerP (d (u, v))) => // less ? ?; split => [|/zero|e a /(arcs e a)|?]; try by lin.
  by apply: (@within_add _ k); [case: (ok u k)|case: (ok k v)] => _ _ _; apply; lin.
have kk : d (k, k) = 0 by case: (ok k k) => _ ->.
case/predU1P => [->|old]; rewrite /d' /=; first by rewrite kk addr0 add0r !lexx; case: (lerP (d (u, v))); lin.
have := tri j u v old; have := tri j u k old; have := tri j k v old; have := d0 k j; have := d0 j k.
by case: (lerP (d (u, v)) (d (u, k) + d (k, v))); case: (lerP (d (u, j)) (d (u, k) + d (k, j)));
  case: (lerP (d (j, v)) (d (j, k) + d (k, v))); lin.
Qed.
End Distances.
