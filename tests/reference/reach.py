"""How many rewrites away each value is from each cell, if no fact were ever lost."""

from itertools import count

from .grid import Board, Grid, Point, Values, plus
from .rules import Rule

Fact = tuple[int, Point]
Levels = dict[Fact, int]  # A fact that is never reached is absent.
Goal = dict[Point, Values]


def spread(start: list[Fact], placements: list[tuple[set[Fact], set[Fact]]]) -> Levels:
    levels = dict.fromkeys(start, 0)
    for level in count(1):
        given = {fact for needs, gives in placements if needs <= levels.keys() for fact in gives} - levels.keys()
        if not given:
            break
        levels.update(dict.fromkeys(given, level))
    return levels


class Reach:
    def __init__(self, rules: list[Rule], grid: Grid) -> None:
        self.placements = [
            (
                {(min(values), plus(origin, at)) for at, values in rule.inputs.items() if values != grid.sets["*"]},
                {(value, cell) for cell, value in rule.writes(origin).items()},
            )
            for rule in rules
            for origin in grid.cells
            if all(cell in grid.cells for cell in rule.covers(origin))
        ]

    def forward(self, board: Board) -> Levels:
        return spread([(value, cell) for cell, value in board.items()], self.placements)

    def backward(self, goal: Goal) -> Levels:
        start = [(value, cell) for cell, values in goal.items() for value in values]
        return spread(start, [(outputs, inputs) for inputs, outputs in self.placements])
