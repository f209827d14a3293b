(** Svensson's algorithm, without restarts, as a fact about sets. Think of [ok C] as: a local circuit visits just the
    vertices [C]. It then costs their mass. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Theorems Require Import Linear.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma sum_sub (I : finType) (P Q : pred I) (f : I -> rat) :
  (forall i, 0 <= f i) -> (forall i, P i -> Q i) -> \sum_(i | P i) f i <= \sum_(i | Q i) f i.
Proof.
move=> f0 PQ; rewrite big_mkcond [X in _ <= X]big_mkcond ler_sum // => i _.
by case: ifP => [/PQ-> //|_]; case: ifP.
Qed.

Section Connector.
Variables (V : finType) (m : V -> rat) (ok : pred {set V}).
Hypothesis m0 : forall v, 0 <= m v.
Hypothesis ok1 : forall v, ok [set v].
Implicit Types (A C P R T W Y Z : {set V}) (F G H X : seq {set V}).

Definition mass C := \sum_(v in C) m v.
Definition weight H := \sum_(C <- H) mass C.
Definition linked H := connect (fun u v => has (fun C => (u \in C) && (v \in C)) H).
Definition reaches H T v := exists2 t, t \in T & linked H v t.
Definition keeps C Z := forall u w, u \in C -> w \in C -> u \in Z -> w \in Z.
Definition closes H Z := forall C, C \in H -> keeps C Z.

(** A cover for [H] meets each vertex of positive mass at most twice, and leaves each component that misses [A]. *)
Definition covers H A F := [/\ all ok F, forall v, 0 < m v -> (count (fun C => v \in C) F <= 2)%N &
  forall v, reaches H A v \/ exists C u w, [/\ C \in F, u \in C, w \in C, linked H v u & ~~ linked H v w]].

Lemma mass0 C : 0 <= mass C. Proof. exact: sumr_ge0. Qed.
Lemma massID C W : mass C = mass (C :&: W) + mass (C :\: W). Proof. exact: big_setID. Qed.
Lemma massU C W : mass (W :|: C) = mass W + mass (C :\: W).
Proof. by rewrite (massID _ W) setUK setDUl setDv set0U. Qed.
Lemma weight_cat G H : weight (G ++ H) = weight G + weight H. Proof. exact: big_cat. Qed.
Lemma weight_cons C H : weight (C :: H) = mass C + weight H. Proof. exact: big_cons. Qed.
Lemma linked_refl H v : linked H v v. Proof. exact: connect0. Qed.
Lemma linked_trans H v u w : linked H u v -> linked H v w -> linked H u w. Proof. exact: connect_trans. Qed.
Lemma linked_sym H u v : linked H u v -> linked H v u.
Proof. by rewrite /linked sym_connect_sym // => a b; apply: eq_has => C; rewrite andbC. Qed.
Lemma linked_in H C u v : C \in H -> u \in C -> v \in C -> linked H u v.
Proof. by move=> CH uC vC; apply/connect1/hasP; exists C; rewrite ?uC. Qed.
Lemma linked_sub H G u v : {subset H <= G} -> linked H u v -> linked G u v.
Proof. by move=> HG; apply: connect_sub => a b /hasP[C /HG CG /andP[]]; apply: linked_in. Qed.
Lemma linked_closes H Z u v : closes H Z -> linked H u v -> u \in Z -> v \in Z.
Proof.
move=> cl /connectP[p]; elim: p u => [u _ -> //|a p IH u /= /andP[/hasP[C CH /andP[uC aC]] rest] lst uZ].
by apply: IH rest lst (cl C CH u a uC aC uZ).
Qed.
Lemma sub_catl G H : {subset G <= G ++ H}. Proof. by move=> C; rewrite mem_cat => ->. Qed.
Lemma sub_catr G H : {subset H <= G ++ H}. Proof. by move=> C; rewrite mem_cat orbC => ->. Qed.
Lemma sub_cons C H : {subset H <= C :: H}. Proof. exact: (@sub_catr [:: C]). Qed.

(** * The start
    Take the heaviest circuit. Add circuits that have most of their mass outside. Remove this piece, and repeat. *)
Lemma grow R t H W : all ok H -> W \subset R -> t \in W -> {in W, forall v, linked H t v} ->
  exists G Z, [/\ all ok G /\ Z \subset R, t \in Z, {in Z, forall v, linked G t v},
    weight G - 2 * mass Z <= weight H - 2 * mass W &
    forall C v, ok C -> C \subset R -> v \in C -> v \in Z -> mass C <= 2 * mass (C :&: Z)].
Proof.
have [n] := ubnP #|~: W|; elim: n H W => // n IH H W small okH WR tW lk.
case: (pickP [pred p : {set V} * V | [&& ok p.1, p.1 \subset R, p.2 \in p.1,
    p.2 \in W & 2 * mass (p.1 :&: W) < mass p.1]])
    => [[C v] /and5P[/= okC CR vC vW gain]|none]; last first.
  by exists H, W; split => // C v a b c d; have /= := none (C, v); rewrite a b c d leNgt /= => ->.
have [||||u /setUP[/lk|uC]|G [Z [? ? ? cheap ?]]] := IH (C :: H) (W :|: C); rewrite /= ?okC ?subUset ?WR ?inE ?tW //.
- apply: leq_trans (proper_card _) (small : #|~: W| <= n)%N; rewrite properC properUl //.
  by apply/negP => /setIidPl eq; move: gain; rewrite eq; have := mass0 C; lin.
- exact/linked_sub/sub_cons.
- exact: linked_trans (linked_sub (@sub_cons C H) (lk v vW)) (linked_in (mem_head _ _) vC uC).
by exists G, Z; split => //; move: cheap; rewrite weight_cons massU; have := massID C W; lin.
Qed.

Definition above (idx : V -> nat) v C := [forall u in C, idx v <= idx u]%N.

(** The pieces are the classes of [idx]. One vertex of each holds its limit [lam]. *)
Record start R H (idx : V -> nat) (lam : V -> rat) : Prop := {
  start_ok : all ok H;
  limit_ge0 : forall v, 0 <= lam v;
  piece_linked : {in R &, forall u v, idx u = idx v -> linked H u v};
  start_cost : weight H + \sum_(v in R) lam v <= 2 * mass R;
  limit : {in R, forall v, exists t, [/\ t \in R, idx t = idx v &
            forall C, ok C -> C \subset R -> above idx v C -> mass C <= lam t]};
  share : forall C v, ok C -> C \subset R -> v \in C -> above idx v C ->
      mass C <= 2 * \sum_(u in C | idx u == idx v) m u
}.

Lemma start_exists R : exists H idx lam, start R H idx lam.
Proof.
have [n] := ubnP #|R|; elim: n R => // n IH R small; case: (set_0Vmem R) => [->|[r rR]].
  exists [::], (fun=> 0%N), (fun=> 0); split => // [u v||v|C v _ /subsetP sub /sub]; rewrite ?inE //.
  by rewrite /weight /mass big_nil !big_set0; lin.
case: (@arg_maxP _ _ _ ([set r], r) [pred p : {set V} * V | [&& ok p.1, p.1 \subset R & p.2 \in p.1]] (fun p =>
    mass p.1)).
  by rewrite /= ok1 sub1set rR set11.
move=> [K t] /and3P[/= okK KR tK] heaviest.
have [|v vK|G [W [[okG WR] tW lk cheap stop]]] := @grow R t [:: K] K _ KR tK; first by rewrite /= okK.
  exact: linked_in (mem_head _ _) tK vK.
have tR := subsetP WR t tW; have [|H [idx [lam st]]] := IH (R :\: W).
  by apply: leq_trans (proper_card _) (small : #|R| <= n)%N; apply/properP; split; [apply: subsetDl|exists t;
      rewrite ?inE ?tW].
pose idx' v := if v \in W then 0%N else (idx v).+1.
have rest v C : v \notin W -> C \subset R -> above idx' v C -> C \subset R :\: W /\ above idx v C.
  move=> /negbTE vW /subsetP CR /forall_inP ab; split; [apply/subsetP|apply/forall_inP] => u uC; have := ab u uC;
    by rewrite /idx' ?inE ?CR // vW; case: ifP.
exists (G ++ H), idx', (fun v => if v \in W then (v == t)%:R * mass K else lam v); split.
- by rewrite all_cat okG (start_ok st).
- by move=> v; case: ifP; rewrite ?(limit_ge0 st) // mulr_ge0 ?ler0n ?mass0.
- move=> u v uR vR; rewrite /idx'; case: ifP => uW; case: ifP => vW //; [move=> _|move=> [eq]].
    exact: linked_sub (@sub_catl _ _) (linked_trans (linked_sym (lk u uW)) (lk v vW)).
  by apply: linked_sub (@sub_catr _ _) (piece_linked st _ _ eq); rewrite inE ?uW ?vW.
- rewrite weight_cat (massID R W) (big_setID W) /= (setIidPr WR) (bigD1 t) //= tW eqxx big1; last first.
    by move=> v /andP[-> /negbTE->]; rewrite mul0r.
  rewrite (eq_bigr lam) => [|v /setDP[_ /negbTE->] //]; have := start_cost st.
  by move: cheap; rewrite weight_cons [weight [::]]big_nil; lin.
- move=> v vR; case: (boolP (v \in W)) => vW.
    exists t; rewrite /idx' tW vW eqxx mul1r; split => // C okC CR _.
    case: (set_0Vmem C) => [->|[u uC]]; first by rewrite {1}/mass big_set0 mass0.
    by apply: (heaviest (C, u)); rewrite /= okC CR.
  have [|s [/setDP[sR /negbTE sW] eq lim]] := limit st (x := v); first by rewrite inE vW.
  by exists s; rewrite {1 2}/idx' sW (negbTE vW) eq; split => // C okC CR /(rest v C vW CR)[]; apply: lim.
move=> C v okC CR vC; case: (boolP (v \in W)) => [vW _|vW /(rest v C vW CR)[CD ab]].
  rewrite (eq_bigl (mem (C :&: W))); first exact: stop vC vW.
  by move=> u; rewrite !inE /idx' vW; case: ifP.
rewrite (eq_bigl (fun u => (u \in C) && (idx u == idx v))); first exact: (share st).
by move=> u; case uC: (u \in C) => //=; rewrite /idx' (negbTE vW); case/setDP: (subsetP CD u uC) => _ /negbTE->.
Qed.

(** * The rounds *)
Section Rounds.
Variables (H0 : seq {set V}) (idx : V -> nat) (lam : V -> rat).
Hypothesis st : start setT H0 idx lam.

Lemma piece G u v : {subset H0 <= G} -> idx u = idx v -> linked G u v.
Proof. by move=> sub eq; apply: linked_sub sub (piece_linked st _ _ eq); rewrite inE. Qed.
Lemma lowest C v : v \in C -> exists2 t, t \in C & above idx t C.
Proof. by move=> vC; case: (@arg_minnP _ v (mem C) idx vC) => t tC low; exists t => //; apply/forall_inP. Qed.

(** A component that misses [T] may still spend the limit of its first piece. *)
Definition first G T v := [forall u, linked G v u ==> (u \notin T) && (idx v <= idx u)%N].
Definition tokens G T Z := \sum_(v in Z | first G T v) lam v.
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

Lemma join G T Z : {subset H0 <= G} -> closes G Z -> sealed Z ->
  (exists X, [/\ all ok X, weight X <= tokens G T Z & {in Z, forall v, reaches (X ++ G) T v}]) \/ exists Y,
      stuck G T Z Y.
Proof.
have [n] := ubnP #|first G T|; elim: n G => // n IH G small sub cl seal.
case: (pickP [pred v in Z | first G T v]) => [v0 v0Z|none]; last first.
  left; exists [::]; split => // [|v vZ]; first by rewrite /weight big_nil sumr_ge0 // => v _; apply: limit_ge0 st _.
  by case: (first_exists G T v) => // -[u vu fu]; have /= := none u; rewrite fu (linked_closes cl vu).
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
case/and5P=> /andP[okC ab] uC wC vu vw; have [t [_ eq /(_ C okC (subsetT _) ab) paid]] := limit st (in_setT v).
have vt : linked G v t by apply: piece.
have wZ : w \in Z by apply: (seal C v okC vZ ab u w uC wC (linked_closes cl vu vZ)).
have ft : first G T t by apply/firstP => a /(linked_trans vt)/fv; rewrite eq.
have mono := first_sub (@sub_cons C G) (subxx T).
have spent : ~~ first (C :: G) T t.
  apply/firstP => f; have tw a : linked G w a -> linked (C :: G) t a.
    move/(linked_sub (@sub_cons C G)); apply/linked_trans/(linked_trans _ (linked_in (mem_head _ _) uC wC)).
    exact: linked_sub (@sub_cons C G) (linked_trans (linked_sym vt) vu).
  case: (first_exists G T w) => [[a aT /tw/f[]]|[a wa fa]]; first by rewrite aT.
  case/negP: vw; apply: linked_trans (piece sub _) (linked_sym wa); apply/anti_leq.
  by rewrite -{1}eq (f a (tw a wa)).2; apply: last; rewrite /= fa (linked_closes cl wa).
have [|a /sub/sub_cons //|a /predU1P[->|/cl //]|//|[X [okX cheap done]]|[Y [? ? clY ?]]] := IH (C :: G).
- apply: leq_trans (proper_card _) (small : #|first G T| <= n)%N.
  by apply/properP; split; [apply/subsetP => a; apply: mono|exists t].
- exact: seal ab.
- left; exists (X ++ [:: C]); rewrite -catA all_cat okX /= okC; split => //.
  rewrite weight_cat weight_cons [weight [::]]big_nil addr0 /tokens (bigD1 t) /= ?ft ?(linked_closes cl vt) // addrC.
  apply: ler_add paid (le_trans cheap (sum_sub (limit_ge0 st) _)) => a /andP[-> fa]; rewrite mono //=.
  by apply: contraNneq spent => <-.
by right; exists Y; split => // a /sub_cons aG; apply: clY.
Qed.

(** The pieces in [P] have paid for circuits of a cover, and will not be asked again. *)
Record state H P : Prop := {
  has_start : {subset H0 <= H};
  state_ok : all ok H;
  whole_pieces : forall u v, idx u = idx v -> u \in P -> v \in P;
  served : forall C v u, ok C -> v \in C -> above idx v C -> v \in P -> u \in C -> linked H v u;
  state_cost : weight H + tokens H set0 setT <= 2 * mass setT + 4 * mass P
}.

Lemma round H P A F T Z : state H P -> covers H A F -> closes (F ++ H) Z -> sealed Z ->
  (exists G, [/\ {subset H <= G}, all ok G, weight G <= weight H + tokens H T Z + 4 * mass (Z :\: P)
               & {in Z, forall v, reaches G T v}]) \/ exists Y, stuck (F ++ H) T Z Y.
Proof.
move=> s [/allP okF twice _] cl seal; pose new C := [exists v in C, (v \in Z :\: P) && above idx v C].
have sub : {subset filter new F ++ H <= F ++ H} by move=> C; rewrite !mem_cat mem_filter => /orP[/andP[_ ->]|->];
    rewrite ?orbT.
have [C /(has_start s)/sub_catr //|C /sub/cl //|[X [okX cheap done]]|[Y [? YZ clY ?]]] :=
  @join (filter new F ++ H) T Z _ _ seal; last first.
  right; exists Y; split => // C; rewrite mem_cat => /orP[CF u w uC wC uY|/sub_catr CH]; last exact: clY.
  case: (boolP (new C)) => [nC|/exists_inPn old]; first by apply: (clY C _ u w); rewrite // mem_cat mem_filter nC CF.
  have [v vC ab] := lowest uC; have /setDP[uZ _] := subsetP YZ u uY.
  have := old v vC; rewrite ab inE (cl C (sub_catl _ CF) u v) // !andbT negbK => /(served s (okF C CF) vC ab) lk.
  exact: linked_closes clY (linked_sub (@sub_catr _ _) (linked_trans (linked_sym (lk u uC)) (lk w wC))) uY.
left; exists (X ++ filter new F ++ H); split => // [C ?||]; first by do 2 apply: sub_catr.
  by rewrite !all_cat okX (state_ok s) andbT; apply/allP => C; rewrite mem_filter => /andP[_ /okF].
have : tokens (filter new F ++ H) T Z <= tokens H T Z.
  by apply: sum_sub (limit_ge0 st) _ => v /andP[-> /(first_sub (@sub_catr _ _) (subxx T))].
suff : weight (filter new F) <= 2 * (2 * mass (Z :\: P)) by rewrite !weight_cat; lin.
apply: (@le_trans _ _ (\sum_(C <- F) 2 * \sum_(u in Z :\: P | u \in C) m u)).
  rewrite /weight big_filter big_mkcond /= !big_seq; apply: ler_sum => C CF.
  case: ifP => [/exists_inP[v vC /andP[/setDP[vZ vP] ab]]|_]; last by rewrite mulr_ge0 ?sumr_ge0.
  apply: le_trans (share st (okF C CF) (subsetT _) vC ab) (ler_wpmul2l _ (sum_sub m0 _)) => // u /andP[uC /eqP eq].
  by rewrite inE uC (cl C (sub_catl _ CF) v u) // (contra (whole_pieces s eq)).
rewrite -mulr_sumr ler_wpmul2l // (exchange_big_dep (mem (Z :\: P))) => [|C u _ /andP[] //].
rewrite /mass mulr_sumr; apply: ler_sum => u /= ->; rewrite /= big_const_seq iter_addr_0 -mulr_natl.
by have := m0 u; rewrite le0r => /orP[/eqP->|pos]; rewrite ?mulr0 // ler_pmul2r // ler_nat twice.
Qed.

Variable good : {set V} -> Prop.
Hypothesis cover : forall H, all ok H -> exists A F, good A /\ covers H A F.

Lemma finish H P : state H P -> exists A G, [/\ good A, all ok G, weight G <= 6 * mass setT & forall v, reaches G A v].
Proof.
have [n] := ubnP #|~: P|; elim: n H P => // n IH H P small s; have [A [F [gA cov]]] := cover (state_ok s).
have [C _ u w|C v _ _ _ u w|[G [_ okG cheap done]]|[Y]] := @round H P A F A setT s cov; rewrite ?inE //.
  exists A, G; split => // [|v]; last by apply: done; rewrite inE.
  have : tokens H A setT <= tokens H set0 setT.
    by apply: sum_sub (limit_ge0 st) _ => v /andP[-> /(first_sub (fun _ => id) (sub0set A))].
  by have := state_cost s; have := massID setT P; rewrite setTI; lin.
have [k] := ubnP #|Y|; elim: k Y => // k IHY Y few [/set0Pn[y /lowest[t tY /forall_inP low]] YA cl seal].
have clH : closes H Y by move=> C /sub_catr CH; apply: cl.
pose T := [set u | idx u == idx t].
case: (round T s cov cl seal) => [[G [HG okG cheap done]]|[Y' [? /subsetDP[YY dis] ? ?]]]; last first.
  apply: (IHY Y'); last by split => //; apply: subset_trans YA.
  apply: leq_trans (proper_card _) (few : #|Y| <= k)%N; apply/properP; split => //.
  by exists t; rewrite // (disjointFl dis) // inE.
have sub : {subset H0 <= G} by move=> C /(has_start s)/HG.
have to_t v : v \in Y -> linked G v t by case/done => a; rewrite inE => /eqP/(piece sub) ? /linked_trans; apply.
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
suff : tokens G set0 setT + tokens H T Y <= tokens H set0 setT by have := state_cost s; rewrite massU; lin.
rewrite [X in _ <= X](bigID (first G set0)) /=; apply: ler_add; apply: sum_sub (limit_ge0 st) _ => v /andP[vY fv].
  by rewrite vY fv (first_sub HG (subxx _) fv).
rewrite inE (first_sub (fun _ => id) (sub0set T) fv); apply/firstP => /(_ t (to_t v vY))[_ le].
by have [] := firstP _ _ _ fv v (linked_refl _ _); rewrite inE eqn_leq le low.
Qed.
End Rounds.

(** If every [H] has a cover, then circuits of six times the whole mass join all vertices to the [A] of one cover. *)
Theorem connector (good : {set V} -> Prop) : (forall H, all ok H -> exists A F, good A /\ covers H A F) ->
  exists A G, [/\ good A, all ok G, weight G <= 6 * mass setT & forall v, reaches G A v].
Proof.
move=> cover; have [H [idx [lam st]]] := start_exists setT; apply: (@finish H idx lam st good cover H set0).
split => // [|u v _|C v u _ _ _|]; rewrite ?inE ?(start_ok st) //.
have : tokens idx lam H set0 setT <= \sum_(v in setT) lam v by apply: sum_sub (limit_ge0 st) _ => v /andP[].
by have := start_cost st; have := mass0 set0; lin.
Qed.
End Connector.
