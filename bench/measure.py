"""Runs the gridloom command, and reads off what it cost."""
import json
import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Cost:
    """Of a command that makes one level."""

    load_ms: float
    run_ms: float
    turns: int
    peak_mb: float
    rest_ms: float  # Neither loading nor running: the start and end of the process, and saving.


@dataclass(frozen=True)
class Gridloom:
    binary: Path
    rounds: int

    def cost(self, *arguments: str, simd: str = "") -> Cost:
        """The least of each figure, since other work on the machine and the placing of pages only ever add."""
        costs = [self._cost_once(arguments, simd) for _ in range(self.rounds)]
        return Cost(min(cost.load_ms for cost in costs), min(cost.run_ms for cost in costs), costs[0].turns,
                    min(cost.peak_mb for cost in costs), min(cost.rest_ms for cost in costs))

    def wall_ms(self, *arguments: str) -> float:
        """The least time from the start of the process to its end."""
        return min(self._wall_ms_once(arguments) for _ in range(self.rounds))

    def rewrites(self, *arguments: str) -> int:
        """Counted in a run of its own, since profiling slows a run down."""
        lines = _output_of(self.binary, "run", *arguments, "--json", "--profile").stderr.splitlines()
        header = next(number for number, line in enumerate(lines) if line.endswith("rewrites"))
        return sum(int(line.split()[-1]) for line in lines[header + 1:])

    def attempt(self, *arguments: str) -> tuple[bool, float]:
        """Whether a run succeeds, and the milliseconds of processor time that its whole process takes."""
        process = subprocess.Popen([str(self.binary), "run", *arguments], stdout=subprocess.DEVNULL,
                                   stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        return process.returncode == 0, 1000 * (usage.ru_utime + usage.ru_stime)

    def _cost_once(self, arguments: tuple[str, ...], simd: str) -> Cost:
        # A child of Python would inherit Python's own peak, so GNU time measures it.
        start = time.perf_counter()
        result = _output_of("time", "--format=%M", self.binary, "run", *arguments, "--json", simd=simd)
        wall_ms = (time.perf_counter() - start) * 1000
        report = json.loads(result.stdout)
        return Cost(report["load_ms"], report["run_ms"], report["turns"], int(result.stderr.split()[-1]) / 1024,
                    wall_ms - report["load_ms"] - report["run_ms"])

    def _wall_ms_once(self, arguments: tuple[str, ...]) -> float:
        start = time.perf_counter()
        _output_of(self.binary, "run", *arguments)
        return (time.perf_counter() - start) * 1000


def _output_of(*command: str | Path, simd: str = "") -> subprocess.CompletedProcess[str]:
    result = subprocess.run(command, capture_output=True, text=True, env={**os.environ, "GRIDLOOM_SIMD": simd})
    if result.returncode != 0:
        raise SystemExit(f"{' '.join(map(str, command))} failed:\n{result.stderr}")
    return result
