(** A plan, as the duals of CVRP and CARP see it: lists of customers, each a chain from home to home. *)
From Coq Require Import Morphisms.
From Routecert Require Import Spec Result Sums Table Graph Chain Tasks.

(** These let a proof rewrite one side of an inequality by another inequality. *)
#[export] Instance Qle_order : PreOrder Qle := {| PreOrder_Reflexive := Qle_refl; PreOrder_Transitive := Qle_trans |}.
#[export] Instance Qplus_monotone : Proper (Qle ==> Qle ==> Qle) Qplus.
Proof. intros a b ? c d ?. lra. Qed.

(** The customers of a route in their order, and what it pays to go round them. *)
Record route := { stops : list index; travel : Q }.
Definition round R := stops R ++ [home].
Definition routes_cost f routes := sum (fun R => travel R + route_cost f) routes.

Lemma distinct_app {A} (l l' : list A) : NoDup (l ++ l') -> NoDup l /\ NoDup l' /\ forall x, In x l -> ~ In x l'.
Proof.
  induction l as [|a l IH]; cbn [app]; [auto using NoDup_nil|]. intros [O (L&L'&D)%IH]%NoDup_cons_iff.
  rewrite in_app_iff in O. rewrite NoDup_cons_iff. repeat split; auto. intros x [<-|]; auto.
Qed.

Lemma distinct_part {A B} (g : A -> list B) l x : NoDup (flat_map g l) -> In x l -> NoDup (g x).
Proof. induction l; [easy|]. cbn [flat_map]. intros (?&?&_)%distinct_app [<-|]; auto. Qed.

(** What the bounds have to know of an instance. [needs] gives the demand of each node. *)
Record depot_map := { the_fleet : fleet; customers : list index; needs : table (option Q) }.
Definition need_of m a : Q := amount_at (needs m) a.

Record well_formed m : Prop := {
  customers_distinct : NoDup (home :: customers m);
  needs_nonnegative : forall a, 0 <= need_of m a;
  capacity_positive : 0 < capacity (the_fleet m)
}.

Definition fits_vehicle (leg : legs) m R :=
  stops R <> [] /\ sum (need_of m) (stops R) <= capacity (the_fleet m) /\ chain leg home (round R) (travel R).

Record routing leg m routes : Prop := {
  each_fits : forall R, In R routes -> fits_vehicle leg m R;
  parts_customers : Permutation (flat_map stops routes) (customers m);
  few_enough : forall most, vehicles (the_fleet m) = Some most -> (Z.of_nat (length routes) <= most)%Z
}.

Definition bounds_routings leg m b := forall routes, routing leg m routes -> b <= routes_cost (the_fleet m) routes.

Lemma round_closed R : final home (round R) = home.
Proof. unfold round. now rewrite final_app. Qed.

Section Routing.
  Context {leg m routes} (M : well_formed m) (P : routing leg m routes).

  Lemma on_some_route a : In a (customers m) <-> exists R, In R routes /\ In a (stops R).
  Proof. now rewrite <- in_flat_map, (parts_customers _ _ _ P). Qed.

  Lemma stops_customers R : In R routes -> incl (stops R) (customers m).
  Proof. intros H a A. apply on_some_route. eauto. Qed.

  Lemma stops_distinct R : In R routes -> NoDup (home :: stops R).
  Proof.
    intros H. pose proof (customers_distinct _ M) as [O N]%NoDup_cons_iff. constructor.
    - now intros ?%(stops_customers R H).
    - apply (distinct_part stops routes); [|easy]. now rewrite (parts_customers _ _ _ P).
  Qed.

  Lemma round_moves R : In R routes -> moves home (round R).
  Proof. intros H. apply cycle_moves; [now apply stops_distinct|now apply (each_fits _ _ _ P)]. Qed.

  Lemma round_nodes R : In R routes -> incl (home :: round R) (home :: customers m).
  Proof. intros H%stops_customers a [<-|[A%H|[<-|[]]]%in_app_iff]; cbn; auto. Qed.
End Routing.

(** * The price of a vehicle
    A dual may overcharge each step into home by a [fee], which is [route_cost] and a price μ ≥ 0. At most N routes
    take one such step each, so a refund of N·μ makes up for that. *)
Definition refund f (fee : Q) : result Q :=
  let price := fee - route_cost f in
  need Qle_bool 0 price else Vehicle_price;
  match vehicles f with
  | Some most => Ok (inject_Z most * price)
  | None => need Qle_bool price 0 else Vehicle_price; Ok 0
  end.

Theorem refund_sound {leg m routes} fee x (earned : route -> Z) s :
  routing leg m routes -> refund (the_fleet m) fee = Ok x ->
  (forall R, In R routes -> earned R # s <= travel R + fee) ->
  (total earned routes # s) - x <= routes_cost (the_fleet m) routes.
Proof.
  intros P K H%sum_le. unfold routes_cost. rewrite total_over. rewrite sum_plus, sum_constant in *.
  pose proof (few_enough _ _ _ P) as F. set (n := Z.of_nat _) in *.
  unfold refund in K. passed K as Least. apply Qle_bool_iff in Least. destruct (vehicles _) as [most|].
  - injection K as <-. specialize (F most eq_refl). rewrite Zle_Qle in F. nra.
  - passed K as Most. injection K as <-. apply Qle_bool_iff in Most.
    setoid_replace fee with (route_cost (the_fleet m)) in H by lra. lra.
Qed.
