"""The promises of docs/rooms.md, on the JSON of many levels."""
import json
import random
from collections import Counter
from itertools import combinations

from harness import ROOT, CommandTest
from rooms_checker import Rooms, flood, spot


def box(width, height, is_socket):
    def symbol(x, y):
        edges = (x in (0, width - 1)) + (y in (0, height - 1))
        return "F" if edges == 0 else "D" if edges == 1 and is_socket(x, y) else "W"
    return ["".join(symbol(x, y) for x in range(width)) for y in range(height)]


def centred(width, height):
    return box(width, height, lambda x, y: x == width // 2 or y == height // 2)


ELL = "WWDWW**** WFFFW**** DFFFD**** WFFFW**** WFFFWWDWW WFFFFFFFW DFFFFFPFD WFFFFFFFW WWDWWWDWW".split()
DIAMOND = "***D*** **WFW** *DFFFW* DFFPFFD *WFFFW* **WFW** ***D***".split()
HORSESHOE = "WDW***WDW WFW***WFW DFD***WFD WFWWDWWFW WFFFFFFFW WWWWDWWWW".split()
UNWALLED = "FFDFF FFFFF DFFFD FFFFF FFDFF".split()
FEW = [centred(7, 7), centred(9, 7), centred(11, 9), centred(5, 5), ELL]
MANY = [box(7, 7, lambda x, y: True), box(9, 6, lambda x, y: True), ELL]
ODD = [DIAMOND, HORSESHOE, UNWALLED, ELL]
ONE_SIDED = [box(11, 5, lambda x, y: y == 0 and x % 4 == 1)]


def ring(rooms):
    return list(zip(rooms, [*rooms[1:], rooms[0]]))


def with_branches(links, rooms, seed, most_links=4):
    chance, links = random.Random(seed), list(links)
    degrees = Counter(room for link in links for room in link)
    for room in range(max(len(degrees), 1), rooms):
        parent = chance.choice([other for other in range(room) if degrees[other] < most_links])
        links.append((parent, room))
        degrees.update((parent, room))
    return links


def lattice(side):
    return [(room, room + step) for room in range(side * side) for step in (1, side)
            if room + step < side * side and (step == side or (room + 1) % side)]


FIVE_CYCLES = [*ring(range(5)), (0, 5), (5, 6), (6, 1), (2, 7), (7, 8), (8, 9), (9, 10), (10, 3), (8, 11),
               *ring(range(11, 14)), *ring([13, *range(14, 20)])]
NESTED = [(0, 2), (2, 1), (0, 3), (3, 4), (4, 5), (5, 1), (0, 6), (6, 7), (7, 8), (8, 9), (9, 10), (10, 1)]
K5 = list(combinations(range(5), 2))


class RoomsTest(CommandTest):
    def write_model(self, prefabs, inside, attributes, after="", size="100"):
        elements = ""
        for name, alternatives in prefabs.items():
            for number, rows in enumerate(alternatives):
                self.write(f"{name}{number}.txt", "\n".join(rows) + "\n")
                role = f'role="{name}"' if name in ("start", "goal", "end") else ""
                elements += f'<prefab name="{name}" file="{name}{number}.txt" {role}/>'
        colors = "".join(f'<color symbol="{symbol}" solid="{str(symbol == "B").lower()}"/>' for symbol in "BFDPS")
        self.write("rooms.xml", f'<model size="{size}" retries="{10 if after else 0}">{colors}'
                                f'<sequence values="BWFDPS"><layout {attributes}>{elements}{inside}</layout>'
                                f'{after}</sequence></model>')

    def write_graph(self, alternatives, links, longest, locks=None, **options):
        rooms = "".join(f'<room name="r{room}" prefab="any"/>' for room in range(max(map(max, links)) + 1))
        rooms += "".join(f'<link from="r{a}" to="r{b}" lock="{(locks or {}).get((a, b), "")}"/>' for a, b in links)
        self.write_model({"any": alternatives}, rooms, f'longest="{longest}" stairs="S"', **options)

    def levels(self, prefabs, seeds, model="rooms.xml"):
        self.gridloom(f"run {model} --seeds 1..{seeds} -o level-{{seed}}.json")
        for seed in range(1, seeds + 1):
            rooms = Rooms(json.loads(self.read(f"level-{seed}.json")))
            rooms.find_prefabs(prefabs)
            yield rooms

    def check_graph(self, alternatives, links, longest, seeds=3, **options):
        self.write_graph(alternatives, links, longest, **options)
        levels = list(self.levels({"any": alternatives}, seeds))
        for rooms in levels:
            self.assertEqual(rooms.links(longest), Counter(frozenset((f"r{a}", f"r{b}")) for a, b in links))
            self.assertEqual(len(set(rooms.alternatives.values())), min(len(alternatives), len(rooms.areas)))
        return levels


class Designed(RoomsTest):
    def test_the_floor_joins_exactly_what_the_graph_does(self):
        wheel = [*ring(range(1, 7)), *((0, room) for room in range(1, 7))]
        for name, alternatives, links, longest, size in (
                ("five cycles", FEW, with_branches(FIVE_CYCLES, 41, 1), 8, 110),
                ("a tight grid", FEW, with_branches(FIVE_CYCLES, 41, 2), 8, 70),
                ("no corridors", MANY, with_branches(FIVE_CYCLES, 30, 3, 3), 0, 100),
                ("corridors of one cell", FEW, ring(range(7)), 1, 60),
                ("a long cycle", FEW, ring(range(30)), 0, 100),
                ("nested cycles", MANY, NESTED, 3, 70),
                ("a lattice", FEW[:1], lattice(4), 0, 25),
                ("a wheel", MANY[:2], wheel, 8, 60),
                ("two links between two rooms", FEW, [(0, 1), (1, 0)], 20, 40),
                ("odd shapes", ODD, with_branches(FIVE_CYCLES, 30, 4, 3), 8, 100),
                ("sockets on one side", ONE_SIDED, with_branches(ring(range(5)), 12, 5, 3), 8, 80),
                ("a narrow grid", FEW, [(room, room + 1) for room in range(14)], 4, "150x13"),
                ("rooms apart", FEW, [(0, 1), (2, 3)], 4, 50)):
            with self.subTest(name):
                self.check_graph(alternatives, links, longest, size=size)

    def test_a_large_tree(self):
        self.check_graph(FEW, with_branches([], 200, 6), 8, seeds=1, size=220)

    def test_weights_decide_among_alternatives(self):
        self.write("a.txt", "WWW\nWFW\nWWW\n")
        self.write("b.txt", "WWW\nWPW\nWWW\n")
        self.write("m.xml", '<layout values="BWFDP"><prefab name="p" file="a.txt"/>'
                            '<prefab name="p" file="b.txt" weight="3"/><room name="r" prefab="p"/></layout>')
        self.assertAlmostEqual(self.gridloom("run m.xml --size 3 --seeds 1..400").stdout.count("P"), 300, delta=30)

    def test_a_prefab_with_few_sockets_is_kept_for_a_room_that_can_take_it(self):
        dead_end = box(5, 5, lambda x, y: (x, y) == (2, 0))
        self.check_graph([*FEW[:3], dead_end], [(0, 1), (1, 2), (2, 0), (2, 3)], 8, seeds=10, size=50)

    def test_place_keeps_to_the_cells_of_a_room(self):
        marks = '<place type="mark" per="room.r0" on="F" coverage="1"/>'
        marks += '<paint value="P" on="F" where="has(\'room.r0\')"/>'
        self.write_graph([ELL], [(0, 1), (0, 2), (0, 3), (0, 4)], 8, after=marks, size=50)
        self.gridloom("run rooms.xml --seeds 1..5 -o level-{seed}.json")
        for seed in range(1, 6):
            rooms = Rooms(json.loads(self.read(f"level-{seed}.json")))
            floor = {cell for cell, symbol in rooms.cells.items() if symbol in "FP"}
            marked = {spot(mark) for mark in rooms.of_type("mark")}
            self.assertEqual(len(marked), "".join(ELL).count("F"))
            self.assertLessEqual(marked, flood(min(marked), floor))
            self.assertEqual({rooms.cells[cell] for cell in marked}, {"P"})

    def test_links_between_floors_become_stairs(self):
        for links, longest in ((with_branches(FIVE_CYCLES, 30, 7), 8), (with_branches([], 15, 8, 3), 0), (K5, 30)):
            for rooms in self.check_graph(MANY, links, longest, size="70x70x5"):
                floors = {name: spot(area)[2] for name, area in rooms.areas.items()}
                self.assertEqual(set(floors.values()), {0, 2, 4})
                rises = sum(floors[f"r{a}"] != floors[f"r{b}"] for a, b in links)
                self.assertEqual(len(rooms.of_type("stairs")), rises)

    def test_locks_and_a_quest_leave_every_room_within_reach(self):
        locks = {(8, 11): "iron", (2, 7): "brass", (10, 3): "brass", (11, 12): "gold"}
        links = with_branches(FIVE_CYCLES, 30, 9)
        for rooms in self.check_graph(FEW, links, 6, seeds=15, locks=locks, after='<quest gates="3"/>'):
            start = spot(rooms.of_type("start")[0])
            self.assertEqual(rooms.owners[start], "r0")
            self.assertEqual(rooms.play(start), rooms.areas.keys())
            self.assertEqual(len({gate["properties"]["name"] for gate in rooms.of_type("gate")}), 6)


class Generated(RoomsTest):
    def test_the_graph_is_as_asked(self):
        prefabs = {"start": [centred(5, 7)], "goal": [centred(13, 11)], "any": FEW,
                   "end": [box(4, 4, lambda x, y: x == 1)]}
        for count, main, loops, locks, longest in ((20, 7, 3, 2, 8), (12, 12, 0, 4, 0),
                                                   (40, 10, 6, 3, 4), (2, 2, 0, 1, 2)):
            wish = f'rooms="{count}" main="{main}" loops="{loops}" locks="{locks}" longest="{longest}"'
            self.write_model(prefabs, "", wish)
            for rooms in self.levels(prefabs, 4):
                links = rooms.links(longest)
                self.assertEqual((len(rooms.areas), len(links)), (count, count - 1 + loops))
                self.assertEqual(len(rooms.of_type("key")), locks)
                reached, steps = {"start"}, 1
                while "goal" not in reached and steps <= count:
                    reached, steps = reached.union(*(link for link in links if link & reached)), steps + 1
                self.assertEqual(steps, main)
                for name, area in rooms.areas.items():
                    is_end = sum(name in link for link in links) == 1
                    expected = name if name in prefabs else "end" if is_end else "any"
                    self.assertEqual(area["properties"]["prefab"], expected)
                self.assertEqual(rooms.play(rooms.cell_of("start")), rooms.areas.keys())


class Refusals(RoomsTest):
    def test_a_graph_that_is_not_planar(self):
        self.write_graph(MANY[:1], with_branches(K5, 30, 1, 6), 8)
        self.assertRefused("run rooms.xml", 1, "the ways between 'r0', 'r1', 'r2', 'r3' and 'r4' must cross")
        utilities = [link for a in range(3) for b in range(3) for link in ((a, 6 + 3 * a + b), (6 + 3 * a + b, 3 + b))]
        self.write_graph(MANY[:1], utilities, 8)
        self.assertRefused("run rooms.xml", 1, "'r0', 'r1', 'r2', 'r3', 'r4' and 'r5' must cross")

    def test_only_crossings_make_a_graph_not_planar(self):
        chance = random.Random(1)
        for _ in range(10):
            names = chance.sample(range(36), 36)
            triangles = lattice(6) + [(room, room + 7) for room in range(29) if room % 6 < 5]
            links = [(names[a], names[b]) for a, b in chance.sample(triangles, len(triangles))]
            self.write_graph(MANY[:1], links, 8)
            self.gridloom("check rooms.xml")
            self.write_graph(MANY[:1], [*links, (names[7], names[28])], 8)
            self.assertRefused("run rooms.xml", 1, "not planar")

    def test_too_few_sockets_or_too_small_a_grid(self):
        self.write_graph(FEW[:2], [(3, room) for room in (0, 1, 2, 4, 5)], 8)
        self.assertRefused("run rooms.xml", 1, "the room 'r3' has 5 links, but its prefabs have sockets for at most 4")
        self.write_graph(FEW[:1], [(0, 1), (1, 2)], 8)
        self.assertRefused("run rooms.xml --size 6x40", 1, "too small for the room 'r0', which takes 7x7 of 6x40")
        self.assertRefused("run rooms.xml --size 18x7", 1, "too small for the rooms 'r0', 'r1' and 'r2'")
        self.gridloom("run rooms.xml --size 19x7")

    def test_a_search_in_vain_is_a_contradiction_and_can_be_cut_short(self):
        self.write_graph(FEW[:1], ring(range(3)), 0)
        self.assertRefused("run rooms.xml", 3, "found no place for 'r")
        self.assertEqual(self.reports("run rooms.xml --timeout 0.05", code=3)[0]["failure"]["cause"], "timeout")


class Keep(RoomsTest):
    def test_it_can_be_played_to_its_end(self):
        plain = str.maketrans("#+_:.=,O~", "WDBFFFFOO")
        drawn = [file.read_text().translate(plain).split() for file in (ROOT / "samples/prefabs/keep").iterdir()]
        self.gridloom("run keep --seeds 1..20 -o level-{seed}.json")
        for seed in range(1, 21):
            level = json.loads(self.read(f"level-{seed}.json"))
            for entry in level["legend"]:
                entry["symbol"] = entry["symbol"].translate(plain)
            rooms = Rooms(level, solid="BWO")
            rooms.find_prefabs({area["properties"]["prefab"]: drawn for area in rooms.areas.values()})
            self.assertEqual(len(rooms.links(5)), len(rooms.areas) + 1)
            self.assertEqual(rooms.owners[spot(rooms.of_type("boss")[0])], "throne")
            start = spot(rooms.of_type("start")[0])
            self.assertEqual(rooms.play(start), rooms.areas.keys())
            rooms.entities.remove(next(key for key in rooms.of_type("key") if key["properties"]["name"] == "gold"))
            self.assertEqual(rooms.areas.keys() - rooms.play(start), {"throne", "treasury"})
