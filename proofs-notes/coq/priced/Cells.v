(** Rounding that enters given cells, at no cost. The cells are disjoint, and in each of them the circulation can bring
    one unit from outside to some vertex. Where at most 2 passes a vertex, the rounding enters it at most twice.
    The proof replaces one cell after another by its lanes, rounds, and goes back. *)
From Theorems Require Import Linear Finite Dot Flows Rounding Walks Acyclic Lanes.

Section Statement.
Variables (K : eqType) (V E : finType) (src dst : E -> V) (cell : V -> K) (z c : E -> rat).

Definition enters_cell k e := (cell (src e) != k) && (cell (dst e) == k).
Definition is_fed k := exists2 w, cell w = k &
  forall D : {set V}, w \in D -> {in D, forall v, cell v = k} -> 1 <= inflow src dst z D.
Record rounded (ks : seq K) (s : seq E) : Prop := {
  rounded_even : even src dst s;
  rounded_support : forall e, e \in s -> 0 < z e;
  rounded_cost : \sum_(e <- s) c e <= dot z c;
  rounded_enters : forall k, k \in ks -> has (enters_cell k) s;
  rounded_near : forall v, cell v \notin ks -> near (amount z (into dst v)) (count (into dst v) s)%:R;
  rounded_thin : forall v, amount z (into dst v) <= 2 -> (count (into dst v) s <= 2)%N
}.
End Statement.

Section OneCell.
Variables (K : eqType) (V E : finType) (src dst : E -> V) (cell : V -> K) (z c : E -> rat) (k : K).
Hypothesis z0 : forall e, 0 <= z e.
Hypothesis c0 : forall e, 0 <= c e.
Hypothesis bal : balanced src dst z.

(** Seen from the cell [k], all other vertices are one. *)
Definition seen v := if cell v == k then Some v else None.
Let srcK e := seen (src e).
Let dstK e := seen (dst e).
Notation interior := (interior srcK dstK None).

Lemma interiorE e : interior e = (cell (src e) == k) && (cell (dst e) == k).
Proof. by rewrite /Acyclic.interior /srcK /dstK /seen; do 2 case: (cell _ == k). Qed.
Lemma seenE u v : cell v = k -> (seen u == Some v) = (u == v).
Proof. by move=> vk; rewrite /seen; case: ifPn => //; apply: contraNeq; case: (u =P v) => // ->; rewrite vk eqxx. Qed.

Lemma cell_plan : is_fed src dst cell z k -> exists w M I O, plan srcK dstK None z w M I O.
Proof.
case=> w wk cuts; apply: (@plan_exists _ _ _ _ _ _ (Some w)) => // [p|U out wU]; first exact: (bal (p \o seen)).
apply: le_trans (cuts [set v | seen v \in U] _ _) _; first by rewrite inE /seen wk eqxx.
  by move=> v; rewrite inE /seen; case: eqP => //; rewrite (negbTE out).
by apply: ler_sum => e _; rewrite /enters !inE.
Qed.

Variables (w : option V) (M I O : E -> rat).
Hypothesis planned : plan srcK dstK None z w M I O.
Notation Z := (laned M I O).
Definition wide_end (f : E -> V) (a : E + (E + E)) := (f (arc_of a), lane_at None w (seen (f (arc_of a))) (lane_of a)).
Notation srcW := (wide_end src).
Notation dstW := (wide_end dst).

Lemma lanes_total f : dot Z (f \o @arc_of _) = dot (fun e => M e + (I e + O e)) f.
Proof. by rewrite dot_laned !dot_add. Qed.
Lemma lanes_outside f : (forall e, interior e -> f e = 0) -> dot Z (f \o @arc_of _) = dot z f.
Proof.
move=> f0; rewrite lanes_total; apply: eq_bigr => e _.
by case: (boolP (interior e)) => [/f0->|/(plan_fits planned e).2->]; rewrite ?mulr0.
Qed.
Lemma wide_outside f a : cell (f (arc_of a)) != k -> wide_end f a = (f (arc_of a), None).
Proof. by rewrite /wide_end /seen => /negbTE->. Qed.

Lemma wide_balanced : balanced srcW dstW Z.
Proof.
move=> p; pose far v := if cell v == k then 0 else p (v, None).
pose own (n : option V * option bool) := if n.1 is Some v then p (v, n.2) else 0.
have : dot Z (rise src dst far \o @arc_of _) = 0.
  by rewrite lanes_outside ?bal // => e; rewrite interiorE /rise /far => /andP[-> ->].
move=> outer; rewrite -[RHS]addr0 -{1}outer -(plan_balanced planned own) -dotD; apply: eq_bigr => a _; congr (_ * _).
by rewrite /rise /far /own /wide_end /= /srcK /dstK /seen; do 2 case: (cell _ == k); rewrite /= /lane_at /=; lin.
Qed.

Lemma wide_fed k' : k' != k -> is_fed src dst cell z k' -> is_fed srcW dstW (cell \o fst) Z k'.
Proof.
move=> ne [u uk cuts]; exists (u, None) => // D uD sub.
apply: le_trans (cuts [set v | (v, None) \in D] _ _) _; [by rewrite inE|by move=> v; rewrite inE => /sub|].
have away v l : (v, l) \in D -> cell v != k by move/sub => /= ->.
rewrite /inflow /amount -lanes_outside => [|e]; last first.
  by rewrite interiorE /enters !inE => /andP[_]; case: (boolP ((dst e, None) \in D)) => [/away/negbTE->|];
    rewrite ?andbF.
apply: amount_le (plan_ge0 planned) _ => a _; rewrite /enters !inE => /andP[out dD].
rewrite (wide_outside (away _ _ dD)) dD andbT; apply: contra out => sD.
by rewrite -(wide_outside (away _ _ sD)).
Qed.

(** From a rounding of the graph with lanes, back to the graph. *)
Lemma narrow ks s : k \notin ks -> rounded srcW dstW (cell \o fst) Z (c \o @arc_of _) ks s ->
  exists t, rounded src dst cell z c (k :: ks) t.
Proof.
move=> fresh [ev pos cheap entered close thin].
have [|t [r [eq evr /allP idle comes caps]]] := plan_good planned (s := s).
  split => // [p|[[v|] l] // _]; first exact: (ev (fun n => p (seen n.1, n.2))).
  case: (cell v =P k) => [vk|/eqP no].
    have same a : into (lane_end None dstK w) (Some v, l) a = into dstW (v, l) a by rewrite /into !xpair_eqE seenE.
    by rewrite (eq_count same) /amount /dot; under eq_bigr do rewrite same; apply: close; rewrite /= vk.
  have none a : into (lane_end None dstK w) (Some v, l) a = false.
    by apply: contraNF no => /eqP[+ _]; rewrite /dstK /seen; case: ifP => // + [<-].
  by rewrite (eq_count none) count_pred0 /amount dot0 // => a; rewrite none.
have counts (P : pred E) : (forall e, interior e -> P e = false) -> count P t = count (P \o @arc_of _) s.
  move=> no; rewrite -(count_map (@arc_of _) P) (permP eq) count_cat (@eq_in_count _ _ pred0 r) ?count_pred0 ?addn0 //.
  by move=> e /idle/no.
have outside v : cell v != k -> amount z (into dst v) = amount Z (into dstW (v, None)) /\
                                count (into dst v) t = count (into dstW (v, None)) s.
  move=> vk; have same a : into dstW (v, None) a = into dst v (arc_of a).
    by apply/eqP/eqP => [[] //|av]; rewrite wide_outside av.
  have no e : interior e -> into dst v e = false by rewrite interiorE => /andP[_]; apply: contraTF => /eqP->.
  split; last by rewrite counts // (eq_count same).
  by rewrite /amount -lanes_outside => [|e /no-> //]; apply: eq_bigr => a _; rewrite same.
exists t; split => [|e et||k' /predU1P[->|k'ks]|v|v].
- apply: even_rest (_ : perm_eq (map (@arc_of _) s) (r ++ t)) _ _ => [|p|p];
    first by rewrite perm_sym perm_catC perm_sym.
    by rewrite big_map; apply: (ev (p \o fst)).
  rewrite -[RHS](evr (fun n => if n is Some v then p v else 0)) !big_seq; apply: eq_bigr => e /idle.
  by rewrite interiorE /rise /srcK /dstK /seen => /andP[-> ->].
- have /mapP[a /pos used ->] : e \in map (@arc_of _) s by rewrite (perm_mem eq) mem_cat et.
  have [+ _] := plan_fits planned (arc_of a); have ge := plan_ge0 planned.
  have := ge (inl (arc_of a)); have := ge (inr (inl (arc_of a))); have := ge (inr (inr (arc_of a))).
  by case: a used => [b|[b|b]]; lin.
- apply: le_trans (le_trans _ cheap) _.
    by rewrite -(big_map (@arc_of _) xpredT c) (perm_big _ eq) big_cat ler_paddr ?sumr_ge0.
  by rewrite lanes_total; apply: ler_sum => e _; rewrite ler_wpmul2r //; case: (plan_fits planned e).
- by apply: sub_has comes => e; rewrite /is_entry /enters_cell /srcK /dstK /seen; do 2 case: (cell _ == k).
- rewrite has_count counts -?has_count; first exact: entered.
  by move=> e; rewrite interiorE /enters_cell => /andP[/eqP-> /eqP->]; rewrite andNb.
- by rewrite inE negb_or => /andP[/outside[-> ->]]; apply: (close (v, None)).
case: (cell v =P k) => [vk|/eqP/outside[-> ->]]; last exact: thin.
have same e : into dstK (Some v) e = into dst v e by apply: seenE.
by move=> le; rewrite -(eq_count same) caps // /amount /dot; under eq_bigr do rewrite same.
Qed.
End OneCell.

Theorem cell_rounding (K : eqType) (ks : seq K) (V E : finType) (src dst : E -> V) (cell : V -> K) z c :
  uniq ks -> (forall e, 0 <= z e) -> (forall e, 0 <= c e) -> balanced src dst z ->
  (forall k, k \in ks -> is_fed src dst cell z k) -> exists s, rounded src dst cell z c ks s.
Proof.
elim: ks V E src dst cell z c => [|k ks IH] V E src dst cell z c distinct z0 c0 bal fed.
  have [s [ev pos cheap close]] := rounding predT z0 c0 bal; exists s; split => // v le; first exact: close.
  by apply: (near_le (close v)); apply: le_trans le _; lin.
case/andP: distinct => fresh distinct; have [w [M [I [O planned]]]] := cell_plan z0 bal (fed k (mem_head _ _)).
have [k' listed|s] := IH _ _ _ _ (cell \o fst) _ (c \o @arc_of _) distinct (plan_ge0 planned) (fun a => c0 _)
  (wide_balanced bal planned); last exact: narrow.
by apply: (wide_fed planned); [apply: contraNneq fresh => <-|apply: fed; rewrite inE listed orbT].
Qed.
