"""one, all and prl."""

from abc import abstractmethod
from xml.etree.ElementTree import Element

from .grid import Board, Grid, Point, flag
from .guide import Guide
from .node import Leaf, State
from .reach import Goal, Reach
from .rules import Match, full_scan, log_scan, read_rules
from .search import Children, Search, children_of_all, children_of_one


class Listing(Leaf):
    """A node that keeps a list of matches from call to call."""

    def __init__(self, element: Element, symmetry: str, grid: Grid, children: Children) -> None:
        super().__init__(element, grid)
        self.rules = read_rules(element, symmetry, grid)
        self.listed: list[Match] = []
        self.known: set[Match] = set()
        self.prepared_at: int | None = None
        self.guide = Guide(element, grid)
        self.observations = {grid.value(child.attrib["value"]): child.attrib for child in element.findall("observe")}
        self.goal: Goal | None = None
        self.reach = Reach(self.rules if self.observations else [], grid)
        self.search = Search(element, self.rules, self.reach, children) if flag(element, "search") else None
        self.trajectory: list[Board] | None = None
        self.guided = bool(self.guide.fields or (self.observations and not self.search))

    @abstractmethod
    def rewrite(self, state: State) -> bool:
        """Applies listed matches."""

    def forget_matches(self) -> None:
        self.listed = []

    def reset(self) -> None:
        super().reset()
        self.prepared_at = self.goal = None

    def call(self, state: State) -> bool:
        if not self.prepare(state):
            return False
        succeeded = self.rewrite(state) if self.trajectory is None else self.play(self.trajectory, state)
        self.counter += succeeded
        return succeeded

    def prepare(self, state: State) -> bool:
        if self.used_up() or (self.observations and self.goal is None and not self.set_goal(state)):
            return False
        if self.prepared_at is None:
            self.forget_matches()
            found = list(full_scan(self.rules, self.grid.cells))
        else:
            scanned = log_scan(self.rules, self.grid.cells, state.log[self.prepared_at :])
            found = [match for match in dict.fromkeys(scanned) if match not in self.known]
        self.listed += found
        self.known.update(found)
        if not self.guide.update_fields(self.counter):
            return False
        self.prepared_at = state.turn_start
        return True

    def set_goal(self, state: State) -> bool:
        grid = self.grid
        all_present = self.observations.keys() <= set(grid.cells.values())
        goal: Goal = {}
        for cell, value in grid.cells.items():
            if observation := self.observations.get(value):
                goal[cell] = grid.values(observation["to"])
                state.write_changes({cell: grid.value(observation.get("from", observation["value"]))})
            else:
                goal[cell] = frozenset([value])
        if not all_present:
            return False
        self.goal = goal
        if self.search:
            self.trajectory = self.search.run(dict(grid.cells), goal, state.random)
        else:
            self.guide.overwrite(self.reach.backward(goal))
        return True

    def play(self, trajectory: list[Board], state: State) -> bool:
        if self.counter >= len(trajectory):
            return False
        state.write_changes(trajectory[self.counter])
        return True


class One(Listing):
    def __init__(self, element: Element, symmetry: str, grid: Grid) -> None:
        super().__init__(element, symmetry, grid, children_of_one)

    def forget_matches(self) -> None:
        super().forget_matches()
        self.known = set()

    def rewrite(self, state: State) -> bool:
        match = self.best_match(state) if self.guided else self.random_match(state)
        if match is None:
            return False
        rule, origin = match
        state.write_changes(rule.writes(origin))
        return True

    def holds(self, match: Match) -> bool:
        rule, origin = match
        return rule.matches(self.grid.cells, origin)

    def remove(self, index: int) -> Match:
        match = self.listed[index]
        self.listed[index] = self.listed[-1]
        self.listed.pop()
        self.known.discard(match)
        return match

    def random_match(self, state: State) -> Match | None:
        while self.listed:
            match = self.remove(state.random.below(len(self.listed)))
            if self.holds(match):
                return match
        return None

    def best_match(self, state: State) -> Match | None:
        if self.goal and all(value in self.goal[cell] for cell, value in self.grid.cells.items()):
            self.goal = None
            return None
        index = 0
        while index < len(self.listed):
            if self.holds(self.listed[index]):
                index += 1
            else:
                self.remove(index)
        return next((match for key, match in self.guide.ranked(self.listed, state.random) if key > -1000), None)


class All(Listing):
    def __init__(self, element: Element, symmetry: str, grid: Grid) -> None:
        super().__init__(element, symmetry, grid, children_of_all)

    def rewrite(self, state: State) -> bool:
        if not self.listed:
            return False
        written: set[Point] = set()
        for rule, origin in self.ordered(state):
            self.known.discard((rule, origin))
            cells = rule.writes(origin)
            if written.isdisjoint(cells):
                written.update(cells)
                state.write(cells)
        self.listed = []
        return True

    def ordered(self, state: State) -> list[Match]:
        if self.guided:
            return [match for _, match in self.guide.ranked(self.listed, state.random)]
        order = list(self.listed)
        for i, match in enumerate(self.listed):
            j = state.random.below(i + 1)
            order[i] = order[j]
            order[j] = match
        return order


class Parallel(Leaf):
    def __init__(self, element: Element, symmetry: str, grid: Grid) -> None:
        super().__init__(element, grid)
        self.rules = read_rules(element, symmetry, grid)

    def call(self, state: State) -> bool:
        if self.used_up():
            return False
        before = dict(self.grid.cells)
        accepted = [(rule, origin) for rule, origin in full_scan(self.rules, before) if state.random.real() <= rule.p]
        for rule, origin in accepted:
            state.write({cell: value for cell, value in rule.writes(origin).items() if value != before[cell]})
        self.counter += 1
        return bool(accepted)
