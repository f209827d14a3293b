(** One step of the recursion, with the factor 62/5. A contracted set is charged only a [credit], 4/5 of its diameter.
    A lifted walk may pay more there. But then it meets that much weight, and serves as the backbone of the set, whose
    tour is cheaper by more than the difference. If no walk does, the set takes its own widest loop. *)
From Theorems Require Import Linear Finite Dot Flows Walks Joining Connector Pair Step PricedPair Passages.

Section Augment.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}) (x : E -> rat) (y : {set V} -> rat).
Implicit Types (K L U X : {set V}) (w T : seq E).
Notation even := (even src dst).
Notation shut := (shut src dst).
Notation cost := (cost src dst y).
Notation inside := (inside src dst x).
Notation value := (value y).
Notation cov := (cov y).
Hypothesis row_sub : forall U L, row U -> L \subset U -> L != set0 -> row L.
Hypothesis lam : laminar src dst row x y.
Let y0 := weight_ge0 lam.

(** Arcs [T] in [L] that have saved 52/5 times [met]. They cost 62/5 of the value, and twice the diameter, less that. *)
Definition saves L credit T (met : rat) :=
  [/\ even T, all (inside L) T & 10 * cost T + 104 * met <= 124 * value L + 25 * credit].
Record ready L (credit : rat) : Prop := {
  credit_ge0 : 0 <= credit;
  ready_alone : exists2 T, saves L credit T credit & forall Z u v, shut T Z -> u \in L -> v \in L -> Z u = Z v;
  ready_attached : forall X, hits X L ->
    exists2 T, saves L credit T (cov L X) & {in L, forall v, anchored src dst X T v}
}.

(** The set [L] uses the loop that meets the most weight in it, if that is more than its credit. *)
Lemma best_backbone W L credit (ps : seq ({set V} * seq E)) : ready L credit ->
  (forall p, p \in ps -> is_loop src dst x W p) -> exists T met,
  [/\ saves L credit T met, credit <= met, forall p, p \in ps -> cov L p.1 <= met &
      forall Z u v, shut T Z -> (forall p, p \in ps -> shut p.2 Z) -> u \in L -> v \in L -> Z u = Z v].
Proof.
case=> credit0 [T0 saved0 spans0] attached; elim: ps => [|p ps IH] loops.
  by exists T0, credit; split => // Z u v sh _; apply: spans0.
have [q qps|T [met [saved more best spans]]] := IH; first exact/loops/sub_cons.
case: (lerP (cov L p.1) met) => [le|better].
  exists T, met; split => // [q /predU1P[->|/best] //|Z u v sh all].
  by apply: spans => // q /(sub_cons p)/all.
have [|T' saved' joined] := attached p.1.
  apply: contraTT better => miss; rewrite -leNgt [cov _ _]dot0 ?(le_trans credit0) // => K.
  case: andP => // -[/proper_sub sub /set0Pn[v /setIP[/(subsetP sub) vL vp]]].
  by case/set0Pn: miss; exists v; rewrite inE vL.
exists T', (cov L p.1); split => // [|q /predU1P[->|/best] //|Z u v sh all uL vL]; try by lin.
have [_ _ same] := loops p (mem_head _ _).
have on_loop a : a \in L -> exists2 b, b \in p.1 & Z b = Z a.
  by move=> aL; have [e /sh-> //|b bp /eqP] := joined a aL (fun b => Z b == Z a) _ (eqxx _); exists b.
have [[a ap <-] [b bp <-]] := (on_loop u uL, on_loop v vL).
exact: same (all p (mem_head _ _)) ap bp.
Qed.

(** The setting of Contraction.v. *)
Variables (W B : {set V}) (D : rat) (credit : {set V} -> rat) (code : {set {set V}} -> rat).
Hypothesis BW : B \subset W.
Hypothesis D0 : 0 <= D.
Hypothesis outside : W = setT \/
  [/\ 0 < y W, B != set0 & forall u v, u \in W -> v \in W -> exists2 w, way src dst x W u w v & cost w <= D].
Hypothesis rows : forall U v, v \in U -> U \subset W :\: B -> 1 <= inflow src dst x U.
Hypothesis all_ready : forall L, 0 < y L -> L \proper W -> ready L (credit L).
Hypothesis code_inj : injective code.
Hypothesis code_mono : forall A A' : {set {set V}}, A \subset A' -> code A <= code A'.
Notation big := (big y W B).
Notation class := (class y W B).
Notation srcJ := (srcJ src y W B).
Notation dstJ := (dstJ dst y W B).
Notation xJ := (xJ src dst x y W B).
Notation mJ := (mJ y W B).
Notation cJ := (cJ src dst y W B D credit).
Notation fare := (fare y W B).
Notation outer := (outer src dst y W B D).

Lemma big_ready K : big K -> ready K (credit K). Proof. by case/maxsetp/and3P => ? ? _; apply: all_ready. Qed.
Lemma charged0 K : 0 <= mJ credit K.
Proof. by rewrite /Contraction.mJ; case: ifP => // /big_ready/credit_ge0; apply: addr_ge0. Qed.
Lemma charged_pos K : big K -> 0 < mJ credit K.
Proof.
by move=> bK; have /andP[? _] := maxsetp bK; have := credit_ge0 (big_ready bK); rewrite /Contraction.mJ bK; lin.
Qed.

(** The last cover enters a contracted set at most four times. Each time it may pay more than the credit. *)
Lemma cover_bill F met : (forall K, big K -> credit K <= met K) ->
  (forall K, 0 < mJ credit K -> (count (into dstJ K) F <= 4)%N) ->
  \sum_(e <- F) (outer e + mJ met (dstJ e)) <= \sum_(e <- F) cJ e + 4 * (\sum_K (mJ met K - mJ credit K)).
Proof.
move=> more few; rewrite -ler_subl_addl -sumrB.
rewrite (eq_bigr (fun e => \sum_K (mJ met K - mJ credit K) * (K == dstJ e)%:R)) => [|e _]; last first.
  by rewrite -/(dot _ _) dot1 /Contraction.cJ /Passages.outer; lin.
rewrite exchange_big mulr_sumr; apply: ler_sum => K _; rewrite -mulr_sumr mulrC.
under eq_bigr do rewrite eq_sym; rewrite -countE; case: (boolP (big K)) => [bK|/negbTE no].
  by rewrite ler_wpmul2r ?ler_nat ?few ?charged_pos // /Contraction.mJ bK subr_ge0 ler_add2l more.
by rewrite /Contraction.mJ no subrr !mulr0.
Qed.

(** Loops [ps] that join each vertex to the backbone, as soon as each contracted set is connected. *)
Lemma loops_exist : exists ps, [/\ forall p, p \in ps -> is_loop src dst x W p,
  forall Z v, (forall p, p \in ps -> shut p.2 Z) -> (forall u a, u \in W -> a \in class u -> Z a = Z u) ->
    v \in W -> Z v -> exists2 b, b \in B & Z b,
  W = setT -> {in B, forall b, 1 <= inflow src dst x [set b] ->
    exists2 p, p \in ps & has (enters src dst [set b]) p.2} &
  forall met, (forall K, big K -> credit K <= met K /\ forall p, p \in ps -> cov K p.1 <= met K) ->
    6 * (\sum_(p <- ps) cost p.2) <= 12 * (cov W B + D) + 59 * (\sum_K mJ met K) - 12 * (\sum_K mJ credit K)].
Proof.
have /fin_all_exists[loop lifted] := lift_circuit lam BW D0 outside code_inj; pose price C := fare (loop C).1.
have [e|C K|C K|A [F [G [[[ev pos cheap joined roots] inA few] /allP okG light reach]]]] :=
  @priced_pair _ _ srcJ dstJ xJ cJ (BJ y W B) (rankJ y W B code) (mJ credit) price (fun e => (xJ_box lam W B e).1) _ _
    (balancedJ lam W B) (cutsJ row_sub lam BW outside rows) (fun K => thinJ lam D0 (K := K)) _
    (onwardJ row_sub lam BW D0 code_inj code_mono).
- by rewrite addr_ge0 ?charged0 // (outer0 lam).
- exact: (fare0 lam).
- by rewrite /price /Passages.fare; case: ifP => // /charged_pos.
have [ps [rooted paid seen]] := lift_cover lam BW D0 outside ev pos (fun Z e sh eF => joined Z _ sh (inA e eF)).
exists (ps ++ map loop G); split => [p|Z v sh whole vW Zv|all b bB|met le].
- by rewrite mem_cat => /orP[/rooted[] //|/mapP[C _ ->]]; case: (lifted C).
- (* The circuits lead from the class of [v] to a class in [A]. *)
  pose ZJ := [set K | [exists u in W, Z u && (K == class u)]].
  have ZJP u : u \in W -> (class u \in ZJ) = Z u.
    move=> uW; rewrite inE; apply/exists_inP/idP => [[a aW /andP[Za]]|Zu]; last by exists u; rewrite ?Zu /=.
    by rewrite (classE lam) => /(whole a u aW)->.
  have [t tA /(linked_closes (Z := ZJ))] := reach (class v); rewrite ZJP // => /(_ _ Zv) in_ZJ.
  have /[!inE]/exists_inP[u uW /andP[Zu /eqP tu]] : t \in ZJ.
    apply: in_ZJ => C CG K K' KC K'C; have [[_ _ same] /(_ (okG C CG))[_ on]] := lifted C.
    case: (on K K' KC K'C) (on K' K K'C KC) => [-> //|[a /setIP[aW aC] ->]] [-> //|[b /setIP[bW bC] ->]].
    by rewrite !ZJP // (same Z a b) //; apply/sh/sub_catr/map_f.
  (* Unless that class is a root, the last cover enters it, on a loop through a root. *)
  case: (boolP (u \in B)) => uB; first by exists u.
  have /hasP[e eF] : has (into dstJ t) F.
    apply: contraT => none; have [e eF|K + /eqP eq] := joined (pred1 t) t _ tA (eqxx _).
      by move: none (none); rewrite -{1}(even_ends _ ev) /= => /hasPn/(_ e eF)/negbTE-> /hasPn/(_ e eF)/negbTE.
    by rewrite eq tu (BJE lam BW) (negbTE uB).
  rewrite /into tu (classE lam) => eu; have [|p pps [ep _]] := seen e eF; first by rewrite (class_W eu).
  have [[_ _ same] [b bB bp]] := rooted p pps; exists b => //.
  by rewrite (same Z b (dst e)) ?(whole u (dst e)) //; apply/sh/sub_catl.
- rewrite -{1}(class_B y BW bB) -(intoJ lam W B D0) => /roots; rewrite (BJE lam BW) => /(_ bB)/hasP[e eF /eqP eq].
  have [|p pps [_ ep]] := seen e eF; first by rewrite all inE.
  exists p; first exact: sub_catl.
  apply/hasP; exists e; first by rewrite ep // all inE.
  by rewrite -(class_B y BW bB) /enters -!(classE lam) -eq eqxx andbT; case: (xJ_pos (pos e eF)).
(* The last cover costs 2 * cJ and 4 times the excess, and the circuits 35/6 times the highest fares. *)
have top p K : p \in ps ++ map loop G -> fare p.1 K <= mJ met K.
  by move=> listed; rewrite /Passages.fare /Contraction.mJ; case: ifP => // /le[_ /(_ p listed)]; rewrite ler_add2l.
have cover_cost := le_trans (paid _ (fun p K pps => top p K (sub_catl _ pps))) (cover_bill (fun K bK =>
  (le K bK).1) few).
have circuits_cost : \sum_(p <- map loop G) cost p.2 <= bill price G.
  by rewrite big_map /bill !big_seq ler_sum // => C /okG okC; have [_ /(_ okC)[]] := lifted C.
have /light : dominates price (mJ met) G.
  split => [K|C K CG _]; last exact/top/sub_catr/map_f.
  by apply: le_trans (charged0 K) _; rewrite /Contraction.mJ; case: ifP => // /le[+ _]; rewrite ler_add2l.
by have := contracted_cost lam D0 outside charged0; move: cover_cost; rewrite sumrB big_cat /=; lin.
Qed.

Theorem augment : exists T, [/\ even T, all (inside W) T, {in W, forall v, anchored src dst B T v},
  W = setT -> {in B, forall b, 1 <= inflow src dst x [set b] -> has (enters src dst [set b]) T} &
  5 * cost T + 52 * cov W B <= 62 * value W + 10 * D].
Proof.
have [ps [loops joined roots cheap]] := loops_exist.
have /fin_all_exists[tour /fin_all_exists[met best]] K : exists T met, big K ->
    [/\ saves K (credit K) T met, credit K <= met, forall p, p \in ps -> cov K p.1 <= met &
        forall Z u v, shut T Z -> (forall p, p \in ps -> shut p.2 Z) -> u \in K -> v \in K -> Z u = Z v].
  case: (boolP (big K)) => [/big_ready/best_backbone/(_ loops)[T [met ?]]|_]; last by exists [::], 0.
  by exists T, met.
pose parts := map snd ps ++ map tour (enum big).
have sums (f : E -> rat) : \sum_(e <- flatten parts) f e =
    \sum_(p <- ps) \sum_(e <- p.2) f e + \sum_(K | big K) \sum_(e <- tour K) f e.
  by rewrite big_flatten big_cat !big_map big_enum.
have part_sub w : w \in parts -> {subset w <= flatten parts} by move=> listed e ew; apply/flattenP; exists w.
have loop_sub p : p \in ps -> {subset p.2 <= flatten parts} by move=> pps; apply/part_sub/sub_catl/map_f.
exists (flatten parts); split => [p||v vW Z sh|all b bB /(roots all b bB)[p /loop_sub sub /hasP[e /sub ? ?]]|].
- rewrite sums big_seq !big1 ?addr0 // => [K /best[[ev _ _] _ _ _]|q /loops[ev _ _]]; exact: ev.
- apply/allP => e /flattenP[w]; rewrite mem_cat => /orP[/mapP[p /loops[_ /allP all _] -> /all] //|/mapP[K]].
  rewrite mem_enum => bK ->; have [[_ /allP all _] _ _ _] := best K bK; move/all.
  by apply: inside_sub; case/and3P: (maxsetp bK) => _ /proper_sub.
- have shut_loops p : p \in ps -> shut p.2 Z by move/loop_sub/shut_sub; apply.
  apply: joined => // u a uW; case: (class_cases y W B u) => [[]|[_ -> /set1P->]|[bK uu] au]; rewrite ?uW //.
  have [_ _ _ spans] := best _ bK; apply: spans => //; apply: shut_sub sh.
  by apply/part_sub/sub_catr/map_f; rewrite mem_enum.
- by apply/hasP; exists e.
(* Each contracted set pays for itself. *)
have : 30 * (\sum_(K | big K) cost (tour K)) + 295 * (\sum_K mJ met K) - 60 * (\sum_K mJ credit K) <=
    372 * (\sum_(K | big K) (y K + value K)).
  rewrite -!big_mkcond !mulr_sumr -big_split -sumrB; apply: ler_sum => K bK.
  by have [[_ _ saved] more _ _] := best K bK; have := credit_ge0 (big_ready bK); have := y0 K; lin.
have := cheap met (fun K bK => let: And4 _ more le _ := best K bK in conj more le).
by have := missed_value lam W B D0; rewrite [cost (flatten _)]sums /NicePaths.cost; lin.
Qed.
End Augment.
