"""The benchmarks write their own sections of docs/benchmarks.md, and name the machine truthfully. Nothing is timed."""
import sys
from concurrent.futures import ThreadPoolExecutor

from support import ROOT, Case, main

sys.path.insert(0, str(ROOT / "tests" / "benchmarks"))
from page import MARK, machine_sentence, publish  # noqa: E402
from run import PAGE, SECTIONS  # noqa: E402


class Page(Case):
    def test_it_has_each_section_once_and_names_their_machine(self):
        text = PAGE.read_text()
        self.assertCountEqual([name for name, _ in MARK.findall(text)], SECTIONS)
        self.assertIn(f"\n{machine_sentence(text)}\n", text)

    def test_writers_at_once_keep_each_others_figures_and_the_prose(self):
        page = self.write("page.md", PAGE.read_text())
        with ThreadPoolExecutor(len(SECTIONS)) as pool:
            list(pool.map(lambda name: publish(page, name, "Abacus", f"figures of {name}\n"), SECTIONS))
        text = page.read_text()
        for name in SECTIONS:
            self.assertIn(f"<!-- {name}, on Abacus -->\n\nfigures of {name}\n\n<!-- end -->", text)
        self.assertIn("\nThe processor is Abacus.\n", text)
        self.assertEqual(text.count("\n## "), PAGE.read_text().count("\n## "))

        publish(page, "fuzz", "Slide Rule", "other figures\n")
        self.assertRegex(page.read_text(), r"The processor is Abacus for `tsplib`, .*; and Slide Rule for `fuzz`\.")


if __name__ == "__main__":
    main()
