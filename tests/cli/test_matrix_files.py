"""Plain and CSV matrices give the same costs however they are saved, or a message that names the cause."""
import csv
import io
import itertools

from reading import ReaderCase, example
from support import main

ROWS = [[0, 12, 7], [14, 0, 8], [6, 10, 0]]
COSTS = [[None, 12, 7], [14, None, 8], [6, 10, None]]
PLAIN = "0,12,7\n14,0,8\n6,10,0\n"
LABELLED = ",A,B,C\nA,0,12,7\nB,14,0,8\nC,6,10,0\n"


def saved(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def with_labels(labels, corner):
    """The rows with labels above, before, and both."""
    named = [[label, *row] for label, row in zip(labels, ROWS)]
    return [labels, *ROWS], named, [[*corner, *labels], *named]


class Matrices(ReaderCase):
    def assert_read(self, text, costs=COSTS, notice=None):
        with self.subTest(text):
            instance, notices = self.read(text)
            self.assertEqual(instance, {"problem": "atsp", "n": len(costs), "costs": costs})
            self.assertEqual([notice in line for line in notices], [True] if notice else [])

    def test_delimiters_labels_and_quotes(self):
        layouts = [ROWS, *with_labels(["A", 'B, "b"; c', "Old\nTown"], [""]), with_labels("XYZ", ["from"])[2],
                   with_labels(["Depot", 1, 2], [""])[2], with_labels("ABC", [])[2]]
        for rows, delimiter, quoting in itertools.product(layouts, ",;\t| ", (csv.QUOTE_MINIMAL, csv.QUOTE_ALL)):
            self.assert_read(saved(rows, delimiter=delimiter, quoting=quoting))

    def test_spellings(self):
        for text in PLAIN, LABELLED:
            for content in ["\ufeff" + text, text.encode("utf-16"), text.replace("\n", "\r"), text.rstrip(),
                            text.replace("\n", ",,\n"), text.replace("\n", "\n\n,,,\n"), text.replace(",", " ,\t"),
                            ",," + text.replace("\n", "\n,,"), text.replace("12", "1.2e+001"),
                            "sep=!\n" + text.replace(",", "!"), text.replace(",", "\t\t"), text.replace(",", "   ")]:
                self.assert_read(content)
        self.assert_read("3\n" + PLAIN.replace(",", " "))
        self.assert_read(LABELLED.replace("A", "Ü", 1).replace("A", "ü"))
        for mark in "", "-", "x", "inf", "9999":
            self.assert_read(saved([[mark if u == v else ROWS[u][v] for v in range(3)] for u in range(3)]))

    def test_titles_and_footnotes(self):
        for text, title in itertools.product((PLAIN, LABELLED), ("Travel times\n", "Times,,,\n,,,\n", "Year,2024\n")):
            self.assert_read(title + text, notice="in:1: the row")
        self.assert_read(LABELLED + "Source: a survey\n", notice='in:5: the row "Source: a survey" is outside')

    def test_numbers_as_labels(self):
        for labels in [0, 1, 2], [1, 2, 3]:
            for rows in *with_labels(labels, [""]), with_labels(labels, [])[2]:
                self.assert_read(saved(rows), notice="are read as labels")
        self.assert_read(saved(with_labels([8001, 3011, 1201], [""])[2]), notice="are read as labels")
        self.assert_read("0,1,2\n1,0,1\n2,1,0\n", [[None, 1, 2], [1, None, 1], [2, 1, None]], "are read as costs")
        self.assert_read(",5,7\n5,,3\n7,3,\n", [[None, 5, 7], [5, None, 3], [7, 3, None]], "are read as costs")
        self.assert_refused(",1,2\n1,,3\n2,3,\n", "1: the first row and column may be labels or costs")

    def test_decimal_marks(self):
        costs = [[None, "3/2"], ["5/4", None]]
        for text in ("0;1,5\n1,250;0", "0\t1,5\n1,25\t0", "0 1,5\n1,25 0", '0,"1,5"\n"1,25",0', "0;1.5\n1.250;0",
                     "0,1.500\n1.250,0", "0,3/2\n5/4,0"):
            self.assert_read(text, costs)
        self.assert_read("0;1,500\n1,250;0", costs, 'the comma in "1,500" is read as a decimal mark')
        for text, message in [("0;1.500\n7;0", '1: the "." in "1.500" may mark decimals or thousands'),
                              ('0,"1,500"\n7,0', '1: the "," in "1,500" may mark decimals or thousands'),
                              ("0\t1,500\n7\t0", '1: the "," in "1,500" may mark decimals or thousands'),
                              ("0;1,5\n2.5;0", '2: "1,5" and "2.5" have different marks'),
                              ("0;1.500,5\n7;0", '1: "1.500,5" has more than one comma or point')]:
            self.assert_refused(text, message)

    def test_absent_arcs(self):
        for mark in "", "-", "INF", "∞":
            self.assert_read(PLAIN.replace("8", mark), [[None, 12, 7], [14, None, None], [6, 10, None]],
                             "in:2: a cell without a number is read as no arc (1 in all)")
        for text in "0,,\n1,0,\n2,3,0\n", ",,,\n1,,,\n2,3,,\n4,5,6,\n", ",A,B,C\nA,0,1,2\nB,,0,3\nC,,,0\n":
            self.write("in", text)
            self.assertIn("one half of the matrix is empty", self.routecert("convert", "in", code=2).stderr)

    def test_errors(self):
        self.assert_edits_refused(LABELLED, [
            ("14", "-14", "3: the arc from B to A has the negative cost -14"),
            ("14", "far", '3: "far" is not a number'),
            ("14", "1e999999999", '3: "1e999999999" has an exponent beyond 1000'),
            ("B,14", "D,14", '3: row 2 has the label "D", but column 2 has "B"'),
            ("10,0\n", "10", "4: the row has 3 cells, but another has 4"),
            ("C,6,10,0\n", "", "3: the matrix has 2 rows and 3 columns of costs"),
            ("10,0\n", "10,0\nSum,20,22,15\n", "5: the matrix has 4 rows and 3 columns of costs")])
        self.assert_refused(LABELLED.replace("B", "A"), '3: two vertices have the label "A"')
        self.write("in", "1\nNAN\n")  # found by libFuzzer: the first line could be a count, which leaves one row
        self.routecert("convert", "in", "--format", "matrix", code=2)
        self.assert_refused(PLAIN[:-7], "2: the matrix has 2 rows and 3 columns")
        self.assert_refused("0,1\n" * 10_200, "10101: the matrix has more than 10000 rows")
        self.assert_refused(("0," * 20_000 + "\n") * 2, "1: the matrix has more than 10000 columns")

    def test_people_see_labels(self):
        self.write("in", example("travel-times.csv").replace("Depot", "De\x1bpot"))
        summary = self.routecert("solve", "in", "--terminals", "Old Town, De\x1bpot").stdout
        self.assertIn('De?pot "Old Town" De?pot\n', summary)
        self.assertEqual(self.read(LABELLED, "--terminals", "C,A")[0]["terminals"], [2, 0])
        self.assert_refused(example("travel-times.csv"), ' the terminal "Harbor" is not one of the file\'s labels; '
                            'did you mean "Harbour"?', "--terminals", "Harbor")


if __name__ == "__main__":
    main()
