(** A bound that lists one entry for each set of roots. The checker names the sets one by one and takes the next entry
    for each, so a list that is too short fails at its end, however many sets there are. *)
From Routecert Require Import Spec Result Table Preorder.

Section Tally.
  Context {E : Type}.
  (** What an entry proves about the solutions that have these roots. *)
  Variable proves : list vertex -> E -> result Q.

  (** The entries that are still to come, each with its roots, and the least that has been proved so far. *)
  Record tally := { waiting : list (list vertex * E); lowest : option Q }.

  Definition take (roots : list vertex) (t : tally) : result tally :=
    match waiting t with
    | [] => Broken Roots_complete
    | (stated, e) :: rest =>
        need (if list_eq_dec same stated roots then true else false) else Roots_complete;
        do b <- proves roots e;
        Ok {| waiting := rest; lowest := Some match lowest t with Some a => lesser a b | None => b end |}
    end.

  Definition close (t : tally) : result Q :=
    match waiting t, lowest t with [], Some b => Ok b | _, _ => Broken Roots_complete end.

  (** Think of [c] as the cost of some solution. The tally gets down to it at the roots of that solution, and stays. *)
  Variable c : Q.
  Definition reached (t : tally) : Prop := exists b, lowest t = Some b /\ b <= c.
  Definition suits (roots : list vertex) : Prop := forall e b, proves roots e = Ok b -> b <= c.

  Lemma take_reaches roots t t' : take roots t = Ok t' -> reached t \/ suits roots -> reached t'.
  Proof.
    unfold take. destruct (waiting t) as [|[stated e] rest]; [easy|]. intros K H. passed K as ? value Proved.
    injection K as <-.
    eexists. split; [reflexivity|]. destruct H as [(b&->&B)|S]; [pose proof (lesser_le b value); lra|].
    apply S in Proved. destruct (lowest t) as [b|]; [pose proof (lesser_le b value)|]; lra.
  Qed.

  Lemma close_reached t b : close t = Ok b -> reached t -> b <= c.
  Proof. unfold close. intros K (a&L&B). rewrite L in K. destruct (waiting t); [|easy]. now injection K as <-. Qed.
End Tally.
Arguments tally : clear implicits.
