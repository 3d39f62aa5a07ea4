"""Fields, potentials and the keys that order the matches of a guided node."""

import math
from xml.etree.ElementTree import Element

from .generator import Generator
from .grid import FACES, Grid, flag, plus
from .reach import Levels
from .rules import Match


class Field:
    def __init__(self, element: Element, grid: Grid) -> None:
        self.inverted = "from" in element.attrib
        self.zero = grid.values(element.attrib["from" if self.inverted else "to"])
        self.on = grid.values(element.attrib["on"])
        self.recompute, self.essential = flag(element, "recompute"), flag(element, "essential")


class Guide:
    def __init__(self, element: Element, grid: Grid) -> None:
        self.grid = grid
        self.fields = {grid.value(child.attrib["for"]): Field(child, grid) for child in element.findall("field")}
        self.temperature = float(element.get("temperature", 0))
        self.potentials = [dict.fromkeys(grid.cells, 0) for _ in grid.symbols]

    def overwrite(self, levels: Levels) -> None:
        for value, row in enumerate(self.potentials):
            row.update({cell: levels.get((value, cell), -1) for cell in row})

    def update_fields(self, counter: int) -> bool:
        successes = []
        for value, field in sorted(self.fields.items()):
            if field.recompute or counter == 0:
                distance = self.grid.distances(self.grid.holding(field.zero), FACES, field.on)
                self.potentials[value] = {cell: distance.get(cell, -1) for cell in self.grid.cells}
                if not distance and field.essential:
                    return False
                successes.append(bool(distance))
        return not successes or any(successes)

    def sign(self, value: int) -> int:
        return -1 if value in self.fields and self.fields[value].inverted else 1

    def cost(self, match: Match) -> int | None:
        """Returns None for a rejected match."""
        rule, origin = match
        total = 0
        for offset, new in rule.outputs.items():
            if new not in rule.inputs[offset]:
                cell = plus(origin, offset)
                old = self.grid.cells[cell]
                if self.potentials[new][cell] == -1:
                    return None
                total += self.sign(new) * self.potentials[new][cell] - self.sign(old) * self.potentials[old][cell]
        return total

    def ranked(self, matches: list[Match], random: Generator) -> list[tuple[float, Match]]:
        """The matches that are not rejected, by falling key, ties in the order given."""
        costs = [(cost, match) for match in matches if (cost := self.cost(match)) is not None]
        keyed = [(self.key(cost, costs[0][0], random.real()), match) for cost, match in costs]
        return sorted(keyed, key=lambda entry: -entry[0])

    def key(self, cost: int, first_cost: int, draw: float) -> float:
        if self.temperature <= 0:
            return -cost + 0.001 * draw
        try:
            return math.pow(draw, math.exp((cost - first_cost) / self.temperature))
        except OverflowError:
            return math.pow(draw, math.inf)
