"""The claims of proofs-notes/coq/Claims.v are proved from nothing but Coq's own rules. `./run theorems` builds them."""
import re
import shutil
import subprocess
from fractions import Fraction

from factor_table import ENGINES, FACTORS, printed_factor
from support import ROOT, Case, main

SOURCES = ROOT / "proofs-notes" / "coq"
COMPILED = ROOT / "build-theorems" / "_build" / "default"
CLOSED = "Closed under the global context"
STATEMENTS = (SOURCES / "Claims.v").read_text()
# A claim is a statement without parameters, and so outside each section.
CLAIMS = re.findall(r"(?m)^Definition (\w+) : Prop", re.sub(r"(?ms)^Section (\w+)\..*?^End \1\.", "", STATEMENTS))
# What coqchk reports of a theory that assumes nothing and turns no check off.
CLEAN = ["Theory: Set is predicative", "Axioms:", "Constants/Inductives relying on type-in-type: <none>",
         "Constants/Inductives relying on unsafe (co)fixpoints: <none>",
         "Inductives whose positivity is assumed: <none>"]
# coqchk does not open the libraries, so it takes the fields of their sealed modules for axioms. Print Assumptions does.
SEALED = r"\s+(?:mathcomp|Coq\.ssr)\.\S+"

# The forms of each problem for which the checker allows a factor. A plain one has closed walks, with revisits.
FORMS = {"atsp": ["plain", "open", "without revisits", "open without revisits"], "steiner-cycle": ["plain", "open"],
         "rural-postman": ["plain", "two-way", "open", "open two-way"], "cvrp": ["plain", "without revisits"],
         "carp": ["plain", "two-way"], "prize-collecting": ["plain"], "cycle-cover": ["plain"]}


def by_all_factors(example):
    """An instance of Examples.v, with the factor that Claims.v gives it, and a proof that it has this gap."""
    name, _, arguments = example.partition(" ")
    factor = f"factor ({example})"
    return factor, f"Factors.unconditional _ (proj1 ({name}_point {arguments})) : gap ({example}) ({factor})"


# A problem and its form, the factor of a theorem for it, and the proof. The factor is the same for each instance.
THEOREMS = [
    ("atsp", "plain", *by_all_factors("atsp")),
    ("steiner-cycle", "plain", *by_all_factors("steiner_cycle")),
    ("rural-postman", "plain", *by_all_factors("rural_postman false")),
    ("rural-postman", "two-way", *by_all_factors("rural_postman true")),
    ("cvrp", "plain", *by_all_factors("cvrp")),
    ("carp", "plain", *by_all_factors("carp false")),
    ("carp", "two-way", *by_all_factors("carp true")),
    ("prize-collecting", "plain", *by_all_factors("prize_collecting")),
    ("cycle-cover", "plain", *by_all_factors("cycle_cover")),
]


def is_said_to_be_unproved(problem, form, engine, paper):
    """What docs/theorems.md lists under "What is not proved"."""
    below_vygen = engine == "hajiaghayi-yun" and not (paper and problem in ("cvrp", "carp"))
    return below_vygen or form not in ("plain", "two-way")


def modules(folder, theory, pattern):
    return [".".join([theory, *path.relative_to(folder).with_suffix("").parts]) for path in folder.rglob(pattern)]


class Compiled(Case):
    """Asks Coq about the compiled theory in `self.compiled`."""
    compiled = COMPILED

    def coq(self, program, *arguments):
        paths = ["-Q", self.compiled / "checker", "Routecert", "-Q", self.compiled / "theorems", "Theorems"]
        result = subprocess.run([program, *paths, *arguments], cwd=self.scratch, text=True, capture_output=True)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout + result.stderr

    def compile(self, path):
        return self.coq("coqc", "-q", "-w", "none", path)

    def assumptions(self):
        """What the proof of all claims assumes. It must have each one, as Claims.v states it."""
        statement = " /\\ ".join(f"Claims.{claim}" for claim in CLAIMS)
        return self.compile(self.write("Stated.v", f"""From Theorems Require Claims All.
            Lemma stated : {statement}.
            Proof. pose proof All.proved as all. decompose [and] all. repeat apply conj; assumption. Qed.
            Print Assumptions stated.""")).strip()

    def recheck(self, names):
        """The summary of coqchk, which checks these modules but not the libraries below them."""
        summary = self.coq("coqchk", "-silent", "-o", *(word for name in names for word in ("-norec", name)))
        return [" ".join(re.sub(SEALED, "", item).split()) for item in summary.split("\n* ")[1:]]


class Proofs(Compiled):
    def test_all_claims_are_closed(self):
        self.assertIn("all_factors", CLAIMS)
        assumptions = self.assumptions()
        print(f"\nThe assumptions of {', '.join(CLAIMS)}:\n{assumptions}", flush=True)
        self.assertEqual(assumptions, CLOSED)

    def test_coqchk_accepts_each_file(self):
        """A file that All.v does not require has not been built, and fails here."""
        names = modules(SOURCES, "Theorems", "*.v") + modules(COMPILED / "checker", "Routecert", "*.vo")
        self.assertLessEqual({"Theorems.All", "Routecert.Spec"}, set(names))
        self.assertEqual(self.recheck(names), CLEAN)

    def test_an_admitted_proof_fails_both(self):
        """In a copy of the build. Only All.v requires the file with that proof, so the rest need not be built again."""
        self.compiled = shutil.copytree(COMPILED, self.scratch / "copy", copy_function=shutil.copyfile)
        guard, = self.compiled.rglob("NotExact.v")
        text, count = re.subn(r"(Theorem not_exact\b.*?)Qed\.", r"\1Admitted.", guard.read_text(), flags=re.DOTALL)
        self.assertEqual(count, 1)
        guard.write_text(text)
        self.compile(guard)
        self.compile(self.compiled / "theorems" / "All.v")
        self.assertRegex(self.assumptions(), r"^Axioms:\s+NotExact\.not_exact\b")
        self.assertRegex(self.recheck(modules(SOURCES, "Theorems", "NotExact.v"))[1], r"^Axioms: \S+\.not_exact$")

    def test_the_claims_are_short_and_stand_on_the_specification_alone(self):
        self.assertLessEqual(len(STATEMENTS.splitlines()), 220)
        self.assertEqual(re.findall(r"^(?!From Coq ).*\b(?:Require|Load)\b.*", STATEMENTS, re.MULTILINE),
                         ["From Routecert Require Import Spec."])


class Factors(Compiled):
    def proved_factors(self):
        """The factor of each row of THEOREMS, as Coq computes it once it has accepted the proof."""
        source = "From Routecert Require Import Spec. From Theorems Require Import Claims Examples All.\n"
        for number, (_, _, factor, proof) in enumerate(THEOREMS):
            source += f"Definition row{number} := {proof}. Compute (Qnum ({factor}), Zpos (Qden ({factor}))).\n"
        factors = re.findall(r"= \((\d+)%Z, (\d+)%Z\)", self.compile(self.write("Rows.v", source)))
        self.assertEqual(len(factors), len(THEOREMS))
        return [(row[:2], Fraction(int(above), int(below))) for row, (above, below) in zip(THEOREMS, factors)]

    def test_each_printed_factor_has_a_theorem_or_is_said_to_have_none(self):
        """No factor falls as k or epsilon grows, so a theorem for k = 1 and epsilon = 0 covers the whole row."""
        self.assertEqual(set(FORMS), set(FACTORS))
        proved = self.proved_factors()
        print("\nPrinted factors that no theorem covers:")
        for case in [(problem, form) for problem, forms in FORMS.items() for form in forms]:
            uncovered = []
            for engine, paper in [(engine, paper) for engine in ENGINES for paper in (False, True)]:
                printed = printed_factor(case[0], engine, paper, two_way="two-way" in case[1])
                covered = any(factor <= printed for other, factor in proved if other == case)
                with self.subTest(case=case, engine=engine, paper=paper):
                    self.assertEqual(not covered, is_said_to_be_unproved(*case, engine, paper))
                if not covered:
                    uncovered.append(engine + " --paper" * paper)
            if uncovered:
                print(f"  {', '.join(case)}: {', '.join(uncovered)}", flush=True)


if __name__ == "__main__":
    main()
