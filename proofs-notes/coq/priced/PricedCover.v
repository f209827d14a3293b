(** The subtour cover of Hajiaghayi and Yun. It costs no more than [x], with nothing on top for detours. Where [x] has
    at most 2, it enters a vertex at most four times, and at most twice away from the backbone.
    Round the split graph of Levels.v so that each cell is entered, and drop the circuits that stay in one copy of a
    cell. Away from the backbone, each circuit that is left lies on the upper level and passes between two parts. *)
From Theorems Require Import Linear Finite Lp Flows Rounding Walks Euler Joining Cover.
From Theorems Require Import Exchange Acyclic Lanes Cells Levels.

Section PricedCover.
Variables (V E : finType) (src dst : E -> V) (x c : E -> rat) (B : {set V}) (rank : V -> rat) (part : V -> V).
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis c0 : forall e, 0 <= c e.
Hypothesis bal : balanced src dst x.
Hypothesis cuts : forall (U : {set V}) v, v \in U -> {in U, forall u, u \notin B} -> 2 <= inflow src dst x U.
Hypothesis part_rank : forall u v, part u = part v -> rank u = rank v.
Hypothesis part_B : forall u v, part u = part v -> (u \in B) = (v \in B).
Notation inner := (inner src dst part).
Notation src1 := (src1 src).
Notation dst1 := (dst1 dst).
Local Notation arc1 := ((E + V) * bool)%type.

Definition unsplit (t : seq arc1) := pmap (fun a : arc1 => if a.1 is inl e then Some e else None) t.
Lemma sum_unsplit t (g : E -> rat) : \sum_(e <- unsplit t) g e = \sum_(a <- t) if a.1 is inl e then g e else 0.
Proof. by rewrite big_pmap; apply: eq_bigr => -[[e|v] l]. Qed.
Lemma unsplitP t e : reflect (exists l, (inl e, l) \in t) (e \in unsplit t).
Proof.
rewrite mem_pmap; apply: (iffP mapP) => [[[[a|v] l] //= ? [->]]|[l ?]]; first by exists l.
by exists (inl e, l).
Qed.
Lemma unsplit_even t : even src1 dst1 t -> even src dst (unsplit t).
Proof.
move=> ev p; rewrite sum_unsplit -[RHS](ev (p \o fst)); apply: eq_bigr => -[[e|v] l] _ //.
by rewrite /rise /= subrr.
Qed.
Lemma unsplit_shut t Z : shut src dst (unsplit t) Z -> shut src1 dst1 t (Z \o fst).
Proof. by move=> sh [[e|v] l] // et; apply/sh/unsplitP; exists l. Qed.
Lemma unsplit_count t v :
  (count (into dst v) (unsplit t) <= count (into dst1 (v, true)) t + count (into dst1 (v, false)) t)%N.
Proof.
rewrite -(ler_nat [numDomainType of rat]) natrD !countE sum_unsplit -big_split; apply: ler_sum => -[[e|u] l] _ /=.
  by rewrite /into !xpair_eqE /hd /=; case: l; case: (_ == v).
by rewrite addr_ge0 ?ler0n.
Qed.

Section Rounded.
Variables (f : E -> rat) (phi : V -> rat) (t : seq arc1).
Hypothesis ord : ordered src dst x B rank part f phi.
Notation z := (lay src dst x f).
Definition stays a := (copy_of part phi (src1 a) == copy_of part phi (dst1 a)) && ((dst1 a).1 \notin B).
Hypothesis t_even : even src1 dst1 t.
Hypothesis t_pos : forall a, a \in t -> 0 < z a.
Hypothesis t_moves : forall Y a, shut src1 dst1 t Y -> a \in t -> Y (dst1 a) ->
  has (fun b => Y (dst1 b) && ~~ stays b) t.

Section Away.
Variable Y : pred (V * bool).
Hypothesis Y_shut : shut src1 dst1 t Y.
Hypothesis Y_off : forall n, Y n -> n.1 \notin B.

(** The flow switches up only in the backbone, and so away from it a circuit never switches. *)
Lemma never_switches v l : (inr v, l) \in t -> ~~ Y (v, ~~ l).
Proof.
move=> vt; apply/negP => Yv; suff : (~~ l)%:R = (~~ ~~ l)%:R :> rat by case: (l).
apply: (flat (p := fun n : V * bool => (~~ n.2)%:R) t_even Y_shut _ vt Yv) => -[[e|u] []] // /t_pos + /Y_off off.
by rewrite /lay /= /supply (net_other bal) oppr_lt0 [0 < net _ _ _ _]ltNge (ordered_net ord off).
Qed.
(** So a potential that never falls on either level, with the sign of that level, is flat. *)
Lemma flat_levels p :
  (forall e l, (inl e, l) \in t -> Y (dst e, l) -> signed p l (src e) <= signed p l (dst e)) ->
  forall e l, (inl e, l) \in t -> Y (dst e, l) -> p (src e) = p (dst e).
Proof.
move=> up e l et Ye; suff : signed p l (src e) = signed p l (dst e) by case: (l); lin.
apply: (flat (p := fun n : V * bool => signed p n.2 n.1) t_even Y_shut _ et Ye) => -[[a|v] k]; first exact: up.
by move/never_switches/negbTE => /[swap] Yv; rewrite [Y _]Yv.
Qed.
Lemma keeps_rank e l : (inl e, l) \in t -> Y (dst e, l) -> rank (src e) = rank (dst e).
Proof. by apply: flat_levels => a k /t_pos pos _; apply: (ordered_rank ord pos). Qed.

Lemma untouched : (forall e, (inl e, true) \in t -> Y (dst e, true) -> inner e) -> forall a, a \in t -> ~~ Y (dst1 a).
Proof.
move=> upper a /(t_moves Y_shut) moves; apply/negP => /moves/hasP[[[e|v] l] et /andP[Ye]]; last first.
  by case/negP: (never_switches et).
have rises b k : (inl b, k) \in t -> Y (dst b, k) -> signed phi k (src b) + (~~ inner b)%:R <= signed phi k (dst b).
  by move=> bt Yb; apply: (ordered_phi ord (t_pos bt) (keeps_rank bt Yb)) => up; apply: upper; rewrite -up.
have same : phi (src e) = phi (dst e).
  by apply: flat_levels et Ye => b k bt /(rises b k bt); apply: le_trans; rewrite ler_addl ler0n.
have := rises e l et Ye; rewrite /signed same ger_addl lern0 eqb0 negbK => /eqP inn.
by rewrite /stays (Y_off Ye) /copy_of /cell_of /= /tl /hd /= inn same eqxx.
Qed.
End Away.

Lemma enters_part v a : v \notin B -> a \in t -> part (dst1 a).1 = part v ->
  has (fun e => (part (dst e) == part v) && ~~ inner e) (unsplit t).
Proof.
move=> vB et /eqP av; apply: contraLR av => /hasPn none; pose Z u := part u == part v.
have inn e : e \in unsplit t -> Z (dst e) -> inner e by move=> /none; rewrite -/(Z _) => /nandP[/negbTE->|/negPn].
have sh : shut src dst (unsplit t) Z.
  move=> e eF; apply/negb_inj/(one_way (Z := predC Z) (unsplit_even t_even)) => // b bF; apply: contra => Zb.
  by rewrite /Z (eqP (inn b bF Zb)).
by apply: (untouched (unsplit_shut sh)) et => [n /eqP/part_B-> //|e up]; apply/inn/unsplitP; exists true.
Qed.

Lemma stays_upper Z v : shut src dst (unsplit t) Z -> (forall u, Z u -> u \notin B) -> Z v ->
  count (into dst1 (v, false)) t = 0%N.
Proof.
move=> /unsplit_shut sh off Zv; apply/eqP; rewrite -leqn0 leqNgt -has_count; apply/hasPn => a et.
suff : ~~ (Z (dst1 a).1 && ~~ (dst1 a).2) by apply: contra => /eqP->; rewrite Zv.
apply: (@untouched (fun n => Z n.1 && ~~ n.2)) et => [[[e|u] l] bt|n /andP[/off] //|e _ /andP[] //].
  by have /= -> := sh _ bt.
by have /= /negbTE-> := never_switches sh (fun n => off n.1) bt.
Qed.

(** No vertex has switches both ways, so one that is entered at all is entered by an arc of the graph. *)
Lemma really_enters v l : has (into dst1 (v, l)) t -> has (into dst v) (unsplit t).
Proof.
have real_arc e k : (inl e, k) \in t -> dst e = v -> has (into dst v) (unsplit t).
  by move=> et /eqP ev; apply/hasP; exists e => //; apply/unsplitP; exists k.
case/hasP => -[[e|u] k] first /eqP[ev _]; first exact: real_arc first ev.
have : has (into dst1 (u, k)) t by rewrite -(even_ends _ t_even); apply/hasP; exists (inr u, k).
case/hasP => -[[e|u'] k'] second /eqP[eu flip]; first by apply: real_arc second _; rewrite -ev.
have := t_pos first; have := t_pos second; rewrite /hd /= in eu flip; rewrite /lay /= -flip eu /supply.
by case: (k'); rewrite /= (net_other bal) oppr_lt0; case: (ltrgtP (net src dst f u) 0).
Qed.
End Rounded.

Theorem priced_cover f0 : witness src dst x B rank f0 -> exists2 F, is_cover src dst x c B rank (fun=> 0) part F &
  forall v, amount x (into dst v) <= 2 -> (count (into dst v) F <= 4)%N.
Proof.
case/(levels_exist x0 cuts part_rank part_B) => f [phi [ks [ord distinct fed listed]]].
pose c1 (a : arc1) := if a.1 is inl e then c e else 0; have c10 a : 0 <= c1 a by case: a => -[e|v] l //; apply: c0.
have box := ordered_level ord.
have [s [ev pos cheap entered close thin]] :=
  cell_rounding distinct (fun a => lay_ge0 src dst a box) c10 (lay_balanced bal f) fed.
have [ws [r [eq evr /allP idle kept]]] := drop_circuits (stays phi) ev; pose t := flatten ws.
have t_even : even src1 dst1 t by apply: even_rest ev evr; rewrite perm_sym perm_catC perm_sym.
have t_pos a : a \in t -> 0 < lay src dst x f a by move=> et; rewrite pos // (perm_mem eq) mem_cat et.
have t_moves Y a : shut src1 dst1 t Y -> a \in t -> Y (dst1 a) -> has (fun b => Y (dst1 b) && ~~ stays phi b) t.
  move=> sh /flattenP[w wws aw] Ya; have [[u uw _] /allPn[b bw moves]] := kept w wws.
  have sub : {subset w <= t} by move=> e ew; apply/flattenP; exists w.
  have same e : e \in w -> Y (dst1 e) = Y u by move/(stops_dst dst1 u); apply: walk_shut uw (shut_sub sub sh).
  by apply/hasP; exists b; rewrite ?sub // same // -(same a) // Ya.
have survives (P : pred arc1) : (forall a, P a -> ~~ stays phi a) -> has P s -> has P t.
  by move=> moves; rewrite (perm_has _ eq) has_cat => /orP[//|/hasP[a /idle + /moves/negP]].
have t_thin v l : amount x (into dst v) <= 2 -> (count (into dst1 (v, l)) t <= 2)%N.
  by move/(le_trans (lay_thin bal v l box))/thin; apply: leq_trans; rewrite (permP eq) count_cat leq_addr.
exists (unsplit t) => [|v le]; last exact: leq_trans (unsplit_count t v) (leq_add (t_thin v _ le) (t_thin v _ le)).
split => [|e /unsplitP[l /t_pos]||v vB|v vB big|Z sh off]; first exact: unsplit_even.
- by have [] := box e; rewrite /lay /other; case: l; rewrite /= /other; lin.
- rewrite sum_unsplit big1_eq addr0; apply: le_trans (le_trans _ cheap) _.
    by rewrite (perm_big _ eq) big_cat ler_paddr ?sumr_ge0.
  rewrite [X in X <= _]sum1 [X in _ + X]big1 ?addr0 => [|v _]; last by rewrite /c1; lin.
  by apply: ler_sum => e _; rewrite /lay /c1 /= /other; lin.
- have [l /entered/survives] := (listed v).1 vB.
  case/(_ _)/hasP => [a /andP[+ /eqP into_cell]|a et /andP[_ /eqP[same _ _]]]; last first.
    exact: (enters_part ord t_even t_pos t_moves vB et same).
  by rewrite /stays into_cell => /negbTE->.
- (* One unit comes to [v] on one of the levels. *)
  have [l one] : exists l, 1 <= amount (level x f l) (into dst v).
    have := level_add x f true (into dst v).
    by case: (lerP 1 (amount (level x f true) (into dst v))) => ? ?; [exists true|exists false; lin].
  apply: (really_enters t_even t_pos (l := l)); apply: survives => [a /eqP av|]; first by rewrite /stays av vB andbF.
  rewrite has_count (near_gt0 (close (v, l) _)) //; last by rewrite lay_into ler_paddr ?supply0.
  by apply: contraTN vB => listed_v; apply/listed; exists l.
split => [e /unsplitP[l et] Ze|v Zv le].
  exact: (keeps_rank ord t_even t_pos (unsplit_shut sh) (fun n => off n.1) et Ze).
by rewrite (leq_trans (unsplit_count t v)) // (stays_upper ord t_even t_pos t_moves sh off Zv) addn0 t_thin.
Qed.
End PricedCover.
