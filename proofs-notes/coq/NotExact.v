(** A guard: on four vertices, a Held-Karp point costs 10 and every tour at least 12. *)
From Coq Require Import Permutation.
From Routecert Require Import Spec.
From Theorems Require Import Claims.

Definition corner (v : vertex) : Z := match v with Zero => 0 | Odd Zero => 1 | Even Zero => 2 | _ => 3 end.
Definition d u v : Q := nth (Z.to_nat ((corner v - corner u) mod 4)) [0; 3; 2; 5] 0.
Definition square := [Zero; Odd Zero; Even Zero; Odd (Odd Zero)].
Definition half u v := {| tail := u; move := {| target := v; via := None; step_cost := d u v |}; amount := 1 # 2 |}.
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

Theorem not_exact : Claims.not_exact.
Proof.
  assert (N : NoDup square) by (repeat constructor; cbn; intuition discriminate).
  intros gap. destruct (gap d square x metric N point) as (order & P & cheap).
  assert (inside := fun v => Permutation_in v P). apply (Permutation_NoDup (Permutation_sym P)) in N.
  apply Permutation_length in P. destruct order as [|a [|b [|c [|e []]]]]; try discriminate P.
  apply (nodup_fixed_point (ltac:(decide equality) : forall u v : vertex, {u = v} + {u <> v})) in N.
  assert (In a square /\ In b square /\ In c square /\ In e square) as (A & B & C & E) by auto 10 with datatypes.
  clear inside P gap. destruct A as [<-|[<-|[<-|[<-|[]]]]], B as [<-|[<-|[<-|[<-|[]]]]],
    C as [<-|[<-|[<-|[<-|[]]]]], E as [<-|[<-|[<-|[<-|[]]]]];
    vm_compute in N, cheap; congruence.
Qed.
