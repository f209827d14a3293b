(** Nice paths. Between two vertices of a set [W] there is a path in [W] that visits each smaller set at most once.
    So it costs at most the weight of the sets that it meets, even with the sets that hold its first vertex. *)
From Theorems Require Import Linear Finite Dot Flows Walks.
From Theorems Require Export Laminar.

Section NicePaths.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}) (x : E -> rat) (y : {set V} -> rat).
Implicit Types (B K L U W : {set V}) (w : seq E).
Notation enters := (enters src dst).
Notation walk := (walk src dst).
Notation charge := (charge src dst).
Hypothesis lam : laminar src dst row x y.
Let y0 := weight_ge0 lam.

Definition cost w := \sum_(e <- w) charge y e.
Definition inside W e := [&& 0 < x e, src e \in W & dst e \in W].
Definition way W u w v := walk u w v && all (inside W) w.

(** [W] crosses no set of the family. It is one of them, or all vertices. *)
Definition region W := forall L, 0 < y L -> nested L W.

(** The weight of the sets strictly inside [W]: of all, of those around [v], and of those that meet [B]. *)
Definition value W := amount y (fun L => L \proper W).
Definition height W v := amount y (fun L => (L \proper W) && (v \in L)).
Definition hits B L := L :&: B != set0.
Definition cov W B := amount y (fun L => (L \proper W) && hits B L).

Lemma cost_cat w w' : cost (w ++ w') = cost w + cost w'. Proof. exact: big_cat. Qed.
Lemma way_cat W u v z w w' : way W u w v -> way W v w' z -> way W u (w ++ w') z.
Proof. by move=> /andP[a b] /andP[c d]; rewrite /way (walk_cat a c) all_cat b. Qed.
Lemma inside_sub L W e : L \subset W -> inside L e -> inside W e.
Proof. by move=> /subsetP sub /and3P[a /sub b /sub c]; apply/and3P. Qed.
Lemma way_sub L W u w v : L \subset W -> way L u w v -> way W u w v.
Proof. by move=> sub /andP[a b]; rewrite /way a (sub_all _ b) // => e; apply: inside_sub. Qed.
Lemma way_stops W u w z v : way W u w z -> u \in W -> v \in stops dst u w -> v \in W.
Proof. by case/andP=> _ /allP all uW /predU1P[|/mapP[e /all/and3P[_ _ ?]]] ->. Qed.
Lemma entered W L e : region W -> inside W e -> 0 < y L -> enters L e -> L \proper W.
Proof.
move=> reg /and3P[_ sW dW] /reg nst /andP[sL dL]; have no : ~~ (W \subset L) by apply/subsetPn; exists (src e).
by rewrite properE no; case: (nest nst dL dW) no => ->.
Qed.

(** Each set of the family is strongly connected. *)
Lemma strong_way L u v : 0 < y L -> u \in L -> v \in L -> exists w, way L u w v.
Proof.
move=> yL uL vL; have [U [uU closed paths]] := reach src dst (inside L) u.
case: (boolP (v \in U)) => [/paths[w [a b _ _]]|vU]; first by exists w; apply/andP.
have [||e /and3P[xe sL]] := is_strong lam yL (W := L :\: U).
- by apply/properP; split; [apply: subsetDl|exists u; rewrite // inE uU].
- by apply/set0Pn; exists v; rewrite inE vU.
by rewrite /Flows.enters !inE sL andbT negbK => /and3P[/closed + + dL]; rewrite /inside xe sL dL => ->.
Qed.

(** How often a path from [u] comes to [L]. *)
Definition visits L u w := ((u \in L) + count (enters L) w)%N.

(** Replace all between the first and the last visit of [L] by a path in [L]. No larger set notices. *)
Lemma splice W L u w v : 0 < y L -> L \subset W -> way W u w v -> exists w', [/\ way W u w' v, (visits L u w' <= 1)%N &
  forall K, (forall e, inside L e -> ~~ enters K e) -> (count (enters K) w' <= count (enters K) w)%N].
Proof.
move=> yL LW; have cons a e r : way W a (e :: r) v -> [/\ src e = a, inside W e & way W (dst e) r v].
  by case/andP => /andP[/eqP-> ?] /andP[? ?]; split => //; apply/andP.
(* What follows the last time that a path enters [L]. *)
have last r a : way W a r v -> count (enters L) r = 0%N \/
    exists q r', [/\ q \in L, way W q r' v, subseq r' r & count (enters L) r' = 0%N].
  elim: r a => [|e r IH] a; first by left.
  case/cons => _ _ rest; case: (IH _ rest) => [none|[q [r' [? ? sub ?]]]].
    case ent: (enters L e); last by left; rewrite /= ent.
    by right; exists (dst e), r; rewrite subseq_cons; case/andP: ent.
  by right; exists q, r'; rewrite (subseq_trans sub (subseq_cons _ _)).
elim: w u => [|e w IH] u uw; first by exists [::]; rewrite /visits addn0 leq_b1.
case: (boolP (u \in L)) => uL; last first.
  have [eu ine /IH[w' [/andP[a b] once less]]] := cons _ _ _ uw.
  exists (e :: w'); split => [||K /less]; rewrite ?leq_add2l //.
    by rewrite /way /= eu eqxx ine a.
  by rewrite /visits /= {1}/Flows.enters eu (negbTE uL).
case: (last _ _ uw) => [none|[q [r [qL qr sub none]]]]; first by exists (e :: w); rewrite /visits none addn0 leq_b1.
have [p up] := strong_way yL uL qL; have zero K : (forall e, inside L e -> ~~ enters K e) -> count (enters K) p = 0%N.
  by move=> no; apply/eqP; rewrite -leqn0 leqNgt -has_count; apply/hasPn => a /(allP (proj2 (andP up)))/no.
exists (p ++ r); split => [||K /zero]; first exact: way_cat (way_sub LW up) qr.
  by rewrite /visits count_cat none zero ?uL // => a /and3P[_ aL _]; rewrite /Flows.enters aL.
by rewrite count_cat => ->; apply: leq_count_subseq.
Qed.

(** Splice the sets one by one, from the largest to the smallest. *)
Lemma nice_way W u w0 v : way W u w0 v ->
  exists2 w, way W u w v & forall L, 0 < y L -> L \subset W -> (visits L u w <= 1)%N.
Proof.
move=> start; suff [w uw once] :
    exists2 w, way W u w v & forall L, L \in [set L | 0 < y L & L \subset W] -> (visits L u w <= 1)%N.
  by exists w => // L yL LW; rewrite once // inE yL.
have : forall L, L \in [set L | 0 < y L & L \subset W] -> 0 < y L /\ L \subset W by move=> L; rewrite inE => /andP.
move: [set L | _ & _] => F; have [n] := ubnP #|F|; elim: n F => // n IH F small sets.
case: (set_0Vmem F) => [->|[L0 L0F]]; first by exists w0 => // L; rewrite inE.
case: (@arg_minnP _ L0 (mem F) (fun L => #|L|) L0F) => L /= LF least; have [yL LW] := sets L LF.
have [|K /setD1P[_ /sets] //|w uw once] := IH (F :\ L); first by move: small; rewrite (cardsD1 L) LF.
have [w' [uw' ? less]] := splice yL LW uw; exists w' => // K KF; case: (eqVneq K L) => [-> //|KL].
apply: leq_trans (once K _); rewrite ?leq_add2l ?less ?inE ?KL // => e /and3P[_ sL dL].
apply/negP => /andP[/negP sK dK].
case: (nest (is_nested lam (sets K KF).1 yL) dK dL) => [sub|/subsetP/(_ _ sL) //].
by move: KL; rewrite eqEcard sub least.
Qed.

Definition met_by u w := [set a | a \in stops dst u w].

(** Compare the two sides set by set. *)
Lemma nice_cost W u w v : region W -> way W u w v ->
  (forall L, 0 < y L -> L \proper W -> hits (met_by u w) L -> (visits L u w <= 1)%N) ->
  height W u + cost w <= cov W (met_by u w).
Proof.
move=> reg uw once; rewrite /cost /Laminar.charge exchange_big -big_split; apply: ler_sum => L _ /=.
rewrite -mulr_sumr -mulrDr -countE -natrD; have := y0 L.
rewrite le0r => /orP[/eqP->|yL]; rewrite ?mul0r // ler_pmul2l // ler_nat.
case LW: (L \proper W) => /=; last first.
  by rewrite leqNgt -has_count; apply/hasPn => e /(allP (proj2 (andP uw))) ine; apply: contraFN LW; apply: entered.
case: (boolP (hits _ L)) => [|/set0Pn none]; first exact: once.
have out a : a \in stops dst u w -> a \notin L.
  by move=> aw; apply/negP => aL; apply: none; exists a; rewrite inE aL inE.
rewrite (negbTE (out u (mem_head _ _))) leqNgt -has_count; apply/hasPn => e ew.
by rewrite /Flows.enters (negbTE (out (dst e) _)) ?andbF // inE map_f ?orbT.
Qed.

Lemma nice_path W u v : 0 < y W -> u \in W -> v \in W ->
  exists w, way W u w v /\ height W u + cost w <= cov W (met_by u w).
Proof.
move=> yW uW vW; have [w0 /nice_way[w uw once]] := strong_way yW uW vW; exists w; split => //.
by apply: nice_cost uw _ => [L yL|L yL /proper_sub LW _]; [apply: (is_nested lam)|apply: once].
Qed.

Lemma cov_sub W B B' : B \subset B' -> cov W B <= cov W B'.
Proof.
move=> sub; apply: amount_le y0 _ => L _ /andP[->]; apply: contraNN.
by rewrite -!subset0; apply/subset_trans/setIS.
Qed.

(** [D] bounds a passage between any two vertices of [W]. *)
Definition spans W D := forall p q, p \in W -> q \in W -> exists2 w, way W p w q & height W p + cost w <= D.

(** The widest path is the nice path that meets the most weight. *)
Lemma widest W : 0 < y W ->
  exists u w v, [/\ u \in W, way W u w v, cost w <= cov W (met_by u w) & spans W (cov W (met_by u w))].
Proof.
move=> yW; have [o oW] := has_member lam yW; pose within (p : V * V) := (p.1 \in W) && (p.2 \in W).
have /fin_all_exists[P nice] p :
    exists w, within p -> way W p.1 w p.2 /\ height W p.1 + cost w <= cov W (met_by p.1 w).
  by rewrite /within; case: andP => [[a b]|_]; [have [w ?] := nice_path yW a b; exists w|exists [::]].
case: (@arg_maxP _ _ _ (o, o) within (fun p => cov W (met_by p.1 (P p)))); first by rewrite /within /= oW.
move=> [u v] ends far; have [/= uv le] := nice _ ends; exists u, (P (u, v)), v; split => // [||p q pW qW].
- by case/andP: ends.
- by apply: le_trans le; rewrite ler_addr (amount0 lam).
have pq : within (p, q) by apply/andP.
by have [? short] := nice _ pq; exists (P (p, q)) => //; apply: le_trans short (far _ pq).
Qed.
End NicePaths.
