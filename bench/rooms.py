"""The benchmark of <layout>: graphs that are hard in one way each. Every tenth seed has a new graph."""
import random
import statistics
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from measure import Gridloom
from tables import markdown

Links = list[tuple[int, int]]

PREFABS = ("WWDWW WFFFW DFFFD WFFFW WWDWW",
           "WWWDWWW WFFFFFW WFFFFFW DFFFFFD WFFFFFW WFFFFFW WWWDWWW",
           "WWDWWWDWW WFFFFFFFW WFFFFFFFW DFFFFFFFD WFFFFFFFW WFFFFFFFW WWWWDWWWW",
           "WWWDWWWDWWW WFFFFFFFFFW DFFFFFFFFFD WFFFFFFFFFW WFFFFFFFFFW WFFFFFFFFFW DFFFFFFFFFD "
           "WFFFFFFFFFW WWWDWWWDWWW",
           "WWDWW**** WFFFW**** DFFFD**** WFFFW**** WFFFWWDWW WFFFFFFFW DFFFFFFFD WFFFFFFFW WWDWWWDWW")
MOST_LINKS = 4


def grown(rooms: int, cycles: int, chance: random.Random) -> Links:
    """Each cycle has 4 to 7 rooms, and shares a link with an earlier one. The other rooms hang on any room."""
    links, unshared, count = [(0, 1)], [(0, 1)], 2
    for _ in range(cycles):
        degrees = Counter(room for link in links for room in link)
        first, last = chance.choice([link for link in unshared if max(degrees[room] for room in link) < MOST_LINKS])
        unshared.remove((first, last))
        chain = [first, *range(count, count + chance.randint(2, 5)), last]
        count += len(chain) - 2
        links += zip(chain, chain[1:])
        unshared += zip(chain, chain[1:])
    for new in range(count, rooms):
        degrees = Counter(room for link in links for room in link)
        links.append((chance.choice([room for room in range(new) if degrees[room] < MOST_LINKS]), new))
    return links


def model(links: Links, longest: int) -> str:
    return "\n".join([f'<layout values="BWFD" longest="{longest}">',
                      *(f'<prefab name="any" file="{number}.txt"/>' for number in range(len(PREFABS))),
                      *(f'<room name="r{room}" prefab="any"/>' for room in range(max(max(link) for link in links) + 1)),
                      *(f'<link from="r{a}" to="r{b}"/>' for a, b in links), "</layout>"])


def rooms(gridloom: Gridloom) -> str:
    def row(what: str, graph: Callable[[random.Random], Links], longest: int, size: str) -> list[str]:
        runs = []
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            for number, prefab in enumerate(PREFABS):
                (folder / f"{number}.txt").write_text(prefab.replace(" ", "\n"))
            for first in range(1, 100, 10):
                (folder / "model.xml").write_text(model(graph(random.Random(first)), longest))
                for seed in range(first, first + 10):
                    runs.append(gridloom.attempt(str(folder / "model.xml"), "--size", size, "--seed", str(seed)))
        times = [ms for _, ms in runs]
        return [what, size, str(longest), str(sum(done for done, _ in runs)), f"{statistics.median(times):.0f}",
                f"{max(times):.0f}"]

    cases = [("41 rooms, 5 cycles", lambda chance: grown(41, 5, chance), 8, "120x120"),
             ("the same in a tight grid", lambda chance: grown(41, 5, chance), 8, "70x70"),
             ("the same without corridors", lambda chance: grown(41, 5, chance), 0, "120x120"),
             ("the same on 3 floors", lambda chance: grown(41, 5, chance), 8, "70x70x5"),
             ("200 rooms, a tree", lambda chance: grown(200, 0, chance), 8, "250x250")]
    return markdown(["graph", "grid", "`longest`", "done of 100", "median ms", "slowest ms"],
                    (row(*case) for case in cases))
