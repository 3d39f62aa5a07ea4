"""Walks levels cell by cell, knowing of their quests only what the entities say."""
import json
import random

from harness import CommandTest
from quest_simulator import Simulator

LOCKER = """<model>
  <param name="gates" default="3"/> <param name="doors" default="4"/> <param name="universe" default="locks"/>
  <sequence values="#.+SG">
    <place type="door" on="+" count="count('+')"/>
    <place type="start" on="S" count="count('S')"/>
    <place type="goal" on="G" count="count('G')"/>
    <quest gates="gates" doors="doors" universe="{universe}"/>
  </sequence>
</model>"""


def position(entity):
    return entity["x"], entity["y"]


def neighbours(x, y):
    return (x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)


def looped_rooms(dice):
    """Five by four rooms. Some walls have a door, a double door or a gap, so that all are joined, with loops."""
    cells = [["." if x % 4 and y % 4 else "#" for x in range(21)] for y in range(17)]
    for y in range(2, 17, 4):
        for x in range(2, 21, 4):
            walls = [(x - 2, y, 0, 1)] * (x > 2) + [(x, y - 2, 1, 0)] * (y > 2)
            for door_x, door_y, along_x, along_y in dice.sample(walls, min(len(walls), dice.choice((1, 1, 2)))):
                cells[door_y][door_x] = dice.choice("+++++++.")
                if dice.random() < 0.1:
                    cells[door_y + along_y][door_x + along_x] = "+"
    cells[2][2], cells[14][18] = "S", "G"
    return "".join("".join(row) + "\n" for row in cells)


class Walker:
    def __init__(self, level):
        width = level["size"][0]
        self.entities = level["entities"]
        self.floor = {(i % width, i // width) for i, value in enumerate(level["cells"])
                      if not level["legend"][value]["solid"]}
        self.start = position(self.of_type("start")[0])
        self.things = [each for each in self.entities if "node" in each["properties"]]
        self.gates = {}
        for gate in self.of_type("gate"):
            self.gates.setdefault(gate["properties"]["name"], set()).add(position(gate))

    def of_type(self, *types):
        return [each for each in self.entities if each["type"] in types]

    def reach(self, shut):
        free = self.floor.difference([self.start], *(self.gates[name] for name in shut))
        found = [self.start]
        for cell in found:
            for near in neighbours(*cell):
                if near in free:
                    free.remove(near)
                    found.append(near)
        return set(found)

    def can_do(self, done):
        reach = self.reach(self.gates.keys() - done)
        return sorted({thing["properties"]["name"] for thing in self.things if reach & set(neighbours(*position(thing)))
                       and done >= set(thing["properties"].get("needs", "").split())} - done)


class Levels(CommandTest):
    def check(self, level, gates):
        walker, dice = Walker(level), random.Random(level["seed"])
        self.assertEqual(len(walker.gates), gates)
        doors = {position(door) for door in walker.of_type("door")}
        for name, cells in walker.gates.items():
            self.assertLessEqual(cells, doors)
            reach = walker.reach([name])
            for cell in cells:
                self.assertTrue(set(neighbours(*cell)) & walker.floor - reach - cells, f"there is a way round {name}")
        taken = [position(each) for each in walker.entities if "width" not in each and each["type"] != "gate"]
        self.assertEqual(len(taken), len(set(taken)))

        done, goal = set(), position(walker.of_type("goal", "boss")[0])
        while choices := walker.can_do(done):
            last = dice.choice(choices)
            done.add(last)
        self.assertEqual(done, {thing["properties"]["name"] for thing in walker.things}, "the player is stuck")
        self.assertNotIn(goal, walker.reach([last]))
        self.assertIn(goal, walker.reach([]))

        quest, done = level["meta"]["quest"], set()
        for step in quest["solution"]:
            self.assertIn(step["object"], walker.can_do(done))
            done.add(step["object"])
        simulator = Simulator(quest)
        simulator.replay(quest["solution"])
        self.assertTrue(simulator.is_solved())
        return walker

    def lock(self, level, options="", code=0):
        self.write("locker.xml", LOCKER)
        self.write("map.txt", level)
        result = self.gridloom(f"run locker.xml --start map.txt -o level.json {options}", code=code)
        return result.stderr if code else json.loads(self.read("level.json"))

    def test_gates_hold_in_any_level_of_doors_however_it_loops(self):
        wide_gates = 0
        for seed in range(80):
            with self.subTest(seed=seed):
                gates = 1 + seed % 5
                level = self.lock(looped_rooms(random.Random(seed)), f"--seed {seed} --set gates={gates}")
                wide_gates += sum(len(cells) > 1 for cells in self.check(level, gates).gates.values())
        self.assertGreater(wide_gates, 10)

    def test_dungeon_keys_can_be_played_in_any_order(self):
        for first, count, gates, settings in ((0, 100, 4, ""), (100, 15, 8, "--set gates=8"), (200, 15, 4, "--set loops=6")):
            for report in self.reports(f"run dungeon-keys --seeds {first}..{first + count - 1} -o {{seed}}.json {settings}"):
                with self.subTest(seed=report["seed"]):
                    walker = self.check(json.loads(self.read(report["files"][0])), gates)
                    colors = {thing["properties"]["name"]: thing["properties"]["color"] for thing in walker.things}
                    self.assertEqual(len(set(colors.values())), gates)
                    for opener in walker.of_type("key", "lever"):
                        self.assertEqual(colors[opener["properties"]["opens"]], opener["properties"]["color"])

    def test_a_gate_of_another_universe_can_need_several_things(self):
        (self.folder / "universes").mkdir()
        self.write("universes/vault.xml", """<universe>
          <object name="seal" count="3" states="whole broken"><event name="break" to="broken"/></object>
          <object name="vault" states="shut open"><event name="open" to="open"/><meta name="type" value="gate"/></object>
          <before first="seal" then="vault"/></universe>""")
        level = self.lock(looped_rooms(random.Random(1)), "--seed 1 --set gates=1 --set universe=vault")
        walker = self.check(level, 1)
        self.assertEqual(walker.of_type("gate")[0]["properties"]["needs"], "seal-1 seal-2 seal-3")
        self.assertEqual([seal["properties"]["opens"] for seal in walker.of_type("seal")], ["vault"] * 3)

    def test_a_level_without_a_start_gets_one(self):
        types = [entity["type"] for entity in self.lock("....+...\n", "--set gates=1")["entities"]]
        self.assertEqual((types[:2], types[-1]), (["door", "start"], "gate"))

    def test_a_level_that_cannot_be_locked_says_why(self):
        self.assertIn("only 1 of 3 gates", self.lock("S...+..G\n", code=3))
        self.assertIn("no door entity lies between", self.lock("S..+..G\n.......\n", code=3))
        self.assertIn("no way from the start", self.lock("S..#..G\n", code=3))
        self.assertIn("more ways in than the 1", self.lock("S..+..G\n...+...\n", "--set doors=1", code=3))
        self.assertIn("no free cell", self.lock("S.+..G\n", "--set gates=1", code=3))
        self.assertIn("too small for 9 gates", self.lock("S...+..G\n", "--set gates=9", code=1))
