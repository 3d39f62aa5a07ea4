"""--region: what docs/regions.md promises, on rectangles of every size and place."""
import json
import random

from harness import CommandTest

SIDES = ((1, 0), (0, 1), (-1, 0), (0, -1))
ISLANDS = """<model size="30x20"><sequence values="#.">
  <prl in="#" out="." p="0.45" steps="1"/><place type="coin" on="." count="9"/></sequence></model>"""


class Level:
    def __init__(self, text):
        level = json.loads(text)
        self.width, self.height, _ = level["size"]
        self.entities = level["entities"]
        values = {(i % self.width, i // self.width): level["legend"][value] for i, value in enumerate(level["cells"])}
        self.cells = {at: value["symbol"] for at, value in values.items()}
        self.open = {at for at, value in values.items() if not value["solid"]}

    def pieces(self):
        """For each open cell, the first of its piece."""
        firsts = {}
        for first in sorted(self.open):
            due = [first]
            while due:
                x, y = at = due.pop()
                if at in self.open and at not in firsts:
                    firsts[at] = first
                    due += [(x + dx, y + dy) for dx, dy in SIDES]
        return firsts

    def loops(self):
        """Of a level in one piece, by Euler's formula."""
        return 1 - sum(1 - ((x + 1, y) in self.open) - ((x, y + 1) in self.open)
                       + ({(x + 1, y), (x, y + 1), (x + 1, y + 1)} <= self.open) for x, y in self.open)

    def gates(self):
        return {(x, y) for x, y in self.open if x in (0, self.width - 1) or y in (0, self.height - 1)}

    def places(self, type_):
        return sorted((entity["x"], entity["y"]) for entity in self.entities if entity["type"] == type_)


class Regions(CommandTest):
    def make(self, line, name="new.json"):
        self.gridloom(f"run {line} -o {name}")
        return Level(self.read(name))

    def rerolls(self, model, count):
        """Pairs of a level and one with a random rectangle made anew, checked for what holds of every model."""
        old = self.make(f"{model} --seed 1", "old.json")
        chance = random.Random(model)
        changed = 0
        for seed in range(2, 2 + count):
            width, height = (chance.choice([chance.randint(1, 6), *chance.sample(range(side // 3, side), 3)])
                             for side in (old.width, old.height))
            left, top = (chance.choice([0, room, room // 2, chance.randint(0, room)])
                         for room in (old.width - width, old.height - height))
            line = f"{model} --start old.json --region {left},{top},{width}x{height} --seed {seed}"
            new = self.make(line)
            outside = {(x, y) for x, y in old.cells if not (0 <= x - left < width and 0 <= y - top < height)}
            self.assertEqual([at for at in outside if new.cells[at] != old.cells[at]], [], line)
            self.assertEqual([e for e in old.entities if (e["x"], e["y"]) in outside and e not in new.entities], [], line)
            self.assertLessEqual({(e["x"], e["y"]) for e in new.entities if "width" not in e}, new.open, line)
            before, after = old.pieces(), new.pieces()
            kept = outside & old.open
            self.assertEqual(len({(before[at], after[at]) for at in kept}), len({before[at] for at in kept}), line)
            if len(set(before.values())) == 1:
                self.assertEqual(len(set(after.values())), 1, line)
                self.assertEqual(new.gates(), old.gates(), line)
            changed += new.cells != old.cells
            yield old, new
        self.assertGreaterEqual(changed, count // 3, model)

    def test_a_dungeon_keeps_its_walls_doors_start_and_boss(self):
        for model in ("dungeon", "cave"):
            for _, new in self.rerolls(model, 12):
                self.assertNotIn("_", {new.cells.get((x + dx, y + dy)) for x, y in new.open
                                       for dx in (-1, 0, 1) for dy in (-1, 0, 1)})
                self.assertEqual(new.places("door"), sorted(at for at in new.open if new.cells[at] == "+"))
                self.assertEqual([len(new.places(type_)) for type_ in ("start", "boss")], [1, 1])

    def test_a_maze_stays_perfect_and_on_its_lattice(self):
        for algorithm in "backtracker prim kruskal wilson hunt_and_kill prim_and_kill division".split():
            for old, new in self.rerolls(f"maze-classic --size 21 --set algorithm={algorithm}", 3):
                self.assertEqual(new.loops(), 0)
                self.assertCountEqual(new.entities, old.entities)
                self.assertEqual({(x % 2, y % 2) for x, y in new.open}, {(1, 1), (0, 1), (1, 0)})
                self.assertEqual(len(new.open), len(old.open))

    def test_a_thin_maze_keeps_its_widths_and_its_solution(self):
        for old, new in self.rerolls("maze-classic --size 17 --set style=thin --set solution=true", 8):
            self.assertEqual((new.loops(), len(new.open)), (0, len(old.open)))
            self.assertEqual(*({at for at in level.open if level.cells[at] in "GRS"} for level in (old, new)))

    def test_a_level_in_pieces_keeps_its_ways_and_its_counted_things(self):
        self.write("islands.xml", ISLANDS)
        for _, new in self.rerolls("islands.xml", 10):
            self.assertEqual(len(set(new.places("coin"))), 9)

    def test_keys_and_gates_stay(self):
        for old, new in self.rerolls("dungeon-keys", 4):
            for type_ in ("key", "gate", "lever"):
                self.assertEqual(new.places(type_), old.places(type_))

    def test_a_map_keeps_the_objects_that_others_refer_to(self):
        self.gridloom("run dungeon --seed 1 -o a.tmx")
        self.write("a.tmx", self.read("a.tmx").replace("</map>", """<objectgroup id="90" name="mine">
          <object id="900" name="bell" x="400" y="300"/><object id="901" name="idle" x="420" y="300"/>
          <object id="902" name="rope" x="40" y="40">
            <properties><property name="rings" type="object" value="900"/></properties></object></objectgroup></map>"""))
        self.gridloom("run dungeon --start a.tmx --region 15,12,24x18 --seed 2 -o a.tmx")
        self.assertEqual([f'name="{name}"' in self.read("a.tmx") for name in ("bell", "idle", "rope")], [True, False, True])

    def test_every_format_gives_the_same_cells_and_each_seed_others(self):
        names = [f"a.{extension}" for extension in "txt csv json vox png tmx tmj".split()]
        self.gridloom("run cave --seed 1 -o " + " -o ".join(names))
        line = "run cave --region 25,15,36x28 --start"
        self.assertEqual(len({self.gridloom(f"{line} {name} --seed 2").stdout for name in names}), 1)
        self.assertEqual(len(set(self.gridloom(f"{line} a.txt --seeds 2..6").stdout.strip().split("\n\n"))), 5)

    def test_the_whole_grid_is_a_new_level_even_with_the_old_seed(self):
        old = self.make("dungeon --seed 1", "old.json")
        new = self.make("dungeon --start old.json --region 0,0,61x45 --seed 1")
        self.assertGreater(len(new.open ^ old.open), len(old.open) / 2)
        self.assertEqual((len(set(new.pieces().values())), len(new.places("boss"))), (1, 1))

    def test_exactly_the_rectangle_is_filled(self):
        self.write("a.txt", "BBBBB\n" * 3)
        self.assertEqual(self.gridloom("run fill.xml --start a.txt --region 1,1,3x2").stdout, "BBBBB\nBWWWB\nBWWWB\n")

    def test_a_model_that_builds_on_the_start_gets_the_cleared_level(self):
        self.write("grow.xml", '<all values="BWR" in="RB" out="RR"/>')
        self.write("a.txt", "RWWWB\n")
        self.assertEqual(self.gridloom("run grow.xml --start a.txt --region 1,0,2x1").stdout, "RRRWB\n")
        self.assertRefused("run grow.xml --start a.txt --region 2,0,2x1", 3, "cannot make a region anew")

    def test_a_level_that_is_too_small_for_the_model_gets_a_part_of_a_larger_one(self):
        self.write("a.txt", "#" * 14 + "\n" + ("#" + "." * 12 + "#\n") * 10 + "#" * 14 + "\n")
        self.assertNotEqual(self.gridloom("run dungeon --start a.txt --region 2,2,10x8 --seed 1").stdout, self.read("a.txt"))

    def test_frames_show_the_level_round_the_region(self):
        self.gridloom("run maze-classic --size 15 --seed 1 -o a.txt")
        line = "run maze-classic --start a.txt --region 0,4,15x11 --seed 2"
        self.gridloom(f"{line} --frames 5 -o f/{{frame}}.txt")
        frames = [text.decode() for _, text in sorted(self.files("f").items())]
        self.assertEqual({frame[:4 * 16] for frame in frames}, {self.read("a.txt")[:4 * 16]})
        self.assertEqual((len(set(frames)), frames[-1]), (5, self.gridloom(line).stdout))

    def test_what_cannot_be_done_is_said(self):
        self.gridloom("run dungeon --seed 1 -o a.json")
        self.assertRefused("run dungeon --region 1,1,5x5", 2, "--start")
        for region in ("1,1", "1,1,5", "1,1,0x5", "a,1,5x5", "1,1,5x5x5", "1,99999999999,5x5"):
            self.assertRefused(f"run dungeon --start a.json --region {region}", 2, "X,Y,WxH")
        self.assertRefused("run dungeon --start a.json --region 50,0,12x5", 1, "x runs from 0 to 60")
        self.assertIn("no cell", self.gridloom("run dungeon --start a.json --region 50,0,9x5").stderr)
        self.assertIn("'loops'", self.gridloom("run dungeon --start a.json --region 9,9,20x20 --set loops=0").stderr)
        for model in ("dungeon", "cave"):
            (report,) = self.reports(f"run {model} --start a.json", code=3)
            self.assertIn("--region X,Y,WxH", json.dumps(report))
            self.assertNotIn("tries", json.dumps(report))
