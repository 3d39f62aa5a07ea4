"""Tiled maps as the patterns of rules and as samples: their layers and objects must arrive in the written map."""
import math
import random
from xml.etree import ElementTree

from harness import CommandTest
from tiled_maps import ACROSS, DIAGONAL, DOWN, FLIPS, layers_in

SIDE = 8


def sheet(name):
    return (f'<tileset name="{name}" tilewidth="{SIDE}" tileheight="{SIDE}" tilecount="900" columns="30">'
            f'<image source="{name}.png" width="240" height="240"/><tile id="0" type="floor"/><tile id="1" type="wall"/></tileset>')


def tmx(layers, objects="", tileset="art/a.tsx", more='orientation="orthogonal"'):
    rows = next(iter(layers.values()))
    size = f'width="{len(rows[0])}" height="{len(rows)}"'
    data = "".join(f'<layer name="{name}" {size}><data encoding="csv">{",".join(str(gid) for row in rows for gid in row)}</data></layer>'
                   for name, rows in layers.items())
    return (f'<map {more} {size} tilewidth="{SIDE}" tileheight="{SIDE}"><tileset firstgid="1" source="{tileset}"/>{data}'
            f'<objectgroup name="things">{objects}</objectgroup></map>')


def shown(gid, x, y):
    """Where a spot of a tile's image is drawn, from the middle of the cell."""
    x, y = (y, x) if gid & DIAGONAL else (x, y)
    return -x if gid & ACROSS else x, -y if gid & DOWN else y


def outline(thing):
    """Its corners in the map. Those of a tile are in the order of its image."""
    width, height, gid = (float(thing.get(name, 0)) for name in ("width", "height", "gid"))
    if thing.find("polygon") is not None:
        points = [tuple(map(float, point.split(","))) for point in thing.find("polygon").get("points").split()]
    else:
        corners = [shown(int(gid), x, y) for x in (-1, 1) for y in (-1, 1)]
        points = [((x + 1) * width / 2, (y + (-1 if gid else 1)) * height / 2) for x, y in corners]
    angle = math.radians(float(thing.get("rotation", 0)))
    return [(float(thing.get("x")) + x * math.cos(angle) - y * math.sin(angle),
             float(thing.get("y")) + x * math.sin(angle) + y * math.cos(angle)) for x, y in points]


def stacks_in(path):
    layers = layers_in(path)
    return {cell: tuple(tiles.get(cell, 0) for tiles in layers.values()) for tiles in layers.values() for cell in tiles}


def squares(stacks):
    return {tuple(stacks[x + right, y + down] for right in (0, 1) for down in (0, 1))
            for x, y in stacks if (x + 1, y + 1) in stacks}


class TiledPatterns(CommandTest):
    ROOM = {"ground": [[2, 2, 2], [2, 1, 1]], "props": [[0, 0, 0], [0, 50, 60 | DIAGONAL | ACROSS]]}
    THINGS = ('<object id="1" type="spawn" x="11" y="13"><point/></object><object id="2" type="zone" x="1" y="2" width="14" height="5"/>'
              '<object id="3" type="lamp" gid="70" x="17" y="15" width="6" height="4"/>'
              '<object id="4" type="fence" x="3" y="3"><polygon points="0,0 9,1 2,7"/></object>'
              '<object id="5" type="beam" x="9" y="2" width="6" height="3" rotation="30"/>'
              '<object id="9" type="lever" x="3" y="12"><properties><property name="lights" type="object" value="3"/></properties><point/></object>')

    def setUp(self):
        super().setUp()
        (self.folder / "art").mkdir()
        for name in "ab":
            self.write(f"art/{name}.tsx", sheet(name))
        self.write("room.tmx", tmx(self.ROOM, self.THINGS))

    def model(self, nodes):
        self.write("model.xml", f'<model><color symbol="F" name="floor"/><color symbol="W" name="wall"/><sequence values="BFW">{nodes}</sequence></model>')

    def assertRoomArrives(self, nodes, size):
        """The marked tile tells how the room lies. Everything else must lie likewise."""
        self.model(nodes)
        self.gridloom(f"run model.xml --size {size} --seeds 1..40 -o out/{{seed}}.tmx")
        ways = set()
        for seed in range(1, 41):
            path = self.folder / f"out/{seed}.tmx"
            layers, root = layers_in(path), ElementTree.parse(path).getroot()
            (left, top), mark = next((cell, gid) for cell, gid in layers["props"].items() if gid & ~FLIPS == 50)
            ways.add(mark)
            self.assertEqual(root.find("tileset").get("source"), "../art/a.tsx")
            for name, rows in self.ROOM.items():
                drawn = {(x, y): gid for y, row in enumerate(rows) for x, gid in enumerate(row) if gid}
                self.assertEqual(len(layers[name]), len(drawn))
                for (x, y), gid in drawn.items():
                    right, down = shown(mark, x - 1, y - 1)
                    found = layers[name][left + right, top + down]
                    self.assertEqual((found & ~FLIPS, shown(found, 1, 2)), (gid & ~FLIPS, shown(mark, *shown(gid, 1, 2))))
            things = {thing.get("type"): thing for thing in root.iter("object")}
            self.assertEqual(len(list(root.iter("object"))), 6)
            self.assertEqual(things["lever"].find("properties/property").get("value"), things["lamp"].get("id"))
            for old in ElementTree.fromstring(f"<all>{self.THINGS}</all>"):
                order = list if old.get("gid") else sorted
                expected = [shown(mark, x - 1.5 * SIDE, y - 1.5 * SIDE) for x, y in outline(old)]
                found = [(x - (left + 0.5) * SIDE, y - (top + 0.5) * SIDE) for x, y in outline(things[old.get("type")])]
                self.assertEqual(*(order((round(x, 3), round(y, 3)) for x, y in points) for points in (found, expected)), old.get("type"))
        self.assertEqual(len(ways), 8)

    def test_a_rule_brings_layers_and_objects_along_in_all_eight_ways(self):
        self.assertRoomArrives('<one in="BBB/BBB" fout="room.tmx" steps="1"/>', "6x5")

    def test_so_does_a_map(self):
        self.assertRoomArrives('<map scale="3 3 1" values="BFW"><rule in="B" fout="room.tmx" weight="1"/></map>', "1")

    def test_so_does_a_prefab(self):
        self.assertRoomArrives('<layout socket="B"><prefab name="p" file="room.tmx"/><room name="r" prefab="p"/></layout>'
                               '<remove type="room"/>', "9x8")

    def test_a_room_is_turned_even_if_its_values_are_the_same_all_round(self):
        self.ROOM = {**self.ROOM, "ground": [[1] * 3] * 2}
        self.write("room.tmx", tmx(self.ROOM, self.THINGS))
        self.assertRoomArrives('<one in="BBB/BBB" fout="room.tmx" steps="1"/>', "6x5")

    def test_all_and_prl_bring_them_for_each_match(self):
        for node in ("all", "prl"):
            self.model(f'<paint value="F" where="x % 3 == 0 and y == 0"/><{node} in="FBB/BBB" fout="room.tmx" symmetry="()"/>')
            self.gridloom("run model.xml --size 9x2 -o out.tmx")
            self.assertEqual(len(layers_in(self.folder / "out.tmx")["props"]), 6)
            self.assertEqual(len({thing.get("id") for thing in ElementTree.parse(self.folder / "out.tmx").iter("object")}), 18)

    def test_patterns_go_on_a_starting_map_with_another_tileset_and_later_rules_count(self):
        self.write("start.tmx", tmx({"ground": [[1] * 4] * 2}, '<object id="1" type="old" x="28" y="4"><point/></object>', "art/b.tsx"))
        self.model('<one in="FFFF/FFFF" out="BBB*/BBB*" symmetry="()"/><one in="BBB/BBB" fout="room.tmx" symmetry="()"/><one in="WWF" out="WWW" symmetry="()"/>')
        self.gridloom("run model.xml --start start.tmx -o out.tmx")
        ground = layers_in(self.folder / "out.tmx")["ground"]
        self.assertEqual([ground[x, 1] for x in range(4)], [902, 901, 901, 1])
        self.assertIn(ground[3, 0], (2, 902))
        self.assertEqual([thing.get("id") for thing in ElementTree.parse(self.folder / "out.tmx").iter("object")], list("1234567"))

    def test_embedded_tilesets_keep_their_images_from_any_folder(self):
        for name, folder in (("a", "."), ("b", "art")):
            embedded = sheet(name).replace("<tileset", '<tileset firstgid="1"')
            self.write(f"{folder}/{name}.tmx", tmx({"ground": [[1]]}).replace('<tileset firstgid="1" source="art/a.tsx"/>', embedded))
        self.model('<one in="B" fout="a.tmx" steps="1"/><one in="B" fout="art/b.tmx"/>')
        self.gridloom("run model.xml --size 2x1 -o out/map.tmx")
        sheets = ElementTree.parse(self.folder / "out/map.tmx").iter("tileset")
        self.assertEqual([(one.get("firstgid"), one.find("image").get("source")) for one in sheets], [("1", "../a.png"), ("901", "../art/b.png")])
        self.assertEqual(sorted(gid & ~FLIPS for gid in layers_in(self.folder / "out/map.tmx")["ground"].values()), [1, 901])

    def write_meadow(self):
        """Grass, with 75 different things of two by two tiles on it."""
        props = [[0] * 46 for _ in range(16)]
        for thing in range(75):
            for part in range(4):
                props[1 + thing // 15 * 3 + part // 2][1 + thing % 15 * 3 + part % 2] = 100 + 4 * thing + part
        self.write("meadow.tmx", tmx({"ground": [[1] * 46] * 16, "props": props}))
        return props

    def test_wfc_learns_all_layers_of_a_map_with_hundreds_of_tiles(self):
        self.write_meadow()
        self.model('<wfc sample="meadow.tmx" values="BT" art="T=99..118"><count values="T" least="40" most="40"/></wfc>')
        self.assertNotIn("warning", self.gridloom("run model.xml --size 70x60 --seed 1 -o out.tmx").stderr)
        stacks = stacks_in(self.folder / "out.tmx")
        self.assertEqual(len(stacks), 70 * 60)
        self.assertGreater(len(set(stacks.values())), 255)
        self.assertLessEqual(squares(stacks), squares(stacks_in(self.folder / "meadow.tmx")))
        self.assertEqual(sum(100 <= prop < 120 for _, prop in stacks.values()), 40)

    def test_wfc_fills_the_empty_cells_of_a_starting_map(self):
        self.write_meadow()
        ground, props = ([[0] * 12 for _ in range(9)] for _ in range(2))
        ground[4][5], props[4][5] = 1, 204
        self.write("start.tmx", tmx({"ground": ground, "props": props}))
        self.model('<wfc sample="meadow.tmx" values="BFW" fixed="*"/>')
        self.gridloom("run model.xml --start start.tmx --seed 1 -o out.tmx")
        stacks = stacks_in(self.folder / "out.tmx")
        self.assertEqual([stacks[x, y] for y in (4, 5) for x in (5, 6)], [(1, gid) for gid in range(204, 208)])
        self.assertEqual(len(stacks), 12 * 9)

    def test_the_rows_of_a_staggered_sample_keep_their_shift(self):
        chance = random.Random(1)
        rows = [[10 + 10 * (y % 2) + chance.randrange(2) for _ in range(20)] for y in range(20)]
        self.write("rows.tmx", tmx({"ground": rows}, more='orientation="staggered" staggeraxis="y" staggerindex="odd"'))
        self.model('<wfc sample="rows.tmx" values="B"/>')
        for seed in range(6):
            self.gridloom(f"run model.xml --size 6 --seed {seed} -o out.tmx")
            self.assertTrue(all(gid // 10 == 1 + y % 2 for (_, y), gid in layers_in(self.folder / "out.tmx")["ground"].items()))

    def test_a_constraint_on_unnamed_tiles_is_refused(self):
        self.model('<wfc sample="room.tmx" values="BR" connected="R"/>')
        self.assertRefused("run model.xml", 1, "no tile of the sample stands for any of these values")
