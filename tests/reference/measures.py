"""The measures of docs/analysis.md, written for plainness. A place is (x, y), and a level is the set of open places."""
import math
from collections import Counter
from itertools import combinations, groupby, pairwise

Place = tuple[int, int]


def neighbours(place: Place, cells: set[Place]) -> set[Place]:
    x, y = place
    return {(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)} & cells


def ways_from(first: Place, cells: set[Place]) -> dict[Place, list[Place]]:
    """A shortest way to each cell that can be reached."""
    ways, queue = {first: [first]}, [first]
    for place in queue:
        for other in neighbours(place, cells) - ways.keys():
            ways[other] = ways[place] + [other]
            queue.append(other)
    return ways


def regions(cells: set[Place]) -> int:
    return len({min(ways_from(place, cells)) for place in cells})


def loops(cells: set[Place], width: int, height: int) -> int:
    """Counts the solid islands, where cells that touch at a corner are one island."""
    solid = {(x, y) for x in range(-1, width + 1) for y in range(-1, height + 1)} - cells
    bodies = 0
    while solid:
        bodies += 1
        body = [solid.pop()]
        for x, y in body:
            touching = {(x + dx, y + dy) for dx in (-1, 0, 1) for dy in (-1, 0, 1)} & solid
            solid -= touching
            body += touching
    return bodies - 1


def rank(sets: list[set[object]]) -> int:
    """How many of the sets are independent under symmetric difference."""
    count = 0
    while sets := [members for members in sets if members]:
        pivot, count = next(iter(sets[0])), count + 1
        sets = [members ^ sets[0] if pivot in members else members for members in sets[1:]]
    return count


def loops_in_3d(cells: set[tuple[int, ...]]) -> int:
    """The independent round walks, less those that open squares fill."""
    def moved(cell: tuple[int, ...], *axes: int) -> tuple[int, ...]:
        return tuple(coordinate + (axis in axes) for axis, coordinate in enumerate(cell))

    steps: list[set[object]] = [{cell, moved(cell, a)} for cell in cells for a in range(3) if moved(cell, a) in cells]
    squares: list[set[object]] = [
        {(cell, a), (cell, b), (moved(cell, a), b), (moved(cell, b), a)} for cell in cells
        for a, b in combinations(range(3), 2) if {moved(cell, a), moved(cell, b), moved(cell, a, b)} <= cells]
    return len(steps) - rank(steps) - rank(squares)


def non_significant_walls(cells: set[Place], width: int, height: int) -> int:
    """For a maze with a border wall."""
    walls = {((x - x % 2, y - y % 2), (x + x % 2, y + y % 2))
             for x in range(width) for y in range(height) if (x + y) % 2 == 1 and (x, y) not in cells}
    at_first = Counter(corner for wall in walls for corner in wall)
    count = len(walls)
    while True:
        degree = Counter(corner for wall in walls for corner in wall)
        loose = {wall for wall in walls if any(degree[corner] == 1 and at_first[corner] < 3 for corner in wall)}
        if not loose:
            return count - len(walls)
        walls -= loose


def weight(ways: list[list[Place]], stops: set[Place]) -> float:
    """McClendon's weight of all the hallways that these ways pass through."""
    hallways = set()
    for way in ways:
        cuts = [i for i, place in enumerate(way) if place in stops]
        hallways |= {tuple(way[i:j + 1]) for i, j in pairwise(cuts)}
    total = 0.0
    for hallway in hallways:
        runs = [len(list(run)) for _, run in groupby((b[0] - a[0], b[1] - a[1]) for a, b in pairwise(hallway))]
        total += sum(runs) * sum(1 / (2 * run) for run in runs)
    return total


def perfect_maze(cells: set[Place], start: Place, goal: Place) -> dict[str, float | list[int]]:
    """The measures that follow the solution, with the branches' depths in rising order."""
    solution = ways_from(start, cells)[goal]
    rest = cells - set(solution)
    branches = [[[fork, *way] for way in ways_from(mouth, rest).values()]
                for fork in solution for mouth in neighbours(fork, rest)]
    stops = {place for place in cells if len(neighbours(place, cells)) != 2} | {start, goal}
    main, sides = weight([solution], stops), [weight(branch, stops) for branch in branches]
    return {
        "solution_length": len(solution),
        "branches": len(branches),
        "branch_depths": sorted(max(map(len, branch)) - 1 for branch in branches),
        "dead_ends": sum(len(neighbours(place, cells)) == 1 for place in cells - {start, goal}),
        "junctions": sum(len(neighbours(place, cells)) > 2 for place in cells),
        "complexity": math.log10(main + sum(sides)),
        "difficulty": math.log10(main * math.prod(side + 1 for side in sides)),
    }
