(** Theorem 1: a gap [alpha] for ATSP is one for ATSP in any graph, Steiner cycle and rural postman. A two-way link that
    must be crossed adds 1. This is Middles.v, for the links of an instance. *)
From Routecert Require Spec.
From Theorems Require Claims.
From Theorems Require Import Linear Dot Flows Walks Bridge Middles.
From Theorems Require Export Links.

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
Let links u s i (step : Spec.can_step I u s) (_ : Spec.via s = Some i) := step.

(** One closed walk from [r] does all jobs. Fleets need this too, with the depot for [r]. *)
Theorem one_walk alpha r : Qle Q0 alpha -> Claims.atsp_gap alpha ->
  Spec.is_vertex I r -> (forall v, Claims.has_job I v -> Claims.carries x Q1 r v) ->
  exists w, [/\ Spec.is_walk I w, Spec.is_closed w, Spec.start w = r, forall j, Spec.wanted I j -> Spec.does w j &
                Qle (Spec.walk_cost w) (Qmult (Qplus alpha (Claims.turning I)) (Claims.price x))].
Proof.
move=> /(same_le same0 (same_ofQ _)) a0 gap /everyoneP rT carried.
have [w [closed cheap visits crossings]] :=
  postman (toll0 some costs circ) (flow0 circ) (flow_balanced un someT ends circ) (mid_toll someT ends circ links)
    (mid_ends un someT ends circ links) (asked_tied un someT ends circ links carried) (asked_full crosses)
    (same_ofQ _) a0 gap (turning0 I) (@asked_turning I x).
have [is_walk back] := as_walk_ok some circ closed; exists (as_walk (pos T r) w); split => //; first exact: posK.
  case=> [v job|i /(crosses_links crosses crossings)[e /InP ew ei]]; last first.
    by rewrite /Spec.does -ei; do 2 apply: List.in_map.
  have /everyoneP vT := job.1; apply/InP; rewrite as_walk_vertices // -(posK someT vT) map_f // visits //.
  by apply: (job_tied un someT ends circ carried); left; rewrite posK.
exact/(same_le (as_walk_cost _ _) (sameM (sameD (same_ofQ _) (same_ofQ _)) (same_price x))).
Qed.

Lemma some_job j : Spec.wanted I j -> exists2 v, Spec.is_vertex I v & Claims.has_job I v.
Proof.
case: j => [v job|i job]; first by exists v; [case: job|left].
by have [e ei] := crossing crosses job; exists (name (src e));
  [apply/everyoneP/(nameT someT)|apply: (tail_job someT ends circ links ei job)].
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
