(** The length of a way through a list of stops, in a metric. Leaving out a stop never makes it longer. *)
From Routecert Require Import Spec Arithmetic.
From Theorems Require Import Claims.

Section Ways.
Context {d : vertex -> vertex -> Q} (metric : is_metric d).

Lemma d0 u v : 0 <= d u v. Proof. apply (metric u v v). Qed.
Lemma tri u v w : d u w <= d u v + d v w. Proof. apply metric. Qed.
Lemma way_app l v l' z : forall u, way d u (l ++ v :: l') z == way d u l v + way d v l' z.
Proof. induction l as [|a l IH]; intros u; cbn [way app]; rewrite ?IH; lra. Qed.

(** Going by [u] first, or by [v] last, is no shorter. *)
Lemma way_start a u l z : way d a l z <= d a u + way d u l z.
Proof. destruct l as [|v l]; cbn [way]; [apply tri|pose proof (tri a u v); lra]. Qed.
Lemma way_end l v z : forall u, way d u l z <= way d u l v + d v z.
Proof. induction l as [|a l IH]; intros u; cbn [way]; [apply tri|specialize (IH a); lra]. Qed.

(** Nor is any way shorter than the direct one, or than the way through just one of its stops. *)
Lemma direct l z : forall u, d u z <= way d u l z.
Proof. induction l as [|a l IH]; intros u; cbn [way]; [|specialize (IH a); pose proof (tri u a z)]; lra. Qed.
Lemma through u l z v : In v l -> d u v + d v z <= way d u l z.
Proof. intros (l1 & l2 & ->)%in_split. rewrite way_app. apply Qplus_le_compat; apply direct. Qed.
End Ways.
