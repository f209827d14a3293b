(** The checker, and its theorem.

    The instance and the claim are copies of the file. The witness is all the rest: duals, trees, labels and orders. The
    theorem holds for every witness, so the code that makes one need not be trusted.

    The proof has three parts. solution/ follows the listed walks, and finds them feasible at the stated cost. Then each
    form of bound shows that no solution costs less than its value. Last, Unit.v rounds the greatest value up.

    Most forms argue alike. A solution contains chains of nodes that cost no more (base/Chain.v): of vertices, or of the
    tasks that it does (tasks/). A dual prices no step above its cost, and along a closed chain its potentials cancel,
    so the chain costs at least the weight of each set times its crossings (base/Dual.v). The forms differ in why a set
    must be crossed, and how often: see tours/, fleet/, links/, prize/ and cover/. A tree of cases needs this only at
    the leaf that the solution reaches (base/Preorder.v).

    guards/ is no part of the proof. It tests Spec.v on odd solutions and near misses. *)
From Coq Require Import Qminmax.
From Routecert Require Import Spec Result Graph Solution Unit.
From Routecert Require Tours Fleet Dual LinkDual.
From Routecert Require PrizeBounds RootSets RootTree.

(** * The forms of a bound *)
Inductive form :=
| Tour (w : Tours.tour_witness)
| Link_dual (d : Dual.dual)
| Prize (w : PrizeBounds.prize_witness)
| Root_sets (w : RootSets.root_sets_witness)
| Root_tree (w : RootTree.root_tree_witness)
| Of_fleet (w : Fleet.fleet_witness).

Definition form_bound (I : instance) (G : adjacency) (f : form) : result Q :=
  match f with
  | Tour w => Tours.tour_bound I G w
  | Link_dual d => LinkDual.link_bound I G d
  | Prize w => PrizeBounds.prize_bound I G w
  | Root_sets w => RootSets.root_sets_bound I G w
  | Root_tree w => RootTree.root_tree_bound I G w
  | Of_fleet w => Fleet.fleet_bound I G w
  end.

Lemma form_bound_sound I G f b : represents G I -> nonnegative I -> form_bound I G f = Ok b -> is_lower_bound I b.
Proof.
  intros R N. destruct f; cbn [form_bound].
  - now apply Tours.tour_bound_sound.
  - now apply LinkDual.link_bound_sound.
  - now apply PrizeBounds.prize_bound_sound.
  - now apply RootSets.root_sets_bound_sound.
  - now apply RootTree.root_tree_bound_sound.
  - now apply Fleet.fleet_bound_sound.
Qed.

(** The greatest of [b] and of what these forms prove. *)
Fixpoint greatest I G (b : Q) (fs : list form) : result Q :=
  match fs with [] => Ok b | f :: rest => do b' <- form_bound I G f; greatest I G (Qmax b b') rest end.

Lemma greatest_sound I G fs best : represents G I -> nonnegative I ->
  forall b, is_lower_bound I b -> greatest I G b fs = Ok best -> is_lower_bound I best.
Proof.
  intros R N. induction fs as [|f fs IH]; cbn [greatest]; intros b B K; [now injection K as <-|]. passed K as ? Bound.
  apply form_bound_sound in Bound; [|easy..]. refine (IH _ _ K). intros ws F. apply Q.max_lub; auto.
Qed.

(** * The checker
    Some parts of a witness are functions, so that they are worked out when needed. In Coq a function has one answer for
    each argument; in OCaml it might not. So nothing here may count on two calls giving the same answer: whatever the
    proof needs of an answer is tested on that very answer. *)
Record witness := {
  main_form : form;
  further_forms : list form;    (* the link dual *)
  cost_unit : option (Z * Z)    (* as a numerator and a denominator *)
}.

Definition meets_guarantee (c : claim) : bool :=
  match claimed_factor c with Some factor => Qle_bool (claimed_cost c) (factor * claimed_bound c) | None => true end.

Definition check (I : instance) (c : claim) (w : witness) : result unit :=
  let G := build I in
  need costs_ok I G else Cost_nonnegative;
  do ws <- feasible_walks I (claimed_walks c);
  do main <- form_bound I G (main_form w);
  do best <- greatest I G main (further_forms w);
  do bound <- rounded I G (cost_unit w) best;
  need Qeq_bool (cost_of I ws) (claimed_cost c) else Solution_cost;
  need Qeq_bool (claimed_bound c) bound else Bound_value;
  need meets_guarantee c else Guarantee_met;
  Ok tt.

Theorem check_sound I c w : check I c w = Ok tt -> holds I c.
Proof.
  unfold check. intros K. passed K as Costs ? Walks ? Main ? Greatest ? Rounded Cost Value Met.
  pose proof (build_spec I) as R. pose proof (costs_ok_spec _ _ R Costs) as N.
  split; [|split].
  - apply (solution_ok_spec I c tt). unfold solution_ok. now rewrite Walks, Cost.
  - intros ws F. rewrite (Qeq_bool_eq _ _ Value). revert ws F.
    refine (rounded_sound _ _ _ _ _ R _ Rounded). refine (greatest_sound _ _ _ _ R N _ _ Greatest).
    exact (form_bound_sound _ _ _ _ R N Main).
  - intros factor E. unfold meets_guarantee in Met. rewrite E in Met. now apply Qle_bool_iff.
Qed.
