"""The claims of proofs-notes/coq/Claims.v are proved from nothing but Coq's own rules. `./run theorems` builds them."""
import re
import shutil
import subprocess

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


if __name__ == "__main__":
    main()
