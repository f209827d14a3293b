"""Tables of edges and points give the instance that was meant, or a message that names the cause."""
import csv
import io
import itertools
import math
from fractions import Fraction

from reading import ReaderCase, exact, example
from support import ROOT, main

ARCS = [(0, 1, 40), (1, 2, 25), (2, 0, 30)]
EDGES = "from,to,cost\n1,2,40\n2,3,25\n3,1,30\n"
POINTS = "name,x,y\nA,0,0\nB,3,0\nC,3,4\n"
SIDES = [[None, 3, 5], [3, None, 4], [5, 4, None]]


def saved(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def seed(name):
    return (ROOT / "tests" / "fuzz" / "seeds" / name).read_text()


class TableCase(ReaderCase):
    def links(self, text, *flags):
        """Each link's ends and cost, and then the names of its marks."""
        return [(link["from"], link["to"], Fraction(link["cost"]), *(k for k in ("two_way", "required") if link.get(k)))
                for link in self.read(text, *flags)[0]["links"]]

    def assert_says(self, text, message, *flags):
        self.assertIn(message, "\n".join(self.read(text, *flags)[1]))


class Edges(TableCase):
    def test_headers_delimiters_and_indices(self):
        headers = ["source target weight", "InputID TargetID Distance", "origin_id destination_id travel_time",
                   "node1 node2 trail", "u v w", "FromNode ToNode Length_m"]
        for header, delimiter in zip(headers, itertools.cycle(",;\t| ")):
            rows = [header.split(), *ARCS]
            indexed = [[index, *row] for index, row in zip(["", 0, 1, 2], rows)]
            for layout in rows, indexed, [row[::-1] for row in rows], [["Roads from A to B"], *rows, ["Surveyed"]]:
                with self.subTest(text := saved(layout, delimiter=delimiter)):
                    self.assertEqual(self.links(text), ARCS)
        self.assertEqual(self.links("|from|to|km|\n|--|--|--|\n|A|B|40|\n|B|C|25|\n|C|A|30|\n"), ARCS)
        self.assertEqual(self.links('"from" "to" "km"\n"1" 1 2 40\n"2" 2 3 25\n"3" 3 1 30\n'), ARCS)

    def test_any_ids(self):
        for ids in [-7, 0, 5], [2**53, 2**53 + 1, 2**64], ["Old Town", "X", 'a "b"'], [9, 10, 100]:
            text = saved([["from", "to", "cost"], *((ids[u], ids[v], cost) for u, v, cost in ARCS)])
            self.assertEqual(self.links(text), ARCS)
            self.assertEqual(self.read(text, f"--terminals={ids[2]},{ids[0]}")[0]["terminals"], [2, 0])
        self.assertEqual(self.links("u,v,cost\n1,2.0,40\n2,1e+05,25\n100000,1.000000e+00,30\n"), ARCS)
        for first, second in ("a", "A"), ("Mill", "Mill."), ("Café", "Cafe\u0301"), ("Ab", "Ａｂ"), ("7", "07"):
            self.assert_says(f"{EDGES}{first},{second},1\n", f'"{first}" and "{second}" are read as two vertices')
        self.assert_says(EDGES + "#REF!,1,1\n", "though others are whole numbers")

    def test_weights(self):
        text = "from,to,km,minutes\n1,2,5,7\n2,1,6,\n"
        self.assertEqual(self.links(text), [(0, 1, 7)])
        self.assert_says(text, 'the column "minutes"; --weight')
        self.assert_says(text, "read as no link (1 in all)")
        self.assertEqual(self.links(text, "--weight", "KM"), [(0, 1, 5), (1, 0, 6)])
        self.assertEqual(self.links("origin_id,destination_id,entry_cost,network_cost,exit_cost,total_cost\n"
                                    "1,2,1,5,2,8\n"), [(0, 1, 8)])
        self.assertEqual(self.links("from;to;km\n1;2;1,5\n"), [(0, 1, Fraction(3, 2))])
        self.assert_refused(text, '1: --weight: no column of costs is called "h"; there are "km"', "--weight", "h")
        self.assert_refused("from,to,a,b\n1,2,3,4\n", "1: name the column of costs with --weight")

    def test_directions(self):
        self.assert_says(EDGES, "--two-way")
        self.assertEqual(self.links(EDGES, "--two-way"), [(*arc, "two_way") for arc in ARCS])
        mixed = [(0, 1, 4, "two_way"), (1, 2, 5), (0, 2, 6)]
        for text in ("u,v,cost,oneway\n1,2,4,no\n2,3,5,True\n3,1,6,-1\n",
                     "u,v,cost,two_way\n1,2,4,1\n2,3,5,0\n1,3,6,\n",
                     "Source,Target,Weight,Type\n1,2,4,Undirected\n2,3,5,Directed\n1,3,6,Directed\n",
                     "source,target,cost,reverse_cost\n1,2,4,4\n2,3,5,-1\n3,1,-1,6\n"):
            self.assertEqual(self.links(text), mixed)
            self.assertEqual(self.links(text, "--two-way"), mixed)
            self.assert_says(text, "--two-way has no effect", "--two-way")

    def test_a_street_in_both_directions_is_served_once(self):
        answer = self.solve(self.write("in", seed("osmnx.csv")), "--problem", "rural-postman")
        self.assertEqual(Fraction(answer["cost"]), Fraction("131.60699999999999"))
        self.assertEqual(self.links("u,v,cost,oneway\n1,2,4,no\n2,1,9,no\n"), [(0, 1, 4), (1, 0, 9)])
        self.assertEqual(len(self.links(EDGES + "2,1,40\n", "--two-way")), 4)
        self.assertEqual(self.links("u,v,key,length,from,to\n1,2,0,5,2,1\n"), [(1, 0, 5)])

    def test_tasks(self):
        marked = "u,v,cost,required\n1,2,4,1\n2,1,5,0\n"
        self.assertEqual(self.links(marked), [(0, 1, 4, "required"), (1, 0, 5)])
        demands = marked.replace("required", "demand")
        self.assertEqual(self.links(demands, "--problem", "rural-postman"), self.links(marked))
        instance = self.read(demands, "--capacity", 3, "--depot", 2)[0]
        self.assertEqual([instance["problem"], instance["depot"], instance["links"][0]["demand"]], ["carp", 1, 1])
        for text in EDGES, "0,40,\n,0,25\n30,,0\n":
            self.assertEqual(self.links(text, "--problem", "rural-postman"), [(*arc, "required") for arc in ARCS])
            self.assert_says(text, "so all 3 are", "--problem", "rural-postman")

    def test_without_a_header(self):
        for text in seed("bare-edges.txt"), "# roads\nA,B,40\nB,C,25\nC,A,30\n", "von;nach;km\n1;2;40\n2;3;25\n3;1;30":
            self.assertEqual(self.links(text), ARCS)
            self.assert_says(text, "--format matrix")
        self.assertIn("costs", self.read(seed("bare-edges.txt"), "--format", "matrix")[0])
        arcs = [*ARCS, (0, 2, 7), (2, 1, 8)]
        self.assertEqual(self.links("".join("%.18e %.18e %.18e\n" % arc for arc in arcs)), arcs)  # as NumPy saves them
        self.assertEqual(self.links(seed("networkx.txt")), [(0, 1, 7), (1, 0, Fraction(5, 2))])
        self.assertEqual(self.links("1 2\n2 3\n3 1\n", "--format", "edges"), [(u, v, 1) for u, v, _ in ARCS])
        self.write("in", "1 0 0\n2 3 0\n3 3 4\n4 7 7\n5 1 2\n")
        self.assertIn("--format edges or --format points", self.routecert("convert", "in", code=2).stderr)

    def test_a_square_never_passes_for_a_matrix(self):
        self.assertEqual(self.links(",0,1,2\n0,1,2,40\n1,2,3,25\n2,3,1,30\n"), ARCS)
        self.assertEqual(self.links("from,to,cost\n0,1,4\n1,0,3\n2,1,0\n"), [(0, 1, 4), (1, 0, 3), (2, 1, 0)])
        self.assert_refused("1 10 10\n2 40 10\n3 40 50\n", "1: the first column may be ids or costs")
        self.assert_says("7 10 10\n2 40 10\n3 40 50\n", "the file is read as a matrix; if the rows are edges")

    def test_errors(self):
        self.assert_edits_refused(EDGES, [
            ("25", "-25", '3: the cost "-25" is negative'), ("25", "25 km", '3: "25 km" is not a number'),
            (",25", "", "3: the row has 2 cells"), ("25", "2,5", "3: the row has 4 cells"),
            ("2,3", ",3", "3: a vertex is missing"), ("2,3", "1.23457E+11,3", '3: the id "1.23457E+11" may have lost'),
            ("25", '"1,250"', '3: the "," in "1,250" may mark decimals or thousands')])
        self.assert_refused("u,v,cost,oneway\n1,2,4,B\n", '2: the column "oneway" has "B"')
        self.assert_refused("u,v,cost,cost\n1,2,4,5\n", '1: two columns have the name "cost"')

    def test_dimacs(self):
        text = "c roads\np sp 3 3\na 1 2 40\nc more\na 2 3 25\na 3 1 30\n"
        self.assertEqual(self.links(text), ARCS)
        self.assertEqual(self.links("p sp 3 3\na 0 1 40\na 1 2 25\na 2 0 30\n"), ARCS)
        self.assertEqual(self.links(text.replace("3 3", "3 4") + "a 1 3 -1\n", "--no-arc=-1"), ARCS)
        self.assertEqual(self.read(text.replace("sp 3", "sp 4"))[0]["n"], 4)
        self.assert_edits_refused(text, [("3 3", "3 4", "2: the file declares 4 arcs, but lists 3"),
                                         ("3 3", "3 2", "2: the file declares 2 arcs, but lists 3"),
                                         ("3 1 30", "3 9 30", '6: the vertex is "9"'), (" 25", "", "5: the line")])


class Points(TableCase):
    def costs(self, text, *flags):
        return exact(self.read(text, *flags)[0]["costs"])

    def test_layouts(self):
        for text in (POINTS, "id,x,y\n0,0,0\n1,3,0\n2,3,4\n", ",X,Y\n0,0,0\n1,3,0\n2,3,4\n", "A 0 0\nB 3 0\nC 3 4\n",
                     "y;x\n0,5;0\n0,5;3\n4,5;3\n", "x,y,z\n1,1,0\n1,1,3\n1,5,3\n", "0.5 0\n3.5 0\n3.5 4\n",
                     "x,y,z\n0,0,0\n3,0,0\n3,4,0\n",
                     "easting,northing\n500000,5800000\n500003,5800000\n500003,5800004\n"):
            with self.subTest(text):
                self.assertEqual(self.costs(text), SIDES)

    def test_rounding(self):
        text = "x,y\n1,5\n2,6\n"
        for flags, cost in [("", "1.414213562"), ("--round nearest", 1), ("--round up", 2), ("--decimals 2", "1.41"),
                            ("--round up --decimals 1", "1.5")]:
            self.assertEqual(self.costs(text, *flags.split())[0][1], Fraction(cost))
        self.assert_says(text, "--round")

    def test_limits(self):
        self.assert_refused("x,y\n" + "1,2\n" * 10_001, "10002: there are more than 10000 points")
        self.assert_refused("x,y\n1,2\n3,-2e15\n", '3: the coordinate "-2000000000000000" is beyond')

    def test_the_globe(self):
        text = "lon,lat\n0,0\n0,90\n180,0\n"
        quarter = math.pi / 2 * 6_371_009
        self.assertEqual(self.costs(text)[0], [None, round(quarter), round(2 * quarter)])
        self.assertEqual(self.costs(text, "--decimals", 1)[0][1], Fraction(round(10 * quarter), 10))
        self.assert_says(text, "metres")
        self.assert_refused(text.replace("90", "91"), '3: the latitude "91" is beyond')

    def test_matrices_stay_matrices(self):
        self.assertEqual(self.costs("Stop 1,Stop 2,Stop 3\n0,3,5\n3,1,4\n5,4,0\n"), SIDES)
        for labels in "X,Y,Z", "u,v,w", "Start,Mill,End":
            rows = ["0,3,5", "3,0,4", "5,4,0"]
            named = [f"{label},{row}" for label, row in zip(labels.split(","), rows)]
            self.assertEqual(self.costs("\n".join(["," + labels, *named])), SIDES)
            self.assertEqual(self.costs("\n".join(["From,To,,", "," + labels, *named])), SIDES)
            self.assertEqual(self.costs("\n".join([labels, *rows])), SIDES)
            self.assert_says("\n".join([labels, *rows]), "--format points")


class Demands(TableCase):
    def test_beside_points_or_a_matrix(self):
        for text in ("name,x,y,demand\nA,0,0,0\nB,3,0,2\nC,3,4,1\n", ",A,B,C,demand\nA,0,3,5,0\nB,3,0,4,2\nC,5,4,0,1\n",
                     ',"Demand (kg)",A,B,C\nA,,0,3,5\nB,"2",3,0,4\nC,1,5,4,0\n',
                     "demand\tA\tB\tC\n0\t0\t3\t5\n2\t3\t0\t4\n1\t5\t4\t0\n",
                     "A B C demand\nA 0 3 5 0\nB 3 0 4 2\nC 5 4 0 1\n"):
            with self.subTest(text):
                instance = self.read(text, "--capacity", 2)[0]
                self.assertEqual([instance[key] for key in ("problem", "costs", "demands", "depot", "capacity")],
                                 ["cvrp", SIDES, [0, 2, 1], 0, 2])
                self.assertEqual(self.read(text)[0]["costs"], SIDES)
                self.assert_says(text, "--capacity")
                self.assert_refused(text, "1: the file has demands but no capacity", "--problem", "cvrp")

    def test_the_depot(self):
        text = "name,x,y,demand\nA,0,0,1\nB,3,0,0\nC,3,4,1\n"
        self.assert_refused(text, "1: A has a demand", "--capacity", 2)
        self.assertEqual(self.read(text, "--capacity", 2, "--depot", "B")[0]["depot"], 1)
        self.assertEqual(self.read(text.replace("B", "Depot"), "--capacity", 2)[0]["depot"], 1)
        self.assert_refused(text, ' the depot "D" is not one', "--capacity", 2, "--depot", "D")

    def test_flags_replace_a_files_own(self):
        instance, notices = self.read(example("deliveries.vrp"), "--capacity", 7, "--depot", 1)
        self.assertEqual([instance["capacity"], instance["depot"], instance["demands"][0]], [7, 0, 0])
        self.assertIn("the demand 3 of 1 is left out", notices[-1])

    def test_no_flag_is_idle_in_silence(self):
        for text, flags in itertools.product((POINTS, "0,1\n2,0\n", example("one-way-streets.atsp")),
                                             ("--two-way", "--weight km", "--capacity 3", "--depot 1")):
            self.assert_says(text, flags.split()[0] + " has no effect", *flags.split())


if __name__ == "__main__":
    main()
