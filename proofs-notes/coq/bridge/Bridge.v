(** From a point of Claims.v to a finite graph with a flow, and from the walks of that graph back to those of Spec.v. *)
From Routecert Require Spec.
From Theorems Require Claims.
From Theorems Require Import Linear Dot Flows Walks.
From Theorems Require Export Lists.

(** A point [x] on the vertices [T] is a graph with one arc for each of its entries. *)
Section Point.
Variables (T : seq Spec.index) (allowed : Spec.index -> Spec.step -> Prop) (x : seq Claims.arc).
Hypothesis distinct : uniq T.
Hypothesis nonempty : (0 < size T)%N.
Hypothesis ends : forall u s, allowed u s -> u \in T /\ Spec.target s \in T.
Hypothesis circulation : Claims.is_circulation allowed x.

Definition node := [finType of 'I_(size T).-1.+1].
Definition name (i : node) := nth Spec.Zero T i.
Definition pos v : node := inord (index v T).
Lemma node_lt (i : node) : (i < size T)%N. Proof. by case: i => i /=; rewrite prednK. Qed.
Lemma nameT i : name i \in T. Proof. by rewrite mem_nth ?node_lt. Qed.
Lemma posK v : v \in T -> name (pos v) = v.
Proof. by move=> vT; rewrite /name inordK ?nth_index // prednK // index_mem. Qed.
Lemma nameK i : pos (name i) = i. Proof. by rewrite /pos index_uniq ?inord_val ?node_lt. Qed.

Definition move e := Claims.move (tnth (in_tuple x) e).
Definition src e := pos (Claims.tail (tnth (in_tuple x) e)).
Definition dst e := pos (Spec.target (move e)).
Definition flow e := ofQ (Claims.amount (tnth (in_tuple x) e)).
Definition toll e := ofQ (Spec.step_cost (move e)).

Lemma arc_ok e : allowed (name (src e)) (move e) /\ name (dst e) = Spec.target (move e).
Proof. by have [ok _] := circulation.1 _ (In_tnth e); have [? ?] := ends ok; rewrite !posK. Qed.
Lemma flow0 e : 0 <= flow e.
Proof. by apply/(same_le same0 (same_ofQ _)); case: (circulation.1 _ (In_tnth e)). Qed.
Lemma same_price : same (dot flow toll) (Claims.price x).
Proof.
rewrite /dot -(big_tnth _ _ x xpredT (fun a => ofQ (Claims.amount a) * ofQ (Spec.step_cost (Claims.move a)))).
by apply: same_sum => a _; apply: sameM; apply: same_ofQ.
Qed.

Lemma same_inflow (U : {set node}) test : (forall v, v \in T -> test v = (pos v \in U)) ->
  same (inflow src dst flow U) (Claims.entering test x).
Proof.
move=> eq; have := same_total (fun a => ~~ test (Claims.tail a) && test (Spec.target (Claims.move a))) x.
rewrite big_tnth; congr same; apply: eq_bigr => e _; have [/ends[a b] _] := circulation.1 _ (In_tnth e).
by rewrite !eq.
Qed.

Lemma onlyE i v : v \in T -> Claims.only (name i) v = (pos v \in [set i]).
Proof.
move=> vT; rewrite inE; apply/idP/eqP => [/PeanoNat.Nat.eqb_eq/number_inj->|<-]; first exact: nameK.
by rewrite posK //; apply: PeanoNat.Nat.eqb_refl.
Qed.

Lemma flow_balanced : balanced src dst flow.
Proof.
apply: net_balanced => i; have out : same (inflow src dst flow (~: [set i])) (Claims.leaving (Claims.only (name i)) x).
  by apply: same_inflow => v /onlyE->; rewrite !inE.
by rewrite -inflow1 (proj2 (same_eq (same_inflow (onlyE i)) out) (circulation.2 _)) subrr.
Qed.

(** What the point carries to a vertex enters each set around it. *)
Lemma carried_inflow a q r (U : {set node}) v : same a q -> Claims.carries x q r (name v) ->
  pos r \notin U -> v \in U -> a <= inflow src dst flow U.
Proof.
move=> aq cut /negbTE out vU; apply/(same_le aq (same_inflow (test := fun v => pos v \in U) (fun _ _ => erefl))).
by apply: cut; rewrite ?nameK.
Qed.
End Point.

(** The walks of that graph are walks of Spec.v. *)
Section Instance.
Variables (I : Spec.instance) (x : seq Claims.arc).
Hypothesis some : (0 < Spec.size I)%coq_nat.
Hypothesis costs : forall u s, Spec.can_step I u s -> Qle Q0 (Spec.step_cost s).
Hypothesis circulation : Claims.is_circulation (Spec.can_step I) x.

Definition everyone := mkseq numbered (Spec.size I).
Lemma everyoneP v : reflect (Spec.is_vertex I v) (v \in everyone).
Proof.
apply: (iffP mapP) => [[n]|/ssrnat.ltP lt].
  by rewrite mem_iota /Spec.is_vertex => /ssrnat.ltP ? ->; rewrite numberedK.
by exists (Spec.number v); [rewrite mem_iota|apply: number_inj; rewrite numberedK].
Qed.

Lemma everyone_uniq : uniq everyone. Proof. exact/mkseq_uniq/(can_inj numberedK). Qed.
Lemma everyone_some : (0 < size everyone)%N. Proof. by rewrite size_mkseq; apply/ssrnat.ltP. Qed.
Lemma step_ends u s : Spec.can_step I u s -> u \in everyone /\ Spec.target s \in everyone.
Proof. by case=> /everyoneP ? [/everyoneP]. Qed.

Notation src := (@src everyone x).
Notation dst := (@dst everyone x).
Let ok := arc_ok everyone_some step_ends circulation.
Lemma toll0 e : 0 <= @toll x e. Proof. by apply/(same_le same0 (same_ofQ _)); apply: costs (ok e).1. Qed.

Definition as_walk (u : node everyone) (w : seq 'I_(size x)) := Spec.Build_walk (name u) (map (@move x) w) [::].

Lemma as_walk_vertices u w : Spec.vertices (as_walk u w) = map (@name everyone) (stops dst u w).
Proof. by congr (_ :: _); elim: w => //= e w <-; rewrite (ok e).2. Qed.
Lemma as_walk_ok u w v : walk src dst u w v -> Spec.is_walk I (as_walk u w) /\ Spec.finish (as_walk u w) = name v.
Proof.
move=> uv; have fin : Spec.finish (as_walk u w) = name v.
  rewrite /Spec.finish as_walk_vertices; move: (Spec.start _) => a.
  by elim: w u uv => [u /eqP-> //|e w IH u /andP[_ /IH]].
split => //; split; first exact/everyoneP/(nameT everyone_some).
by rewrite {}fin /=; elim: w u uv => [u /eqP-> //|e w IH u /andP[/eqP<- /IH]] /=; case: (ok e) => ? <-.
Qed.

Lemma as_walk_cost u w : same (\sum_(e <- w) toll e) (Spec.walk_cost (as_walk u w)).
Proof.
by rewrite -(big_map (@move x) xpredT (fun s => ofQ (Spec.step_cost s))); apply: same_sum => s _; apply: same_ofQ.
Qed.
End Instance.
