"""`gridloom analyze`, and its agreement with the plain implementation in tests/reference."""
import random
import sys

from harness import ROOT, CommandTest

sys.path.insert(0, str(ROOT / "tests"))
from reference import measures

WHERE = ("size", "start", "goal")


def random_maze(rng):
    """The open cells of a perfect maze with a gap at the bottom and one at the top, its size, and the gaps."""
    width, height = (2 * rng.randint(4, 9) + 1 for _ in range(2))
    rooms = {(x, y) for x in range(1, width, 2) for y in range(1, height, 2)}
    cells, active = {(1, 1)}, [(1, 1)]
    winding = rng.random()
    while active:
        x, y = room = active[-1] if rng.random() < winding else rng.choice(active)
        if fresh := sorted({(x - 2, y), (x + 2, y), (x, y - 2), (x, y + 2)} & rooms - cells):
            active.append(new := rng.choice(fresh))
            cells |= {new, ((x + new[0]) // 2, (y + new[1]) // 2)}
        else:
            active.remove(room)
    start, goal = (rng.randrange(1, width, 2), height - 1), (rng.randrange(1, width, 2), 0)
    return cells | {start, goal}, width, height, start, goal


def drawn(cells, columns, rows, marks=None):
    return "".join("".join((marks or {}).get((x, y), "." if (x, y) in cells else "#") for x in columns) + "\n"
                   for y in rows)


class Analyze(CommandTest):
    def analyze(self, text, *options):
        self.write("level.txt", text)
        return self.reports("analyze level.txt", *options)[0]

    def assertAgrees(self, report, expected):
        report["branch_depths"].sort()
        for name, value in expected.items():
            self.assertAlmostEqual(report[name], value, delta=0.00051, msg=name)

    def test_perfect_mazes_agree_with_the_reference(self):
        for seed in range(60):
            with self.subTest(seed=seed):
                cells, width, height, start, goal = random_maze(random.Random(seed))
                self.assertAgrees(self.analyze(drawn(cells, range(width), range(height))), {
                    **measures.perfect_maze(cells, start, goal), "regions": 1, "loops": 0,
                    "non_significant_walls": measures.non_significant_walls(cells, width, height)})

    def test_mazes_without_a_border_and_with_marks_anywhere_agree_with_the_reference(self):
        for seed in range(40):
            with self.subTest(seed=seed):
                rng = random.Random(seed)
                cells, width, height, *gaps = random_maze(rng)
                cells -= set(gaps)
                start, goal = rng.sample(sorted(cells), 2)
                text = drawn(cells, range(1, width - 1), range(1, height - 1), {start: "S", goal: "E"})
                self.assertAgrees(self.analyze(text), {
                    **measures.perfect_maze(cells, start, goal),
                    "non_significant_walls": measures.non_significant_walls(cells, width, height)})

    def test_noise_agrees_with_the_reference(self):
        for seed in range(60):
            with self.subTest(seed=seed):
                rng = random.Random(seed)
                width, height, density = rng.randint(8, 12), rng.randint(8, 12), rng.uniform(0.4, 0.8)
                cells = {(x, y) for x in range(width) for y in range(height) if rng.random() < density}
                start, goal = rng.sample(sorted(cells), 2)
                report = self.analyze(drawn(cells, range(width), range(height), {start: "S", goal: "E"}))
                self.assertEqual(report["regions"], measures.regions(cells))
                self.assertEqual(report["loops"], measures.loops(cells, width, height))
                self.assertEqual(report.get("solution_length", 0), len(measures.ways_from(start, cells).get(goal, [])))

    def test_loops_in_3d_noise_agree_with_the_reference(self):
        for seed in range(30):
            with self.subTest(seed=seed):
                rng = random.Random(seed)
                side, density = range(rng.randint(3, 6)), rng.uniform(0.5, 0.95)
                cells = {(x, y, z) for x in side for y in side for z in side if rng.random() < density}
                layers = (drawn({cell[:2] for cell in cells if cell[2] == z}, side, side) for z in side)
                self.assertEqual(self.analyze("\n".join(layers))["loops"], measures.loops_in_3d(cells))

    def test_wide_passages_and_a_margin_change_no_measure(self):
        for seed in range(40):
            with self.subTest(seed=seed):
                rng = random.Random(seed)
                cells, width, height, *_ = random_maze(rng)
                plain = self.analyze(drawn(cells, range(width), range(height)))

                def stretched(length, wall, passage):
                    inside = [i for i in range(length) for _ in range(passage if i % 2 else wall)]
                    return [-1] * rng.randint(0, 3) + inside + [-1] * rng.randint(0, 3)

                columns = stretched(width, rng.randint(1, 3), rng.randint(2, 5))
                rows = stretched(height, rng.randint(1, 3), rng.randint(1, 5))
                margin = {(x, y) for x in columns for y in rows if -1 in (x, y)}
                wide = self.analyze(drawn(cells | margin, columns, rows))
                self.assertEqual(wide | {name: plain[name] for name in WHERE}, plain)

    def test_every_format_gives_the_same_measures(self):
        names = ["maze.json", "maze.png", "maze.vox"]
        self.gridloom("run maze --size 15 --seed 1", *(f"--output={name}" for name in names))
        reports = [self.reports("analyze", name)[0] | {"ends_from": None} for name in names]
        self.assertEqual(reports[0]["solvable"], 1)
        self.assertEqual(reports, [reports[0]] * len(names))

    def test_the_table_says_what_it_assumed(self):
        self.write("level.txt", "+  +--+\n|     |\n+--+  +\n|     |\n+  +--+\n")
        table = self.gridloom("analyze level.txt").stdout
        self.assertIn("measured as the 5x5 maze", table)
        self.assertIn("start [1, 4, 0] and goal [1, 0, 0], from gaps", table)
        self.assertRegex(table, r"solution_length +9 ")

    def test_solid_overrides_the_guess(self):
        self.assertEqual(self.analyze("#~#~#\n")["regions"], 2)
        self.assertEqual(self.analyze("#~#~#\n", "--solid", "~%")["regions"], 3)
        self.assertRefused("analyze level.txt --solid x", 2, "names no symbol of the level; use '#'")

    def test_bad_files_are_refused(self):
        self.assertRefused("analyze missing.txt", 1, "missing.txt")
        self.assertRefused("analyze", 2, "LEVEL")
