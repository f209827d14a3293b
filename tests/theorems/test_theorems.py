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


# A problem and its form, and an instance of it in Examples.v or WideExamples.v. Its factor is that of the whole form.
THEOREMS = {
    ("atsp", "plain"): "atsp",
    ("atsp", "open"): "open_atsp true",
    ("atsp", "without revisits"): "direct_atsp",
    ("atsp", "open without revisits"): "open_atsp false",
    ("steiner-cycle", "plain"): "steiner_cycle",
    ("steiner-cycle", "open"): "open_steiner_cycle",
    ("rural-postman", "plain"): "rural_postman false",
    ("rural-postman", "two-way"): "rural_postman true",
    ("rural-postman", "open"): "open_rural_postman false",
    ("rural-postman", "open two-way"): "open_rural_postman true",
    ("cvrp", "plain"): "cvrp",
    ("cvrp", "without revisits"): "direct_cvrp",
    ("carp", "plain"): "carp false",
    ("carp", "two-way"): "carp true",
    ("prize-collecting", "plain"): "prize_collecting",
    ("cycle-cover", "plain"): "cycle_cover",
}


def by_every_factor(form, example):
    """Applies the theorem to this instance and its point, and prints the factor that Claims.v gives it."""
    name, _, arguments = example.partition(" ")
    point = f"{name}_point {arguments}"
    if form in ("plain", "two-way"):
        point = f"widen _ ({point})"
    factor = f"sharper_factor ({example})"
    return f"""Goal exists ws b, feasible ({example}) ws /\\ cost ({example}) ws <= {factor} * b.
        destruct ({point}) as (scope & b & point).
        destruct (EveryFactor.every_factor _ _ b scope (Qle_refl _) point) as (ws & ?). now exists ws, b. Qed.
        Compute (Qnum ({factor}), Zpos (Qden ({factor}))).\n"""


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
        source = "From Routecert Require Import Spec. From Theorems Require Import Claims Examples WideExamples All.\n"
        source += "".join(by_every_factor(form, example) for (_, form), example in THEOREMS.items())
        factors = re.findall(r"= \((\d+)%Z, (\d+)%Z\)", self.compile(self.write("Rows.v", source)))
        self.assertEqual(len(factors), len(THEOREMS))
        return {case: Fraction(int(above), int(below)) for case, (above, below) in zip(THEOREMS, factors)}

    def test_each_printed_factor_has_a_theorem(self):
        """No factor falls as k or epsilon grows, so a theorem for k = 1 and epsilon = 0 covers the whole row."""
        self.assertEqual(set(FORMS), set(FACTORS))
        proved = self.proved_factors()
        uncovered = [(problem, form, engine + " --paper" * paper)
                     for problem, forms in FORMS.items() for form in forms
                     for engine in ENGINES for paper in (False, True)
                     if (problem, form) not in proved
                     or proved[problem, form] > printed_factor(problem, engine, paper, two_way="two-way" in form)]
        self.assertEqual(uncovered, [], "printed factors that no theorem covers")


if __name__ == "__main__":
    main()
