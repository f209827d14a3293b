(** A test gives its result, or the rule that is broken. *)
From Coq Require Export Bool.
From Routecert Require Export Arithmetic.
From Routecert Require Import Spec.

(** The rules of certificates/README.md. No theorem depends on which one is named. *)
Inductive rule :=
| Walk_count | Walk_nonempty | Walk_closed | Walk_ends | Walk_arc | Walk_link | Walk_loop | Walk_moves
| Vertex_visited | Visited_once | Depot_at_ends | Link_crossed | Route_depot | Route_count | Served_demand
| Served_on_route | Served_once | Route_load | Route_capacity | Component_count | Solution_cost | Set_nonempty
| Set_proper | Set_routes | Vehicle_price | Set_excluded | Set_for | Set_parts_roots | Set_avoids_roots
| Set_rooted | Weight_nonnegative | Dual_feasible | Root_distinct | Roots_complete | Tree_complete
| Multiplier_nonnegative | Tree_nodes | Tree_one_way | Branch_count | Unit_positive | Unit_divides | Bound_value
| Guarantee_met | Link_slack | Set_customers | Route_weight | Route_scale | Loose_route | Cost_nonnegative
| Amount_nonnegative | Capacity_positive | Index_range | List_length
| Witness. (* a hint is wrong that the program has worked out for itself *)

Inductive result (A : Type) := Ok (a : A) | Broken (r : rule).
Arguments Ok {A}. Arguments Broken {A}.

(** These are notations and not functions, so that the extracted program stops at the first broken rule. *)
Notation "'do' x <- e ; rest" := (match e with Ok x => rest | Broken r => Broken r end)
  (at level 200, x pattern, e at level 100, rest at level 200).
Notation "'need' test 'else' r ; rest" := (if test then rest else Broken r)
  (at level 200, test at level 100, r at level 0, rest at level 200).

(** [passed H] takes a hypothesis [... = Ok _] apart into the tests that have passed. After [as] come their names, in
    order: one for each [need], and two for each [do], its value and its equation. *)
Ltac pass_one H x E :=
  match type of H with
  | match ?e with Ok _ => _ | Broken _ => _ end = Ok _ => destruct e as [x|] eqn:E; [|discriminate H]
  | (if ?e then _ else Broken _) = Ok _ => destruct e eqn:E; [|discriminate H]
  | (let _ := _ in _) = Ok _ => cbv zeta in H
  end.
Ltac tests_to_goal H :=
  let x := fresh in let E := fresh in
  tryif pass_one H x E then (tests_to_goal H; try revert E; try revert x) else revert H.
Tactic Notation "passed" ident(H) := repeat (let x := fresh in let E := fresh in pass_one H x E).
Tactic Notation "passed" ident(H) "as" simple_intropattern_list(names) := tests_to_goal H; intros names; intros H.

Fixpoint for_each {A} (test : A -> result unit) (l : list A) : result unit :=
  match l with [] => Ok tt | x :: rest => do _ <- test x; for_each test rest end.

Lemma for_each_ok {A} (test : A -> result unit) l u : for_each test l = Ok u -> forall x, In x l -> test x = Ok tt.
Proof. induction l as [|y l IH]; [easy|]. cbn. intros H x [->|]; passed H as [] ?; auto. Qed.
