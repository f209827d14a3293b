(** Vertebrate pairs. An even list of arcs joins each vertex to the backbone [B], for twice the cost of [x] and seven
    times the mass. The connector, fed with subtour covers, takes six times the mass, and its last cover the rest. *)
From Theorems Require Import Linear Finite Dot Flows Walks Euler Connector Cover.
From Theorems Require Export Local.

Section Pair.
Variables (V E : finType) (src dst : E -> V) (x c : E -> rat) (B : {set V}) (rank m : V -> rat).
Notation enters := (enters src dst).
Notation walk := (walk src dst).
Notation even := (even src dst).
Notation shut := (shut src dst).
Notation local := (local src dst x B rank).
Notation ok := (ok src dst x B rank).
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis c0 : forall e, 0 <= c e.
Hypothesis m0 : forall v, 0 <= m v.
Hypothesis bal : balanced src dst x.
Hypothesis cuts : forall (U : {set V}) v, v \in U -> {in U, forall u, u \notin B} -> 1 <= inflow src dst x U.
Hypothesis thin : forall v, 0 < m v -> amount x (into dst v) <= 1.
Hypothesis local_cost : forall e, local e -> c e <= m (dst e).
(** What comes up into a set of one rank can go on without going down. *)
Hypothesis onward : forall (U : {set V}) v, v \in U -> {in U, forall u, u \notin B /\ rank u = rank v} ->
  amount x (fun e => enters U e && (rank (src e) < rank v)) <=
  amount x (fun e => enters (~: U) e && (rank v <= rank (dst e))).

(** [F] joins each vertex of [A] to [B]. *)
Definition joins F (A : {set V}) := forall Z v, shut F Z -> v \in A -> Z v -> exists2 b, b \in B & Z b.
Definition solves F A (bound : rat) := [/\ even F, forall e, e \in F -> 0 < x e, \sum_(e <- F) c e <= bound, joins F A
  & forall v, v \in B -> 1 <= amount x (into dst v) -> has (into dst v) F].

(** The cover rounds twice [x]. *)
Let xx e := 2 * x e.
Lemma twice f : dot xx f = 2 * dot x f. Proof. exact: dotZl. Qed.
Lemma xx0 e : 0 <= xx e. Proof. by have := x0 e; rewrite /xx; lin. Qed.
Lemma xx_pos e : (0 < xx e) = (0 < x e). Proof. exact: pmulr_rgt0. Qed.

Lemma witness_exists : exists f, witness src dst xx B rank f.
Proof. by apply: witness_flow xx0 _ => U v vU same; rewrite /amount !twice ler_pmul2l //; apply: onward. Qed.

(** The components of local circuits can be the parts of a cover. *)
Lemma cover_of_components H : all ok H ->
  exists part F, (forall u v, (part u == part v) = linked H u v) /\ is_cover src dst xx c B rank m part F.
Proof.
case/(realise m0 local_cost) => s [ev /allP loc _ cl]; pose part v := odflt v [pick u | linked H v u].
have partE u v : (part u == part v) = linked H u v.
  have near_part a : linked H a (part a) by rewrite /part; case: pickP => //= _; apply: linked_refl.
  apply/eqP/idP => [eq|uv]; first by apply: linked_trans (near_part u) _; rewrite eq; apply: linked_sym.
  rewrite /part (@eq_pick _ _ (linked H v)) => [|a]; first by case: pickP => // /(_ v); rewrite linked_refl.
  by apply/idP/idP; apply: linked_trans => //; apply: linked_sym.
(* What the local arcs [s] hand on holds in a whole part: the rank, being off [B], and being reached from [u]. *)
have spread (Z : pred V) u v : (forall e, e \in s -> Z (src e) -> Z (dst e)) -> part u = part v -> Z u -> Z v.
  by move=> /(one_way ev)/cl/linked_closes h /eqP; rewrite partE => /h; rewrite !inE.
have [f wit] := witness_exists.
have [p|U v vU off|u v eq|u v eq|u v eq|F ?] :=
  @subtour_cover _ _ src dst xx c B rank m part xx0 c0 m0 _ _ _ _ _ f wit; last by exists part, F.
- by rewrite twice bal mulr0.
- by rewrite /inflow /amount twice; have := cuts vU off; rewrite /inflow /amount; lin.
- by apply/eqP/(spread (fun a => rank u == rank a) u v) => // e /loc/andP[/and3P[_ /eqP->]].
- by apply: negb_inj; apply/idP/idP; apply: (spread (fun a => a \notin B)) => // e /loc/andP[/and3P[]].
have [U [uU closed paths]] := reach src dst (within dst xx c m part u) u.
suff /paths[w [? ? ? _]] : v \in U by exists w.
apply: (spread (fun a => a \in U) u v) => // e /loc/andP[le]; rewrite -partE => /eqP inn eU; apply: (closed _ _ eU).
rewrite /within xx_pos local_cost // -inn; case/andP: le => -> _ /=; have [w [uw /allP all _ _]] := paths _ eU.
by case/predU1P: (walk_end uw) => [|/mapP[a /all/and3P[_ _ ?]]] ->.
Qed.

(** The component [A] of the backbone. *)
Lemma backbone_component F : even F ->
  exists A : {set V}, [/\ {subset B <= A}, shut F (fun v => v \notin A) & joins F A].
Proof.
move=> evF; pose step u v := has (fun e => (src e == u) && (dst e == v)) F.
pose A := [set v | [exists b in B, connect step b v]]; exists A; split => [v vB|e eF|Z v sh].
- by rewrite inE; apply/exists_inP; exists v.
- congr (~~ _); apply: (@one_way _ _ src dst F (fun v => v \in A)) => // a aF.
  rewrite !inE => /exists_inP[b bB ba]; apply/exists_inP; exists b => //.
  by apply/(connect_trans ba)/connect1/hasP; exists a; rewrite ?eqxx.
rewrite inE => /exists_inP[b bB bv] Zv; exists b => //.
by rewrite -[Z b]/(b \in Z) (closed_connect _ bv) // => a a' /hasP[e /sh + /andP[/eqP<- /eqP<-]].
Qed.

(** A subtour cover is what the connector asks for: that component, and the circuits off it. *)
Lemma cover_circuits H part F extra (A : {set V}) : (forall u v, (part u == part v) = linked H u v) ->
  is_cover src dst xx c B rank extra part F -> {subset B <= A} -> shut F (fun v => v \notin A) ->
  exists G, covers m ok H A G.
Proof.
move=> partE [evF pos _ crosses _ away] BA shA.
have [neutral few] := away _ shA (fun v => contra (BA v)); have [ws eq circ] := circuits evF.
have inF w : w \in ws -> {subset w <= F} by move=> wws e ew; rewrite (perm_mem eq); apply/flattenP; exists w.
pose off w := all (fun e => dst e \notin A) w; exists [seq visited dst w | w <- ws & off w]; split.
- (* The circuits off [A] are local. *)
  apply/allP => C /mapP[w]; rewrite mem_filter => /andP[/allP ow wws] ->; have [u uw un] := circ w wws.
  apply/ok_visited/and3P; split => //; first by apply/existsP; exists u.
  apply/allP => e ew; have eF := inF w wws e ew.
  by rewrite /local -xx_pos pos // neutral ?ow // eqxx (contra (BA _)) ?ow.
- (* At most two of them meet a vertex of positive mass. *)
  move=> v /thin one; rewrite count_map count_filter; case: (boolP (v \in A)) => vA.
    rewrite (@eq_count _ _ pred0) ?count_pred0 // => w; apply: contraTF vA => /andP[].
    by rewrite /= inE => /mapP[e ew ->] /allP/(_ e ew).
  apply: leq_trans (few v vA _); last by move: one; rewrite /amount twice; lin.
  rewrite (permP eq); elim: (ws) => //= w l IH; rewrite count_cat leq_add // inE.
  case: mapP => //= -[e ew ->]; apply: leq_trans (leq_b1 _) _.
  by rewrite -has_count; apply/hasP; exists e; rewrite /into.
(* The arc that enters a part lies in [A], or on one of those circuits. *)
move=> v; case: (boolP (v \in B)) => [/BA vA|/crosses/hasP[e eF]]; first by left; exists v => //; apply: linked_refl.
rewrite /inner !partE => /andP[/linked_sym ve out]; case: (boolP (dst e \in A)) => eA; first by left; exists (dst e).
move: eF; rewrite (perm_mem eq) => /flattenP[w wws ew]; have [u uw _] := circ w wws.
right; exists (visited dst w), (dst e), (src e).
rewrite ![_ \in visited _ _]inE (walk_dst uw) // (map_f dst) //; split => //.
  apply: map_f; rewrite mem_filter wws andbT; apply/allP => a aw; have sh := shut_sub (inF w wws) shA.
  by move: eA; rewrite (walk_shut (v := dst e) uw sh) ?(walk_shut (v := dst a) uw sh) // inE map_f ?orbT.
by apply: contra out => /linked_sym/linked_trans; apply.
Qed.

Lemma cover_solves part F extra A : is_cover src dst xx c B rank extra part F -> joins F A ->
  solves F A (2 * dot x c + \sum_v extra v).
Proof.
case=> evF pos cheap _ roots _ joined; split => // [e /pos||v vB big]; rewrite ?xx_pos -?twice //.
by apply: roots; rewrite // /amount twice; move: big; rewrite /amount; lin.
Qed.

Lemma cover_exists H : all ok H -> exists A G, (exists F, solves F A (2 * dot x c + \sum_v m v)) /\ covers m ok H A G.
Proof.
case/cover_of_components => part [F [partE cov]]; have [A [BA shA joined]] := backbone_component (cover_even cov).
by have [G ?] := cover_circuits partE cov BA shA; exists A, G; split => //; exists F; apply: cover_solves cov joined.
Qed.

Theorem vertebrate_pair : exists H, solves H setT (2 * dot x c + 7 * \sum_v m v).
Proof.
have [A [G [[F [evF pos cheap join roots]] /(realise m0 local_cost)[s [ev /allP loc paid cl]] light reach]]] :=
  connector (good := fun A => exists F, solves F A (2 * dot x c + \sum_v m v)) m0 cover_exists.
exists (F ++ s); split => [|e||Z v sh _ Zv|v vB big]; first exact: even_cat.
- by rewrite mem_cat => /orP[/pos|/loc/andP[/andP[]]].
- by move: light; rewrite big_cat /mass (eq_bigl _ _ (@in_setT _)); lin.
- have [shF shs] : shut F Z /\ shut s Z by split; apply: shut_sub sh => e; rewrite mem_cat => ->; rewrite ?orbT.
  by have [t tA /(linked_closes (cl Z shs))] := reach v; rewrite !inE => /(_ Zv); apply: join.
by rewrite has_cat roots.
Qed.
End Pair.
