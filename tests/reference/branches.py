"""sequence, markov and map."""

from fractions import Fraction
from xml.etree.ElementTree import Element

from .grid import Grid, Point, plus
from .node import Node, State
from .rules import expand


class Sequence(Node):
    def __init__(self, parent: Node | None) -> None:
        self.parent = parent
        self.children: list[Node] = []
        self.cursor = 0

    def call(self, state: State) -> bool:
        while self.cursor < len(self.children):
            child = self.children[self.cursor]
            if isinstance(child, Sequence):
                state.current = child
            if child.call(state):
                return True
            self.cursor += 1
        state.current = self.parent
        self.reset()
        return False

    def reset(self) -> None:
        self.cursor = 0
        for child in self.children:
            child.reset()


class Markov(Sequence):
    def call(self, state: State) -> bool:
        self.cursor = 0
        return super().call(state)


class Map(Sequence):
    def __init__(self, element: Element, symmetry: str, old: Grid) -> None:
        super().__init__(parent=None)
        self.factors = [Fraction(factor) for factor in element.attrib["scale"].split()]
        self.old, self.grid = old, Grid(element, self.scaled(old.size))
        self.rules = [rule for child in element.findall("rule") for rule in expand(child, symmetry, old, self.grid)]

    def scaled(self, point: Point) -> Point:
        x, y, z = (int(coordinate * factor) for coordinate, factor in zip(point, self.factors))
        return x, y, z

    def call(self, state: State) -> bool:
        if state.grid is self.grid:
            return super().call(state)
        old = self.old
        for rule in self.rules:
            for origin in old.cells:
                if all(old.cells[old.wrap(plus(origin, offset))] in values for offset, values in rule.inputs.items()):
                    for cell, value in rule.writes(self.scaled(origin)).items():
                        self.grid.cells[self.grid.wrap(cell)] = value
        state.grid = self.grid
        return True
