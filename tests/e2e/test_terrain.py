"""Paints random grids with terrain sets of every kind, and checks the maps."""
import random
from collections import Counter
from itertools import product

from harness import CommandTest
from tiled_maps import FLIPS, layers_in, model, seams_in, tileset, wang_ids_in

WIDTH, HEIGHT = 24, 18


def corners(*pairs):
    return sorted({(0, a, 0, b, 0, c, 0, d) for pair in pairs for a, b, c, d in product(pair, repeat=4) if a or b or c or d})


def edges(*pairs):
    return sorted({id_[1:] + (0,) for id_ in corners(*pairs)})


def blobs(*pairs):
    """The second of a pair lies on the first."""
    return sorted({id_ for low, top in pairs for id_ in product((low, top), repeat=8)
                   if any(id_) and all(id_[at] == low or id_[at - 1] == id_[(at + 1) % 8] == top for at in (1, 3, 5, 7))})


def grid(values, seed, grain=1):
    chance = random.Random(seed)
    coarse = {cell: chance.choice(values) for cell in product(range(WIDTH), range(HEIGHT))}
    return ["".join(coarse[x // grain, y // grain] for x in range(WIDTH)) for y in range(HEIGHT)]


class Terrain(CommandTest):
    def paint(self, rows, sheet, options="", values="abcd", code=0):
        self.write("made.tsx", sheet)
        self.write("idle.xml", model(values))
        self.write("grid.txt", "\n".join(rows))
        return self.gridloom(f"run idle.xml --seed 1 --start grid.txt --tileset made.tsx {options} -o map.tmx", code=code)

    def tiles(self, name="map.tmx", layer="tiles"):
        return dict.fromkeys(product(range(WIDTH), range(HEIGHT)), 0) | layers_in(self.folder / name)[layer]

    def assertSeamless(self, name="map.tmx", layer="tiles"):
        self.assertEqual(seams_in(self.tiles(name, layer), wang_ids_in(self.folder / "made.tsx")), [])

    def read_back(self, options="", name="map.tmx"):
        return self.gridloom(f"run idle.xml --start {name} {options}").stdout.split()

    def test_a_complete_set_of_corners_shows_every_cell(self):
        rows = grid("ab", 1)
        self.assertNotIn("no tile", self.paint(rows, tileset("corner", "AB", corners((1, 2)))).stderr)
        self.assertSeamless()
        self.assertEqual(self.read_back(), rows)

    def test_edges_and_blobs_show_all_but_lone_cells(self):
        rows = grid("ab", 2, grain=2)
        for kind, ids in (("edge", edges((1, 2))), ("mixed", blobs((1, 2))), ("mixed", blobs((2, 1)))):
            with self.subTest(kind):
                self.paint(rows, tileset(kind, "ab", ids))
                self.assertSeamless()
                self.assertEqual(self.read_back(), rows)
        lone = ["a" * WIDTH] * 5 + ["aab".ljust(WIDTH, "a")] + ["a" * WIDTH] * 12
        self.assertIn("no tile for 1 cell, the first at x=2, y=5", self.paint(lone, tileset("edge", "ab", edges((1, 2)))).stderr)
        self.paint(lone, tileset("mixed", "b", blobs((0, 1))), "--art a=50")
        self.assertEqual(set(self.tiles().values()), {51})

    def test_terrains_meet_through_those_between_them(self):
        for (kind, make), pairs, grain in product((("corner", corners), ("edge", edges), ("mixed", blobs)),
                                                  ([(1, 2), (2, 3), (3, 4)], [(3, 1), (3, 2), (3, 4)]), (1, 6)):
            with self.subTest(kind=kind, pairs=pairs, grain=grain):
                rows = grid("abcd", 3, grain)
                self.paint(rows, tileset(kind, "abcd", make(*pairs)))
                self.assertSeamless()
                back = self.read_back()
                middles = product(range(3, WIDTH, 6), range(3, HEIGHT, 6)) if grain == 6 else ()
                self.assertEqual([(x, y) for x, y in middles if back[y][x] != rows[y][x]], [])

    def test_a_pair_that_cannot_meet_is_named_with_its_place(self):
        rows = ["a" * 20 + "cccc"] * HEIGHT
        for kind, make in (("corner", corners), ("edge", edges), ("mixed", blobs)):
            message = self.paint(rows, tileset(kind, "abcd", make((1, 2), (3, 4))), code=1).stderr
            self.assertRegex(message, "at x=19, y=0, the terrain set 'set' has no tile in which '[ac]' meets '[ac]'")

    def test_flips_and_turns_complete_a_set_only_where_they_are_allowed(self):
        few = [(0, a, 0, b, 0, c, 0, d) for a, b, c, d in ((1, 1, 1, 1), (2, 1, 1, 1), (2, 2, 1, 1), (2, 1, 1, 2),
                                                          (2, 1, 2, 1), (2, 2, 2, 1), (2, 2, 2, 2))]
        rows = grid("ab", 4)
        for allowed, flips in (('rotate="1"', {0, 0xA, 0xC, 0x6}), ('hflip="1" vflip="1"', {0, 0x8, 0x4, 0xC}), ("", {0})):
            with self.subTest(allowed):
                self.paint(rows, tileset("corner", "ab", few, f"<transformations {allowed}/>"))
                self.assertSeamless()
                self.assertEqual({gid >> 28 for gid in self.tiles().values()}, flips)
                self.assertEqual(self.read_back() == rows, allowed != "")
        self.paint(["a" * WIDTH] * HEIGHT, tileset("corner", "ab", few, '<transformations rotate="1" preferuntransformed="1"/>'))
        self.assertFalse(any(gid & FLIPS for gid in self.tiles().values()))

    def test_variants_come_by_their_probabilities(self):
        chances = '<tile id="1" probability="0.25"/><tile id="2" probability="0"/>'
        self.paint(["a" * WIDTH] * HEIGHT, tileset("corner", "a", corners((1,)) * 3, chances))
        counts = Counter(self.tiles().values())
        self.assertEqual(set(counts), {1, 2})
        self.assertAlmostEqual(counts[2] / (WIDTH * HEIGHT), 0.2, delta=0.06)

    def test_a_value_lies_over_another(self):
        rows = grid("abc", 5)
        sheet = tileset("corner", ["grass", "sand"], corners((1, 2)), '<tile id="20" class="Tree"/>')
        art = "--art a=grass --art b=SAND --art c=grass+tree"
        self.paint(rows, sheet, art)
        self.assertSeamless()
        trees = {(x, y): 21 for y, row in enumerate(rows) for x, value in enumerate(row) if value == "c"}
        self.assertEqual(layers_in(self.folder / "map.tmx")["tiles above"], trees)
        self.assertEqual(self.read_back(art), rows)

    def test_a_terrain_that_meets_nothing_lies_on_a_plain_tile_or_on_none(self):
        rows = grid("ab", 6, grain=2)
        for (kind, make), ground in product((("corner", corners), ("edge", edges), ("mixed", blobs)), ("none", "50")):
            with self.subTest(kind=kind, ground=ground):
                self.paint(rows, tileset(kind, "b", make((0, 1)), '<tile id="50"/>'), f"--art a={ground}")
                self.assertSeamless(layer=list(layers_in(self.folder / "map.tmx"))[-1])
                self.assertEqual(self.read_back(f"--art a={ground}"), rows)

    def test_a_tile_of_the_set_can_be_a_value_of_its_own(self):
        rows = [row.replace("aaa", "aca") for row in grid("aab", 7, grain=3)]
        self.paint(rows, tileset("corner", "ab", corners((1, 2)) + corners((1,))), "--art c=16")
        self.assertSeamless()
        self.assertEqual({cell for cell, gid in self.tiles().items() if gid == 17},
                         {(x, y) for y, row in enumerate(rows) for x, value in enumerate(row) if value == "c"})

    def test_a_change_moves_only_the_tiles_round_it(self):
        chain = [(1, 2), (2, 3), (3, 4)]
        spot = '<paint value="{}" where="x > 9 and 13 > x and y > 6 and 10 > y"/>'
        for (kind, make), (value, reach) in product((("corner", corners), ("edge", edges), ("mixed", blobs)), (("b", 1), ("d", 3))):
            with self.subTest(kind=kind, value=value):
                self.paint(["a" * WIDTH] * HEIGHT, tileset(kind, "abcd", make(*chain) * 2))
                self.write("spot.xml", model("abcd", spot.format(value)))
                self.gridloom("run spot.xml --seed 2 --start map.tmx -o new.tmx")
                self.assertSeamless("new.tmx")
                old, new = self.tiles(), self.tiles("new.tmx")
                self.assertEqual([(x, y) for x, y in old if old[x, y] != new[x, y] and max(abs(x - 11), abs(y - 8)) > 1 + reach], [])
                self.assertEqual(self.read_back(name="new.tmx")[8][11], value)

    def test_the_terrains_of_older_versions_of_tiled(self):
        ids, rows = corners((1, 2)), grid("ab", 8)
        self.paint(rows, tileset("corner", "ab", ids))
        expected = self.tiles()
        start = tileset("corner", "ab", ids).split("<wangsets>")[0]
        terrains = '<terraintypes><terrain name="a"/><terrain name="b"/></terraintypes>' + "".join(
            f'<tile id="{tile}" terrain="{",".join(str(id_[at] - 1) for at in (7, 1, 5, 3))}"/>' for tile, id_ in enumerate(ids))
        wang = '<wangsets><wangset><wangcornercolor name="a"/><wangcornercolor name="b"/>' + "".join(
            f'<wangtile tileid="{tile}" wangid="0x{"".join(map(str, id_[::-1]))}"/>' for tile, id_ in enumerate(ids))
        for old in (terrains, wang + "</wangset></wangsets>"):
            self.paint(rows, start + old + "</tileset>")
            self.assertEqual(self.tiles(), expected)

    def test_missing_and_misspelt_art_is_explained(self):
        sheet = tileset("corner", ["a", "Deep water"], corners((1, 2)), '<tile id="20" type="tree"/>')
        message = self.paint(grid("ab", 1), sheet, code=1).stderr
        for part in ("no art for the value 'b'\n", "'a', 'Deep water' and 'tree'", "--art b="):
            self.assertIn(part, message)
        self.assertIn("did you mean 'tree'?", self.paint(grid("ab", 1), sheet, "--art b=tre", code=1).stderr)
        self.assertIn("has no tile 99", self.paint(grid("ab", 1), sheet, "--art b=99", code=1).stderr)
        self.assertIn("art for 'x', but", self.paint(grid("a", 1), sheet, "--art x=tree").stderr)
        self.assertRefused("run fill.xml --art B=1", 2, "--art needs a --tileset")
        self.assertRefused("run fill.xml --tileset stone --art B=watr -o a.png", 1, "did you mean 'water'?")

    def test_our_own_art_comes_with_a_terrain_set_that_its_tiles_obey(self):
        self.gridloom("run crypt --seed 3 --tileset stone -o map.tmx")
        ids = wang_ids_in(self.folder / "map.tmx")
        tiles = layers_in(self.folder / "map.tmx")["tiles"]
        self.assertGreater(sum(gid in ids for gid in tiles.values()), 0.8 * len(tiles))
        self.assertEqual(seams_in(tiles, ids), [])
