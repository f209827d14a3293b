(** The links of an instance, as Middles.v needs them. The point may have arcs of its own, which are on no link. *)
From Routecert Require Spec.
From Theorems Require Claims.
From Theorems Require Import Linear Dot Flows Walks Bridge Middles.

Lemma turning0 I : 0 <= ofQ (Claims.turning I).
Proof. by apply/(same_le same0 (same_ofQ _)); rewrite /Claims.turning; case: ifP. Qed.

Section Links.
Variables (I : Spec.instance) (T : seq Spec.index) (allowed : Spec.index -> Spec.step -> Prop) (x : seq Claims.arc).
Hypothesis un : uniq T.
Hypothesis someT : (0 < size T)%N.
Hypothesis ends : forall u s, allowed u s -> u \in T /\ Spec.target s \in T.
Hypothesis circ : Claims.is_circulation allowed x.
Hypothesis links : forall u s i, allowed u s -> Spec.via s = Some i -> Spec.can_step I u s.
Hypothesis crosses : Claims.crosses_all I x.
Notation src := (@src T x).
Notation dst := (@dst T x).
Let ok := arc_ok someT ends circ.
Definition arc_link e := Spec.via (@move x e).

Lemma on_link e i : arc_link e = Some i -> exists l, [/\ Spec.entry (Spec.all_links I) i = Some l,
  Spec.leads l (name (src e)) (name (dst e)) & toll e = ofQ (Spec.link_cost l)].
Proof.
rewrite /arc_link /toll => eq; have [/(fun step => links step eq)[_ [_]]] := ok e.
by rewrite eq => -[l [? [? [-> _]]]] ->; exists l.
Qed.
Lemma crossed i : Spec.wanted I (Spec.Cross i) -> 1 <= amount (@flow x) (fun e => arc_link e == Some i).
Proof. by move/crosses/(same_le same1 (same_total _ _)); rewrite big_tnth. Qed.
Lemma crossing i : Spec.wanted I (Spec.Cross i) -> exists e, arc_link e = Some i.
Proof.
move/crossed; case: (pickP (fun e => arc_link e == Some i)) => [e /eqP|none]; first by exists e.
by rewrite /amount dot0 // => e; rewrite none.
Qed.

Lemma tail_job e i : arc_link e = Some i -> Spec.wanted I (Spec.Cross i) -> Claims.has_job I (name (src e)).
Proof.
case/on_link => l [eq leads _] [l']; rewrite eq => -[[<-] asked]; right; exists i, l; do 2 split => //.
by case: leads => [[]|[_ []]]; auto.
Qed.

(** The middle of an arc is the first arc of its link. In a matrix, each arc has its own. *)
Definition mid e := if arc_link e is Some _ then odflt e [pick f | arc_link f == arc_link e] else e.
Definition link_has test m :=
  if arc_link m is Some i then if Spec.entry (Spec.all_links I) i is Some l then test l else false else false.
Definition asked m := (mid m == m) && link_has (Spec.is_asked I) m.

Lemma mid_via e : arc_link (mid e) = arc_link e.
Proof. by rewrite /mid; case eq: (arc_link e) => //; case: pickP => // f /eqP. Qed.
Lemma mid_none e : arc_link e = None -> mid e = e. Proof. by rewrite /mid => ->. Qed.
Lemma midE e i f : arc_link e = Some i -> (mid f == mid e) = (arc_link f == Some i).
Proof.
move=> ei; apply/eqP/eqP => [eq|fi]; first by rewrite -mid_via eq mid_via.
by rewrite /mid fi ei; case: pickP => // /(_ e); rewrite ei eqxx.
Qed.

Lemma askedP m : asked m -> exists2 i, arc_link m = Some i & Spec.wanted I (Spec.Cross i).
Proof.
case/andP=> _; rewrite /link_has; case: (arc_link m) => // i.
by case eq: (Spec.entry _ i) => [l|] // ?; exists i => //; exists l.
Qed.

(** The arcs of one link cost the same, and join the same two vertices. *)
Lemma mid_toll e : toll (mid e) = toll e.
Proof.
case eq: (arc_link e) => [i|]; last by rewrite mid_none.
by have [l [el _ ->]] := on_link eq; have [l' [+ _ ->]] := on_link (etrans (mid_via e) eq); rewrite el => -[->].
Qed.

Lemma mid_ends e f : mid f = mid e ->
  dst f = dst e \/ [/\ link_has Spec.two_way (mid e), src f = dst e & dst f = src e].
Proof.
move=> eq; have same : arc_link f = arc_link e by rewrite -mid_via eq mid_via.
rewrite /link_has mid_via; case ei: (arc_link e) same => [i|] fi; last by left; move: eq; rewrite !mid_none // => ->.
have [l [el le _]] := on_link ei; have [l' [+ lf _]] := on_link fi; rewrite el => -[ll]; rewrite -{l'}ll in lf.
by case: le lf => [[a b]|[two [a b]]] [[p q]|[two' [p q]]]; [left|right; split|right; split|left];
  try assumption; apply: (can_inj (nameK un someT)); rewrite -?a -?b -?p -?q.
Qed.

Lemma asked_full m : asked m -> 1 <= amount (@flow x) (fun e => mid e == m).
Proof.
move=> am; have [i mi /crossed] := askedP am; case/andP: am => /eqP fixed _; congr (_ <= _); apply: eq_bigr => e _.
by rewrite -(midE e mi) fixed.
Qed.

Lemma asked_turning m : asked m -> link_has Spec.two_way m -> 1 <= ofQ (Claims.turning I).
Proof.
case/andP=> _; rewrite /link_has; case: (arc_link m) => // i; case eq: (Spec.entry _ i) => [l|] // ask two.
apply/(same_le same1 (same_ofQ _)); rewrite /Claims.turning (proj2 (List.existsb_exists _ _)) //.
by exists l; rewrite ask two; split => //; apply: List.nth_error_In eq.
Qed.

(** A walk that passes the middles that are asked for crosses the links. *)
Lemma crosses_links w i : (forall m, asked m -> m \in map mid w) -> Spec.wanted I (Spec.Cross i) ->
  exists2 e, e \in w & arc_link e = Some i.
Proof.
move=> passed job; have [e ei] := crossing job; have /passed/mapP[f fw /esym/eqP] : asked (mid e).
  by rewrite /asked (midE _ ei) /link_has mid_via ei eqxx; case: job => l [->].
by rewrite (midE f ei) => /eqP; exists f.
Qed.

Variable r : Spec.index.
Hypothesis carried : forall v, Claims.has_job I v -> Claims.carries x Q1 r v.

Lemma job_tied v : Claims.has_job I (name v) -> tied src dst (@flow x) (pos T r) v.
Proof. by move=> /carried cut; apply/forall_inP => U /andP[]; apply: (carried_inflow un someT ends circ same1 cut). Qed.
Lemma asked_tied e : asked (mid e) -> tied src dst (@flow x) (pos T r) (src e).
Proof. by case/askedP => i; rewrite mid_via => ei /(tail_job ei)/job_tied. Qed.
End Links.
