(** The Steiner path in any graph. As for cycles, pass to the distances and split off all but the terminals.
    An arc into [r] pays a fine [K], which is more than the whole walk may cost. So no shortest path passes [r], and the
    walk that comes back from the distances still enters [r] only once. *)
From Theorems Require Import Linear Finite Dot Flows Rounding Walks Euler Joining Distances Splitting.
From Theorems Require Import Laminar PricedRecursion PathForm Row.

Section SteinerPath.
Variables (V E : finType) (src dst : E -> V) (r : V) (c x : E -> rat) (factor : rat).
Notation walk := (walk src dst).
Notation home := (into dst r).
Hypothesis c0 : forall e, 0 <= c e.
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis bal : balanced src dst x.
Hypothesis once : amount x home = 1.
Hypothesis engine : is_engine factor.
Hypothesis big : 12 <= factor.

(** With no terminal, some lap costs at most the point. *)
Lemma cheap_lap : exists w, [/\ walk r w r, count home w = 1%N & \sum_(e <- w) c e <= dot x c].
Proof.
have [s [ev _ cheap /(_ r)[]]] := rounding predT x0 c0 bal; rewrite [amount _ _]once subrr ltr0n -has_count.
rewrite -[has _ _](even_ends r ev) => /hasP[e es /eqP er] _;
  have [w [rest [eq closed simple]]] := circuit_through ev es.
exists (e :: w); split; first by rewrite -er.
  by rewrite -(count_map dst (pred1 r)) count_uniq_mem // -er (walk_dst closed) ?mem_head.
by apply: le_trans cheap; rewrite (perm_big _ eq) big_cat ler_paddr ?sumr_ge0.
Qed.

Lemma comes_home u w : u != r -> walk u w r -> (0 < count home w)%N.
Proof.
move=> ur /walk_end; rewrite inE eq_sym (negbTE ur) -has_count => /mapP[e ew er].
by apply/hasP; exists e; rewrite // /into -er.
Qed.

Section Fined.
Variables (K : rat) (d : V * V -> rat).
Let fined e := c e + K * (home e)%:R.
Hypothesis K0 : 0 <= K.
Hypothesis d0 : forall p, 0 <= d p.
Hypothesis real : forall u v, d (u, v) < 2 * K -> within src dst fined u v (d (u, v)).

Lemma fined_sum w : \sum_(e <- w) fined e = \sum_(e <- w) c e + K * (count home w)%:R.
Proof. by rewrite big_split /= -mulr_sumr countE. Qed.

Lemma fine_paid u : u != r -> K <= d (u, r).
Proof.
move=> ur; case: (ltrP (d (u, r)) (2 * K)) => [/real[w /(comes_home ur) some]|]; last by lin.
by apply: le_trans; rewrite fined_sum ler_paddl ?sumr_ge0 // ler_pemulr // ler1n.
Qed.

(** A walk in the distances that is shorter than their cut-off is a walk of the graph. *)
Lemma follow_pairs (N A : finType) (from to : A -> N) (name : N -> V) l i j :
  let length a := d (name (from a), name (to a)) in Walks.walk from to i l j -> \sum_(a <- l) length a < 2 * K ->
  exists w, [/\ walk (name i) w (name j), \sum_(e <- w) fined e <= \sum_(a <- l) length a &
                forall n, n \in stops to i l -> name n \in stops dst (name i) w].
Proof.
move=> length; elim: l i => [|a l IH] i.
  by move=> /eqP-> _; exists [::]; split => /= [||n]; rewrite ?big_nil ?inE // => /eqP->.
case/andP=> /eqP<- /IH{}IH; rewrite big_cons => short.
have [|p there le] := real (u := name (from a)) (v := name (to a)).
  by apply: le_lt_trans short; rewrite ler_addl sumr_ge0 // => b _; apply: d0.
have [|w [on le' all]] := IH; first by apply: le_lt_trans short; rewrite ler_addr d0.
exists (p ++ w); split => [||n]; [exact: walk_cat there on|by rewrite big_cat ler_add|].
by rewrite (stops_cat _ _ there) => /predU1P[->|/all->]; rewrite ?mem_head ?orbT.
Qed.

(** The path program on the terminals, with the fine taken off again. *)
Lemma terminal_walk (T : {set V}) z v : r \in T -> v \in T -> v != r -> connects T 1 z ->
  (forall p, 0 < z p -> (p.1 \in T) && (p.2 \in T)) -> amount z (into snd r) <= 1 -> dot z d <= dot x c + K ->
  factor * dot x c < K ->
  exists w, [/\ walk r w r, {subset T <= stops dst r w} & \sum_(e <- w) fined e <= factor * dot x c + K].
Proof.
move=> rT vT vr [z0 zbal zcuts] on z_once cheap fine; pose N := [finType of {u | u \in T}].
pose root : N := Sub r rT; pose node (u : V) : N := insubd root u.
pose from (p : V * V) := node p.1; pose to (p : V * V) := node p.2.
have ends p : 0 < z p -> val (from p) = p.1 /\ val (to p) = p.2 by case/on/andP => ? ?; rewrite !insubdK.
pose back p := enters fst snd [set r] (val (from p), val (to p)).
pose length p := d (val (from p), val (to p)) - K * (back p)%:R.
have length0 p : 0 <= length p.
  rewrite /length /back /enters !inE /=; case: andP => [[ur /eqP->]|_]; last by rewrite mulr0 subr0.
  by rewrite mulr1 subr_ge0 fine_paid.
have [|||l [closed one all short]] := @path_gap _ _ from to root length factor length0 engine big z (node v).
- by rewrite -val_eqE insubdK.
- split => // [p|U /andP[/set0Pn[n nU] rU]]; first exact: (zbal (p \o node)).
  apply: le_trans (zcuts [set u | node u \in U] _) _; last by apply: ler_sum => p _; rewrite /enters !inE.
  by apply: (separatesI (valP n) rT); rewrite inE /node ?valKd // -[r]/(val root) valKd.
- by apply: le_trans z_once; apply: amount_le => // p /ends[_ eq]; rewrite /into -val_eqE eq.
have value : dot z length <= dot x c.
  rewrite (dot_eq (b := fun p => d p - K * (enters fst snd [set r] p)%:R) z0) => [|p /ends[]]; last first.
    by rewrite /length /back => -> ->; case: p.
  have /zcuts : separates T [set r] by apply: (separatesI rT vT); rewrite inE.
  by rewrite dotD dotN dotZ /inflow /amount; nlin.
have total : \sum_(p <- l) d (val (from p), val (to p)) <= factor * dot x c + K.
  have : factor * dot z length <= factor * dot x c by rewrite ler_wpmul2l //; lin.
  have : K * (count back l)%:R <= K.
    by rewrite ler_pimulr // lern1 -one sub_count // => p /andP[_]; rewrite inE /into -val_eqE.
  by move: short; rewrite sumrB -mulr_sumr -countE; lin.
have [|w [rw le seen]] := follow_pairs (name := val) closed; first by apply: le_lt_trans total _; lin.
by exists w; split => // [u uT|]; [apply: (seen (Sub u uT))|apply: le_trans le total].
Qed.
End Fined.

Theorem steiner_path (T : {set V}) : r \in T ->
  (forall (U : {set V}) v, r \notin U -> v \in T -> v \in U -> 1 <= inflow src dst x U) ->
  exists w, [/\ walk r w r, count home w = 1%N, {subset T <= stops dst r w} & \sum_(e <- w) c e <= factor * dot x c].
Proof.
move=> rT cuts; have price0 : 0 <= dot x c by apply: sumr_ge0 => e _; apply: mulr_ge0.
case: (pickP [pred v in T | v != r]) => [v /andP[vT vr]|none]; last first.
  have [w [closed one cheap]] := cheap_lap; exists w; split => // [v vT|]; last by nlin.
  by have /= := none v; rewrite vT inE => /negbFE->.
have [K def] : exists K, K = factor * dot x c + 1 by eexists.
have K0 : 0 <= K by nlin.
have [e||d [ok tri]] := @distances _ _ src dst (fun e => c e + K * (home e)%:R) _ (2 * K).
- by rewrite addr_ge0 ?mulr_ge0 ?ler0n.
- by lin.
(* Splitting off raises neither the fined cost nor what enters [r]. *)
have image := dot_on_pairs src dst x; pose measure (b : bool) p := if b then d p else (p.2 == r)%:R.
have [[] a b k||z [conn less on]] := @split_off_all _ T 1 _ measure _ (on_pairs src dst x);
  rewrite /= ?tri ?mem_enum ?ler_addr ?ler0n //.
  split => [p|p|U sep]; [exact: amount_ge0|by rewrite image; apply: bal|rewrite /inflow /amount image].
  exact: rooted_separates bal cuts sep.
have [[a b]|a b||||w [closed all cheap]] := @terminal_walk K d K0 _ _ T z v rT vT vr conn on; try by case: (ok a b).
- by apply: le_trans (less false) _; rewrite image [dot _ _]once.
- apply: le_trans (less true) _; rewrite image -[K]mulr1 -once -dotZ -dotD; apply: dot_le => // e _.
  by case: (ok (src e) (dst e)) => _ _ le _; apply: le.
- by lin.
(* The walk pays the fine once, as it comes back from [v], and cannot afford it twice. *)
have one : count home w = 1%N.
  apply/anti_leq/andP; split.
    rewrite -ltnS -(ltr_nat [numDomainType of rat]); have : 0 <= \sum_(e <- w) c e by apply: sumr_ge0.
    by move: cheap; rewrite fined_sum; nlin.
  by have [w1 [w2 [-> _ /(comes_home vr) some]]] := walk_split closed (all v vT); rewrite count_cat ltn_addl.
by exists w; split => //; move: cheap; rewrite fined_sum one; lin.
Qed.
End SteinerPath.
