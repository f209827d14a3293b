(** A walk that does all jobs puts them in an order. Each job also has a trip, a route that serves it alone. The trip
    gives a way out from the depot to the end of the job, and a way back from its beginning. So the walk can be broken
    at any job, for the cost of that trip. No metric of the tasks is needed. *)
From Routecert Require Import Spec.
From Theorems Require Import Totals Legs.

Section JobOrder.
Variables (I : instance) (f : fleet).
Hypothesis costs : forall u s, can_step I u s -> 0 <= step_cost s.
Notation O := (depot f).
Notation leg := (leg I).
Notation good := (good I f).

(** The walk from [u] to the depot does the jobs of the trips [ts] in this order. Each trip offers a way round.
    The first job begins at [a] and ends at [b], and costs [k]. The legs [out] and [back] break the walk there. *)
Fixpoint chain u ts c : Prop :=
  match ts with
  | [] => leg u O c []
  | t :: rest => exists a b c0 k out back c', leg u a c0 [] /\ leg a b k (serves t) /\ leg O b out [] /\
      leg a O back [] /\ out + back <= walk_cost t + k /\ chain b rest c' /\ c0 + k + c' <= c
  end.

Lemma trip_path t j : good t -> serves t = [j] -> path I O (steps t) O /\ does (Build_walk O (steps t) []) j.
Proof.
  intros [[_ T] (S & C & D & _)] J. rewrite C, S in T. split; [easy|]. rewrite <- S. apply D. rewrite J. now left.
Qed.

(** * Three ways to make a chain longer *)
Lemma chain_visit t u ts c : good t -> serves t = [Visit u] -> chain u ts c -> chain u (t :: ts) c.
Proof.
  intros G J rest. destruct (trip_path t _ G J) as [T D], (cut_at _ _ _ _ _ T D) as (a & out & back & L & -> & L' & C).
  exists u, u, 0, 0, out, back, c. rewrite J. unfold walk_cost.
  repeat split; try assumption; try lra; apply leg_stay; cbn; intuition.
Qed.

(** The trip may cross the link in the other direction. Then its two halves are the ways out and back as they are. *)
Lemma chain_cross t u s i ts c : good t -> serves t = [Cross i] -> can_step I u s -> via s = Some i ->
  chain (target s) ts c -> chain u (t :: ts) (step_cost s + c).
Proof.
  intros G J S E rest. destruct (trip_path t _ G J) as [T D].
  destruct (cut_at _ _ _ _ _ T D) as (a & c1 & c2 & L & s' & S' & E' & L' & C).
  assert (step_cost s' = step_cost s /\ (a = u /\ target s' = target s \/ a = target s /\ target s' = u))
    as [same ends].
  { destruct S as (_ & _ & S), S' as (_ & _ & S'). rewrite E in S. rewrite E' in S'.
    destruct S as (l & El & A & K & _), S' as (l' & El' & A' & K' & _). replace l' with l in * by congruence.
    split; [congruence|]. destruct A as [[<- <-]|(_ & <- & <-)], A' as [[<- <-]|(_ & <- & <-)]; auto. }
  assert (exists out back, leg O (target s) out [] /\ leg u O back [] /\ out + back <= walk_cost t + step_cost s)
    as (out & back & ? & ? & ?).
  { pose proof (costs _ _ S). assert (across : leg u (target s) (step_cost s) []) by now apply leg_step.
    rewrite same in C. unfold walk_cost. destruct ends as [[-> eq]|[-> eq]]; rewrite eq in L'.
    - exists (c1 + step_cost s), (step_cost s + c2). split; [exact (leg_app L across)|].
      split; [exact (leg_app across L')|lra].
    - exists c1, c2. repeat split; try assumption. lra. }
  exists u, (target s), 0, (step_cost s), out, back, c. rewrite J.
  repeat split; try assumption; try lra; [now apply leg_stay|apply leg_step; [easy|]]. intros j [<-|[]]. eauto.
Qed.

Lemma chain_step u s ts c : can_step I u s -> chain (target s) ts c -> chain u ts (step_cost s + c).
Proof.
  intros S rest. assert (across : leg u (target s) (step_cost s) []) by now apply leg_step.
  destruct ts; [exact (leg_app across rest)|].
  destruct rest as (a & b & c0 & k & out & back & c' & L & ? & ? & ? & ? & ? & ?).
  exists a, b, (step_cost s + c0), k, out, back, c'. split; [exact (leg_app across L)|].
  repeat split; try assumption. lra.
Qed.

(** * The order
    Follow the walk, and take each job where it is first done. *)
Lemma order p : forall ts u, path I u p O -> NoDup (map serves ts) ->
  (forall t, In t ts -> good t /\ exists j, serves t = [j] /\ does (Build_walk u p []) j) ->
  exists ts', Permutation ts' ts /\ chain u ts' (sum step_cost p).
Proof.
  intros ts. remember (length p + length ts)%nat as n eqn:N. revert p ts N.
  induction n as [n IH] using lt_wf_ind. intros p ts -> u P once ok.
  assert (pick : forall j, (exists t l1 l2, ts = l1 ++ t :: l2 /\ serves t = [j]) \/ ~ In [j] (map serves ts)).
  { intros j.
    destruct (in_dec (ltac:(repeat decide equality) : forall a b : list job, {a = b} + {a <> b}) [j] (map serves ts))
      as [(t & J & (l1 & l2 & E)%in_split)%in_map_iff|]; eauto 6. }
  (* A job at this vertex comes first. Without one, take a step, which may cross the link of a job. *)
  destruct (pick (Visit u)) as [(t & l1 & l2 & -> & J)|not_here].
  { rewrite map_app in once. apply NoDup_remove_1 in once. rewrite <- map_app in once.
    destruct (IH (length p + length (l1 ++ l2))%nat) with (p := p) (ts := l1 ++ l2) (u := u) as (ts' & perm & rest);
      [rewrite !app_length; cbn; lia|easy..|intros ? ?%in_app_or; apply ok, in_or_app; cbn; tauto|].
    exists (t :: ts'). split; [now apply Permutation_cons_app|].
    apply (chain_visit _ _ _ _ (proj1 (ok t (in_elt _ _ _))) J rest). }
  destruct p as [|s p].
  { exists []. split; [|rewrite P; now apply leg_stay]. destruct ts as [|t ts]; [easy|].
    destruct (ok t) as (_ & [v|i] & J & D); [now left| |easy]. destruct D as [<-|[]], not_here. now left. }
  destruct P as [S P].
  assert (onward : forall l, incl l ts -> (length l <= length ts)%nat -> NoDup (map serves l) ->
    (forall i, via s = Some i -> ~ In [Cross i] (map serves l)) ->
    exists ts', Permutation ts' l /\ chain (target s) ts' (sum step_cost p)).
  { intros l sub short distinct not_now. apply (IH (length p + length l)%nat); [cbn; lia|easy..|].
    intros t T. destruct (ok t (sub t T)) as (G & j & J & D). split; [easy|]. exists j. split; [easy|].
    destruct j as [v|i], D as [D|D]; try exact D; exfalso; [apply not_here|apply (not_now i D)];
      cbn in D; rewrite ?D, <- J; apply in_map; auto. }
  assert ((exists i t l1 l2, via s = Some i /\ ts = l1 ++ t :: l2 /\ serves t = [Cross i]) \/
    forall i, via s = Some i -> ~ In [Cross i] (map serves ts)) as [(i & t & l1 & l2 & E & -> & J)|not_now].
  { destruct (via s) as [i|]; [|now right]. destruct (pick (Cross i)) as [(t & l1 & l2 & ?)|]; [left; eauto 6|].
    right. now intros ? [= <-]. }
  - rewrite map_app in once. apply NoDup_remove in once as [once fresh]. rewrite <- map_app in once, fresh.
    destruct (onward (l1 ++ l2)) as (ts' & perm & rest);
      [intros ? ?%in_app_or; apply in_or_app; cbn; tauto|rewrite !app_length; cbn; lia|easy|congruence|].
    exists (t :: ts'). split; [now apply Permutation_cons_app|].
    apply (chain_cross _ _ _ _ _ _ (proj1 (ok t (in_elt _ _ _))) J S E rest).
  - destruct (onward ts) as (ts' & perm & rest); [apply incl_refl|easy..|]. exists ts'. split; [easy|].
    now apply chain_step.
Qed.
End JobOrder.
