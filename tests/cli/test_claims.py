"""routecert claims: what it exercises, what it computes for the readings, and what it reports."""
import itertools
import json
import re
import subprocess
import sys
from fractions import Fraction

import support

READINGS = support.ROOT / "docs" / "examples" / "readings"


class Claims(support.Case):
    def report(self, *arguments):
        return json.loads(self.routecert("claims", "--json", *arguments).stdout)

    def rows(self, *arguments):
        return {row["id"]: row for row in self.report(*arguments)["claims"]}

    def test_a_short_run_exercises_everything(self):
        report = self.report("--count", 70)
        self.assertEqual(report["verdict"], "verified")
        self.assertIn("on these instances", report["note"])
        self.assertGreater(report["with_optimum"], 35)
        self.assertEqual(len({row["id"] for row in report["claims"]}), len(report["claims"]))
        for row in report["claims"]:
            with self.subTest(row["id"]):
                self.assertEqual(row["verdict"], "refuted" if row["kind"] == "literal" else "held")
                self.assertGreater(row["checks"], 0)
                if row["kind"] != "literal":
                    self.assertLessEqual(Fraction(row["tightest"] or 0), 1)
        self.assertLessEqual({"hajiaghayi-yun-" + name for name in ["restart-a", "restart-b", "keep", "drop"]} |
                             {"hajiaghayi-yun-cheap-circuit", "inherited-passage", "widest-loop", "above-credit",
                              "above-floor", "upper-type-only", "lower-type-only", "arc-between-relays",
                              "unavoidable-set", "open-row", "keep-walk", "wide-needed"},
                             {row["id"] for row in report["branches"] if row["runs"] > 0})
        self.assertEqual(list(self.scratch.iterdir()), [])

    def test_preconditions_are_marked(self):
        example = READINGS / "8-backbone.json"
        rows = self.rows(example)
        self.assertEqual([rows[name]["kind"] for name in ["partial-solution", "vygen-gain", "vygen-start"]],
                         ["precondition", "precondition", "contract"])
        preconditions, contracts = self.routecert("claims", example).stdout.split("The contracts,")
        self.assertRegex(preconditions, r"(?s)^The preconditions.*\nroot-set +\d+ +- +held")
        self.assertNotIn("\nroot-set ", contracts)

    def test_the_tightest_instance_can_be_generated_again(self):
        rows = self.rows("--count", 21, "--seed", 3)
        for name in ["theorem-1", "theorem-2-split", "theorem-3", "cover-cost", "open-walks"]:
            flags = zip(["--problem", "--family", "--n", "--seed", "--variant"], rows[name]["instance"].split())
            self.routecert("generate", *itertools.chain(*flags), "-o", "i")
            self.assertEqual(self.rows("i")[name]["tightest"], rows[name]["tightest"])

    def test_the_seed_decides_the_output(self):
        first, again, other = (self.routecert("claims", "--count", 7, "--seed", seed).stdout for seed in [1, 1, 2])
        self.assertEqual(first, again)
        self.assertNotEqual(first, other)
        self.assertIn('"Held" means on these instances', first)

    def test_the_literal_readings_fail_by_these_amounts(self):
        rows = self.rows(READINGS / "8-backbone.json")
        for point, sides in {1: "2 = 0", 2: "4 ≤ 2", 3: "1 ≤ 0", 5: "7 ≤ 6", 6: "2 = 4", 7: "12 ≤ 10", 8: "2 = 0",
                             9: "2 ≤ 0"}.items():
            self.assertEqual(rows[f"reading-{point}-literal"]["message"], sides + " is false")
            self.assertEqual(rows[f"reading-{point}-repaired"]["verdict"], "held")

    def test_files_exercise_only_their_own_claims(self):
        edge = READINGS / "2-one-edge.json"
        rows = self.rows(edge, READINGS / "3-one-vertex-route.json")
        self.assertEqual([rows["theorem-2-edges-below"][key] for key in ["checks", "tightest", "instance"]],
                         [1, "1/2", str(edge)])
        self.assertEqual(rows["theorem-2-edges-above"]["tightest"], "1")
        self.assertEqual((rows["certificate"]["checks"], rows["theorem-3"]["checks"]), (12, 3))
        self.assertEqual([rows["lemma-1"][key] for key in ["verdict", "checks", "tightest", "instance"]],
                         ["not exercised", 0, None, None])

    def test_files_with_ends_or_a_limit(self):
        examples = READINGS.parent
        rows = self.rows(examples / "one-way-streets.atsp", "--start", 1)
        self.assertEqual([rows[name]["checks"] for name in ["open-walks", "bound-below-optimum", "hajiaghayi-yun"]],
                         [6, 6, 0])
        self.routecert("generate", "--problem", "cvrp", "--variant", "vehicles", "--n", 6, "-o", "fleet")
        rows = self.rows("fleet")
        self.assertEqual([rows[name]["verdict"] for name in ["bound-below-optimum", "theorem-2-i"]],
                         ["held", "not exercised"])

    def test_paper_is_left_out_where_it_needs_too_many_lps(self):
        self.routecert("generate", "--problem", "atsp", "--n", 14, "-o", "graph")
        self.assertEqual(self.report("graph", "--k", 1)["runs"], 6)
        report = self.report("graph", "--k", 3)
        self.assertEqual((report["runs"], report["without_paper"], report["with_optimum"]), (3, 1, 0))
        self.assertIn("--paper was left out", self.routecert("claims", "graph", "--k", 3).stdout)

    def test_bad_input(self):
        apart = self.write("apart.json", {"problem": "atsp", "n": 2, "costs": [[0, 1], [None, 0]]})
        self.assertIn("apart.json", self.routecert("claims", apart, code=3).stderr)
        for words, cause in [([apart, "absent.json"], "absent.json"), ([apart, "--count", 3], "--count"),
                             (["--count", "many"], "must be an integer"), (["--k", 2], "--k"),
                             (["--cuont", 2], 'did you mean "--count"')]:
            with self.subTest(words=words):
                self.assertIn(cause, self.routecert("claims", *words, code=2).stderr)

    def test_the_tightness_script_rewrites_only_the_table(self):
        page = self.write("page.md", "before\n\n| Problem | Set |\n| --- | --- |\n| old | row |\n\nafter\n")
        script = [sys.executable, support.ROOT / "tests" / "benchmarks" / "tightness.py", "--page", page, "--cgk-only",
                  "--sizes", "8"]
        subprocess.run(script, check=True, capture_output=True)
        before, table, after = page.read_text().split("\n\n")
        self.assertEqual((before, after, len(table.splitlines())), ("before", "after\n", 9))
        cells = re.findall(r"\*\*([\d.]+)\*\* ≤ ([\d.]+)", table)
        self.assertEqual([factor for _, factor in cells[:6]], ["15", "22.1", "12.4"] * 2)
        self.assertEqual(sum(1 <= float(worst) <= float(factor) for worst, factor in cells), 7 * 6)

        kept = page.read_text().replace("≤ 22.1", "≤ kept")
        page.write_text(kept.replace("≤ 12.4", "≤ outdated"))
        subprocess.run([*script, "--engine", "hajiaghayi-yun"], check=True, capture_output=True)
        self.assertEqual(page.read_text(), kept)


if __name__ == "__main__":
    support.main()
