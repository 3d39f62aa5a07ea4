"""Points, grids and the sets that symbols name."""

from collections.abc import Iterator
from functools import cache
from xml.etree.ElementTree import Element

Point = tuple[int, int, int]
Values = frozenset[int]
Board = dict[Point, int]  # Its keys are in scan order.

FACES: list[Point] = [(-1, 0, 0), (1, 0, 0), (0, -1, 0), (0, 1, 0), (0, 0, -1), (0, 0, 1)]


@cache
def scan(size: Point) -> list[Point]:
    return [(x, y, z) for z in range(size[2]) for y in range(size[1]) for x in range(size[0])]


def plus(a: Point, b: Point) -> Point:
    return a[0] + b[0], a[1] + b[1], a[2] + b[2]


def minus(a: Point, b: Point) -> Point:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


def flag(element: Element, name: str) -> bool:
    return element.get(name, "").lower() == "true"


def unions(element: Element) -> Iterator[Element]:
    for child in element:
        if child.tag == "union":
            yield child
        elif child.tag != "map":
            yield from unions(child)


class Grid:
    def __init__(self, element: Element, size: Point) -> None:
        self.size = size
        self.flat = size[2] == 1
        self.symbols = element.attrib["values"].replace(" ", "")
        self.cells: Board = dict.fromkeys(scan(size), 0)
        self.sets = {symbol: frozenset([value]) for value, symbol in enumerate(self.symbols)}
        self.sets["*"] = frozenset(range(len(self.symbols)))
        for union in unions(element):
            self.sets[union.attrib["symbol"]] = self.values(union.attrib["values"])

    def value(self, symbol: str) -> int:
        return self.symbols.index(symbol)

    def values(self, symbols: str) -> Values:
        return frozenset(value for symbol in symbols for value in self.sets[symbol])

    def holding(self, values: Values) -> list[Point]:
        return [cell for cell, value in self.cells.items() if value in values]

    def wrap(self, point: Point) -> Point:
        return point[0] % self.size[0], point[1] % self.size[1], point[2] % self.size[2]

    def distances(self, sources: list[Point], moves: list[Point], on: Values, ends: Values = frozenset()) -> Board:
        """Walks breadth first through the cells in `on`, and into, but not through, those in `ends`."""
        distance = dict.fromkeys(sources, 0)
        queue = list(sources)
        for cell in queue:
            for move in moves:
                neighbor = plus(cell, move)
                if neighbor not in distance and self.cells.get(neighbor) in on | ends:
                    distance[neighbor] = distance[cell] + 1
                    if self.cells[neighbor] in on:
                        queue.append(neighbor)
        return distance

    def text(self) -> str:
        width, height, depth = self.size

        def row(y: int, z: int) -> str:
            return "".join(self.symbols[self.cells[x, y, z]] for x in range(width)) + "\n"

        return "\n".join("".join(row(y, z) for y in range(height)) for z in range(depth))
