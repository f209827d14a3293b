(** Theorem 1: a gap [alpha] for ATSP is one for ATSP in any graph, Steiner cycle and rural postman. A two-way link that
    must be crossed adds 1. This is Middles.v, for the links of an instance. *)
From Routecert Require Spec.
From Theorems Require Claims.
From Theorems Require Import Linear Dot Flows Walks Bridge Middles.

Lemma turning0 I : 0 <= ofQ (Claims.turning I).
Proof. by apply/(same_le same0 (same_ofQ _)); rewrite /Claims.turning; case: ifP. Qed.

Section Instance.
Variables (I : Spec.instance) (x : seq Claims.arc).
Hypothesis some : (0 < Spec.size I)%coq_nat.
Hypothesis costs : forall u s, Spec.can_step I u s -> Qle Q0 (Spec.step_cost s).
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

Lemma on_link e i : via e = Some i -> exists l, [/\ Spec.entry (Spec.all_links I) i = Some l,
  Spec.leads l (name (src e)) (name (dst e)) & toll e = ofQ (Spec.link_cost l)].
Proof. by rewrite /via /toll => eq; have [[_ [_]]] := ok e; rewrite eq => -[l [? [? [-> _]]]] ->; exists l. Qed.
Lemma crossed i : Spec.wanted I (Spec.Cross i) -> 1 <= amount (@flow x) (fun e => via e == Some i).
Proof. by move/crosses/(same_le same1 (same_total _ _)); rewrite big_tnth. Qed.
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

(** The middle of an arc is the first arc of its link. In a matrix, each arc has its own. *)
Let mid e := if via e is Some _ then odflt e [pick f | via f == via e] else e.
Let has test m :=
  if via m is Some i then if Spec.entry (Spec.all_links I) i is Some l then test l else false else false.
Let asked m := (mid m == m) && has (Spec.is_asked I) m.

Lemma mid_via e : via (mid e) = via e. Proof. by rewrite /mid; case eq: (via e) => //; case: pickP => // f /eqP. Qed.
Lemma mid_none e : via e = None -> mid e = e. Proof. by rewrite /mid => ->. Qed.
Lemma midE e i f : via e = Some i -> (mid f == mid e) = (via f == Some i).
Proof.
move=> ei; apply/eqP/eqP => [eq|fi]; first by rewrite -mid_via eq mid_via.
by rewrite /mid fi ei; case: pickP => // /(_ e); rewrite ei eqxx.
Qed.

Lemma askedP m : asked m -> exists2 i, via m = Some i & Spec.wanted I (Spec.Cross i).
Proof.
case/andP=> _; rewrite /has; case: (via m) => // i.
by case eq: (Spec.entry _ i) => [l|] // ?; exists i => //; exists l.
Qed.

(** The arcs of one link cost the same, and join the same two vertices. *)
Lemma mid_toll e : toll (mid e) = toll e.
Proof.
case eq: (via e) => [i|]; last by rewrite mid_none.
by have [l [el _ ->]] := on_link eq; have [l' [+ _ ->]] := on_link (etrans (mid_via e) eq); rewrite el => -[->].
Qed.

Lemma mid_ends e f : mid f = mid e -> dst f = dst e \/ [/\ has Spec.two_way (mid e), src f = dst e & dst f = src e].
Proof.
move=> eq; have same : via f = via e by rewrite -mid_via eq mid_via.
rewrite /has mid_via; case ei: (via e) same => [i|] fi; last by left; move: eq; rewrite !mid_none // => ->.
have [l [el le _]] := on_link ei; have [l' [+ lf _]] := on_link fi; rewrite el => -[ll]; rewrite -{l'}ll in lf.
by case: le lf => [[a b]|[two [a b]]] [[p q]|[two' [p q]]]; [left|right; split|right; split|left];
  try assumption; apply: (can_inj (nameK un someT)); rewrite -?a -?b -?p -?q.
Qed.

(** One closed walk from [r] does all jobs. Fleets need this too, with the depot for [r]. *)
Theorem one_walk alpha r : Qle Q0 alpha -> Claims.atsp_gap alpha ->
  Spec.is_vertex I r -> (forall v, Claims.has_job I v -> Claims.carries x Q1 r v) ->
  exists w, [/\ Spec.is_walk I w, Spec.is_closed w, Spec.start w = r, forall j, Spec.wanted I j -> Spec.does w j &
                Qle (Spec.walk_cost w) (Qmult (Qplus alpha (Claims.turning I)) (Claims.price x))].
Proof.
move=> /(same_le same0 (same_ofQ _)) a0 gap /everyoneP rT carried.
have job_tied v : Claims.has_job I (name v) -> tied src dst (@flow x) (pos T r) v.
  by move=> /carried cut; apply/forall_inP => U /andP[]; apply: (carried_inflow un someT ends circ same1 cut).
have [e /askedP[i]|m am||w [closed cheap visits crossings]] :=
  postman (asked := asked) (r := pos T r) (toll0 some costs circ) (flow0 circ) (flow_balanced un someT ends circ)
    mid_toll mid_ends _ _ (same_ofQ _) a0 gap (turning0 I) _.
- by rewrite mid_via => ei /(tail_job ei)/job_tied.
- have [i mi /crossed] := askedP am; case/andP: am => /eqP fixed _; congr (_ <= _); apply: eq_bigr => e _.
  by rewrite -(midE e mi) fixed.
- move=> m /andP[_]; rewrite /has; case: (via m) => // i; case eq: (Spec.entry _ i) => [l|] // ask two.
  apply/(same_le same1 (same_ofQ _)); rewrite /Claims.turning (proj2 (List.existsb_exists _ _)) //.
  by exists l; rewrite ask two; split => //; apply: List.nth_error_In eq.
(* It visits the vertices that are tied, and passes the middles that are asked for. *)
have [is_walk back] := as_walk_ok some circ closed; exists (as_walk (pos T r) w); split => //; first exact: posK.
  case=> [v job|i job].
    have /everyoneP vT := job.1; apply/InP; rewrite as_walk_vertices // -(posK someT vT) map_f // visits // job_tied //.
    by left; rewrite posK.
  have [e ei] := crossing job; have /crossings/mapP[f fw /esym/eqP] : asked (mid e).
    by rewrite /asked (midE _ ei) /has mid_via ei eqxx; case: job => l [->].
  by rewrite (midE f ei) /Spec.does => /eqP<-; do 2 apply: List.in_map; apply/InP.
exact/(same_le (as_walk_cost _ _) (sameM (sameD (same_ofQ _) (same_ofQ _)) (same_price x))).
Qed.

Lemma some_job j : Spec.wanted I j -> exists2 v, Spec.is_vertex I v & Claims.has_job I v.
Proof.
case: j => [v job|i job]; first by exists v; [case: job|left].
by have [e ei] := crossing job; exists (name (src e)); [apply/everyoneP/(nameT someT)|apply: tail_job job].
Qed.
End Instance.

(** Either there is a job, or there is none. The logic is constructive, so this takes a search. *)
Lemma job_or_none I : (0 < Spec.size I)%coq_nat ->
  match Spec.kind I with Spec.Atsp _ _ | Spec.SteinerCycle _ _ | Spec.RuralPostman _ => True | _ => False end ->
  (exists j, Spec.wanted I j) \/ forall j, ~ Spec.wanted I j.
Proof.
move=> some applies; case asked: (List.existsb (Spec.is_asked I) (Spec.all_links I)).
  case/List.existsb_exists: asked => l [/(@List.In_nth_error _ _ _)[n ?] ?].
  by left; exists (Spec.Cross (numbered n)), l; rewrite /Spec.entry numberedK.
have no_link i : ~ Spec.wanted I (Spec.Cross i).
  case=> l [/(@List.nth_error_In _ _ _ _) ? ?].
  by move: asked; rewrite (proj2 (List.existsb_exists _ _)) //; exists l.
case kind: (Spec.kind I) applies => [? ?|terminals ?|?||||] // _.
- by left; exists (Spec.Visit Spec.Zero); rewrite /= kind.
- case: (boolP (has (fun v => v \in everyone I) terminals)) => [/hasP[v /InP ? /everyoneP ?]|/hasPn no].
    by left; exists (Spec.Visit v); rewrite /= kind.
  by right => -[v|//]; rewrite /= kind => -[/everyoneP + /InP/no/negP].
by right => -[v [_]|//]; rewrite kind.
Qed.

Theorem theorem_1 : Claims.theorem_1.
Proof.
move=> alpha I /(same_le same1 (same_ofQ _)) big gap [some [costs scope]] applies b [x [circ point]].
have [crosses [conn /(same_le (same_price x) (same_ofQ b)) value]] : Claims.crosses_all I x /\
    Claims.connects x (Claims.has_job I) /\ Qle (Claims.price x) b by case: (Spec.kind I) applies point.
have t0 := turning0 I.
have p0 : 0 <= dot (@flow x) (@toll x).
  by apply: sumr_ge0 => e _; rewrite mulr_ge0 ?(flow0 circ) ?(toll0 some costs circ).
pose factor := sameD (same_ofQ alpha) (same_ofQ (Claims.turning I)).
(* The three problems ask for the same thing: a closed tour. *)
suff [ws [walks tour le]] : exists ws, [/\ forall w, List.In w ws -> Spec.is_walk I w, Spec.is_tour I Spec.Closed ws &
    ofQ (Spec.sum Spec.walk_cost ws) <= (ofQ alpha + ofQ (Claims.turning I)) * dot (@flow x) (@toll x)].
  exists ws; split; first by split => //; case: (Spec.kind I) applies scope => [[] []|? []|[]||||].
  have total : same (ofQ (Spec.sum Spec.walk_cost ws) + 0) (Spec.cost I ws).
    by apply: sameD (same_ofQ _) _; case: (Spec.kind I) applies => // *; apply: same0.
  by apply/(same_le total (sameM factor (same_ofQ b))); move: le value big t0; clear; nlin.
(* Start at any job. Without one, no walk is needed. *)
have [[j /(some_job some circ crosses)[r vr job]]|none] := job_or_none some applies.
  have [|v|w [is_walk closed _ does le]] := @one_walk I x some costs circ crosses alpha r _ gap vr; [|exact: conn|].
    by apply/(same_le same0 (same_ofQ _)); apply: le_trans big.
  exists [:: w]; split => [_ [<-|[]] //||]; first by split => // k /does ?; exists w; split => //; left.
  by apply/(same_le (same_ofQ _) (sameM factor (same_price x))); rewrite /= QArith_base.Qplus_0_r.
exists [::]; split => //; first by split => // j /none.
by rewrite (proj2 (same_eq (same_ofQ _) same0)) // mulr_ge0 // addr_ge0 // (le_trans ler01).
Qed.
