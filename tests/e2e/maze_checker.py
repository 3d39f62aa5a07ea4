"""Measures levels from their JSON alone, by the plainest means. It shares nothing with the models or with `analyze`."""
from collections import Counter, deque


class Plan:
    """The open cells of a level. A cell is its index in a copy of the grid that has a solid margin."""

    def __init__(self, level):
        self.width, self.height, self.depth = level["size"]
        self.meta = level["meta"]
        self.row = self.width + 1
        self.layer = self.row * (self.height + 1)
        self.moves = (1, -1, self.row, -self.row) + ((self.layer, -self.layer) if self.depth > 1 else ())
        cells = [self.at(0, y, z) + x for z in range(self.depth) for y in range(self.height) for x in range(self.width)]
        self.values = dict(zip(cells, (level["legend"][index] for index in level["cells"])))
        self.open = {cell for cell, value in self.values.items() if not value["solid"]}
        self.entities = [(entity["type"], self.at(entity["x"], entity["y"], entity["z"])) for entity in level["entities"]]

    def at(self, x, y, z=0):
        return x + self.row * y + self.layer * z

    def named(self, name):
        return {cell for cell, value in self.values.items() if value["name"] == name}

    def neighbours(self, cell):
        return [cell + move for move in self.moves if cell + move in self.open]

    def distances(self, first, without=frozenset()):
        found, queue = {first: 0}, deque([first])
        while queue:
            cell = queue.popleft()
            for other in self.neighbours(cell):
                if other not in found and other not in without:
                    found[other] = found[cell] + 1
                    queue.append(other)
        return found

    def regions(self):
        left, regions = set(self.open), []
        while left:
            regions.append(set(self.distances(min(left))))
            left -= regions[-1]
        return regions

    def loops(self):
        joins = sum(cell + move in self.open for cell in self.open for move in self.moves[::2])
        return joins - len(self.open) + len(self.regions())

    def dead_ends(self):
        return [cell for cell in self.open if len(self.neighbours(cell)) == 1]

    def rooms(self, z=0):
        return {self.at(x, y, z) for y in range(1, self.height - 1, 2) for x in range(1, self.width - 1, 2)}

    def room_regions(self, rooms):
        """How many groups these rooms form, whatever walls stand between them."""
        left, groups = set(rooms), 0
        while left:
            groups, front = groups + 1, {left.pop()}
            while front := {room + 2 * move for room in front for move in self.moves} & left:
                left -= front
        return groups

    def solution(self):
        """A shortest way from the start to the goal."""
        ends = dict(self.entities)
        left = self.distances(ends["goal"])
        way = [ends["start"]]
        while left[way[-1]] > 0:
            way.append(min(self.neighbours(way[-1]), key=left.get))
        return way

    def branch_depths(self):
        """For each passage that leaves the solution, the steps to the farthest cell behind it."""
        way = set(self.solution())
        mouths = [other for cell in way for other in self.neighbours(cell) if other not in way]
        return [1 + max(self.distances(mouth, way).values()) for mouth in mouths]

    def non_significant_walls(self):
        """Bellot et al. (2021): loose ends of walls are cut back as far as the first fork."""
        walls = {(self.at(x, y), self.at(x, y) + 2 * step) for y in range(0, self.height, 2)
                 for x in range(0, self.width, 2) for step in (1, self.row)
                 if self.values.get(self.at(x, y) + step, {}).get("solid")}
        outset = Counter(corner for wall in walls for corner in wall)
        degree, count = outset.copy(), len(walls)
        while loose := {wall for wall in walls if any(degree[end] == 1 and outset[end] < 3 for end in wall)}:
            walls -= loose
            degree.subtract(corner for wall in loose for corner in wall)
        return count - len(walls)
