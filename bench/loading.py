"""The benchmark of loading: models that are large in one way each."""
import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import Gridloom
from tables import markdown


def program(parts: list[str], separator: str = "\n") -> str:
    return separator.join(['<sequence values="BWR">', *parts, "</sequence>"])


def nodes(count: int, _: Path) -> str:
    return program(['<one in="WBB" out="WRW" steps="width + 1"/>'] * count)


def rules(count: int, _: Path) -> str:
    return program(["<all>", *['<rule in="WB/BB" out="WR/RR"/>'] * count, "</all>"])


def pattern(count: int, _: Path) -> str:
    rows = "/".join(["WB" * 5] * (count // 10))
    return program([f'<prl in="{rows}" out="{rows}"/>'])


def calls(count: int, _: Path) -> str:
    define = '<define name="grow"><param name="n"/><one in="WB" out="WW" steps="n * 2"/></define>'
    return program([define, *(f'<call name="grow" n="{n}"/>' for n in range(count))])


def includes(count: int, folder: Path) -> str:
    for n in range(count):
        (folder / f"{n}.xml").write_text(f'<grammar><include file="maze.xml"/><define name="p{n}"/></grammar>')
    return program([f'<include file="{n}.xml"/>' for n in range(count)])


def loading(gridloom: Gridloom) -> str:
    def row(what: str, write: Callable[[int, Path], str], count: int) -> list[str]:
        costs = []
        for size in (count, 10 * count):
            with tempfile.TemporaryDirectory() as folder:
                model = Path(folder) / "model.xml"
                model.write_text(write(size, Path(folder)))
                costs.append(gridloom.cost(str(model), "--size", "4", "--steps", "1"))
        small, large = costs
        return [what, f"{count:,} → {10 * count:,}", f"{small.load_ms:.1f} → {large.load_ms:.0f}",
                f"{large.load_ms / small.load_ms:.1f}", f"{small.peak_mb:.0f} → {large.peak_mb:.0f}"]

    cases = [("nodes", nodes, 1000), ("rules of a node", rules, 1000), ("cells of a pattern", pattern, 10_000),
             ("calls", calls, 1000), ("included files", includes, 100)]
    return markdown(["a model's", "number", "load ms", "times as long", "peak MB"], (row(*case) for case in cases))
