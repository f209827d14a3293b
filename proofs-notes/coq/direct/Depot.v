(** Prize-collecting from a depot, against the program with that root. A gap [alpha] for ATSP gives [alpha + 1].
    If no path is cheaper than the arc between its ends, the walk also revisits nothing. *)
From Routecert Require Import Spec Chain.
From Theorems Require Import Totals Claims Shortcuts.
From Theorems Require Prizes.

Lemma same_penalties I penalties w w' : (forall v, In v (vertices w') <-> In v (vertices w)) ->
  penalties_paid I penalties [w'] == penalties_paid I penalties [w].
Proof.
  intros same. apply sum_eq. intros i _. cbn [flat_map]. rewrite !app_nil_r.
  replace (existsb _ (map number (vertices w'))) with (existsb (Nat.eqb i) (map number (vertices w))); [easy|].
  apply eq_true_iff_eq. rewrite !existsb_exists.
  split; intros (k & (v & <- & V%same)%in_map_iff & E); exists (number v); auto using in_map.
Qed.

Theorem from_depot : Claims.from_depot.
Proof.
  intros alpha I penalties home revisits b big gap scope vertex K short (x & y & circ & point & value).
  destruct (Prizes.from_root big gap scope K vertex circ point value) as (w & [from F C]).
  destruct revisits; [now exists w|]. unfold feasible, cost in *. rewrite K in *. destruct F as (walks & done & closed).
  destruct (once_each I (proj1 (proj2 scope)) (short eq_refl) w) as (w' & W & S & F & C' & same & once & _).
  { apply walks. now left. }
  exists w'. split; [congruence|]. split; [|split; [easy|]].
  - split; [now intros ? [<-|[]]|]. split; [|unfold is_closed in *; congruence].
    intros [v|i]; cbn; unfold is_asked; rewrite K; [easy|now intros (l & _ & ?)].
  - rewrite (same_penalties _ _ _ _ same). cbn [sum] in *. lra.
Qed.
