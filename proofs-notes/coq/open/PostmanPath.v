(** An open walk that must cross links. It is a Steiner path in the graph of halves, mended as in Middles.v. A fine on
    the arcs into [r] shows that the mended walk still passes [r] only once. *)
From Theorems Require Import Linear Finite Dot Flows Walks Middles PricedRecursion SteinerPath.

Section PostmanPath.
(** The setting of Middles.v. No two-way link ends in [r]. *)
Variables (V E : finType) (src dst : E -> V) (c x : E -> rat) (mid : E -> E) (asked two : pred E) (r : V).
Notation home := (into dst r).
Hypothesis c0 : forall e, 0 <= c e.
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis bal : balanced src dst x.
Hypothesis mid_cost : forall e, c (mid e) = c e.
Hypothesis mid_ends : forall e f, mid f = mid e -> dst f = dst e \/ [/\ two (mid e), src f = dst e & dst f = src e].
Hypothesis asked_tied : forall e, asked (mid e) -> tied src dst x r (src e).
Hypothesis asked_full : forall m, asked m -> 1 <= amount x (fun e => mid e == m).
Hypothesis once : amount x home = 1.
Hypothesis mid_home : forall e, home (mid e) = home e.
Hypothesis two_away : forall m, two m -> home m = false.

Theorem postman_path factor t : is_engine factor -> 12 <= factor -> 0 <= t -> (forall m, asked m -> two m -> 1 <= t) ->
  exists w, [/\ walk src dst r w r, count home w = 1%N, \sum_(e <- w) c e <= (factor + t) * dot x c &
                does_all src dst x mid asked r w].
Proof.
move=> engine big t0 t1; have price0 : 0 <= dot x c by apply: sumr_ge0 => e _; apply: mulr_ge0.
have [|p [closed one visits]] := steiner_path (r := inl r) (half_cost0 c0) (fun h => x0 h.1) (halves_balanced mid bal) _
  engine big (start_terminal src dst x asked r) (terminals_tied x0 asked_tied asked_full).
  by rewrite -once /amount halves; apply: eq_bigr => e _; rewrite /into /= addr0.
rewrite halves_price => cheap; have [K def] : exists K, K = (factor + t) * dot x c + 1 by eexists.
have K0 : 0 <= K by nlin.
pose fined e := c e + K * (home e)%:R; have fined0 e : 0 <= fined e by rewrite addr_ge0 ?mulr_ge0 ?ler0n.
have [e|w [rw paid all]] := mended fined0 _ mid_ends closed visits; first by rewrite /fined mid_cost mid_home.
have total : \sum_(e <- w) c e + K * (count home w)%:R <= (factor + t) * dot x c + K.
  (* As many first halves as second halves belong to arcs into [r]. *)
  pose flag (n : V + E) : rat := if n is inr m then K * (home m)%:R else 0.
  have : \sum_(h <- p) half_cost fined h = \sum_(h <- p)
      (half_cost c h + K * (into (half_dst dst mid) (inl r) h)%:R + rise (half_src src mid) (half_dst dst mid) flag h).
    apply: eq_bigr => -[e []] _; rewrite /rise /half_cost /fined /= mid_home; last by lin.
    by rewrite -[into _ (inl r) _]/(home e); lin.
  rewrite big_split /= (walk_even closed) big_split /= -mulr_sumr -countE one.
  have : \sum_(m in owed_links asked two) fined m = \sum_(m in owed_links asked two) c m.
    by apply: eq_bigr => m; rewrite inE /fined => /andP[_ /two_away->]; lin.
  by have := owed_cost c0 x0 mid_cost asked_full t0 t1; move: paid; rewrite big_split /= -mulr_sumr -countE; lin.
case: w rw all total {paid} => [_ [vertices links] _|e w rw all total].
  (* There is nothing to do, so any cheap lap will do. *)
  have [w [lap one' le]] := cheap_lap c0 x0 bal once; exists w; split => //; first by nlin.
  by split => [v /vertices|m /links //]; rewrite !inE => ->.
have single : count home (e :: w) = 1%N.
  apply/anti_leq/andP; split.
    rewrite -ltnS -(ltr_nat [numDomainType of rat]); have : 0 <= \sum_(a <- e :: w) c a by apply: sumr_ge0.
    by move: (count _ _) total => n; clear cheap big t0 price0; nlin.
  by case/andP: rw => _ rest /=; case: (boolP (home e)) => // away; apply: comes_home rest.
by exists (e :: w); split => //; move: total; rewrite single; lin.
Qed.
End PostmanPath.
