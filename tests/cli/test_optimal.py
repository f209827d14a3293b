"""Polishing and --optimal from the command line."""
import json
import signal
import subprocess
from fractions import Fraction

from instances import PETERSEN, undirected
from support import BIN, ROOT, Case, main

EXAMPLES = ROOT / "docs" / "examples"
STREETS = EXAMPLES / "one-way-streets.atsp"


class Optimal(Case):
    def hard_instance(self):
        """Its LP gap is near 1.5, so no tree closes it soon."""
        self.routecert("generate", "--problem", "atsp", "--family", "cgk", "--n", 200, "-o", "hard.json")
        return self.scratch / "hard.json"

    def test_polishing_is_on_by_default(self):
        for flags, cost in (([], "59"), (["--no-polish"], "61")):
            answer = self.solve(STREETS, *flags)
            self.assertEqual((answer["cost"], answer["unpolished_cost"], answer["optimal"]), (cost, "61", False))
        answer = self.solve(STREETS, "--paper")
        self.assertEqual(answer["cost"], answer["unpolished_cost"])

    def test_the_checker_says_optimal(self):
        answer = self.solve(STREETS, "--optimal", "--cert", "proof.json")
        self.assertEqual((answer["cost"], answer["lower_bound"], answer["guarantee"]), ("59", "59", "15"))
        self.assertTrue(json.loads(self.check("proof.json", "--json").stdout)["optimal"])

    def test_it_decides_a_claim_that_the_lp_leaves_open(self):
        self.routecert("solve", STREETS, "--solution", "best.tour")
        self.routecert("certify", STREETS, "best.tour", "--claim", 1, code=4)
        self.routecert("certify", STREETS, "best.tour", "--claim", 1, "--optimal")

    def test_it_proves_that_there_is_no_hamiltonian_cycle(self):
        path = self.write("petersen.json", undirected(PETERSEN))
        self.assertIn("ruled them all out", self.routecert("solve", path, "--hamiltonian", "--optimal", code=3).stderr)

    def test_other_problems_refuse_it(self):
        two_way = {"problem": "rural-postman", "n": 2,
                   "links": [{"from": 0, "to": 1, "cost": 1, "two_way": True, "required": True}]}
        for path in (EXAMPLES / "deliveries.vrp", self.write("edge.json", two_way)):
            self.assertIn("optimality can be proved for", self.routecert("solve", path, "--optimal", code=2).stderr)

    def test_time_limit(self):
        result = self.routecert("solve", self.hard_instance(), "--optimal", "--time-limit", 0.3, "--cert", "gap.json",
                                "--json", code=4)
        self.assertIn("the time limit ended the search before it proved optimality", result.stderr)
        self.assertTrue(json.loads(result.stdout)["stopped"])
        self.assertGreater(Fraction(json.loads(self.check("gap.json", "--json").stdout)["ratio"]), 1)

    def test_certify_says_as_solve_does_that_it_was_cut_short(self):
        path = self.hard_instance()
        self.routecert("solve", path, "--solution", "tour.json")
        result = self.routecert("certify", path, "tour.json", "--optimal", "--time-limit", 0.3, "--json", code=4)
        self.assertIn("the time limit ended the search before it proved optimality", result.stderr)
        self.assertTrue(json.loads(result.stdout)["stopped"])

    def test_interrupt(self):
        # The instance comes through a pipe and is larger than its buffer, so the program runs by the time it is sent.
        text = self.hard_instance().read_text() + " " * 2**20
        with subprocess.Popen([BIN / "routecert", "solve", "-", "--optimal", "--cert", "gap.json"], cwd=self.scratch,
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as run:
            run.stdin.write(text)
            run.stdin.flush()
            run.send_signal(signal.SIGINT)
            self.assertIn("an interrupt ended the search", run.communicate()[1])
        self.assertEqual(run.returncode, 4)
        self.check("gap.json")


if __name__ == "__main__":
    main()
