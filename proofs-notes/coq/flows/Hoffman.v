(** Hoffman's circulation theorem. Suppose that for each set, what must enter it may also leave it. Then some flow
    between the bounds [l] and [u] takes no more into any set than out of it, and it is integral if the bounds are. *)
From Theorems Require Import Linear Dot Flows.

Definition integral (E : Type) (x : E -> rat) := forall e, x e \is a Qint.

Section Graph.
Variables (V E : finType) (src dst : E -> V).
Implicit Types (g l u : E -> rat) (U W : {set V}).
Notation enters := (enters src dst).
Notation inflow := (inflow src dst).

Definition slack l u U := inflow u (~: U) - inflow l U.

(** The slack is submodular, with the room of an arc [k] to spare that enters [U] and leaves [W]. *)
Lemma slack_crossing l u U W k : (forall e, l e <= u e) -> enters U k -> enters (~: W) k ->
  slack l u (U :&: W) + slack l u (U :|: W) + (u k - l k) <= slack l u U + slack l u W.
Proof.
move=> lu kU kW; rewrite -(dot1 (fun e => u e - l e)) /slack -!sumrB -!big_split; apply: ler_sum => e _ /=.
move: (lu e) kU kW; rewrite /Flows.enters !inE; case: eqP => [->|_] ?; first by do 4 case: (_ \in _) => //; lin.
by move=> _ _; do 4 case: (_ \in _) => //; lin.
Qed.

(** For any family [F] of sets that is closed under union and intersection. The proof fixes one arc after another. *)
Theorem hoffman (F : pred {set V}) l u : (forall U W, F U -> F W -> F (U :&: W) /\ F (U :|: W)) ->
  (forall e, l e <= u e) -> (forall U, F U -> inflow l U <= inflow u (~: U)) ->
  exists g, [/\ forall e, l e <= g e <= u e, forall U, F U -> inflow g U <= inflow g (~: U)
              & integral l -> integral u -> integral g].
Proof.
move=> lattice; have : forall e, e \notin enum E -> u e = l e by move=> e; rewrite mem_enum.
elim: (enum E) l u => [|k es IH] l u fixed lu cut.
  exists l; split => // [e|U /cut]; first by rewrite lexx lu.
  by congr (_ <= _); apply: eq_bigr => e _; rewrite fixed.
have cross U W : F U -> F W -> enters U k -> enters (~: W) k -> u k - l k <= slack l u U + slack l u W.
  move=> FU FW kU kW; have [/cut meet /cut join] := lattice _ _ FU FW.
  by have := slack_crossing lu kU kW; rewrite /slack; lin.
(* Fix the arc [k] at the least value that the sets which it leaves allow. *)
pose bound o := if o is Some W then u k - slack l u W else l k.
case: (@arg_maxP _ _ _ None (fun o => if o is Some W then F W && enters (~: W) k else true) bound isT) => o ok top.
pose fix_at (f : E -> rat) e := f e + (bound o - f k) * (e == k)%:R.
have fixE f U : inflow (fix_at f) U = inflow f U + (bound o - f k) * (enters U k)%:R.
  by rewrite /inflow /amount dotC dotD dotZ dot1 dotC.
have low : l k <= bound o by apply: (top None).
have high : bound o <= u k by case: (o) ok => [W /andP[/cut]|_] /=; [rewrite /slack; lin|].
(* By [cross], the sets that it enters allow this value too. So go on with the other arcs. *)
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
End Graph.

(** A part [mark] of the flow that enters [N] can be followed until it leaves [N]. *)
Lemma subflow (V E : finType) (src dst : E -> V) (z mark : E -> rat) (N : {set V}) :
  balanced src dst z -> (forall e, 0 <= mark e <= z e) ->
  exists g, [/\ forall e, 0 <= g e <= z e, forall e, enters src dst N e -> g e = mark e
              & forall p, (forall v, v \notin N -> p v = 0) -> dot g (rise src dst p) = 0].
Proof.
move=> bal box; pose pin (b : E -> rat) e := if enters src dst N e then mark e else b e.
have lz e : 0 <= pin (fun=> 0) e <= z e.
  by rewrite /pin; case/andP: (box e) => a b; case: ifP; rewrite ?a ?lexx ?(le_trans a).
have uz e : 0 <= pin z e <= z e by rewrite /pin; case/andP: (box e) => a b; case: ifP; rewrite ?a ?lexx ?(le_trans a).
(* Pin the entering arcs, and ask for balance on the sets inside [N] and on their complements. *)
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
