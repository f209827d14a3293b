"""Progress and long solutions on a terminal, several files in one solve, and near misses on the command line."""
import contextlib
import json
import os
import pty
import re
import signal
import subprocess
import termios
import time
from fractions import Fraction

from support import BIN, ROOT, Case, main

STREETS = ROOT / "docs" / "examples" / "one-way-streets.atsp"
DELIVERIES = ROOT / "docs" / "examples" / "deliveries.vrp"
APART = {"problem": "atsp", "n": 2, "links": []}


def screen_after(output):
    """The lines that a terminal is left with."""
    lines = []
    for line in output.split("\n"):
        shown = ""
        for piece in line.split("\r"):
            shown = piece + shown[len(piece):]
        lines.append(shown.rstrip())
    return lines


class Progress(Case):
    def on_terminal(self, *arguments, until=None, columns=80):
        """The exit code, standard output and what the terminal got. Interrupts once that matches `until`."""
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        termios.tcsetwinsize(terminal, (24, columns))
        with open(self.scratch / "out", "w") as out:
            process = subprocess.Popen([BIN / "routecert", *map(str, arguments)], stdout=out, stderr=terminal,
                                       cwd=self.scratch)
        self.addCleanup(process.kill)
        os.close(terminal)
        shown = ""
        with contextlib.suppress(OSError):  # how Linux reports that the other end is closed
            while block := os.read(screen, 65536):
                shown += block.decode()
                if until and re.search(until, shown):
                    process.send_signal(signal.SIGINT)
                    until = None
        return process.wait(), (self.scratch / "out").read_text(), shown

    def hard(self):
        """The Petersen graph, generalized so that it has no Hamiltonian cycle: branch and cut takes very long."""
        size = 47
        edges = [edge for v in range(size) for edge in
                 [(v, (v + 1) % size), (v, size + v), (size + v, size + (v + 2) % size)]]
        return self.write("hard.json", {"problem": "atsp", "n": 2 * size, "links": [
            {"from": u, "to": v, "cost": 1, "two_way": True} for u, v in edges]})

    def test_a_long_run_rewrites_one_line_and_clears_it(self):
        code, out, shown = self.on_terminal("solve", self.hard(), "--optimal", "--json", until=r"(?s)(branching.*){3}")
        answer = json.loads(out)
        self.assertEqual((code, answer["stopped"]), (4, True))
        self.assertGreaterEqual(float(re.search(r"\r([\d.]+) s: ", shown)[1]), 0.5)
        bound, cost = map(Fraction, re.findall(r"branching \(\d+\), bound ([\d.]+), cost (\d+)", shown)[-1])
        self.assertTrue(0 < bound <= Fraction(answer["lower_bound"]) < Fraction(answer["cost"]) <= cost)
        self.assertEqual([line for line in screen_after(shown) if not line.startswith("routecert: ")], [""])

    def test_the_line_fits_a_narrow_terminal(self):
        _, _, shown = self.on_terminal("solve", self.hard(), "--optimal", until="branch", columns=20)
        self.assertEqual(max(map(len, re.findall(r"\r([\d.]+ s: [^\r]*)", shown))), 19)

    def test_a_short_run_shows_nothing(self):
        start = time.monotonic()
        code, _, shown = self.on_terminal("solve", STREETS)
        self.assertEqual((code, set(screen_after(shown))), (0, {""}))
        self.assertTrue(shown == "" or time.monotonic() - start >= 0.5)

    def test_no_progress_without_a_terminal(self):
        result = self.routecert("solve", self.hard(), "--optimal", "--time-limit", 1, code=4)
        self.assertNotRegex(result.stderr, r"\d s: |branching")

    def test_the_papers_announcement_stays_on_the_screen(self):
        links = [{"from": v, "to": (v + 1) % 10, "cost": 1} for v in range(10)]
        path = self.write("in", {"problem": "prize-collecting", "n": 500, "penalties": [2] * 10 + [0] * 490,
                                 "links": links})
        announcement, rest = screen_after(self.on_terminal("solve", path, "--paper")[2])
        self.assertRegex(announcement, "^routecert: the paper's algorithm needs 45 LPs")
        self.assertEqual(rest, "")

    def test_an_interrupt_keeps_the_best_so_far_and_starts_no_other_file(self):
        code, out, _ = self.on_terminal("solve", self.hard(), STREETS, "--optimal", until="branching")
        self.assertEqual(code, 4)
        self.assertRegex(out, r"hard.json .* verified, stopped\n.*streets.atsp .* undecided\n")


def ring(n, **more):
    return {"problem": "atsp", "n": n, "links": [{"from": v, "to": (v + 1) % n, "cost": 1} for v in range(n)], **more}


class LongSolutions(Case):
    def on_screen(self, instance, *options, size=(24, 80), stream="stdout"):
        """The lines that a terminal of this size gets from one stream of `solve`."""
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        termios.tcsetwinsize(terminal, size)
        process = subprocess.Popen([BIN / "routecert", "solve", self.write("in.json", instance), *options],
                                   **{"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, stream: terminal})
        os.close(terminal)
        shown = b""
        with contextlib.suppress(OSError):
            while block := os.read(screen, 65536):
                shown += block
        self.assertEqual(process.wait(), 0)
        return screen_after(shown.decode())[:-1]

    def assert_shortened(self, lines, rows=24, columns=80):
        self.assertLess(sum(-(-len(line) // columns) for line in lines), rows)
        self.assertIn("verdict      verified (core, audit)", lines)
        self.assertRegex(lines[-1], "^shortened .* --solution OUT")

    def test_a_long_tour_keeps_one_line(self):
        for options, stream in ([], "stdout"), (["--cert", "-"], "stderr"):
            lines = self.on_screen(ring(300), *options, stream=stream)
            self.assert_shortened(lines)
            first, more = re.fullmatch(r"tour +([\d ]+) \.\.\. (\d+) more \.\.\. 0", lines[-2]).groups()
            self.assertEqual(first.split(), [str(v) for v in range(300 - int(more))])
            self.assertLessEqual(len(lines[-2]), 80)

    def test_what_fits_the_screen_or_is_piped_stays_whole(self):
        piped = self.routecert("solve", self.write("in.json", ring(300))).stdout
        self.assertEqual(piped.split("tour")[1].split(), [str(v % 300) for v in range(301)])
        self.assertEqual(self.on_screen(ring(300), size=(40, 100)), piped.splitlines())
        self.assertEqual(len(json.loads("".join(self.on_screen(ring(300), "--json")))["walks"][0]["vertices"]), 301)

    def test_routes_and_cycles_that_do_not_fit_are_counted(self):
        star = [{"from": 0, "to": v, "cost": 1, "two_way": True} for v in range(1, 21)]
        pairs = [{"from": v, "to": v + 1, "cost": 1, "two_way": True} for v in range(0, 40, 2)]
        for name, instance in [
                ("route", {"problem": "cvrp", "n": 21, "links": star, "depot": 0, "capacity": 1,
                           "demands": [0] + [1] * 20}),
                ("cycle", {"problem": "cycle-cover", "n": 40, "links": pairs, "k": 20})]:
            with self.subTest(name):
                lines = self.on_screen(instance)
                self.assert_shortened(lines)
                shown = sum(line.startswith(name) for line in lines)
                self.assertGreater(shown, 1)
                self.assertEqual(lines[-2], f"...          {20 - shown} more {name}s")

    def test_skipped_vertices_are_shortened_and_the_penalty_stays(self):
        lines = self.on_screen({**ring(3), "problem": "prize-collecting", "n": 400, "penalties": [9] * 3 + [0] * 397})
        self.assert_shortened(lines)
        self.assertRegex(lines[-3], r"^skipped +3 4 .* more \.\.\. 399$")
        self.assertRegex(lines[-2], "^penalty +0 ")

    def test_a_terminal_of_no_or_tiny_size(self):
        self.assert_shortened(self.on_screen(ring(300), size=(0, 0)))
        self.assertEqual(self.on_screen(ring(300), size=(2, 5))[-2], "tour         0 ... 299 more ... 0")


class TriangleNotice(Case):
    def notice(self, instance):
        return self.routecert("solve", self.write("in.json", instance)).stderr

    def test_absent_links_need_none(self):
        self.assertEqual(self.notice(ring(4)), "")
        self.assertEqual(self.notice(ring(4, problem="cvrp", depot=0, capacity=3, demands=[0, 1, 1, 1])), "")

    def test_a_matrix_and_a_complete_graph_keep_it(self):
        costs = [[None, 1, None], [None, None, 1], [1, None, None]]
        self.assertIn("0 -> 2 is absent", self.notice({"problem": "atsp", "n": 3, "costs": costs}))
        complete = ring(3)
        complete["links"] += [{"from": (v + 1) % 3, "to": v, "cost": 5} for v in range(3)]
        self.assertIn("costs 5", self.notice(complete))


class SeveralFiles(Case):
    def test_a_bad_file_loses_no_other(self):
        self.write("apart", APART)
        result = self.routecert("solve", "absent", STREETS, "apart", DELIVERIES, code=3)
        rows = [re.split(r"  +", line) for line in result.stdout.splitlines()]
        self.assertEqual(rows[:4], [["file", "problem", "n", "cost", "lower bound", "ratio", "guarantee", "verdict"],
                                    ["absent", *"------", "malformed"],
                                    [str(STREETS), "atsp", "9", "59", "57.5", "1.0261", "15", "verified"],
                                    ["apart", *"------", "infeasible"]])
        self.assertEqual(rows[4][3], self.solve(DELIVERIES)["cost"])
        self.assertRegex(result.stderr, r"absent: cannot read.*\n.*apart: ")

    def test_json_holds_each_files_own_object(self):
        paths = [str(STREETS), 'ab"sent', str(DELIVERIES)]
        alone = [json.loads(self.routecert("solve", path, "--json", code=code).stdout)
                 for path, code in zip(paths, [0, 2, 0])]
        self.assertEqual(json.loads(self.routecert("solve", *paths, "--json", code=2).stdout),
                         {"verdict": "malformed", "results": [{"file": p, **one} for p, one in zip(paths, alone)]})

    def test_outputs_are_named_after_their_inputs(self):
        self.routecert("solve", STREETS, DELIVERIES, "--cert", "{}.cert", "--solution", "{}.json")
        for path in STREETS, DELIVERIES:
            self.routecert("check", f"{path.stem}.cert", "--instance", path)
            self.routecert("certify", path, f"{path.stem}.json")
        self.routecert("solve", STREETS, "--cert", "only-{}")
        self.check("only-one-way-streets")

    def test_outputs_that_would_lose_something_are_refused_first(self):
        for name in "a.json", "a.atsp", "b.json", "old-a":
            self.write(name, STREETS.read_bytes())
        for arguments, message in [(["a.json", "b.json", "--cert", "proof"], "--cert needs {}"),
                                   (["a.json", "b.json", "--solution", "-"], "--solution needs {}"),
                                   (["a.json", "a.atsp", "--cert", "{}.cert"], "would be the same file"),
                                   (["a.json", "old-a", "--cert", "old-{}"], "it is also the input"),
                                   (["a.json", "b.json", "--cert", "absent/{}"], "absent/a: cannot write")]:
            with self.subTest(message):
                result = self.routecert("solve", *arguments, code=2)
                self.assertIn(message, result.stderr)
                self.assertEqual((result.stdout, len(os.listdir(self.scratch))), ("", 4))


class NearMisses(Case):
    def test_the_nearest_word_is_offered(self):
        for arguments, word in [(["certfy"], "certify"), (["--verison"], "--version"), (["check", "--hlep"], "--help"),
                                (["solve", STREETS, "--thread=2"], "--threads"),
                                (["fuzz", "--agains", "x"], "--against"),
                                (["solve", STREETS, "--ham"], "--hamiltonian"),
                                (["solve", STREETS, "--exact"], "--optimal"),
                                (["solve", STREETS, "--timeout=1"], "--time-limit"),
                                (["solve", STREETS, "-o", "x"], "--solution"),
                                (["solve", STREETS, "--problem", "astp"], "atsp"),
                                (["generate", "--problem", "cycle_cover"], "cycle-cover"),
                                (["fuzz", "--problem", "cvpr"], "cvrp")]:
            with self.subTest(word):
                self.assertIn(f'did you mean "{word}"?', self.routecert(*arguments, code=2).stderr)

    def test_no_far_word_is_offered(self):
        for option in "--fast", "--quiet", "--x", "--debug":
            self.assertIn("known are --", self.routecert("solve", STREETS, option, code=2).stderr)

    def test_an_option_before_its_command(self):
        self.assertIn("--json must come after the command", self.routecert("--json", "solve", STREETS, code=2).stderr)

    def test_both_programs_have_one_version(self):
        self.assertEqual(self.routecert("--version").stdout.split()[1], self.check("--version").stdout.split()[1])


if __name__ == "__main__":
    main()
