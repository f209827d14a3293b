"""What the command-line tests share: the programs, the files, and a scratch folder per test."""
import csv
import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(os.environ.get("ROUTECERT_BIN", ROOT / "build" / "bin"))
OWN_DATA = ROOT / "tests" / "data"
DATA = Path(os.environ.get("ROUTECERT_DATA", ROOT.parent / "shared" / "data"))  # the public files

needs_data = unittest.skipUnless(DATA.is_dir(), f"{DATA} is absent; see docs/data.md")


def sample(cases):
    """For a long list of cases that take the same paths. ROUTECERT_SAMPLE=N keeps one in N, as the sanitizers do."""
    return list(cases)[::int(os.environ.get("ROUTECERT_SAMPLE", 1))]


def table(name):
    """The rows of a tab-separated file in tests/data."""
    with open(OWN_DATA / name, newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name)

    def write(self, name, content):
        """Saves bytes, text, or anything else as JSON, in the scratch folder."""
        if not isinstance(content, (bytes, str)):
            content = json.dumps(content)
        path = self.scratch / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def program(self, name, *arguments, code=0, stdin=""):
        """Runs a program in the scratch folder and asserts its exit code."""
        result = subprocess.run([BIN / name, *map(str, arguments)], input=stdin, capture_output=True, text=True,
                                cwd=self.scratch)
        self.assertEqual(result.returncode, code, f"{name} {arguments}\n{result.stdout}{result.stderr}")
        return result

    def routecert(self, *arguments, **options):
        return self.program("routecert", *arguments, **options)

    def check(self, *arguments, **options):
        return self.program("routecert-check", *arguments, **options)

    def solve(self, instance, *options):
        """The --json answer for a file or an instance."""
        path = instance if isinstance(instance, Path) else self.write("instance.json", instance)
        return json.loads(self.routecert("solve", path, "--json", *options).stdout)


def main():
    """Exits with 77, which CTest reports as skipped, if a test could not run."""
    result = unittest.main(exit=False).result
    if not result.wasSuccessful() or not (result.testsRun or result.skipped):
        sys.exit(1)
    sys.exit(77 if result.skipped else 0)
