(** Walks, and what they reach. There are no components in these proofs. A set is [shut] if no arc has just one end in
    it, and two vertices are connected if each shut set holds both or neither. *)
From Theorems Require Import Linear Dot Flows.

Section Graph.
Variables (V E : finType) (src dst : E -> V).
Implicit Types (s w : seq E) (p : V -> rat).
Notation even := (even src dst).
Notation rise := (rise src dst).

Fixpoint walk u w v := if w is e :: rest then (src e == u) && walk (dst e) rest v else u == v.
Definition stops u w := u :: map dst w.
Definition shut s (Z : pred V) := forall e, e \in s -> Z (src e) = Z (dst e).

(** * Walks *)
Lemma walk_cat u v z w w' : walk u w v -> walk v w' z -> walk u (w ++ w') z.
Proof. by elim: w u => [u /eqP->|e w IH u /= /andP[-> /IH]]. Qed.
Lemma walk_rise u v w p : walk u w v -> \sum_(e <- w) rise p e = p v - p u.
Proof.
elim: w u => [u /eqP->|e w IH u /= /andP[/eqP<- /IH eq]]; first by rewrite big_nil subrr.
by rewrite big_cons eq /rise; lin.
Qed.

Lemma walk_even u w : walk u w u -> even w. Proof. by move=> uw p; rewrite (walk_rise p uw) subrr. Qed.
Lemma walk_end u w v : walk u w v -> v \in stops u w.
Proof. by elim: w u => [u /eqP->|e w IH u /= /andP[_ /IH]]; rewrite !inE ?eqxx // => ->; rewrite orbT. Qed.
Lemma walk_src u w v e : walk u w v -> e \in w -> src e \in stops u w.
Proof.
elim: w u => // a w IH u /= /andP[/eqP<- /IH rest] /predU1P[->|/rest]; first exact: mem_head.
by rewrite !inE => ->; rewrite orbT.
Qed.

Lemma walk_split u w z v : walk u w z -> v \in stops u w -> exists w1 w2, [/\ w = w1 ++ w2, walk u w1 v & walk v w2 z].
Proof.
elim: w u => [|e w IH] u uw /predU1P[->|] //.
- by exists [::], [::]; split => /=.
- by exists [::], (e :: w); split => //=.
by case/andP: uw => eu /IH rest /rest[w1 [w2 [-> ? ?]]]; exists (e :: w1), w2; rewrite /= eu.
Qed.

Lemma walk_shut u w z Z v : walk u w z -> shut w Z -> v \in stops u w -> Z v = Z u.
Proof.
elim: w u => [|e w IH] u uw sh /predU1P[->|] //; case/andP: uw => /eqP<- ew vw.
by rewrite (sh e) ?mem_head //; apply: IH => // a aw; apply: sh; rewrite inE aw orbT.
Qed.

Lemma walk_dst u w e : walk u w u -> e \in w -> src e \in map dst w.
Proof.
move=> uw ew; case/predU1P: (walk_src uw ew) => // ->.
by case: w uw ew => // a w /andP[_ /walk_end].
Qed.

(** * Even lists *)
Lemma even_cat s s' : even s -> even s' -> even (s ++ s').
Proof. by move=> a b p; rewrite big_cat /= a b addr0. Qed.
Lemma even_rest s w r : perm_eq s (w ++ r) -> even s -> even w -> even r.
Proof. by move=> eq a b p; have := a p; rewrite (perm_big _ eq) big_cat /= b add0r. Qed.
Lemma shut_sub s s' Z : {subset s <= s'} -> shut s' Z -> shut s Z. Proof. by move=> sub sh e /sub/sh. Qed.

(** A potential that never falls along an even list is flat along it, also within a shut set. *)
Lemma flat s Z p : even s -> shut s Z -> (forall e, e \in s -> Z (dst e) -> p (src e) <= p (dst e)) ->
  forall e, e \in s -> Z (dst e) -> p (src e) = p (dst e).
Proof.
move=> ev sh up e es Ze; have /eqP := ev (fun v => if Z v then p v else 0); rewrite big_seq psumr_eq0.
  by move/allP/(_ e es); rewrite es /rise sh // Ze subr_eq0 => /eqP.
by move=> a sa; rewrite /rise sh // subr_ge0; case: ifP => // /(up a sa).
Qed.

(** If no arc of an even list leaves a set, then none enters it. *)
Lemma one_way s (Z : pred V) : even s -> (forall e, e \in s -> Z (src e) -> Z (dst e)) -> shut s Z.
Proof.
move=> ev one e es; have /(_ _ e es isT)/eqP : _ := @flat s predT (fun v => (Z v)%:R) ev (fun _ _ => erefl).
by rewrite eqr_nat => H; case: (Z _) (Z _) H => -[] // H; apply/eqP/H => a /one;
  case: (Z _) => [->|] //; rewrite ler0n.
Qed.

(** What [u] reaches by the arcs [P] is a set that they do not leave, and paths without repetition will do. *)
Lemma reach (P : pred E) u : exists U : {set V}, [/\ u \in U, forall e, P e -> src e \in U -> dst e \in U &
  forall v, v \in U -> exists w, [/\ walk u w v, all P w, uniq (stops u w) & {subset stops u w <= U}]].
Proof.
have : forall v, v \in [set u] -> exists w, [/\ walk u w v, all P w, uniq (stops u w) & {subset stops u w <= [set u]}].
  by move=> v /set1P->; exists [::]; split => //= a; rewrite !inE.
(* Grow [U] by the head of an arc that leaves it, while there is one. *)
move: (set11 u); move: [set u] => U; have [n] := ubnP #|~: U|; elim: n U => // n IH U small uU paths.
case: (pickP [pred e | [&& P e, src e \in U & dst e \notin U]]) => [e /and3P[Pe inU new]|none]; last first.
  by exists U; split => // e Pe eU; have /= := none e; rewrite Pe eU => /negbFE.
apply: (IH (dst e |: U)) => [||v /setU1P[->|/paths[w [? ? ? sub]]]].
- by apply: leq_trans (proper_card _) (small : #|~: U| <= n)%N; rewrite properC properUr // sub1set.
- exact: setU1r.
- have [w [uw Pw un sub]] := paths _ inU; exists (w ++ [:: e]).
  have -> : stops u (w ++ [:: e]) = rcons (stops u w) (dst e) by rewrite /stops map_cat cats1.
  rewrite rcons_uniq un all_cat Pw /= Pe (walk_cat uw) /= ?eqxx // (contra (sub _) new); split => // a.
  by rewrite -rcons_cons mem_rcons => /predU1P[->|/sub/setU1r]; rewrite ?setU11.
- by exists w; split => // a /sub/setU1r.
Qed.
End Graph.
