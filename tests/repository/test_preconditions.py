"""Every "Requires" in a comment of reference/ names its contracts in brackets, and each of those is seen to fail."""
import re
import unittest

from support import ROOT, main

SOURCES = {path: path.read_text("utf-8") for path in sorted((ROOT / "reference").rglob("*.[ch]pp"))}


def requirements(text):
    """For each "requires" in a comment, the names in brackets up to "Ensures" or the end of the comment."""
    comments = re.findall(r"//.*(?:\n *//.*)*", text)
    clauses = [clause for comment in comments
               for clause in re.findall(r"(?is)\brequires\b(.*?)(?=\bensures\b|\brequires\b|\Z)", comment)]
    return [re.findall(r"(?<!\w)\[([a-z-]+)\]", clause) for clause in clauses]


def in_the_ledger():
    """The name and the enumerator of each precondition in the table."""
    table = SOURCES[ROOT / "reference/contracts/lemma_table.hpp"]
    rows = re.findall(r'^LEMMA\((\w+),(?:\s*"[^"]*",)+\s*Role::precondition\)', table, re.MULTILINE)
    return {lemma.replace("_", "-"): lemma for lemma in rows}


def checked_in(folder):
    folders = [folder, folder / "laminar"]  # the ATSP algorithm's recursion leaves a check to the paths that it uses
    code = re.sub(r"//.*", "", "".join(text for path, text in SOURCES.items() if path.parent in folders))
    calls = re.findall(r"\b(?:ensure\w*|expects|ContractFailure)\([^;]*;", code)
    names = {name for call in calls for name in re.findall(r'"([a-z-]+)",', call)}
    lemmas = {lemma for call in calls for lemma in re.findall(r"Lemma::(\w+)", call)}
    return names | {name for name, lemma in in_the_ledger().items() if lemma in lemmas}


def stated():
    return {name for text in SOURCES.values() for names in requirements(text) for name in names}


class Preconditions(unittest.TestCase):
    def test_a_requirement_without_a_name_is_noticed(self):
        text = "/// Requires  G[members] is\n/// strong [a-b].\n/// Ensures [c].\nint f(); // it requires luck\n"
        self.assertEqual(requirements(text), [["a-b"], []])

    def test_each_requirement_names_contracts_that_its_folder_checks(self):
        for path, text in SOURCES.items():
            for names in requirements(text):
                with self.subTest(str(path.relative_to(ROOT))):
                    self.assertTrue(names, "a Requires names no contract in brackets")
                    self.assertLessEqual(set(names), checked_in(path.parent))

    def test_each_precondition_of_the_ledger_is_stated(self):
        self.assertTrue(in_the_ledger())
        self.assertEqual(set(in_the_ledger()) - stated(), set())

    def test_each_is_broken_by_a_unit_test(self):
        tests = "".join(path.read_text("utf-8") for path in (ROOT / "tests/unit").glob("*.cpp"))
        self.assertEqual(stated() - set(re.findall(r'==\s*"([a-z-]+)"', tests)), set())


if __name__ == "__main__":
    main()
