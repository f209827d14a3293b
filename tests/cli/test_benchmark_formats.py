"""The VRP-REP, Valencia, NEARP and prize-collecting formats, and the limits of every format."""
import os
import resource
import subprocess

from reading import ReaderCase, example
from support import BIN, main

XML, VALENCIA, NEARP, PCTSP = map(example, ("parcels.xml", "street-sweeping.valencia", "bins-and-streets.nearp",
                                            "detours.pctsp"))


def edge(u, v, cost, **more):
    return {"from": u, "to": v, "cost": cost, "two_way": True, **more}


def arc(u, v, cost, **more):
    return {"from": u, "to": v, "cost": cost, **more}


EXPECTED = {
    XML: {"problem": "cvrp", "name": "parcels", "n": 3, "depot": 0, "capacity": 10, "demands": [0, 7, 4],
          "coordinates": [[0, 0], [3, 4], ["-3/2", 2]],
          "costs": [[None, 5, "5/2"], [5, None, "49/10"], ["5/2", "49/10", None]]},
    VALENCIA: {"problem": "carp", "name": "street-sweeping", "n": 4, "depot": 0, "capacity": 8,
               "links": [edge(0, 1, 4, demand=3), edge(1, 2, 7, demand=5), edge(2, 3, 2, demand=4), edge(0, 3, 6),
                         edge(1, 3, 5)]},
    NEARP: {"problem": "carp", "name": "bins-and-streets", "n": 4, "depot": 0, "capacity": 8, "demands": [0, 0, 2, 0],
            "links": [edge(0, 1, 4, demand=3), edge(0, 3, 6), arc(1, 2, 7, demand=5), arc(2, 3, 2), arc(3, 1, 5)]},
    PCTSP: {"problem": "prize-collecting", "n": 4, "penalties": [100, 9, 3, 20],
            "costs": [[None, 12, 7, 9], [14, None, 8, 15], [6, 10, None, 5], [8, 13, 7, None]]},
}


class Formats(ReaderCase):
    def test_values(self):
        for text, expected in EXPECTED.items():
            for content in (text, text.encode("utf-16"), text.replace("\t", " "), text.replace(" ", "\t").rstrip(),
                            text.replace("\n", " \r\n\r\n") + "\x1a"):
                with self.subTest(content[:30]):
                    instance, notices = self.read(content)
                    self.assertEqual((instance, len(notices)), (expected, text in (NEARP, PCTSP)))

    def test_case_order_and_a_title(self):
        for text in VALENCIA, NEARP:
            first, rest = text.lower().split("\n", 1)
            instance, [notice, *_] = self.read(f"Week 12\n{rest}{first}")
            self.assertEqual(instance, EXPECTED[text])
            self.assertIn('in:1: the line "Week 12"', notice)

    def test_distances_in_xml(self):
        for old, new, row in [(">1</decimals>", ">0</decimals>", [3, 5, None]),
                              (">1</decimals>", ">4</decimals>", ["5/2", "12311/2500", None]),
                              ("<decimals>1</decimals>", "<floor/>", [2, 4, None]),
                              ("<decimals>1</decimals>", "<ceil/>", [3, 5, None]),
                              ("euclidean", "manhattan", ["7/2", "13/2", None]),
                              ("<cy>2</cy>", "<cy>2</cy><cz>6</cz>", ["13/2", "39/5", None])]:
            self.assertEqual(self.read(XML.replace(old, new))[0]["costs"][2], row, new)

    def test_ids_in_xml_are_labels(self):
        self.assertEqual(self.read(XML.replace('"2"', '"77"'))[0], EXPECTED[XML])
        self.assertIn("0 77 0", self.routecert("solve", "in").stdout)

    def test_values_in_xml_are_decoded(self):
        for value in "<![CDATA[10]]>", "&#49;&#x30;", "\n 1<![CDATA[0]]>\n", "1<!-- ten -->0", " <![CDATA[ 10 ]]> ":
            self.assertEqual(self.read(XML.replace("<capacity>10", "<capacity>" + value)), (EXPECTED[XML], []))
        self.assertEqual(self.read(XML.replace("parcels", " <![CDATA[a]]>&amp;b"))[0]["name"], "a&b")

    def test_depot_in_xml(self):
        untyped = XML.replace('id="0" type="0"', 'id="0" type="1"')
        two_typed = XML.replace('id="1" type="1"', 'id="1" type="0"')
        departure = "<departure_node>0</departure_node>"
        for text in untyped, XML.replace(departure, ""):
            self.assertEqual(self.read(text), (EXPECTED[XML], []))
        for name in "-7", "5123456789":
            renamed = untyped.replace('id="0"', f'id="{name}"').replace("_node>0", f"_node>{name}")
            self.assertEqual(self.read(renamed), (EXPECTED[XML], []))
        instance, [notice] = self.read(two_typed)
        self.assertEqual(instance, EXPECTED[XML])
        self.assertIn("in:7: the node has type 0, but the depot is the departure_node 0", notice)
        self.assert_refused(two_typed.replace(departure, ""), "7: a second node has type 0")
        self.assert_refused(untyped.replace(departure, ""), "14: no departure_node names the depot")

    def test_requests_in_xml(self):
        self.assertEqual(self.read(XML.replace("<quantity>4", "<quantity>0"))[0]["must_serve"], [2])
        text = XML.replace("<nodes>", '<nodes><node id="9" type="1"><cx>50</cx><cy>0</cy></node>')
        instance, notices = self.read(text)
        self.assertEqual((instance["demands"], instance.get("must_serve"), notices), ([0, 0, 7, 4], None, []))
        instance, [notice] = self.read(text, "--hamiltonian")
        self.assertEqual(instance, {**EXPECTED[XML], "revisits": False})
        self.assertIn("in:5: --hamiltonian leaves out the nodes without a request", notice)
        self.assertEqual(self.read(text, "--hamiltonian", "--problem", "atsp")[0]["n"], 4)
        self.assertEqual(self.read(text.replace("<quantity>4", "<quantity>0"), "--hamiltonian")[0]["demands"],
                         [0, 7, 0])

    def test_fleet_in_xml(self):
        instance, [notice] = self.read(XML.replace("</capacity>", "</capacity><fix_cost>3</fix_cost>"
                                                                  "<max_travel_time>9</max_travel_time>"))
        self.assertEqual(instance["route_cost"], 3)
        self.assertIn("in:17: max_travel_time is not modelled", notice)

    def test_bad_xml(self):
        self.assert_edits_refused(XML, [
            ("</nodes>", "</node>", "9: invalid XML"),
            ("<euclidean/>", "<links/>", '10: routecert does not read the element "links"'),
            ("<quantity>4", "<tw/><quantity>4", '22: routecert does not read the element "tw"'),
            ("<decimals>1</decimals>", "", "4: the network must have exactly one of decimals, ceil and floor"),
            ("<departure_node>0", "<departure_node>9", '15: departure_node is the node "9", which does not exist'),
            ('id="2" type', 'id="1" type', '8: two vertices have the label "1"'),
            ("<cx>3</cx>", "", '7: the element "node" lacks the element "cx"'),
            ("<cx>3", "<cx><![CDATA[3]]> <![CDATA[5]]>", '7: "3 5" is not a number'),
            ("<cx>3", "<cx>3&#0;5", "7: invalid XML: a character reference names no character"),
            ("<cx>3", "<cx>&#x100000033;", "7: invalid XML: a character reference names no character"),
            ("<cx>3", "<cx>&#51;x", '7: "3x" is not a number'),
            ("<cx>3", "<cx>3<b/>5", '7: the element "cx" must hold a value, and nothing else'),
            ("<cx>3", "<cx>3,5", '7: "3,5" is not a number'),
            ("<arrival_node>0", "<arrival_node>1", "16: arrival_node is not the depot"),
            ("</fleet>", "<vehicle_profile/></fleet>", '19: the element "vehicle_profile" is given twice'),
            ('node="2"', 'node="1"', '22: the request is for the node "1", which has one already'),
            ('node="2"', 'node="3"', '22: the request is for the node "3", which does not exist'),
            ("<nodes>", "<nodes>" + "<node/>" * 10_001, "5: there are more than 10000 nodes"),
            ("<info>", "<a>" * 1_000_000, " the file has more than 1000000 tags")])

    def test_bad_valencia(self):
        self.assert_edits_refused(VALENCIA, [
            ("ARISTAS_REQ : 3", "ARISTAS_REQ : 4", "3: the file declares 4 ARISTAS_REQ, but lists 3"),
            (" demanda 3", "", "8: expected demanda, but found the end of the line"),
            ("EXPLICITOS", "EUCLIDEOS", '6: TIPO_COSTES_ARISTAS is "EUCLIDEOS"')])

    def test_bad_nearp(self):
        self.assert_edits_refused(NEARP, [
            ("NrA2\t4\t2\t5\n", "", "6: the file declares 3 #ARCS, but lists 2"),
            ("NrE1\t1\t4\t6", "E2\t1\t4\t6\t1\t1", "8: the file declares 1 #REQUIRED E, but lists 2"),
            ("N3\t2", "N5\t2", '12: the vertex is "5"'),
            ("N3\t2", "N3\t0", "12: the task has demand 0"),
            ("\t5\t12", "\t5", "21: the service cost is missing"),
            ("\t4\t6", "\t4\t6\t1", '18: the row is followed by "1"'),
            ("Capacity:\t8\n", "", ' the file lacks the line "CAPACITY:"'),
            ("#Nodes", "Capacity: 9\n#Nodes", "4: CAPACITY was already given on line 2")])

    def test_bad_pctsp(self):
        self.assert_edits_refused(PCTSP, [
            ("8 13 7 0", "8 13", "1: 4 prizes need 4 penalties and 16 costs after them, but 18 numbers follow"),
            ("100", "-100", '3: the penalty is "-100"'),
            ("0 5 5 5", "0 " * 10_001, "1: there are more than 10000 prizes")], "--format", "pctsp")

    def test_declared_sizes_take_no_memory(self):
        def cap():
            resource.setrlimit(resource.RLIMIT_DATA, (2**26, 2**26))

        def run(text):
            """AddressSanitizer cannot start under the cap, and has one of its own."""
            return subprocess.run([BIN / "routecert", "convert", self.write("in", text)], capture_output=True,
                                  text=True, preexec_fn=None if sanitized else cap,
                                  env={**os.environ, "ASAN_OPTIONS": "max_allocation_size_mb=64"})

        sanitized = b"__asan_init" in (BIN / "routecert").read_bytes()
        self.assertEqual(run(NEARP).returncode, 0)
        for size, (text, old) in [(size, place) for size in (10_000, 4_000_000, 10**9) for place in [
                (example("one-way-streets.atsp"), "DIMENSION: 9"), (example("deliveries.vrp"), "DIMENSION: 9"),
                (example("waste-collection.mcarp"), "REQ_ARCS : 3"), (example("mail-round.drpp"), "\n18"),
                (VALENCIA, "ARISTAS_REQ : 3"), (NEARP, "#Arcs:\t3"), (XML, "<decimals>1"),
                ('{"problem": "atsp", "n": 1, "costs": [[0]]}', '"n": 1')]]:
            with self.subTest(old, size=size):
                result = run(text.replace(old, old.rstrip("0123456789") + str(size), 1))
                self.assertEqual(result.returncode, 2)
                self.assertRegex(result.stderr, r"in:\d+: ")


if __name__ == "__main__":
    main()
