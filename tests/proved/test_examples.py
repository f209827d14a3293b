"""routecert-proved on the stored certificates."""
import json
from fractions import Fraction

from comparison import AUDIT_RULES, NOT_NEEDED, answer, compare
from support import ROOT, Case, main

FOLDER = ROOT / "certificates"
TRUE = sorted([*FOLDER.glob("accepted/*.json"), *FOLDER.glob("frozen/*/*.json")])
FALSE = sorted([*FOLDER.glob("rejected/*.json"), *FOLDER.glob("malformed/*.json")])


def meaning(instance):
    """The instance with exact numbers, and without its defaults, its diagonal and what is only for people."""
    def exact(value):
        if isinstance(value, list):
            return [exact(entry) for entry in value]
        if isinstance(value, dict):
            return {key: exact(member) for key, member in value.items()}
        return Fraction(value) if isinstance(value, str) and not value[0].isalpha() else value

    def without(defaults, record):
        return {key: value for key, value in record.items() if key not in defaults or value != defaults[key]}

    instance = exact({key: value for key, value in instance.items() if key not in ("name", "coordinates")})
    for u, row in enumerate(instance.get("costs", [])):
        row[u] = None
    if "links" in instance:
        instance["links"] = [without({"two_way": False, "required": False, "demand": 0, "service": link["cost"]}, link)
                             for link in instance["links"]]
    if "ends" in instance:
        instance["ends"] = without({"from": None, "to": None}, instance["ends"])
    return without({"revisits": True, "route_cost": 0, "must_serve": [], "demands": [0] * instance["n"]}, instance)


class Examples(Case):
    def test_true_certificates_get_the_same_answer(self):
        self.assertGreater(len(TRUE), 100)
        for path in TRUE:
            with self.subTest(path.name):
                outcome, usual, proved = compare(path.read_text())
                self.assertEqual((outcome, proved["verdict"]), ("same", "verified"), (usual, proved))

    def test_the_ratio_is_printed_alike(self):
        for path in FOLDER.glob("frozen/*/*.json"):
            usual, proved = ([line for line in self.program(name, path).stdout.splitlines() if line.startswith("ratio")]
                             for name in ("routecert-check", "routecert-proved"))
            self.assertEqual((proved, len(proved)), (usual, 1), path)

    def test_false_certificates_break_the_same_rule_or_a_listed_one(self):
        self.assertGreater(len(FALSE), 200)
        for path in FALSE:
            with self.subTest(path.name):
                outcome, usual, proved = compare(path.read_text())
                self.assertNotEqual(usual["verdict"], "verified")
                self.assertIn(outcome, ["same", "audit", "not needed"], (usual, proved))

    def test_the_list_has_only_rules_of_the_format(self):
        tables = "".join(page.read_text() for page in FOLDER.glob("*.md"))
        self.assertTrue(NOT_NEEDED and AUDIT_RULES)
        for rule in NOT_NEEDED:
            self.assertTrue(f"\n| `{rule}` |" in tables, rule)

    def test_the_printed_instance_is_the_instance(self):
        for path in TRUE:
            with self.subTest(path.name):
                certificate = json.loads(path.read_text(), parse_float=str)
                printed = self.program("routecert-proved", path, "--print-instance").stdout
                self.assertEqual(meaning(json.loads(printed)), meaning(certificate["instance"]))
                again = json.dumps({**certificate, "instance": json.loads(printed)})
                self.assertEqual(self.program("routecert-proved", "-", "--print-instance", stdin=again).stdout, printed)
                self.assertEqual(answer("routecert-check", again), answer("routecert-check", path.read_text()))


if __name__ == "__main__":
    main()
