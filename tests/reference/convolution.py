"""convolution."""

from xml.etree.ElementTree import Element

from .generator import MODULUS, Generator
from .grid import Grid, flag, minus, plus, scan
from .node import Leaf, State

# In how many coordinates a neighbour may differ.
NEIGHBORHOODS = {"VonNeumann": 1, "NoCorners": 2, "Moore": 3}


class CountingRule:
    def __init__(self, element: Element, grid: Grid) -> None:
        self.before, self.after = grid.value(element.attrib["in"]), grid.value(element.attrib["out"])
        self.p = float(element.get("p", 1))
        self.counted = grid.values(element.get("values", ""))
        spans = [span.split("..") for span in element.get("sum", "0").split(",")]
        self.sums = {total for span in spans for total in range(int(span[0]), int(span[-1]) + 1)}

    def fires(self, value: int, neighbors: list[int | None], random: Generator) -> bool:
        if self.before != value or self.after == value:
            return False
        if self.p != 1 and random.next() >= self.p * MODULUS:
            return False
        return sum(neighbor in self.counted for neighbor in neighbors) in self.sums


class Convolution(Leaf):
    def __init__(self, element: Element, grid: Grid) -> None:
        super().__init__(element, grid)
        self.rules = [CountingRule(rule, grid) for rule in element.findall("rule") or [element]]
        self.periodic = flag(element, "periodic")
        box = [minus(point, (1, 1, 1)) for point in scan((3, 3, 3))]
        reach = NEIGHBORHOODS[element.attrib["neighborhood"]]
        self.offsets = [move for move in box if 1 <= 3 - move.count(0) <= reach and not (grid.flat and move[2])]

    def call(self, state: State) -> bool:
        if self.used_up():
            return False
        before = dict(self.grid.cells)
        for cell, value in before.items():
            around = [plus(cell, offset) for offset in self.offsets]
            neighbors = [before.get(self.grid.wrap(point) if self.periodic else point) for point in around]
            for rule in self.rules:
                if rule.fires(value, neighbors, state.random):
                    state.write({cell: rule.after})
                    break
        self.counter += 1
        return self.grid.cells != before
