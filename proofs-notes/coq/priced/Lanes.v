(** A circulation [P] can bring one unit from [o] to some vertex. Then it can be split into lanes, so that every
    rounding of the lanes leaves [o], and passes at most twice where [P] passes at most twice.
    The lane [None] is the main one. The side lanes are [Some false], which leads in, and [Some true], which leads out.
    All lanes meet in [o], and the side lanes also in a centre [w]. *)
From Theorems Require Import Linear Finite Dot Flows Rounding Walks Sending Acyclic.

Lemma near_le (a : rat) (n m : nat) : near a n%:R -> a <= m%:R -> (n <= m)%N.
Proof. by case=> _ ? ?; rewrite -ltnS -(ltr_nat [numDomainType of rat]) mulrSr; lin. Qed.
Lemma near_gt0 (a : rat) (n : nat) : near a n%:R -> 1 <= a -> (0 < n)%N.
Proof. by case=> ? _ ?; rewrite -(ltr0n [numDomainType of rat]); lin. Qed.

Section Lanes.
Variables (V E : finType) (src dst : E -> V) (o : V).
Implicit Types (P M I O : E -> rat).
Notation interior := (interior src dst o).
Notation is_entry := (is_entry src dst o).
Notation acyclic := (acyclic src dst o).
Notation fits := (fits src dst o).
Local Notation lane_arc := (E + (E + E))%type.

Definition arc_of (a : lane_arc) := match a with inl e | inr (inl e) | inr (inr e) => e end.
Definition lane_of (a : lane_arc) := match a with inl _ => None | inr (inl _) => Some false | _ => Some true end.
Definition laned M I O (a : lane_arc) := match a with inl e => M e | inr (inl e) => I e | inr (inr e) => O e end.
Definition lane_at (w v : V) l := if v == o then None else if (v == w) && (l == Some true) then Some false else l.
Definition lane_end (f : E -> V) w a := (f (arc_of a), lane_at w (f (arc_of a)) (lane_of a)).
Notation srcL := (lane_end src).
Notation dstL := (lane_end dst).

Lemma dot_laned M I O f : dot (laned M I O) f =
  dot M (fun e => f (inl e)) + (dot I (fun e => f (inr (inl e))) + dot O (fun e => f (inr (inr e)))).
Proof. by rewrite dot_sum [X in _ + X]dot_sum. Qed.

Record rounds w (Z : lane_arc -> rat) s : Prop := {
  rounds_even : even (srcL w) (dstL w) s;
  rounds_support : forall a, a \in s -> 0 < Z a;
  rounds_near : forall n, n.1 != o -> near (amount Z (into (dstL w) n)) (count (into (dstL w) n) s)%:R
}.
(** [t] is good, and is [s] without some cycles that avoid [o]. *)
Definition good P s := exists t r, [/\ perm_eq s (t ++ r), even src dst r, all interior r, has is_entry t &
  forall v, v != o -> amount P (into dst v) <= 2 -> (count (into dst v) t <= 2)%N].
Record plan P w M I O : Prop := {
  plan_ge0 : forall a, 0 <= laned M I O a;
  plan_fits : fits P (fun e => M e + (I e + O e));
  plan_balanced : balanced (srcL w) (dstL w) (laned M I O);
  plan_good : forall s, rounds w (laned M I O) s -> good P (map arc_of s)
}.

(** * What a rounding does on the main lane and on the side lanes *)
Definition is_side a := lane_of a != None.
Definition main s := map arc_of (filter (predC is_side) s).
Definition side s := map arc_of (filter is_side s).

Lemma main_side s : perm_eq (map arc_of s) (main s ++ side s).
Proof. by rewrite -map_cat perm_map // perm_sym perm_catC perm_filterC. Qed.
Lemma side_even w s : even (srcL w) (dstL w) s -> even src dst (side s).
Proof.
move=> ev p; rewrite big_map big_filter big_mkcond -[RHS](ev (fun n => if n.2 is None then p o else p n.1)).
apply: eq_bigr => a _; rewrite /rise /lane_at /is_side /= /lane_at.
case: (lane_of a) => [l|]; last by rewrite !andbF !if_same subrr.
by congr (_ - _); case: (_ =P o) => [->|_] //; case: (_ && _).
Qed.
Lemma into_lane w v l a : v != o ->
  into (dstL w) (v, l) a = into dst v (arc_of a) && (lane_at w v (lane_of a) == l).
Proof. by rewrite /into xpair_eqE; case: (dst _ =P v) => [->|]. Qed.
Lemma main_near w M I O s v : rounds w (laned M I O) s -> v != o ->
  near (amount M (into dst v)) (count (into dst v) (main s))%:R.
Proof.
move=> rnd vo; have on_main a : into (dstL w) (v, None) a = into dst v (arc_of a) && ~~ is_side a.
  by rewrite into_lane // /lane_at (negbTE vo) /is_side; case: (lane_of a) (v == w) => [[]|] [].
have := rounds_near rnd (n := (v, None)) vo; rewrite count_map count_filter (eq_count on_main); congr near.
rewrite /amount dot_laned [dot I _]dot0 ?[dot O _]dot0 ?addr0 => [|e|e]; rewrite ?on_main ?andbF //.
by apply: eq_bigr => e _; rewrite on_main andbT.
Qed.

(** * The first kind of plan
    One side lane has no cycles, and one unit passes one of its vertices. *)
Lemma side_lane P M I w : (forall e, 0 <= M e) -> (forall e, 0 <= I e) -> balanced src dst M -> balanced src dst I ->
  fits P (fun e => M e + I e) -> acyclic I -> w != o -> 1 <= amount I (into dst w) ->
  (forall v, v != o -> amount P (into dst v) <= 2 ->
     exists m i, [/\ (m + i = 2)%N, amount M (into dst v) <= m%:R & amount I (into dst v) <= i%:R]) ->
  plan P o M I (fun=> 0).
Proof.
move=> M0 I0 Mbal Ibal fit acyc wo passed caps; split => [[e|[e|e]] //=|e|p|s rnd]; first by rewrite addr0; apply: fit.
  rewrite dot_laned dot_zero [dot M _](Mbal (fun v => p (v, lane_at o v None))).
  by rewrite [dot I _](Ibal (fun v => p (v, lane_at o v (Some false)))).
have side_near v : v != o -> near (amount I (into dst v)) (count (into dst v) (side s))%:R.
  move=> vo; have on_side a : into (dstL o) (v, Some false) a = into dst v (arc_of a) && (lane_of a == Some false).
    by rewrite into_lane // /lane_at (negbTE vo).
  have := rounds_near rnd (n := (v, Some false)) vo; congr (near _ _%:R).
    rewrite /amount dot_laned dot_zero dot0 ?add0r ?addr0 => [|e]; rewrite ?on_side ?andbF //.
    by apply: eq_bigr => e _; rewrite on_side andbT.
  rewrite count_map count_filter; apply: eq_in_count => a /(rounds_support rnd); rewrite on_side.
  by case: a => [e|[e|e]].
exists (main s ++ side s), [::]; split => // [|p||v vo /(caps v vo)[m [i [<- capM capI]]]].
- by rewrite cats0 main_side.
- exact: big_nil.
- rewrite has_cat orbC has_count (leq_trans (near_gt0 (side_near w wo) passed)) //.
  apply: acyclic_count acyc (side_even (rounds_even rnd)) _ wo => e /mapP[a].
  by rewrite mem_filter => /andP[+ /(rounds_support rnd)] + ->; case: a => [b|[b|b]].
by rewrite count_cat leq_add // ?(near_le (main_near rnd vo)) ?(near_le (side_near v vo)).
Qed.

(** * The second kind
    One unit goes in to the centre and out again. After rounding that is one walk, and its cycles are dropped. *)
Lemma relay P M I O w : (forall e, 0 <= M e) -> balanced src dst M -> sends src dst I o w -> sends src dst O w o ->
  fits P (fun e => M e + (I e + O e)) -> w != o -> (forall v, v != o -> amount M (into dst v) <= 1) -> plan P w M I O.
Proof.
move=> M0 Mbal [I0 Irise Iends] [O0 Orise Oends] fit wo capM; split => // [[e|[e|e]] //=|p|s rnd].
  rewrite dot_laned [dot M _](Mbal (fun v => p (v, lane_at w v None))).
  rewrite [dot I _](Irise (fun v => p (v, lane_at w v (Some false)))).
  by rewrite [dot O _](Orise (fun v => p (v, lane_at w v (Some true)))) /lane_at !eqxx (negbTE wo); lin.
pose centre := into (dstL w) (w, Some false).
have centreE a : centre a = into dst w (arc_of a) && is_side a.
  by rewrite /centre into_lane // /lane_at (negbTE wo) eqxx; case: a => [e|[e|e]].
have one_unit : amount (laned M I O) centre = 1.
  rewrite /amount dot_laned dot0 => [|e]; last by rewrite centreE andbF.
  rewrite (dot_eq (b := rise src dst (fun v => (v == w)%:R)) I0) => [|e /Iends/andP[_ /negbTE no]]; last first.
    by rewrite centreE andbT /rise no subr0.
  rewrite (dot_eq (b := fun=> 0) O0) => [|e /Oends/andP[/negbTE no _]]; last by rewrite centreE /into /= no.
  by rewrite Irise dot0 // eqxx eq_sym (negbTE wo).
have one_entry : count is_entry (side s) = count centre s.
  apply/eqP; rewrite -(eqr_nat [numDomainType of rat]) -subr_eq0 count_map count_filter !countE -sumrB; apply/eqP.
  rewrite -[RHS](rounds_even rnd (fun n => ((n.2 == Some false) && (n.1 != w))%:R)) !big_seq.
  apply: eq_bigr => a /(rounds_support rnd); rewrite centreE /rise /= /lane_at /Acyclic.is_entry /into.
  case: a => [e _|[e /Iends|e /Oends]] /=; first by rewrite !andbF !if_same.
    by case/andP=> /negbTE-> /negbTE->; case: (src e == o); case: (dst e == w).
  by case/andP=> /negbTE-> /negbTE->; case: (src e == w); case: (dst e == o).
have := rounds_near rnd (n := (w, Some false)) wo; rewrite one_unit -one_entry => entries.
have [t [r [eq ev idle thin]]] := trim o (side_even (rounds_even rnd)).
have same : count is_entry t = count is_entry (side s).
  rewrite (permP eq) count_cat (@eq_in_count _ _ pred0 r) ?count_pred0 ?addn0 // => e /(allP idle)/andP[/negbTE no _].
  by rewrite /Acyclic.is_entry no.
exists (main s ++ t), r; split => // [||v vo _]; first by rewrite (permPl (main_side s)) -catA perm_cat2l.
  by rewrite has_cat orbC has_count same (near_gt0 entries).
rewrite count_cat (@leq_add _ _ 1 1) ?(near_le (main_near rnd vo)) ?capM //.
by rewrite (leq_trans (thin v vo)) // same (near_le entries).
Qed.

(** * One of them exists *)
Section Existence.
Variables (P : E -> rat) (w : V).
Hypothesis P0 : forall e, 0 <= P e.
Hypothesis bal : balanced src dst P.
Hypothesis wo : w != o.
Hypothesis cuts : forall U : {set V}, o \notin U -> w \in U -> 1 <= inflow src dst P U.

Lemma there_and_back : exists I O, [/\ sends src dst I o w, sends src dst O w o & forall e, 0 <= P e - (I e + O e)].
Proof.
have [I there IP] := unit_flow P0 cuts.
have [e|U wU oU|O back OP] := @unit_flow _ _ src dst (fun e => P e - I e) w o; first by rewrite subr_ge0.
  have := inflow_net src dst (fun e => P e - I e) U; rewrite dot_sub bal (sends_rise there) oU (negbTE wU).
  have : 0 <= inflow src dst (fun e => P e - I e) (~: U) by apply: amount_ge0 => e; rewrite subr_ge0.
  by lin.
by exists I, O; split => // e; have := OP e; lin.
Qed.

(** Take a unit there and back, and cancel the cycles of the rest. If more than 1 then passes some vertex, scale the
    rest down until just 1 does, and let it be the side lane. A mixture of two flows that are thin fills up. *)
Theorem plan_exists : exists w' M I O, plan P w' M I O.
Proof.
have [G [G0 Gfits Gbal Gacyc]] := without_cycles o P0 bal.
case: (pickP (fun v => (v != o) && (1 <= amount G (into dst v)))) => [v /andP[vo big]|Gthin].
  exists o, (fun=> 0), G, (fun=> 0); apply: (@side_lane _ _ _ v) => // [p|e|u _ thin]; first exact: dot_zero.
    by rewrite add0r; apply: Gfits.
  exists 0%N, 2%N; rewrite {1}/amount dot_zero; split => //.
  by apply: le_trans (amount_mono _ (fun e => (Gfits e).1)) _; lin.
have [I [O [there back room]]] := there_and_back; have [I0 Irise Iends] := there; have [O0 Orise Oends] := back.
have Tbal : balanced src dst (fun e => I e + O e) by move=> p; rewrite dot_add Irise Orise; lin.
have [p|R [R0 Rfits Rbal Racyc]] := without_cycles (src := src) (dst := dst) o room.
  by rewrite dot_sub bal Tbal subrr.
case: (@arg_maxP _ _ _ w (fun v => v != o) (fun v => amount R (into dst v)) wo) => v vo busiest.
case: (lerP (amount R (into dst v)) 1) => [thin|thick].
  exists w, R, I, O; apply: relay => // [e|u /busiest/le_trans]; last exact.
  by have [le eq] := Rfits e; split => [|/eq]; lin.
have [T [T0 Tfits Tbal' Tacyc]] := without_cycles o (fun e => addr_ge0 (I0 e) (O0 e)) Tbal.
have Tthin u : u != o -> amount T (into dst u) <= 1.
  move=> uo; apply: le_trans (acyclic_through T0 Tbal' Tacyc uo) _.
  apply: le_trans (amount_mono _ (fun e => (Tfits e).1)) _; rewrite /amount dot_add.
  rewrite (dot_eq (b := rise src dst (fun a => (a != o)%:R)) I0) => [|e /Iends/andP[no _]]; last first.
    by rewrite /Acyclic.is_entry /rise no; case: (src e == o).
  rewrite (dot_eq (b := fun=> 0) O0) => [|e /Oends/andP[_ /negbTE no]]; last by rewrite /Acyclic.is_entry no.
  by rewrite Irise dot0 // wo eqxx.
have [t def] : exists t, t * amount R (into dst v) = 1.
  by exists (amount R (into dst v))^-1; rewrite mulVf // gt_eqF //; lin.
have [t0 t1] : 0 < t /\ t < 1 by split; nlin.
exists o, (fun e => t * T e + (1 - t) * G e), (fun e => t * R e), (fun=> 0).
apply: (@side_lane _ _ _ v) => // [e|e|p|p|e|||u uo _].
- by have := T0 e; have := G0 e; nlin.
- by have := R0 e; nlin.
- by rewrite dot_add !dotZl Tbal' Gbal; lin.
- by rewrite dotZl Rbal mulr0.
- have [leT eqT] := Tfits e; have [leG eqG] := Gfits e; have [leR eqR] := Rfits e.
  by split => [|out]; [clear def thick; nlin|rewrite eqT ?eqG ?eqR //; lin].
- by case: Racyc => tau rises; exists tau => e; rewrite pmulr_rgt0 //; apply: rises.
- by rewrite /amount dotZl def.
exists 1%N, 1%N; rewrite /amount dot_add !dotZl -!/(amount _ _); split => //.
  by have := Tthin u uo; have /negbT := Gthin u; rewrite uo -ltNge; clear def thick; nlin.
by rewrite -[X in _ <= X]def ler_pmul2l //; apply: busiest.
Qed.
End Existence.
End Lanes.
