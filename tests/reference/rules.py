"""Patterns, their symmetric variants, and matching."""

from collections.abc import Iterator
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from .grid import Board, Grid, Point, minus, plus, scan

SYMMETRIES = {
    "()": [0],
    "(x)": [0, 1],
    "(y)": [0, 5],
    "(x)(y)": [0, 1, 4, 5],
    "(xy+)": [0, 2, 4, 6],
    "(xy)": list(range(8)),
    "(z)": [0, 17],
    "(xyz+)": list(range(0, 48, 2)),
    "(xyz)": list(range(48)),
}
ROTATIONS = ["A" * (j % 4) + "B" * (j // 4) for j in range(16)]
ROTATIONS += [ROTATIONS[j] + "A" for j in (4, 5, 6, 7, 12, 13, 14, 15)]
VARIANTS = [rotation + mirror for rotation in ROTATIONS for mirror in ("", "M")]


@dataclass
class Pattern:
    size: Point
    symbols: dict[Point, str]

    @staticmethod
    def parse(text: str) -> "Pattern":
        layers = [layer.split("/") for layer in reversed(text.split(" "))]
        size = len(layers[0][0]), len(layers[0]), len(layers)
        return Pattern(size, {(x, y, z): layers[z][y][x] for x, y, z in scan(size)})

    def turned(self, operations: str) -> "Pattern":
        (w, h, d), old = self.size, self.symbols
        match operations[:1]:
            case "A":
                new = Pattern((h, w, d), {(x, y, z): old[w - 1 - y, x, z] for x, y, z in scan((h, w, d))})
            case "B":
                new = Pattern((d, h, w), {(x, y, z): old[w - 1 - z, y, x] for x, y, z in scan((d, h, w))})
            case "M":
                new = Pattern((w, h, d), {(x, y, z): old[w - 1 - x, y, z] for x, y, z in scan((w, h, d))})
            case _:
                return self
        return new.turned(operations[1:])


class Rule:
    def __init__(self, before: Pattern, after: Pattern, source: Grid, target: Grid, p: float) -> None:
        self.size, self.output_size, self.p = before.size, after.size, p
        self.inputs = {offset: source.sets[symbol] for offset, symbol in before.symbols.items()}
        self.outputs = {offset: target.value(symbol) for offset, symbol in after.symbols.items() if symbol != "*"}

    def repeats(self, other: "Rule") -> bool:
        return vars(self) == vars(other)

    def matches(self, board: Board, origin: Point) -> bool:
        return all(board.get(plus(origin, offset)) in values for offset, values in self.inputs.items())

    def covers(self, origin: Point) -> list[Point]:
        return [plus(origin, offset) for offset in self.inputs]

    def writes(self, origin: Point) -> Board:
        return {plus(origin, offset): value for offset, value in self.outputs.items()}


Match = tuple[Rule, Point]


def expand(element: Element, symmetry: str, source: Grid, target: Grid) -> list[Rule]:
    before, after = Pattern.parse(element.attrib["in"]), Pattern.parse(element.attrib["out"])
    rules: list[Rule] = []
    for index in SYMMETRIES[symmetry]:
        if index < 8 or not source.flat:
            turns = VARIANTS[index]
            rule = Rule(before.turned(turns), after.turned(turns), source, target, float(element.get("p", 1)))
            if not any(rule.repeats(earlier) for earlier in rules):
                rules.append(rule)
    return rules


def read_rules(node: Element, symmetry: str, grid: Grid) -> list[Rule]:
    written = node.findall("rule") or [node]
    return [rule for element in written for rule in expand(element, element.get("symmetry", symmetry), grid, grid)]


def matches_over(cell: Point, rule: Rule, board: Board) -> Iterator[Match]:
    for offset in rule.inputs:
        if rule.matches(board, minus(cell, offset)):
            yield rule, minus(cell, offset)


def full_scan(rules: list[Rule], board: Board) -> Iterator[Match]:
    for rule in rules:
        w, h, d = rule.size
        for x, y, z in board:
            if x % w == w - 1 and y % h == h - 1 and z % d == d - 1:
                yield from matches_over((x, y, z), rule, board)


def log_scan(rules: list[Rule], board: Board, entries: list[Point]) -> Iterator[Match]:
    for entry in entries:
        for rule in rules:
            yield from matches_over(entry, rule, board)
