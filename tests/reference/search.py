"""The best-first search for a chain of boards that ends in the goal."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from .generator import Generator
from .grid import Board
from .reach import Goal, Levels, Reach
from .rules import Match, Rule

Children = Callable[[list[Rule], Board], Iterator[Board]]


def children_of_one(rules: list[Rule], board: Board) -> Iterator[Board]:
    return (board | rule.writes(origin) for rule in rules for origin in board if rule.matches(board, origin))


def children_of_all(rules: list[Rule], board: Board) -> Iterator[Board]:
    def choose(live: list[Match], child: Board) -> Iterator[Board]:
        if not live:
            yield child
            return
        cover = Counter(cell for rule, origin in live for cell in rule.covers(origin))
        busiest = max(board, key=lambda cell: cover[cell])
        for rule, origin in live:
            box = set(rule.covers(origin))
            if busiest in box:
                apart = [(other, at) for other, at in live if box.isdisjoint(other.covers(at))]
                yield from choose(apart, child | rule.writes(origin))

    return choose([(rule, origin) for origin in board for rule in rules if rule.matches(board, origin)], board)


@dataclass
class Record:
    board: Board
    forward: int
    backward: int
    depth: int = 0
    parent: "Record | None" = None

    def trajectory(self) -> list[Board]:
        return self.parent.trajectory() + [self.board] if self.parent else []


class Search:
    def __init__(self, element: Element, rules: list[Rule], reach: Reach, children: Children) -> None:
        self.rules, self.reach, self.children = rules, reach, children
        self.limit = int(element.get("limit", -1))
        self.coefficient = float(element.get("depthCoefficient", 0.5))

    def run(self, start: Board, goal: Goal, random: Generator) -> list[Board] | None:
        for _ in range(1 if self.limit < 0 else 20):
            trajectory = self.attempt(start, goal, Generator(random.next()))
            if trajectory is not None:
                return trajectory
        return None

    def estimate(self, board: Board, goal: Goal, backward: Levels) -> Record | None:
        """Returns None for a dead board."""
        if any((value, cell) not in backward for cell, value in board.items()):
            return None
        forward = self.reach.forward(board)
        terms = [min(forward.get((value, cell), 1000) for value in goal[cell]) for cell in board]
        if max(terms) >= 1000:
            return None
        return Record(board, sum(terms), sum(backward[value, cell] for cell, value in board.items()))

    def rank(self, record: Record, random: Generator) -> float:
        if self.coefficient < 0:
            return 1000 - record.depth + 0.0001 * random.real()
        return record.forward + record.backward + 2.0 * self.coefficient * record.depth + 0.0001 * random.real()

    def attempt(self, start: Board, goal: Goal, random: Generator) -> list[Board] | None:
        backward = self.reach.backward(goal)
        root = self.estimate(start, goal, backward)
        if root is None:
            return None
        if root.backward == 0:
            return []
        recorded = {bytes(start.values()): root}
        queue = [(self.rank(root, random), root)]
        while queue and (self.limit < 0 or len(recorded) < self.limit):
            _, parent = queue.pop(min(range(len(queue)), key=lambda index: queue[index][0]))
            for board in self.children(self.rules, parent.board):
                earlier = recorded.get(bytes(board.values()))
                if earlier and earlier.depth <= parent.depth + 1:
                    continue
                child = earlier or self.estimate(board, goal, backward)
                if child is None:
                    continue
                child.depth, child.parent = parent.depth + 1, parent
                recorded[bytes(board.values())] = child
                if not earlier and child.forward == 0:
                    return child.trajectory()
                queue.append((self.rank(child, random), child))
        return None
