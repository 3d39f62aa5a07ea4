"""What <wfc> promises with repairs, checked on the files that it writes."""
import json
import random
from collections import Counter

from harness import ROOT, CommandTest

TOWN = (ROOT / "samples/samples/town.txt").read_text().split()
# Rooms and passages. Left alone, it falls into many pieces.
ROOMS = """
############
#...####...#
#...####...#
#..........#
#...####...#
##.######.##
##.######.##
##.###....##
##.###.#####
#...##.#####
#.$.##...###
#...########
############
""".split()
# Noise, in which few windows fit together.
TANGLE = ["DCBADCAD", "ACCBBABB", "AADABCDD", "DAAACAAC", "DCABAABC", "ACACAABA", "DABACCAD", "DAACDBDA"]


def windows(rows, n, wrap=False):
    width, height = len(rows[0]), len(rows)
    if wrap:
        rows = [row + row[:n - 1] for row in rows + rows[:n - 1]]
    return {tuple(row[x:x + n] for row in rows[y:y + n])
            for y in range(height if wrap else height - n + 1) for x in range(width if wrap else width - n + 1)}


def all_ways(rows):
    for _ in range(4):
        rows = ["".join(column) for column in zip(*rows[::-1])]
        yield rows
        yield rows[::-1]


def known_windows(sample, n, wrap):
    return set().union(*(windows(rows, n, wrap) for rows in all_ways(sample)))


def cells_of(rows, values):
    return {(x, y) for y, row in enumerate(rows) for x, symbol in enumerate(row) if symbol in values}


def pieces(cells):
    found, left = [], set(cells)
    while left:
        found.append([left.pop()])
        for cell in found[-1]:
            for axis in range(len(cell)):
                for step in (-1, 1):
                    near = (*cell[:axis], cell[axis] + step, *cell[axis + 1:])
                    if near in left:
                        left.remove(near)
                        found[-1].append(near)
    return [set(piece) for piece in found]


class WfcTest(CommandTest):
    def model(self, sample, attributes, inside="", old="B", before=""):
        self.write("sample.txt", "\n".join(sample))
        self.write("wfc.xml", f'<sequence values="{old}">{before}<wfc sample="sample.txt" {attributes}>{inside}</wfc></sequence>')

    def grids(self, size, seeds=6, model="wfc.xml", more=""):
        result = self.gridloom(f"run {model} --size {size} --seeds 1..{seeds} -o {{seed}}.txt {more}")
        self.assertNotIn("warning", result.stderr)
        return [self.read(f"{seed}.txt").split() for seed in range(1, seeds + 1)]


class Windows(WfcTest):
    def test_a_text_sample_gives_what_its_picture_gives(self):
        self.write("copy.xml", '<prl values="#.$" in="#" out="#" steps="1"/>')
        self.model(ROOMS, 'values="#.$"')
        self.gridloom("run copy.xml --start sample.txt --scale 1 -o samples/sample.png")
        self.write("picture.xml", self.read("wfc.xml").replace("sample.txt", "sample"))
        self.assertEqual(self.grids("20", 2), self.grids("20", 2, "picture.xml"))

    def test_every_window_is_the_samples_with_or_without_wrapping(self):
        for wrap in (True, False):
            for periodic in (True, False):
                self.model(ROOMS, f'values="#.$" repair="true" wrap="{wrap}" periodicInput="{periodic}"')
                for rows in self.grids("31x22", 3):
                    self.assertLessEqual(windows(rows, 3, wrap), known_windows(ROOMS, 3, periodic))

    def test_opposite_edges_are_free_without_wrapping(self):
        self.model(["AB", "AB"], 'values="AB" n="2" symmetry="()" wrap="false"')
        self.assertIn(self.grids("5x2", 1)[0], (["ABABA"] * 2, ["BABAB"] * 2))

    def test_a_grid_on_which_whole_tries_fail_finishes_with_repairs(self):
        self.model(TANGLE, 'values="ABCD" n="2" symmetry="()" tries="100"')
        self.gridloom("run wfc.xml --size 128 --seed 1", code=3)
        self.model(TANGLE, 'values="ABCD" n="2" symmetry="()" tries="1" repair="true"')
        self.assertLessEqual(windows(self.grids("128", 1)[0], 2, True), windows(TANGLE, 2, True))

    def test_fixed_cells_stay(self):
        self.model(ROOMS, 'values="#.$" wrap="false" fixed="#.$"', old="?#.$")
        start = [["?"] * 30 for _ in range(20)]
        for y, row in enumerate(ROOMS[8:]):
            start[15 + y][24:] = row[:6]
        start[0][0], start[7][9] = ".", "$"
        self.write("start.txt", "\n".join(map("".join, start)))
        for rows in self.grids("30x20", more="--start start.txt"):
            self.assertLessEqual(windows(rows, 3), known_windows(ROOMS, 3, True))
            for symbol in "#.$":
                self.assertLessEqual(cells_of(start, symbol), cells_of(rows, symbol))


class Constraints(WfcTest):
    def test_values_are_connected_which_they_are_not_by_themselves(self):
        self.model(ROOMS, 'values="#.$" wrap="false"')
        self.assertTrue(all(len(pieces(cells_of(rows, ".$"))) > 1 for rows in self.grids("48")))
        for wrap in (True, False):
            self.model(ROOMS, f'values="#.$" wrap="{wrap}" connected=".$"')
            for rows in self.grids("48"):
                self.assertEqual(len(pieces(cells_of(rows, ".$"))), 1)
                self.assertGreater(len(cells_of(rows, ".")), 48 * 48 // 5)
                self.assertLessEqual(windows(rows, 3, wrap), known_windows(ROOMS, 3, True))

    def test_random_demands_all_hold_together(self):
        chance = random.Random(1)
        for _ in range(4):
            width, height, gold = chance.randint(24, 36), chance.randint(24, 36), chance.randint(0, 9)
            ends = [(1, chance.randrange(1, height - 1)), (width - 2, chance.randrange(1, height - 1)), (width // 2, 1)]
            floor, whole = width * height * chance.randint(25, 40) // 100, chance.random() < 0.5
            self.model(ROOMS, 'values="#.$" wrap="false"' + whole * ' connected=".$"',
                       f'<connect values="." ends="E" cells="{ends[0][0]},{ends[0][1]} -2,{ends[1][1]}"/>'
                       f'<count values="$" least="{gold}" most="{gold}"/><count values=".$" least="{floor}" most="{floor + 30}"/>',
                       "BE", f'<paint value="E" where="x == {width // 2} and y == 1"/>')
            with self.subTest(self.read("wfc.xml")):
                rows = self.grids(f"{width}x{height}", 1)[0]
                self.assertLessEqual(windows(rows, 3), known_windows(ROOMS, 3, True))
                self.assertTrue(any(piece >= set(ends) for piece in pieces(cells_of(rows, "."))))
                self.assertEqual(len(cells_of(rows, "$")), gold)
                self.assertIn(len(cells_of(rows, ".$")), range(floor, floor + 31))
                self.assertTrue(not whole or len(pieces(cells_of(rows, ".$"))) == 1)

    def test_a_path_is_laid_first_where_no_small_change_can_open_one(self):
        self.model(["AA", "AA", "BB", "BB", "AA"], 'values="AB" n="2" periodicInput="false" symmetry="()" wrap="false"', '<connect values="A" cells="0,0 0,-1"/>')
        self.assertEqual(self.grids("90x40", 1)[0], ["A" * 90] * 40)

    def test_voxel_tiles_take_constraints_too(self):
        self.write("wfc.xml", '<sequence values="B"><wfc tileset="ramparts" values="BgnEWrA">'
                              '<rule in="B" out="lawn|tree|wall|tower"/><connect values="A"/><count values="A" least="500"/></wfc></sequence>')
        for seed in range(3):
            self.gridloom(f"run wfc.xml --size 14 --seed {seed} -o level.json")
            level = json.loads(self.read("level.json"))
            width, height, _ = level["size"]
            stone = {(at % width, at // width % height, at // width // height) for at, value in enumerate(level["cells"]) if value == 6}
            self.assertEqual(len(pieces(stone)), 1)

    def test_what_cannot_be_done_fails_with_its_cause(self):
        wall = '<paint value="#" where="x == 9"/>'
        for attributes, inside, message in [
                ('fixed="#"', '<connect values="." cells="2,2 17,2"/>', "before its first try: no tiles can join the ends"),
                ("", '<count values="$" least="401"/>', "before its first try: no tiles can give at least 401 cells"),
                ("", '<count values="$" least="300"/>', "after 5 tries to give at least 300 cells"),
                ('fixed="#"', '<connect values="." cells="9,2 17,2"/>', "no tile for the cell at x=9, y=2"),
                ("", '<connect values="." ends="E"/>', "no cell has a value of 'ends'")]:
            self.model(ROOMS, f'values="#.$" wrap="false" {attributes}', inside, "B#E", wall)
            self.assertIn(message, self.gridloom("run wfc.xml --size 20 --seed 1", code=3).stderr)

    def test_a_timeout_ends_the_search(self):
        self.model(ROOMS, 'values="#.$" tries="1000000"', '<count values="$" least="3000"/>')
        self.assertIn("timed out", self.gridloom("run wfc.xml --size 64 --timeout 0.2", code=3).stderr)


class BuiltInModels(WfcTest):
    def test_a_town_has_one_network_of_streets_that_reaches_every_house(self):
        for rows in self.grids("64x48", 5, "town"):
            self.assertLessEqual(windows(rows, 3), known_windows(TOWN, 3, False))
            self.assertEqual([len(pieces(cells_of(rows, values))) for values in ("=", "=:,+_")], [1, 1])
            self.assertGreaterEqual(len(pieces(cells_of(rows, "_"))), 5)
            self.assertEqual([rows[24][0], rows[24][-1]], ["=", "="])

    def test_a_mine_can_be_walked_down_with_jumps_of_two_cells(self):
        for rows in self.grids("4", 60, "mine"):
            self.assertEqual([Counter("".join(rows))[symbol] for symbol in "SX?"], [1, 1, 0])
            free, ladders = cells_of(rows, ".H$SX"), cells_of(rows, "H")
            footing = ladders | {(x, y - 1) for x, y in cells_of(rows, "#H")}
            # With the moves that are left before a fall.
            todo = [(*cells_of(rows, "S").pop(), 0)]
            seen = set(todo)
            for x, y, left in todo:
                left = 4 if (x, y) in footing else left
                moves = [(x, y + 1, 0)] + (left > 2) * [(x, y - 1, left - 1)] + (left > 0) * [(x + step, y, min(left - 1, 2)) for step in (-1, 1)]
                todo += [move for move in moves if move[:2] in free and move not in seen]
                seen.update(moves)
            self.assertIn(cells_of(rows, "X").pop(), {move[:2] for move in todo}, "\n".join(rows))
