"""Usage, routecert check, and the care that routecert takes with the user's files."""
import json
import os
import resource
import subprocess

from support import BIN, ROOT, Case, main, sample

EXAMPLE = ROOT / "docs" / "examples" / "one-way-streets.atsp"


class Usage(Case):
    def test_help_and_version(self):
        self.assertRegex(self.routecert("--version").stdout, r"\Aroutecert \d+\.\d+\.\d+\n\Z")
        for command in [], ["solve"], ["check"]:
            self.assertRegex(self.routecert(*command, "--help").stdout, r"(?s)Usage:.*Examples:.*Exit codes:")

    def test_help_as_a_command(self):
        for command in [], ["solve"], ["fuzz"]:
            self.assertEqual(self.routecert("help", *command).stdout, self.routecert(*command, "--help").stdout)
        self.assertIn('did you mean "solve"?', self.routecert("help", "slove", code=2).stderr)

    def test_certify_takes_threads(self):
        self.routecert("solve", EXAMPLE, "--solution", "s.tour")
        self.assertEqual(self.routecert("certify", EXAMPLE, "s.tour", "--threads", 1).stdout,
                         self.routecert("certify", EXAMPLE, "s.tour").stdout)

    def test_bad_usage(self):
        for arguments, message in [
            ([], "no command was given"),
            (["slove", EXAMPLE], 'unknown command "slove"; did you mean "solve"?'),
            (["solve"], "FILE is required"),
            (["check", EXAMPLE, "more"], 'one argument too many: "more"'),
            (["solve", EXAMPLE, "--jsn"], 'unknown option "--jsn"; did you mean "--json"?'),
            (["solve", EXAMPLE, "--cert"], "--cert"),
            (["solve", EXAMPLE, "--cert", "--json"], "--cert needs a value"),
            (["solve", EXAMPLE, "--cert", "a", "--cert", "b"], "--cert"),
            (["solve", EXAMPLE, "--engine", "traub_vygen"], 'did you mean "traub-vygen"?'),
            (["solve", EXAMPLE, "--epsilon", "0"], "--epsilon is 0, but must be positive"),
            (["solve", EXAMPLE, "--epsilon", "small"], '--epsilon: "small" is not a number'),
            (["solve", "absent"], "absent: cannot read the file: No such file"),
            (["solve", "."], ".: cannot read the file: Is a directory"),
            (["solve", "-"], "standard input: the file is empty"),
        ]:
            with self.subTest(message):
                result = self.routecert(*arguments, code=2)
                self.assertIn(message, result.stderr)
                self.assertEqual((result.stdout, os.listdir(self.scratch)), ("", []))

    def test_an_error_as_json(self):
        self.assertEqual(json.loads(self.routecert("solve", "-", "--json", code=2).stdout),
                         {"verdict": "malformed", "layers": [], "problem": None, "cost": None, "lower_bound": None,
                          "ratio": None, "guarantee": None, "message": "standard input: the file is empty"})

    def test_a_file_with_the_name_of_a_command(self):
        self.write("check", EXAMPLE.read_bytes())
        self.assertIn("tour", self.routecert("solve", "check").stdout)


class Check(Case):
    def test_agrees_with_the_stand_alone_checker(self):
        for folder, code in ("accepted", 0), ("rejected", 1), ("malformed", 2):
            paths = sorted((ROOT / "certificates" / folder).glob("*.json"))
            self.assertTrue(paths)
            for path in sample(paths):
                with self.subTest(path.name):
                    expected = json.loads(self.check(path, "--json", code=code).stdout)
                    expected.pop("inequalities", None)
                    self.assertEqual(json.loads(self.routecert("check", path, "--json", code=code).stdout), expected)
                    result = self.routecert("check", path, code=code)
                    self.assertIn(expected.get("message", "verified"), result.stderr if code else result.stdout)

    def test_a_ratio_reads_the_same_everywhere(self):
        for cost, shown in (20, "1.3334"), (18, "1.2"), (30, "2"), ("15.00001", "1.0001"):
            with self.subTest(shown):
                self.write("in", {"problem": "atsp", "n": 3, "costs": [[0, 5, cost], [0, 0, 5], [5, 0, 0]],
                                  "revisits": False})
                self.write("in.txt", "0 2 1")
                row = f"ratio        {shown} (the cost is at most this times the optimum)\n"
                self.assertIn(row, self.routecert("certify", "in", "in.txt", "--cert", "proof").stdout)
                self.assertIn(row, self.routecert("check", "proof").stdout)
                self.assertIn(row, self.check("proof").stdout)
                page = self.routecert("report", "proof", "-o", "-").stdout
                self.assertIn(f"at most {shown} times the optimum", page)
                self.assertIn(f"<dt>Ratio</dt><dd>{shown}</dd>", page)

    def test_through_a_pipe(self):
        solved = self.routecert("solve", "-", "--cert", "-", stdin=EXAMPLE.read_text())
        self.assertIn("tour", solved.stderr)
        self.assertIn("verified", self.routecert("check", "-", stdin=solved.stdout).stdout)


class Files(Case):
    def solve_with(self, *arguments, **streams):
        return subprocess.run([BIN / "routecert", "solve", *arguments], cwd=self.scratch, text=True,
                              **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams})

    def test_replacing_keeps_permissions_and_leaves_nothing_behind(self):
        path = self.write("proof.json", "old")
        path.chmod(0o640)
        self.routecert("solve", EXAMPLE, "--cert", path)
        self.check(path)
        self.assertEqual((path.stat().st_mode & 0o777, os.listdir(self.scratch)), (0o640, ["proof.json"]))

    def test_a_failed_write_keeps_the_old_file(self):
        path = self.write("proof.json", "old")
        result = self.solve_with(EXAMPLE, "--cert", path,
                                 preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))
        self.assertEqual((result.returncode, result.stdout), (2, ""))
        self.assertIn("proof.json: cannot write the file", result.stderr)
        self.assertEqual((path.read_text(), os.listdir(self.scratch)), ("old", ["proof.json"]))

    def test_the_input_is_never_overwritten(self):
        path = self.write("in", EXAMPLE.read_bytes())
        (self.scratch / "link").symlink_to("in")
        for source, output in ("in", "in"), ("in", "./link"), ("link", "in"), ("-", "in"):
            with open(path) as file:
                result = self.solve_with(source, "--cert", output, stdin=file)
            self.assertEqual(result.returncode, 2)
            self.assertIn("it is also the input", result.stderr)
        self.assertEqual(path.read_bytes(), EXAMPLE.read_bytes())

    def test_a_bad_output_is_refused_before_the_input_is_read(self):
        (self.scratch / "loop").symlink_to("loop")
        for output in "absent/proof.json", ".", "loop", "x" * 300:
            self.assertIn(f"{output}: cannot write", self.routecert("solve", "-", "--cert", output, code=2).stderr)
        self.assertIn("cannot both", self.routecert("solve", "-", "--cert", "-", "--json", code=2).stderr)

    def test_a_link_stays_a_link(self):
        link = self.scratch / "folder" / "link"
        link.parent.mkdir()
        link.symlink_to("../proof.json")
        for _ in "dangling", "not dangling":
            self.routecert("solve", EXAMPLE, "--cert", link)
            self.assertTrue(link.is_symlink())
            self.check("proof.json")

    def test_a_pipe_stays_a_pipe(self):
        pipe = self.scratch / "pipe"
        os.mkfifo(pipe)
        with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)) as reader:
            self.routecert("solve", EXAMPLE, "--cert", pipe)
            self.check("-", stdin=reader.read())
        self.assertTrue(pipe.is_fifo())

    def test_a_descriptor_keeps_what_it_had(self):
        with open(self.write("log", "old\n"), "a") as log:
            self.solve_with(EXAMPLE, "--cert", f"/dev/fd/{log.fileno()}", pass_fds=[log.fileno()])
        self.assertTrue((self.scratch / "log").read_text().startswith('old\n{"format"'))

    def test_a_failed_write_to_standard_output(self):
        for arguments in [EXAMPLE], [EXAMPLE, "--json"], [EXAMPLE, "--cert", "-"], ["--help"]:
            with open("/dev/full", "w") as full:
                result = self.solve_with(*arguments, stdout=full)
            self.assertEqual(result.returncode, 2)
            self.assertIn("cannot write to standard output", result.stderr)

    def test_a_reader_that_has_left_changes_no_file_and_no_verdict(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        self.write("a", "0 1\n1 0")
        self.write("b", "0 2\n2 0")
        for code, arguments in [(0, ["solve", "a"]), (0, ["solve", "a", "--json"]), (0, ["--help"]),
                                (0, ["solve", "a", "--cert", "-", "--solution", "a.tour"]),
                                (0, ["solve", "a", "b", "--cert", "{}.proof"]), (0, ["generate", "--list"]),
                                (4, ["solve", "a", "b"]),  # it ends before it has a verdict on all
                                (1, ["check", "a.proof", "--instance", "b", "--json"])]:
            with self.subTest(arguments):
                result = subprocess.run([BIN / "routecert", *arguments], cwd=self.scratch, text=True, stdout=writer,
                                        stderr=subprocess.PIPE)
                self.assertEqual(result.returncode, code)
                self.assertNotIn("cannot write", result.stderr)
        self.check("b.proof")
        self.routecert("certify", "a", "a.tour")


if __name__ == "__main__":
    main()
