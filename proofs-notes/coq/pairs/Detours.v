(** From a rounded flow [s] of the graph with helpers, back to a list [F] of arcs of the graph. At most one arc enters a
    helper and at most one leaves it. A detour within the part joins the head of the first to the tail of the second.
    The lemmas [F_even] to [F_thin] are the clauses of a subtour cover. *)
From Theorems Require Import Linear Finite Dot Flows Rounding Walks SplitGraph Rerouting Away.

Section Detours.
Variables (V E : finType) (src dst : E -> V) (x c : E -> rat) (B : {set V}) (rank m : V -> rat) (part : V -> V).
Hypothesis m0 : forall v, 0 <= m v.
Hypothesis part_rank : forall u v, part u = part v -> rank u = rank v.
Hypothesis part_B : forall u v, part u = part v -> (u \in B) = (v \in B).
Local Notation arc1 := ((E + V) * bool)%type.
Local Notation arc2 := (arc1 * (bool * bool))%type.
Local Notation node2 := (V * bool * bool)%type.

(** The outcome of Rerouting.v. *)
Variables (z : arc1 -> rat) (phi : V -> rat) (tau : V * bool -> rat) (top : V -> V).
Hypothesis sp : split_flow src dst x B rank part z phi tau.
Hypothesis top_eq : forall u v, (top u == top v) = (part u == part v).
Hypothesis top_part : forall v, part (top v) = part v.
Variables (g : V -> arc1 -> rat) (level : V -> bool).
Hypothesis marks : forall k, marking src dst B z phi top k (g k) (level k).
Notation into := (into dst).
Notation inner := (inner src dst part).
Notation tl := (tl src).
Notation hd := (hd dst).
Notation helped := (helped dst B z top).
Notation moved := (moved top).
Notation src2 := (src2 src top).
Notation dst2 := (dst2 dst top).
Notation z2 := (z2 src dst z phi top g).
Notation feeds := (feeds dst top).
Notation z2_pos := (z2_pos sp marks).
Notation feeds_helper := (feeds_helper sp marks).
Notation feeds_unhelped := (feeds_unhelped marks).

(** An arc that a detour in the part of [u] may take. Its head pays for it. *)
Definition within u e := [&& 0 < x e, c e <= m (dst e) & part (dst e) == part u].

Variables (s : seq arc2) (route : V -> V -> seq E).
Hypothesis s_even : even src2 dst2 s.
Hypothesis s_pos : forall b, b \in s -> 0 < z2 b.
Hypothesis s_near : forall n, near (amount z2 (feeds n)) (count (feeds n) s)%:R.
Hypothesis routes : forall u v, part u = part v ->
  [/\ walk src dst u (route u v) v, uniq (stops dst u (route u v)) & all (within u) (route u v)].

(** * Each helper is passed at most once *)
Definition gains k (b : arc2) := [&& real b.1, b.2.2 & top (hd b.1) == k].
Definition loses k (b : arc2) := [&& real b.1, b.2.1 & top (tl b.1) == k].

Lemma switch_flags v l t h : ((inr v, l), (t, h)) \in s -> t = h.
Proof.
case/s_pos/z2_pos => _; rewrite /internal /tl /hd /= eqxx andbT andbb.
by case: (core phi top v) => [_ _ []|] //; case: t h => -[] // a b; [have := a isT|have := b isT].
Qed.

Lemma gains_once k : (count (gains k) s <= helped k)%N.
Proof.
have one l : (count (feeds (k, l, true)) s <= helped k && (l == level k))%N.
  by have [_] := s_near (k, l, true); rewrite feeds_helper -mulrSr ltr_nat.
apply: (@leq_trans (count (predU (feeds (k, true, true)) (feeds (k, false, true))) s)).
  apply: sub_count => -[[a l] [t h]] /and3P[/= re -> /eqP<-].
  by rewrite /feeds /counted /dst2 /dst1 /= re; case: (l); rewrite eqxx ?orbT.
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

(** * The detours
    A helper is put at the [entry] of its part, where its one arc ends. *)
Definition entry k := head k [seq hd b.1 | b <- s & gains k b].
Definition place (n : node2) := if n.2 then entry n.1.1 else n.1.1.
Definition detour (b : arc2) := if real b.1 && b.2.1 then route (entry (top (tl b.1))) (tl b.1) else [::].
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

(** So each arc of [s] becomes a walk between the places of its ends. *)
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
rewrite /detour; case: ifP => // _.
by case: (routes (entry_part (tl b.1))) => _ _ /allP all /all; rewrite /within entry_part.
Qed.

Lemma sumF (f : E -> rat) :
  \sum_(e <- F) f e = \sum_(b <- s) \sum_(e <- detour b) f e + \sum_(b <- s) \sum_(e <- own b) f e.
Proof. by rewrite big_flatten big_map -big_split; apply: eq_bigr => b _; rewrite big_cat. Qed.

(** The detours enter a vertex at most once, and never the entry. *)
Lemma detours_into v :
  \sum_(b <- s) \sum_(e <- detour b) (into v e)%:R <= (v != entry (top v))%:R * (helped (top v))%:R :> rat.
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

(** A node that gets a whole unit is entered. *)
Lemma fed n : 1 <= amount z2 (feeds n) -> exists e l f, ((inl e, l), f) \in s /\ dst2 ((inl e, l), f) = n.
Proof.
move=> big; have : has (feeds n) s by rewrite has_count -(ltr0n [numDomainType of rat]); case: (s_near n); lin.
by case/hasP => -[[[e|v] l] f] bs /andP[// _ /eqP eq]; exists e, l, f.
Qed.

(** * The clauses of a cover *)
Notation quiet := (quiet part_rank sp top_eq top_part marks s_even s_pos).

Lemma F_even : even src dst F.
Proof.
move=> p; rewrite big_flatten big_map -[RHS](s_even (p \o place)) !big_seq.
by apply: eq_bigr => b /piece_walk/walk_rise->.
Qed.

Lemma F_support e : e \in F -> 0 < x e.
Proof.
case/flatten_mapP => b bs; rewrite mem_cat => /orP[/detour_within/and3P[] //|].
case: b bs => -[[a|v] l] [t h] // /s_pos/z2_pos[pos _ _ _].
by rewrite inE => /eqP->; have := z_le sp a; have := z0 sp (inl a, ~~ l); case: l pos; lin.
Qed.

(** The detours cost at most the whole mass. *)
Lemma F_cost : \sum_(e <- F) c e <= \sum_(b <- s) \sum_(e <- own b) c e + \sum_v m v.
Proof.
rewrite sumF addrC ler_add2l.
apply: (@le_trans _ _ (\sum_v m v * \sum_(b <- s) \sum_(e <- detour b) (into v e)%:R)); last first.
  by apply: ler_sum => v _; apply: ler_pimulr (m0 v) (le_trans (detours_into v) _); rewrite -natrM lern1 mulnb leq_b1.
under [X in _ <= X]eq_bigr do rewrite mulr_sumr; rewrite [X in _ <= X]exchange_big; apply: ler_sum => b _.
under [X in _ <= X]eq_bigr do rewrite mulr_sumr; rewrite [X in _ <= X]exchange_big !big_seq.
apply: ler_sum => e /detour_within/and3P[_ le _]; apply: le_trans le _.
by rewrite -(dot1 m (dst e)); apply: ler_sum => v _; rewrite eq_sym.
Qed.

(** An arc from outside enters each part off the backbone. *)
Lemma F_crosses v : v \notin B -> has (fun e => (part (dst e) == part v) && ~~ inner e) F.
Proof.
move=> vB; have ev := F_even; apply/negPn/negP => /hasPn none; pose Z u := part u == part v.
have inn e : e \in F -> Z (dst e) -> inner e by move=> /none; rewrite -/(Z _) => /nandP[/negbTE->|/negPn].
have sh : shut src dst F Z.
  move=> e eF; apply/negb_inj/(@one_way _ _ src dst F (predC Z)) => // a aF; apply: contra => Za.
  by rewrite /Z (eqP (inn a aF Za)).
have ZE b : (Z \o place) (dst2 b) = Z (hd b.1) by rewrite /= /Z place_part.
(* Some node of the part gets a whole unit: its helper, or else an upper copy. So [s] has an arc there. *)
have [n big pn] : exists2 n, 1 <= amount z2 (feeds n) & part n.1.1 = part v.
  case: (boolP (helped (top v))) => [hk|no].
    by exists (top v, level (top v), true); rewrite ?feeds_helper ?hk ?eqxx //=.
  have := no; rewrite /helped (part_B (top_part v)) vB (top_top top_eq top_part) eqxx => /forall_inPn[u /eqP uv].
  rewrite -leNgt => big.
  by exists (u, true, false); [rewrite feeds_unhelped ?uv|apply/eqP; rewrite -top_eq uv].
(* If no arc entered the part, it would be shut, and [quiet] would allow no arc in it. *)
have [e [l [f [bs eq]]]] := fed big; suff : ~~ (Z \o place) (dst2 (inl e, l, f)).
  by rewrite ZE /Z -pn -eq /=; case: ifP; rewrite ?top_part eqxx.
apply: (quiet (shut2 sh)) bs => [b|a f' /own_in aF]; rewrite ZE; [by move/eqP/part_B->|exact: inn].
Qed.

(** Two units enter a vertex of the backbone, so one of its two copies gets a whole one. *)
Lemma F_roots v : v \in B -> 2 <= amount x (into v) -> has (into v) F.
Proof.
move=> vB big; have no : ~~ helped (top v) by rewrite /helped (part_B (top_part v)) vB.
have [l] : exists l, 1 <= amount z (on l (into v)).
  suff : 2 <= amount z (on true (into v)) + amount z (on false (into v)).
    by case: (lerP 1 (amount z (on true (into v)))) => ? ?; [exists true|exists false; lin].
  rewrite both_levels (le_trans big) //; apply: ler_sum => e _; rewrite /into; case: eqP => [ve|_]; rewrite ?mulr0 //.
  by rewrite (z_eq sp) // /idle ve vB !andbF.
rewrite -feeds_unhelped // => /fed[e [l' [[t h] [/own_in eF [ve _ hf]]]]].
by apply/hasP; exists e; rewrite // /into -ve hf.
Qed.

(** In a component off the backbone, no arc changes the rank. *)
Lemma F_neutral Z e : shut src dst F Z -> (forall u, Z u -> u \notin B) -> e \in F -> Z (dst e) ->
  rank (src e) = rank (dst e).
Proof.
move=> sh off /flatten_mapP[b bs]; rewrite mem_cat => /orP[eb _|]; last first.
  case: b bs => -[[a|v] l] f // bs; rewrite inE => /eqP-> Za.
  apply: (neutral part_rank sp top_part marks s_even s_pos (shut2 sh) _ bs); last by rewrite /= place_head.
  by move=> b /off; rewrite (part_B (place_part _ _)).
apply: part_rank; case/and3P: (detour_within eb) => _ _ /eqP->; move: eb; rewrite /detour; case: ifP => // _ eb.
have [w _ /allP all] := routes (entry_part (tl b.1)).
by case/predU1P: (walk_src w eb) => [|/mapP[a /all/and3P[_ _ /eqP eq]]] ->; rewrite ?eq entry_part.
Qed.

(** And a vertex there that [x] enters twice is entered at most twice. *)
Lemma F_thin Z v : shut src dst F Z -> (forall u, Z u -> u \notin B) -> Z v -> amount x (into v) <= 2 ->
  (count (into v) F <= 2)%N.
Proof.
move=> sh off Zv thin.
have Y_off b : Z (place (dst2 b)) -> hd b.1 \notin B by move/off; rewrite (part_B (place_part _ _)).
(* The component has no lower arc. *)
have no_lower b : b \in s -> ~~ (Z (place (dst2 b)) && ~~ (dst2 b).1.2).
  pose lower (n : node2) := Z (place n) && ~~ n.1.2.
  apply: (quiet (_ : shut src2 dst2 s lower)) => [a sa|a /andP[/Y_off] //|e f _ /andP[] //]; rewrite /lower.
  have /= -> := shut2 sh sa; case Za: (Z _) => //=.
  by rewrite (no_switch sp marks s_even s_pos (shut2 sh) Y_off sa Za).
(* So its own arcs into [v] come by the upper copy of [v], or by the helper if [v] is the entry. *)
have owns : \sum_(b <- s) \sum_(e <- own b) (into v e)%:R <=
    (count (feeds (v, true, false)) s)%:R + (v == entry (top v))%:R * (count (gains (top v)) s)%:R :> rat.
  rewrite !countE mulr_sumr -big_split !big_seq; apply: ler_sum => b bs /=; rewrite -countE -natrM -natrD ler_nat.
  case: b bs => -[[e|u] l] [t h] // bs; rewrite /= {1}/into; case: eqP => // ev.
  have := no_lower _ bs; rewrite place_head // /hd /= ev Zv negbK /= => up; rewrite up in bs *.
  case: h bs => bs; last by rewrite /feeds /dst2 /dst1 /hd /= ev eqxx.
  have gain : gains (top v) ((inl e, true), (t, true)) by rewrite /gains /hd /= ev.
  by rewrite gain (entryE bs gain) /hd /= ev eqxx addn1.
have upper : amount z2 (feeds (v, true, false)) <= amount z (on true (into v)).
  by rewrite feeds_plain; apply: ler_sum => a _; rewrite ler_wpmul2r ?ler0n //; case: (marked_box sp marks v a); lin.
(* A helper adds one arc or one detour. But in a helped part each upper copy gets less than one unit. *)
have room : amount z (on true (into v)) + (helped (top v))%:R <= 2.
  case: (boolP (helped _)) => [/and3P[_ _ /forall_inP/(_ v (eqxx _))]|_]; first by lin.
  rewrite addr0 on_level (le_trans _ thin) //; apply: ler_sum => e _; rewrite ler_wpmul2r ?ler0n //.
  by have := z_le sp e; have := z0 sp (inl e, false); lin.
have := gains_once (top v); rewrite -[(_ <= 2)%N]ltnS -(ltr_nat [numDomainType of rat] _ 3).
rewrite -(ler_nat [numDomainType of rat]) (countE (into v)) sumF.
by have [_] := s_near (v, true, false); have := detours_into v; case: (v == _) owns; lin.
Qed.
End Detours.
