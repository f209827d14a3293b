(** Fractional flows: Hoffman's theorem, cheapest flows with their potentials, and rounding. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Theorems Require Import Linear Lp.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

Definition amount (E : finType) (x : E -> rat) (P : pred E) : rat := dot x (fun e => (P e)%:R).
Definition integral (E : Type) (x : E -> rat) := forall e, x e \is a Qint.
Definition near (a b : rat) := a - 1 < b /\ b < a + 1.

Lemma amount_le (E : finType) (x : E -> rat) (P Q : pred E) :
  (forall e, 0 <= x e) -> (forall e, 0 < x e -> P e -> Q e) -> amount x P <= amount x Q.
Proof. by move=> x0 PQ; apply: dot_le => // e /PQ; case: (P e) => [->|] //; rewrite ler0n. Qed.

Lemma floor_ceiling (a : rat) : 0 <= a ->
  exists l u, [/\ l \is a Qint, u \is a Qint, 0 <= l <= a, a <= u & a - 1 < l /\ u < a + 1].
Proof.
move=> a0; have /ex_minnP[[|n] an least] : exists n, a < n%:R by exists (Num.bound a); apply: archi_boundP.
  by lin.
have na : n%:R <= a by rewrite leNgt; apply/negP => /least; rewrite ltnn.
move: an; rewrite mulrSr => an; have nZ : (n%:R : rat) \is a Qint by apply: rpred_nat.
exists n%:R, (n%:R + (n%:R < a)%R%:R); rewrite ler0n na rpredD ?rpred_nat //.
by case: (ltrP n%:R a) => ?; split => //; try split; lin.
Qed.

Section Graph.
Variables (V E : finType) (src dst : E -> V).
Implicit Types (x g l u c : E -> rat) (p : V -> rat) (U : {set V}).

Definition enters U e := (src e \notin U) && (dst e \in U).
Definition inflow x U := amount x (enters U).
Definition rise p e := p (dst e) - p (src e).
(** Balance is said with potentials. In this form it passes to any image of the graph at no cost. *)
Definition balanced x := forall p, dot x (rise p) = 0.
Definition net x v := dot x (rise (fun w => (v == w)%:R)).

Lemma dot_rise x p : dot x (rise p) = dot p (net x).
Proof. by rewrite /net dot_swap; apply: eq_bigr => e _; rewrite /rise dotD dotN !dot1. Qed.
Lemma net_balanced x : (forall v, net x v <= 0) -> balanced x.
Proof.
move=> le p; rewrite dot_rise dot0 // => v; apply/le_anti; rewrite le /=.
have : dot (fun=> 1) (net x) = 0 by rewrite -dot_rise dot0 // => e; apply: subrr.
by move=> e; rewrite (@dot_tight _ (fun=> 1) (net x) (fun=> 0)) // e dot0.
Qed.
Lemma inflow_net x U : inflow x U - inflow x (~: U) = dot x (rise (fun v => (v \in U)%:R)).
Proof.
rewrite -dotN -dotD; apply: eq_bigr => e _; rewrite /rise /enters !inE.
by case: (src e \in U); case: (dst e \in U); lin.
Qed.
Lemma inflow1 x v : inflow x [set v] - inflow x (~: [set v]) = net x v.
Proof. by rewrite inflow_net; apply: eq_bigr => e _; rewrite /rise !inE !(eq_sym v). Qed.
Lemma inflowC x U : balanced x -> inflow x (~: U) = inflow x U.
Proof. by move=> bal; have := inflow_net x U; rewrite bal; lin. Qed.

(** For any family of sets that is closed under union and intersection. The proof fixes one arc after another. *)
Theorem hoffman (F : pred {set V}) l u : (forall U W, F U -> F W -> F (U :&: W) /\ F (U :|: W)) ->
  (forall e, l e <= u e) -> (forall U, F U -> inflow l U <= inflow u (~: U)) ->
  exists g, [/\ forall e, l e <= g e <= u e, forall U, F U -> inflow g U <= inflow g (~: U)
              & integral l -> integral u -> integral g].
Proof.
move=> lattice; have : forall e, e \notin enum E -> u e = l e by move=> e; rewrite mem_enum.
elim: (enum E) l u => [|k es IH] l u fixed lu cut.
  exists l; split => // [e|U /cut]; first by rewrite lexx lu.
  by congr (_ <= _); apply: eq_bigr => e _; rewrite fixed.
pose slack U := inflow u (~: U) - inflow l U.
have cross U W : F U -> F W -> enters U k -> enters (~: W) k -> u k - l k <= slack U + slack W.
  move=> FU FW kU kW; have [/cut meet /cut join] := lattice _ _ FU FW.
  suff : slack (U :&: W) + slack (U :|: W) + dot (fun e => u e - l e) (fun e => (e == k)%:R) <= slack U + slack W.
    by rewrite dot1 /slack; lin.
  rewrite /slack -!sumrB -!big_split; apply: ler_sum => e _ /=; move: (lu e) kU kW; rewrite /enters !inE.
  case: eqP => [->|_] ?; first by do 4 case: (_ \in _) => //; lin.
  by move=> _ _; do 4 case: (_ \in _) => //; lin.
pose bound o := if o is Some W then u k - slack W else l k.
case: (@arg_maxP _ _ _ None (fun o => if o is Some W then F W && enters (~: W) k else true) bound isT) => o ok top.
pose fix_at (f : E -> rat) e := f e + (bound o - f k) * (e == k)%:R.
have fixE f U : inflow (fix_at f) U = inflow f U + (bound o - f k) * (enters U k)%:R.
  by rewrite /inflow /amount dotC dotD dotZ dot1 dotC.
have low : l k <= bound o by apply: (top None).
have high : bound o <= u k by case: (o) ok => [W /andP[/cut]|_] /=; [rewrite /slack; lin|].
have [e|e|U FU|g [box ok' whole]] := IH (fix_at l) (fix_at u).
- by rewrite /fix_at; case: (eqVneq e k) => [->|ek] ?; [lin|rewrite fixed ?inE ?negb_or ?ek //; lin].
- by rewrite /fix_at; have := lu e; case: eqP => [->|_]; lin.
- rewrite !fixE; have := cut U FU; case out: (enters (~: U) k).
    have := top (Some U); rewrite /= FU out /slack => /(_ isT).
    by move: out; rewrite /enters !inE => /andP[/negbTE-> _]; lin.
  case into: (enters U k); last by lin.
  by case: (o) ok => [W /andP[FW /(cross U W FU FW into)]|_] /=; rewrite /slack; lin.
exists g; split => // [e|lZ uZ].
  by have /andP[] := box e; rewrite /fix_at => a b; apply/andP; split; move: a b; case: eqP => [->|_]; lin.
have sumZ f U : integral f -> inflow f U \is a Qint by move=> fZ; apply: rpred_sum => e _; rewrite rpredM ?rpred_nat.
have oZ : bound o \is a Qint by case: (o) => [W|] //=; rewrite !rpredB ?sumZ.
by apply: whole => e; rewrite rpredD ?rpredM ?rpredB ?rpred_nat.
Qed.

(** A cheapest flow with outflow >= inflow on [N]. Only its potentials are ever needed. *)
Theorem cheapest_flow (N : pred V) l u c x : (forall e, 0 <= l e) -> (forall e, 0 <= c e) ->
  (forall e, l e <= x e <= u e) -> (forall v, N v -> net x v <= 0) ->
  exists g p, [/\ forall e, l e <= g e <= u e, forall v, N v -> net g v <= 0,
                  forall e, l e < g e -> c e + rise p e <= 0 & forall e, g e < u e -> 0 <= c e + rise p e].
Proof.
move=> l0 c0 box cons.
pose A (i : E + E + V) e := match i with inl (inl k) => (e == k)%:R | inl (inr k) => - (e == k)%:R
                                       | inr v => - (N v)%:R * rise (fun w => (v == w)%:R) e end.
pose b (i : E + E + V) := match i with inl (inl k) => l k | inl (inr k) => - u k | inr _ => 0 end.
have [|g [y [[g0 gok] [y0 yc] gy]]] := @strong_duality _ _ A b c x c0.
  split => [e|[[k|k]|v]]; rewrite /A /= ?dotZ ?dotN ?dot1.
  - by have /andP[] := box e; have := l0 e; lin.
  - by case/andP: (box k).
  - by case/andP: (box k); lin.
  - by have := cons v; rewrite /net; case: (N v) => [/(_ isT)|_]; lin.
have gl e : l e <= g e by have := gok (inl (inl e)); rewrite dot1.
have gu e : g e <= u e by have := gok (inl (inr e)); rewrite /A dotN dot1; lin.
have gN v : N v -> net g v <= 0 by move=> Nv; have := gok (inr v); rewrite /A dotZ Nv /net; lin.
pose p v := y (inr v) * (N v)%:R; pose up e := y (inl (inl e)); pose down e := y (inl (inr e)).
have column e : up e - down e <= c e + rise p e.
  suff : dot y (A^~ e) = dot up (fun k => (k == e)%:R) - dot down (fun k => (k == e)%:R)
                         - (dot p (fun v => (v == dst e)%:R) - dot p (fun v => (v == src e)%:R)).
    by rewrite !dot1 /rise; have := yc e; lin.
  rewrite {1}/dot !big_sumType /= -[X in _ = _ - X]sumrB -!sumrN; congr (_ + _ + _); apply: eq_bigr => k _;
    by rewrite /p /up /down /rise ?(eq_sym e); lin.
pose waste e := g e * (c e + rise p e) - up e * l e + down e * u e.
have parts e : [/\ 0 <= g e * (c e + rise p e - (up e - down e)), 0 <= up e * (g e - l e) & 0 <= down e * (u e - g e)].
  by rewrite !mulr_ge0 ?subr_ge0 ?y0.
have waste0 e : 0 <= waste e by case: (parts e); rewrite /waste; lin.
have /psumr_eq0P none : \sum_e waste e = 0.
  apply/le_anti; rewrite sumr_ge0 // andbT big_split sumrB /= -/(dot g _) dotD dot_rise.
  have : dot p (net g) <= 0.
    rewrite -(@dot0 _ p (fun=> 0)) //; apply: ler_sum => v _.
    by rewrite /p; have := gN v; have := y0 (inr v); case: (N v) => [? /(_ isT)|? _]; nlin.
  move: gy; rewrite [dot y b]/dot !big_sumType /= -/(dot _ (fun=> 0)) -/(dot down (fun e => - u e)) dotN.
  by rewrite (@dot0 _ _ (fun=> 0)) // /dot /up; lin.
exists g, p; split => // e; first by rewrite gl gu.
all: have := none (fun e _ => waste0 e) e isT; have := column e; have [? ? ?] := parts e; rewrite /waste => ? ? ?.
- have : 0 <= down e by apply: y0.
  have : up e * (g e - l e) <= 0 by lin.
  have : g e * (c e + rise p e - (up e - down e)) <= 0 by lin.
  by rewrite pmulr_rle0 ?pmulr_lle0; have := l0 e; lin.
- have : 0 <= up e by apply: y0.
  have : down e * (u e - g e) <= 0 by lin.
  by rewrite pmulr_lle0; lin.
Qed.

Theorem round_arcs x c : (forall e, 0 <= x e) -> (forall e, 0 <= c e) -> balanced x ->
  exists g, [/\ integral g, balanced g, forall e, near (x e) (g e) & dot g c <= dot x c].
Proof.
move=> x0 c0 bal; have /fin_all_exists[l /fin_all_exists[u lu]] := fun e => floor_ceiling (x0 e).
have [e|//|e|v _|f [p [box fN over under]]] := @cheapest_flow predT l u c x.
- by case: (lu e) => _ _ /andP[].
- by case: (lu e) => _ _ /andP[_ ->].
- by rewrite /net bal.
have fbal : balanced f by apply: net_balanced => v; apply: fN.
pose r e := c e + rise p e; pose pin (b : E -> rat) e := if r e == 0 then b e else f e.
have ends e : r e = 0 \/ 0 < r e /\ f e = l e \/ r e < 0 /\ f e = u e.
  have /andP[] := box e; rewrite /r; case: (ltrgtP (c e + rise p e) 0) => [neg _|pos|]; [| |by left].
    by rewrite le_eqVlt => /orP[/eqP|/under]; [by right; right|lin].
  by rewrite le_eqVlt => /orP[/eqP->|/over]; [by right; left|lin].
have inside e : pin l e <= f e <= pin u e by rewrite /pin; case: ifP; rewrite ?lexx.
have [//|e|U _|g [gbox gcut whole]] := @hoffman predT (pin l) (pin u).
- by case/andP: (inside e); apply: le_trans.
- apply: (@le_trans _ _ (inflow f U)); [|rewrite -(inflowC U fbal)]; apply: ler_sum => e _;
    by apply: ler_wpmul2r; [apply: ler0n|case/andP: (inside e)].
have gbal : balanced g by apply: net_balanced => v; rewrite -inflow1 subr_le0 gcut.
exists g; split => // [|e|].
- by apply: whole => e; rewrite /pin; have [? ? _ _ _] := lu e; case: eqP => //; case: (ends e) => [|[][_ ->]].
- have [_ _ _ _ [? ?]] := lu e; have /andP[? ?] := box e; have /andP[] := gbox e.
  by rewrite /pin; case: ifP => _ ? ?; split; lin.
suff : dot g r <= dot x r by rewrite !(dotD _ c) gbal bal !addr0.
apply: ler_sum => e _; have [_ _ /andP[_ ?] ? _] := lu e; have /andP[] := gbox e; rewrite /pin.
by case: eqP => [->|]; [lin|case: (ends e) => [|[][? ->]] //; nlin].
Qed.

(** Integral flows are lists of arcs. *)
Definition even (s : seq E) := forall p, \sum_(e <- s) rise p e = 0.

Lemma as_list g : integral g -> (forall e, -1 < g e) -> exists s, forall f, \sum_(e <- s) f e = dot g f.
Proof.
move=> gZ g0; have /fin_all_exists[n gn] e : exists n : nat, g e = n%:R.
  have /QintP[[n|n] eq] := gZ e; first by exists n.
  by have := g0 e; rewrite eq NegzE mulrNz ltr_opp2 -pmulrn ltrn1.
exists (flatten [seq nseq (n e) e | e <- index_enum E]) => f; rewrite big_flatten big_map; apply: eq_bigr => e _.
by rewrite gn mulr_natl big_nseq iter_addr_0.
Qed.
End Graph.

Lemma countE (E : Type) (P : pred E) s : (count P s)%:R = \sum_(e <- s) (P e)%:R :> rat.
Proof. by elim: s => [|e s IH]; rewrite ?big_nil // big_cons natrD IH. Qed.

(** Rounding that also keeps, to floor or ceiling, what the [counted] arcs bring to each vertex. *)
Theorem rounding (V E : finType) (src dst : E -> V) (counted : pred E) (x c : E -> rat) :
  (forall e, 0 <= x e) -> (forall e, 0 <= c e) -> balanced src dst x ->
  exists s, [/\ even src dst s, forall e, e \in s -> 0 < x e, \sum_(e <- s) c e <= dot x c &
    forall v, near (amount x (fun e => counted e && (dst e == v))) (count (fun e => counted e && (dst e == v)) s)%:R].
Proof.
move=> x0 c0 bal; pose into (g : E -> rat) v := amount g (fun e => counted e && (dst e == v)).
pose src' (a : E + V) : V + V := match a with inl e => inl (src e) | inr v => inr v end.
pose dst' (a : E + V) : V + V :=
  match a with inl e => if counted e then inr (dst e) else inl (dst e) | inr v => inl v end.
have split_rise (g : E + V -> rat) p : dot g (rise src' dst' p) =
    dot (g \o inl) (rise src dst (p \o inl)) + dot (fun v => p (inr v) - p (inl v)) (fun v =>
        into (g \o inl) v - g (inr v)).
  rewrite (dotD _ (into _)) dot_swap addrA -dotD {1}/dot big_sumType; congr (_ + _); apply: eq_bigr => e _ /=.
    rewrite /rise /=; case: (counted e); last by rewrite dot0 //; lin.
    by rewrite /dot; under eq_bigr do rewrite /= eq_sym; rewrite -/(dot _ _) dot1; lin.
  by rewrite /rise; lin.
pose x' (a : E + V) := match a with inl e => x e | inr v => into x v end.
have [[e|v] //=|[e|v] //=|p|g [gZ gbal gx gc]] :=
  @round_arcs _ _ src' dst' x' (fun a => if a is inl e then c e else 0).
- by apply: sumr_ge0 => e _; rewrite mulr_ge0 ?ler0n.
- by rewrite split_rise bal dot0 ?addr0 // => v; apply: subrr.
have [e|e|s sg] := @as_list _ (g \o inl); [exact: gZ|by case: (gx (inl e)); have := x0 e; lin|].
exists s; split => [p|e es||v].
- have := gbal (fun n => match n with inl v | inr v => p v end).
  by rewrite split_rise sg [X in _ + X]dotC [X in _ + X]dot0 ?addr0 // => v; apply: subrr.
- have := sg (fun k => (k == e)%:R); rewrite dot1 -countE; have [_] := gx (inl e).
  have : 1 <= (count (pred1 e) s)%:R :> rat by rewrite ler1n -has_count has_pred1.
  by lin.
- by move: gc; rewrite sg /dot !big_sumType /= -!/(dot _ (fun=> 0)) !(@dot0 _ _ (fun=> 0)) // !addr0.
have := gbal (fun n => if n is inr w then (w == v)%:R else 0); rewrite split_rise dot0 => [|e]; last exact: subrr.
rewrite dotC /dot; under eq_bigr do rewrite subr0; rewrite -/(dot _ _) dot1 countE sg -/(amount _ _) -/(into _ v).
by case: (gx (inr v)) => ? ? ?; split; rewrite -/(into x v); lin.
Qed.
