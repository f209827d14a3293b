(** Vertebrate pairs: the connector, fed with subtour covers. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Theorems Require Import Linear Lp Flows Walks Connector Cover.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

Section Pair.
Variables (V E : finType) (src dst : E -> V) (x c : E -> rat) (B : {set V}) (rank m : V -> rat).
Notation enters := (enters src dst).
Notation walk := (walk src dst).
Notation even := (even src dst).
Notation shut := (shut src dst).
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis c0 : forall e, 0 <= c e.
Hypothesis m0 : forall v, 0 <= m v.
Hypothesis bal : balanced src dst x.
Hypothesis cuts : forall (U : {set V}) v, v \in U -> {in U, forall u, u \notin B} -> 1 <= inflow src dst x U.
Hypothesis thin : forall v, 0 < m v -> amount x (into dst v) <= 1.
Definition local e := [&& 0 < x e, rank (src e) == rank (dst e) & dst e \notin B].
Hypothesis local_cost : forall e, local e -> c e <= m (dst e).
(** What comes up into a set of one rank can go on without going down. *)
Hypothesis onward : forall (U : {set V}) v, v \in U -> {in U, forall u, u \notin B /\ rank u = rank v} ->
  amount x (fun e => enters U e && (rank (src e) < rank v)) <= amount x (fun e =>
      enters (~: U) e && (rank v <= rank (dst e))).

Let xx e := 2 * x e.
Lemma twice f : dot xx f = 2 * dot x f. Proof. by rewrite dotC dotZ dotC. Qed.
Lemma xx0 e : 0 <= xx e. Proof. by have := x0 e; rewrite /xx; lin. Qed.
Lemma xx_pos e : (0 < xx e) = (0 < x e). Proof. exact: pmulr_rgt0. Qed.

Lemma witness_exists : exists f, witness src dst xx B rank f.
Proof.
have [U W UB WB|e|U|f [box cut _]] :=
  @hoffman _ _ src dst (fun U => U \subset ~: B) (least src dst xx rank) (most src dst xx rank).
- by rewrite subUset subIset UB ?WB.
- by rewrite /least /most; have := xx0 e; case: (ltrgtP (rank (src e)) (rank (dst e))).
- have [n] := ubnP #|U|; elim: n U => // n IH U small UB; case: (set_0Vmem U) => [->|[v vU]].
    by rewrite /inflow /amount !dot0 // => e; rewrite /Flows.enters !inE ?andbF.
  pose K := [set u in U | rank u == rank v]; have vK : v \in K by rewrite inE vU eqxx.
  have /(onward vK) here : {in K, forall u, u \notin B /\ rank u = rank v}.
    by move=> u /setIdP[/(subsetP UB)]; rewrite inE => ? /eqP.
  have /IH/(_ (subset_trans (subsetDl _ _) UB)) : (#|U :\: K| < n)%N.
    apply: leq_trans (proper_card _) (small : #|U| <= n)%N; apply/properP.
    by split; [apply: subsetDl|exists v; rewrite // inE vK].
  move: here; rewrite -(@ler_pmul2l _ 2) // -!twice -subr_ge0 => here; rewrite -subr_ge0 -[X in _ -> is_true X]subr_ge0.
  move/(addr_ge0 here)/le_trans; apply; rewrite -!sumrB -big_split; apply: ler_sum => e _ /=.
  rewrite /least /most /Flows.enters !inE; have := xx0 e.
  by case: (src e \in U); case: (dst e \in U); case: (ltrgtP (rank (src e)) (rank v));
    case: (ltrgtP (rank (dst e)) (rank v)); case: (ltrgtP (rank (src e)) (rank (dst e))); lin.
by exists f; split => // v vB; rewrite -inflow1 subr_le0 cut // sub1set inE.
Qed.

Definition visited (w : seq E) := [set v | v \in map dst w].
Definition local_circuit w := [&& [exists u, walk u w u], uniq (map dst w) & all local w].
Definition ok (C : {set V}) :=
  [exists v, C == [set v]] || [exists n : 'I_#|V|.+1, exists w : n.-tuple E, local_circuit w && (C == visited w)].

Lemma ok1 v : ok [set v]. Proof. by apply/orP; left; apply/existsP; exists v. Qed.
Lemma ok_visited w : local_circuit w -> ok (visited w).
Proof.
move=> lc; have short : (size w < #|V|.+1)%N by case/and3P: lc => _ /card_uniqP eq _;
    rewrite -(size_map dst) -eq ltnS max_card.
by apply/orP; right; apply/existsP; exists (Ordinal short); apply/existsP; exists (in_tuple w); rewrite /= lc eqxx.
Qed.

Lemma realise H : all ok H -> exists s, [/\ even s, all (fun e => local e && linked H (src e) (dst e)) s,
  \sum_(e <- s) c e <= weight m H & forall Z, shut s Z -> closes H [set v | Z v]].
Proof.
elim: H => [|C H IH /andP[okC /IH[s [ev loc cheap cl]]]]; first by exists [::]; split => // [p|];
    rewrite /weight !big_nil.
have [w [evw locw cheapw keep]] : exists w, [/\ even w, all (fun e => [&& local e, src e \in C & dst e \in C]) w,
    \sum_(e <- w) c e <= mass m C & forall Z, shut w Z -> keeps C [set v | Z v]].
  case/orP: okC => [/existsP[v /eqP->]|/existsP[n /existsP[[w _] /andP[/and3P[/existsP[u /= uw] un /allP lw] /eqP->]]]].
    by exists [::]; split => // [p||Z _ a b /set1P-> /set1P->]; rewrite ?big_nil ?mass0.
  exists w; split; first exact: walk_even uw.
  - by apply/allP => e ew; rewrite lw // !inE (walk_dst uw) ?map_f.
  - rewrite /mass [X in _ <= X](eq_bigl (mem (map dst w))) => [|v]; last by rewrite inE.
    by rewrite -big_uniq // big_map !big_seq ler_sum // => e /lw/local_cost.
  by move=> Z sh a b; rewrite !inE => aw bw; rewrite (walk_shut (v := a) uw sh) ?(walk_shut (v :=
      b) uw sh) // inE ?aw ?bw orbT.
exists (w ++ s); split; [exact: even_cat| |by rewrite big_cat weight_cons ler_add|].
  rewrite all_cat (sub_all _ locw) ?(sub_all _ loc) // => e.
    by case/andP=> ->; apply/linked_sub/sub_cons.
  by case/and3P=> ->; apply/linked_in/mem_head.
by move=> Z sh K /predU1P[->|]; [apply: keep|apply: cl]; apply: shut_sub sh => e; rewrite mem_cat => ->; rewrite ?orbT.
Qed.

(** [F] joins each vertex of [A] to [B]. *)
Definition joins F (A : {set V}) := forall Z v, shut F Z -> v \in A -> Z v -> exists2 b, b \in B & Z b.
Definition solves F A (bound : rat) := [/\ even F, forall e, e \in F -> 0 < x e, \sum_(e <- F) c e <= bound, joins F A
  & forall v, v \in B -> 1 <= amount x (into dst v) -> has (into dst v) F].

Lemma cover_exists H : all ok H ->
  exists A G, (exists F, solves F A (2 * dot x c + \sum_v m v)) /\ covers m ok H A G.
Proof.
case/realise => s [ev /allP loc _ cl]; pose part v := odflt v [pick u | linked H v u].
have partE u v : (part u == part v) = linked H u v.
  have near_part a : linked H a (part a) by rewrite /part; case: pickP => //= _; apply: linked_refl.
  apply/eqP/idP => [eq|uv]; first by apply: linked_trans (near_part u) _; rewrite eq; apply: linked_sym.
  rewrite /part (@eq_pick _ _ (linked H v)) => [|a]; first by case: pickP => // /(_ v); rewrite linked_refl.
  by apply/idP/idP; apply: linked_trans => //; apply: linked_sym.
have spread (Z : pred V) u v : (forall e, e \in s -> Z (src e) -> Z (dst e)) -> part u = part v -> Z u -> Z v.
  by move=> /(one_way ev)/cl/linked_closes h /eqP; rewrite partE => /h; rewrite !inE.
have [f wit] := witness_exists.
have [p|U v vU off|u v eq|u v eq|u v eq|F [evF pos cheap crosses roots away]] :=
  @subtour_cover _ _ src dst xx c B rank m part xx0 c0 m0 _ _ _ _ _ f wit.
- by rewrite twice bal mulr0.
- by rewrite /inflow /amount twice; have := cuts vU off; rewrite /inflow /amount; lin.
- by apply/eqP/(spread (fun a => rank u == rank a) u v) => // e /loc/andP[/and3P[_ /eqP->]].
- by apply: negb_inj; apply/idP/idP; apply: (spread (fun a => a \notin B)) => // e /loc/andP[/and3P[]].
- have [U [uU closed paths]] := reach src dst (within dst xx c m part u) u.
  suff /paths[w [? ? ? _]] : v \in U by exists w.
  apply: (spread (fun a => a \in U) u v) => // e /loc/andP[le]; rewrite -partE => /eqP inn eU; apply: (closed _ _ eU).
  rewrite /within xx_pos local_cost // -inn; case/andP: le => -> _ /=; have [w [uw /allP all _ _]] := paths _ eU.
  by case/predU1P: (walk_end uw) => [|/mapP[a /all/and3P[_ _ ?]]] ->.
pose step u v := has (fun e => (src e == u) && (dst e == v)) F.
pose A := [set v | [exists b in B, connect step b v]].
have BA v : v \in B -> v \in A by move=> vB; rewrite inE; apply/exists_inP; exists v.
have shA : shut F (fun v => v \notin A).
  move=> e eF; congr (~~ _); apply: (@one_way _ _ src dst F (fun v => v \in A)) => // a aF.
  rewrite !inE => /exists_inP[b bB ba]; apply/exists_inP; exists b => //.
  by apply/(connect_trans ba)/connect1/hasP; exists a; rewrite ?eqxx.
have [neutral few] := away _ shA (fun v => contra (BA v)); have [ws eq circ] := circuits evF.
have inF w : w \in ws -> {subset w <= F} by move=> wws e ew; rewrite (perm_mem eq); apply/flattenP; exists w.
pose off w := all (fun e => dst e \notin A) w.
exists A, [seq visited w | w <- ws & off w]; split; [exists F; split => //|split].
- by move=> e /pos; rewrite xx_pos.
- by rewrite -twice.
- move=> Z v sh; rewrite inE => /exists_inP[b bB bv] Zv; exists b => //.
  by rewrite -[Z b]/(b \in Z) (closed_connect _ bv) // => a a' /hasP[e /sh + /andP[/eqP<- /eqP<-]].
- by move=> v vB big; apply: roots; rewrite // /amount twice; move: big; rewrite /amount; lin.
- apply/allP => C /mapP[w]; rewrite mem_filter => /andP[/allP ow wws] ->; have [u uw un] := circ w wws.
  apply/ok_visited/and3P; split => //; first by apply/existsP; exists u.
  by apply/allP => e ew; have eF := inF w wws e ew;
      rewrite /local -xx_pos pos // neutral ?ow // eqxx (contra (BA _)) ?ow.
- move=> v /thin one; rewrite count_map count_filter; case: (boolP (v \in A)) => vA.
    rewrite (@eq_count _ _ pred0) ?count_pred0 // => w; apply: contraTF vA => /andP[].
    by rewrite /= inE => /mapP[e ew ->] /allP/(_ e ew).
  apply: leq_trans (few v vA _); last by move: one; rewrite /amount twice; lin.
  rewrite (permP eq); elim: (ws) => //= w l IH; rewrite count_cat leq_add // inE.
  by case: mapP => //= -[e ew ->]; apply: leq_trans (leq_b1 _) _; rewrite -has_count; apply/hasP; exists e;
      rewrite /into.
move=> v; case: (boolP (v \in B)) => [/BA vA|/crosses/hasP[e eF]]; first by left; exists v => //; apply: linked_refl.
rewrite /inner !partE => /andP[/linked_sym ve out]; case: (boolP (dst e \in A)) => eA; first by left; exists (dst e).
move: eF; rewrite (perm_mem eq) => /flattenP[w wws ew]; have [u uw _] := circ w wws.
right; exists (visited w), (dst e), (src e); rewrite ![_ \in visited _]inE (walk_dst uw) // (map_f dst) //; split => //.
  apply: map_f; rewrite mem_filter wws andbT; apply/allP => a aw; have sh := shut_sub (inF w wws) shA.
  by move: eA; rewrite (walk_shut (v := dst e) uw sh) ?(walk_shut (v := dst a) uw sh) // inE map_f ?orbT.
by apply: contra out => /linked_sym/linked_trans; apply.
Qed.

Theorem vertebrate_pair : exists H, solves H setT (2 * dot x c + 7 * \sum_v m v).
Proof.
have [A [G [[F [evF pos cheap join roots]] /realise[s [ev /allP loc paid cl]] light reach]]] :=
  connector m0 ok1 (good := fun A => exists F, solves F A (2 * dot x c + \sum_v m v)) cover_exists.
exists (F ++ s); split => [|e||Z v sh _ Zv|v vB big]; first exact: even_cat.
- by rewrite mem_cat => /orP[/pos|/loc/andP[/andP[]]].
- by move: light; rewrite big_cat /mass (eq_bigl _ _ (@in_setT _)); lin.
- have [shF shs] : shut F Z /\ shut s Z by split; apply: shut_sub sh => e; rewrite mem_cat => ->; rewrite ?orbT.
  by have [t tA /(linked_closes (cl Z shs))] := reach v; rewrite !inE => /(_ Zv); apply: join.
by rewrite has_cat roots.
Qed.
End Pair.
