(** A guard: the instances of Examples.v, with open walks and without revisits, are in scope and have a point too. *)
From Routecert Require Import Spec Chain.
From Theorems Require Import Totals Claims WideRelaxation Examples.

Definition from_first := Open (Some v0) None.
Definition open_atsp revisits := example false (Atsp revisits from_first).
Definition open_steiner_cycle := example false (SteinerCycle [v0; v1] from_first).
Definition open_rural_postman two := example two (RuralPostman from_first).
Definition direct_atsp := example false (Atsp false Closed).
Definition direct_cvrp := example false (Cvrp false (vans [0; 1])).

Definition has_wide_point I := in_wide_scope I /\ exists b, widely_relaxed I b.

(** The plain instances need nothing new. *)
Lemma widen I : has_point I -> has_wide_point I.
Proof.
  destruct I as [n net [[] []|? []|[]|[] f|f|penalties|k]]; intros [scope point];
    try (now destruct scope as (_ & _ & []));
    (split; [now split; [exact scope|]|exact point]).
Qed.

(** With two vertices and no loop, the first step of a path already is its shortcut. *)
Lemma shortcuts two p : has_shortcuts (example two p).
Proof.
  intros u [|s rest] v P apart; [easy|]. destruct P as [S P]. exists s. split; [easy|]. split.
  - assert (V : is_vertex (example two p) v).
    { apply (path_vertices _ _ _ _ (proj1 (proj2 S)) P). rewrite <- (path_final _ _ _ _ P). apply final_in. }
    apply two_vertices in V. destruct S as (_ & _ & S), (via s); [|now destruct S as (? & ? & ? & _)].
    destruct S as (l & [[_ ->]|[_ ->]]%two_entries & ends & _); unfold leads in ends; cbn in ends; intuition congruence.
  - pose proof (path_nonnegative _ _ (costs two p) _ _ P). cbn [sum]. lra.
Qed.

Lemma there_is_a_path two p : exists b, path_relaxed (example two p) (Some v0) None b.
Proof.
  eexists. apply (open_point _ _ _ [there_and_back []]); [cbv; lia|apply walks|].
  split; [apply is_closed_tour|]. split; [now right|now left].
Qed.

Lemma open_atsp_point revisits : has_wide_point (open_atsp revisits).
Proof.
  split; [|apply there_is_a_path]. split; [apply atsp_point|]. split; [|easy].
  destruct revisits; [easy|apply shortcuts].
Qed.

Lemma open_steiner_cycle_point : has_wide_point open_steiner_cycle.
Proof. split; [|apply there_is_a_path]. split; [apply steiner_cycle_point|easy]. Qed.

Lemma open_rural_postman_point two : has_wide_point (open_rural_postman two).
Proof. split; [|apply there_is_a_path]. split; [apply rural_postman_point|easy]. Qed.

Lemma direct_atsp_point : has_wide_point direct_atsp.
Proof. split; [|apply atsp_point]. split; [apply atsp_point|]. split; [apply shortcuts|easy]. Qed.

Lemma direct_cvrp_point : has_wide_point direct_cvrp.
Proof.
  assert (scope : in_wide_scope direct_cvrp) by (split; [exact (proj1 cvrp_point)|]; split; [apply shortcuts|easy]).
  split; [easy|]. eexists. apply (wide_relaxation _ [there_and_back [Visit v1]] scope). split; [apply walks|]. split.
  - apply is_single_plan; [|easy]. intros j. split; [|intros <-; split; [cbv; lia|now left]].
    destruct j; [|now intros (l & _ & A)]. now intros [[->| ->]%two_vertices [D|[]]].
  - intros _. split; [now repeat constructor|]. intros v. split; [intros [<-|[]]; split; [cbv; lia|easy]|].
    intros [[->| ->]%two_vertices other]; [easy|now left].
Qed.
