(** Rerouting. Rounding keeps the floor of what enters a node, so a part is entered if one of its nodes gets a whole
    unit. A part with no such node on the upper level is [helped]: it gets a new node, its helper. One unit that arrives
    in the core of the part is led to the helper instead, and leaves from there. The result is the circulation [z2]. *)
From Theorems Require Import Linear Finite Dot Flows Hoffman SplitGraph.

Section Rerouting.
(** Here [x] is twice the point of the program, so two units enter each set. *)
Variables (V E : finType) (src dst : E -> V) (x : E -> rat) (B : {set V}) (rank : V -> rat) (part : V -> V).
Hypothesis cuts : forall (U : {set V}) v, v \in U -> {in U, forall u, u \notin B} -> 2 <= inflow src dst x U.
Hypothesis part_B : forall u v, part u = part v -> (u \in B) = (v \in B).
Local Notation arc1 := ((E + V) * bool)%type.
Notation into := (into dst).
Notation tl := (tl src).
Notation hd := (hd dst).
Notation src1 := (src1 src).
Notation dst1 := (dst1 dst).

Variables (z : arc1 -> rat) (phi : V -> rat) (tau : V * bool -> rat) (top : V -> V).
Hypothesis sp : split_flow src dst x B rank part z phi tau.

(** * Marking one unit
    [top v] names the part of [v] by one of its vertices. Those with the same [phi] form its core. *)
Hypothesis top_eq : forall u v, (top u == top v) = (part u == part v).
Hypothesis top_part : forall v, part (top v) = part v.

Definition core v := phi v == phi (top v).

Definition cores k := [set n : V * bool | core n.1 && (top n.1 == k)].

(** No upper copy in the part of [k] gets a whole unit. *)
Definition helped k := [&& k \notin B, top k == k & [forall v, (top v == k) ==> (amount z (on true (into v)) < 1)]].
Definition arrives k e := (core (dst e) && (top (dst e) == k)) && ~~ (core (src e) && (top (src e) == k)).
Lemma top_top v : top (top v) = top v. Proof. by apply/eqP; rewrite top_eq top_part. Qed.

(** One unit that arrives in the core of [k], all on the level [q], is marked until it leaves. *)
Record marking k (g : arc1 -> rat) (q : bool) : Prop := {
  mark_box : forall a, 0 <= g a <= z a;
  mark_kept : forall p, (forall n, n \notin cores k -> p n = 0) -> dot g (rise src1 dst1 p) = 0;
  mark_none : ~~ helped k -> forall a, g a = 0;
  mark_unit : forall l, amount g (on l (arrives k)) = (helped k && (l == q))%:R
}.

Lemma marking_exists k : exists g q, marking k g q.
Proof.
case: (boolP (helped k)) => [hk|/negbTE hk]; last first.
  by exists (fun=> 0), true; split => // [a|p _|l]; rewrite ?lexx ?(z0 sp) // /amount dotC dot0 ?hk.
(* Two units arrive in the core, so one of the levels brings one. *)
have [q big] : exists q, 1 <= amount z (on q (arrives k)).
  suff : 2 <= amount z (on true (arrives k)) + amount z (on false (arrives k)).
    by case: (lerP 1 (amount z (on true (arrives k)))) => ? ?; [exists true|exists false; lin].
  case/and3P: hk => kB /eqP kk _; rewrite both_levels.
  apply: le_trans (@cuts [set v | core v && (top v == k)] k _ _) _; first by rewrite inE /core kk !eqxx.
    by move=> u; rewrite inE => /andP[_ /eqP e]; rewrite -(part_B (top_part u)) e.
  apply: ler_sum => e _; rewrite /enters !inE andbC -/(arrives k e).
  case ar: (arrives k e); rewrite ?mulr0 // (z_eq sp) //.
  by apply: contraTN ar => /and3P[]; rewrite /inner -top_eq /arrives /core => /eqP-> /eqP-> _; rewrite andbN.
(* Scale that down to exactly one, and follow it through the core. *)
pose t := (amount z (on q (arrives k)))^-1.
have tz : t * amount z (on q (arrives k)) = 1 by rewrite mulVf // gt_eqF //; lin.
have [t0 t1] : 0 <= t /\ t <= 1 by split; nlin.
have [a|g [box mark kept]] := @subflow _ _ src1 dst1 z (fun a => t * (a.2 == q)%:R * z a) (cores k) (z_balanced sp).
  by have := z0 sp a; case: (_ == _) => ?; apply/andP; split; nlin.
exists g, q; split => // [|l]; rewrite hk //.
suff -> : amount g (on l (arrives k)) = t * (l == q)%:R * amount z (on l (arrives k)).
  by case: eqP => [->|_]; lin.
rewrite !on_level mulr_sumr; apply: eq_bigr => e _; case ar: (arrives k e); rewrite ?mulr0 // mark ?mulrA //.
by rewrite /enters !inE andbC.
Qed.

(** * The graph with helpers
    A node with the flag [true] is a helper. An arc has two flags, for a tail and a head that were moved to one. *)
Variables (g : V -> arc1 -> rat) (level : V -> bool).
Hypothesis marks : forall k, marking k (g k) (level k).
Local Notation arc2 := (arc1 * (bool * bool))%type.
Local Notation node2 := (V * bool * bool)%type.

Definition moved (n : V * bool) (h : bool) : node2 := (if h then top n.1 else n.1, n.2, h).
Definition src2 (b : arc2) := moved (src1 b.1) b.2.1.
Definition dst2 (b : arc2) := moved (dst1 b.1) b.2.2.

(** What the part of [v] has marked on the arc [a], if [v] is in its core. *)
Definition marked v a := if core v then g (top v) a else 0.
Definition internal a := [&& core (tl a), core (hd a) & top (tl a) == top (hd a)].

(** The marked flow of an arc goes to the copies with that end moved. Inside one core it is dropped. *)
Definition z2 (b : arc2) :=
  let: (a, flags) := b in let t := marked (tl a) a in let h := marked (hd a) a in let both := if t <= h then t else h in
  match flags with
  | (true, true) => if real a && internal a then 0 else both
  | (true, false) => t - both | (false, true) => h - both | (false, false) => z a - t - h + both
  end.

Lemma marked_box v a : 0 <= marked v a /\ marked v a <= z a.
Proof. by rewrite /marked; case: ifP => _; [apply/andP/(mark_box (marks _))|split; rewrite ?(z0 sp)]. Qed.
Lemma marked_pos v a : 0 < marked v a -> core v && helped (top v).
Proof. by rewrite /marked; case: ifP => // _; apply: contraTT => /(mark_none (marks _))->. Qed.
Lemma marked_internal a : internal a -> marked (tl a) a = marked (hd a) a.
Proof. by rewrite /marked => /and3P[-> -> /eqP->]. Qed.
Lemma z2_box b : 0 <= z2 b /\ z2 b <= z b.1.
Proof.
case: b => a f; have [? ?] := marked_box (tl a) a; have [? ?] := marked_box (hd a) a.
by case: f => -[] [] /=; case: (lerP (marked (tl a) a)) => ?; try case: ifP => _; split; lin.
Qed.

(** An end is moved only in the core of a helped part, and within one core both ends are moved or none. *)
Lemma z2_pos a t h : 0 < z2 (a, (t, h)) -> [/\ 0 < z a, t -> core (tl a) && helped (top (tl a)),
  h -> core (hd a) && helped (top (hd a)) & internal a -> t = h /\ (real a -> ~~ h)].
Proof.
move=> pos; have [? ?] := marked_box (tl a) a; have [? ?] := marked_box (hd a) a; split.
- exact: lt_le_trans pos (z2_box _).2.
- move=> e; apply: (@marked_pos _ a); move: pos; rewrite e /=.
  by case: (lerP (marked (tl a) a) (marked (hd a) a)); case: (real a && internal a); case: (h); lin.
- move=> e; apply: (@marked_pos _ a); move: pos; rewrite e /=.
  by case: (lerP (marked (tl a) a) (marked (hd a) a)); case: (real a && internal a); case: (t); lin.
by move=> int; move: pos; rewrite /= int (marked_internal int) lexx subrr; case: t h (real a) => -[] [].
Qed.

Lemma sum2 (f : arc2 -> rat) :
  \sum_b f b = \sum_a (f (a, (true, true)) + f (a, (true, false)) + (f (a, (false, true)) + f (a, (false, false)))).
Proof.
rewrite (eq_bigr (fun b => f (b.1, b.2))) => [|[] //]; rewrite -(pair_bigA _ (fun a l => f (a, l))).
by apply: eq_bigr => a _; rewrite sum_flag big_bool.
Qed.

(** Each marked unit is balanced within its core, so moving it keeps the balance. *)
Lemma z2_balanced : balanced src2 dst2 z2.
Proof.
move=> p; pose d n := p (moved n true) - p (moved n false); pose dk k n := if n \in cores k then d n else 0.
have pick n a : dot (g^~ a) (dk^~ n) = marked n.1 a * d n.
  rewrite /dot (bigD1 (top n.1)) //= big1 => [|k /negbTE ne]; last by rewrite /dk inE eq_sym ne andbF mulr0.
  by rewrite /dk /marked inE eqxx andbT; case: ifP; lin.
suff -> : dot z2 (rise src2 dst2 p) =
    dot z (rise src1 dst1 (fun n => p (moved n false))) + \sum_k dot (g k) (rise src1 dst1 (dk k)).
  by rewrite (z_balanced sp) add0r big1 // => k _; apply: (mark_kept (marks k)) => n /negbTE out; rewrite /dk out.
rewrite [LHS]sum2 exchange_big -big_split; apply: eq_bigr => a _.
rewrite -/(dot (g^~ a) _) (dotD _ (dk^~ (dst1 a))) dotN !pick /rise /src2 /dst2 /d /=.
case: ifP => [/andP[re /and3P[_ _ /eqP eq]]|_]; last by lin.
by rewrite /moved /= re eq; lin.
Qed.

(** Rounding will count the real arcs into each node, and not the switches. *)
Definition counted (b : arc2) := real b.1.
Definition feeds n b := counted b && (dst2 b == n).

Lemma feeds_plain v l : amount z2 (feeds (v, l, false)) = amount (fun a => z a - marked v a) (on l (into v)).
Proof.
rewrite [LHS]sum2; apply: eq_bigr => -[[e|u] l'] _; rewrite /feeds /counted /on /into /=; last by lin.
rewrite /dst2 /moved /= !xpair_eqE /hd /= !andbF andbT andbC; case: (l' == l); last by lin.
by case: eqP => [<-|_]; lin.
Qed.

(** A helper gets exactly one unit. *)
Lemma feeds_helper k l : amount z2 (feeds (k, l, true)) = (helped k && (l == level k))%:R.
Proof.
rewrite -(mark_unit (marks k)) [LHS]sum2; apply: eq_bigr => -[[e|u] l'] _; rewrite /feeds /counted /on /=; last by lin.
rewrite /dst2 /moved /= !xpair_eqE /= !andbF andbT andbC; case: (l' == l); last by lin.
have [ge _] := marked_box (src e) (inl e, l'); have := @marked_internal (inl e, l').
rewrite /arrives /internal /hd /tl /=; case: (top (dst e) =P k) => [<-|_]; last by rewrite andbF; lin.
rewrite [marked (dst e) _]/marked; case: (core (dst e)); last by rewrite andbF /=; lin.
by rewrite /=; case: (_ && _) => [->|_] //; rewrite ?lexx; lin.
Qed.

Lemma feeds_unhelped v l : ~~ helped (top v) -> amount z2 (feeds (v, l, false)) = amount z (on l (into v)).
Proof.
by move=> no; rewrite feeds_plain; apply: eq_bigr => a _; rewrite /marked (mark_none (marks _) no) if_same subr0.
Qed.

(** An arc of the split graph stands for one arc of the graph, or for none. Rerouting does not raise their cost. *)
Definition own (b : arc2) := if b.1.1 is inl e then [:: e] else [::].
Lemma z2_cost (c : E -> rat) : (forall e, 0 <= c e) -> dot z2 (fun b => \sum_(e <- own b) c e) <= dot x c.
Proof.
move=> c0; apply: (@le_trans _ _ (dot z (fun a => \sum_(e <- own (a, (true, true))) c e))).
  rewrite [X in X <= _]sum2; apply: ler_sum => a _; rewrite /own /= -!mulrDl ler_wpmul2r ?sumr_ge0 //.
  have [? ?] := marked_box (tl a) a; have [? ?] := marked_box (hd a) a.
  by case: (_ && _); case: (lerP (marked (tl a) a)); lin.
rewrite [X in X <= _]sum1 [X in _ + X]big1 ?addr0 => [|v _]; last by rewrite !big_nil; lin.
by apply: ler_sum => e _; rewrite !big_seq1 -mulrDl ler_wpmul2r ?(z_le sp).
Qed.
End Rerouting.
