"""CVRP, arc routing and rural postman files are read entry by entry as they were meant, or refused with the cause."""
import json
import re

from routing_files import parse_drpp, parse_mcarp, parse_vrp
from support import ROOT, Case, main

EXAMPLES = ROOT / "docs" / "examples"
VRP, MCARP, DRPP = ((EXAMPLES / name).read_text()
                    for name in ("deliveries.vrp", "waste-collection.mcarp", "mail-round.drpp"))


class Examples(Case):
    def read(self, content):
        self.write("in", content)
        result = self.routecert("solve", "in", "--cert", "-")
        return json.loads(result.stdout)["instance"], result.stderr

    def assert_refused(self, text, changes):
        for old, new, message in changes:
            with self.subTest(message):
                self.assertIn(old, text)
                self.write("in", text.replace(old, new, 1))
                self.assertRegex(self.routecert("solve", "in", code=2).stderr, rf"in:(\d+:)? .*{re.escape(message)}")

    def test_values(self):
        for text, parse in (VRP, parse_vrp), (MCARP, parse_mcarp), (DRPP, parse_drpp):
            for content in (text, text.replace("\n", " \r\n\r\n").replace(" ", "\t") + "\x1a", text.encode("utf-16"),
                            text.replace(",", " , ").rstrip()):
                with self.subTest(content[:30]):
                    instance, messages = self.read(content)
                    self.assertEqual(instance, parse(text))
                    self.assertNotIn("notice", messages)

    def test_demands_come_in_any_order(self):
        self.assertEqual(self.read(VRP.replace("1 3\n2 2\n", "2 2\n1 3\n").replace("-1\n", ""))[0], parse_vrp(VRP))

    def test_dropped_constraints_get_a_notice(self):
        for text, keyword in (VRP, "DISTANCE"), (VRP, "SERVICE_TIME"), (MCARP, "MAX_TRIP"):
            self.assertIn(f"notice: in:1: {keyword} is not modelled", self.read(f"{keyword} : 1\n{text}")[1])

    def test_bad_vrp(self):
        self.assert_refused(VRP, [
            ("ACVRP", "CVRPTW", 'TYPE is "CVRPTW"'),
            ("EOF", "TIME_WINDOW_SECTION\n1 0 9", 'does not model the section "TIME_WINDOW_SECTION"'),
            ("5\n-1", "5\n6\n-1", "only one depot"),
            ("5\n-1", "10\n-1", 'the depot is "10", but must be an integer from 1 to 9'),
            ("5\n-1", "4\n-1", "the depot 4 has the demand 1"),
            ("\n2 2\n", "\n", "lacks vertex 2"),
            ("\n2 2\n", "\n1 2\n", "lists vertex 1 twice"),
            ("\n2 2\n", "\n2\n", "the demand is missing"),
            ("\n2 2\n", "\n2 -2\n", "cannot be negative"),
            ("\n2 2\n", "\n2 2 7\n", 'the demand is followed by "7"'),
            ("CAPACITY: 10\n", "", "ends without CAPACITY"),
            ("DIMENSION: 9", "DIMENSION: 10000", "DEMAND_SECTION lacks vertex 10")])

    def test_bad_mcarp(self):
        self.assert_refused(MCARP, [
            ("\nREQ_ARCS : 3", "\nREQ_ARCS : 4000000", "declares 4000000 REQ_ARCS, but lists 3"),
            ("\nREQ_ARCS : 3", "\nREQ_ARCS : 2", "declares 2 REQ_ARCS, but lists 3"),
            ("NODES : 9", "NODES : 1000000000", "must be an integer from 1 to 100000"),
            ("(3,2)", "(3,10)", 'the vertex is "10"'),
            ("serv_cost 11", "serv_cost 6", "serv_cost is less than trav_cost"),
            ("serv_cost 11 ", "", 'expected serv_cost, but found "trav_cost"'),
            ("demand 4", "demand 0", "the task has demand 0"),
            ("demand 4", "demand 4 5", 'followed by "5"'),
            ("DEPOT : 5", "DEPOT : 5,6", "only one depot"),
            ("DEPOT : 5", "DEPOT : 5\nDUMPING_SITES : 1,2", "does not model DUMPING_SITES")])

    def test_bad_drpp(self):
        self.assert_refused(DRPP, [
            ("\n18\n", "\n17\n", "declares 17 arcs, but lists 18"),
            ("\n18\n", "\n4000000\n", "declares 4000000 arcs, but lists 18"),
            ("9\n", "1000000000\n", "must be an integer from 1 to 100000"),
            ("2, 2, 2", "2, 2", "declares 3 components, but lists more"),
            ("1, 4, 6, 0", "0, 4, 6, 0", 'the tail is "0"'),
            ("1, 4, 6, 0", "1, 4, -6, 0", "cannot be negative"),
            ("1, 4, 6, 0", "1, 4, 6, 2", "must be an integer from 0 to 1"),
            ("1, 4, 6, 0", "1, 4, 6, 0, 3", 'followed by "3"')])


if __name__ == "__main__":
    main()
