(** A guard: if no instance were in scope, or none had a point, every factor would hold. Here is one of each problem.
    All have two vertices, an arc from the first to the second, and a link back. That link is two-way if [two] is. *)
From Routecert Require Import Spec Arithmetic.
From Theorems Require Import Claims Relaxation.

Notation v0 := Zero. Notation v1 := (Odd Zero).

Definition example two :=
  Build_instance 2 (Links [Build_link v0 v1 1 false false 0 1; Build_link v1 v0 2 two true 1 3]).
Definition vans demands := Build_fleet v0 1 demands [] 1 None.

Definition atsp := example false (Atsp true Closed).
Definition steiner_cycle := example false (SteinerCycle [v0; v1] Closed).
Definition rural_postman two := example two (RuralPostman Closed).
Definition cvrp := example false (Cvrp true (vans [0; 1])).
Definition carp two := example two (Carp (vans [])).
Definition prize_collecting := example false (PrizeCollecting [5; 5]).
Definition cycle_cover := example false (CycleCover 1).

Definition has_point I := in_scope I /\ exists b, relaxed I b.

(** The one solution of them all goes there and back. *)
Definition there_and_back := Build_walk v0 [Build_step v1 (Some v0) 1; Build_step v0 (Some v1) 2].

Lemma two_entries {A} (a b : A) i x : entry [a; b] i = Some x -> i = v0 /\ x = a \/ i = v1 /\ x = b.
Proof.
  unfold entry. destruct (number i) as [|[|[]]] eqn:N; try easy; intros [= <-]; [left|right];
    (split; [now apply Table.number_inj|easy]).
Qed.

Lemma two_vertices two p v : is_vertex (example two p) v -> v = v0 \/ v = v1.
Proof. intros [<-|[<-|[]]]%(Table.in_below 2); auto. Qed.

Lemma costs two p u s : can_step (example two p) u s -> 0 <= step_cost s.
Proof.
  intros (_ & _ & S). destruct (via s); [|now destruct S as (? & ? & ? & _)].
  now destruct S as (l & [[_ ->]|[_ ->]]%two_entries & _ & -> & _).
Qed.

Lemma is_done two p js j : wanted (example two p) j -> does (there_and_back js) j.
Proof.
  destruct j as [v|i]; [intros [[->| ->]%two_vertices _]|intros (l & [[-> _]|[-> _]]%two_entries & _)]; cbn; auto.
Qed.

Lemma walks two p js w : In w [there_and_back js] -> is_walk (example two p) w.
Proof.
  intros [<-|[]]. repeat split; try (cbv; lia); eexists; (split; [reflexivity|]); unfold leads; cbn; intuition easy.
Qed.

Lemma is_closed_tour two p js : is_tour (example two p) Closed [there_and_back js].
Proof. split; [|easy]. intros j J%(is_done _ _ js). eexists. split; [now left|easy]. Qed.

Lemma is_single_plan two p demands j : let I := example two p in
  (forall j', wanted I j' <-> j = j') -> demand I (vans demands) j == 1 ->
  is_plan I (vans demands) [there_and_back [j]].
Proof.
  intros I jobs one. split; [|split; [repeat constructor; easy|split; [intros j'; rewrite jobs; cbn; tauto|easy]]].
  intros w [<-|[]]. do 2 (split; [easy|]). split; [|unfold load; cbn [serves there_and_back sum capacity vans]; lra].
  intros j' [J%jobs|[]]. exact (is_done _ _ _ _ J).
Qed.

Lemma by_solution I ws : in_scope I -> feasible I ws -> has_point I.
Proof. intros scope F. split; [easy|]. eexists. now apply (relaxation I ws). Qed.

(** Leaves what [in_scope] and [feasible] ask of this problem in particular. *)
Ltac solved_by js :=
  apply (by_solution _ [there_and_back js]); (split; [try apply walks|]); [cbv; lia|split; [apply costs|]|].

Lemma atsp_point : has_point atsp.
Proof. solved_by (@nil job); [easy|]. split; [apply is_closed_tour|easy]. Qed.

Lemma steiner_cycle_point : has_point steiner_cycle.
Proof. solved_by (@nil job); [easy|apply is_closed_tour]. Qed.

Lemma rural_postman_point two : has_point (rural_postman two).
Proof. solved_by (@nil job); [easy|apply is_closed_tour]. Qed.

Lemma prize_collecting_point : has_point prize_collecting.
Proof. solved_by (@nil job); [now intros p [<-|[<-|[]]]|apply is_closed_tour]. Qed.

Lemma cycle_cover_point : has_point cycle_cover.
Proof.
  solved_by (@nil job); [easy|]. split; [now intros w [<-|[]]|]. split; [apply is_closed_tour|].
  exists [v0]. split; [easy|]. intros v V%two_vertices. exists v0. split; [now left|].
  apply (ride _ _ v0 (there_and_back [])); [apply stay|cbn; intuition..].
Qed.

Lemma demands two p l j : Forall (Qle 0) l -> 0 <= demand (example two p) (vans l) j.
Proof.
  rewrite Forall_forall. intros L. destruct j; unfold demand; destruct (entry _ _) eqn:E; try easy.
  - now apply nth_error_In, L in E.
  - now apply two_entries in E as [[_ ->]|[_ ->]].
Qed.

Lemma cvrp_point : has_point cvrp.
Proof.
  solved_by [Visit v1]; [repeat split; try easy; intros j; apply demands; now repeat constructor|].
  split; [|easy]. apply is_single_plan; [|easy]. intros j. split; [|intros <-; split; [cbv; lia|now left]].
  destruct j; [|now intros (l & _ & A)]. now intros [[->| ->]%two_vertices [D|[]]].
Qed.

Lemma carp_point two : has_point (carp two).
Proof.
  solved_by [Cross v1]; [repeat split; try easy; intros j; now apply demands|].
  apply is_single_plan; [|easy]. intros j. split; [|intros <-; now eexists].
  destruct j; [now intros [[->| ->]%two_vertices [D|[]]]|now intros (l & [[-> ->]|[-> ->]]%two_entries & A)].
Qed.
