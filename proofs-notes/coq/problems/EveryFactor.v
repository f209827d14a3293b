(** Every factor that the checker accepts. For closed walks, put 62/5 into Theorems 1 to 3. Open walks and covers have
    it from the engine itself. Without revisits, leave out the repeated visits. *)
From Routecert Require Import Spec Chain.
From Theorems Require Import Totals Claims Shortcuts DirectRoutes.
From Theorems Require Postman Capacitated Prizes Factors Sharper.

Lemma sharper_positive I : 0 < sharper_factor I.
Proof. unfold sharper_factor, factor, turning. destruct (existsb _ _); now destruct (kind I). Qed.

Lemma closed_factors I f : in_scope I -> sharper_factor I <= f -> gap I f.
Proof.
  intros scope le. assert (big : 1 <= 62 # 5) by easy.
  assert (larger : forall g, g == sharper_factor I -> gap I g -> gap I f).
  { intros g E. apply Factors.larger_factors; [easy|]. pose proof (sharper_positive I). lra. }
  pose proof (Postman.theorem_1 big Sharper.sharper_gap scope) as tours.
  pose proof (Capacitated.theorem_2 _ _ big Sharper.sharper_gap scope) as fleets.
  pose proof (Prizes.theorem_3 big Sharper.sharper_gap scope) as prizes.
  pose proof (fun k => @Sharper.sharper_covers I k scope) as covers.
  unfold sharper_factor, factor in larger. destruct (kind I).
  1-3: apply larger with (2 := tours Logic.I); lra.
  1-2: apply larger with (2 := fleets Logic.I); lra.
  - apply larger with (2 := prizes Logic.I). lra.
  - now apply larger with (2 := covers _ eq_refl).
Qed.

Lemma open_factors I first last f b : (forall u s, can_step I u s -> 0 <= step_cost s) ->
  15 + turning I - 15 + (62 # 5) <= f -> path_relaxed I first last b ->
  exists w, is_walk I w /\ is_tour I (Open first last) [w] /\ walk_cost w <= f * b.
Proof.
  intros costs le (w & [W from to done cheap])%(Sharper.sharper_paths costs). exists w. split; [easy|]. split.
  - split; [|easy]. intros j D%done. exists w. auto with datatypes.
  - change (walk_cost w <= ((62 # 5) + turning I) * b) in cheap. pose proof (walk_cost_nonnegative I w costs W).
    assert (0 <= turning I) by (unfold turning; now destruct (existsb _ _)). assert (0 <= b) by nra. nra.
Qed.

(** A tour of all vertices, without its revisits. *)
Lemma hamiltonian I e w :
  kind I = Atsp false e -> in_wide_scope I -> (forall u s, can_step I u s -> 0 <= step_cost s) ->
  is_walk I w -> is_tour I e [w] -> exists w', feasible I [w'] /\ walk_cost w' <= walk_cost w.
Proof.
  intros K (_ & short & single) costs W [done shape]. rewrite K in short, single.
  assert (exists w', is_walk I w' /\ has_ends e w' /\ never_revisits e w' /\ incl (vertices w) (vertices w') /\
    walk_cost w' <= walk_cost w) as (w' & W' & ends & once & all & cheap).
  { destruct e as [|first last].
    - destruct (once_each I costs short w W) as (w' & ? & ? & ? & ? & same & ? & _). exists w'. split; [easy|].
      split; [unfold has_ends, is_closed in *; congruence|]. split; [easy|]. split; [|easy]. now intros v ?%same.
    - destruct (open_once_each I costs short first last w) as (w' & ?); try easy; [|now exists w'].
      intros v -> ->. now apply (single v). }
  exists w'. split; [|easy]. split; [now intros ? [<-|[]]|]. rewrite K. split; [|now intros _ ? [<-|[]]].
  split; [|now destruct e]. intros [v|i] job; [|destruct job as (l & _ & A); unfold is_asked in A; now rewrite K in A].
  destruct (done _ job) as (? & [<-|[]] & V%all). exists w'. auto with datatypes.
Qed.

Theorem every_factor : Claims.every_factor.
Proof.
  intros I f b wide le point. pose proof (closed_factors (plain I) f (proj1 wide)) as closed.
  pose proof (fun e w K => hamiltonian I e w K wide) as direct. pose proof (fun a z => open_factors I a z f b) as open.
  destruct wide as (scope & short & _). pose proof (proj1 (proj2 scope)) as costs. destruct I as [n net problem].
  destruct problem as [[] [|first last]|terminals [|first last]|[|first last]|[] fleet|fleet|penalties|k];
    try exact (closed le b point).
  (* The open walks. *)
  1, 3-5: destruct (open _ _ costs le point) as (w & W & tour & cheap).
  1, 3, 4: exists [w]; split; [|unfold cost; cbn [sum kind]; lra].
  1-3: split; [now intros ? [<-|[]]|]; first [exact tour|now split].
  (* Without revisits: an open walk, a closed one, and a fleet. *)
  - destruct (direct _ w eq_refl costs W tour) as (w' & F & C). exists [w']. split; [easy|]. unfold cost.
    cbn [sum kind]. lra.
  - destruct (closed le b point) as ([|w []] & (walks & tour & _) & cheap); [| |now destruct tour].
    + destruct (proj1 tour (Visit Zero)) as (? & [] & _). split; [apply scope|easy].
    + destruct (direct _ w eq_refl costs (walks w (or_introl eq_refl)) tour) as (w' & F & C). exists [w'].
      split; [easy|]. unfold cost in *. cbn [sum kind plain] in *. lra.
  - destruct (closed le b point) as (ws & F & cheap).
    destruct (without_revisits n net fleet) with (4 := F) as (ws' & F' & C); [apply scope|exact costs|exact short|].
    exists ws'. split; [easy|]. exact (Qle_trans _ _ _ C cheap).
Qed.
