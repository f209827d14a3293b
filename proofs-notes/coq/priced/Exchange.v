(** A flow [x] is split into two levels, and two units enter each subset of a set [R]. Then the levels can exchange
    flow inside [R], so that one of them alone can bring one unit to a given vertex.
    A level is not balanced. What it gains at a vertex counts as entering there. *)
From Theorems Require Import Linear Finite Lp Shortfall Flows Walks Sending.

Section Exchange.
Variables (V E : finType) (src dst : E -> V) (x : E -> rat).
Implicit Types (P Q : E -> rat) (D R T : {set V}).
Notation enters := (enters src dst).
Notation inflow := (inflow src dst).
Notation rise := (rise src dst).
Notation net := (net src dst).
Notation walk := (walk src dst).

(** * The cuts of a level *)
Definition supply P v := if net P v < 0 then - net P v else 0.
Definition intake P D := inflow P D + amount (supply P) (fun v => v \in D).
Definition between_in R e := (src e \in R) && (dst e \in R).

Lemma supply0 P v : 0 <= supply P v. Proof. by rewrite /supply; case: (ltrP (net P v)); lin. Qed.

Lemma intake_in P D T : (forall e, 0 <= P e) -> D \subset T ->
  (forall e, 0 < P e -> enters D e -> src e \notin T) -> intake P D <= intake P T.
Proof.
move=> P0 /subsetP DT from; apply: ler_add; last by apply: amount_le (supply0 P) _ => v _ /DT.
by apply: amount_le => // e pos ent; rewrite /Flows.enters from // DT //; case/andP: ent.
Qed.
Lemma intake_out P D T : (forall e, 0 <= P e) -> D \subset T ->
  (forall e, 0 < P e -> between_in T e -> src e \in D -> dst e \in D) -> intake P D <= intake P T.
Proof.
move=> P0 /subsetP DT stays.
have outgoing U : intake P U = inflow P (~: U) + amount (fun v => supply P v + net P v) (fun v => v \in U).
  by have := inflow_net src dst P U; rewrite dot_rise dotC /intake /amount dot_add; lin.
rewrite !outgoing; apply: ler_add; apply: amount_le => //; last by move=> v _ /DT.
  move=> e /stays; rewrite /between_in /Flows.enters !inE !negbK => inside /andP[sD].
  by rewrite DT // in inside *; apply: contra => /inside->.
by move=> v; rewrite /supply; case: (ltrP (net P v)); lin.
Qed.
Lemma intake_submodular P D T : (forall e, 0 <= P e) ->
  intake P (D :&: T) + intake P (D :|: T) <= intake P D + intake P T.
Proof.
move=> P0; rewrite /intake addrACA [X in _ <= X]addrACA -!dotD.
apply: ler_add; first by apply: dot_le => // e _; rewrite -!natrD ler_nat /Flows.enters !inE; do 4 case: (_ \in _).
by apply: dot_le (supply0 P) _ => v _; rewrite -!natrD ler_nat !inE; do 2 case: (_ \in _).
Qed.
Lemma intake_change P P' D : (forall p, dot P' (rise p) = dot P (rise p)) ->
  intake P' D = inflow P' D + amount (supply P) (fun v => v \in D).
Proof. by move=> same; congr (_ + _); apply: eq_bigr => v _; rewrite /supply /Flows.net same. Qed.

(** * Exchanges
    [P] is one level, and [other P] the other. *)
Definition other P e := x e - P e.
Definition is_level P := forall e, 0 <= P e /\ 0 <= other P e.
Record variant (free : pred E) P P' : Prop := {
  variant_level : is_level P';
  variant_rise : forall p, dot P' (rise p) = dot P (rise p);
  variant_fixed : forall e, ~~ free e -> P' e = P e
}.
Definition feeds R w P := [forall D : {set V}, (w \in D) && (D \subset R) ==> (1 <= intake P D)].

Lemma variant_trans (free free' : pred E) P P' P'' : (forall e, free' e -> free e) ->
  variant free P P' -> variant free' P' P'' -> variant free P P''.
Proof.
move=> sub [_ rise1 fixed1] [level rise2 fixed2]; split => // [p|e no]; first by rewrite rise2.
by rewrite fixed2 ?fixed1 // (contra (sub e)).
Qed.
Lemma variant_other free P Q P' : Q =1 other P -> variant free P P' -> variant free Q (other P').
Proof.
move=> eq [level same fixed]; split => [e|p|e /fixed]; last by rewrite eq /other => ->.
  by have [] := level e; rewrite /other; split; lin.
by rewrite dot_sub same -dot_sub; apply: eq_bigr => e _; rewrite eq.
Qed.
Lemma otherK P : P =1 other (other P). Proof. by move=> e; rewrite /other; lin. Qed.
Lemma variant_intake (free : pred E) P P' D : variant free P P' -> (forall e, free e -> ~~ enters D e) ->
  intake P' D = intake P D.
Proof.
case=> _ /intake_change-> fixed apart; congr (_ + _); apply: eq_bigr => e _.
by case: (boolP (free e)) => [/apart/negbTE->|/fixed->]; rewrite ?mulr0.
Qed.
Lemma variant_above R P P' T : variant (between_in R) P P' -> R \subset T -> intake P' T = intake P T.
Proof. by move=> var /subsetP sub; apply: (variant_intake var) => e /andP[/sub]; rewrite /Flows.enters => ->. Qed.

Section Region.
Variables (R : {set V}) (w : V).
Notation variant := (variant (between_in R)).
Let around D := (w \in D) && (D \subset R).

(** Make the least cut around [w] as large as possible. *)
Lemma best_variant P : is_level P -> exists P' mu, [/\ variant P P', forall D, around D -> mu <= intake P' D &
  mu < 1 -> forall P'', variant P P'' -> exists2 D, around D & intake P'' D <= mu].
Proof.
move=> level.
pose A (i : E + E + V) e := match i with inl (inl k) => (e == k)%:R | inl (inr k) => - (e == k)%:R
                                       | inr v => - rise (fun u => (v == u)%:R) e end.
pose b (i : E + E + V) := match i with inl (inl k) => if between_in R k then 0 else P k
                                     | inl (inr k) => - if between_in R k then x k else P k | inr v => - net P v end.
have points P' : primal A b P' <-> variant P P'.
  split => [[ge rows]|[box same fixed]].
    have bounds e := conj (rows (inl (inl e))) (rows (inl (inr e))).
    split => [e|p|e /negbTE no].
    - by split => //; have [_] := level e; have [_] := bounds e; rewrite /A /b /other dotN dot1; case: ifP => _; lin.
    - apply/eqP; rewrite -subr_eq0 -dot_sub; apply/eqP/net_balanced => v.
      by have := rows (inr v); rewrite /A /b dotN /Flows.net dot_sub; lin.
    by have [] := bounds e; rewrite /A /b dotN dot1 no; lin.
  split => [e|[[e|e]|v]]; rewrite /A /b ?dotN ?dot1 ?same ?ler_opp2 //; try have [? +] := box e; rewrite /other //.
    by case: ifPn => [_|/fixed->].
  by case: ifPn => [_|/fixed->]; lin.
have /points start : variant P P by [].
have [P' [t [/points var short best]]] := least_shortfall (fun D e => (around D)%:R * (enters D e)%:R)
  (fun D => (around D)%:R * (1 - amount (supply P) (fun v => v \in D))) start.
exists P', (1 - t); split => // [D near|low P'' var'].
  by have := short D; rewrite dotZ near (intake_change _ (variant_rise var)) /Flows.inflow /amount; lin.
have [|D] := best _ P'' (proj2 (points _) var'); first by lin.
rewrite dotZ; case near: (around D); last by lin.
move=> le; exists D => //; move: le.
by rewrite (intake_change _ (variant_rise var')); rewrite /Flows.inflow /amount; lin.
Qed.

Section LeastCut.
Variables (P : E -> rat) (mu : rat).
Hypothesis level : is_level P.
Hypothesis above : forall D, around D -> mu <= intake P D.
Definition tight P' D := around D && (intake P' D <= mu).
Variable D : {set V}.
Hypothesis is_tight : tight P D.
Hypothesis smallest : forall T, tight P T -> (#|D| <= #|T|)%N.
Let P0 e := (level e).1.

Lemma tight_inside T : T \subset D -> w \in T -> intake P T <= mu -> T = D.
Proof.
move=> TD wT le; apply/eqP; rewrite eqEcard TD smallest // /tight /around wT le (subset_trans TD) //.
by case/andP: is_tight => /andP[].
Qed.
Lemma tight_least T : tight P T -> D \subset T.
Proof.
case/andP=> /andP[wT TR] leT; case/andP: is_tight => /andP[wD DR] leD.
apply/setIidPl/tight_inside; rewrite ?subsetIl ?inE ?wD //.
have /above : around (D :|: T) by rewrite /around inE wD subUset DR.
by have := intake_submodular D T P0; lin.
Qed.
Lemma tight_strong u v : u \in D -> v \in D ->
  exists2 p, walk u p v & all (fun e => (0 < P e) && between_in D e) p.
Proof.
move=> uD vD; case/andP: is_tight => /andP[wD _] leD.
have [U [uU closed paths]] := reach src dst (fun e => (0 < P e) && between_in D e) u.
suff /paths[p [? ? _ _]] : v \in U by exists p.
case: (boolP (w \in U)) => wU.
  suff /setIidPl/subsetP-> : D :&: U = D by [].
  apply: tight_inside; rewrite ?subsetIl ?inE ?wD //; apply: le_trans (intake_out P0 (subsetIl D U) _) leD.
  by move=> e pos ends /setIP[_ sU]; rewrite inE closed ?pos // andbT; case/andP: ends.
suff eq : D :\: U = D by move: uD; rewrite -eq inE uU.
apply: tight_inside; rewrite ?subsetDl ?inE ?wU //; apply: le_trans (intake_in P0 (subsetDl D U) _) leD.
move=> e pos; rewrite /Flows.enters !inE => /and3P[+ dU dD]; apply: contra => sD; rewrite sD andbT.
by apply: contra dU; apply: closed; rewrite pos /between_in sD.
Qed.

(** If the other level leaves [D] and comes back, swap a little of that for a path inside [D]. *)
Lemma swap_excursion u q v : u \in D -> v \in D -> walk u q v -> has (enters D) q ->
  all (fun e => (0 < other P e) && between_in R e) q ->
  exists P', [/\ variant P P', forall T, around T -> mu <= intake P' T & tight P' \proper tight P].
Proof.
move=> uD vD uq back /allP on_q; have [p up /allP on_p] := tight_strong uD vD.
have /andP[/andP[_ /subsetP DR] _] := is_tight.
pose times (l : seq E) e : rat := (count_mem e l)%:R; pose d e := times q e - times p e.
have timesE l f : dot (times l) f = \sum_(e <- l) f e.
  elim: l => [|a l IH]; first by rewrite big_nil dot_zero.
  by rewrite big_cons -IH -(dot1 f a) (dotC f) -dot_add; apply: eq_bigr => e _; rewrite /times /= natrD eq_sym.
have unused l e : e \notin l -> times l e = 0 by rewrite /times => /count_memPn->.
have times0 l e : 0 <= times l e by apply: ler0n.
have gain T : D \subset T -> inflow d T = (count (enters T) q)%:R.
  move=> /subsetP DT; rewrite /Flows.inflow /amount dot_sub !timesE countE [X in _ - X]big_seq.
  by rewrite [X in _ - X]big1 ?subr0 // => e /on_p/and3P[_ /DT]; rewrite /Flows.enters => ->.
pose room i := match i with inl (inl e) => P e | inl (inr e) => other P e
                          | inr T => if around T then intake P T - mu else 1 end.
pose rate i := match i with inl (inl e) => d e | inl (inr e) => - d e | inr T => inflow d T end.
have [[[e|e]|T] /=|[[e|e]|T] /=|t t0 fits] := @small_move _ room rate; try by case: (level e).
- by case: ifP => // /above; rewrite subr_ge0.
- by case: (boolP (e \in p)) => [/on_p/andP[] //|/unused]; have := times0 q e; rewrite /d; lin.
- by case: (boolP (e \in q)) => [/on_q/andP[] //|/unused]; have := times0 p e; rewrite /d; lin.
- case: ifP => // near; rewrite subr_gt0 !ltNge; apply: contra => le.
  by rewrite gain ?ler0n // tight_least // /tight near.
pose P' e := P e + t * d e.
have same f : dot P' (rise f) = dot P (rise f).
  by rewrite dot_add dotZl dot_sub !timesE (walk_rise f uq) (walk_rise f up); lin.
have moved T : intake P' T = intake P T + t * inflow d T.
  by rewrite (intake_change _ same) /intake /Flows.inflow /amount dot_add dotZl; lin.
exists P'; split => [|T near|].
- split => // [e|e out].
    by have [+ _] := fits (inl (inl e)); have [+ _] := fits (inl (inr e)); rewrite /= /other /P'; split; lin.
  rewrite /P' /d !unused ?subrr ?mulr0 ?addr0 //; apply: contra out; last by case/on_q/andP.
  by case/on_p/and3P => _ /DR ? /DR ?; apply/andP.
- by have [+ _] := fits (inr T); rewrite moved /= near; lin.
apply/properP; split.
  apply/subsetP => T /andP[near le]; rewrite unfold_in /tight near leNgt; apply/negP => loose.
  by have [_] := fits (inr T); move: le; rewrite moved /= near subr_gt0 => le /(_ loose); lin.
exists D => //; apply/negP => /andP[/above]; rewrite moved gain //.
have : 1 <= (count (enters D) q)%:R :> rat by rewrite ler1n -has_count.
by nlin.
Qed.

Lemma enters_once : (forall T, D \subset T -> T \subset R -> intake (other P) D <= intake (other P) T) \/
  exists P', [/\ variant P P', forall T, around T -> mu <= intake P' T & tight P' \proper tight P].
Proof.
pose usable e := (0 < other P e) && between_in R e; have Q0 e := (level e).2.
have /fin_all_exists[U reached] := reach src dst usable.
case: (pickP [pred i : V * E | [&& i.1 \in D, src i.2 \in U i.1, usable i.2 & enters D i.2]]) => [[u e]|none].
  case/and4P=> /= uD sU use ent; have [_ _ /(_ _ sU)[q [uq on_q _ _]]] := reached u.
  right; apply: (@swap_excursion u (q ++ [:: e]) (dst e)) => //; first by case/andP: ent.
  - by apply: walk_cat uq _; rewrite /= !eqxx.
  - by rewrite has_cat /= ent orbT.
  by rewrite all_cat on_q /= andbT.
left=> T /subsetP DT /subsetP TR; pose X := [set v in T | [exists u in D, v \in U u]].
apply: (@le_trans _ _ (intake (other P) X)); [apply: intake_in|apply: intake_out] => //.
- by apply/subsetP => v vD; rewrite inE DT //; apply/exists_inP; exists v => //; case: (reached v).
- move=> e pos ent; apply/negP => /setIdP[sT /exists_inP[u uD sU]]; have /andP[_ /DT dT] := ent.
  by have /= := none (u, e); rewrite uD sU ent /usable pos /between_in !TR.
- by apply/subsetP => v /setIdP[].
move=> e pos /andP[sT dT] /setIdP[_ /exists_inP[u uD sU]]; rewrite inE dT; apply/exists_inP; exists u => //.
by have [_ -> //] := reached u; rewrite /usable pos /between_in !TR.
Qed.
End LeastCut.

(** Either the level [P] can feed [w], or it has a small cut, which the other level enters only once. *)
Lemma exchange P : is_level P -> exists2 P', variant P P' & feeds R w P' \/ exists D, [/\ w \in D, D \subset R,
  intake P' D < 1 & forall T, D \subset T -> T \subset R -> intake (other P') D <= intake (other P') T].
Proof.
case/best_variant => P' [mu [var above best]]; case: (lerP 1 mu) => [big|low].
  by exists P' => //; left; apply/forall_inP => D /above; apply: le_trans.
have [n] := ubnP #|tight mu P'|; elim: n P' var above => // n IH P' var above few.
have [D0 near le] := best low P' var; have /(arg_minnP (fun D => #|D|)) : tight mu P' D0 by apply/andP.
case=> D is_tight smallest.
case: (enters_once (variant_level var) above is_tight smallest) => [once|[P'' [var' above' /proper_card less]]].
  by case/andP: is_tight => /andP[? ?] ?; exists P' => //; right; exists D; split => //; apply: le_lt_trans low.
by apply: (IH P'') => //; [apply: variant_trans var var'|apply: leq_trans less _].
Qed.
End Region.

(** In the second case, exchange once more inside that cut, in favour of the other level. *)
Theorem one_level_feeds R w P : is_level P -> (forall D, w \in D -> D \subset R -> 2 <= inflow x D) ->
  exists2 P', variant (between_in R) P P' & feeds R w P' || feeds R w (other P').
Proof.
move=> /(exchange R w)[P1 var1 [fed|[D [wD DR small once]]]] cuts; first by exists P1; rewrite ?fed.
have two Q T : w \in T -> T \subset R -> 2 <= intake Q T + intake (other Q) T.
  move=> wT /(cuts T wT); rewrite /intake {3}/Flows.inflow {2}/amount dot_sub.
  have := amount_ge0 (fun v => v \in T) (supply0 Q); have := amount_ge0 (fun v => v \in T) (supply0 (other Q)).
  by rewrite /Flows.inflow /amount; lin.
have [Q2 var2 result] := exchange D w (variant_level (variant_other (frefl _) var1)).
have back := variant_other (otherK P1) var2; exists (other Q2).
  by apply: variant_trans var1 back => e /andP[/(subsetP DR) ? /(subsetP DR) ?]; apply/andP.
case: result => [/forall_inP fed|[D' [wD' D'D small' once']]]; last first.
  by have := once' D D'D (subxx D); have := two Q2 D' wD' (subset_trans D'D DR); have := variant_above back (subxx D);
    lin.
apply/orP; right; apply/forall_inP => T /andP[wT TR].
have -> : intake (other (other Q2)) T = intake Q2 T.
  have same f : dot (other (other Q2)) f = dot Q2 f by apply: eq_bigr => e _; rewrite -otherK.
  by rewrite (@intake_change Q2) // /Flows.inflow /amount same.
have := fed (D :&: T); rewrite inE wD wT subsetIl => /(_ isT).
have := once (D :|: T) (subsetUl _ _); rewrite subUset DR TR -!(variant_above var2) ?subsetUl // => /(_ isT).
by have := intake_submodular D T (fun e => (variant_level var2 e).1); lin.
Qed.

(** The same for many disjoint cells, one after another. [ws] lists a vertex of each. *)
Theorem all_cells_fed (K : eqType) (cell : V -> K) (ws : seq V) P : is_level P ->
  (forall w D, w \in ws -> w \in D -> D \subset [set v | cell v == cell w] -> 2 <= inflow x D) ->
  exists2 P', variant (fun e => cell (src e) == cell (dst e)) P P' & forall v, v \in ws ->
    exists2 w, cell w = cell v & feeds [set u | cell u == cell v] w P' || feeds [set u | cell u == cell v] w (other P').
Proof.
move=> level; elim: ws => [|w ws IH] cuts; first by exists P.
have [v D vs|P1 var1 fed1] := IH; first by apply: cuts; rewrite inE vs orbT.
have [P2 var2 fed2] := one_level_feeds (variant_level var1) (fun D => cuts w D (mem_head _ _)).
exists P2 => [|v]; first by apply: variant_trans var1 var2 => e; rewrite /between_in !inE => /andP[/eqP-> /eqP->].
case: (eqVneq (cell v) (cell w)) => [-> _|apart /predU1P[eq|/fed1[u uv fed]]]; first by exists w.
  by rewrite eq eqxx in apart.
have kept Q Q' : variant (between_in [set a | cell a == cell w]) Q Q' ->
    feeds [set a | cell a == cell v] u Q' = feeds [set a | cell a == cell v] u Q.
  move=> var; apply: eq_forallb_in => D /andP[_ /subsetP sub]; rewrite (variant_intake var) // => e /andP[_].
  by rewrite inE => /eqP eq; apply: contra apart => /andP[_ /sub]; rewrite inE eq eq_sym.
by exists u; rewrite // (kept _ _ var2) (kept _ _ (variant_other (frefl _) var2)).
Qed.
End Exchange.
