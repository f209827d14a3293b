(** Menger's theorem for the laminar form. A lap leads from [r] back to [r]. If no set of the family is a gate, then
    there are two laps that no set meets both of. Contract the largest sets, let each pass at most one unit, and send
    two units through [r]. A cut that forbade this would be a gate. *)
From Theorems Require Import Linear Finite Dot Flows Hoffman Rounding Walks Euler Sending Contraction PathForm.

Section TwoLaps.
Variables (V E : finType) (src dst : E -> V) (r : V) (x : E -> rat) (y : {set V} -> rat).
Implicit Types (K L X : {set V}).
Hypothesis lam : laminar src dst (path_row r) x y.
Hypothesis once : amount x (into dst r) = 1.
Hypothesis no_gate : forall L, 0 < y L -> ~~ gate src dst r x L.

(** One can go from [u] to [r] in [X]. *)
Definition runs X u := exists2 w, walk src dst u w r & all (fun e => (0 < x e) && (src e \in X)) w.
Definition has_lap X := exists e, [/\ 0 < x e, src e = r & runs X (dst e)].
(** A set of the family that meets [X] lies in [X], and misses [X']. *)
Definition apart X X' := forall L v, 0 < y L -> v \in L -> v \in X -> {in L, forall u, (u \in X) && (u \notin X')}.

(** * The blocks
    They are the largest sets of the family, and the vertices in no set. *)
Notation block := (class y setT set0).

Lemma block_sub L v : 0 < y L -> v \in L -> 0 < y (block v) /\ L \subset block v.
Proof.
move=> yL vL; have [|/maxsetp/andP[] //] := missed_class lam (W := setT) (B := set0) _ vL.
rewrite /missed yL /hits setI0 eqxx properT andbT; apply: contraTneq (is_row lam yL) => ->.
by rewrite /path_row inE andbF.
Qed.
Lemma block_cases v : block v = [set v] \/ 0 < y (block v).
Proof. by case: (class_cases y setT set0 v) => [[]|[]|[/maxsetp/andP[]]]; rewrite ?inE //; [left|right]. Qed.
Lemma block_r v : (block v == block r) = (v == r).
Proof.
rewrite (classE lam); case: (block_cases r) => [->|/(is_row lam)/andP[_]]; first by rewrite inE.
by rewrite (class_self lam).
Qed.

(** A block [K] is an arc from [(K, false)] to [(K, true)]. *)
Definition from (a : E + {set V}) := match a with inl e => (block (src e), true) | inr K => (K, false) end.
Definition to (a : E + {set V}) := match a with inl e => (block (dst e), false) | inr K => (K, true) end.
Definition room (a : E + {set V}) : rat :=
  match a with inl e => if 0 < x e then 2 else 0 | inr K => if 0 < y K then 1 else 2 end.

Lemma room0 a : 0 <= room a. Proof. by case: a => [e|K] /=; case: ifP. Qed.
Lemma room_r : room (inr (block r)) = 2.
Proof. by rewrite /=; case: ifP => // /(is_row lam)/andP[_]; rewrite (class_self lam). Qed.

Lemma wide_cuts (U : {set {set V} * bool}) : (block r, true) \in U -> (block r, false) \notin U ->
  2 <= inflow from to room (~: U).
Proof.
move=> source sink; rewrite leNgt; apply/negP => small; pose leaves a := (from a \in U) && (to a \notin U).
have two a b : leaves a -> leaves b -> room a + (b != a)%:R * room b < 2.
  move=> la lb; apply: le_lt_trans small; rewrite -!(dot1 room) -dotZ -dotD; apply: dot_le => [|k _];
    first exact: room0.
  rewrite -natrM -natrD ler_nat /enters !inE negbK -/(leaves k).
  by case: (k =P b) => [->|_]; [rewrite lb; case: (b == a)|rewrite muln0; case: eqP => // ->; rewrite la].
have light a : leaves a -> room a < 2 by move=> la; have := two a a la la; rewrite eqxx; lin.
have heavy K : leaves (inr K) -> 0 < y K by move/light => /=; case: ifP.
(* No arc of the graph leaves [U], and at most one block [L] does. *)
have is_gate L : (forall K, leaves (inr K) -> K = L) -> gate src dst r x L.
  move=> only; apply/existsP; exists [set v | (block v, true) \notin U]; apply/forall_inP => e pos.
  have /implyP := light (inl e); rewrite /leaves /= pos ltxx implybF /rise /into !inE.
  case sU: ((block (src e), true) \in U) => /=; last first.
    move=> _; case: (enters _ _ _ _); case: (dst e =P r) => [->|_]; rewrite ?source //; by case: (_ \notin U).
  rewrite negbK => dU; have -> : (dst e == r) = false by apply: contraNF sink => /eqP<-.
  case dU': ((block (dst e), true) \in U); first by case: (enters _ _ _ _).
  rewrite -(only (block (dst e))) /leaves /= ?dU ?dU' // /enters (class_self lam) -(classE lam).
  by case: eqP sU => // ->; rewrite dU'.
case: (pickP (fun K => leaves (inr K))) => [L lL|none].
  case/negP: (no_gate (heavy L lL)); apply: is_gate => K lK; have := two _ _ lL lK.
  by rewrite /= !heavy //; case: eqP => [[]|].
have /existsP[A /forall_inP/(dot_le (x0 lam))] : gate src dst r x set0 by apply: is_gate => K; rewrite none.
by rewrite dotD (bal lam) -!/(amount _ _) once [amount _ _]inflow0.
Qed.

Lemma two_units : exists s, [/\ even from to s, count_mem (inr (block r)) s = 2%N, forall e, inl e \in s -> 0 < x e &
  forall K, 0 < y K -> (count_mem (inr K) s <= 1)%N].
Proof.
pose need (a : E + {set V}) : rat := 2 * (a == inr (block r))%:R.
have need0 a : 0 <= need a by rewrite mulr_ge0 ?ler0n.
have [a|U|g [box kept whole]] := @circulation _ _ from to need room.
- by rewrite /need; case: eqP => [->|_]; rewrite ?room_r // mulr0 room0.
- rewrite {1}/inflow /amount dotZl dotC dot1; case: (boolP (enters _ _ _ _)) => [/andP[? ?]|_]; first exact: wide_cuts.
  by rewrite mulr0; apply: amount_ge0 room0.
have [|a|s sums] := @as_list _ g; first apply: whole => a.
- by rewrite /need; case: (_ == _).
- by case: a => [e|K] /=; case: ifP.
- by case/andP: (box a); have := need0 a; lin.
have times a : (count_mem a s)%:R = g a by rewrite countE sums dot1.
exists s; split => [p||e|K yK]; first by rewrite sums.
- by apply/eqP; rewrite -(eqr_nat [numDomainType of rat]) times eq_le andbC; have := box (inr (block r));
    rewrite room_r /need eqxx.
- rewrite -has_pred1 has_count -(ltr0n [numDomainType of rat]) times.
  by case/andP: (box (inl e)) => _ /=; case: ifP => // _; lin.
by rewrite -(ler_nat [numDomainType of rat]) times; case/andP: (box (inr K)) => _ /=; rewrite yK.
Qed.

(** * Back to the graph *)
Definition passed (w : seq (E + {set V})) := [set v | inr (block v) \in w].

Lemma expand w0 w u b : (forall e, inl e \in w0 -> 0 < x e) -> {subset w <= w0} ->
  walk from to (block u, b) w (block r, false) -> (b -> inr (block u) \in w0) -> runs (passed w0) u.
Proof.
move=> pos; elim: w u b => [|a w IH] u b sub; first by case/eqP => /eqP + _; rewrite block_r => /eqP->;
  exists [::] => /=.
have {}IH v b' := IH v b' (fun k kw => sub k (sub_cons a kw)); have listed := sub a (mem_head _ _).
case: a {sub} listed => [e|K] listed /andP[/eqP[same <-] rest] on; last by rewrite same in listed rest;
  apply: IH rest _.
have [//|w' walk' all'] := IH (dst e) false rest; have eu : src e \in block u by rewrite -(classE lam) same.
have inside v : v \in block u -> v \in passed w0 by rewrite -(classE lam) inE => /eqP->; apply: on.
have [p /andP[up all_p]] : exists p, way src dst x (block u) u p (src e).
  case: (block_cases u) => [single|yK]; last exact: (strong_way lam yK (class_self lam _ _ _) eu).
  by exists [::]; move: eu; rewrite single inE /way /= eq_sym => ->.
exists (p ++ e :: w'); first by apply: walk_cat up _; rewrite /= eqxx.
by rewrite all_cat /= all' pos // inside //= andbT; apply: sub_all all_p => k /and3P[-> /inside].
Qed.

Lemma expand_lap w : (forall e, inl e \in w -> 0 < x e) -> walk from to (block r, true) w (block r, false) ->
  has_lap (passed w).
Proof.
case: w => [|[e|K] w] pos; rewrite /= xpair_eqE ?andbF // andbT block_r => /andP[/eqP er rest].
by exists e; split => //; [apply/pos/mem_head|apply: (expand pos (@sub_cons _ _ _) rest)].
Qed.

Theorem two_laps : exists X X', [/\ has_lap X, has_lap X', apart X X' & apart X' X].
Proof.
have [s [ev twice pos thin]] := two_units; set a := inr (block r) in twice.
have [|w [s' [eq closed /andP[fresh _]]]] := circuit_through (e := a) ev; first by rewrite -has_pred1 has_count twice.
have [|w' [rest [eq' closed' _]]] := circuit_through (e := a) (even_rest eq ev (walk_even closed)).
  move: twice; rewrite (permP eq) count_cat /= eqxx (count_memPn (contra (map_f to (x := a)) fresh)) => -[one].
  by rewrite -has_pred1 has_count [count _ _]one.
have counts k : (count_mem k w + count_mem k w' <= count_mem k s)%N.
  rewrite (permP eq) count_cat (permP eq') count_cat /= leq_add ?leq_addl //.
  by rewrite (leq_trans _ (leq_addr _ _)) ?leq_addl.
have once_in k (l : seq (E + {set V})) : (k \in l) = (0 < count_mem k l)%N by rewrite -has_pred1 has_count.
have disjoint l l' : (forall k, count_mem k l + count_mem k l' <= count_mem k s)%N -> apart (passed l) (passed l').
  move=> le L v yL /(block_sub yL)[/thin one /subsetP sub] + u /sub; rewrite -(classE lam) !inE => + /eqP->.
  rewrite !once_in => on; rewrite on; apply: contraTN (leq_trans (le _) one) => on'.
  by rewrite -ltnNge (leq_add on on').
have used (l l' : seq (E + {set V})) : (forall k, count_mem k l + count_mem k l' <= count_mem k s)%N ->
    forall e, inl e \in l -> 0 < x e.
  by move=> le e; rewrite once_in => on; rewrite pos // once_in (leq_trans _ (le _)) // ltn_addr.
have counts' k : (count_mem k w' + count_mem k w <= count_mem k s)%N by rewrite addnC.
exists (passed w), (passed w'); split; try exact: disjoint.
  by apply: expand_lap (used _ _ counts) _; case/andP: closed.
by apply: expand_lap (used _ _ counts') _; case/andP: closed'.
Qed.
End TwoLaps.
