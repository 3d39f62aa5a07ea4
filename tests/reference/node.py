"""What all nodes share."""

from abc import ABC, abstractmethod
from xml.etree.ElementTree import Element

from .generator import Generator
from .grid import Board, Grid, Point


class State:
    def __init__(self, grid: Grid, seed: int) -> None:
        self.grid = grid
        self.random = Generator(seed)
        self.current: Node | None = None
        self.log: list[Point] = []
        self.turn_start = 0  # The length of the log when this turn began.

    def write(self, cells: Board) -> None:
        self.grid.cells.update(cells)
        self.log.extend(cells)

    def write_changes(self, cells: Board) -> None:
        self.write({cell: value for cell, value in cells.items() if self.grid.cells[cell] != value})


class Node(ABC):
    @abstractmethod
    def call(self, state: State) -> bool:
        """Returns whether the node succeeded."""

    @abstractmethod
    def reset(self) -> None:
        """Forgets what a reset is to forget."""


class Leaf(Node):
    def __init__(self, element: Element, grid: Grid) -> None:
        self.grid = grid
        self.steps = int(element.get("steps", 0))
        self.counter = 0

    def used_up(self) -> bool:
        return 0 < self.steps <= self.counter

    def reset(self) -> None:
        self.counter = 0
