"""Instance files are read entry by entry as they were meant, or refused with the line and the cause."""
import gzip
import json
from fractions import Fraction

from support import Case, main

TSPLIB = """NAME: Zürich
TYPE: ATSP
DIMENSION: 3
EDGE_WEIGHT_TYPE: EXPLICIT
EDGE_WEIGHT_FORMAT: FULL_MATRIX
EDGE_WEIGHT_SECTION
99 10 11
12 99 13
14 15 99
EOF
"""
MATRIX = """{"problem": "atsp", "name": "Zürich",
 "n": 3,
 "costs": [[99, 10, 11],
           [12, 99, 13],
           [14, 15, 99]]}
"""
LINKS = """{"problem": "atsp", "n": 2, "links": [
 {"from": 0, "to": 1, "cost": 5, "two_way": true},
 {"from": 1, "to": 0, "cost": 3},
 {"from": 1, "to": 1, "cost": 7}]}
"""
EXPECTED = {"problem": "atsp", "name": "Zürich", "n": 3, "costs": [[None, 10, 11], [12, None, 13], [14, 15, None]]}


class Reading(Case):
    def read(self, content):
        """The instance as the certificate repeats it, and the notices of the reader."""
        self.write("in", content)
        result = self.routecert("solve", "in", "--cert", "-")
        notices = [line for line in result.stderr.splitlines() if "notice: in:" in line]
        return json.loads(result.stdout)["instance"], notices

    def assert_refused(self, content, message):
        with self.subTest(message):
            self.write("in", content)
            result = self.routecert("solve", "in", code=2)
            self.assertEqual(result.stdout, "")
            self.assertIn(f"routecert: in:{message}", result.stderr)
            self.assertRegex(result.stderr, r"\A[^\x00-\x1f]{1,250}\n\Z")

    def assert_edits_refused(self, text, edits):
        for old, new, message in edits:
            self.assertIn(old, text)
            self.assert_refused(text.replace(old, new, 1), message)


class TextLayer(Reading):
    def test_encodings(self):
        for text in TSPLIB, MATRIX:
            for encoding in "utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be":
                for mark in "", "\ufeff":
                    with self.subTest(encoding, mark=mark):
                        wide = (mark + text).replace("ü", "ü€\U0001F69A").encode(encoding)
                        self.assertEqual(self.read(wide), ({**EXPECTED, "name": "Zü€\U0001F69Arich"}, []))

    def test_latin_1_gets_a_notice(self):
        for text in TSPLIB, MATRIX:
            instance, [notice] = self.read(text.replace("ü", "ü€Ÿ").encode("cp1252"))
            self.assertEqual(instance, {**EXPECTED, "name": "Zü€Ÿrich"})
            self.assertIn("in:1: the text is not UTF-8", notice)

    def test_line_ends(self):
        for end in "\r\n", "\r", "\r\r\n":
            for text, line in (TSPLIB, 8), (MATRIX, 4):
                self.assertEqual(self.read(text.replace("\n", end) + "\x1a"), (EXPECTED, []))
                self.assert_refused(text.replace("\n", end).replace("13", "-13"), f"{line}: ")

    def test_what_is_no_instance(self):
        self.assert_refused(" \n", " the file is empty")
        self.assert_refused("\nDear\nall\n", '2: the file is in no format that routecert reads: it begins with "Dear"')
        self.assert_refused(gzip.compress(TSPLIB.encode()), " the file is compressed")
        self.assert_refused(MATRIX + "\0", "6: there is a zero byte")
        self.assert_refused(MATRIX.encode("utf-16")[:-1], " the file begins as UTF-16 text, but is cut short")

    def test_the_root_of_xml_or_json_decides(self):
        expected = {"problem": "atsp", "n": 2, "costs": [[None, 2], [3, None]]}
        self.assertEqual(self.read("<from>,0,1\n0,0,2\n1,3,0\n")[0], expected)
        self.assertEqual(self.read('{"durations": [[0, 2], [3, 0]], "metadata": {"problem": 1, "n": 2}}')[0], expected)
        self.assert_refused("<graph>\n1 2 3\n4 5 6\n</graph>", '1: routecert does not read the element "graph"')
        self.assert_refused("<graph>\n1 2 3\n</grap>", "3: invalid XML")
        table = self.write("in", {"durations": [[0, 7], [7, 0]], "distances": [[0, 2], [3, 0]]})
        for flags in [], ["--format", "json"]:
            result = self.routecert("convert", table, "--weight", "distances", *flags)
            self.assertEqual(json.loads(result.stdout), expected)
            self.assertNotIn("no effect", result.stderr)

    def test_a_file_past_the_limit(self):
        with open(self.scratch / "huge", "wb") as file:
            file.truncate(2**30 + 1)
        self.assertIn("huge: the file has more than", self.routecert("solve", "huge", code=2).stderr)

    def test_a_cut_file_is_refused(self):
        for text, complete in (TSPLIB, TSPLIB.rindex("99") + 1), (MATRIX, MATRIX.rindex("}") + 1):
            for length in range(1, complete, 3):
                self.assert_refused(text[:length], "")


class Tsplib(Reading):
    def test_spellings(self):
        lines = TSPLIB.splitlines(keepends=True)
        for text in [
            TSPLIB.lower().replace("z", "Z"), TSPLIB.replace(" ", "\t"), TSPLIB.replace(" ", "\u00a0"),
            TSPLIB.replace(":", " :"), TSPLIB.replace(": ", "="), TSPLIB.replace(":", ""),
            TSPLIB.replace("\n", " \n\n  "), TSPLIB.replace("SECTION\n", "SECTION: "),
            TSPLIB.replace("\nEOF\n", ""), TSPLIB.replace("\nEOF", " EOF"), TSPLIB.replace("11\n12 ", "11 12\n"),
            TSPLIB.replace("10", "1e+001").replace("11", "011").replace("12", "+12.00"), TSPLIB.replace("99", "INF"),
            "".join(lines[5:9] + lines[4::-1]), "COMMENT: a\nCOMMENT: b\nOPTIMAL: 37\n" + TSPLIB,
        ]:
            with self.subTest(text):
                self.assertEqual(self.read(text), (EXPECTED, []))

    def test_what_is_ignored_gets_a_notice(self):
        for text, message in [("My instance\n" + TSPLIB, 'in:1: the line "My instance" has no keyword'),
                              ("DISTANCE: 2\n" + TSPLIB, "in:1: DISTANCE is not modelled"),
                              (TSPLIB * 2, "in:11: the text after EOF is ignored")]:
            instance, [notice] = self.read(text)
            self.assertEqual(instance, EXPECTED)
            self.assertIn(message, notice)

    def test_errors(self):
        self.assert_edits_refused(TSPLIB, [
            ("13", "-13", "8: the arc from 2 to 3 has the negative cost -13"),
            ("13", "1,3", '8: "1,3" is not a number'),
            ("13", "inf", '8: "inf" is not a number'),
            ("13", "1e999999999", '8: "1e999999999" has an exponent beyond 1000'),
            ("12 99 13", "12,99,13", '8: "12,99,13" is not a number'),
            ("14 15 99\nEOF\n", "14", "9: EDGE_WEIGHT_SECTION ends after 7 numbers, but DIMENSION 3 needs 9"),
            (": 3", ": 2", "8: EDGE_WEIGHT_SECTION has 9 numbers, but DIMENSION 2 needs 4"),
            (": 3", ": 10000", "9: EDGE_WEIGHT_SECTION ends after 9 numbers, but DIMENSION 10000 needs 100000000"),
            (": 3", ": 1000000000", '3: DIMENSION is "1000000000", but must be an integer from 1 to 10000'),
            (": 3", ": 0", '3: DIMENSION is "0"'),
            (": 3", ": 2.5", '3: DIMENSION is "2.5"'),
            (": 3", ":", '3: DIMENSION is ""'),
            ("DIMENSION: 3\n", "", "9: the file ends without DIMENSION"),
            ("DIMENSION", "DIMENTION", '3: unknown keyword "DIMENTION"; did you mean "DIMENSION"?'),
            ("EOF", "DIMENSION: 4", "10: DIMENSION was already given on line 3"),
            ("ATSP", "SOP", '2: TYPE is "SOP", but routecert reads only'),
            ("EXPLICIT", "SPECIAL", '4: EDGE_WEIGHT_TYPE is "SPECIAL"'),
            ("FULL_MATRIX", "FUNCTION", '5: EDGE_WEIGHT_FORMAT is "FUNCTION"'),
            ("EOF", "FIXED_EDGES_SECTION\n1 2\n-1", '10: routecert does not model the section "FIXED_EDGES_SECTION"'),
        ])


class Json(Reading):
    def test_numbers_are_exact(self):
        for spelling in ["0.1", "-0", "1E+2", "12.50e-3", '"2/6"', '"007"', '"1\\u002f3"', "1e999", "1e-900",
                         "9" * 1000, *(str(2**bits + step) for bits in (53, 63, 64) for step in (-1, 0, 1))]:
            with self.subTest(spelling):
                instance, _ = self.read('{"problem": "atsp", "n": 2, "costs": [[0, %s], [0, 0]]}' % spelling)
                value = Fraction(json.loads(spelling, parse_float=str))
                bare = value.denominator == 1 and value < 2**53
                self.assertEqual(instance["costs"][0][1], int(value) if bare else str(value))

    def test_layout_and_order_of_keys(self):
        for options in {"sort_keys": True}, {"indent": "\t"}, {"separators": (",", ":")}:
            self.assertEqual(self.read(json.dumps(EXPECTED, **options)), (EXPECTED, []))

    def test_a_null_name_is_no_name(self):
        self.assertNotIn("name", self.read({**EXPECTED, "name": None})[0])

    def test_links(self):
        self.assertEqual(self.read(LINKS), (json.loads(LINKS), []))
        self.assertEqual(self.solve(self.scratch / "in")["cost"], "8")

    def test_errors_in_a_matrix(self):
        self.assert_edits_refused(MATRIX, [
            ("13", "-13", "4: costs[1][2] is -13, but a cost cannot be negative"),
            ("13", '"1/0"', '4: costs[1][2]: "1/0" has a zero denominator'),
            ("13", "false", "4: costs[1][2] is false, but must be a number"),
            ("13", "[13]", "4: costs[1][2] is a list, but must be a number"),
            ("13", "1e1001", '4: costs[1][2]: "1e1001" has an exponent beyond 1000'),
            ("13", "1e999999999", '4: "1e999999999" has an exponent beyond 1000'),
            ("13", "9" * 5000, f'4: "{"9" * 40}..." has more than 1000 digits'),
            ("13", "-Infinity", '4: costs[1][2]: "-Infinity" is not a number'),
            ("13", "13,", "4: invalid JSON: unexpected ']'"),
            ("13", "None", '4: invalid JSON: invalid literal at "None],"'),
            ("13", "[" * 100_000, "4: lists and objects are nested more than 64 deep"),
            (", 13", "", "4: costs[1] has length 2, but n is 3"),
            ("]]}", "", "5: the file ends in the middle of the JSON text"),
            ("]]}", "]]}\n{}", "6: invalid JSON"),
            (": 3", ": 4", "3: costs has length 3, but n is 4"),
            (": 3", ": 10001", "3: costs may have at most 10000 rows"),
            (": 3", ": 1000000000", "2: n is 1000000000, but must be an integer from 1 to 100000"),
            (": 3", ": 2.5", '2: n is "5/2", but must be an integer'),
            ('"n": 3,', "", '1: the file lacks the key "n"'),
            ('"n": 3,', '"n": 3, "\\u006e": 3,', '2: the file has the key "n" twice'),
            ('"n": 3,', '"n": 3, "links": [],', "1: the file gives the graph twice"),
            ('"costs"', '"cost"', '3: the file has the unknown key "cost"; did you mean "costs"?'),
            ('"problem"', '"Problem"', '1: the file has the unknown key "Problem"; did you mean "problem"?'),
            ('"atsp"', '"tsp"', '1: unknown problem "tsp"; did you mean "atsp"?'),
            ('"Zürich"', "7", "1: name is a number, but must be a string"),
        ])

    def test_errors_in_links(self):
        self.assert_edits_refused(LINKS, [
            (": 3", ": -3", "3: links[1].cost is -3, but a cost cannot be negative"),
            (": 3", ": null", "3: links[1].cost is null, but must be a number"),
            ('"to": 0', '"to": 2', "3: links[1].to is 2, but must be an integer from 0 to 1"),
            ('"to": 0', '"to": 0, "to": 0', '3: links[1] has the key "to" twice'),
            ('"to": 0,', "", '3: links[1] lacks the key "to"'),
            ("two_way", "twoway", '2: links[0] has the unknown key "twoway"; did you mean "two_way"?'),
            ("true", "1", "2: links[0].two_way is a number, but must be true or false"),
        ])

    def test_other_json(self):
        self.assert_refused("[0, 1, 2]", "1: [0] is a number, but must be a list")
        self.assert_refused({"problem": "atsp", "n": 1}, "1: the file lacks a graph")
        self.assert_refused({"format": "routecert/1", "instance": EXPECTED}, "1: the file is a certificate")


if __name__ == "__main__":
    main()
