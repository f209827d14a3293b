(** Links that must be crossed get a middle vertex, which is a terminal. [theorem_1] and [theorem_2] follow. *)
From Coq Require QArith Lia.
From Routecert Require Spec.
From Theorems Require Claims Fleets.
From mathcomp Require Import all_ssreflect all_algebra.
From Theorems Require Import Linear Lp Flows Walks Splitting Bridge Steiner.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

Section Middles.
(** The arcs of one link share their middle, which is one of them. *)
Variables (V E : finType) (src dst : E -> V) (c x : E -> rat) (mid : E -> E) (asked two : pred E) (r : V).
Hypothesis c0 : forall e, 0 <= c e.
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis bal : balanced src dst x.
Hypothesis mid_cost : forall e, c (mid e) = c e.
Hypothesis mid_ends : forall e f, mid f = mid e -> dst f = dst e \/ [/\ two (mid e), src f = dst e & dst f = src e].
Definition tied v := [forall U : {set V}, (r \notin U) && (v \in U) ==> (1 <= inflow src dst x U)].
Hypothesis asked_tied : forall e, asked (mid e) -> tied (src e).
Hypothesis asked_full : forall m, asked m -> 1 <= amount x (fun e => mid e == m).

Let src' (h : E * bool) : V + E := if h.2 then inr (mid h.1) else inl (src h.1).
Let dst' (h : E * bool) : V + E := if h.2 then inl (dst h.1) else inr (mid h.1).
Let c' (h : E * bool) := if h.2 then 0 else c h.1.

(** A walk may turn back in a middle. For those in [R], once, it goes through and comes back. *)
Lemma whole_arcs p u (R : {set E}) : walk src' dst' (inl u) p (inl r) -> exists w, [/\ walk src dst u w r,
  \sum_(e <- w) c e <= \sum_(h <- p) c' h + \sum_(m in R) c m,
  forall v, inl v \in map dst' p -> v \in stops dst u w &
  forall m, inr m \in map dst' p -> (two m -> m \in R) -> m \in map mid w].
Proof.
have [n] := ubnP (size p); elim: n p u R => // n IH [|[e []] [|[f []] p]] u R //= small; rewrite ?andbF //.
  by move=> /eqP[->]; exists [::]; rewrite /= !big_nil add0r sumr_ge0.
case/and3P=> /eqP[<-] /eqP[same] rest; have {}IH S := IH p (dst f) S (ltnW small) rest.
have cf : c f = c e by rewrite -mid_cost same mid_cost.
rewrite !big_cons {1 2}/c' /=; case: (mid_ends same) => [eq|[back sf df]].
  have [w [fw le vs ms]] := IH R; rewrite eq in fw vs; exists (e :: w); split => [||v|m];
      rewrite ?big_cons /= ?eqxx //; first by lin.
    by rewrite 2!inE /= => /predU1P[[->]|/vs on]; rewrite inE ?eq ?mem_head ?on orbT.
  by rewrite !inE /= => /predU1P[[->]|/ms h /h->]; rewrite ?eqxx ?orbT.
case: (boolP (mid e \in R)) => owed.
  have [w [fw le vs ms]] := IH (R :\ mid e); exists [:: e, f & w]; split => [||v|m].
  - by rewrite /= sf !eqxx.
  - by rewrite !big_cons (big_setD1 _ owed) /= mid_cost; lin.
  - by rewrite 2!inE /= => /predU1P[[->]|/vs on]; rewrite 2!inE ?mem_head ?on !orbT.
  case: (eqVneq m (mid e)) => [-> _ _|ne]; first exact: mem_head.
  rewrite !inE /= => /predU1P[[/eqP]|/ms h inR]; first by rewrite (negbTE ne).
  by rewrite h ?orbT // !inE ne.
have [w [fw le vs ms]] := IH R; rewrite df in fw vs; exists w; split => // [|v|m]; first by have := c0 e; lin.
  by rewrite 2!inE /= => /predU1P[[->]|/vs //]; rewrite df mem_head.
by rewrite !inE /= => /predU1P[[->] /(_ back)|/ms //]; rewrite (negbTE owed).
Qed.

Theorem postman alpha a t : same a alpha -> 0 <= a -> Claims.atsp_gap alpha ->
  0 <= t -> (forall m, asked m -> two m -> 1 <= t) ->
  exists w, [/\ walk src dst r w r, \sum_(e <- w) c e <= (a + t) * dot x c,
                forall v, tied v -> v \in stops dst r w & forall m, asked m -> m \in map mid w].
Proof.
move=> aa a0 gap t0 t1; pose T := [set n | match n with inl v => tied v | inr m => asked m end].
have halves f : dot (x \o fst) f = dot x (fun e => f (e, true) + f (e, false)).
  rewrite [LHS](eq_bigr (fun h => x h.1 * f (h.1, h.2))) => [|[] //].
  by rewrite -(pair_bigA _ (fun e b => x e * f (e, b))); apply: eq_bigr => e _; rewrite big_bool mulrDr.
have bal' : balanced src' dst' (x \o fst).
  by move=> p; rewrite halves -[RHS](bal (p \o inl)); apply: eq_bigr => e _; rewrite /rise /src' /dst' /=; lin.
have rooted (U : {set V + E}) n : inl r \notin U -> n \in T -> n \in U -> 1 <= inflow src' dst' (x \o fst) U.
  rewrite /inflow /amount halves => out; case: (pickP (fun v => tied v && (inl v \in U))) => [v /andP[tv vU] _ _|none].
    apply: le_trans (forall_inP tv [set u | inl u \in U] _) _; first by rewrite !inE out.
    by apply: dot_le => // e _; rewrite -natrD ler_nat /enters /src' /dst' !inE /=; do 3 case: (_ \in U).
  case: n => [v|m]; rewrite inE => am mU; first by have := none v; rewrite am mU.
  apply: le_trans (asked_full am) _; apply: dot_le => // e _; rewrite -natrD ler_nat; case: eqP => // eq.
  by have := none (src e); rewrite asked_tied ?eq // /enters /src' /dst' /= eq mU => ->.
have rT : inl r \in T by rewrite inE; apply/forall_inP => U; rewrite andNb.
have [[e []] //=|h|U /andP[/exists_inP[n nT nU] /exists_inP[n' nT' nU']]|u [p [closed visits cheap]]] :=
  @steiner _ _ src' dst' c' _ alpha a aa a0 gap T (inl r) (x \o fst) rT _ bal'; first exact: c0.
- exact: x0.
- case: (boolP (inl r \in U)) => rU; last exact: rooted nU.
  by rewrite -(inflowC U bal') (rooted _ n') // inE ?rU.
have [p1 [p2 [eq to from]]] := walk_split closed (visits _ rT).
have {}visits n : n \in T -> n \in stops dst' (inl r) (p2 ++ p1).
  move/visits; rewrite eq /stops !map_cat -[_ :: _ ++ map _ p1]cat_cons inE !mem_cat.
  by case/or3P => [/eqP->|->|on]; rewrite ?(walk_end from) ?inE ?on ?orbT.
have [w [rw le vs ms]] := whole_arcs [set m | asked m && two m] (walk_cat from to); exists w; split => // [|v tv|m am].
- apply: le_trans le _; rewrite mulrDl ler_add //.
    move: cheap; rewrite eq !big_cat /= addrC halves; congr (_ <= _ * _).
    by apply: eq_bigr => e _; rewrite /c' /= add0r.
  rewrite -dotZ; apply: (@le_trans _ _ (dot (fun m => t * c m) (fun m => amount x (fun e => mid e == m)))).
    rewrite big_mkcond; apply: ler_sum => m _; rewrite inE; case: andP => [[am /(t1 m am) big]|_].
      by apply: le_trans (ler_pemull (c0 m) big) (ler_pemulr (mulr_ge0 t0 (c0 m)) (asked_full am)).
    by rewrite !mulr_ge0 // sumr_ge0 // => e _; rewrite mulr_ge0 ?ler0n.
  rewrite dot_swap; apply: dot_le => // e _; rewrite -mid_cost -(dot1 (fun m => t * c m)).
  by apply: ler_sum => m _; rewrite eq_sym.
- by have := visits (inl v); rewrite 2!inE => /(_ tv)/predU1P[[->]|/vs //]; apply: mem_head.
by have := visits (inr m); rewrite 2!inE => /(_ am)/ms; apply; rewrite inE am.
Qed.
End Middles.

Section Instance.
Variables (I : Spec.instance) (x : seq Claims.arc).
Hypothesis some : (0 < Spec.size I)%coq_nat.
Hypothesis costs : forall u s, Spec.can_step I u s ->
    QArith_base.Qle (QArith_base.Qmake BinNums.Z0 BinNums.xH) (Spec.step_cost s).
Hypothesis circ : Claims.is_circulation (Spec.can_step I) x.
Hypothesis crosses : Claims.crosses_all I x.
Let T := everyone I.
Notation src := (@src T x).
Notation dst := (@dst T x).
Let un := everyone_uniq I.
Let someT := everyone_some some.
Let ends := @step_ends I.
Let ok := arc_ok someT ends circ.
Let via e := Spec.via (@move x e).

Lemma toll0 e : 0 <= @toll x e. Proof. by apply/(same_le same0 (same_ofQ _)); apply: costs (ok e).1. Qed.
Lemma on_link e i : via e = Some i -> exists l, [/\ Spec.entry (Spec.all_links I) i = Some l,
  Spec.leads l (name (src e)) (name (dst e)) & toll e = ofQ (Spec.link_cost l)].
Proof. by rewrite /via /toll => eq; have [[_ [_]]] := ok e; rewrite eq => -[l [? [? [-> _]]]] ->; exists l. Qed.
Lemma crossed i : Spec.wanted I (Spec.Cross i) -> 1 <= amount (@flow x) (fun e => via e == Some i).
Proof.
by move/crosses/(same_le same1 (same_total _ _)); rewrite big_tnth.
Qed.
Lemma crossing i : Spec.wanted I (Spec.Cross i) -> exists e, via e = Some i.
Proof.
move/crossed; case: (pickP (fun e => via e == Some i)) => [e /eqP|none]; first by exists e.
by rewrite /amount dot0 // => e; rewrite none.
Qed.
Lemma tail_job e i : via e = Some i -> Spec.wanted I (Spec.Cross i) -> Claims.has_job I (name (src e)).
Proof.
case/on_link => l [eq leads _] [l']; rewrite eq => -[[<-] asked]; right; exists i, l; do 2 split => //.
by case: leads => [[]|[_ []]]; auto.
Qed.

(** Fleets need this too, with the depot for [r]. *)
Theorem one_walk alpha r : QArith_base.Qle (QArith_base.Qmake BinNums.Z0 BinNums.xH) alpha -> Claims.atsp_gap alpha ->
  Spec.is_vertex I r -> (forall v, Claims.has_job I v ->
      Claims.carries x (QArith_base.Qmake (BinNums.Zpos BinNums.xH) BinNums.xH) r v) ->
  exists w, [/\ Spec.is_walk I w, Spec.is_closed w, Spec.start w = r, forall j, Spec.wanted I j -> Spec.does w j &
    QArith_base.Qle (Spec.walk_cost w) (QArith_base.Qmult (QArith_base.Qplus alpha (Claims.turning I)) (Claims.price
        x))].
Proof.
move=> /(same_le same0 (same_ofQ _)) a0 gap /everyoneP rT carried.
pose mid e := if via e is Some _ then odflt e [pick f | via f == via e] else e.
have mid_via e : via (mid e) = via e by rewrite /mid; case eq: (via e) => //; case: pickP => // f /eqP.
have midE e i f : via e = Some i -> (mid f == mid e) = (via f == Some i).
  move=> ei; apply/eqP/eqP => [eq|fi]; first by rewrite -mid_via eq mid_via.
  by rewrite /mid fi ei; case: pickP => // /(_ e); rewrite ei eqxx.
have mid_none e : via e = None -> mid e = e by rewrite /mid => ->.
pose has test m := if via m is Some i then if Spec.entry (Spec.all_links I) i is Some l then test l else false else
    false.
pose asked m := (mid m == m) && has (Spec.is_asked I) m.
have askedP m : asked m -> exists2 i, via m = Some i & Spec.wanted I (Spec.Cross i).
  by case/andP=> _; rewrite /has; case: (via m) => // i; case eq: (Spec.entry _ i) => [l|] // ?; exists i => //;
      exists l.
have job_tied v : Claims.has_job I (name v) -> tied src dst (@flow x) (pos T r) v.
  move=> /carried cut; apply/forall_inP => U /andP[/negbTE out vU].
  by apply/(same_le same1 (same_inflow ends circ (test := fun v => pos T v \in U) (fun _ _ => erefl))); apply: cut;
      rewrite ?nameK.
have name_inj := can_inj (nameK un someT).
have [e|e f eq|e /askedP[i]|m am|||w [closed cheap visits crossings]] :=
  @postman _ _ src dst _ _ mid asked (has Spec.two_way) (pos T r) toll0 (flow0 circ) (flow_balanced un someT ends circ)
    _ _ _ _ alpha _ (ofQ (Claims.turning I)) (same_ofQ _) a0 gap.
- case eq: (via e) => [i|]; last by rewrite mid_none.
  by have [l [el _ ->]] := on_link eq; have [l' [+ _ ->]] := on_link (etrans (mid_via e) eq); rewrite el => -[->].
- have same : via f = via e by rewrite -mid_via eq mid_via.
  rewrite /has mid_via; case ei: (via e) same => [i|] fi; last by left; move: eq; rewrite !mid_none // => ->.
  have [l [el le _]] := on_link ei; have [l' [+ lf _]] := on_link fi; rewrite el => -[ll]; rewrite -{l'}ll in lf.
  by case: le lf => [[a b]|[two [a b]]] [[p q]|[two' [p q]]]; [left|right; split|right; split|left];
    try assumption; apply: name_inj; rewrite -?a -?b -?p -?q.
- by rewrite mid_via => ei /(tail_job ei)/job_tied.
- have [i mi /crossed] := askedP m am; case/andP: am => /eqP fixed _; congr (_ <= _); apply: eq_bigr => e _.
  by rewrite -(midE m i e mi) fixed.
- by apply/(same_le same0 (same_ofQ _)); rewrite /Claims.turning; case: ifP.
- move=> m /andP[_]; rewrite /has; case: (via m) => // i; case eq: (Spec.entry _ i) => [l|] // ask two.
  apply/(same_le same1 (same_ofQ _)); rewrite /Claims.turning (proj2 (List.existsb_exists _ _)) //.
  by exists l; rewrite ask two; split => //; apply: List.nth_error_In eq.
have [is_walk back] := as_walk_ok some circ closed; exists (as_walk (pos T r) w); split => //; first exact: posK.
  case=> [v job|i job].
    have /everyoneP vT := job.1; apply/InP; rewrite as_walk_vertices // -(posK someT vT) map_f // visits // job_tied //.
    by left; rewrite posK.
  have [e ei] := crossing job; have /crossings/mapP[f fw /esym/eqP] : asked (mid e).
    by rewrite /asked (midE e i _ ei) /has mid_via ei eqxx; case: job => l [->].
  by rewrite (midE e i f ei) /Spec.does => /eqP<-; do 2 apply: List.in_map; apply/InP.
exact/(same_le (as_walk_cost _ _) (sameM (sameD (same_ofQ _) (same_ofQ _)) (same_price x))).
Qed.

Lemma some_job j : Spec.wanted I j -> exists2 v, Spec.is_vertex I v & Claims.has_job I v.
Proof.
case: j => [v job|i job]; first by exists v; [case: job|left].
by have [e ei] := crossing job; exists (name (src e)); [apply/everyoneP/(nameT someT)|apply: tail_job job].
Qed.
End Instance.

Theorem theorem_1 : Claims.theorem_1.
Proof.
move=> alpha I /(same_le same1 (same_ofQ _)) big gap [some [costs scope]] applies b [x [circ point]].
have [crosses [conn /(same_le (same_price x) (same_ofQ b)) value]] : Claims.crosses_all I x /\
    Claims.connects x (Claims.has_job I) /\ QArith_base.Qle (Claims.price x) b by case: (Spec.kind I) applies point.
have t0 : 0 <= ofQ (Claims.turning I) by apply/(same_le same0 (same_ofQ _)); rewrite /Claims.turning; case: ifP.
have p0 : 0 <= dot (@flow x) (@toll x) by apply: sumr_ge0 => e _;
    rewrite mulr_ge0 ?(flow0 circ) ?(toll0 some costs circ).
pose factor := sameD (same_ofQ alpha) (same_ofQ (Claims.turning I)).
suff [ws [walks tour le]] : exists ws, [/\ forall w, List.In w ws -> Spec.is_walk I w, Spec.is_tour I Spec.Closed ws &
    ofQ (Spec.sum Spec.walk_cost ws) <= (ofQ alpha + ofQ (Claims.turning I)) * dot (@flow x) (@toll x)].
  exists ws; split; first by split => //; case: (Spec.kind I) applies scope => [[] []|? []|[]||||].
  have total : same (ofQ (Spec.sum Spec.walk_cost ws) + 0) (Spec.cost I ws).
    by apply: sameD (same_ofQ _) _; case: (Spec.kind I) applies => // *; apply: same0.
  by apply/(same_le total (sameM factor (same_ofQ b))); move: le value big t0; clear; nlin.
have [[j /(some_job some circ crosses)[r vr job]]|none] : (exists j, Spec.wanted I j) \/ forall j, ~ Spec.wanted I j.
- case asked: (List.existsb (Spec.is_asked I) (Spec.all_links I)).
    case/List.existsb_exists: asked => l [/(@List.In_nth_error _ _ _)[n ?] ?].
    by left; exists (Spec.Cross (numbered n)), l; rewrite /Spec.entry numberedK.
  have no_link i : ~ Spec.wanted I (Spec.Cross i).
    by case=> l [/(@List.nth_error_In _ _ _ _) ? ?]; move: asked; rewrite (proj2 (List.existsb_exists _ _)) //;
        exists l.
  case kind: (Spec.kind I) applies => [? ?|terminals ?|?||||] // _.
  + by left; exists (Spec.Visit Spec.Zero); rewrite /= kind.
  + case: (boolP (has (fun v => v \in everyone I) terminals)) => [/hasP[v /InP ? /everyoneP ?]|/hasPn no].
      by left; exists (Spec.Visit v); rewrite /= kind.
    by right => -[v|//]; rewrite /= kind => -[/everyoneP + /InP/no/negP].
  by right => -[v [_]|//]; rewrite kind.
- have [|v|w [is_walk closed _ does le]] := @one_walk I x some costs circ crosses alpha r _ gap vr; [|exact: conn|].
    by apply/(same_le same0 (same_ofQ _)); apply: le_trans big.
  exists [:: w]; split => [_ [<-|[]] //||]; first by split => // k /does ?; exists w; split => //; left.
  by apply/(same_le (same_ofQ _) (sameM factor (same_price x))); rewrite /= QArith_base.Qplus_0_r.
exists [::]; split => //; first by split => // j /none.
by rewrite (proj2 (same_eq (same_ofQ _) same0)) // mulr_ge0 // addr_ge0 // (le_trans ler01).
Qed.

Theorem theorem_2 : Claims.theorem_2.
Proof.
apply: Fleets.from_one_walk => I x alpha r some costs circ crosses a0 gap vr carried.
by have [w []] := one_walk some costs circ crosses a0 gap vr carried; exists w.
Qed.
