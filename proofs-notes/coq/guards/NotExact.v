(** A guard: an exact program has the gap 1, and the claims would say little of it. On four vertices in a ring, a point
    costs 10 and every tour at least 12. That holds for the Held-Karp program, and for [relaxed] with revisits. *)
From Coq Require Import Permutation.
From Routecert Require Import Spec Chain.
From Routecert Require Table.
From Theorems Require Import Totals Claims Ways.

Definition corner (v : vertex) : Z := match v with Zero => 0 | Odd Zero => 1 | Even Zero => 2 | _ => 3 end.

(** One place forward costs 3, two cost 2, and three cost 5. *)
Definition d u v : Q := nth (Z.to_nat ((corner v - corner u) mod 4)) [0; 3; 2; 5] 0.
Definition square := [Zero; Odd Zero; Even Zero; Odd (Odd Zero)].
Definition half u v := {| tail := u; move := {| target := v; via := None; step_cost := d u v |}; amount := 1 # 2 |}.

(** Half a unit on each arc of cost 2 or 3. *)
Definition x := Eval vm_compute in
  flat_map (fun u => map (half u) (filter (fun v => Qle_bool 2 (d u v) && Qle_bool (d u v) 3) square)) square.

Lemma metric : is_metric d.
Proof. intros [|[]|[]] [|[]|[]] [|[]|[]]; vm_compute; repeat split; congruence. Qed.

Lemma point : held_karp d square x.
Proof.
  split; [split|].
  - apply Forall_forall. repeat apply Forall_cons; try apply Forall_nil; (split; [cbv; auto 10|discriminate]).
  - intros v. unfold only. destruct (number v) as [|[|[|[|n]]]]; reflexivity.
  - intros u v Tu Tv U Uu Uv.
    assert (mixed : existsb (fun u => negb (U u)) square && existsb U square = true).
    { rewrite Bool.andb_true_iff, !existsb_exists. split; [exists u; now rewrite Uu|now exists v]. }
    assert (terms : forall test l, total test l == sum (fun a => if test a then amount a else 0) l).
    { intros test l. unfold total. induction l as [|a l IH]; cbn; [easy|]. destruct (test a); cbn; rewrite IH; ring. }
    unfold entering. rewrite terms. revert mixed. cbn [x sum tail move target amount existsb square].
    destruct (U Zero), (U (Odd Zero)), (U (Even Zero)), (U (Odd (Odd Zero))); vm_compute; congruence.
Qed.

Lemma square_distinct : NoDup square.
Proof. repeat constructor; cbn; intuition discriminate. Qed.

(** Try all orders. *)
Lemma dear order : Permutation order square -> 12 <= round_trip d order.
Proof.
  intros P. assert (inside := fun v => Permutation_in v P).
  assert (N := Permutation_NoDup (Permutation_sym P) square_distinct). apply (nodup_fixed_point Table.same) in N.
  apply Permutation_length in P. destruct order as [|a [|b [|c [|e []]]]]; try discriminate P.
  assert (In a square /\ In b square /\ In c square /\ In e square) as (A & B & C & E) by auto 10 with datatypes.
  clear inside P. destruct A as [<-|[<-|[<-|[<-|[]]]]], B as [<-|[<-|[<-|[<-|[]]]]],
    C as [<-|[<-|[<-|[<-|[]]]]], E as [<-|[<-|[<-|[<-|[]]]]]; (discriminate N || discriminate).
Qed.

Lemma price_x : price x == 10. Proof. reflexivity. Qed.

Theorem not_exact : Claims.not_exact.
Proof.
  intros gap. destruct (gap d square x metric square_distinct point) as (order & P%dear & cheap).
  rewrite price_x in cheap. lra.
Qed.

(** * The same, as an instance *)
Definition ring :=
  Build_instance 4 (Costs (map (fun u => map (fun v => Some (d u v)) square) square)) (Atsp true Closed).

Lemma ring_vertices v : is_vertex ring v <-> In v square.
Proof. symmetry. apply (Table.in_below 4). Qed.

Lemma ring_step u s : can_step ring u s -> step_cost s = d u (target s).
Proof.
  intros (U%ring_vertices & V%ring_vertices & S). destruct (via s) as [i|].
  - destruct S as (l & E & _). unfold entry in E. now destruct (number i).
  - destruct S as (rows & row & [= <-] & _ & R & E). revert E V. generalize (target s). intros v E V.
    destruct U as [<-|[<-|[<-|[<-|[]]]]], V as [<-|[<-|[<-|[<-|[]]]]];
      injection R as <-; now injection E as <-.
Qed.

Lemma ring_in_scope : in_scope ring.
Proof. split; [cbn; lia|]. split; [|easy]. intros u s ->%ring_step. apply (d0 metric). Qed.

Lemma ring_relaxed : relaxed ring 10.
Proof.
  destruct point as [[_ balance] conn]. exists x. split; [split; [|exact balance]|split; [|split; [|easy]]].
  - apply Forall_forall. repeat apply Forall_cons; try apply Forall_nil; (split; [|discriminate]).
    all: do 2 (split; [cbv; lia|]); eexists _, _; now repeat split.
  - now intros i (l & _ & A).
  - assert (jobs : forall v, has_job ring v -> In v square) by now intros v [[V%ring_vertices _]|(i & l & _ & A & _)].
    intros u v U%jobs V%jobs. now apply conn.
Qed.

(** Leaving out all but the last visit of each vertex makes a path no longer. *)
Lemma last_visits p z : forall u, path ring u p z -> way d u (nodup Table.same (map target p)) z <= sum step_cost p.
Proof.
  induction p as [|s p IH]; intros u P; cbn [map nodup way sum]; [rewrite P; now rewrite (proj1 (metric z z z))|].
  destruct P as [->%ring_step P%IH]. destruct (in_dec _ _ _); cbn [way]; [|lra].
  pose proof (way_start metric u (target s) (nodup Table.same (map target p)) z). lra.
Qed.

Lemma ring_dear ws : feasible ring ws -> 12 <= cost ring ws.
Proof.
  intros (walks & (done & closed) & _).
  assert (visited : forall v, In v square -> exists w, In w ws /\ In v (vertices w)).
  { intros v V%ring_vertices. now apply (done (Visit v)). }
  destruct ws as [|w []]; [destruct (visited Zero) as (? & [] & _); now left| |easy].
  assert (W := walks w (or_introl eq_refl)). set (order := nodup Table.same (arrivals w)).
  assert (P : Permutation order square).
  { apply NoDup_Permutation; [apply NoDup_nodup|apply square_distinct|]. intros v. unfold order. rewrite nodup_In.
    split; [intros V; apply (walk_vertices _ _ W); now right|]. intros (? & [<-|[]] & [<-|])%visited; [|easy].
    (* The walk moves, as it visits two vertices. So it comes back to its start. *)
    apply closed_final in closed. unfold vertices in visited. destruct (arrivals w) as [|a l] eqn:A.
    - destruct (visited Zero) as (? & [<-|[]] & V0); [now left|].
      destruct (visited (Odd Zero)) as (? & [<-|[]] & V1); [cbn; auto|]. rewrite A in *. cbn in *. intuition congruence.
    - rewrite <- closed. apply (final_in l a). }
  destruct W as [_ W%last_visits]. rewrite closed in W. fold (arrivals w) order (walk_cost w) in W. apply dear in P.
  destruct order as [|a l]; [now destruct P|]. pose proof (way_end metric l (start w) a a).
  unfold cost. cbn [ring kind sum round_trip way] in *. lra.
Qed.

Theorem some_gap : Claims.some_gap.
Proof.
  exists ring. split; [apply ring_in_scope|]. intros gap. destruct (gap 10 ring_relaxed) as (ws & F%ring_dear & C). lra.
Qed.
