(** Svensson's algorithm. If each union of circuits has a cover, then some circuits join all vertices to the set [A] of
    one cover. Their bill is at most [gamma + 2 * kappa] times the sum of the highest prices that they pay. The start
    and the circuits that its limits pay for take [gamma] of that. The covers' circuits take [2 * kappa], since each
    piece pays for those of one cover only. With fixed prices and gamma = kappa = 2, that is six times the mass. *)
From Theorems Require Import Linear Finite.
From Theorems Require Export Mass Start.

Section Connector.
Variables (V : finType) (price : {set V} -> V -> rat) (thin : V -> rat) (ok : pred {set V}) (gamma kappa : rat).
Hypothesis price0 : forall C v, 0 <= price C v.
Hypothesis gamma2 : 2 <= gamma.
Hypothesis kappaE : kappa * (gamma - 1) = gamma.
(** A cover meets a vertex at most twice if it has a price. *)
Hypothesis priced_thin : forall C v, 0 < price C v -> 0 < thin v.
Implicit Types (A C P T Y Z : {set V}) (F G H X : seq {set V}) (m : V -> rat).
Notation bill := (bill price).
Notation dominates := (dominates price).
Notation covers := (covers thin ok).

Section Rounds.
Variables (H0 : seq {set V}) (idx : V -> nat) (lam : V -> rat).
Hypothesis st : start price ok gamma kappa setT H0 idx lam.

Lemma piece G u v : {subset H0 <= G} -> idx u = idx v -> linked G u v.
Proof. by move=> sub eq; apply: linked_sub sub (piece_linked st _ _ eq); rewrite inE. Qed.
Lemma lowest C v : v \in C -> exists2 t, t \in C & above idx t C.
Proof. by move=> vC; case: (@arg_minnP _ v (mem C) idx vC) => t tC low; exists t => //; apply/forall_inP. Qed.

(** * Joining components with cheap circuits
    A component that misses [T] may still spend the limit of its first piece. *)
Definition first G T v := [forall u, linked G v u ==> (u \notin T) && (idx v <= idx u)%N].
Definition tokens G T Z := \sum_(v in Z | first G T v) lam v.

(** No circuit leaves [Z] that the limit of a piece in [Z] could pay for. *)
Definition sealed Z := forall C v, ok C -> v \in Z -> above idx v C -> keeps C Z.
Definition stuck G T Z Y := [/\ Y != set0, Y \subset Z :\: T, closes G Y & sealed Y].

Lemma firstP G T v : reflect (forall u, linked G v u -> u \notin T /\ (idx v <= idx u)%N) (first G T v).
Proof. by apply: (iffP forall_inP) => all u /all/andP. Qed.
Lemma first_sub G G' T T' v : {subset G <= G'} -> T \subset T' -> first G' T' v -> first G T v.
Proof. by move=> GG /subsetP TT /firstP f; apply/firstP => u /(linked_sub GG)/f[/(contra (TT u))]. Qed.
Lemma first_exists G T v : reaches G T v \/ exists2 u, linked G v u & first G T u.
Proof.
case: (pickP [pred t in T | linked G v t]) => [t /andP[]|none]; first by left; exists t.
right; case: (@arg_minnP _ v (linked G v) idx (linked_refl _ _)) => u vu low; exists u => //.
by apply/firstP => w /(linked_trans vu) vw; rewrite low //; have /= := none w; rewrite vw andbT => ->.
Qed.

(** The unspent limits in [Z] join all of [Z] to [T], or else some component [Y] of [Z] is sealed. *)
Lemma join G T Z : {subset H0 <= G} -> closes G Z -> sealed Z ->
  (exists X, [/\ all ok X, bill X <= tokens G T Z & {in Z, forall v, reaches (X ++ G) T v}]) \/
  exists Y, stuck G T Z Y.
Proof.
have [n] := ubnP #|first G T|; elim: n G => // n IH G small sub cl seal.
case: (pickP [pred v in Z | first G T v]) => [v0 v0Z|none]; last first.
  left; exists [::]; split => // [|v vZ]; first by rewrite /Start.bill big_nil sumr_ge0 // => v _;
    apply: limit_ge0 st _.
  by case: (first_exists G T v) => // -[u vu fu]; have /= := none u; rewrite fu (linked_closes cl vu).
(* Take the component whose first piece comes last. If no circuit above it leaves it, it is stuck. *)
case: (arg_maxnP idx v0Z) => v /andP[vZ /firstP fv] last.
case: (pickP [pred p : {set V} * (V * V) | let: (C, (u, w)) := p in
    [&& ok C && above idx v C, u \in C, w \in C, linked G v u & ~~ linked G v w]]) => [[C [u w]]|none]; last first.
  right; exists [set u | linked G v u]; split.
  - by apply/set0Pn; exists v; rewrite inE linked_refl.
  - by apply/subsetP => u; rewrite !inE => vu; rewrite (linked_closes cl vu) // (fv u vu).1.
  - by move=> C CG u w uC wC; rewrite !inE => /linked_trans; apply; apply: linked_in uC wC.
  move=> C a okC; rewrite inE => /fv[_ va] /forall_inP ab u w uC wC; rewrite !inE => vu.
  have /= := none (C, (u, w)); rewrite okC uC wC vu; suff -> : above idx v C by move/negbFE.
  by apply/forall_inP => b /ab; apply: leq_trans.
(* Otherwise its limit, which [t] holds, pays for that circuit [C]. It joins an earlier piece, or [T]. *)
case/and5P=> /andP[okC ab] uC wC vu vw; have [t [_ eq /(_ C okC (subsetT _) ab) paid]] := limit st (in_setT v).
have vt : linked G v t by apply: piece.
have wZ : w \in Z by apply: (seal C v okC vZ ab u w uC wC (linked_closes cl vu vZ)).
have ft : first G T t by apply/firstP => a /(linked_trans vt)/fv; rewrite eq.
have mono := first_sub (@sub_cons _ C G) (subxx T).
have spent : ~~ first (C :: G) T t.
  apply/firstP => f; have tw a : linked G w a -> linked (C :: G) t a.
    move/(linked_sub (@sub_cons _ C G)); apply/linked_trans/(linked_trans _ (linked_in (mem_head _ _) uC wC)).
    exact: linked_sub (@sub_cons _ C G) (linked_trans (linked_sym vt) vu).
  case: (first_exists G T w) => [[a aT /tw/f[]]|[a wa fa]]; first by rewrite aT.
  case/negP: vw; apply: linked_trans (piece sub _) (linked_sym wa); apply/anti_leq.
  by rewrite -{1}eq (f a (tw a wa)).2; apply: last; rewrite /= fa (linked_closes cl wa).
have [|a /sub/sub_cons //|a /predU1P[->|/cl //]|//|[X [okX cheap done]]|[Y [? ? clY ?]]] := IH (C :: G).
- apply: leq_trans (proper_card _) (small : #|first G T| <= n)%N.
  by apply/properP; split; [apply/subsetP => a; apply: mono|exists t].
- exact: seal ab.
- left; exists (X ++ [:: C]); rewrite -catA all_cat okX /= okC; split => //.
  rewrite bill_cat bill_cons [bill [::]]big_nil addr0 /tokens (bigD1 t) /= ?ft ?(linked_closes cl vt) // addrC.
  apply: ler_add paid (le_trans cheap (sum_sub (limit_ge0 st) _)) => a /andP[-> fa]; rewrite mono //=.
  by apply: contraNneq spent => <-.
by right; exists Y; split => // a /sub_cons aG; apply: clY.
Qed.

(** * The rounds
    The pieces in [P] have paid for circuits of a cover, and will not be asked again. *)
Record state H P : Prop := {
  has_start : {subset H0 <= H};
  state_ok : all ok H;
  whole_pieces : forall u v, idx u = idx v -> u \in P -> v \in P;
  served : forall C v u, ok C -> v \in C -> above idx v C -> v \in P -> u \in C -> linked H v u;
  state_cost : forall m, dominates m H -> bill H + tokens H set0 setT <= gamma * mass m setT + 2 * kappa * mass m P
}.

(** One round in [Z] adds those circuits of the cover [F] whose first piece has not paid yet, and then joins. *)
Lemma round H P A F T Z : state H P -> covers H A F -> closes (F ++ H) Z -> sealed Z ->
  (exists G, [/\ {subset H <= G}, all ok G,
                 forall m, dominates m G -> bill G <= bill H + tokens H T Z + 2 * kappa * mass m (Z :\: P)
               & {in Z, forall v, reaches G T v}]) \/ exists Y, stuck (F ++ H) T Z Y.
Proof.
move=> s [/allP okF twice _] cl seal; pose new C := [exists v in C, (v \in Z :\: P) && above idx v C].
have sub : {subset filter new F ++ H <= F ++ H}.
  by move=> C; rewrite !mem_cat mem_filter => /orP[/andP[_ ->]|->]; rewrite ?orbT.
have [C /(has_start s)/sub_catr //|C /sub/cl //|[X [okX cheap done]]|[Y [? YZ clY ?]]] :=
  @join (filter new F ++ H) T Z _ _ seal; last first.
  (* A stuck set stays so with the other circuits of [F]: each lies in one component of [H]. *)
  right; exists Y; split => // C; rewrite mem_cat => /orP[CF u w uC wC uY|/sub_catr CH]; last exact: clY.
  case: (boolP (new C)) => [nC|/exists_inPn old]; first by apply: (clY C _ u w); rewrite // mem_cat mem_filter nC CF.
  have [v vC ab] := lowest uC; have /setDP[uZ _] := subsetP YZ u uY.
  have := old v vC; rewrite ab inE (cl C (sub_catl _ CF) u v) // !andbT negbK => /(served s (okF C CF) vC ab) lk.
  exact: linked_closes clY (linked_sub (@sub_catr _ _ _) (linked_trans (linked_sym (lk u uC)) (lk w wC))) uY.
left; exists (X ++ filter new F ++ H); split => // [C ?||m [m0 dom]]; first by do 2 apply: sub_catr.
  by rewrite !all_cat okX (state_ok s) andbT; apply/allP => C; rewrite mem_filter => /andP[_ /okF].
have : tokens (filter new F ++ H) T Z <= tokens H T Z.
  by apply: sum_sub (limit_ge0 st) _ => v /andP[-> /(first_sub (@sub_catr _ _ _) (subxx T))].
(* A new circuit pays its share in its first piece, and [F] meets each vertex at most twice. *)
suff : bill (filter new F) <= kappa * (2 * mass m (Z :\: P)) by rewrite !bill_cat; lin.
pose due u := if 0 < thin u then m u else 0; have due0 u : 0 <= due u by rewrite /due; case: ifP.
have k0 := kappa0 gamma2 kappaE.
apply: (@le_trans _ _ (\sum_(C <- F) kappa * \sum_(u in Z :\: P | u \in C) due u)).
  rewrite /Start.bill big_filter big_mkcond /= !big_seq; apply: ler_sum => C CF.
  case: ifP => [nC|_]; last by rewrite mulr_ge0 ?sumr_ge0.
  have /exists_inP[v vC /andP[/setDP[vZ vP] ab]] := nC.
  apply: le_trans (share st (okF C CF) (subsetT _) vC ab) (ler_wpmul2l k0 _).
  apply: (@le_trans _ _ (\sum_(u in C | idx u == idx v) due u)).
    apply: ler_sum => u /andP[uC _]; rewrite /due; case: ifPn => [_|]; last by rewrite leNgt; apply/contra/priced_thin.
    by rewrite dom // !mem_cat mem_filter nC CF orbT.
  apply: sum_sub due0 _ => u /andP[uC /eqP eq].
  by rewrite inE uC (cl C (sub_catl _ CF) v u) // (contra (whole_pieces s eq)).
rewrite -mulr_sumr ler_wpmul2l // (exchange_big_dep (mem (Z :\: P))) => [|C u _ /andP[] //].
rewrite /mass mulr_sumr; apply: ler_sum => u /= ->; rewrite /= big_const_seq iter_addr_0 -mulr_natl /due.
by case: ifP => [/twice few|_]; [rewrite ler_wpmul2r // ler_nat|rewrite mulr0 mulr_ge0].
Qed.

Variable good : {set V} -> Prop.
Hypothesis cover : forall H, all ok H -> exists A F, good A /\ covers H A F.

(** Rounds go on until one joins everything to [A]. Each of the others adds a piece to [P]. *)
Lemma finish H P : state H P -> exists A G, [/\ good A, all ok G,
  forall m, dominates m G -> bill G <= (gamma + 2 * kappa) * mass m setT & forall v, reaches G A v].
Proof.
have [n] := ubnP #|~: P|; elim: n H P => // n IH H P small s; have [A [F [gA cov]]] := cover (state_ok s).
have [C _ u w|C v _ _ _ u w|[G [HG okG cheap done]]|[Y]] := @round H P A F A setT s cov; rewrite ?inE //.
  exists A, G; split => // [m dom|v]; last by apply: done; rewrite inE.
  have : tokens H A setT <= tokens H set0 setT.
    by apply: sum_sub (limit_ge0 st) _ => v /andP[-> /(first_sub (fun _ => id) (sub0set A))].
  by have := state_cost s (dominates_sub HG dom); have := cheap m dom; rewrite (massID m setT P) setTI; lin.
(* Join the stuck set [Y] to its first piece [T], or pass to a smaller stuck set. *)
have [k] := ubnP #|Y|; elim: k Y => // k IHY Y few [/set0Pn[y /lowest[t tY /forall_inP low]] YA cl seal].
have clH : closes H Y by move=> C /sub_catr CH; apply: cl.
pose T := [set u | idx u == idx t].
case: (round T s cov cl seal) => [[G [HG okG cheap done]]|[Y' [? /subsetDP[YY dis] ? ?]]]; last first.
  apply: (IHY Y'); last by split => //; apply: subset_trans YA.
  apply: leq_trans (proper_card _) (few : #|Y| <= k)%N; apply/properP; split => //.
  by exists t; rewrite // (disjointFl dis) // inE.
have sub : {subset H0 <= G} by move=> C /(has_start s)/HG.
have to_t v : v \in Y -> linked G v t by case/done => a; rewrite inE => /eqP/(piece sub) ? /linked_trans; apply.
(* Now the pieces of [Y] have paid. One of them is new, since the cover leaves each component of [Y]. *)
apply: (IH G (P :|: Y)); last split => //.
- apply: leq_trans (proper_card _) (small : #|~: P| <= n)%N; rewrite properC properUl //; apply/subsetPn.
  case: cov => /allP okF _ /(_ t)[[a aA ta]|[C [u [w [CF uC wC tu /negP tw]]]]].
    by case/setDP: (subsetP YA a (linked_closes clH ta tY)); rewrite aA.
  have [v vC ab] := lowest uC; exists v; first exact: cl (sub_catl _ CF) u v uC vC (linked_closes clH tu tY).
  apply/negP => /(served s (okF C CF) vC ab) lk; apply/tw/(linked_trans tu).
  exact: linked_trans (linked_sym (lk u uC)) (lk w wC).
- move=> u v eq; rewrite !inE => /orP[/(whole_pieces s eq)->//|].
  by move/(linked_closes clH (piece (has_start s) eq))->; rewrite orbT.
- move=> C v u okC vC ab /setUP[vP|vY] uC; first exact: linked_sub HG (served s okC vC ab vP uC).
  exact: linked_trans (to_t v vY) (linked_sym (to_t u (seal C v okC vY ab v u vC uC vY))).
(* The limits that the round has spent are gone: [Y] is one component, and [T] its first piece. *)
move=> m dom; suff : tokens G set0 setT + tokens H T Y <= tokens H set0 setT.
  by have := state_cost s (dominates_sub HG dom); have := cheap m dom; rewrite massU; lin.
rewrite [X in _ <= X](bigID (first G set0)) /=; apply: ler_add; apply: sum_sub (limit_ge0 st) _ => v /andP[vY fv].
  by rewrite vY fv (first_sub HG (subxx _) fv).
rewrite inE (first_sub (fun _ => id) (sub0set T) fv); apply/firstP => /(_ t (to_t v vY))[_ le].
by have [] := firstP _ _ _ fv v (linked_refl _ _); rewrite inE eqn_leq le low.
Qed.
End Rounds.

Theorem priced_connector (good : {set V} -> Prop) : (forall H, all ok H -> exists A F, good A /\ covers H A F) ->
  exists A G, [/\ good A, all ok G, forall m, dominates m G -> bill G <= (gamma + 2 * kappa) * mass m setT &
                 forall v, reaches G A v].
Proof.
move=> cover; have [H [idx [lam st]]] := start_exists ok price0 gamma2 kappaE setT.
apply: (@finish H idx lam st good cover H set0).
split => // [|u v _|C v u _ _ _|m /(start_cost st)]; rewrite ?inE ?(start_ok st) //.
have : tokens idx lam H set0 setT <= \sum_(v in setT) lam v by apply: sum_sub (limit_ge0 st) _ => v /andP[].
by rewrite [mass m set0]big_set0; lin.
Qed.
End Connector.

Corollary connector (V : finType) (m : V -> rat) ok (good : {set V} -> Prop) : (forall v, 0 <= m v) ->
  (forall H, all ok H -> exists A F, good A /\ covers m ok H A F) ->
  exists A G, [/\ good A, all ok G, weight m G <= 6 * mass m setT & forall v, reaches G A v].
Proof.
move=> m0 /(@priced_connector _ (fun=> m) m ok 2 2)[] // A [G [gA okG cheap reach]]; exists A, G; split => //.
by apply: le_trans (cheap m _) _ => //; lin.
Qed.
