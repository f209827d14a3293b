(** Cycles that avoid a vertex [o] can be taken out of a circulation. Then no more passes a vertex than leaves [o].
    Think of [o] as all that lies outside a cell. *)
From Theorems Require Import Linear Finite Lp Flows Cheapest Walks Euler.

(** Split an even list into circuits, and drop those that have only [idle] arcs. *)
Lemma drop_circuits (V E : finType) (src dst : E -> V) (idle : pred E) s : even src dst s -> exists ws r,
  [/\ perm_eq s (flatten ws ++ r), even src dst r, all idle r &
      forall w, w \in ws -> circuit src dst w /\ ~~ all idle w].
Proof.
case/circuits => ws eq ok; exists (filter (predC (all idle)) ws), (flatten (filter (all idle) ws)); split.
- by rewrite (permPl eq) -flatten_cat perm_flatten // perm_sym perm_catC perm_filterC.
- move=> p; rewrite big_flatten big_seq big1 // => w; rewrite mem_filter => /andP[_ /ok[u /walk_even ev _]].
  exact: ev.
- by apply/allP => e /flattenP[w]; rewrite mem_filter => /andP[/allP all _] /all.
by move=> w; rewrite mem_filter => /andP[? /ok].
Qed.

Section Acyclic.
Variables (V E : finType) (src dst : E -> V) (o : V).
Implicit Types (P Q : E -> rat).
Notation rise := (rise src dst).
Notation even := (even src dst).
Notation into := (into dst).

Definition interior e := (src e != o) && (dst e != o).
Definition is_entry e := (src e == o) && (dst e != o).
Definition acyclic P := exists tau : V -> rat, forall e, 0 < P e -> interior e -> tau (src e) < tau (dst e).
(** [Q] is at most [P], and has all of it at [o]. *)
Definition fits P Q := forall e, Q e <= P e /\ (~~ interior e -> Q e = P e).

Lemma without_cycles P : (forall e, 0 <= P e) -> balanced src dst P ->
  exists Q, [/\ forall e, 0 <= Q e, fits P Q, balanced src dst Q & acyclic Q].
Proof.
move=> P0 bal; have [e|//|e|v _|Q [p [box kept over _]]] :=
  @cheapest_flow _ _ src dst predT (fun e => if interior e then 0 else P e) P (fun=> 1) P; first by case: ifP.
- by case: ifP; rewrite ?P0 lexx.
- by rewrite /net bal.
exists Q; split => [e|e||].
- by case/andP: (box e); have := P0 e; case: ifP => _; lin.
- by case/andP: (box e) => low high; split => // /negbTE no; move: low; rewrite no; lin.
- by apply: net_balanced => v; apply: kept.
by exists (fun v => - p v) => e pos inside; have := over e; rewrite inside /Flows.rise => /(_ pos); lin.
Qed.

(** The potential is 1 on the vertices before [v]. *)
Lemma before P v : acyclic P -> v != o ->
  exists p, forall e, 0 < P e -> (into v e)%:R + rise p e <= (is_entry e)%:R.
Proof.
case=> tau rises vo; exists (fun u => ((u != o) && (tau u < tau v))%:R) => e /rises.
rewrite /interior /is_entry /Flows.rise /Flows.into; case: (dst e =P v) => [->|_].
  by rewrite vo ltxx; case: (src e == o) => [_|->] //; lin.
case: (src e == o); case: (dst e == o); case: (ltrP (tau (dst e)) (tau v)); case: (ltrP (tau (src e)) (tau v));
  move=> /= ? ? up; try have := up isT; lin.
Qed.
Lemma acyclic_through P v : (forall e, 0 <= P e) -> balanced src dst P -> acyclic P -> v != o ->
  amount P (into v) <= amount P is_entry.
Proof. by move=> P0 bal /before/[apply] -[p /(dot_le P0)]; rewrite dotD bal addr0. Qed.
Lemma acyclic_count P s v : acyclic P -> even s -> (forall e, e \in s -> 0 < P e) -> v != o ->
  (count (into v) s <= count is_entry s)%N.
Proof.
move=> acyc ev pos /(before acyc)[p le]; rewrite -(ler_nat [numDomainType of rat]) !countE.
by rewrite -[X in X <= _]addr0 -{2}(ev p) -big_split !big_seq ler_sum // => e /pos/le.
Qed.

(** The same for any even list, after dropping circuits. *)
Lemma trim s : even s -> exists t r, [/\ perm_eq s (t ++ r), even r, all interior r &
  forall v, v != o -> (count (into v) t <= count is_entry t)%N].
Proof.
case/(drop_circuits interior) => ws [r [eq ev idle kept]]; exists (flatten ws), r; split => // v vo.
elim: ws kept {eq} => //= w ws IH kept; rewrite !count_cat leq_add ?IH // => [|a aws]; last first.
  by apply: kept; rewrite inE aws orbT.
have [[u uw simple] /allPn[e ew out]] := kept w (mem_head _ _).
rewrite -(count_map dst (pred1 v)) count_uniq_mem //; case: (boolP (v \in _)) => // on_w.
rewrite -has_count; apply: contraR out => /hasPn none.
have sh : shut src dst w (pred1 o).
  by apply: one_way (walk_even uw) _ => a /none; rewrite /is_entry /= => + sa; rewrite sa negbK.
have away a : a \in stops dst u w -> a != o.
  by move=> aw; rewrite [a == o](walk_shut uw sh aw) -(walk_shut (v := v) uw sh) // inE on_w orbT.
by rewrite /interior !away ?(walk_src uw) // inE map_f ?orbT.
Qed.
End Acyclic.
