"""path."""

import math
from itertools import product
from xml.etree.ElementTree import Element

from .generator import Generator
from .grid import FACES, Grid, Point, flag, plus
from .node import Leaf, State

SIGNS = list(product((-1, 1), repeat=2))
EDGES = [(a, b, 0) for a, b in SIGNS] + [(a, 0, b) for a, b in SIGNS] + [(0, a, b) for a, b in SIGNS]
VERTICES = [(x, y, z) for x in (-1, 1) for y, z in SIGNS]


def dot(a: Point, b: Point) -> int:
    return sum(u * v for u, v in zip(a, b))


class Path(Leaf):
    def __init__(self, element: Element, grid: Grid) -> None:
        super().__init__(element, grid)
        self.starts, self.ends, self.on = (grid.values(element.attrib[name]) for name in ("from", "to", "on"))
        self.color = grid.value(element.get("color", element.attrib["from"][0]))
        self.inertia, self.longest = flag(element, "inertia"), flag(element, "longest")
        self.moves = FACES + (EDGES if flag(element, "edges") else []) + (VERTICES if flag(element, "vertices") else [])

    def call(self, state: State) -> bool:
        distance = self.grid.distances(self.grid.holding(self.ends), self.moves, self.on, self.starts)
        starts = [cell for cell in self.grid.holding(self.starts) if cell in distance]
        if not starts:
            return False
        random = Generator(state.random.next())
        pen = (max if self.longest else min)(starts, key=lambda cell: distance[cell] + 0.1 * random.real())
        last = None
        while distance[pen] > 0:
            candidates = [move for move in self.moves if distance.get(plus(pen, move)) == distance[pen] - 1]
            last = self.choose(candidates, last, random)
            pen = plus(pen, last)
            if distance[pen] > 0:
                state.write({pen: self.color})
        return True

    def choose(self, candidates: list[Point], last: Point | None, random: Generator) -> Point:
        if self.inertia and last is not None:
            if self.moves != FACES:
                cosine = {move: dot(move, last) / math.sqrt(dot(move, move) * dot(last, last)) for move in candidates}
                return max(candidates, key=lambda move: cosine[move] + 0.1 * random.real())
            if last in candidates:
                return last
        return candidates[random.below(len(candidates))]
