(** One walk that does all jobs splits into routes, for twice the radial bound. *)
From Coq Require Import Lia Lqa Permutation.
From Routecert Require Import Spec.
From Theorems Require Import Claims Relaxation.

Definition many (n : nat) : Q := inject_Z (Z.of_nat n).
Lemma many_add m n : many (m + n) == many m + many n.
Proof. unfold many. now rewrite Nat2Z.inj_add, inject_Z_plus. Qed.
Lemma many_S n : many (S n) == 1 + many n. Proof. apply (many_add 1). Qed.
Lemma many_le m n : (m <= n)%nat <-> many m <= many n.
Proof. unfold many. rewrite <- Zle_Qle. lia. Qed.
Lemma sum_shift (f g : nat -> Q) k n : forall a b, (forall i, (i < n)%nat -> f (i + a)%nat == k + g (i + b)%nat) ->
  sum f (seq a n) == many n * k + sum g (seq b n).
Proof.
  induction n as [|n IH]; intros a b E; [cbn; change (many 0) with 0; lra|]. cbn [seq sum].
  rewrite (IH (S a) (S b)), many_S, (E 0%nat); [cbn [plus]; lra|lia|].
  intros i L. rewrite <- !Nat.add_succ_comm. apply E. lia.
Qed.
Lemma below_mean (f : nat -> Q) n : exists s, (s <= n)%nat /\ many (S n) * f s <= sum f (seq 0 (S n)).
Proof.
  induction n as [|n (s & L & IH)]; [exists 0%nat; cbn; change (many 1) with 1; split; [lia|lra]|].
  rewrite seq_S. assert (0 <= many (S n)) by (apply (many_le 0); lia).
  destruct (Qlt_le_dec (f s) (f (S n))); [exists s|exists (S n)]; (split; [lia|]);
    rewrite sum_app, (many_S (S n)); cbn [sum plus]; nra.
Qed.
Lemma common_unit l : exists p, forall q, In q l -> 0 <= q -> exists n, q == many n * (1 # p).
Proof.
  induction l as [|[a d] l (p & IH)]; [now exists 1%positive|]. exists (d * p)%positive. intros q [<-|L] P.
  - exists (Z.to_nat (a * Zpos p)). unfold Qle in P. cbn in P. unfold many, Qeq. rewrite Z2Nat.id by nia. cbn. lia.
  - destruct (IH q L P) as (n & E). exists (n * Pos.to_nat d)%nat. rewrite E. unfold many, Qeq. cbn. lia.
Qed.
Lemma sum_perm {A} (f : A -> Q) l l' : Permutation l l' -> sum f l == sum f l'.
Proof. induction 1; cbn [sum]; lra. Qed.

Section Fleet.
Variables (I : instance) (f : fleet).
Hypothesis costs : forall u s, can_step I u s -> 0 <= step_cost s.
Hypothesis home : is_vertex I (depot f).
Hypothesis demands : forall j, 0 <= demand I f j.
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
  - clear C D. revert u P. induction p; intros u P; cbn in *; [congruence|intuition].
  - apply (path_end p v v) in P as [P _]. intros [x|i] [J%D|J%D']%in_app_or; unfold does, vertices, arrivals in *;
      cbn [start steps In] in *; rewrite map_app, in_app_iff; intuition congruence.
Qed.
Lemma leg_route c js : leg O O c js -> sum (demand I f) js <= capacity f ->
  exists w, good w /\ serves w = js /\ walk_cost w <= c.
Proof.
  intros (p & P & C & D) fits. exists (Build_walk O p js). destruct (path_end p O O O P) as [_ E].
  repeat split; try assumption. change (path I O p (last (O :: map target p) O)). now rewrite E.
Qed.
Lemma cut_at p z j : forall u, path I u p z -> does (Build_walk u p []) j -> exists a c c', leg u a c [] /\
  match j with
  | Visit v => a = v /\ leg a z c' [] /\ c + c' <= sum step_cost p
  | Cross i => exists s, can_step I a s /\ via s = Some i /\ leg (target s) z c' [] /\
                         c + step_cost s + c' <= sum step_cost p
  end.
Proof.
  assert (whole : forall u p, path I u p z -> leg u z (sum step_cost p) []) by (intros u q; exists q; now repeat split;
      try lra).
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

(** The walk from [u] to the depot does the jobs of the trips [ts] in this order. Each trip offers a way round. *)
Fixpoint chain u ts c : Prop :=
  match ts with
  | [] => leg u O c []
  | t :: rest => exists a b c0 k out back c', leg u a c0 [] /\ leg a b k (serves t) /\ leg O b out [] /\
      leg a O back [] /\ out + back <= walk_cost t + k /\ chain b rest c' /\ c0 + k + c' <= c
  end.

Lemma order p : forall ts u, path I u p O -> NoDup (map serves ts) ->
  (forall t, In t ts -> good t /\ exists j, serves t = [j] /\ does (Build_walk u p []) j) ->
  exists ts', Permutation ts' ts /\ chain u ts' (sum step_cost p).
Proof.
  intros ts. remember (length p + length ts)%nat as n eqn:N. revert p ts N.
  induction n as [n IH] using lt_wf_ind. intros p ts -> u P once ok.
  assert (trip : forall t j, good t -> serves t = [j] -> path I O (steps t) O /\ does (Build_walk O (steps t) []) j).
  { intros t j [[_ T] (S & C & D & _)] J. rewrite C, S in T. split;
      [easy|]. rewrite <- S. apply D. rewrite J. now left. }
  assert (pick : forall j, (exists t l1 l2, ts = l1 ++ t :: l2 /\ serves t = [j]) \/ ~ In [j] (map serves ts)).
  { intros j. destruct (in_dec (ltac:(repeat decide equality) : forall a b : list job, {a = b} + {a <> b}) [j]
      (map serves ts)) as [(t & J & (l1 & l2 & E)%in_split)%in_map_iff|]; eauto 6. }
  destruct (pick (Visit u)) as [(t & l1 & l2 & -> & J)|not_here].
  { rewrite map_app in once. apply NoDup_remove_1 in once. rewrite <- map_app in once.
    destruct (IH (length p + length (l1 ++ l2))%nat) with (p := p) (ts := l1 ++ l2) (u := u) as (ts' & perm & rest);
      [rewrite !app_length; cbn; lia|easy..|intros ? ?%in_app_or; apply ok, in_or_app; cbn; tauto|].
    exists (t :: ts'). split; [now apply Permutation_cons_app|].
    destruct (trip t _ (proj1 (ok t (in_elt _ _ _))) J) as [T D], (cut_at _ _ _ _ T D) as (a & c & c' & L & ->
        & L' & C).
    exists u, u, 0, 0, c, c', (sum step_cost p). rewrite J. unfold walk_cost.
    repeat split; try assumption; try lra; apply leg_stay; cbn; intuition. }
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
    destruct (trip t _ (proj1 (ok t (in_elt _ _ _))) J) as [T D].
    destruct (cut_at _ _ _ _ T D) as (a & c & c' & L & s' & S' & E' & L' & C).
    assert (step_cost s' = step_cost s /\ (a = u /\ target s' = target s \/ a = target s /\ target s' = u)) as [same
        ends].
    { destruct S as (_ & _ & S), S' as (_ & _ & S'). rewrite E in S. rewrite E' in S'.
      destruct S as (l & El & A & K & _), S' as (l' & El' & A' & K' & _). replace l' with l in * by congruence.
      split; [congruence|]. destruct A as [[<- <-]|(_ & <- & <-)], A' as [[<- <-]|(_ & <- & <-)]; auto. }
    assert (exists out back, leg O (target s) out [] /\ leg u O back [] /\ out + back <= walk_cost t + step_cost s)
      as (out & back & ? & ? & ?).
    { pose proof (costs _ _ S). assert (across : leg u (target s) (step_cost s) []) by now apply leg_step.
      rewrite same in C. unfold walk_cost. destruct ends as [[-> eq]|[-> eq]]; rewrite eq in L'.
      - exists (c + step_cost s), (step_cost s + c'). split; [exact (leg_app _ _ _ _ _ _ _ L across)|].
        split; [exact (leg_app _ _ _ _ _ _ _ across L')|lra].
      - exists c, c'. repeat split; try assumption. lra. }
    exists u, (target s), 0, (step_cost s), out, back, (sum step_cost p). rewrite J. cbn [sum].
    repeat split; try assumption; try lra; [now apply leg_stay|apply leg_step; [easy|]]. intros j [<-|[]]. eauto.
  - destruct (onward ts) as (ts' & perm & rest); [apply incl_refl|easy..|]. exists ts'. split; [easy|].
    assert (across : leg u (target s) (step_cost s) []) by now apply leg_step.
    destruct ts'; [exact (leg_app _ _ _ _ _ _ _ across rest)|].
    destruct rest as (a & b & c0 & k & out & back & c' & L & ? & ? & ? & ? & ? & ?).
    exists a, b, (step_cost s + c0), k, out, back, c'. split; [exact (leg_app _ _ _ _ _ _ _ across L)|].
    cbn [sum]. repeat split; try assumption. lra.
Qed.

Definition paid w := walk_cost w + route_cost f.

(** The capacity is [N] units. [F s] is what splitting adds if [s] units count as used, and its mean is small. *)
Lemma split unit N : 0 < unit -> capacity f == many N * unit -> forall ts u c, chain u ts c ->
  (forall t, In t ts -> good t /\ exists n, load I f t == many n * unit) ->
  exists F, unit * sum F (seq 0 N) <= 2 * sum (fun t => load I f t * paid t) ts /\
    forall s c0 js, (s < N)%nat -> leg O u c0 js -> sum (demand I f) js <= many s * unit ->
    exists ws, Forall good ws /\ flat_map serves ws = js ++ flat_map serves ts /\
      sum paid ws <= c0 + route_cost f + c + F s.
Proof.
  intros U D. assert (fits : forall s q, (s < N)%nat -> q <= many s * unit -> q <= capacity f).
  { intros s q L%Nat.lt_le_incl%many_le. nra. }
  induction ts as [|t ts IH]; intros u c C ok.
  - exists (fun _ => 0). split; [assert (Z : sum (fun _ : nat => 0) (seq 0 N) == 0)
      by (induction (seq 0 N); cbn [sum]; lra); rewrite Z; cbn [sum]; lra|].
    intros s c0 js L open light. destruct (leg_route _ _ (leg_app _ _ _ _ _ _ _ open C)) as (w & G & J & W).
    { rewrite app_nil_r. eauto. }
    exists [w]. split; [auto|]. cbn. rewrite J, !app_nil_r. split; [easy|]. unfold paid. lra.
  - destruct C as (a & b & c1 & k & out & back & c' & to_a & job & L1 & L2 & round & rest & C).
    destruct (IH _ _ rest) as (F & mean & plan); [auto with datatypes|]. destruct (ok t) as (G & n & E); [now left|].
    assert (exists m, N = m + n)%nat as (m & ->).
    { exists (N - n)%nat. enough (n <= N)%nat by lia. apply many_le. destruct G as (_ & _ & _ & _ & G). nra. }
    set (F' s := if (s <? m)%nat then F (s + n)%nat else 2 * paid t + F (s - m)%nat). exists F'. split.
    + rewrite seq_app, sum_app, (sum_shift F' F 0 m 0 n), (sum_shift F' F (2 * paid t) n _ 0).
      * rewrite Nat.add_comm, seq_app, sum_app in mean. cbn [sum plus] in *. rewrite E. lra.
      * intros i L. unfold F'. destruct (Nat.ltb_spec (i + (0 + m)) m); [lia|].
        now replace (i + (0 + m) - m)%nat with (i + 0)%nat by lia.
      * intros i L. unfold F'. rewrite Nat.add_0_r. destruct (Nat.ltb_spec i m); [lra|lia].
    + intros s c0 js L open light. pose proof (leg_app _ _ _ _ _ _ _ open to_a) as at_a. rewrite app_nil_r in at_a.
      unfold F'. destruct (Nat.ltb_spec s m).
      * destruct (plan (s + n)%nat _ _ ltac:(lia) (leg_app _ _ _ _ _ _ _ at_a job)) as (ws & ? & J & W).
        { rewrite sum_app, many_add. unfold load in E. lra. }
        exists ws. rewrite <- app_assoc in J. repeat split; try assumption. lra.
      * destruct (leg_route _ _ (leg_app _ _ _ _ _ _ _ at_a L2)) as (w & G' & J' & W'); [rewrite app_nil_r; eauto|].
        destruct (plan (s - m)%nat _ _ ltac:(lia) L1) as (ws & ? & J & W).
        { assert (0 <= many (s - m)) by (apply (many_le 0); lia). cbn [sum]. nra. }
        exists (w :: t :: ws). split; [auto|]. cbn [flat_map sum]. rewrite J, J', app_nil_r. split; [easy|].
        unfold paid in *. lra.
Qed.

Theorem routes w trips : 0 < capacity f -> is_walk I w -> is_closed w -> start w = O ->
  (forall j, wanted I j -> does w j) -> (forall t, In t trips -> is_walk I t) -> is_plan I f trips ->
      vehicles f = None ->
  (forall t, In t trips -> length (serves t) = 1%nat) ->
  exists ws, (forall w, In w ws -> is_walk I w) /\ is_plan I f ws /\
    sum walk_cost ws + sum (fun _ => route_cost f) ws <= walk_cost w + route_cost f + 2 * radial I f trips.
Proof.
  intros D [_ P] C S done walks (are_routes & once & served & _) free single. rewrite C, S in P.
  destruct (order (steps w) trips O P) as (ts & perm & ch).
  { clear - once single. induction trips as [|t l IH]; [constructor|]. cbn in *.
    pose proof (single t (or_introl eq_refl)). destruct (serves t) as [|j []]; try easy.
    apply NoDup_cons_iff in once as [fresh once]. constructor; [|auto].
    intros (t' & J & T)%in_map_iff. apply fresh, in_flat_map. exists t'. rewrite J. cbn. auto. }
  { intros t T. split; [split; auto|]. specialize (single t T). destruct (serves t) as [|j []] eqn:J; try easy.
    exists j. split; [easy|]. rewrite <- S. apply done, served, in_flat_map. exists t. rewrite J. cbn. auto. }
  destruct (common_unit (capacity f :: map (load I f) ts)) as (p & units).
  destruct (units (capacity f)) as ([|N] & E); [now left|lra|change (many 0) with 0 in E; lra|].
  destruct (split (1 # p) (Datatypes.S N) eq_refl E _ _ _ ch) as (F & mean & plan).
  { intros t T. split; [apply (Permutation_in _ perm) in T; split; auto|].
    apply units; [right; now apply in_map|now apply sum_ge0]. }
  assert (U : 0 < 1 # p) by easy. revert U E mean plan. generalize (1 # p). intros unit U E mean plan.
  destruct (below_mean F N) as (s & L & low). destruct (plan s 0 []) as (ws & G & J & W); [lia|now apply leg_stay| |].
  { assert (0 <= many s) by (apply (many_le 0); lia). cbn [sum]. nra. }
  rewrite Forall_forall in G. exists ws. split; [now intros ? []%G|].
  assert (same : Permutation (flat_map serves trips) (flat_map serves ws)) by (rewrite J;
      now apply Permutation_flat_map).
  split; [split; [now intros ? []%G|]; split; [now rewrite <- same|]; split; [|congruence]; intros j;
      now rewrite <- same|].
  assert (sum walk_cost ws + sum (fun _ => route_cost f) ws == sum paid ws)
    by (clear; unfold paid; induction ws; cbn [sum]; lra).
  enough (F s * (1 # 2) <= radial I f trips) by (fold (walk_cost w) in W; lra).
  apply Qle_shift_div_l; [easy|]. rewrite <- (sum_perm _ _ _ perm), E. unfold paid in mean. nra.
Qed.
End Fleet.

(** Postman.v proves the hypothesis. *)
Theorem from_one_walk :
  (forall I x alpha r, (0 < size I)%nat -> (forall u s, can_step I u s -> 0 <= step_cost s) ->
     is_circulation (can_step I) x -> crosses_all I x -> 0 <= alpha -> atsp_gap alpha -> is_vertex I r ->
     (forall v, has_job I v -> carries x 1 r v) ->
     exists w, is_walk I w /\ is_closed w /\ start w = r /\ (forall j, wanted I j -> does w j) /\
       walk_cost w <= (alpha + turning I) * price x) ->
  theorem_2.
Proof.
  intros one_walk alpha I big gap (some & costs & scope) applies b (x & circ & point).
  assert (T : 0 <= turning I) by (unfold turning; now destruct (existsb _ _)).
  unfold feasible, cost in *. destruct (kind I) as [| | |[] f|f| |]; try easy.
  all: destruct scope as (free & D & R & extra & demands),
      point as (crosses & conn & trips & [walks plan] & single & far & tour).
  1: apply proj1 in plan.
  all: destruct trips as [|t l];
    [exists []; split; [split; [easy|]; first [exact plan|now split]|]; unfold radial, Qdiv in far; cbn [sum] in *;
        nra|].
  all: assert (home : is_vertex I (depot f))
    by (destruct (proj1 plan t) as [<- _]; [|apply (walks t)]; now left).
  all: destruct (one_walk I x alpha (depot f)) as (w & W & C & S & done & cheap); auto; [lra|].
  all: destruct (routes I f costs home demands w (t :: l)) as (ws & ? & ? & total); auto.
  all: exists ws; split; [now split|]; specialize (tour ltac:(easy)).
  all: assert (0 <= (alpha + turning I) * (b - price x - route_cost f - surcharges I)) by (apply Qmult_le_0_compat;
      lra).
  all: assert (0 <= (alpha + turning I - 1) * (route_cost f + surcharges I)) by (apply Qmult_le_0_compat; lra); lra.
Qed.
