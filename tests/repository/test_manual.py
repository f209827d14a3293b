"""Runs the commands that the README and docs/ show, follows their links, and keeps them a manual of today's product."""
import os
import re
import shutil
import subprocess

from support import BIN, ROOT, Case, main

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
ALL_PAGES = [*PAGES, *(ROOT / "certificates").glob("*.md"), *(ROOT / "proofs-notes").glob("*.md"),
             *(ROOT / "tests" / "data").rglob("README.md")]
# An indented command, and after a prompt its output.
COMMAND = re.compile(r"^    (?:\$ (.*)\n((?:    [^$].*\n)*)|((?:routecert(?:-check)?|parallel) (?:.*\\\n)*.*))",
                     re.MULTILINE)
# Other tests replay what NetworkX is shown to do, and run the wrappers of LKH and HGS-CVRP on a stand-in.
NEEDS_PEER = re.compile(r"networkx|lkh\.sh|hgs\.sh")
SYNOPSIS = re.compile(r" \[-|\[COMMAND\]")
MY_SOLVER = '#!/bin/sh\nexec routecert solve "$1" --optimal --json\n'
DIARY = re.compile(r"\bcommit `?[0-9a-f]{7}|\|.*\b[Rr]eleased\b|\| Earlier\b|\n#+ Targets\b|\| (met|missed) \|")
TIMING = re.compile(r"\d (m?s|ns|(CPU )?seconds)\b|per CPU second|\| s \||, s \||GHz")


def prose(page):
    """Without the commands and their output."""
    return re.sub(r"^    .*", "", page.read_text(), flags=re.MULTILINE)


class Manual(Case):
    def folder_for(self, page):
        """With the examples, and the files that the pages leave to the reader."""
        folder = self.scratch / page.stem
        shutil.copytree(ROOT / "docs" / "examples", folder / "docs" / "examples")
        shutil.copy(ROOT / "docs" / "examples" / "one-way-streets.json", folder / "my-instance.json")
        (folder / "my_solver").write_text(MY_SOLVER)
        (folder / "my_solver").chmod(0o755)
        return folder

    def shell(self, command, folder):
        environment = {**os.environ, "PATH": f"{BIN}:{os.environ['PATH']}"}
        result = subprocess.run(["bash", "-c", command], cwd=folder, env=environment, capture_output=True, text=True,
                                stdin=subprocess.DEVNULL)
        self.assertEqual(result.returncode, 0, f"{command}\n{result.stdout}{result.stderr}")
        return result.stdout

    def test_commands(self):
        ran = 0
        for page in PAGES:
            folder = self.folder_for(page)
            for session, output, plain in COMMAND.findall(page.read_text()):
                # `./run` builds and then calls routecert.
                command = re.sub(r"^\./run (?!test)", "routecert ", session or plain)
                if SYNOPSIS.search(command) or command.startswith("./run") or NEEDS_PEER.search(command):
                    continue
                with self.subTest(page=page.name, command=command):
                    if session:
                        self.assertEqual(self.shell(command, folder).split(), output.split())
                    elif re.search(r"routecert (fuzz|claims) (?!--merge|.*\.json)", command):  # made short
                        short = re.sub(r" --count \d+| +#.*", "", command)
                        self.shell(re.sub(r"routecert \w+", r"\g<0> --count 16", short), folder)
                    else:
                        self.shell(command, folder)
                    shutil.rmtree(folder / "campaign", ignore_errors=True)
                    ran += 1
        self.assertGreater(ran, 15)

    def test_links(self):
        for page in ALL_PAGES:
            for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)", page.read_text()):
                with self.subTest(page=page.name, target=target, anchor=anchor):
                    path = page.parent / target if target else page
                    self.assertTrue(path.exists())
                    if anchor:
                        headings = re.findall(r"^#+ (.*)", path.read_text(), re.MULTILINE)
                        self.assertIn(anchor, [re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-")
                                               for text in headings])

    def test_the_readme_lists_every_page(self):
        listed = re.findall(r"\]\(docs/(.*?)\)", (ROOT / "README.md").read_text().split("\n## Manual\n")[1])
        self.assertCountEqual(listed, [page.name for page in PAGES[1:]])

    def test_the_pages_that_the_code_names_exist(self):
        files = [path for folder in ("reference", "checker", "python", "tests")
                 for path in (ROOT / folder).rglob("*") if path.suffix in (".cpp", ".hpp", ".py", ".txt")]
        named = {name.decode() for path in files
                 for name in re.findall(rb"\b(?:docs|certificates)/[\w-]+\.md", path.read_bytes())}
        self.assertIn("docs/formats.md", named)
        self.assertEqual([name for name in named if not (ROOT / name).is_file()], [])

    def test_no_page_compares_with_a_commit_or_a_target(self):
        self.assertEqual([(page.name, found[0]) for page in ALL_PAGES if (found := DIARY.search(prose(page)))], [])

    def test_timings_stand_on_one_page_and_the_readme(self):
        timed = [page for page in ALL_PAGES if page.parent.name != "proofs-notes" and TIMING.search(prose(page))]
        self.assertEqual(timed, [ROOT / "README.md", ROOT / "docs" / "benchmarks.md"])

    def test_the_glossary_is_short(self):
        rows = re.findall(r"^\| (?!Word |---)", (ROOT / "docs" / "glossary.md").read_text(), re.MULTILINE)
        self.assertIn(len(rows), range(1, 61))


if __name__ == "__main__":
    main()
