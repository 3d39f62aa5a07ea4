"""The promises of the models world and terrain, checked on their files alone."""
import itertools
import json
import random
import statistics
import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import BINARY, PATIENCE

PARAMETERS = ["mountains", "mountain_height", "roughness", "water", "climate"]


class Land:
    def __init__(self, file):
        level = json.loads(file.read_text(encoding="utf-8"))
        self.seed, self.meta, self.entities = level["seed"], level["meta"], level["entities"]
        self.width, self.height, _ = level["size"]
        names = [entry["name"] for entry in level["legend"]]
        self.cells = [names[value] for value in level["cells"]]
        table = file.with_suffix(".csv").read_text(encoding="utf-8")
        self.layer = [float(number) for number in table.replace(",", " ").split()]

    def where(self, *names):
        return {cell for cell, name in enumerate(self.cells) if name in names}

    def under(self, kind):
        return {thing["x"] + self.width * thing["y"] for thing in self.entities if thing["type"] == kind}

    def spread(self, starts, may_step):
        """The cells that can be reached. It may wrap round a side, but a world has only sea there."""
        reached, front = set(starts), list(starts)
        while front:
            cell = front.pop()
            for other in (cell - 1, cell + 1, cell - self.width, cell + self.width):
                if other not in reached and may_step(cell, other):
                    reached.add(other)
                    front.append(other)
        return reached

    def window(self, left, top, width, height):
        """The cells, numbers and things of a part, as seen from its corner."""
        cells = [x + self.width * y for y in range(top, top + height) for x in range(left, left + width)]
        things = [{**thing, "x": thing["x"] - left, "y": thing["y"] - top} for thing in self.entities
                  if 0 <= thing["x"] - left < width and 0 <= thing["y"] - top < height]
        return [(self.cells[cell], self.layer[cell]) for cell in cells], sorted(things, key=lambda t: (t["x"], t["y"]))


def lands(model, size, seeds, layer="height", **parameters):
    settings = [f"--set={name}={value}" for name, value in parameters.items()]
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([BINARY, "run", model, "--size", size, "--seeds", f"{seeds[0]}..{seeds[-1]}", "--layer", layer,
                        *settings, "-o", "{seed}.json", "-o", "{seed}.csv"],
                       cwd=folder, check=True, capture_output=True, timeout=PATIENCE)
        return [Land(Path(folder, f"{seed}.json")) for seed in seeds]


def overlaps(entities):
    things = sorted((thing["x"], thing["y"], thing["properties"]["radius"]) for thing in entities)
    reach = 2 * max((radius for _, _, radius in things), default=0)
    for index, (x, y, radius) in enumerate(things):
        for other in itertools.takewhile(lambda other: other[0] < x + reach, things[index + 1:]):
            if (other[0] - x) ** 2 + (other[1] - y) ** 2 < (other[2] + radius) ** 2:
                yield (x, y), other


def share_alike(first, second):
    return statistics.fmean(a == b for a, b in zip(first, second, strict=True))


class WorldTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        chance = random.Random(1)
        cls.worlds = lands("world", "96x72", range(100))
        for batch in range(1, 11):
            parameters = {name: chance.choice([0, 0.3, 0.7, 1]) for name in PARAMETERS}
            cls.worlds += lands("world", "72x80", range(100 * batch, 100 * batch + 10), **parameters)

    def test_all_materials_and_things_occur(self):
        self.assertEqual({name for world in self.worlds for name in world.cells},
                         {"sea", "sand", "grass", "dry_ground", "forest", "rock", "snow", "river", "road"})
        self.assertEqual({thing["type"] for world in self.worlds for thing in world.entities},
                         {"tree", "rock", "settlement", "bridge"})

    def test_things_stand_on_land_and_never_overlap(self):
        for world in self.worlds:
            self.assertEqual(list(overlaps(world.entities)), [], world.seed)
            standing = world.under("tree") | world.under("rock") | world.under("settlement")
            self.assertFalse(standing & world.where("sea", "river"), world.seed)
            self.assertLessEqual(world.under("bridge"), world.where("river"), world.seed)

    def test_rivers_run_downhill_to_the_sea(self):
        for world in self.worlds:
            rivers, heights = world.where("river"), world.layer
            upstream = world.spread(world.where("sea"), lambda a, b: b in rivers and heights[b] >= heights[a])
            self.assertLessEqual(rivers, upstream, world.seed)

    def test_roads_join_the_settlements_of_each_island(self):
        for world in self.worlds:
            towns, roads = world.under("settlement"), world.where("road") | world.under("bridge")
            for town in sorted(towns)[:2]:
                island = world.spread([town], lambda _, cell: world.cells[cell] != "sea")
                self.assertLessEqual(towns & island, world.spread([town], lambda _, cell: cell in roads), world.seed)

    def test_more_water_only_floods(self):
        for series in zip(*(lands("world", "48x40", range(100), water=water) for water in (0, 0.45, 0.5, 1))):
            for low, high in itertools.pairwise(series):
                self.assertEqual(low.layer, high.layer)
                self.assertLessEqual(low.where("sea"), high.where("sea"))
                # The beach moves with the shore, and roads with the settlements.
                moved = high.where("sea", "sand", "road") | low.where("road")
                self.assertLessEqual({cell for cell, name in enumerate(low.cells) if name != high.cells[cell]}, moved)
            self.assertLess(len(series[0].where("sea")), len(series[-1].where("sea")))

    def test_each_parameter_changes_the_world_but_leaves_its_coast(self):
        for name in set(PARAMETERS) - {"water"}:
            for before, after in zip(self.worlds, lands("world", "96x72", range(12), **{name: 0.8})):
                self.assertNotEqual(before.cells, after.cells, name)
                coasts = ([cell == "sea" for cell in world.cells] for world in (before, after))
                self.assertGreater(share_alike(*coasts), 0.93, name)

    def test_the_lee_of_a_mountain_is_drier_than_its_windward_side(self):
        sides = {True: [], False: []}
        for world, wet in zip(self.worlds, lands("world", "96x72", range(30), layer="wetness")):
            y, x = divmod(world.layer.index(max(world.layer)), world.width)
            for lee, step in ((True, 8), (False, -8)):
                cell = round(x + step * world.meta["wind_x"]) + world.width * round(y + step * world.meta["wind_y"])
                sides[lee].append(wet.layer[cell])
        self.assertLess(statistics.fmean(sides[True]) + 0.2, statistics.fmean(sides[False]))

    def test_a_large_world_has_as_many_things_for_its_area_as_15000_on_1600x1600(self):
        for world in lands("world", "400", range(3)):
            self.assertGreater(len(world.entities), 15000 / 16)

    def test_the_smallest_grids_are_sea(self):
        for size in ("1", "2", "9x1", "1x9"):
            self.assertEqual(set(lands("world", size, [1])[0].cells), {"sea"})


class TerrainTest(unittest.TestCase):
    def test_chunks_are_windows_on_one_world(self):
        seen = set()
        for batch, (x, y) in enumerate([(0, 0), (-23, -17), (-5000, 777), (999_000, -1_000_000)]):
            seeds = range(50 * batch, 50 * batch + 50)
            wholes = lands("terrain", "48x40", seeds, offset_x=x, offset_y=y)
            for left, top, width, height in [(0, 0, 23, 17), (23, 0, 25, 17), (0, 17, 47, 23), (47, 17, 1, 23)]:
                chunks = lands("terrain", f"{width}x{height}", seeds, offset_x=x + left, offset_y=y + top)
                for whole, chunk in zip(wholes, chunks):
                    self.assertEqual(chunk.window(0, 0, width, height), whole.window(left, top, width, height))
            for whole in wholes:
                self.assertEqual(list(overlaps(whole.entities)), [])
                seen |= {thing["type"] for thing in whole.entities}
        self.assertEqual(seen, {"tree", "rock", "settlement"})

    def test_more_water_only_floods(self):
        for low, high in zip(*(lands("terrain", "48x40", range(100), water=water) for water in (0.2, 0.8))):
            self.assertLessEqual(low.where("sea"), high.where("sea"))
            self.assertLessEqual(high.under("rock"), low.under("rock"))
