(** Legs, the pieces from which routes are put together. A leg is a path of the instance, of which only its two ends,
    a bound on its cost and some jobs that it does are kept. *)
From Routecert Require Import Spec Chain.
From Theorems Require Import Totals.

Section Legs.
Variables (I : instance) (f : fleet).
Hypothesis home : is_vertex I (depot f).
Notation O := (depot f).

(** One can go from [u] to [v] for at most [c], and do the jobs [js] on the way. *)
Definition leg u v c js :=
  exists p, path I u p v /\ sum step_cost p <= c /\ forall j, In j js -> does (Build_walk u p []) j.
Definition good w := is_walk I w /\ is_route I f w.

Lemma path_end p z a : forall u, path I u p z -> In z (u :: map target p) /\ last (u :: map target p) a = z.
Proof. induction p as [|s p IH]; intros u P; [cbn; auto|]. destruct (IH _ (proj2 P)). split; [now right|easy]. Qed.
Lemma leg_stay u js : (forall j, In j js -> j = Visit u) -> leg u u 0 js.
Proof. intros V. exists []. repeat split; [easy|]. intros j ->%V. now left. Qed.
Lemma leg_step u s js : can_step I u s -> (forall j, In j js -> exists i, j = Cross i /\ via s = Some i) ->
  leg u (target s) (step_cost s) js.
Proof. intros S C. exists [s]. split; [easy|]. split; [cbn; lra|]. intros j (i & -> & E)%C. now left. Qed.
Lemma leg_app u v z c c' js js' : leg u v c js -> leg v z c' js' -> leg u z (c + c') (js ++ js').
Proof.
  intros (p & P & C & D) (p' & P' & C' & D'). exists (p ++ p'). split; [|split; [rewrite sum_app; lra|]].
  - apply path_app. eauto.
  - apply (path_end p v v) in P as [P _]. intros [x|i] [J%D|J%D']%in_app_or; unfold does, vertices, arrivals in *;
      cbn [start steps In] in *; rewrite map_app, in_app_iff; intuition congruence.
Qed.

(** A light leg from the depot back to it is a route. *)
Lemma leg_route c js : leg O O c js -> sum (demand I f) js <= capacity f ->
  exists w, good w /\ serves w = js /\ walk_cost w <= c.
Proof.
  intros (p & P & C & D) fits. exists (Build_walk O p js). destruct (path_end p O O O P) as [_ E].
  repeat split; try assumption. change (path I O p (last (O :: map target p) O)). now rewrite E.
Qed.

(** A path that does the job [j] is a leg to the job, the job, and a leg from there. *)
Lemma cut_at p z j : forall u, path I u p z -> does (Build_walk u p []) j -> exists a c c', leg u a c [] /\
  match j with
  | Visit v => a = v /\ leg a z c' [] /\ c + c' <= sum step_cost p
  | Cross i => exists s, can_step I a s /\ via s = Some i /\ leg (target s) z c' [] /\
                         c + step_cost s + c' <= sum step_cost p
  end.
Proof.
  assert (whole : forall u p, path I u p z -> leg u z (sum step_cost p) []).
  { intros u q. exists q. now repeat split; try lra. }
  induction p as [|s p IH]; intros u P D.
  - destruct j; [destruct D as [<-|[]]|easy]. exists u, 0, 0. split; [now apply leg_stay|]. split; [easy|].
    split; [apply (whole _ _ P)|easy].
  - assert (j = Visit u \/ (exists i, j = Cross i /\ via s = Some i) \/ does (Build_walk (target s) p []) j)
      as [->|[(i & -> & E)|later]] by (destruct j, D as [D|D]; cbn in D; subst; eauto).
    + exists u, 0, (sum step_cost (s :: p)). split; [now apply leg_stay|]. split; [easy|]. split; [auto|lra].
    + exists u, 0, (sum step_cost p). split; [now apply leg_stay|]. exists s. destruct P.
      do 3 (split; [auto|]). cbn [sum]. lra.
    + destruct P as [S P], (IH _ P later) as (a & c & c' & L & rest). exists a, (step_cost s + c), c'.
      split; [apply (leg_app _ (target s) _ _ _ [] []); [now apply leg_step|easy]|]. cbn [sum].
      destruct j; [|destruct rest as (t & rest); exists t]; intuition lra.
Qed.
End Legs.
Arguments leg_app {I u v z c c' js js'}.
