(** Splitting off: a circulation that connects the terminals can be moved onto them. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Theorems Require Import Linear Lp Flows.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma small_step (I : finType) (f : I -> rat) : exists2 t, 0 < t & forall i, 0 < f i -> t <= f i.
Proof.
case: (pickP (fun i => 0 < f i)) => [i pos|none]; last by exists 1 => // i; rewrite none.
by case: (@arg_minP _ _ _ i (fun i => 0 < f i) f pos) => j ? ?; exists (f j).
Qed.

Section Splitting.
Variables (V : finType) (T : {set V}) (d : V * V -> rat) (need : rat).
Hypothesis triangle : forall u v w, d (u, w) <= d (u, v) + d (v, w).
Implicit Types (U M : {set V}) (x : V * V -> rat).
Notation enters := (enters (@fst V V) snd).
Notation inflow := (inflow (@fst V V) snd).
Notation balanced := (balanced (@fst V V) snd).

Definition separates U := [exists t in T, t \in U] && [exists t in T, t \notin U].
Definition connects x := [/\ forall e, 0 <= x e, balanced x & forall U, separates U -> need <= inflow x U].

Lemma separatesI U a b : a \in T -> b \in T -> a \in U -> b \notin U -> separates U.
Proof. by move=> *; apply/andP; split; apply/exists_inP; [exists a|exists b]. Qed.

(** Each arc into a vertex that is no terminal has a partner out of it, with which it crosses no tight set twice. *)
Lemma partner x u s : connects x -> s \notin T -> 0 < x (u, s) -> exists2 w, 0 < x (s, w) &
  forall U, separates U -> u \in U -> w \in U -> s \notin U -> need < inflow x U.
Proof.
case=> x0 bal cuts sT pos; case: (eqVneq u s) => [eq|us]; first by exists u => [|U _]; rewrite -eq in pos * => // ->.
pose blocks U := [&& separates U, inflow x U <= need, u \in U & s \notin U].
have onward M : u \in M -> s \notin M -> inflow x M < inflow x (s |: M) + x (u, s) ->
    exists2 w, 0 < x (s, w) & w \notin M.
  move=> uM sM lt; apply/exists_inP; apply: contraTT lt => /exists_inPn none.
  rewrite -leNgt -!(inflowC (_ |: _) bal) -(inflowC M bal) -(dot1 x) -dotD; apply: dot_le => // -[a b] ab.
  rewrite -natrD ler_nat /Flows.enters !inE xpair_eqE /=; case: (eqVneq a s) ab => [-> /none/negPn->|_ _] /=.
    by rewrite orbT (eq_sym s) (negbTE us).
  by case: (eqVneq b s) => [->|_]; [case: (a =P u) => [->|_]; rewrite /= ?andbF // uM sM|rewrite andbF addn0].
case: (pickP blocks) => [U0 b0|none]; last first.
  have [w ?] : exists w, 0 < x (s, w).
    apply/existsP; apply: contraTT pos => /existsPn zero; rewrite -leNgt; apply: (@le_trans _ _ (inflow x [set s])).
      by rewrite -(dot1 x) dot_le // => e _; case: eqP => [->|]; rewrite ?ler0n // /Flows.enters !inE /= us eqxx.
    rewrite -inflowC // -(@dot0 _ x (fun=> 0)) // dot_le // => -[a b]; rewrite /Flows.enters !inE /=.
    by case: eqP => // ->; rewrite (negbTE (zero b)).
  by exists w => // U sep uU _ sU; have := none U; rewrite /blocks sep uU sU !andbT ltNge /= => ->.
case: (arg_maxnP (fun U => #|U|) b0) => M /and4P[sepM tightM uM sM] biggest.
have /andP[/exists_inP[m mT mM] /exists_inP[m' mT' mM']] := sepM.
have [|w sw wM] := onward M uM sM.
  have /cuts : separates (s |: M) by apply: (separatesI mT mT');
      rewrite !inE ?mM ?orbT // negb_or mM' (contraNneq _ sT) // => <-.
  by lin.
exists w => // U sep uU wU sU; rewrite ltNge; apply/negP => tight.
have /andP[/exists_inP[t tT tU] /exists_inP[t' tT' tU']] := sep.
have apart : ~~ (separates (U :\: M) && separates (M :\: U)).
  apply/andP => -[/cuts a /cuts b]; pose both X e : rat := (enters X e)%:R + (enters (~: X) e)%:R.
  have : dot x (fun e => both (U :\: M) e + both (M :\: U) e + (e == (u, s))%:R) <= dot x (fun e =>
      both U e + both M e).
    apply: dot_le => // e _; rewrite /both -!natrD ler_nat /Flows.enters !inE.
    by case: eqP => [->|_] /=; [rewrite uU uM (negbTE sU) (negbTE sM)|do 4 case: (_ \in _)].
  have bothE X : dot x (both X) = inflow x X + inflow x X by rewrite dotD -{2}(inflowC X bal).
  by rewrite dotD dot1 (dotD x (both _)) (dotD x (both U)) !bothE; lin.
have [/exists_inP[a aT /setIP[aU aM]] /exists_inP[b bT]] :
    [exists a in T, a \in U :&: M] /\ [exists b in T, b \notin U :|: M].
  split; apply: contraR apart => /exists_inPn no.
    move: (no t tT) (no m mT); rewrite !inE tU mM andbT /= => tM mU.
    by rewrite (separatesI tT mT) ?(separatesI mT tT) // !inE ?tU ?mM ?tM ?mU.
  move: (no t' tT') (no m' mT'); rewrite !inE !negbK (negbTE tU') (negbTE mM') orbF /= => tM mU.
  by rewrite (separatesI mT' tT') ?(separatesI tT' mT') // !inE ?tU' ?mM' ?tM ?mU.
move=> out; have /cuts meet : separates (U :&: M).
  by apply: (separatesI aT bT); move: out; rewrite !inE ?aU // negb_or => /andP[/negbTE->].
have : inflow x (U :|: M) + inflow x (U :&: M) <= inflow x U + inflow x M.
  by rewrite -!dotD dot_le // => e _; rewrite -!natrD ler_nat /Flows.enters !inE; do 4 case: (_ \in _).
move=> sub; have /biggest : blocks (U :|: M).
  by apply/and4P; split; [apply: (separatesI aT bT) out|lin|..]; rewrite inE ?aU ?uU ?negb_or ?sU.
by rewrite /= leqNgt proper_card // properUr //; apply/subsetPn; exists w.
Qed.

Theorem split_off x0 : connects x0 ->
  exists x, [/\ connects x, dot x d <= dot x0 d & forall e, 0 < x e -> (e.1 \in T) && (e.2 \in T)].
Proof.
pose A (i : option ({set V} + V)) e := match i with None => - d e | Some (inl U) => (separates U)%:R * (enters U e)%:R
                                                   | Some (inr v) => - rise fst snd (fun w => (v == w)%:R) e end.
pose b (i : option ({set V} + V)) := match i with None => - dot x0 d | Some (inl U) => (separates U)%:R * need | _ =>
    0 end.
have points x : primal A b x <-> connects x /\ dot x d <= dot x0 d.
  split => [[ge ok]|[[ge bal cuts] le]].
    split; last by have := ok None; rewrite /A dotN ler_opp2.
    split => // [|U sep]; last by have := ok (Some (inl U)); rewrite /A /b dotZ sep !mul1r.
    by apply: net_balanced => v; have := ok (Some (inr v)); rewrite /A dotN oppr_ge0.
  split => // -[[U|v]|]; rewrite /A /b ?dotZ ?dotN ?bal ?oppr0 ?ler_opp2 //.
  by case: (boolP (separates U)) => [/cuts|_]; rewrite ?mul1r ?mul0r.
move=> start; have [|x /points[conn cheap] least] := @has_optimum _ _ A b (fun=> 1) x0 (fun=> ler01);
    first exact/points.
have [ge bal cuts] := conn; have heads e : 0 < x e -> e.2 \in T.
  case: e => u s us /=; apply: contraT => sT; have [w sw free] := partner conn sT us.
  have [t t0 small] := small_step (fun i => match i with inl e => x e | inr U => inflow x U - need end).
  have [h ht] : exists h, t = h + h by exists (t / 2%:R); apply: splitr.
  pose x' e := x e + h * ((e == (u, w))%:R - (e == (u, s))%:R - (e == (s, w))%:R).
  have moved f : dot x' f = dot x f + h * (f (u, w) - f (u, s) - f (s, w)).
    by rewrite dotC dotD dotZ !dotD !dotN !dot1 dotC.
  suff /points/least : connects x' /\ dot x' d <= dot x0 d by rewrite moved; lin.
  split; last by rewrite moved; have := triangle u s w; nlin.
  split => [e|p|U sep]; [|by rewrite moved bal /rise;
      lin|rewrite /Flows.inflow /amount moved -/(amount _ _) -/(inflow x U)].
    rewrite /x'; have := ge e; have /= := small (inl (u, s)) us; have /= := small (inl (s, w)) sw.
    by case: (e == (u, w)); case: (eqVneq e (u, s)) => [<-|_]; case: (eqVneq e (s, w)) => [<-|_]; lin.
  have sepC : separates (~: U).
    by case/andP: sep => /exists_inP[a aT aU] /exists_inP[c cT cU]; apply: (separatesI cT aT); rewrite inE ?aU.
  have := cuts U sep; have /= := small (inr U); have := free U sep; have := free _ sepC.
  rewrite inflowC // subr_gt0 /Flows.enters !inE /=.
  case: (u \in U); case: (s \in U); case: (w \in U) => one two gap; try by lin.
    by have := gap (two isT isT isT); lin.
  by have := gap (one isT isT isT); lin.
exists x; split => // e pos; rewrite heads // andbT; apply: contraT => out.
have : x e <= inflow x (~: [set e.1]).
  rewrite -(dot1 x) dot_le // => a _; case: eqP => [->|]; rewrite ?ler0n // /Flows.enters !inE eqxx.
  by rewrite (contraNneq _ out) // => <-; apply: heads.
have : inflow x [set e.1] <= dot x (fun=> 0).
  by apply: dot_le => // a /heads; rewrite /Flows.enters !inE; case: (a.2 =P e.1) => [->|_];
      rewrite ?(negbTE out) ?andbF.
by rewrite inflowC // dot0 //; lin.
Qed.
End Splitting.
