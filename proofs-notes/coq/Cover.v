(** The subtour cover of Traub and Vygen. Potentials take the place of their residual graphs. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Theorems Require Import Linear Lp Flows Walks.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

(** A part of the flow that enters [N] can be followed until it leaves [N]. *)
Lemma subflow (V E : finType) (src dst : E -> V) (z mark : E -> rat) (N : {set V}) :
  balanced src dst z -> (forall e, 0 <= mark e <= z e) ->
  exists g, [/\ forall e, 0 <= g e <= z e, forall e, enters src dst N e -> g e = mark e
              & forall p, (forall v, v \notin N -> p v = 0) -> dot g (rise src dst p) = 0].
Proof.
move=> bal box; pose pin (b : E -> rat) e := if enters src dst N e then mark e else b e.
have lz e : 0 <= pin (fun=> 0) e <= z e by rewrite /pin; case/andP: (box e) => a b; case: ifP;
    rewrite ?a ?lexx ?(le_trans a).
have uz e : 0 <= pin z e <= z e by rewrite /pin; case/andP: (box e) => a b; case: ifP; rewrite ?a ?lexx ?(le_trans a).
have [U W|e|U /orP[]/subsetP sub|g [gbox cut _]] :=
  @hoffman _ _ src dst (fun U => (U \subset N) || (~: U \subset N)) (pin (fun=> 0)) (pin z).
- rewrite setCI setCU !subUset => /orP[]a /orP[]b; rewrite ?a ?b ?orbT; split => //; apply/orP;
    by [left; rewrite subIset ?a ?b ?orbT|right; rewrite subIset ?a ?b ?orbT].
- by have := lz e; rewrite /pin; case: ifP => // _ /andP[].
- apply: (@le_trans _ _ (inflow src dst z U)); [|rewrite -(inflowC U bal)]; apply: ler_sum => e _.
    by rewrite ler_wpmul2r ?ler0n //; case/andP: (lz e).
  by rewrite /pin /enters !inE; case: (boolP (src e \in U)) => [/sub->|]; rewrite /= ?mulr0.
- apply: ler_sum => e _; case: (boolP (enters _ _ U e)) => [/andP[out _]|_].
    by rewrite {1}/pin {1}/enters sub ?inE // mul0r mulr_ge0 ?ler0n //; case/andP: (uz e).
  by rewrite mulr0 mulr_ge0 ?ler0n //; case/andP: (uz e).
exists g; split => [e|e ent|p p0].
- by case/andP: (gbox e) (lz e) (uz e) => ? ? /andP[? _] /andP[_ ?]; apply/andP; split; lin.
- by apply/le_anti; have := gbox e; rewrite /pin ent andbC.
rewrite dot_rise; apply: big1 => v _; case: (boolP (v \in N)) => [vN|/p0->]; last exact: mul0r.
have := cut [set v]; have := cut (~: [set v]); rewrite setCK sub1set vN orbT -inflow1 => /(_ isT) a /(_ isT) b.
by rewrite (@le_anti _ _ _ _ (introT andP (conj a b))) subrr mulr0.
Qed.

Lemma count_le (T : eqType) (P Q : pred T) s : {in s, forall b, P b -> Q b} -> (count P s <= count Q s)%N.
Proof.
by move=> PQ; rewrite -(ler_nat [numDomainType of rat]) !countE !big_seq ler_sum // => b /PQ; case: (P b) => [->|] //;
    rewrite ler0n.
Qed.
Lemma count_one (T : eqType) (P : pred T) s a b : (count P s <= 1)%N -> a \in s -> b \in s -> P a -> P b -> a = b.
Proof.
rewrite -size_filter => one sa sb Pa Pb; have : (a \in filter P s) && (b \in filter P s) by rewrite !mem_filter Pa Pb
    sa.
by case: (filter P s) one => [|c []] // _; rewrite !inE => /andP[/eqP-> /eqP->].
Qed.

Section Cover.
(** Here [x] is twice the point of the program, so two units enter each set. *)
Variables (V E : finType) (src dst : E -> V) (x c : E -> rat) (B : {set V}) (rank m : V -> rat) (part : V -> V).
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis c0 : forall e, 0 <= c e.
Hypothesis m0 : forall v, 0 <= m v.
Hypothesis bal : balanced src dst x.
Hypothesis cuts : forall (U : {set V}) v, v \in U -> {in U, forall u, u \notin B} -> 2 <= inflow src dst x U.
Hypothesis part_rank : forall u v, part u = part v -> rank u = rank v.
Hypothesis part_B : forall u v, part u = part v -> (u \in B) = (v \in B).
Definition within u e := [&& 0 < x e, c e <= m (dst e) & part (dst e) == part u].
Hypothesis part_paths : forall u v, part u = part v ->
  exists w, [/\ walk src dst u w v, uniq (stops dst u w) & all (within u) w].

Definition least e := if rank (src e) < rank (dst e) then x e else 0.
Definition most e := if rank (dst e) < rank (src e) then 0 else x e.
Definition witness f := (forall e, least e <= f e <= most e) /\ forall v, v \notin B -> net src dst f v <= 0.
Definition inner e := part (src e) == part (dst e).
Definition into v e := dst e == v.

Record is_cover (F : seq E) : Prop := {
  cover_even : even src dst F;
  cover_support : forall e, e \in F -> 0 < x e;
  cover_cost : \sum_(e <- F) c e <= dot x c + \sum_v m v;
  cover_crosses : forall v, v \notin B -> has (fun e => (part (dst e) == part v) && ~~ inner e) F;
  cover_roots : forall v, v \in B -> 2 <= amount x (into v) -> has (into v) F;
  cover_local : forall Z, shut src dst F Z -> (forall v, Z v -> v \notin B) ->
    (forall e, e \in F -> Z (dst e) -> rank (src e) = rank (dst e)) /\
    (forall v, Z v -> amount x (into v) <= 2 -> (count (into v) F <= 2)%N)
}.

(** * The split graph
    The level [true] is the upper one. An arc is an arc of the graph on a level, or a switch from a level. *)
Local Notation arc1 := ((E + V) * bool)%type.
Definition real (a : arc1) := if a.1 is inl _ then true else false.
Definition tl (a : arc1) := match a.1 with inl e => src e | inr v => v end.
Definition hd (a : arc1) := match a.1 with inl e => dst e | inr v => v end.
Definition src1 a := (tl a, a.2).
Definition dst1 a := (hd a, if real a then a.2 else ~~ a.2).
Definition on l (P : pred E) (a : arc1) := if a.1 is inl e then (a.2 == l) && P e else false.

Lemma sum1 (f : arc1 -> rat) :
  \sum_a f a = \sum_e (f (inl e, true) + f (inl e, false)) + \sum_v (f (inr v, true) + f (inr v, false)).
Proof.
rewrite (eq_bigr (fun a => f (a.1, a.2))) => [|[] //]; rewrite -(pair_bigA _ (fun a l => f (a, l))) big_sumType.
by congr (_ + _); apply: eq_bigr => ? _; rewrite big_bool.
Qed.
Lemma on_level z l P : amount z (on l P) = amount (fun e => z (inl e, l)) P.
Proof.
rewrite /amount /dot sum1 [X in _ + X]big1 ?addr0 => [|v _]; last by lin.
by apply: eq_bigr => e _; rewrite /on; case: l; lin.
Qed.
Lemma both_levels z P : amount z (on true P) + amount z (on false P) = amount (fun e =>
    z (inl e, true) + z (inl e, false)) P.
Proof. by rewrite !on_level /amount [RHS]dotC dotD !(dotC (fun e => (P e)%:R)). Qed.

Definition signed (p : V -> rat) (l : bool) v := if l then - p v else p v.
Definition idle (phi : V -> rat) e := [&& inner e, phi (src e) == phi (dst e) & dst e \notin B].

(** [phi] comes from a witness flow with the least flow between parts, and [tau] from cancelling cycles in parts. *)
Record split_flow (z : arc1 -> rat) (phi : V -> rat) (tau : V * bool -> rat) : Prop := {
  z0 : forall a, 0 <= z a;
  z_balanced : balanced src1 dst1 z;
  z_le : forall e, z (inl e, true) + z (inl e, false) <= x e;
  z_eq : forall e, ~~ idle phi e -> z (inl e, true) + z (inl e, false) = x e;
  z_up : forall v, 0 < z (inr v, false) -> v \in B;
  z_rank : forall e l, 0 < z (inl e, l) -> signed rank l (src e) <= signed rank l (dst e);
  z_phi : forall e l, 0 < z (inl e, l) -> rank (src e) = rank (dst e) -> (l -> inner e) ->
            signed phi l (src e) + (~~ inner e)%:R <= signed phi l (dst e);
  z_tau : forall e l, 0 < z (inl e, l) -> idle phi e -> tau (src e, l) < tau (dst e, l)
}.

Lemma split_exists f0 : witness f0 -> exists z phi tau, split_flow z phi tau.
Proof.
case=> box0 cons0; have least0 e : 0 <= least e by rewrite /least; case: ifP.
have [f [p [box cons over under]]] :=
  @cheapest_flow _ _ src dst [pred v | v \notin B] least most (fun e =>
      (~~ inner e)%:R) f0 least0 (fun=> ler0n _ _) box0 cons0.
have fx e : 0 <= f e /\ f e <= x e.
  by have := least0 e; have := x0 e; case/andP: (box e); rewrite /most; case: ifP => _; split; lin.
pose phi v := - p v; pose n := net src dst f.
pose y (a : arc1) := match a with (inl e, l) => if l then x e - f e else f e
                                 | (inr v, l) => if l == (n v <= 0) then signed n l v else 0 end.
have y0 a : 0 <= y a.
  by case: a => -[e|v] [] /=; [case: (fx e); lin|case: (fx e)|case: (lerP (n v) 0); lin|case: (lerP (n v) 0); lin].
have ybal : balanced src1 dst1 y.
  move=> q; pose d v := q (v, false) - q (v, true).
  suff -> : dot y (rise src1 dst1 q) = dot x (rise src dst (fun v => q (v, true))) + dot f (rise src dst d) - dot d n.
    by rewrite bal dot_rise add0r subrr.
  rewrite [LHS]sum1 -big_split -sumrN; congr (_ + _); apply: eq_bigr => e _; rewrite /rise /d /src1 /dst1 /tl /hd /=;
      first by lin.
  by case: (n e <= 0); lin.
pose free (a : arc1) := if a.1 is inl e then idle phi e else false.
have [a|//|a|v _|z [t [zbox zcons zover _]]] :=
  @cheapest_flow _ _ src1 dst1 predT (fun a => if free a then 0 else y a) y (fun=> 1) y; first by case: ifP.
- by case: ifP; rewrite ?y0 lexx.
- by rewrite /net ybal.
have zy a : z a <= y a by case/andP: (zbox a).
have pos a : 0 < z a -> 0 < y a by move/lt_le_trans; apply.
exists z, phi, (fun v => - t v); split => [a||e|e /negbTE busy|v /pos|e l /pos|e l /pos ye eq inn|e l ze id].
- by case/andP: (zbox a); have := y0 a; case: ifP => _; lin.
- by apply: net_balanced => v; apply: zcons.
- by have := zy (inl e, true); have := zy (inl e, false); lin.
- by have := zbox (inl e, true); have := zbox (inl e, false); rewrite /free /= busy => /andP[? ?] /andP[? ?]; lin.
- by apply: contraTT => /cons; rewrite /= -/n => ->.
- by case/andP: (box e); rewrite /least /most /signed; case: l => /=; case: (ltrgtP (rank (src e)) (rank (dst e))); lin.
- have := over e; have := under e; rewrite /least /most eq ltxx /rise /signed /phi.
  by case: l inn ye => [->|_] //= ye a b; [have := a _|have := b ye]; [move=> h;
      have {}h := h (eqbLR (subr_gt0 _ _) ye)|]; lin.
by have := zover (inl e, l); rewrite /free /= id /rise /src1 /dst1 /tl /hd => /(_ ze); lin.
Qed.

Section Rerouting.
Variables (z : arc1 -> rat) (phi : V -> rat) (tau : V * bool -> rat) (top : V -> V).
Hypothesis sp : split_flow z phi tau.
(** [top v] names the part of [v] by one of its vertices. Those with the same [phi] form its core. *)
Hypothesis top_eq : forall u v, (top u == top v) = (part u == part v).
Hypothesis top_part : forall v, part (top v) = part v.
Definition core v := phi v == phi (top v).
Definition cores k := [set n : V * bool | core n.1 && (top n.1 == k)].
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
have [q big] : exists q, 1 <= amount z (on q (arrives k)).
  suff : 2 <= amount z (on true (arrives k)) + amount z (on false (arrives k)).
    by case: (lerP 1 (amount z (on true (arrives k)))) => ? ?; [exists true|exists false; lin].
  case/and3P: hk => kB /eqP kk _; rewrite both_levels.
  apply: le_trans (@cuts [set v | core v && (top v == k)] k _ _) _; first by rewrite inE /core kk !eqxx.
    by move=> u; rewrite inE => /andP[_ /eqP e]; rewrite -(part_B (top_part u)) e.
  apply: ler_sum => e _; rewrite /enters !inE andbC -/(arrives k e); case ar: (arrives k e);
      rewrite ?mulr0 // (z_eq sp) //.
  by apply: contraTN ar => /and3P[]; rewrite /inner -top_eq /arrives /core => /eqP-> /eqP-> _; rewrite andbN.
pose t := (amount z (on q (arrives k)))^-1; have tz :
    t * amount z (on q (arrives k)) = 1 by rewrite mulVf // gt_eqF //; lin.
have [t0 t1] : 0 <= t /\ t <= 1 by split; nlin.
have [a|g [box mark kept]] := @subflow _ _ src1 dst1 z (fun a => t * (a.2 == q)%:R * z a) (cores k) (z_balanced sp).
  by have := z0 sp a; case: (_ == _) => ?; apply/andP; split; nlin.
exists g, q; split => // [|l]; rewrite hk //; suff -> :
    amount g (on l (arrives k)) = t * (l == q)%:R * amount z (on l (arrives k)).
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
Definition marked v a := if core v then g (top v) a else 0.
Definition internal a := [&& core (tl a), core (hd a) & top (tl a) == top (hd a)].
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
rewrite (eq_bigr (fun b => f (b.1, b.2))) => [|[] //]; rewrite -(pair_bigA _ (fun a l => f (a, l)));
    apply: eq_bigr => a _.
rewrite (eq_bigr (fun l => f (a, (l.1, l.2)))) => [|[] //].
by rewrite -(pair_bigA _ (fun t h => f (a, (t, h)))) !big_bool.
Qed.

Lemma z2_balanced : balanced src2 dst2 z2.
Proof.
move=> p; pose d n := p (moved n true) - p (moved n false); pose dk k n := if n \in cores k then d n else 0.
have pick n a : dot (g^~ a) (dk^~ n) = marked n.1 a * d n.
  rewrite /dot (bigD1 (top n.1)) //= big1 => [|k /negbTE ne]; last by rewrite /dk inE eq_sym ne andbF mulr0.
  by rewrite /dk /marked inE eqxx andbT; case: ifP; lin.
suff -> : dot z2 (rise src2 dst2 p) = dot z (rise src1 dst1 (fun n =>
    p (moved n false))) + \sum_k dot (g k) (rise src1 dst1 (dk k)).
  by rewrite (z_balanced sp) add0r big1 // => k _; apply: (mark_kept (marks k)) => n /negbTE out; rewrite /dk out.
rewrite [LHS]sum2 exchange_big -big_split; apply: eq_bigr => a _.
rewrite -/(dot (g^~ a) _) (dotD _ (dk^~ (dst1 a))) dotN !pick /rise /src2 /dst2 /d /=.
case: ifP => [/andP[re /and3P[_ _ /eqP eq]]|_]; last by lin.
by rewrite /moved /= re eq; lin.
Qed.

Definition counted (b : arc2) := real b.1.
Definition feeds n b := counted b && (dst2 b == n).

Lemma feeds_plain v l : amount z2 (feeds (v, l, false)) = amount (fun a => z a - marked v a) (on l (into v)).
Proof.
rewrite [LHS]sum2; apply: eq_bigr => -[[e|u] l'] _; rewrite /feeds /counted /on /into /=; last by lin.
rewrite /dst2 /moved /= !xpair_eqE /hd /= !andbF andbT andbC; case: (l' == l); last by lin.
by case: eqP => [<-|_]; lin.
Qed.
Lemma feeds_helper k l : amount z2 (feeds (k, l, true)) = (helped k && (l == level k))%:R.
Proof.
rewrite -(mark_unit (marks k)) [LHS]sum2; apply: eq_bigr => -[[e|u] l'] _; rewrite /feeds /counted /on /=; last by lin.
rewrite /dst2 /moved /= !xpair_eqE /= !andbF andbT andbC; case: (l' == l); last by lin.
have [ge _] := marked_box (src e) (inl e, l'); have := @marked_internal (inl e, l').
rewrite /arrives /internal /hd /tl /=; case: (top (dst e) =P k) => [<-|_]; last by rewrite andbF; lin.
rewrite [marked (dst e) _]/marked; case: (core (dst e)); last by rewrite andbF /=; lin.
by rewrite /=; case: (_ && _) => [->|_] //; rewrite ?lexx; lin.
Qed.

(** * Back to the graph *)
Variables (s : seq arc2) (route : V -> V -> seq E).
Hypothesis s_even : even src2 dst2 s.
Hypothesis s_pos : forall b, b \in s -> 0 < z2 b.
Hypothesis s_near : forall n, near (amount z2 (feeds n)) (count (feeds n) s)%:R.
Hypothesis routes : forall u v, part u = part v ->
  [/\ walk src dst u (route u v) v, uniq (stops dst u (route u v)) & all (within u) (route u v)].

Definition gains k (b : arc2) := [&& real b.1, b.2.2 & top (hd b.1) == k].
Definition loses k (b : arc2) := [&& real b.1, b.2.1 & top (tl b.1) == k].

Lemma switch_flags v l t h : ((inr v, l), (t, h)) \in s -> t = h.
Proof.
case/s_pos/z2_pos => _; rewrite /internal /tl /hd /= eqxx andbT andbb.
by case: (core v) => [_ _ []|] //; case: t h => -[] // a b; [have := a isT|have := b isT].
Qed.
Lemma gains_once k : (count (gains k) s <= helped k)%N.
Proof.
have one l : (count (feeds (k, l, true)) s <= helped k && (l == level k))%N.
  by have [_] := s_near (k, l, true); rewrite feeds_helper -mulrSr ltr_nat.
apply: (@leq_trans (count (predU (feeds (k, true, true)) (feeds (k, false, true))) s)).
  by apply: sub_count => -[[a l] [t h]] /and3P[/= re -> /eqP<-]; rewrite /feeds /counted /dst2 /dst1 /= re; case: (l);
      rewrite eqxx ?orbT.
apply: leq_trans (leq_addr (count (predI (feeds (k, true, true)) (feeds (k, false, true))) s) _) _.
by rewrite count_predUI (leq_trans (leq_add (one _) (one _))) //; case: (helped k) (level k) => -[].
Qed.
Lemma loses_once k : (count (loses k) s <= helped k)%N.
Proof.
apply: leq_trans (gains_once k); rewrite -(ler_nat [numDomainType of rat]) -subr_ge0 !countE -sumrB.
rewrite -{1}(s_even (fun n => (n.2 && (n.1.1 == k))%:R)) !big_seq; apply: ler_sum => -[[[e|v] l] [t h]].
  by rewrite /rise /gains /loses /=; case: t h => -[].
by move/switch_flags->; rewrite /rise /= !subrr.
Qed.

Definition entry k := head k [seq hd b.1 | b <- s & gains k b].
Definition place (n : node2) := if n.2 then entry n.1.1 else n.1.1.
Definition detour (b : arc2) := if real b.1 && b.2.1 then route (entry (top (tl b.1))) (tl b.1) else [::].
Definition own (b : arc2) := if b.1.1 is inl e then [:: e] else [::].
Definition F := flatten [seq detour b ++ own b | b <- s].

Lemma entryE k b : b \in s -> gains k b -> entry k = hd b.1.
Proof.
move=> bs kb; rewrite /entry; have : b \in filter (gains k) s by rewrite mem_filter kb.
case e: (filter _ s) => [|a l] // _ /=; have := mem_head a l; rewrite -e mem_filter => /andP[ka sa].
by rewrite (count_one (leq_trans (gains_once k) (leq_b1 _)) sa bs).
Qed.
Lemma entry_part v : part (entry (top v)) = part v.
Proof.
rewrite /entry; case e: (filter _ s) => [|a l] /=; first exact: top_part.
by have := mem_head a l; rewrite -e mem_filter => /andP[/and3P[_ _]]; rewrite top_eq => /eqP.
Qed.
Lemma place_part n h : part (place (moved n h)) = part n.1. Proof. by case: h; rewrite /place //= entry_part. Qed.
Lemma place_head b : b \in s -> real b.1 -> place (dst2 b) = hd b.1.
Proof. by case: b => a [t []] // bs /= re; apply: (entryE bs); rewrite /gains /= re eqxx. Qed.
Lemma piece_walk b : b \in s -> walk src dst (place (src2 b)) (detour b ++ own b) (place (dst2 b)).
Proof.
case: b => -[[e|v] l] [t h] bs; last by rewrite /= (switch_flags bs).
rewrite place_head //; apply: (@walk_cat _ _ _ _ _ (src e)); last by rewrite /= !eqxx.
by case: t {bs} => /=; [case: (routes (entry_part (src e)))|rewrite /place /=].
Qed.
Lemma piece_in b e : b \in s -> e \in detour b ++ own b -> e \in F.
Proof. by move=> bs eb; apply/flatten_mapP; exists b. Qed.
Lemma own_in e l f : ((inl e, l), f) \in s -> e \in F.
Proof. by move/piece_in; apply; rewrite mem_cat mem_head orbT. Qed.
Lemma detour_within b e : e \in detour b -> within (tl b.1) e.
Proof.
by rewrite /detour; case: ifP => // _; case: (routes (entry_part (tl b.1))) => _ _ /allP all /all;
    rewrite /within entry_part.
Qed.
Lemma sumF (f : E -> rat) : \sum_(e <- F) f e = \sum_(b <- s) \sum_(e <- detour b) f e + \sum_(b <- s) \sum_(e <- own b)
    f e.
Proof. by rewrite big_flatten big_map -big_split; apply: eq_bigr => b _; rewrite big_cat. Qed.

Lemma detours_into v : \sum_(b <- s) \sum_(e <- detour b) (into v e)%:R <= (v != entry (top v))%:R * (helped (top v))%:R
    :> rat.
Proof.
apply: (@le_trans _ _ ((v != entry (top v))%:R * (count (loses (top v)) s)%:R)); last first.
  by rewrite ler_wpmul2l ?ler0n // ler_nat loses_once.
rewrite countE mulr_sumr; apply: ler_sum => b _; rewrite -countE -natrM ler_nat -(count_map dst (pred1 v)).
rewrite /detour /loses andbA; case: ifP => // _; have [_ /andP[fresh un] /allP all] := routes (entry_part (tl b.1)).
rewrite count_uniq_mem //; case: (boolP (v \in _)) => // on_path; have /mapP[e /all/and3P[_ _]] := on_path.
rewrite entry_part -top_eq => /eqP eq ve; rewrite -ve in eq; rewrite eq eqxx.
by case: eqP => // e'; case/negP: fresh; rewrite -{1}e'.
Qed.

Lemma shut2 Z : shut src dst F Z -> shut src2 dst2 s (Z \o place).
Proof.
move=> sh b bs; have w := piece_walk bs; apply/esym/(walk_shut w _ (walk_end w)) => e /(piece_in bs).
exact: sh.
Qed.

Section Away.
Variable Y : pred node2.
Hypothesis Y_shut : shut src2 dst2 s Y.
Hypothesis Y_off : forall b, Y (dst2 b) -> hd b.1 \notin B.

Lemma no_switch b : b \in s -> Y (dst2 b) -> real b.1.
Proof.
move=> bs Yb; have /(_ _ b bs Yb) : _ := flat (p := fun n : node2 => (~~ n.1.2)%:R) s_even Y_shut.
case: b {bs Yb} => -[[e|v] l] f //= H; suff : (~~ l)%:R = (~~ ~~ l)%:R :> rat by case: (l).
apply: H => -[[[e|u] []] [t h]] //= /s_pos/z2_pos[/(z_up sp) uB _ _ _] /Y_off.
by rewrite uB.
Qed.
Lemma neutral e l f : ((inl e, l), f) \in s -> Y (dst2 ((inl e, l), f)) -> rank (src e) = rank (dst e).
Proof.
have same n h : signed rank (moved n h).1.2 (moved n h).1.1 = signed rank n.2 n.1.
  by case: h; rewrite //= /signed (part_rank (top_part _)).
move=> bs Yb; have /(_ _ _ bs Yb) : _ := flat (p := fun n : node2 => signed rank n.1.2 n.1.1) s_even Y_shut.
rewrite !same => H; suff : signed rank l (src e) = signed rank l (dst e) by case: (l); lin.
apply: H => b {}bs /(no_switch bs); rewrite !same; case: b bs => -[[a|u] l'] [t h] // /s_pos/z2_pos[pos _ _ _] _.
exact: (z_rank sp).
Qed.
(** Away from [B], every cycle has an upper arc between two parts. *)
Lemma quiet : (forall e f, ((inl e, true), f) \in s -> Y (dst2 ((inl e, true), f)) -> inner e) ->
  forall b, b \in s -> ~~ Y (dst2 b).
Proof.
move=> upper; pose psi (n : node2) := signed phi n.1.2 n.1.1.
have step b : b \in s -> Y (dst2 b) -> exists e l t h, [/\ b = ((inl e, l), (t, h)),
    psi (src2 b) + (~~ inner e)%:R <= psi (dst2 b) & rise src2 dst2 psi b = rise src dst (signed phi l) e].
  move=> bs Yb; have := no_switch bs Yb; case: b bs Yb => -[[e|u] l] [t h] // bs Yb _; exists e, l, t, h.
  have same n (f : bool) : (f -> core n.1 && helped (top n.1)) -> psi (moved n f) = signed phi n.2 n.1.
    by case: f => // /(_ isT)/andP[/eqP eq _]; rewrite /psi /signed /= eq.
  have [pos ht hh _] := z2_pos (s_pos bs); rewrite /rise !same //; split => //.
  by apply: (z_phi sp pos (neutral bs Yb)) => up; rewrite up in bs Yb; apply: upper bs Yb.
have level_psi : forall b, b \in s -> Y (dst2 b) -> psi (src2 b) = psi (dst2 b).
  by apply: flat => // b bs /(step b bs)[e [l [t [h [_ le _]]]]]; apply: le_trans le; rewrite ler_addl ler0n.
have rises b : b \in s -> Y (dst2 b) -> tau (src2 b).1 < tau (dst2 b).1.
  move=> bs Yb; have [e [l [t [h [eq]]]]] := step b bs Yb; rewrite /rise level_psi // subrr ger_addl lern0 eqb0 negbK.
  move=> inn flat_phi; have ephi : phi (src e) = phi (dst e) by case: (l) flat_phi; lin.
  have etop : top (src e) = top (dst e) by apply/eqP; rewrite top_eq.
  move: bs Yb; rewrite eq => /s_pos/z2_pos[pos]; rewrite /internal /core /tl /hd /= ephi etop eqxx andbT andbb =>
      ht hh int /Y_off off.
  have [-> ->] : t = false /\ h = false.
    case: (_ == _) ht hh int => [_ _ [] // -> /(_ isT)/negbTE //|] /= /implyP + /implyP.
    by case: (t) (h) => -[].
  by apply: (z_tau sp pos); rewrite /idle inn ephi eqxx.
move=> b bs; apply/negP => Yb; have := rises b bs Yb.
by rewrite (flat (p := fun n : node2 => tau n.1) s_even Y_shut _ bs Yb) ?ltxx // => a sa /(rises a sa)/ltW.
Qed.
End Away.

Lemma fed n : 1 <= amount z2 (feeds n) -> exists e l f, ((inl e, l), f) \in s /\ dst2 ((inl e, l), f) = n.
Proof.
move=> big; have : has (feeds n) s by rewrite has_count -(ltr0n [numDomainType of rat]); case: (s_near n); lin.
by case/hasP => -[[[e|v] l] f] bs /andP[// _ /eqP eq]; exists e, l, f.
Qed.
Lemma feeds_unhelped v l : ~~ helped (top v) -> amount z2 (feeds (v, l, false)) = amount z (on l (into v)).
Proof.
by move=> no; rewrite feeds_plain; apply: eq_bigr => a _; rewrite /marked (mark_none (marks _) no) if_same subr0.
Qed.

Lemma F_crosses v : v \notin B -> even src dst F -> has (fun e => (part (dst e) == part v) && ~~ inner e) F.
Proof.
move=> vB ev; apply/negPn/negP => /hasPn none; pose Z u := part u == part v.
have inn e : e \in F -> Z (dst e) -> inner e by move=> /none; rewrite -/(Z _) => /nandP[/negbTE->|/negPn].
have sh : shut src dst F Z.
  move=> e eF; apply/negb_inj/(@one_way _ _ src dst F (predC Z)) => // a aF; apply: contra => Za.
  by rewrite /Z (eqP (inn a aF Za)).
have ZE b : (Z \o place) (dst2 b) = Z (hd b.1) by rewrite /= /Z place_part.
have [n big pn] : exists2 n, 1 <= amount z2 (feeds n) & part n.1.1 = part v.
  case: (boolP (helped (top v))) => [hk|no]; first by exists (top v, level (top v), true);
      rewrite ?feeds_helper ?hk ?eqxx //=.
  have := no; rewrite /helped (part_B (top_part v)) vB top_top eqxx => /forall_inPn[u /eqP uv]; rewrite -leNgt => big.
  by exists (u, true, false); [rewrite feeds_unhelped ?uv|apply/eqP; rewrite -top_eq uv].
have [e [l [f [bs eq]]]] := fed big; suff : ~~ (Z \o place) (dst2 (inl e, l, f)).
  by rewrite ZE /Z -pn -eq /=; case: ifP; rewrite ?top_part eqxx.
apply: (quiet (shut2 sh)) bs => [b|a f' /own_in aF]; rewrite ZE; [by move/eqP/part_B->|exact: inn].
Qed.

Lemma F_thin Z v : shut src dst F Z -> (forall u, Z u -> u \notin B) -> Z v -> amount x (into v) <= 2 ->
  (count (into v) F <= 2)%N.
Proof.
move=> sh off Zv thin.
have Y_off b : Z (place (dst2 b)) -> hd b.1 \notin B by move/off; rewrite (part_B (place_part _ _)).
have no_lower b : b \in s -> ~~ (Z (place (dst2 b)) && ~~ (dst2 b).1.2).
  apply: (@quiet (fun n => Z (place n) && ~~ n.1.2)) => [a sa|a /andP[/Y_off] //|e f _ /andP[] //].
  have /= -> := shut2 sh sa; case Za: (Z _) => //=.
  by rewrite (no_switch (shut2 sh) Y_off sa Za).
have owns : \sum_(b <- s) \sum_(e <- own b) (into v e)%:R <=
    (count (feeds (v, true, false)) s)%:R + (v == entry (top v))%:R * (count (gains (top v)) s)%:R :> rat.
  rewrite !countE mulr_sumr -big_split !big_seq; apply: ler_sum => b bs /=; rewrite -countE -natrM -natrD ler_nat.
  case: b bs => -[[e|u] l] [t h] // bs; rewrite /= {1}/into; case: eqP => // ev.
  have := no_lower _ bs; rewrite place_head // /hd /= ev Zv negbK /= => up; rewrite up in bs *.
  case: h bs => bs; last by rewrite /feeds /dst2 /dst1 /hd /= ev eqxx.
  have gain : gains (top v) ((inl e, true), (t, true)) by rewrite /gains /hd /= ev.
  by rewrite gain (entryE bs gain) /hd /= ev eqxx addn1.
have upper : amount z2 (feeds (v, true, false)) <= amount z (on true (into v)).
  by rewrite feeds_plain; apply: ler_sum => a _; rewrite ler_wpmul2r ?ler0n //; case: (marked_box v a); lin.
have room : amount z (on true (into v)) + (helped (top v))%:R <= 2.
  case: (boolP (helped _)) => [/and3P[_ _ /forall_inP/(_ v (eqxx _))]|_]; first by lin.
  rewrite addr0 on_level (le_trans _ thin) //; apply: ler_sum => e _; rewrite ler_wpmul2r ?ler0n //.
  by have := z_le sp e; have := z0 sp (inl e, false); lin.
have := gains_once (top v); rewrite -[(_ <= 2)%N]ltnS -(ltr_nat [numDomainType of rat] _ 3).
rewrite -(ler_nat [numDomainType of rat]) (countE (into v)) sumF.
by have [_] := s_near (v, true, false); have := detours_into v; case: (v == _) owns; lin.
Qed.

Lemma F_cover : \sum_(b <- s) \sum_(e <- own b) c e <= dot x c -> is_cover F.
Proof.
move=> cheap; have ev : even src dst F.
  move=> p; rewrite big_flatten big_map -[RHS](s_even (p \o place)) !big_seq.
  by apply: eq_bigr => b /piece_walk/walk_rise->.
split => // [e /flatten_mapP[b bs]||v vB|v vB big|Z sh off].
- rewrite mem_cat => /orP[/detour_within/and3P[] //|]; case: b bs => -[[a|v] l] [t h] // /s_pos/z2_pos[pos _ _ _].
  by rewrite inE => /eqP->; have := z_le sp a; have := z0 sp (inl a, ~~ l); case: l pos; lin.
- rewrite sumF addrC; apply: ler_add cheap _.
  apply: (@le_trans _ _ (\sum_v m v * \sum_(b <- s) \sum_(e <- detour b) (into v e)%:R)); last first.
    by apply: ler_sum => v _; apply: ler_pimulr (m0 v) (le_trans (detours_into v) _); rewrite -natrM lern1 mulnb leq_b1.
  under [X in _ <= X]eq_bigr do rewrite mulr_sumr; rewrite [X in _ <= X]exchange_big; apply: ler_sum => b _.
  under [X in _ <= X]eq_bigr do rewrite mulr_sumr; rewrite [X in _ <= X]exchange_big !big_seq.
  apply: ler_sum => e /detour_within/and3P[_ le _]; apply: le_trans le _.
  by rewrite -(dot1 m (dst e)); apply: ler_sum => v _; rewrite eq_sym.
- exact: F_crosses.
- have no : ~~ helped (top v) by rewrite /helped (part_B (top_part v)) vB.
  have [l] : exists l, 1 <= amount z (on l (into v)).
    suff : 2 <= amount z (on true (into v)) + amount z (on false (into v)).
      by case: (lerP 1 (amount z (on true (into v)))) => ? ?; [exists true|exists false; lin].
    rewrite both_levels (le_trans big) //; apply: ler_sum => e _; rewrite /into; case: eqP => [ve|_]; rewrite ?mulr0 //.
    by rewrite (z_eq sp) // /idle ve vB !andbF.
  rewrite -feeds_unhelped // => /fed[e [l' [[t h] [/own_in eF [ve _ hf]]]]].
  by apply/hasP; exists e; rewrite // /into -ve hf.
split => [e /flatten_mapP[b bs]|v]; last exact: F_thin.
rewrite mem_cat => /orP[eb _|]; last first.
  case: b bs => -[[a|v] l] f // bs; rewrite inE => /eqP-> Za; apply: (neutral (shut2 sh) _ bs);
      last by rewrite /= place_head.
  by move=> b /off; rewrite (part_B (place_part _ _)).
apply: part_rank; case/and3P: (detour_within eb) => _ _ /eqP->; move: eb; rewrite /detour; case: ifP => // _ eb.
have [w _ /allP all] := routes (entry_part (tl b.1)).
by case/predU1P: (walk_src w eb) => [|/mapP[a /all/and3P[_ _ /eqP eq]]] ->; rewrite ?eq entry_part.
Qed.
End Rerouting.

Theorem subtour_cover f : witness f -> exists F, is_cover F.
Proof.
case/split_exists => z [phi [tau sp]].
have [name name_part name_eq] : exists2 name : V -> V, forall v, part (name v) = part v & forall u v,
    part u = part v -> name u = name v.
  exists (fun v => odflt v [pick u | part u == part v]) => [v|u v ->]; first by case: pickP => // u /eqP.
  by case: pickP => // /(_ v); rewrite eqxx.
have top_eq u v : (name u == name v) = (part u == part v).
  by apply/eqP/eqP => [e|/name_eq //]; rewrite -name_part e name_part.
have /fin_all_exists[g /fin_all_exists[level marks]] := marking_exists sp top_eq name_part.
have /fin_all_exists[route routes] (p : V * V) : exists w, part p.1 = part p.2 ->
    [/\ walk src dst p.1 w p.2, uniq (stops dst p.1 w) & all (within p.1) w].
  by case: (part p.1 =P part p.2) => [/part_paths[w ?]|?]; [exists w|exists [::]].
pose c2 (b : arc1 * (bool * bool)) := \sum_(e <- own b) c e.
have [b|b|s [ev pos cheap nr]] := rounding counted (c := c2) _ _ (z2_balanced sp marks).
- by case: (z2_box sp marks b).
- exact: sumr_ge0.
eexists; apply: (F_cover sp top_eq name_part marks ev pos nr (fun u v => routes (u, v))); apply: le_trans cheap _.
apply: (@le_trans _ _ (dot z (fun a => c2 (a, (true, true))))).
  rewrite [X in X <= _]sum2; apply: ler_sum => a _; rewrite /c2 /own /= -!mulrDl ler_wpmul2r ?sumr_ge0 //.
  have [? ?] := marked_box sp marks (tl a) a; have [? ?] := marked_box sp marks (hd a) a.
  by case: (_ && _); case: (lerP (marked _ _ _ (tl a) a)); lin.
rewrite [X in X <= _]sum1 [X in _ + X]big1 ?addr0 => [|v _]; last by rewrite /c2 !big_nil; lin.
by apply: ler_sum => e _; rewrite /c2 !big_seq1 -mulrDl ler_wpmul2r ?(z_le sp).
Qed.
End Cover.
