"""Includes point one way, as docs/architecture.md says."""
import re
import unittest

from support import ROOT, main

CHECKER_HEADER = "routecert/check.hpp"


def listed(heading):
    """The folders in the manual's table under a heading, from the top down."""
    section = (ROOT / "docs" / "architecture.md").read_text().split(f"\n## {heading}\n")[1].split("\n## ")[0]
    return re.findall(r"^\| `([\w/]+)/` \|", section, re.MULTILINE)


REFERENCE = listed("The solver")
CHECKER = listed("The checker")


def includes(folder, pattern="**/*.[ch]pp"):
    """Each source file below the folder, with each header that it names in quotes or brackets."""
    found = [(path, header) for path in sorted((ROOT / folder).glob(pattern))
             for header in re.findall(r'^\s*#\s*include\s*["<](.*?)[">]', path.read_text(), re.MULTILINE)]
    assert found, folder
    return found


def layer_of(header):
    return header.rpartition("/")[0] or None


class Layers(unittest.TestCase):
    def test_a_folder_uses_only_those_before_it(self):
        for program, order in ("reference", REFERENCE), ("checker", CHECKER):
            folders = {str(path.parent.relative_to(ROOT / program)) for path in (ROOT / program).rglob("*.[ch]pp")}
            self.assertEqual(folders - {".", "include/routecert"}, set(order))
            for place, folder in enumerate(order):
                for path, header in includes(f"{program}/{folder}", "*.[ch]pp"):
                    self.assertNotIn(layer_of(header), order[place + 1:], f"{path} includes {header}")
                    self.assertNotIn("..", header, path)

    def test_the_checker_shares_nothing_with_the_solver(self):
        for path, header in includes("checker"):
            top = header.split("/")[0] if layer_of(header) else None
            allowed = header == CHECKER_HEADER or top in [None, *CHECKER, "boost", "nlohmann", "sys"]
            self.assertTrue(allowed and "gmp" not in header, f"{path} includes {header}")
        for path, header in includes("reference"):
            if layer_of(header) in CHECKER:  # both programs have a base/
                self.assertTrue((ROOT / "reference" / header).is_file(), f"{path} includes {header}")

    def test_the_library_does_not_call_the_checker(self):
        for folder in REFERENCE[:REFERENCE.index("tools/verdict")]:
            for path, header in includes(f"reference/{folder}", "*.[ch]pp"):
                self.assertNotEqual(header, CHECKER_HEADER, path)

    def test_the_binding_stands_on_the_libraries_and_nothing_on_it(self):
        commands = REFERENCE[REFERENCE.index("cli"):]
        for path, header in includes("python/binding"):
            self.assertNotIn(layer_of(header), [*commands, "core", "audit"], f"{path} includes {header}")
            self.assertNotIn("..", header, path)
        for path, header in includes("reference") + includes("checker"):
            self.assertNotRegex(header, r"^(pybind11/|binding/|Python\.h)", path)

    def test_public_headers_include_no_private_ones(self):
        for path, header in includes("reference/include") + includes("checker/include"):
            self.assertIn(layer_of(header), [None, "routecert", "rapidcheck"], f"{path} includes {header}")

    def test_only_the_commands_and_the_help_spell_a_flag(self):
        """Any other message asks the table, by a name that is in it, since the caller may be Python."""
        table = ROOT / "reference" / "options" / "table.cpp"
        names = set(re.findall(r'^ +\{"([a-z-]+)", [^"]', table.read_text(), re.MULTILINE))
        names |= {"demands", "penalties", "required", "route-cost", "must-serve"}  # keywords that only Python has
        folders = [*(ROOT / "reference" / name for name in REFERENCE[:REFERENCE.index("cli")]), ROOT / "python/binding"]
        asked = set()
        for path in {path for folder in folders for path in folder.glob("*.[ch]pp")} - {table}:
            for literal in re.findall(r'//.*|\'(?:\\.|.)\'|R"\(((?s:.*?))\)"|"((?:\\.|[^"\\])*)"', path.read_text()):
                if path.name != "style.hpp":  # CSS has variables of that look
                    self.assertNotRegex("".join(literal), r"(?<![\w!-])--[a-z]", path)
            asked.update(re.findall(r'spelled\("(.*?)"', path.read_text()))
        self.assertIn("open", asked)
        self.assertLessEqual(asked, names)

    def test_the_checkers_mathematics_has_no_floating_point(self):
        for path, _ in includes("checker/core") + includes("checker/audit"):
            code = re.sub(r'//.*|"(?:\\.|[^"\\])*"', "", path.read_text())
            self.assertNotRegex(code, r"\b(float|double)\b", path)


if __name__ == "__main__":
    main()
