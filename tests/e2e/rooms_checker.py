"""Checks a level of <layout> against its prefabs and its graph. What is joined to what is read from the cells alone.

A prefab is a list of rows, of W for wall, D for socket, * for outside, and anything else for floor.
"""
from collections import Counter
from itertools import product

SIDES = ((1, 0, 0), (-1, 0, 0), (0, 1, 0), (0, -1, 0), (0, 0, 1), (0, 0, -1))
CORNERS = ((1, 1, 0), (1, -1, 0), (-1, 1, 0), (-1, -1, 0))


def near(cell, steps=SIDES):
    return [tuple(a + b for a, b in zip(cell, step)) for step in steps]


def flood(start, cells):
    found, waiting = {start}, [start]
    while waiting:
        for other in near(waiting.pop()):
            if other in cells and other not in found:
                found.add(other)
                waiting.append(other)
    return found


def turnings(rows):
    for _ in range(4):
        rows = ["".join(column) for column in zip(*rows[::-1])]
        yield rows
        yield rows[::-1]


def spot(entity):
    return entity["x"], entity["y"], entity.get("z", 0)


class Rooms:
    def __init__(self, level, solid="BW"):
        width, height, depth = (*level["size"], 1)[:3]
        symbols = [level["legend"][value]["symbol"] for value in level["cells"]]
        self.cells = {(x, y, z): symbol for (z, y, x), symbol in
                      zip(product(range(depth), range(height), range(width)), symbols)}
        self.open = {cell for cell, symbol in self.cells.items() if symbol not in solid}
        self.entities = level["entities"]
        self.areas = {area["properties"]["name"]: area for area in self.of_type("room")}
        self.owners = {}  # The room of each cell of floor.
        self.alternatives = {}

    def of_type(self, name):
        return [entity for entity in self.entities if entity["type"] == name]

    def find_prefabs(self, prefabs):
        """Each area must show one of its alternatives whole, and no cell may be the floor of two."""
        for name, area in self.areas.items():
            number, drawn = self._match(area, prefabs[area["properties"]["prefab"]])
            self.alternatives[name] = number
            for cell, symbol in drawn.items():
                if symbol not in "WD":
                    assert self.owners.setdefault(cell, name) == name, f"{name} overlaps {self.owners[cell]}"

    def _match(self, area, alternatives):
        left, top, z = spot(area)
        for number, prefab in enumerate(alternatives):
            for rows in turnings(prefab):
                drawn = {(left + x, top + y, z): symbol
                         for y, row in enumerate(rows) for x, symbol in enumerate(row) if symbol != "*"}
                if (len(rows[0]), len(rows)) == (area["width"], area["height"]) and all(
                        self.cells[cell] in ("DW" if symbol == "D" else symbol) for cell, symbol in drawn.items()):
                    return number, drawn
        raise AssertionError(f"{area} shows none of its prefabs")

    def links(self, longest):
        """The pairs of rooms that are joined. Each way between two must be a plain line from door to door."""
        ways = self.open - self.owners.keys()
        for cell, room in self.owners.items():
            assert all(self.owners.get(other, room) == room for other in near(cell, SIDES + CORNERS)), f"{room} is open"
        doors = {spot(door): door["properties"] for door in self.of_type("door")}
        assert doors.keys() == {cell for cell in ways if self.cells[cell] == "D"}, "doors and their entities differ"
        pairs = Counter()
        left = set(ways)
        while left:
            way = flood(min(left), ways)
            left -= way
            ends = way & doors.keys()
            rooms = {self.owners[other] for cell in ends for other in near(cell) if other in self.owners}
            assert len(rooms) == 2 and len(ends) == min(len(way), 2), f"a way joins {rooms} by {len(ends)} doors"
            assert all({doors[end]["from"], doors[end]["to"]} == rooms for end in ends), "a door names other rooms"
            for cell in way - ends:
                assert sum(other in self.open for other in near(cell)) == 2, f"the corridor forks at {cell}"
                assert all(other in way for other in near(cell, CORNERS) if other in ways), f"ways touch at {cell}"
            assert sum(self.cells[cell] not in "DS" for cell in way) <= longest, f"the way between {rooms} is too long"
            pairs[frozenset(rooms)] += 1
        return pairs

    def play(self, start):
        """The rooms that a player gets to, who passes a gate only with all that it needs."""
        held = set()
        while True:
            shut = {spot(gate) for gate in self.of_type("gate") if not set(gate["properties"]["needs"].split()) <= held}
            reached = flood(start, self.open - shut)
            found = {thing["properties"]["name"] for thing in self.of_type("key") + self.of_type("lever")
                     if spot(thing) in reached}
            if found <= held:
                return {self.owners[cell] for cell in reached if cell in self.owners}
            held |= found

    def cell_of(self, room):
        return min(cell for cell, owner in self.owners.items() if owner == room and cell in self.open)
