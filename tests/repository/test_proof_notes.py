"""The pages of proofs-notes/, their index, the contracts and the checker's rules name each other.

"Adding to the notes" in proofs-notes/README.md says what a new contract, rule or page needs.
"""
import re
import unittest

from support import ROOT, main

NOTES = ROOT / "proofs-notes"
FIELDS = ["Source", "Depends on", "Code", "Contracts", "Checker rules", "Tests", "Coq"]
PAGES = {path.stem: path.read_text("utf-8") for path in sorted(NOTES.glob("*.md")) if path.stem != "README"}


def fields(page):
    """The list that closes a page. An item may go on over indented lines."""
    closing = PAGES[page].partition("\n## Source and enforcement\n")[2]
    return dict(re.findall(r"^- ([\w ]+): (.*(?:\n  .*)*)", closing, re.MULTILINE))


def named(field):
    """Each `name` under this field, with its page."""
    return {(name, page) for page in PAGES for name in re.findall(r"`([^`]+)`", fields(page).get(field, ""))}


def dependencies():
    return {page: set(re.findall(r"\]\(([\w-]+)\.md\)", fields(page).get("Depends on", ""))) for page in PAGES}


def index_rows():
    """Each page of the index, with the pages in its last column."""
    rows = re.findall(r"^\| \[([\w-]+)\]\(\1\.md\) \|.*\|(.*)\|$", (NOTES / "README.md").read_text("utf-8"), re.M)
    return [(page, set(re.findall(r"[\w-]+", last))) for page, last in rows]


def contracts():
    """The enumerator, name and page of each contract."""
    table = (ROOT / "reference/contracts/lemma_table.hpp").read_text("utf-8")
    return [(enumerator, enumerator.replace("_", "-"), page)
            for enumerator, page in re.findall(r'^LEMMA\((\w+),\s*"([^"]*)"', table, re.MULTILINE)]


def rules():
    """The name, exit code and pages of each row of the rule tables."""
    tables = "".join(path.read_text("utf-8") for path in (ROOT / "certificates").glob("*.md"))
    return [(rule, int(code), re.findall(r"proofs-notes/([\w-]+)\.md", rest))
            for rule, code, rest in re.findall(r"^\| `([\w-]+)` \| ([12]) \|(.*)", tables, re.MULTILINE)]


def sources(*folders):
    return {path: path.read_text("utf-8") for folder in folders for path in (ROOT / folder).rglob("*.[ch]pp")}


class Pages(unittest.TestCase):
    def test_each_has_a_statement_a_proof_and_the_closing_list(self):
        for page, text in PAGES.items():
            with self.subTest(page):
                self.assertRegex(text, r"(?s)\n## Statement\n.*\n## Proof\n")
                self.assertEqual(list(fields(page)), FIELDS)

    def test_each_names_a_test(self):
        self.assertEqual({page for name, page in named("Tests") if name.startswith("tests/")}, set(PAGES))

    def test_the_files_that_they_name_exist(self):
        self.assertEqual([pair for pair in named("Tests") | named("Code") if not (ROOT / pair[0]).is_file()], [])

    def test_their_links_lead_somewhere(self):
        links = [(path.name, target) for path in NOTES.glob("*.md")
                 for target in re.findall(r"\]\(([\w./-]+)[)#]", path.read_text("utf-8"))]
        self.assertTrue(links)
        self.assertEqual([link for link in links if not (NOTES / link[1]).exists()], [])

    def test_the_lemmas_that_they_link_to_are_in_those_files(self):
        links = [link for text in PAGES.values() for link in re.findall(r"\[`(\w+)`\]\((coq/[\w/]+\.v)\)", text)]
        self.assertTrue(links)
        for lemma, path in links:
            proved = re.findall(r"(?m)^(?:Lemma|Theorem|Corollary) (\w+)", (NOTES / path).read_text())
            self.assertIn(lemma, proved, path)

    def test_the_guide_lists_each_coq_file(self):
        listed = re.findall(r"(?m)^\| \[\w+\]\(([\w/]+\.v)\) \|", (NOTES / "coq" / "README.md").read_text("utf-8"))
        self.assertCountEqual([NOTES / "coq" / path for path in listed], (NOTES / "coq").rglob("*.v"))

    def test_the_pages_that_the_code_cites_exist(self):
        cited = {page for text in sources("reference", "checker").values()
                 for page in re.findall(r"proofs-notes/([a-z-]+)\.md", text)}
        self.assertTrue(cited)
        self.assertEqual(cited - set(PAGES), set())


class Index(unittest.TestCase):
    def test_it_lists_each_page_once(self):
        self.assertCountEqual([page for page, _ in index_rows()], PAGES)

    def test_it_has_the_dependencies_of_the_pages(self):
        self.assertEqual({(page, other) for page, others in index_rows() for other in others},
                         {(page, other) for page, others in dependencies().items() for other in others})

    def test_each_page_depends_only_on_those_above_it(self):
        """So there is no cycle."""
        above = set()
        for page, others in index_rows():
            self.assertEqual(others - above, set(), f"{page} depends on these, which are not above it")
            above.add(page)


class Contracts(unittest.TestCase):
    def test_each_row_of_the_table_is_read(self):
        table = re.sub(r"//.*", "", (ROOT / "reference/contracts/lemma_table.hpp").read_text("utf-8"))
        self.assertEqual(len(contracts()), table.count("LEMMA"))

    def test_each_and_its_page_name_each_other(self):
        self.assertEqual({(name, page) for _, name, page in contracts()}, named("Contracts"))

    def test_each_is_used(self):
        """Only a call of the ledger's `ensure` functions counts, and not one in a comment."""
        code = re.sub(r"//.*", "", "".join(sources("reference").values()))
        used = {name for call in re.findall(r"(?:\.|->|::)ensure\w*\b[^;]*;", code)
                for name in re.findall(r"Lemma::(\w+)", call)}
        self.assertEqual({enumerator for enumerator, _, _ in contracts()} - used, set())


class Rules(unittest.TestCase):
    """test_certificates.py ties the rule tables to the checker's source."""

    def test_each_that_rejects_has_a_page(self):
        rejecting = {rule: pages for rule, code, pages in rules() if code == 1}
        self.assertTrue(rejecting)
        self.assertEqual([rule for rule, pages in rejecting.items() if not pages], [])

    def test_each_and_its_pages_name_each_other(self):
        self.assertEqual({(rule, page) for rule, _, pages in rules() for page in pages}, named("Checker rules"))


if __name__ == "__main__":
    main()
