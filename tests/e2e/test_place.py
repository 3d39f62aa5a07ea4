"""<place>, checked on the level files of many seeds."""
import itertools
import json
import math
import re
from collections import Counter

from harness import CommandTest

# Four rooms of 5x5, 5x3, 3x5 and 3x3.
ROOMS = '<paint value="." where="x % 6 > 0 and y % 6 > 0 and 10 > max(x, y)"/>'


def spot(entity):
    return entity["x"], entity["y"], entity["z"]


def of_type(level, name):
    return [entity for entity in level["entities"] if entity["type"] == name]


def open_cells(level):
    width, height, _ = level["size"]
    return {(i % width, i // width % height, i // width // height) for i, value in enumerate(level["cells"]) if value}


def beside(cell):
    return [tuple(at + step * (i == axis) for i, at in enumerate(cell)) for axis in range(3) for step in (-1, 1)]


def count_groups(cells):
    left, groups = set(cells), 0
    while left:
        groups += 1
        front = [left.pop()]
        while front:
            found = left.intersection(beside(front.pop()))
            left -= found
            front += found
    return groups


class Place(CommandTest):
    def model(self, nodes, size="11"):
        self.write("m.xml", f'<model size="{size}"><sequence values="#.">{nodes}</sequence></model>')

    def levels(self, nodes, size="11", seeds=100):
        self.model(nodes, size)
        result = self.gridloom(f"run m.xml --seeds 1..{seeds} -o out/{{seed}}.json")
        self.assertNotIn("warning", result.stderr)
        return [json.loads(self.read(f"out/{seed}.json")) for seed in range(1, seeds + 1)]

    def test_every_count_in_the_range_and_every_cell_that_qualifies_occurs(self):
        levels = self.levels(ROOMS + '<place type="a" on="." where="y == 2" min="2" max="5"/>')
        self.assertEqual({len(level["entities"]) for level in levels}, {2, 3, 4, 5})
        self.assertEqual({spot(entity) for level in levels for entity in level["entities"]},
                         {(x, 2, 0) for x in (1, 2, 3, 4, 5, 7, 8, 9)})

    def test_coverage_is_the_chance_of_a_cell_and_a_second_place_draws_anew(self):
        level, = self.levels('<place type="a" coverage="50 > x ? 0.1 : 0.4"/><place type="a" coverage="0.1"/>',
                             "100", 1)
        halves = Counter(entity["x"] // 50 for entity in level["entities"])
        self.assertAlmostEqual(halves[0] / 5000, 0.19, delta=0.025)
        self.assertAlmostEqual(halves[1] / 5000, 0.46, delta=0.025)
        self.assertEqual(len(set(map(spot, level["entities"]))), len(level["entities"]))

    def test_each_region_gets_its_count_and_caps(self):
        levels = self.levels(ROOMS + """<place type="a" on="." per="region" count="region_size('.') / 3">
            <variant kind="rare" weight="1000" max="2"/><variant kind="plain"/>
            <variant kind="none" weight="0"/></place>""")
        for level in levels:
            found = Counter((entity["x"] // 6, entity["y"] // 6) for entity in level["entities"])
            self.assertEqual(found, {(0, 0): 8, (1, 0): 5, (0, 1): 5, (1, 1): 3})
        kinds = [Counter(entity["properties"]["kind"] for entity in level["entities"]) for level in levels]
        self.assertEqual(max(count["rare"] for count in kinds), 8)
        self.assertFalse(any(count["none"] for count in kinds))

    def test_variants_follow_their_weights_and_inherit_properties(self):
        level, = self.levels("""<place coverage="1" radius="0.4">
            <property name="tenth" value="x / 10"/><property name="note" text="{width} wide"/>
            <variant type="a" weight="3"><property name="left" flag="30 > x"/></variant>
            <variant type="b" radius="0.5"><property name="note" text="own"/></variant>
            <variant type="c" where="false"/></place>""", "60", 1)
        self.assertAlmostEqual(len(of_type(level, "a")) / 3600, 0.75, delta=0.03)
        for entity in level["entities"]:
            expected = {"a": {"radius": 0.4, "note": "60 wide", "left": entity["x"] < 30},
                        "b": {"radius": 0.5, "note": "own"}}[entity["type"]]
            self.assertEqual(entity["properties"], {"tenth": entity["x"] / 10, **expected})

    def test_areas_are_chosen_by_score_and_can_be_filled(self):
        level, = self.levels(ROOMS + """
            <place type="room" kind="small" area="true" on="." best="-region_size('.')"/>
            <place type="room" area="true" on="." coverage="1"/>
            <place type="a" per="room.small" best="x + y"/>
            <set meta="counts" message="{entities('room')} {entities('room.small a')} {highest(x, has('room.small'))}"/>
            """, seeds=1)
        boxes = [(room["x"], room["y"], room["width"], room["height"]) for room in of_type(level, "room")]
        self.assertCountEqual(boxes, [(1, 1, 5, 5), (7, 1, 3, 5), (1, 7, 5, 3), (7, 7, 3, 3)])
        self.assertEqual(list(map(spot, of_type(level, "a"))), [(9, 9, 0)])
        self.assertEqual(level["meta"], {"counts": "4 2 9"})

    def test_hard_radii_never_overlap_and_leave_no_gap(self):
        for size in ("30", "9x9x12"):
            nodes = ('<paint value="."/><place type="a" count="2" radius="2 + random"/>'
                     '<place type="b" coverage="1" radius="1.5"/>')
            for level in self.levels(nodes, size, 8):
                discs = [(spot(entity), entity["properties"]["radius"]) for entity in level["entities"]]
                for (one, first), (other, second) in itertools.combinations(discs, 2):
                    self.assertGreaterEqual(math.dist(one, other), first + second)
                for cell in open_cells(level):
                    self.assertTrue(any(math.dist(cell, centre) < radius + 1.5 for centre, radius in discs))

    def test_soft_radii_give_way_only_to_make_up_the_count(self):
        def least_gaps(amount):
            levels = self.levels(f'<place type="a" {amount} radius="1" soft_radius="3"/>', "20", 20)
            return [min(itertools.starmap(math.dist, itertools.combinations(map(spot, level["entities"]), 2)))
                    for level in levels]
        self.assertGreaterEqual(min(least_gaps('count="5"') + least_gaps('coverage="1"')), 6)
        self.assertTrue(all(2 <= gap < 6 for gap in least_gaps('count="40"')))

    def test_no_passage_is_blocked_and_nothing_is_shut_in(self):
        for size in ("14", "6x6x4"):
            nodes = ('<paint value="." where="0.7 > random"/><place type="a" on="." count="3" keep_open="."/>'
                     '<place type="b" on="." coverage="1" keep_open="."/>')
            for level in self.levels(nodes, size):
                floor, things = open_cells(level), set(map(spot, level["entities"]))
                self.assertGreater(len(things), 15)
                self.assertEqual(count_groups(floor - things), count_groups(floor))
                self.assertTrue(all((floor - things).intersection(beside(thing)) for thing in things))

    def test_changing_one_place_leaves_the_grid_and_the_others(self):
        def run(first):
            return self.levels(f"""<one in="#" out="." steps="60"/>{first}<one in="#" out="." steps="9"/>
                <place type="b" where="x > 5" min="2" max="9"><property name="p" value="random"/></place>""", seeds=10)
        for one, other in zip(run(""), run('<place type="a" where="5 > x and 0.9 > random" min="1" max="9"/>')):
            self.assertEqual((one["cells"], of_type(one, "b")), (other["cells"], of_type(other, "b")))

    def test_taking_cells_away_moves_nothing_else(self):
        whole, part = (self.levels(f'<place type="a" coverage="0.2" where="x >= {edge}"/>', "30", 1)[0]
                       for edge in (0, 12))
        self.assertEqual([entity for entity in whole["entities"] if entity["x"] >= 12], part["entities"])

    def test_chunks_agree_where_they_overlap(self):
        def chunk(offset):
            level, = self.levels(f'<place type="a" coverage="1" radius="2" where="scatter(x + {offset}, y, 4)"/>',
                                 "40", 1)
            return {(entity["x"] + offset, entity["y"]) for entity in level["entities"]}
        left, right, middle = chunk(-40), chunk(0), chunk(-20)
        self.assertGreater(len(middle), 20)
        self.assertEqual({(x, y) for x, y in left | right if -20 <= x < 20}, middle)

    def test_a_minimum_that_cannot_be_met_says_why(self):
        for attributes, message in {
            'on="." count="99"': "there is room for only 64 of 99 'a': no other cell qualifies",
            'on="." per="region" count="10"': "only 9 of 10 'a' in the 'region' at x=8, y=8",
            'count="2" radius="9"': "of the other cells that qualify, 120 lay within a radius",
            'on="." where="y == 1 and 6 > x" count="3" keep_open="#"><variant max="1"/></place><place type="b"':
                "4 had no variant left",
            'on="." count="60" keep_open="."': "would have blocked a passage",
            'min="3" max="2"': "at least 3 and at most 2 of 'a'",
        }.items():
            self.model(f'{ROOMS}<place type="a" {attributes}/>')
            self.assertRefused("run m.xml", 3, message)

    def test_more_entities_than_the_limit_are_an_error_and_not_tried_again(self):
        self.model('<place type="a" count="2000000000"/>')
        self.assertRefused("run m.xml --retries 9", 1, "m.xml:1:40: error: a level may have at most 4194304 entities\n")

    def test_mistakes_are_errors(self):
        for element, message in {
            "<place/>": "a 'type' is needed",
            '<place><variant kind="k"/></place>': "a 'type' is needed",
            '<place type="a" radius="1000"/>': "'radius' must be",
            '<place type="a" coverage="2"/>': "'coverage' must be",
            '<place type="a" where="wet"/>': "unknown name 'wet'",
            '<place type="a"><property name="kind" text="k"/></place>': "is an attribute of <place>",
            '<place type="a" count="entities(3)"/>': "types of entity are needed here",
        }.items():
            self.model(element)
            self.assertRefused("check m.xml", 1, message)

    def test_entities_reach_the_pictures_and_exports(self):
        formats = ("png", "gif", "svg", "tmx", "tmj", "glb")
        for name, count in (("bare", 0), ("full", 3)):
            self.model(f'{ROOMS}<place type="monster" on="." count="{count}"/>')
            self.gridloom("run m.xml --seed 1", *(f"-o{name}/m.{extension}" for extension in formats))
        bare, full = self.files("bare"), self.files("full")
        for extension in formats:
            self.assertNotEqual(bare[f"m.{extension}"], full[f"m.{extension}"], extension)
        self.assertEqual(len(re.findall(r'<object [^>]*type="monster"', self.read("full/m.tmx"))), 3)
