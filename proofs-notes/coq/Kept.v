(** A Held-Karp point on the kept vertices, by splitting off. [algorithm_2] follows. *)
From Coq Require QArith.
From Routecert Require Spec.
From Theorems Require Claims Algorithms.
From mathcomp Require Import all_ssreflect all_algebra.
From Theorems Require Import Linear Lp Flows Splitting Bridge Gap.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

Theorem algorithm_2 : Claims.algorithm_2.
Proof.
apply: Algorithms.from_kept => d T x root kept theta metric /NoDupP un circ /InP rootT + carried.
move=> /(same_lt same0 (same_ofQ _)) t0; set t := ofQ theta in t0.
have some : (0 < size T)%N by case: (T) rootT.
have ends u s : Claims.complete d T u s -> u \in T /\ Spec.target s \in T by case=> /InP ? [/InP].
have bal := flow_balanced un some ends circ; pose K := [set i : node T | kept (name i)].
pose dd (p : node T * node T) := dist d (name p.1) (name p.2).
pose x1 p := amount (@flow x) (fun e => p == (src T e, dst T e)).
have image f : dot x1 f = dot (@flow x) (fun e => f (src T e, dst T e)).
  by rewrite dotC dot_swap; apply: eq_bigr => e _; rewrite dot1.
have rooted (W : {set node T}) v : pos T root \notin W -> v \in K -> v \in W ->
    t <= inflow (@src T x) (@dst T x) (@flow x) W.
  move=> /negbTE out; rewrite inE => /carried cut vW.
  apply/(same_le (same_ofQ _) (same_inflow ends circ (test := fun v => pos T v \in W) (fun _ _ => erefl))).
  by apply: cut; rewrite ?nameK.
have [u v w||z [[z0 zbal zcuts] cheap on]] := @split_off _ K dd t _ x1.
- by case: (distP metric (name u) (name v) (name w)).
- split => [p|p|U /andP[/exists_inP[v vK vU] /exists_inP[v' vK' vU']]]; rewrite /inflow /amount ?image; [|exact: bal|].
    by apply: sumr_ge0 => e _; rewrite mulr_ge0 ?ler0n ?(flow0 circ).
  case: (boolP (pos T root \in U)) => rU; last exact: rooted vU.
  by rewrite -[dot _ _](inflowC U bal) (rooted _ v') // inE ?rU.
have {}cheap : dot z dd <= dot (@flow x) (@toll x).
  apply: le_trans cheap _; rewrite image; apply: ler_sum => e _.
  by rewrite /dd /toll /=; have [[_ [_ ->]] ->] := arc_ok some ends circ e.
pose arc (p : node T * node T) :=
  Claims.Build_arc (name p.1) (Spec.Build_step (name p.2) None (d (name p.1) (name p.2))) (toQ (t^-1 * z p)).
pose zQ := map arc (enum (fun p => 0 < z p)); exists zQ.
have toQK a : ofQ (toQ a) = a by apply/(same_eq (same_ofQ _) (same_toQ _)).
have sums f : \sum_(b <- zQ) ofQ (Claims.amount b) * f b = t^-1 * dot z (f \o arc).
  rewrite big_map big_enum big_mkcond mulr_sumr; apply: eq_bigr => p _; rewrite toQK unfold_in -mulrA.
  by have := z0 p; rewrite le0r => /orP[/eqP->|->]; rewrite ?mul0r ?mulr0.
have flows test : same (t^-1 * inflow fst snd z [set v | test (name v)]) (Claims.entering test zQ).
  have := same_total (fun b => ~~ test (Claims.tail b) && test (Spec.target (Claims.move b))) zQ.
  by rewrite sums; congr (same (_ * _)); apply: eq_bigr => p _; rewrite /enters !inE.
have price : same (t^-1 * dot z dd) (Claims.price zQ).
  rewrite -(sums (fun b => ofQ (Spec.step_cost (Claims.move b)))).
  by apply: same_sum => b _; apply: sameM; apply: same_ofQ.
have listed i : i \in K -> List.In (name i) (List.filter kept T).
  by rewrite inE => ?; apply/List.filter_In; split => //; apply/InP/(nameT some).
split; last by apply/(same_le (sameM (same_ofQ _) price) (same_price x)); rewrite mulVKf // gt_eqF.
split; [split => [b /List.in_map_iff[p [<- /InP]]|i]|move=> u v /List.filter_In[/InP uT ku] /List.filter_In[/InP vT kv]
    U out into].
- rewrite mem_enum => /on/andP[/listed ? /listed ?]; split => //; apply/(same_le same0 (same_toQ _)).
  by rewrite mulr_ge0 // invr_ge0 ltW.
- apply/(same_eq (flows _) (flows _)); rewrite -(inflowC _ zbal); congr (_ * inflow _ _ _ _).
  by apply/setP => v; rewrite !inE.
apply/(same_le same1 (flows U)); rewrite ler_pdivl_mull // mulr1; apply: zcuts.
by apply: (@separatesI _ _ _ (pos T v) (pos T u)); rewrite inE posK // out.
Qed.
