"""Each file in certificates/ gets the verdict in its name, and the rules, examples, table and schemas agree."""
import json
import re
import resource
import subprocess
import warnings

import jsonschema

import costly
from support import BIN, ROOT, Case, main

FOLDER = ROOT / "certificates"
EXITS = {"rejected": 1, "malformed": 2}
# No small file breaks these rules. Each has a test of its name below.
WITHOUT_FILE = {"usage", "file-readable", "limit-text", "limit-links", "limit-tasks", "limit-digits", "out-of-memory",
                "limit-link-steps", "limit-effort"}
# These follow from the rules that are checked before them, so only a false lemma could break them.
THEOREMS = set(re.findall(r"^\| `([a-z-]+)` \|.* † \|", (FOLDER / "audit.md").read_text(), re.MULTILINE))


def examples(folder):
    return sorted((FOLDER / folder).glob("*.json"))


def rule_of(path):
    return path.name.split(".")[0]


def rules_in_source():
    """Pairs of a rule and its exit code."""
    source = "".join(path.read_text() for path in (ROOT / "checker").rglob("*.[ch]pp"))
    calls = re.findall(r'\brequire(<malformed>)?\((?!bool )[^;]*?,\s*"([a-z-]+)"', source)
    verdicts = re.findall(r'\{(malformed), "([a-z-]+)"', source)
    helpers = re.findall(r'\b(?:at_most|require_(?:balanced|included|equal|list|local))\(\s*()"([a-z-]+)"', source)
    return {(rule, 2 if malformed else 1) for malformed, rule in calls + verdicts + helpers}


def validator():
    schemas = {path.as_uri(): json.loads(path.read_text()) for path in FOLDER.glob("*.schema.json")}
    for schema in schemas.values():
        jsonschema.Draft202012Validator.check_schema(schema)
    top = (FOLDER / "certificate.schema.json").as_uri()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # Debian 12 has no successor to RefResolver
        resolver = jsonschema.RefResolver(top, schemas[top], store=schemas)
        return jsonschema.Draft202012Validator(schemas[top], resolver=resolver)


class Examples(Case):
    def test_accepted(self):
        schema = validator()
        self.assertTrue(examples("accepted"))
        for path in examples("accepted"):
            with self.subTest(path.name):
                self.assertEqual(json.loads(self.check(path, "--json").stdout)["verdict"], "verified")
                schema.validate(json.loads(path.read_text()))

    def test_refused(self):
        for folder, code in EXITS.items():
            for path in examples(folder):
                with self.subTest(path.name):
                    answer = json.loads(self.check(path, "--json", code=code).stdout)
                    self.assertEqual((answer["verdict"], answer["rule"]), (folder, rule_of(path)), answer["message"])
                    self.assertEqual((answer["layers"], answer["cost"], answer["lower_bound"]), ([], None, None))

    def test_schema_refuses_wrong_shapes(self):
        schema = validator()
        shapes = {"missing-key", "unknown-key", "unknown-value", "value-type", "number-syntax", "zero-denominator",
                  "one-graph", "limit-vertices", "format-version", "must-serve-revisits"}
        for path in examples("malformed"):
            if rule_of(path) in shapes:
                self.assertFalse(schema.is_valid(json.loads(path.read_text())), path.name)

    def test_every_rule_has_an_example(self):
        files = {(rule_of(path), code) for folder, code in EXITS.items() for path in examples(folder)}
        self.assertEqual(rules_in_source(),
                         files | {(rule, 2) for rule in WITHOUT_FILE} | {(rule, 1) for rule in THEOREMS})
        for rule in WITHOUT_FILE:
            self.assertTrue(hasattr(RulesWithoutFile, "test_" + rule.replace("-", "_")), rule)

    def test_every_theorem_is_applied_to_an_example(self):
        answers = [json.loads(self.check(path, "--json").stdout) for path in examples("accepted")]
        self.assertLessEqual(THEOREMS, {entry["name"] for answer in answers for entry in answer["inequalities"]})

    def test_every_rule_has_a_row(self):
        tables = "".join((FOLDER / page).read_text() for page in ("README.md", "bounds.md", "audit.md"))
        rows = re.findall(r"^\| `([a-z-]+)` \| ([12]) \|", tables, re.MULTILINE)
        self.assertEqual(sorted(rules_in_source()), sorted((rule, int(code)) for rule, code in rows))

    def test_the_example_of_the_format_pages(self):
        for page in "README.md", "open-walks.md", "bounds.md":
            text = re.search(r'^    \{"format".*?\n\n', (FOLDER / page).read_text(), re.MULTILINE | re.DOTALL)
            self.check("-", stdin=text.group())


class RulesWithoutFile(Case):
    triangle = FOLDER / "accepted" / "triangle.json"

    def assert_breaks(self, rule, *arguments):
        self.assertEqual(json.loads(self.check(*arguments, "--json", code=2).stdout)["rule"], rule)

    def zeros(self, size):
        """A file that takes no room on the disk."""
        with open(self.scratch / "zeros.json", "wb") as file:
            file.truncate(size)
        return file.name

    def test_usage(self):
        for arguments in [], [self.triangle] * 2, [self.triangle, "--fast"], [self.triangle, "--help"]:
            self.assert_breaks("usage", *arguments)

    def test_file_readable(self):
        self.assert_breaks("file-readable", "absent.json")
        self.assert_breaks("file-readable", self.scratch)

    def test_limit_text(self):
        self.assert_breaks("limit-text", self.zeros(2**31 + 1))

    def test_limit_links(self):
        text = re.sub(r'"costs": \[\[.*?\]\]', '"links": [' + "0," * 5_000_000 + "0]", self.triangle.read_text())
        self.assert_breaks("limit-links", self.write("links.json", text))

    def test_limit_tasks(self):
        """Only the route dual has a table of all pairs of tasks."""
        customers = list(range(1, 10_001))
        ring = [0, *customers, 0]
        certificate = {
            "format": "routecert/2",
            "instance": {"problem": "cvrp", "n": 10_001, "depot": 0, "capacity": 10_000, "demands": [0] + [1] * 10_000,
                         "links": [{"from": u, "to": v, "cost": 0} for u, v in zip(ring, ring[1:])]},
            "solution": {"cost": 0, "walks": [{"vertices": ring, "serves": {"vertices": customers}, "load": 10_000}]},
            "bound": {"value": 0, "potentials": [0] * 10_001, "sets": []}}
        self.check(self.write("tasks.json", certificate))
        certificate["bound"]["route_dual"] = {}
        self.assert_breaks("limit-tasks", self.write("tasks.json", certificate))

    def test_limit_link_steps(self):
        certificate = json.loads((FOLDER / "accepted" / "link-dual.must-serve.json").read_text())
        certificate["instance"]["links"] *= 2**15
        certificate["bound"]["link_dual"]["sets"] = [{"members": [0, 1], "y": 0}] * (2**16 + 1)
        self.assert_breaks("limit-link-steps", self.write("steps.json", certificate))

    def test_limit_effort(self):
        self.assert_breaks("limit-effort", self.write("effort.json", costly.long_distances(6_000, 50_000)))

    def test_limit_digits(self):
        def with_digits(count):
            return self.write("digits.json", self.triangle.read_text().replace("5", "9" * count, 1))
        self.check(with_digits(100_000))
        self.assert_breaks("limit-digits", with_digits(100_001))

    def test_out_of_memory(self):
        command = [BIN / "routecert-check", self.zeros(2**30), "--json"]
        if b"__asan_init" in command[0].read_bytes():
            return  # AddressSanitizer cannot start under a limit on the address space
        result = subprocess.run(command, capture_output=True,
                                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**28, 2**28)))
        self.assertEqual((result.returncode, json.loads(result.stdout)["rule"]), (2, "out-of-memory"))


if __name__ == "__main__":
    main()
