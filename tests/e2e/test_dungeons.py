"""The promises of docs/dungeon.md, checked on level files alone."""
import itertools
import json
from collections import Counter, deque
from statistics import mean

from harness import CommandTest


def spot(entity):
    return entity["x"], entity["y"]


def beside(cell):
    x, y = cell
    return (x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)


def distances(start, neighbours):
    found, queue = {start: 0}, deque([start])
    while queue:
        here = queue.popleft()
        for there in neighbours(here):
            if there not in found:
                found[there] = found[here] + 1
                queue.append(there)
    return found


def walk(start, cells):
    return distances(start, lambda cell: cells.intersection(beside(cell)))


class Room:
    def __init__(self, entity, open_cells, doors):
        self.kind = entity["properties"]["kind"]
        self.stated_depth = entity["properties"]["depth"]
        self.size = entity["width"], entity["height"]
        self.box = set(itertools.product(range(entity["x"], entity["x"] + entity["width"]),
                                         range(entity["y"], entity["y"] + entity["height"])))
        # A tunnel may cut a corner of the rectangle, so the room is the largest piece within it.
        left, self.cells = (self.box & open_cells) - doors, set()
        while left:
            piece = set(walk(min(left), left))
            left -= piece
            self.cells = max(self.cells, piece, key=len)
        self.things = []

    def holds(self, name):
        return [thing for thing in self.things if thing["type"] == name]


class Dungeon:
    def __init__(self, level):
        self.params = level["params"]
        self.width, self.height, _ = level["size"]
        passable = [not entry["solid"] for entry in level["legend"]]
        self.open = {(i % self.width, i // self.width) for i, value in enumerate(level["cells"]) if passable[value]}
        self.things = [entity for entity in level["entities"] if entity["type"] != "room"]
        self.doors = {spot(thing) for thing in self.things if thing["type"] == "door"}
        self.rooms = [Room(entity, self.open, self.doors) for entity in level["entities"] if entity["type"] == "room"]
        self.room_at = {cell: room for room in self.rooms for cell in room.cells}
        for thing in self.things:
            if spot(thing) in self.room_at:
                self.room_at[spot(thing)].things.append(thing)
        self.links = list(self.find_links())
        self.depth = distances(self.of_kind("start")[0],
                               lambda room: [other for link in self.links if room in link for other in link])

    def share_open(self):
        return len(self.open) / (self.width * self.height)

    def of_kind(self, kind):
        return [room for room in self.rooms if room.kind == kind]

    def find_links(self):
        """The rooms beside each door or corridor."""
        left = self.open - self.room_at.keys()
        while left:
            way = walk(min(left), left)
            left -= way.keys()
            yield frozenset(self.room_at[near] for cell in way for near in beside(cell) if near in self.room_at)


class Dungeons(CommandTest):
    def dungeons(self, model, seeds, options=""):
        self.gridloom(f"run {model} --seeds 1..{seeds} {options} -o out/{{seed}}.json")
        dungeons = [Dungeon(json.loads(self.read(f"out/{seed}.json"))) for seed in range(1, seeds + 1)]
        for seed, dungeon in enumerate(dungeons, 1):
            with self.subTest(f"{model} --seed {seed} {options}"):
                self.check_layout(dungeon, doors_per_link=1 if model == "dungeon" else 2)
                self.check_order_of_rooms(dungeon)
                self.check_contents(dungeon)
                self.check_ways(dungeon)
        return dungeons

    def assertWithin(self, count, dungeon, name):
        self.assertTrue(dungeon.params[f"min_{name}"] <= count <= dungeon.params[f"max_{name}"], f"{count} {name}")

    def check_layout(self, dungeon, doors_per_link):
        self.assertWithin(len(dungeon.rooms), dungeon, "rooms")
        self.assertEqual(len(set().union(*(room.box for room in dungeon.rooms))),
                         sum(len(room.box) for room in dungeon.rooms), "rooms overlap")
        self.assertTrue(all(0 < x < dungeon.width - 1 and 0 < y < dungeon.height - 1 for x, y in dungeon.open))
        self.assertEqual({len(link) for link in dungeon.links}, {2})
        self.assertEqual(len(set(dungeon.links)), len(dungeon.rooms) - 1 + dungeon.params["loops"])
        self.assertEqual(len(dungeon.doors), doors_per_link * len(set(dungeon.links)))
        for room in dungeon.rooms:
            self.assertEqual(room.stated_depth, doors_per_link * dungeon.depth[room])

    def check_order_of_rooms(self, dungeon):
        (first,), (last,) = dungeon.of_kind("start"), dungeon.of_kind("boss")
        steps = walk(spot(first.holds("start")[0]), dungeon.open)
        self.assertEqual(steps.keys(), dungeon.open, "not all can be reached")
        by_nearest, by_farthest = ({room: pick(map(steps.get, room.cells)) for room in dungeon.rooms}
                                   for pick in (min, max))
        for measure in (dungeon.depth, by_nearest, by_farthest):
            self.assertEqual(measure[last], max(measure.values()))
        self.assertEqual(len(dungeon.of_kind("item")), dungeon.params["item_rooms"])
        for room, measure in itertools.product(dungeon.of_kind("item"), (dungeon.depth, by_nearest)):
            self.assertLess(measure[room], sorted(measure.values())[-3])

    def check_contents(self, dungeon):
        self.assertEqual(sum(len(room.things) for room in dungeon.rooms) + len(dungeon.doors), len(dungeon.things))
        for room in dungeon.rooms:
            contents = Counter(thing["type"] for thing in room.things)
            if room.kind != "normal":
                self.assertEqual(contents, {room.kind: 1})
                continue
            self.assertLessEqual(contents.keys(), {"monster", "trap"})
            self.assertWithin(contents["monster"], dungeon, "monsters")
            self.assertWithin(contents["trap"], dungeon, "traps")
            elites = sum(monster["properties"]["elite"] for monster in room.holds("monster"))
            self.assertLessEqual(elites, dungeon.params["max_elites"])

    def check_ways(self, dungeon):
        self.assertEqual(len(set(map(spot, dungeon.things))), len(dungeon.things), "a cell is shared")
        obstacles = set(map(spot, dungeon.things)) - dungeon.doors
        free = dungeon.open - obstacles
        self.assertEqual(walk(min(free), free).keys(), free, "a path is cut")
        for obstacle in obstacles:
            self.assertTrue(free.intersection(beside(obstacle)), "shut in")
            self.assertFalse(dungeon.doors.intersection(beside(obstacle)), "in a doorway")

    def test_the_default_dungeons_differ_and_grow_more_dangerous(self):
        dungeons = self.dungeons("dungeon", 300)
        self.assertEqual({len(dungeon.rooms) for dungeon in dungeons}, set(range(10, 21)))
        self.assertGreater(mean(dungeon.share_open() for dungeon in dungeons), 0.5)
        rooms = [room for dungeon in dungeons for room in dungeon.rooms]
        self.assertGreater(len({room.size for room in rooms}), 30)
        self.assertTrue(0.2 < mean(room.cells != room.box for room in rooms) < 0.95)

        near, far = [], []
        for dungeon in dungeons:
            for room in dungeon.of_kind("normal"):
                (far if 2 * dungeon.depth[room] > max(dungeon.depth.values()) else near).append(room.holds("monster"))
        self.assertGreater(mean(map(len, far)), mean(map(len, near)) + 0.5)
        near_kinds, far_kinds = (Counter(monster["properties"]["kind"] for group in groups for monster in group)
                                 for groups in (near, far))
        self.assertGreater(far_kinds["ogre"] / far_kinds.total(), 1.5 * near_kinds["ogre"] / near_kinds.total())
        self.assertGreater(near_kinds["slime"], 2 * near_kinds["ogre"])

    def test_caves_and_corridors_keep_the_same_promises(self):
        self.dungeons("dungeon-corridors", 100)
        self.assertGreater(mean(cave.share_open() for cave in self.dungeons("cave", 40)), 0.35)

    def test_other_parameters(self):
        for settings in ("min_rooms=20", "max_rooms=2 item_rooms=0 loops=0", "max_rooms=6 item_rooms=1 loops=0",
                         "loops=0 item_rooms=5", "loops=6", "max_monsters=0 max_traps=0", "max_elites=0",
                         "min_monsters=6 max_monsters=12 max_elites=3 min_traps=4 max_traps=4"):
            options = " ".join(f"--set {setting}" for setting in settings.split())
            for model, seeds in (("dungeon", 15), ("dungeon-corridors", 3), ("cave", 3)):
                self.dungeons(model, seeds, options)

    def test_other_sizes(self):
        self.dungeons("dungeon", 10, "--size 36x30 --set max_rooms=8")
        self.dungeons("dungeon", 3, "--size 120x80 --set min_rooms=60 --set max_rooms=60 --set loops=9")

    def test_what_cannot_be_made_is_refused_at_once(self):
        for options, message in {"--set min_rooms=21": "min_rooms is above max_rooms, which is 20",
                                 "--set min_traps=4": "min_traps is above max_traps",
                                 "--set min_monsters=9": "min_monsters is above max_monsters",
                                 "--set max_rooms=5 --set item_rooms=2": "item_rooms=2 needs 6 rooms",
                                 "--set loops=99": "loops=99 needs more than 20 rooms",
                                 "--size 16": "10 rooms do not fit in 16x16",
                                 "--size 30x30x3": "needs a flat grid"}.items():
            self.assertRefused(f"run dungeon {options}", 3, message)
