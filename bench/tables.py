"""The benchmarks. Each function measures one table, and returns it as Markdown."""
import os
import platform
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from measure import Gridloom

MODELS = Path(__file__).resolve().parent / "models"
CORES = len(os.sched_getaffinity(0))


def markdown(header: list[str], rows: Iterable[list[str]], text_columns: int = 2) -> str:
    rule = ["---"] * text_columns + ["--:"] * (len(header) - text_columns)
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, rule, *rows])


def job(model: str, size: str, steps: int = 0) -> list[str]:
    """The arguments that run one of bench/models, or else a built-in model."""
    file = MODELS / f"{model}.xml"
    return [str(file) if file.exists() else model, "--size", size, "--steps", str(steps), "--seed", "1"]


def machine(gridloom: Gridloom) -> str:
    processor = Path("/proc/cpuinfo").read_text()
    named = re.search(r"^model name\s*: (.*)", processor, re.MULTILINE)
    vectors = " with AVX-512" if " avx512f" in processor else " with AVX2" if " avx2" in processor else ""
    return (f"{named[1] if named else platform.machine()}{vectors}, {CORES} cores, and a load average of "
            f"{os.getloadavg()[0]:.1f} at the start. Each figure is the best of {gridloom.rounds}.")


def models(gridloom: Gridloom) -> str:
    def row(model: str, stresses: str, size: str) -> list[str]:
        arguments = job(model, size)
        vector, scalar = gridloom.cost(*arguments), gridloom.cost(*arguments, simd="scalar")
        millions_per_second = gridloom.rewrites(*arguments) / vector.run_ms / 1000
        return [model, stresses, size, f"{vector.run_ms:.1f}", f"{millions_per_second:.3g}", f"{vector.peak_mb:.0f}",
                f"{scalar.run_ms:.1f}", f"{scalar.run_ms / vector.run_ms:.1f}"]

    cases = [("digger", "`markov`, `one`", "1001"), ("blob", "`one` in 3D", "100x100x100"), ("agate", "`all`", "500"),
             ("archipelago", "`map`, `prl`", "300x200"), ("life", "`convolution`", "500"), ("oak", "fields", "301"),
             ("metro", "`path`", "450x300"), ("polyominoes", "search", "15"), ("brain-coral", "`convchain`", "300"),
             ("parterre", "`wfc` from a sample", "96"), ("ramparts", "`wfc` of tiles", "40")]
    return markdown(["model", "stresses", "size", "ms", "million rewrites/s", "peak MB", "scalar ms", "vector gain"],
                    (row(*case) for case in cases))


def growth(gridloom: Gridloom) -> str:
    def row(model: str, small_size: str, large_size: str) -> list[str]:
        small, large = gridloom.cost(*job(model, small_size)), gridloom.cost(*job(model, large_size))
        return [model, f"{small_size} → {large_size}", f"{small.run_ms:.0f} → {large.run_ms:.0f}",
                f"{large.run_ms / small.run_ms:.1f}", f"{small.peak_mb:.0f} → {large.peak_mb:.0f}"]

    cases = [("backtracker", "1295", "4095"), ("blob", "119x119x119", "256x256x256"), ("agate", "1000", "3162"),
             ("life", "1000", "3162")]
    return markdown(["model", "size", "ms", "times as long", "peak MB"], (row(*case) for case in cases))


def files(gridloom: Gridloom) -> str:
    """Saves and reads a grid, and one with ten times its cells. A picture is one frame at scale 1."""
    def figures(grid: Path, extension: str, readable: bool) -> list[float]:
        still, file = [str(MODELS / "still.xml"), "--scale", "1", "--start"], grid.with_suffix(extension)
        unsaved = gridloom.cost(*still, str(grid))
        saved = gridloom.cost(*still, str(grid), "--frames", "1", "-o", str(file))
        read = [gridloom.cost(*still, str(file))] if readable else []
        return [file.stat().st_size / 2 ** 20, max(saved.rest_ms - unsaved.rest_ms, 0), saved.peak_mb,
                *(figure for cost in read for figure in (cost.load_ms, cost.peak_mb))]

    def rows(folder: Path, model: str, turns_at: dict[str, int], readable: str, others: str) -> Iterator[list[str]]:
        grids = [folder / f"{size}.txt" for size in turns_at]
        for grid, (size, steps) in zip(grids, turns_at.items()):
            gridloom.wall_ms(*job(model, size, steps), "-o", str(grid))
        for extension in f"{readable} {others}".split():
            pairs = zip(*(figures(grid, extension, extension in readable) for grid in grids))
            cells = [" → ".join(f"{figure:.{0 if figure >= 10 else 1}f}" for figure in pair) for pair in pairs]
            yield [" → ".join(turns_at), f"`{extension}`", *cells, *[""] * (5 - len(cells))]

    anywhere = ".txt .csv .json .tmx .tmj .vox"
    with tempfile.TemporaryDirectory() as folder:
        flat = rows(Path(folder), "backtracker", {"501": 0, "1585": 0}, anywhere + " .png", ".gif .svg .glb")
        deep = rows(Path(folder), "blob", {"64x64x64": 100_000, "138x138x138": 1_000_000}, anywhere, ".png .gif .glb")
        return markdown(["size", "format", "file MB", "save ms", "peak MB", "read ms", "peak MB"], [*flat, *deep])


def maps(gridloom: Gridloom) -> str:
    """Starts from a Tiled map of grass under three layers of decoration, floods a part of it, and saves it."""
    def row(folder: Path, side: int) -> list[str]:
        rocks = ",".join("35" if cell % 7 == 0 else "0" for cell in range(side * side))
        layers = "".join(f'<layer><data encoding="csv">{tiles}</data></layer>'
                         for tiles in (",".join(["31"] * side * side), rocks, rocks, rocks))
        sheet = MODELS.parents[1] / "samples/art/meadow.tsx"
        (folder / "made.tmx").write_text(f'<map width="{side}" height="{side}" tilewidth="16" tileheight="16">'
                                         f'<tileset firstgid="1" source="{sheet}"/>{layers}</map>')
        files = [str(folder / name) for name in ("start.tmx", "start.tmj")]
        gridloom.wall_ms(str(MODELS / "still.xml"), "--start", str(folder / "made.tmx"),
                         "-o", files[0], "-o", files[1])
        flood = [str(MODELS / "lakes.xml"), "--seed", "1", "--start"]
        times = (gridloom.wall_ms(*flood, file, "-o", file.replace("start.", "end.")) for file in files)
        return [f"{side}x{side}", *(f"{time:.0f}" for time in times)]

    with tempfile.TemporaryDirectory() as folder:
        return markdown(["map", "`.tmx` ms", "`.tmj` ms"], [row(Path(folder), side) for side in (500, 1000, 2000)], 1)


def turns(gridloom: Gridloom) -> str:
    costs = (gridloom.cost(*job("walker", "100", steps)) for steps in (100_000, 30_000_000))
    return markdown(["model", "turns", "ms", "peak MB"],
                    (["walker", f"{cost.turns:,}", f"{cost.run_ms:.0f}", f"{cost.peak_mb:.1f}"] for cost in costs), 1)


def threads(gridloom: Gridloom) -> str:
    def row(model: str, size: str, count: int) -> list[str]:
        arguments = [*job(model, size), "--json", "--count", str(count), "--jobs"]
        one, every = (count * 1000 / gridloom.wall_ms(*arguments, str(jobs)) for jobs in (1, CORES))
        return [model, size, f"{one:.0f}", f"{every:.0f}", f"{every / one:.2f}"]

    return markdown(["model", "size", "levels/s, 1 thread", f"levels/s, {CORES} threads", "gain"],
                    [row("digger", "201", 1000), row("parterre", "48", 100)])


def startup(gridloom: Gridloom) -> str:
    with tempfile.TemporaryDirectory() as folder:
        wall_ms = gridloom.wall_ms("maze", "--seed", "1", "-o", f"{folder}/maze.png")
    return f"`gridloom run maze -o maze.png` takes {wall_ms:.1f} ms from the start of the process to its end."


def original(gridloom: Gridloom, conformance: Path) -> str:
    """The summary of the `speed` script beside the recorded cases."""
    printed = subprocess.run([sys.executable, conformance / "speed", gridloom.binary], check=True,
                             stdout=subprocess.PIPE, text=True).stdout
    return "\n".join(f"- {line[0].upper()}{line[1:]}." for line in printed.splitlines()[-3:])


def heavy(gridloom: Gridloom, conformance: Path) -> str:
    def row(model: str, size: str, seed: int) -> list[str]:
        file = conformance.parent / "markovjunior/models" / f"{model}.xml"
        cost = gridloom.cost(str(file), "--size", size, "--seed", str(seed))
        return [model, size, f"{cost.load_ms:.1f}", f"{cost.run_ms:.0f}", f"{cost.peak_mb:.0f}"]

    cases = [("CarmaTower", "12x12x18", 1), ("ModernHouse", "9x9x4", 2), ("SeaVilla", "10x10x4", 1),
             ("MultiSokoban8", "8x8", 1)]
    return markdown(["model", "size", "load ms", "run ms", "peak MB"], (row(*case) for case in cases))
