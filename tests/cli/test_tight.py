"""--bound, --gap and --effort, and what turns the tight bound on by itself."""
import html
import json
from fractions import Fraction

from support import ROOT, Case, main

EXAMPLES = ROOT / "docs" / "examples"
STREETS = EXAMPLES / "street-sweeping.valencia"  # the optimum is 35, and the plain bound 29
TOUR = EXAMPLES / "one-way-streets.atsp"  # the optimum is 59, and the plain bound 57.5
PROBLEMS = "atsp", "steiner-cycle", "rural-postman", "cvrp", "carp", "prize-collecting", "cycle-cover"
FIRST, SECOND = "routecert/1", "routecert/2"
MISSED = "the gap was not reached"


class TightCase(Case):
    def generated(self, problem, n=14, seed=6, family=()):
        path = self.scratch / f"{problem}.json"
        self.routecert("generate", "--problem", problem, "--n", n, "--seed", seed, *family, "-o", path)
        return path

    def answer(self, *arguments, code=0):
        """The --json answer, with the `certificate`, its `format` and the `notices`."""
        done = self.routecert(*arguments, "--json", "--cert", "proof.json", code=code)
        certificate = json.loads((self.scratch / "proof.json").read_text())
        return {**json.loads(done.stdout), "certificate": certificate, "format": certificate["format"],
                "notices": done.stderr}


class Bound(TightCase):
    def test_each_problem_gets_its_dual_and_keeps_the_plain_one(self):
        for path, part in ((STREETS, "link_dual"), (self.generated("cvrp"), "route_dual"),
                           (self.generated("rural-postman", seed=1), "link_dual")):
            with self.subTest(path.name):
                plain, tight = self.answer("solve", path), self.answer("solve", path, "--bound", "tight")
                self.assertEqual((plain["format"], tight["format"]), (FIRST, SECOND))
                self.assertGreater(Fraction(tight["lower_bound"]), Fraction(plain["lower_bound"]))
                self.assertIn(part, tight["certificate"]["bound"])
                self.assertEqual(tight["certificate"]["bound"]["sets"], plain["certificate"]["bound"]["sets"])
                self.assertEqual(tight["guarantee"], plain["guarantee"])

    def test_a_dual_that_adds_nothing_is_left_out(self):
        bound = self.answer("solve", EXAMPLES / "deliveries.vrp", "--bound", "tight")["certificate"]["bound"]
        self.assertFalse({"link_dual", "route_dual"} & set(bound))

    def test_the_bound_is_rounded_up_but_not_in_vipr(self):
        self.assertEqual(self.answer("solve", TOUR, "--bound", "tight")["lower_bound"], "58")
        self.assertIn("RTP range 115/2 59\n", self.routecert("convert", "proof.json", "--to", "vipr").stdout)

    def test_a_limited_fleet_turns_it_on_and_plain_turns_it_off(self):
        flags = "solve", STREETS, "--vehicles", 4
        self.assertIn("link_dual", self.answer(*flags)["certificate"]["bound"])
        self.assertNotIn("link_dual", self.answer(*flags, "--bound", "plain")["certificate"]["bound"])
        self.assertEqual(self.answer("solve", STREETS, "--gap", "1%", "--bound", "plain")["format"], FIRST)

    def test_the_summary_names_the_flag_only_where_it_can_help(self):
        self.assertIn("--bound tight", self.routecert("solve", STREETS).stdout)
        for arguments in [TOUR], [EXAMPLES / "deliveries.vrp"], [STREETS, "--gap", "50%"]:
            self.assertNotIn("--bound tight", self.routecert("solve", *arguments).stdout)

    def test_threads_change_nothing(self):
        for problem in "cvrp", "carp":
            flags = "solve", self.generated(problem), "--bound", "tight", "--effort", "1/4", "--cert", "-"
            one, four = (self.routecert(*flags, "--threads", threads).stdout for threads in (1, 4))
            self.assertIn("_dual", one)
            self.assertEqual(one, four)

    def test_the_time_limit_leaves_a_verified_bound(self):
        flags = "solve", self.generated("cvrp"), "--time-limit", "1e-9"
        self.assertTrue(self.answer(*flags, "--bound", "tight", code=4)["stopped"])
        stopped = self.answer(*flags, "--gap", 0, code=4)
        self.assertEqual((stopped["verdict"], stopped["stopped"]), ("verified", True))
        self.assertIn("the time limit ended the search before it proved the gap", stopped["notices"])

    def test_bad_values(self):
        for flag, value, words in (("--bound", "tigth", "tight"), ("--gap", "-1%", "at least 0"), ("--gap", "%", "5%"),
                                   ("--gap", "small", "--gap"), ("--effort", "0", "must be positive")):
            with self.subTest(flag=flag, value=value):
                self.assertIn(words, self.routecert("solve", TOUR, f"{flag}={value}", code=2).stderr)

    def test_the_report_explains_the_parts(self):
        for path, words in ((STREETS, "The link dual"), (self.generated("cvrp"), "The route dual"),
                            (TOUR, "rounded up to a multiple of")):
            self.answer("solve", path, "--bound", "tight")
            page = html.unescape(self.routecert("report", "proof.json", "-o", "-").stdout)
            self.assertIn(words, page)
            self.assertNotIn("since the radial bound is higher", page)


class Gap(TightCase):
    def test_it_ends_polishing_for_every_problem(self):
        for problem in PROBLEMS:
            with self.subTest(problem):
                improved = 0
                for seed in range(1, 9):
                    path = self.generated(problem, n=16, seed=seed)
                    answer = self.answer("solve", path, "--gap", 20)
                    self.assertEqual((answer["cost"], answer["stopped"]), (answer["unpolished_cost"], False))
                    if improved := self.solve(path)["cost"] != answer["cost"]:
                        break
                self.assertTrue(improved, "polishing never had anything to do")

    def test_it_ends_branching(self):
        answer = self.answer("solve", TOUR, "--optimal", "--gap", "5%")
        self.assertEqual((answer["lower_bound"], answer["stopped"], answer["notices"]), ("58", False, ""))
        self.assertTrue(self.answer("solve", TOUR, "--optimal", "--gap", "1%")["optimal"])

    def test_it_ends_bounding(self):
        self.assertEqual(self.answer("solve", STREETS, "--gap", "0.5")["lower_bound"], "29")
        self.assertLessEqual(Fraction(self.answer("solve", STREETS, "--gap", "10%")["ratio"]), Fraction(11, 10))

    def test_a_notice_says_that_it_was_missed(self):
        answer = self.answer("solve", TOUR, "--gap", "1%")
        self.assertIn(f"{MISSED}: the certified ratio is above 1.01", answer["notices"])
        self.assertFalse(answer["stopped"])

    def test_effort_scales_polishing(self):
        path = self.generated("cvrp", n=40, seed=1, family=["--family", "euclidean"])
        little, usual = (int(self.solve(path, "--effort", effort)["cost"]) for effort in ("1e-9", "1/10"))
        self.assertGreater(little, usual)


class Certify(TightCase):
    def certify(self, path, *flags, solving=(), code=0):
        self.routecert("solve", path, "--solution", "given.json", *solving)
        return self.answer("certify", path, "given.json", *flags, code=code)

    def test_only_an_open_claim_turns_the_tight_bound_on(self):
        easy, hard = (self.certify(STREETS, "--claim", ratio) for ratio in ("1.5", "1.1"))
        self.assertEqual([(answer["claim"], answer["format"]) for answer in (easy, hard)],
                         [("proved", FIRST), ("proved", SECOND)])
        self.assertEqual(self.certify(STREETS, "--claim", "1.1", "--bound", "plain", code=4)["format"], FIRST)

    def test_a_refuted_claim_keeps_the_first_format(self):
        answer = self.certify(self.generated("cvrp", n=20), "--claim", "1.001", "--witness", "witness.json",
                              solving=["--paper"], code=1)
        witness = json.loads((self.scratch / "witness.json").read_text())
        self.assertEqual((answer["claim"], answer["format"], witness["format"]), ("refuted", FIRST, FIRST))

    def test_branching_decides_a_claim_in_the_first_format(self):
        answer = self.certify(TOUR, "--claim", "1.02", "--optimal")
        self.assertEqual((answer["claim"], answer["format"]), ("proved", FIRST))

    def test_the_gap_is_that_of_the_given_solution(self):
        self.assertNotIn(MISSED, self.certify(TOUR, "--gap", "2%")["notices"])
        self.assertIn(MISSED, self.certify(TOUR, "--gap", "2%", solving=["--no-polish"])["notices"])


if __name__ == "__main__":
    main()
