(** The table of the route dual: no route within the weight limit has a negative reduced cost.

    A loose path leaves home and may meet a customer again, but not within two steps. For each weight and customer, a
    label holds the least cost of such a path, the node before the customer on it, and the least cost with another node
    there. Weights are at least 1, so the labels of one weight follow from those of lighter ones. We prove only that
    each label bounds all of its paths from below; a true route is one of them, and a last step home. *)
From Routecert Require Import Spec Result Sums Table Chain Labels.
Local Open Scope Z_scope.

(** * Labels *)
Inductive path_label := Unreached | Reached (least : Z) (before : index) (second : option Z).

(** The label accounts for a path that costs [c] and has [p] before its last node. *)
Definition covers L p c : Prop :=
  match L with
  | Unreached => False
  | Reached least before second => least <= c /\ (p = before \/ at_most second c = true)
  end.

Definition in_order L : Prop := match L with Reached least _ (Some second) => least <= second | _ => True end.

(** Takes in a path that comes from [a] at the cost [c]. *)
Definition offer c a best :=
  match best with
  | Unreached => Reached c a None
  | Reached least before second =>
      if c <? least then Reached c a (Some least) else if at_most second c then best else Reached least before (Some c)
  end.

Definition ignores best c : bool := match best with Reached _ _ (Some second) => second <=? c | _ => false end.

(** Offers to [b] the paths of the label [L] at [a], with one more step. Nearly always the first test settles it. *)
Definition extend_label b a L (step : option Z) best :=
  match L, step with
  | Reached least before second, Some k =>
      if ignores best (least + k) then best
      else match (if equal before b then second else Some least) with Some c => offer (c + k) a best | None => best end
  | _, _ => best
  end.

Definition refines L L' := in_order L' /\ forall p c, covers L p c -> covers L' p c.

Lemma offer_spec c a best : in_order best ->
  refines best (offer c a best) /\ forall c', c <= c' -> covers (offer c a best) a c'.
Proof.
  unfold refines. destruct best as [|least before [s|]]; cbn; [intuition| |]; destruct (Z.ltb_spec c least);
    try destruct (Z.leb_spec s c); cbn; repeat split; rewrite ?Z.leb_le in *; intuition (easy || lia).
Qed.

Lemma extend_refines b a L step best : in_order best -> refines best (extend_label b a L step best).
Proof.
  intros O. assert (refines best best) by now split. destruct L, step; cbn; try easy.
  destruct (ignores _ _); [easy|]. destruct (if equal _ b then _ else _); [now apply offer_spec|easy].
Qed.

Lemma extend_covers b a L k best p c : in_order best -> covers L p c -> p <> b ->
  covers (extend_label b a L (Some k) best) a (c + k).
Proof.
  destruct L as [|least before second]; [easy|]. intros O [C P] N. cbn. destruct (ignores best _) eqn:E.
  - destruct best as [|? ? [s|]]; try easy. cbn in *. rewrite Z.leb_le in *. lia.
  - destruct (equal_spec before b) as [->|_]; [|apply offer_spec; [easy|lia]].
    destruct P as [|P], second; try easy. apply Z.leb_le in P. apply offer_spec; [easy|lia].
Qed.

(** * The table *)

(** A customer, with the costs of the steps to it from all customers, in their order. *)
Record column := { customer : index; heft : Z; from_home : option Z; to_home : option Z; steps_in : list (option Z) }.

(** The labels of one weight, in the same order. *)
Definition layer := list (index * path_label).

Fixpoint scan_layer b (labels : layer) steps best :=
  match labels, steps with
  | (a, L) :: labels, step :: steps => scan_layer b labels steps (extend_label b a L step best)
  | _, _ => best
  end.

Lemma scan_refines b labels : forall steps best, in_order best -> refines best (scan_layer b labels steps best).
Proof.
  induction labels as [|[a L] labels IH]; intros [|step steps] best O; try now split.
  destruct (extend_refines b a L step best O) as [O' R]. destruct (IH steps _ O'). split; cbn; auto.
Qed.

Lemma scan_covers b label step a k p c nodes : In a nodes -> step a = Some k -> covers (label a) p c -> p <> b ->
  forall best, in_order best ->
  covers (scan_layer b (map (fun a => (a, label a)) nodes) (map step nodes) best) a (c + k).
Proof.
  intros A K C N. induction nodes as [|x nodes IH]; [easy|]. intros best O. cbn [map scan_layer].
  destruct (extend_refines b x (label x) (step x) best O) as [O' _]. destruct A as [->|A]; [|now apply IH].
  apply scan_refines; [easy|]. rewrite K. now apply extend_covers with p.
Qed.

(** Where the layer of a weight is kept. *)
Fixpoint slot_of p := match p with xH => Zero | xO p => Odd (slot_of p) | xI p => Even (slot_of p) end.
Definition slot l := slot_of (Z.to_pos l).

Lemma slot_inj l m : 0 < l -> 0 < m -> slot l = slot m -> l = m.
Proof.
  intros L M E. apply Z2Pos.inj; try easy. revert E. unfold slot. generalize (Z.to_pos m).
  induction (Z.to_pos l); intros [] [=]; f_equal; auto.
Qed.

Definition label_at (lighter : table layer) l col :=
  if heft col <? l then scan_layer (customer col) (get [] lighter (slot (l - heft col))) (steps_in col) Unreached
  else match from_home col with Some k => if heft col =? l then Reached k Zero None else Unreached | _ => Unreached end.

Definition returns_well col L : bool :=
  match L, to_home col with Reached least _ _, Some k => 0 <=? least + k | _, _ => true end.

(** Works out the layers of [count] weights from [l] on, and tests the step home from each label. *)
Fixpoint fill_layers columns count l lighter : bool :=
  match count with
  | O => true
  | S count =>
      let labelled := map (fun col => (col, label_at lighter l col)) columns in
      let labels := map (fun '(col, L) => (customer col, L)) labelled in
      forallb (fun '(col, L) => returns_well col L) labelled &&
      fill_layers columns count (l + 1) (update [] (fun _ => labels) (slot l) lighter)
  end.

Section Routes.
  Variables (customers : list index) (w : index -> Z) (W : Z) (r : index -> index -> option Z).

  Definition column_of b :=
    {| customer := b; heft := w b; from_home := r Zero b; to_home := r b Zero;
       steps_in := map (fun a => if equal a b then None else r a b) customers |}.

  Definition loose_routes_ok : bool :=
    forallb (fun b => (1 <=? w b) && negb (equal b Zero)) customers &&
    fill_layers (map column_of customers) (Z.to_nat W) 1 Leaf.

  (** [loose_path l p b c]: a loose path of weight [l] and cost [c] ends with a step from [p] to [b]. *)
  Inductive loose_path : Z -> index -> index -> Z -> Prop :=
  | first_step b k : In b customers -> r Zero b = Some k -> loose_path (w b) Zero b k
  | next_step l p a c b k : loose_path l p a c -> In b customers -> a <> b -> p <> b -> r a b = Some k ->
      loose_path (l + w b) a b (c + k).

  (** Each step of [u :: vs] is an arc of [r], at the cost that [f] gives. *)
  Fixpoint on_arcs (f : index -> index -> Z) u vs : Prop :=
    match vs with [] => True | v :: rest => r u v = Some (f u v) /\ on_arcs f v rest end.

  Section Weighted.
    Hypothesis heavy : forall b, In b customers -> 1 <= w b.

    Lemma loose_path_end l p b c : loose_path l p b c -> 0 < l /\ In b customers.
    Proof. induction 1 as [b k B|l p a c b k _ IH B]; pose proof (heavy b B); (split; [lia|easy]). Qed.

    Definition filled_below l (lighter : table layer) := forall m, 0 < m < l -> exists label,
      get [] lighter (slot m) = map (fun a => (a, label a)) customers /\
      forall p a c, loose_path m p a c -> covers (label a) p c.

    Lemma label_at_covers l lighter p b c : filled_below l lighter -> loose_path l p b c ->
      covers (label_at lighter l (column_of b)) p c.
    Proof.
      intros F P. destruct P as [b k B K|l p a c b k P B N N' K]; unfold label_at; cbn.
      - rewrite Z.ltb_irrefl, K, Z.eqb_refl. split; [lia|auto].
      - destruct (loose_path_end _ _ _ _ P) as [L A]. pose proof (heavy b B).
        destruct (Z.ltb_spec (w b) (l + w b)); [|lia]. rewrite Z.add_simpl_r. destruct (F l) as (label&->&C); [lia|].
        apply scan_covers with p; cbn; auto. now destruct (equal_spec a b).
    Qed.

    Lemma fill_layers_sound m p b c k : loose_path m p b c -> r b Zero = Some k ->
      forall count l lighter, fill_layers (map column_of customers) count l lighter = true -> filled_below l lighter ->
      0 < l <= m -> m < l + Z.of_nat count -> 0 <= c + k.
    Proof.
      intros P K count. induction count as [|count IH]; intros l lighter H F L M; [lia|].
      cbn [fill_layers] in H. rewrite !map_map in H. apply andb_true_iff in H as [R H].
      destruct (Z.eq_dec l m) as [->|N].
      - rewrite forallb_forall in R. specialize (R _ (in_map _ _ b (proj2 (loose_path_end _ _ _ _ P)))).
        apply (label_at_covers _ _ _ _ _ F) in P. unfold returns_well in R. cbn [to_home column_of] in R.
        rewrite K in R. destruct (label_at _ _ _); [easy|]. apply Z.leb_le in R. destruct P. lia.
      - apply (IH _ _ H); try lia. intros j J. rewrite get_update. destruct (same _ _) as [E|E].
        + apply slot_inj in E as <-; try lia. exists (fun b => label_at lighter l (column_of b)).
          split; [easy|]. intros. now apply label_at_covers.
        + apply F. assert (j <> l) by congruence. lia.
    Qed.
  End Weighted.

  (** A loose path stays one when it goes on through new customers. *)
  Lemma loose_path_home f rest : forall l p a c, loose_path l p a c -> NoDup (p :: a :: rest) -> incl rest customers ->
    on_arcs f a (rest ++ [Zero]) -> exists p' b c' k,
    loose_path (l + total w rest) p' b c' /\ r b Zero = Some k /\ c' + k = c + along f a (rest ++ [Zero]).
  Proof.
    induction rest as [|b rest IH]; cbn [app total along on_arcs]; intros l p a c P N S [K A].
    - exists p, a, c, (f a Zero). now rewrite !Z.add_0_r.
    - apply incl_cons_inv in S as [B S]. apply NoDup_cons_iff in N as [Np N]. rewrite !Z.add_assoc.
      apply (IH _ a); try easy. apply NoDup_cons_iff in N as [Na _].
      apply next_step with p; try easy; intros ->; auto with datatypes.
  Qed.

  Theorem loose_routes_sound : loose_routes_ok = true ->
    forall route, route <> [] -> NoDup route -> incl route customers -> total w route <= W ->
    forall f, on_arcs f Zero (route ++ [Zero]) -> 0 <= along f Zero (route ++ [Zero]).
  Proof.
    intros [T H]%andb_true_iff [|a rest] E N S L f; [easy|]. intros [K A]. rewrite forallb_forall in T.
    assert (heavy : forall b, In b customers -> 1 <= w b) by now intros b [?%Z.leb_le _]%T%andb_true_iff.
    assert (N' : NoDup (Zero :: a :: rest)) by (constructor; [now intros [_ ?]%S%T%andb_true_iff|easy]).
    apply incl_cons_inv in S as [B S].
    destruct (loose_path_home f rest _ _ _ _ (first_step a _ B K) N' S A) as (p&b&c&k&P&R&C).
    cbn [app along total] in *. rewrite <- C. destruct (loose_path_end heavy _ _ _ _ P) as [? _].
    apply (fill_layers_sound heavy _ _ _ _ _ P R _ _ _ H); try lia. intros ? ?. lia.
  Qed.
End Routes.
