(** Splitting off. Let a circulation on the pairs of a metric send [need] across each cut between the terminals [T].
    Then so does one that costs no more and touches only terminals. It can cost no more in several metrics at once. *)
From Theorems Require Import Linear Finite Lp Flows.

Section Splitting.
Variables (V : finType) (T : {set V}) (need : rat) (I : finType) (d : I -> V * V -> rat).
Hypothesis triangle : forall i u v w, d i (u, w) <= d i (u, v) + d i (v, w).
Implicit Types (U M : {set V}) (x : V * V -> rat).
Notation enters := (enters (@fst V V) snd).
Notation inflow := (inflow (@fst V V) snd).
Notation balanced := (balanced (@fst V V) snd).

Definition separates U := [exists t in T, t \in U] && [exists t in T, t \notin U].
Definition connects x := [/\ forall e, 0 <= x e, balanced x & forall U, separates U -> need <= inflow x U].

Lemma separatesI U a b : a \in T -> b \in T -> a \in U -> b \notin U -> separates U.
Proof. by move=> *; apply/andP; split; apply/exists_inP; [exists a|exists b]. Qed.

Lemma separatesC U : separates U -> separates (~: U).
Proof. by case/andP => /exists_inP[a aT aU] /exists_inP[b bT bU]; apply: (separatesI bT aT); rewrite inE ?aU. Qed.

(** * An arc from [u] into a vertex [s] that is no terminal *)
Section Partner.
Variables (x : V * V -> rat) (u s : V).
Hypothesis conn : connects x.
Hypothesis sT : s \notin T.
Hypothesis pos : 0 < x (u, s).

(** A tight set around [u] forbids to split that arc with one that comes back into the set. *)
Definition blocks U := [&& separates U, inflow x U <= need, u \in U & s \notin U].

Lemma some_arc_leaves : u != s -> exists w, 0 < x (s, w).
Proof.
case: conn => x0 bal _ us; apply/existsP; apply: contraTT pos => /existsPn zero; rewrite -leNgt.
apply: (@le_trans _ _ (inflow x [set s])).
  by rewrite -(dot1 x) dot_le // => e _; case: eqP => [->|]; rewrite ?ler0n // /Flows.enters !inE /= us eqxx.
rewrite -inflowC // -(@dot0 _ x (fun=> 0)) // dot_le // => -[a b]; rewrite /Flows.enters !inE /=.
by case: eqP => // ->; rewrite (negbTE (zero b)).
Qed.

(** If all arcs from [s] went into [M], too little would leave [s |: M]. *)
Lemma some_arc_escapes M : u != s -> blocks M -> exists2 w, 0 < x (s, w) & w \notin M.
Proof.
case: conn => x0 bal cuts us /and4P[/andP[/exists_inP[m mT mM] /exists_inP[m' mT' mM']] tight uM sM].
have /cuts enough : separates (s |: M).
  by apply: (separatesI mT mT'); rewrite !inE ?mM ?orbT // negb_or mM' (contraNneq _ sT) // => <-.
have lt : inflow x M < inflow x (s |: M) + x (u, s) by have := pos; lin.
apply/exists_inP; apply: contraTT lt => /exists_inPn none.
rewrite -leNgt -!(inflowC (_ |: _) bal) -(inflowC M bal) -(dot1 x) -dotD; apply: dot_le => // -[a b] ab.
rewrite -natrD ler_nat /Flows.enters !inE xpair_eqE /=; case: (eqVneq a s) ab => [-> /none/negPn->|_ _] /=.
  by rewrite orbT (eq_sym s) (negbTE us).
by case: (eqVneq b s) => [->|_]; [case: (a =P u) => [->|_]; rewrite /= ?andbF // uM sM|rewrite andbF addn0].
Qed.

(** The arc leaves both sets, and neither of their differences. So one of those has less than [need]. *)
Lemma blocks_apart U M : blocks U -> blocks M -> ~~ (separates (U :\: M) && separates (M :\: U)).
Proof.
case: conn => x0 bal cuts /and4P[_ tightU uU sU] /and4P[_ tightM uM sM]; apply/andP => -[/cuts a /cuts b].
pose both X e : rat := (enters X e)%:R + (enters (~: X) e)%:R.
have : dot x (fun e => both (U :\: M) e + both (M :\: U) e + (e == (u, s))%:R) <= dot x (fun e => both U e + both M e).
  apply: dot_le => // e _; rewrite /both -!natrD ler_nat /Flows.enters !inE.
  by case: eqP => [->|_] /=; [rewrite uU uM (negbTE sU) (negbTE sM)|do 4 case: (_ \in _)].
have bothE X : dot x (both X) = inflow x X + inflow x X by rewrite dotD -{2}(inflowC X bal).
by rewrite dotD dot1 (dotD x (both _)) (dotD x (both U)) !bothE; have := pos; lin.
Qed.

(** Then their union and their intersection separate terminals, and by submodularity the union is tight. *)
Lemma blocks_union U M : blocks U -> blocks M -> blocks (U :|: M).
Proof.
move=> bU bM; have apart := blocks_apart bU bM; have [x0 _ cuts] := conn.
case/and4P: bU => /andP[/exists_inP[t tT tU] /exists_inP[t' tT' tU']] tightU uU sU.
case/and4P: bM => /andP[/exists_inP[m mT mM] /exists_inP[m' mT' mM']] tightM uM sM.
have [/exists_inP[a aT /setIP[aU aM]] /exists_inP[b bT out]] :
    [exists a in T, a \in U :&: M] /\ [exists b in T, b \notin U :|: M].
  split; apply: contraR apart => /exists_inPn no.
    move: (no t tT) (no m mT); rewrite !inE tU mM andbT /= => tM mU.
    by rewrite (separatesI tT mT) ?(separatesI mT tT) // !inE ?tU ?mM ?tM ?mU.
  move: (no t' tT') (no m' mT'); rewrite !inE !negbK (negbTE tU') (negbTE mM') orbF /= => tM mU.
  by rewrite (separatesI mT' tT') ?(separatesI tT' mT') // !inE ?tU' ?mM' ?tM ?mU.
have /cuts meet : separates (U :&: M).
  by apply: (separatesI aT bT); move: out; rewrite !inE ?aU // negb_or => /andP[/negbTE->].
have submodular : inflow x (U :|: M) + inflow x (U :&: M) <= inflow x U + inflow x M.
  by rewrite -!dotD dot_le // => e _; rewrite -!natrD ler_nat /Flows.enters !inE; do 4 case: (_ \in _).
by apply/and4P; split; [apply: (separatesI aT bT) out|lin|..]; rewrite inE ?aU ?uU ?negb_or ?sU.
Qed.

(** So an arc that escapes the largest blocking set escapes them all. *)
Lemma partner :
  exists2 w, 0 < x (s, w) & forall U, separates U -> u \in U -> w \in U -> s \notin U -> need < inflow x U.
Proof.
case: (eqVneq u s) => [eq|us]; first by exists u => [|U _]; [rewrite -{1}eq {2}eq|rewrite eq => ->].
suff [w sw free] : exists2 w, 0 < x (s, w) & forall U, blocks U -> w \notin U.
  by exists w => // U sep uU wU sU; rewrite ltNge; apply: contraTN wU => tight; apply/free/and4P.
case: (pickP blocks) => [U0 b0|none]; last by have [w ?] := some_arc_leaves us; exists w => // U; rewrite none.
case: (arg_maxnP (fun U => #|U|) b0) => M bM biggest; have [w sw wM] := some_arc_escapes us bM.
exists w => // U /blocks_union/(_ bM)/biggest; apply: contraTN => wU.
by rewrite /= -ltnNge proper_card // properUr //; apply/subsetPn; exists w.
Qed.
End Partner.

(** * Splitting
    A little of that arc and of its partner can be replaced by one direct arc. That lowers the sum of [x]. *)
Lemma split_once x u s : connects x -> s \notin T -> 0 < x (u, s) ->
  exists x', [/\ connects x', forall i, dot x' (d i) <= dot x (d i) & dot x' (fun=> 1) < dot x (fun=> 1)].
Proof.
move=> conn sT us; have [ge bal cuts] := conn; have [w sw free] := partner conn sT us.
have [t t0 small] := small_step (fun i => match i with inl e => x e | inr U => inflow x U - need end).
have [h ht] : exists h, t = h + h by exists (t / 2%:R); apply: splitr.
pose x' e := x e + h * ((e == (u, w))%:R - (e == (u, s))%:R - (e == (s, w))%:R).
have moved f : dot x' f = dot x f + h * (f (u, w) - f (u, s) - f (s, w)).
  by rewrite dotC dotD dotZ !dotD !dotN !dot1 dotC.
exists x'; split; [split => [e|p|U sep]|move=> i|by rewrite moved; lin].
4: by rewrite moved; have := triangle i u s w; nlin.
- rewrite /x'; have := ge e; have /= := small (inl (u, s)) us; have /= := small (inl (s, w)) sw.
  by case: (e == (u, w)); case: (eqVneq e (u, s)) => [<-|_]; case: (eqVneq e (s, w)) => [<-|_]; lin.
- by rewrite moved bal /rise; lin.
rewrite /Flows.inflow /amount moved -/(amount _ _) -/(inflow x U).
have := cuts U sep; have /= := small (inr U); have := free U sep; have := free _ (separatesC sep).
rewrite inflowC // subr_gt0 /Flows.enters !inE /=.
case: (u \in U); case: (s \in U); case: (w \in U) => one two gap; try by lin.
  by have := gap (two isT isT isT); lin.
by have := gap (one isT isT isT); lin.
Qed.

Theorem split_off_all x0 : connects x0 -> exists x,
  [/\ connects x, forall i, dot x (d i) <= dot x0 (d i) & forall e, 0 < x e -> (e.1 \in T) && (e.2 \in T)].
Proof.
(* Among the circulations that connect and cost no more, take one with the least sum. *)
pose A (i : I + ({set V} + V)) e := match i with inl k => - d k e | inr (inl U) => (separates U)%:R * (enters U e)%:R
                                               | inr (inr v) => - rise fst snd (fun w => (v == w)%:R) e end.
pose b (i : I + ({set V} + V)) :=
  match i with inl k => - dot x0 (d k) | inr (inl U) => (separates U)%:R * need | _ => 0 end.
have points x : primal A b x <-> connects x /\ forall k, dot x (d k) <= dot x0 (d k).
  split => [[ge ok]|[[ge bal cuts] le]].
    split => [|k]; last by have := ok (inl k); rewrite /A dotN ler_opp2.
    split => // [|U sep]; last by have := ok (inr (inl U)); rewrite /A /b dotZ sep !mul1r.
    by apply: net_balanced => v; have := ok (inr (inr v)); rewrite /A dotN oppr_ge0.
  split => // -[k|[U|v]]; rewrite /A /b ?dotZ ?dotN ?bal ?oppr0 ?ler_opp2 //.
  by case: (boolP (separates U)) => [/cuts|_]; rewrite ?mul1r ?mul0r.
move=> start.
have [|x /points[conn cheap] least] := @has_optimum _ _ A b (fun=> 1) x0 (fun=> ler01); first exact/points.
(* Nothing can be split, so each arc ends in a terminal. By balance, each also begins in one. *)
have [ge bal cuts] := conn; have heads e : 0 < x e -> e.2 \in T.
  case: e => u s us /=; apply: contraT => sT; have [x' [conn' cheaper less]] := split_once conn sT us.
  by have := least x' (proj2 (points x') (conj conn' (fun k => le_trans (cheaper k) (cheap k)))); lin.
exists x; split => // e pos; rewrite heads // andbT; apply: contraT => out.
have : x e <= inflow x (~: [set e.1]).
  rewrite -(dot1 x) dot_le // => a _; case: eqP => [->|]; rewrite ?ler0n // /Flows.enters !inE eqxx.
  by rewrite (contraNneq _ out) // => <-; apply: heads.
have : inflow x [set e.1] <= dot x (fun=> 0).
  apply: dot_le => // a /heads; rewrite /Flows.enters !inE.
  by case: (a.2 =P e.1) => [->|_]; rewrite ?(negbTE out) ?andbF.
by rewrite inflowC // dot0 //; lin.
Qed.
End Splitting.

Corollary split_off (V : finType) (T : {set V}) (d : V * V -> rat) need :
  (forall u v w, d (u, w) <= d (u, v) + d (v, w)) -> forall x0, connects T need x0 ->
  exists x, [/\ connects T need x, dot x d <= dot x0 d & forall e, 0 < x e -> (e.1 \in T) && (e.2 \in T)].
Proof.
by move=> triangle x0 /(@split_off_all _ _ _ unit_finType (fun=> d) (fun=> triangle))[x [? /(_ tt) ? ?]]; exists x.
Qed.

(** A circulation that sends [q] from one root to each terminal sends it across each cut between terminals. *)
Lemma rooted_separates (V E : finType) (src dst : E -> V) (T U : {set V}) x q r : balanced src dst x ->
  (forall (W : {set V}) v, r \notin W -> v \in T -> v \in W -> q <= inflow src dst x W) ->
  separates T U -> q <= inflow src dst x U.
Proof.
move=> bal rooted /andP[/exists_inP[v vT vU] /exists_inP[v' vT' vU']].
case: (boolP (r \in U)) => rU; last exact: rooted vU.
by rewrite -(inflowC U bal) (rooted _ v') // inE ?rU.
Qed.

(** A flow in any graph, moved to the pairs of the ends of its arcs. *)
Definition on_pairs (V E : finType) (src dst : E -> V) x (p : V * V) := amount x (fun e => p == (src e, dst e)).
Lemma dot_on_pairs (V E : finType) (src dst : E -> V) x f :
  dot (on_pairs src dst x) f = dot x (fun e => f (src e, dst e)).
Proof. by rewrite dotC dot_swap; apply: eq_bigr => e _; rewrite dot1. Qed.
