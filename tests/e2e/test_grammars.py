"""The procedures of grammars/, each called from a small model."""
import json
from statistics import mean

from harness import CommandTest
from maze_checker import Plan

FILES = ["border.xml", "dead-ends.xml", "maze.xml", "regions.xml", "thin-walls.xml"]
MARKS = {"backtracker": 2, "prim": 0, "kruskal": 3, "wilson": 3, "hunt_and_kill": 2, "prim_and_kill": 1, "division": 2}
NOISE = '<prl in="#" out="." p="0.45" steps="1"/><call name="border" on="." wall="#"/>'
ROOMS = '<call name="lay_rooms" wall="#" room="o"/>'


def carve(algorithm):
    marks = ['mark="1"', 'mark2="2"', 'mark3="3"'][:MARKS[algorithm]]
    return f'<call name="{algorithm}" room="o" wall="#" floor="." {" ".join(marks)}/>'


class Grammars(CommandTest):
    def plans(self, program, size, seeds=10):
        """The caller's symmetry is the narrowest, since a procedure must bring its own."""
        includes = "".join(f'<include file="{name}"/>' for name in FILES)
        legend = '<color symbol="#" solid="true"/><color symbol="." solid="false"/>'
        self.write("m.xml", f'<model>{includes}{legend}'
                            f'<sequence values="#.o123" symmetry="()">{program}</sequence></model>')
        result = self.gridloom(f"run m.xml --size {size} --seeds 1..{seeds} -o {{seed}}.json")
        self.assertNotIn("warning", result.stderr)
        plans = [Plan(json.loads(self.read(f"{seed}.json"))) for seed in range(1, seeds + 1)]
        for plan in plans:
            self.assertEqual(plan.named("1") | plan.named("2") | plan.named("3"), set(), "a mark was left behind")
        return plans

    def before_and_after(self, first, then, size):
        return zip(self.plans(first, size), self.plans(first + then, size))

    def test_border_walls_the_edge_and_nothing_else(self):
        for size, inside in {"7x4": 5 * 2, "2x9": 0, "5x4x6": 3 * 2 * 4}.items():
            (plan,) = self.plans('<prl in="#" out="."/><call name="border" on="." wall="#"/>', size, 1)
            self.assertEqual(len(plan.open), inside)
            self.assertEqual(min(plan.open, default=None), plan.at(1, 1, plan.depth > 1) if inside else None)

    def test_flood_fill_takes_one_whole_region(self):
        for plan in self.plans(NOISE + '<one in="." out="o" steps="1"/><call name="flood_fill" from="o" on="."/>', 20):
            self.assertIn(plan.named("o"), plan.regions())

    def test_keep_largest_region(self):
        for size in ("30x20", "7x7x6"):
            call = '<call name="keep_largest_region" floor="." wall="#" mark="1" mark2="2"/>'
            for before, after in self.before_and_after(NOISE, call, size):
                self.assertIn(after.open, before.regions())
                self.assertEqual(len(after.open), max(map(len, before.regions())))

    def test_connect_regions_digs_little_and_spares_the_border(self):
        for size in ("30x20", "7x7x6"):
            call = '<call name="connect_regions" floor="." wall="#" mark="1"/>'
            for before, after in self.before_and_after(NOISE, call, size):
                self.assertEqual(len(after.regions()), 1)
                self.assertLessEqual(before.open, after.open)
                self.assertLess(len(after.open - before.open), 2 * len(before.regions()))
                self.assertTrue(all(cell + move in after.values for cell in after.open for move in after.moves))

    def test_the_grotto_is_in_one_piece(self):
        for pockets in "join", "fill":
            self.gridloom(f"run grotto --set pockets={pockets} --seed 1 -o grotto.json")
            self.assertEqual(len(Plan(json.loads(self.read("grotto.json"))).regions()), 1)

    def test_remove_dead_ends_leaves_the_loops(self):
        maze = ROOMS + carve("prim") + '<call name="braid" floor="." wall="#" loops="4"/>'
        for plan in self.plans(maze + '<call name="remove_dead_ends" floor="." wall="#"/>', 21):
            self.assertEqual((plan.dead_ends(), plan.loops(), len(plan.regions())), ([], 4, 1))
        nine = '<call name="remove_dead_ends" floor="." wall="#" cells="9"/>'
        for before, after in self.before_and_after(maze, nine, 21):
            self.assertEqual(len(before.open - after.open), 9)

    def test_braid_leaves_no_dead_end(self):
        for before, after in self.before_and_after(ROOMS + carve("prim"), '<call name="braid" floor="." wall="#"/>', 21):
            self.assertEqual(after.dead_ends(), [])
            self.assertLessEqual(after.loops(), len(before.dead_ends()))

    def test_a_limit_of_0_does_nothing(self):
        calls = '<call name="braid" floor="." wall="#" loops="0"/>'
        calls += '<call name="remove_dead_ends" floor="." wall="#" cells="0"/>'
        for before, after in self.before_and_after(ROOMS + carve("prim"), calls, 9):
            self.assertEqual(before.open, after.open)

    def test_thin_walls_keeps_the_middle_line_of_each_wall(self):
        scaled = '<map scale="3 3 1" values=".#"><call name="thin_walls" floor="." wall="#"/></map>'
        for before, after in self.before_and_after(ROOMS + carve("prim"), scaled, "11x7"):
            for x in range(2, after.width - 2):
                for y in range(2, after.height - 2):
                    middle = x % 6 == 1 or y % 6 == 1
                    self.assertEqual(after.at(x, y) in after.named("#"),
                                     middle and before.at(x // 3, y // 3) not in before.open
                                     and all(before.at((x + dx) // 3, (y + dy) // 3) not in before.open
                                             for dx in (-1, 1) for dy in (-1, 1)))

    def test_each_algorithm_makes_a_perfect_maze_of_all_rooms(self):
        for algorithm in MARKS:
            for size in ("3", "3x9", "5", "20x12", "21x31"):
                for plan in self.plans(ROOMS + carve(algorithm), size, 8):
                    with self.subTest(algorithm=algorithm, size=size):
                        self.assertLessEqual(plan.rooms(), plan.named("."))
                        self.assertEqual((len(plan.open), len(plan.regions())), (2 * len(plan.rooms()) - 1, 1))

    def test_rooms_that_are_cut_off_get_a_maze_of_their_own(self):
        for algorithm in MARKS.keys() - {"division"}:
            for plan in self.plans(ROOMS + '<prl in="o" out="#" p="0.4" steps="1"/>' + carve(algorithm), 21):
                self.assertEqual((plan.named("o"), plan.loops()), (set(), 0))
                region_of = {cell: min(region) for region in plan.regions() for cell in region}
                for room in plan.rooms() & plan.open:
                    for other in {room + 2, room + 2 * plan.row} & plan.rooms() & plan.open:
                        self.assertEqual(region_of[room], region_of[other], algorithm)

    def test_the_algorithms_have_their_published_textures(self):
        for algorithm, walls, dead_ends in ("backtracker", 635, 0.10), ("kruskal", 845, 0.30), ("prim", 869, 0.32):
            plans = self.plans(ROOMS + carve(algorithm), 81, 8)
            with self.subTest(algorithm):
                self.assertAlmostEqual(mean(plan.non_significant_walls() for plan in plans), walls, delta=20)
                self.assertAlmostEqual(mean(len(plan.dead_ends()) for plan in plans) / 1600, dead_ends, delta=0.012)

    def test_wilson_makes_each_maze_equally_often(self):
        mazes = [frozenset(plan.open) for plan in self.plans(ROOMS + carve("wilson"), "7x5", 900)]
        counts = [mazes.count(maze) for maze in set(mazes)]
        self.assertEqual(len(counts), 15)  # The spanning trees of 3x2 rooms.
        self.assertLess(sum((count - 60) ** 2 / 60 for count in counts), 36)  # Chi-squared, at 0.1%.
