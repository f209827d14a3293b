(** Flows in a graph, which is two finite types [V] and [E] with the maps [src] and [dst].
    A fractional flow is a function on the arcs. An integral flow is a list of arcs, so that adding two is [++]. *)
From Theorems Require Import Linear Dot.

Section Graph.
Variables (V E : finType) (src dst : E -> V).
Implicit Types (x : E -> rat) (p : V -> rat) (U : {set V}).

Definition into v e := dst e == v.
Definition enters U e := (src e \notin U) && (dst e \in U).
Definition inflow x U := amount x (enters U).
Definition rise p e := p (dst e) - p (src e).

(** Balance is said with potentials. In this form it passes to any image of the graph at no cost. *)
Definition balanced x := forall p, dot x (rise p) = 0.
Definition even (s : seq E) := forall p, \sum_(e <- s) rise p e = 0.

(** The inflow at [v], less the outflow. *)
Definition net x v := dot x (rise (fun w => (v == w)%:R)).

Lemma dot_rise x p : dot x (rise p) = dot p (net x).
Proof. by rewrite /net dot_swap; apply: eq_bigr => e _; rewrite /rise dotD dotN !dot1. Qed.
Lemma net_balanced x : (forall v, net x v <= 0) -> balanced x.
Proof.
move=> le p; rewrite dot_rise dot0 // => v; apply/le_anti; rewrite le /=.
have : dot (fun=> 1) (net x) = 0 by rewrite -dot_rise dot0 // => e; apply: subrr.
by move=> e; rewrite (@dot_tight _ (fun=> 1) (net x) (fun=> 0)) // e dot0.
Qed.

Lemma inflow_net x U : inflow x U - inflow x (~: U) = dot x (rise (fun v => (v \in U)%:R)).
Proof.
rewrite -dotN -dotD; apply: eq_bigr => e _; rewrite /rise /enters !inE.
by case: (src e \in U); case: (dst e \in U); lin.
Qed.

Lemma inflow1 x v : inflow x [set v] - inflow x (~: [set v]) = net x v.
Proof. by rewrite inflow_net; apply: eq_bigr => e _; rewrite /rise !inE !(eq_sym v). Qed.

(** As much leaves a set as enters it. *)
Lemma inflowC x U : balanced x -> inflow x (~: U) = inflow x U.
Proof. by move=> bal; have := inflow_net x U; rewrite bal; lin. Qed.

Lemma inflow0 x : inflow x set0 = 0.
Proof. by apply: dot0 => e; rewrite /enters !inE. Qed.
End Graph.
