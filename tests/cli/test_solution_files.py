"""Solution files: the ways to write one, round trips through solve --solution, and check --instance."""
import csv
import io
import json
import re
from fractions import Fraction

from instances import ATSP, CARP, COSTS, COVER, CVRP, POSTMAN, PRIZE, STEINER, link
from support import ROOT, Case, main

EXAMPLES = ROOT / "docs" / "examples"


def tour(numbers, head=""):
    return f"NAME : t\nTYPE : TOUR\n{head}\nTOUR_SECTION\n{numbers}\n-1\nEOF\n"


class Reading(Case):
    def certify(self, instance, solution, *options, code=0):
        return self.routecert("certify", self.write("i.txt", instance), self.write("s.txt", solution), "--json",
                              *options, code=code)

    def cost(self, *arguments):
        return json.loads(self.certify(*arguments).stdout)["cost"]

    def test_ways_to_write_a_tour(self):
        for text in ["0 1 2 3", "1 2 3 4 1", "2,3,0,1\r\n", "sep=;\nvertex\n1\n2\n3\n4\n", "[0, 1,\n 2, 3]",
                     "# best\nTour: 0 -> 1 -> 2->3\nlength = 10", "4\n0 1 2\n3", "1 2\n3 4 -1", "(0; 1; 2; 3)",
                     "0 1 2 3".encode("utf-16"), b"\xef\xbb\xbf0\t1\t2\t3", "Route #1: 1 2 3\nCost: 10.0",
                     "[[0,1,2,3,0]]",
                     tour("1 2 3 4"), tour("0 1 2 3"), tour("1 2 3 4 1").lower(),
                     tour("1\n2\n3\n4", "COMMENT : Length = 10\nCOMMENT : more\nDIMENSION : 4"),
                     {"walks": [{"vertices": [0, 1, 2, 3, 0]}], "cost": 10}]:
            with self.subTest(text):
                self.assertEqual(self.cost(ATSP, text), "10")

    def test_a_tour_may_use_the_labels_of_its_instance(self):
        self.assertEqual(self.cost({**ATSP, "labels": ["40", "-7", "x", "2"]}, tour("40 -7 x 2")), "10")
        shuffled = self.certify({**ATSP, "labels": ["4", "3", "2", "1"]}, tour("1 2 3 4"))
        self.assertEqual(json.loads(shuffled.stdout)["cost"], "10")
        self.assertIn("read as places in the instance's order", shuffled.stderr)

    def test_a_negative_length_is_a_stated_cost(self):
        result = self.certify(ATSP, tour("1 2 3 4", "COMMENT : Length = -18439793"), code=1)
        self.assertIn("the stated cost is -18439793", result.stdout)

    def test_ways_to_write_routes(self):
        for text in ["Route #1: 1 2\nRoute #2: 3\nCost 21\nTime 0.3", "route 1 : 0 1 2 0\nroute 2 : 0 3 0",
                     "Route #1: 2 3\nRoute #2: 4", "1 2\n3", "0 1 2 0\n0 0\n0 3 0", "1 2 3 1 4", "1 2 0 3",
                     "[[1, 2], [], [3]]", "0\n1\n2\n0\n3",
                     tour("3 5 6 4 1 2", "DIMENSION : 6\nCOMMENT : Cost = 0_21")]:
            with self.subTest(text):
                self.assertEqual(self.cost(CVRP, text), "21")

    def test_a_sol_file_with_the_depot_last(self):
        instance = CVRP | {"depot": 3, "demands": [2, 3, 4, 0]}
        for text, words in [("Route #1: 1 2\nRoute #2: 3", "customers counted from 1"),
                            ("Route #1: 0 1\nRoute #2: 2", "vertices counted from 0")]:
            result = self.certify(instance, text)
            self.assertEqual(json.loads(result.stdout)["cost"], "22")
            self.assertIn(words, result.stderr)

    def test_labels(self):
        matrix = ",Old Town,Mill,Port\nOld Town,0,1,9\nMill,9,0,2\nPort,3,9,0\n"
        for text in "Old Town, Mill, Port", "Mill\nPort\nOld Town\n", '"Port";"Old Town";"Mill"', "0 1 2":
            self.assertEqual(self.cost(matrix, text), "6")
        self.assertEqual(self.cost(matrix, "Mill\n-\nPort\nOld Town\n"), "6")
        self.assertEqual(self.cost({**ATSP, "labels": ["a", "-", "c", "=="]}, "a\n-\nc\n==\n"), "10")
        self.assertIn("Port is never visited", self.certify(matrix, "Old Town,Mill", code=1).stderr)
        self.assertIn('"Prot" is not a label', self.certify(matrix, "Mill,Prot", code=2).stderr)

    def test_any_label_reads_back(self):
        def as_csv(rows, **dialect):
            text = io.StringIO()
            csv.writer(text, **dialect).writerows(rows)
            return text.getvalue()

        for labels in [['Gate "A"', '5" pipe', '"B"'], ['a"b', 'a""b', 'a, "b"; c'], ["two\nlines", "a\tb", "#4"],
                       ["sep=gate", "it's", "x: [1]"]]:
            costs = [[0, 1, 9], [9, 0, 2], [3, 9, 0]]
            matrix = as_csv([["", *labels]] + [[label, *row] for label, row in zip(labels, costs)])
            printed = self.routecert("solve", self.write("i.txt", matrix)).stdout
            stops = [[label, place] for place, label in enumerate(labels)]
            for text in [as_csv([["stop", "seq"], *stops]), as_csv([["stop", "seq"], *stops], delimiter="\t"),
                         "sep=!\n" + as_csv([["stop", "seq"], *stops], delimiter="!", quoting=csv.QUOTE_ALL),
                         as_csv([["from", "to"], *zip(labels, labels[1:] + labels)]), as_csv([labels]),
                         as_csv(zip(labels)), {"tour": labels}, re.search(r"^tour +(.*)", printed, re.M)[1]]:
                with self.subTest(text):
                    self.assertEqual(self.cost(matrix, text), "6")
        padded = {**ATSP, "labels": [" a", "b ", "c", " c"]}
        self.assertEqual(self.cost(padded, {"tour": padded["labels"]}), "10")
        self.assertEqual(self.cost({**ATSP, "labels": [" a", "b ", "c", "d"]}, '" a" "b " c d'), "10")

    def test_the_numbering_is_told_or_refused(self):
        self.assertIn("counted from 0", self.certify(ATSP, "0 1 2 3").stderr)
        self.assertIn("counted from 1", self.certify(ATSP, "1 2 3 4").stderr)
        self.assertIn("counted from 1", self.certify(STEINER, "1 3").stderr)
        self.assertIn("costs 911 with vertices counted from 0, and 1210", self.certify(PRIZE, "1 2", code=2).stderr)
        self.assertEqual(self.cost(PRIZE, "1 2\nCost 1210"), "1210")
        self.assertEqual(self.cost(PRIZE, "1 2", "--count-from", "0"), "911")
        self.certify(ATSP, "0 1 2 3", "--count-from", "1", code=1)

    def test_unreadable_files(self):
        for text, words in [("", "empty"), ("0 1 two 3", "s.txt:1:"), ("0 1 2.5", "must be an integer"),
                            ("0 1 99999999999999999999", "must be an integer"), ("[0, 1, 2", "cut short"),
                            ("0 1]", "never opened"), ("0 1 2\n1 2\n2 3", "one walk"), ("3\n0 1 2 3", "one walk"),
                            ("0 1 2 3\nCost 1\nCost 2", "two costs"), ("0 1 2 3\nCost", "one number"),
                            ("#DIV/0!,1,2,3", "not a number"), ('// x\n{"walks": []}', "JSON"),
                            ("# nothing", "no vertices"), ("DIMENSION: 4\nTOUR_SECTION\n1 2", "cut short"),
                            ("Route #1: 1\n2 3", "not of the form"), (ATSP, "is an instance"),
                            ({"walks": [], "cots": 1}, 'did you mean "cost"'),
                            ((EXAMPLES / "one-way-streets.atsp").read_text(), "reads only TOUR")]:
            with self.subTest(text):
                self.assertIn(words, self.certify(ATSP, text, code=2).stderr)


class Writing(Case):
    def round_trip(self, path, name, *options):
        answer = self.routecert("solve", path, "--json", "--solution", name, "--cert", "c.json", *options).stdout
        for solution in name, "c.json", self.write("answer.json", answer):
            again = json.loads(self.routecert("certify", path, solution, "--json", *options).stdout)
            self.assertEqual(again["cost"], json.loads(answer)["cost"])
            # A decimal that never ends is written with 18 digits.
            self.assertAlmostEqual(Fraction(again["stated_cost"]), Fraction(again["cost"]), places=16)
        return (self.scratch / name).read_text()

    def test_every_problem_has_a_usual_format(self):
        for instance, start in [(ATSP, "NAME"), (STEINER, "NAME"), (STEINER | {"terminals": []}, "NAME"),
                                (PRIZE, "NAME"), (PRIZE | {"penalties": [0, 0, 1, 0]}, "NAME"),
                                (COVER | {"k": 2}, "NAME"), (CVRP, "Route #1:"), (POSTMAN, "{"), (CARP, "{"),
                                (CVRP | {"demands": [0] * 4}, "Cost 0")]:
            self.assertTrue(self.round_trip(self.write("i.json", instance), "out").startswith(start))

    def test_the_ending_chooses(self):
        for name, start in ("a.TOUR", "NAME"), ("a.sol", "Route"), ("a.json", "{"):
            self.assertTrue(self.round_trip(EXAMPLES / "deliveries.vrp", name).startswith(start))
        self.round_trip(self.write("i.json", CVRP), "a.tour", "--hamiltonian")

    def test_a_route_that_passes_a_customer_says_what_it_serves(self):
        path = {"problem": "cvrp", "n": 3, "depot": 2, "capacity": 1, "demands": [1, 1, 0], "route_cost": "1/3",
                "links": [link(2, 1, 1, two_way=True), link(1, 0, 1, two_way=True)]}
        self.assertIn("Serves #", self.round_trip(self.write("i.json", path), "a.sol"))

    def test_a_format_that_cannot_hold_the_solution_is_refused(self):
        for instance, name in (ATSP, "a.sol"), (POSTMAN, "a.tour"), (CARP, "a.sol"), (CVRP, "a.tour"):
            result = self.routecert("solve", self.write("i.json", instance), "--solution", name, "--cert", "c", code=2)
            self.assertIn(".json", result.stderr)
            self.assertEqual([path.name for path in self.scratch.iterdir()], ["i.json"])
        self.routecert("solve", "i.json", "--solution", "a", "--cert", "a", code=2)


class SameInstance(Case):
    def compare(self, solved, other, *options, code):
        self.routecert("solve", self.write("a.json", solved), "--cert", "c.json")
        return self.routecert("check", "c.json", "--instance", self.write("b.json", other), *options, code=code).stderr

    def test_differences(self):
        for solved, other, words in [
                (ATSP, ATSP | {"costs": COSTS[:3] + [[4, 6, 9, 0]]}, "from vertex 3 to vertex 1 is 6 in"),
                (ATSP, ATSP | {"costs": COSTS[:3] + [[None, 5, 9, 0]]}, "b.json, but 4 in the certificate"),
                (ATSP, ATSP | {"n": 1, "costs": [[0]]}, "number of vertices is 1"),
                (ATSP | {"revisits": False}, ATSP, "--hamiltonian"), (COVER, ATSP, "--k 1"),
                (COVER, COVER | {"k": 2}, "k is 2"), (STEINER, STEINER | {"terminals": [0]}, "vertex 2 is no terminal"),
                (PRIZE, PRIZE | {"penalties": [100, 200, 400, 1]}, "penalty of vertex 3"),
                (CVRP, CVRP | {"capacity": 6}, "capacity"), (CVRP, CVRP | {"route_cost": 1}, "per route"),
                (CVRP, CVRP | {"demands": [0, 1, 3, 4]}, "demand of vertex 1"), (CARP, CARP | {"depot": 1}, "depot"),
                (CARP, CARP | {"links": CARP["links"][::-1]}, "link 0"),
                (CARP, CARP | {"links": CARP["links"][:1]}, "number of links")]:
            with self.subTest(words):
                self.assertIn(words, self.compare(solved, other, code=1))

    def test_what_is_no_difference(self):
        as_links = {"problem": "atsp", "n": 4, "links": [link(u, v, COSTS[u][v]) for u in range(4) for v in range(4)
                                                         if u != v]}
        self.compare(ATSP, as_links, code=0)
        self.compare(ATSP, ATSP | {"coordinates": [[0, 0]] * 4}, code=0)
        self.compare(STEINER, ATSP, "--terminals", "2,0", code=0)
        self.compare(ATSP | {"revisits": False}, ATSP, "--hamiltonian", code=0)
        self.assertIn('calls it "b"', self.compare(ATSP | {"name": "a"}, ATSP | {"name": "b"}, code=0))
        self.assertIn("needs --instance", self.routecert("check", "c.json", "--hamiltonian", code=2).stderr)


if __name__ == "__main__":
    main()
