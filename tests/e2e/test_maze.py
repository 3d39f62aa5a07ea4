"""The promises of docs/maze.md, over many sizes and seeds."""
import itertools
import json
import random
import re
from statistics import mean

from harness import CommandTest
from maze_checker import Plan

ALGORITHMS = "backtracker prim kruskal wilson hunt_and_kill prim_and_kill division".split()
SMALL = list(itertools.product(range(7, 17, 2), repeat=2))
NARROW = [(7, 61), (9, 63), (15, 101), (61, 7), (63, 9), (101, 15)]


def order(size, model="maze", **params):
    settings = "".join(f" --set {name}={value}" for name, value in params.items())
    return f"run {model} --size {'x'.join(map(str, size))}{settings}"


def lengths(width, height):
    """Those that two branches allow, up to 80% of the open cells."""
    return range(height + (4 if width % 4 == 1 else 0), int(0.8 * ((width - 1) * (height - 1) / 2 + 1)) + 1, 4)


class MazeTest(CommandTest):
    next_seed = 1

    def plans(self, line, seeds):
        first, self.next_seed = self.next_seed, self.next_seed + seeds
        self.gridloom(f"{line} --jobs 1 --seeds {first}..{self.next_seed - 1} -o {{seed}}.json")
        return [Plan(json.loads(self.read(f"{seed}.json"))) for seed in range(first, self.next_seed)]

    def assertEndsAreMarked(self, plan):
        self.assertEqual([kind for kind, _ in plan.entities], ["start", "goal"])
        for (_, cell), color in zip(plan.entities, ("#00e436", "#ff004d")):
            self.assertEqual((plan.values[cell]["color"], plan.values[cell]["solid"]), (color, False))


class Maze(MazeTest):
    def check(self, size, seeds, **params):
        """Checks all that the parameters promise."""
        line = order(size, **params)
        length, branches, min_branch, loops = (params.get(key, 0) for key in "length branches min_branch loops".split())
        plans = self.plans(line, seeds)
        for plan in plans:
            with self.subTest(line):
                self.assertEndsAreMarked(plan)
                gaps = [plan.at(plan.width // 2, plan.height - 1), plan.at(plan.width // 2, 0)]
                self.assertEqual([cell for _, cell in plan.entities], gaps)
                rooms = plan.rooms()
                doors = {room + move for room in rooms for move in plan.moves if room + 2 * move in rooms}
                self.assertEqual(plan.open - doors, rooms | set(gaps))
                self.assertEqual((len(plan.regions()), plan.loops()), (1, loops))

                way = plan.solution()
                self.assertEqual(len(way), length or len(way))
                self.assertEqual(plan.meta["length"], len(way))
                self.assertEqual(len(plan.named("solution")), len(way) - 2 if params.get("solution") else 0)
                if loops and not (length or branches or min_branch):
                    continue
                self.assertLessEqual(plan.named("solution"), set(way))
                depths = plan.branch_depths()
                self.assertGreaterEqual(min(depths), min_branch)
                self.assertEqual(plan.meta["branches"], len(depths))
                if branches:
                    self.assertEqual(len(depths), branches if length else max(branches, plan.room_regions(rooms - set(way))))
                self.assertEqual("branches_raised" in plan.meta, len(depths) > branches > 0)
        return plans

    def test_every_size_gives_a_perfect_maze(self):
        for size in SMALL + NARROW + [(43, 43), (41, 41)]:
            self.check(size, 6)

    def test_every_length_of_a_small_grid_with_two_branches(self):
        for size in (7, 7), (9, 7), (7, 9), (9, 9), (11, 11), (13, 9), (15, 15):
            for length in lengths(*size):
                self.check(size, 4, length=length, branches=2, solution=1)

    def test_the_shortest_and_the_longest_solution(self):
        for size in SMALL + NARROW + [(71, 71), (69, 45)]:
            for length in lengths(*size)[0], lengths(*size)[-1]:
                self.check(size, 3, length=length, branches=2)

    def test_a_centre_of_walls_allows_every_odd_length_with_a_third_branch(self):
        for length in range(15, 55, 4):
            self.check((13, 13), 4, length=length, branches=3)

    def test_orders_in_combination(self):
        draw = random.Random(1)
        for _ in range(60):
            size = draw.randrange(25, 49, 2), draw.randrange(25, 49, 2)
            possible = lengths(*size)
            self.check(size, 3, length=draw.choice([0, draw.choice(possible[:len(possible) // 2])]),
                       branches=draw.choice([0, draw.randint(2, 9)]), min_branch=draw.choice([0, draw.randint(1, 12)]),
                       loops=draw.choice([0, draw.randint(1, 8)]), temperature=draw.choice([0, 2, 8, 14]),
                       solution=draw.randint(0, 1))

    def test_branches_are_raised_only_for_enclosed_regions(self):
        plans = self.check((31, 31), 40, branches=7) + self.check((29, 29), 40, branches=7)
        self.assertEqual({"branches_raised" in plan.meta for plan in plans}, {True, False})

    def test_any_number_of_loops_up_to_all_walls(self):
        for loops in 1, 10, 29, 30:
            self.check((15, 13), 5, loops=loops, solution=1)

    def test_temperature_gives_the_mean_lengths_of_the_original(self):
        for temperature, expected in (2, 101), (8, 282), (14, 428):
            line = order((71, 71), temperature=temperature, solution=1)
            self.gridloom(line + " --seeds 1..200 -o {seed}.txt")
            found = mean(len(re.findall("[GSR]", self.read(f"{seed}.txt"))) for seed in range(1, 201))
            self.assertAlmostEqual(found, expected, delta=0.08 * expected)

    def test_thin_is_the_same_maze_three_times_as_large(self):
        for size in (15, 11), (13, 9):
            for block in self.check(size, 1, solution=1):
                self.next_seed -= 1
                (thin,) = self.plans(order(size, style="thin", solution=1), 1)
                self.assertEndsAreMarked(thin)
                self.assertEqual([cell for _, cell in thin.entities],
                                 [thin.at(thin.width // 2, thin.height - 1), thin.at(thin.width // 2, 0)])
                self.assertEqual({(value["name"], value["color"]) for value in thin.values.values()} >= {
                    ("wall", "#000000"), ("floor", "#ffffff")}, True)
                for x, y in itertools.product(*map(range, size)):
                    self.assertEqual(thin.values[thin.at(3 * x + 1, 3 * y + 1)]["name"], block.values[block.at(x, y)]["name"])
                self.assertEqual(len(thin.regions()), 1)
                self.assertGreater(len(thin.open), 2 * len(thin.named("wall")))

    def test_turns_grow_with_the_area(self):
        turns = [self.reports(order((side, side), length=side + 4 * (side * side // 40), branches=side) + " --seed 1 -o a.txt")
                 [0]["turns"] / side**2 for side in (71, 283)]
        self.assertLess(turns[1], 1.3 * turns[0])

    def test_a_refusal_says_what_could_be(self):
        for line, message in {
            order((20, 31)): "the nearest sizes to 20x31 are 19x31 and 21x31",
            order((5, 8)): "at least 7, not 5x8",
            order((7, 7, 3)): "maze-3d",
            order((71, 71), length=300): "the nearest to 300 are 299 and 303",
            order((71, 71), length=67): "can be 71, 75 and so on up to 1959",
            order((71, 71), length=9999): "can be 71, 75 and so on up to 1959",
            order((7, 7), length=19): "any length up to 15",
            order((9, 9), length=9): "can be 11, 13 and so on",
            order((9, 9), length=11, branches=2): "can be 13, 17 and so on",
            order((7, 7), length=7, branches=1): "2 branches or more",
            order((7, 7), length=7, branches=7): "has room for 6",
            order((7, 7), loops=5): "0 to 4 loops",
            order((7, 7), length=7, loops=1): "1 loops are too many: 0 ",
            order((7, 7), min_branch=7): "a min_branch of 7 is too much",
        }.items():
            self.assertRefused(line, 3, message)

    def test_a_hopeless_order_is_not_retried_and_the_advice_holds(self):
        result = self.gridloom(order((71, 71), length=303, branches=5000) + " --seed 1", code=3)
        self.assertNotIn("tries", result.stderr)
        self.check((71, 71), 1, length=303, branches=int(re.search(r"room for (\d+)", result.stderr)[1]))


class Others(MazeTest):
    def test_classic_mazes_are_perfect_and_differ(self):
        mazes = set()
        for algorithm in ALGORITHMS:
            self.next_seed = 1
            for plan in self.plans(order((21, 15), "maze-classic", algorithm=algorithm, solution=1), 10):
                self.assertEndsAreMarked(plan)
                self.assertEqual((len(plan.open), len(plan.regions()), plan.loops()), (2 * 70 + 1, 1, 0))
                self.assertEqual(plan.named("solution"), set(plan.solution()[1:-1]))
                mazes.add(frozenset(plan.open))
        self.assertEqual(len(mazes), 70)

    def test_a_wholly_sparse_classic_maze_is_its_solution(self):
        for plan in self.plans(order((21, 15), "maze-classic", sparse=1), 5):
            self.assertEqual(plan.open, set(plan.solution()))

    def test_the_3d_maze_is_a_tree_that_climbs_by_stairs(self):
        for size, stairs in ((25, 25, 7), 0.15), ((5, 5, 4), 1), ((18, 14, 15), 0.001):
            for plan in self.plans(order(size, "maze-3d", stairs=stairs), 25):
                self.assertEndsAreMarked(plan)
                self.assertEqual((len(plan.regions()), plan.loops()), (1, 0))
                way, steps = plan.solution(), plan.named("stairs")
                self.assertGreater(way[-1] // plan.layer, way[0] // plan.layer)
                for cell in plan.open:
                    if cell + plan.layer in plan.open:
                        self.assertLessEqual({cell, cell + plan.layer}, steps)
                        self.assertNotIn(cell + 2 * plan.layer, plan.open)
