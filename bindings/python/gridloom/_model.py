from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Mapping, Sequence
from ctypes import POINTER, byref, c_char_p, c_double, c_int32, c_int64, c_size_t, c_void_p
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from ._errors import Error
from ._level import Level, Value
from ._native import CModelInfo, CParam, CValue, Handle, call, checked, decode, items, structs, whole
from ._options import Art, FilePath, Files, Options, as_bytes
from ._seeds import Seed, to_seed

if TYPE_CHECKING:
    import numpy
    from numpy.typing import ArrayLike, NDArray

Status = Literal["running", "done", "limit"]
_STATUSES: tuple[Status, ...] = ("running", "done", "limit")


@dataclass(frozen=True)
class Parameter:
    """What a <param> declares. The type is "number", "integer", "flag" or "text", and the default is as for --set."""

    name: str
    type: str
    default: str
    help: str
    min: float | None
    max: float | None
    choices: tuple[str, ...]


def _parameter(param: CParam) -> Parameter:
    low, high = (bound if math.isfinite(bound) else None for bound in (param.min, param.max))
    choices = tuple(map(decode, itertools.takewhile(lambda choice: choice is not None, param.choices)))
    return Parameter(decode(param.name), decode(param.type), decode(param.default), decode(param.help), low, high, choices)


def _load_options(params: Mapping[str, object] | None, size: Sequence[int] | None, files: Files | None,
                  resources: FilePath | None, palette: FilePath | None, timeout: float) -> Options:
    options = Options(files)
    options.set("timeout", c_double(timeout))
    for name, value in (params or {}).items():
        options.set("param", name, str(value).lower() if isinstance(value, bool) else str(value))
    options.set_size(size)
    for name, path in (("resource_folder", resources), ("palette", palette)):
        if path is not None:
            options.set(name, path)
    return options


def _run_options(size: Sequence[int] | None = None, start: Level | None = None, steps: int | None = None,
                 retries: int | None = None, timeout: float = 0, on_progress: Callable[[int, int], object] | None = None,
                 on_log: Callable[[str], object] | None = None, region: Sequence[int] | None = None) -> Options:
    options = Options(on_log=on_log)
    options.set_size(size)
    if start is not None:
        options.set("start", start._handle)
    if region is not None:
        x, y, width, height = map(whole, region)
        options.set("region", x, y, width, height)
    if steps is not None:
        options.set("steps", whole(steps, 64))
    if retries is not None:
        options.set("retries", whole(retries))
    options.set("timeout", c_double(timeout))
    options.set_progress(on_progress)
    return options


class Model:
    """A loaded program with its parameters set. Threads can share it."""

    def __init__(self, handle: Handle, options: Options) -> None:
        """Models come from Model.load() and Model.parse()."""
        self._handle = handle
        info = call("model_get_info", POINTER(CModelInfo), handle).contents
        self.name = decode(info.name)
        self.description = decode(info.description)
        self.size: tuple[int, int, int] = (info.size[0], info.size[1], info.size[2])
        self.parameters = tuple(map(_parameter, structs("model_param", CParam, handle)))
        self.legend = tuple(Value(decode(value.symbol), decode(value.name), f"#{value.color:06x}", bool(value.solid))
                            for value in structs("model_value", CValue, handle))
        self.warnings = tuple(options.warnings)

    @staticmethod
    def built_in() -> list[str]:
        return [decode(name) for name in items("built_in_model", c_char_p)]

    @staticmethod
    def load(path_or_name: FilePath, *, params: Mapping[str, object] | None = None, size: Sequence[int] | None = None,
             files: Files | None = None, resources: FilePath | None = None, palette: FilePath | None = None,
             timeout: float = 0) -> Model:
        """Loads a file or a built-in model. `files` maps paths to their contents, and takes the place of the disk."""
        options = _load_options(params, size, files, resources, palette, timeout)
        return Model(options.make("model", "load", path_or_name), options)

    @staticmethod
    def parse(xml: str | bytes, *, name: str = "model", params: Mapping[str, object] | None = None,
              size: Sequence[int] | None = None, files: Files | None = None, resources: FilePath | None = None,
              palette: FilePath | None = None, timeout: float = 0) -> Model:
        """Loads XML. `name` stands for its file in messages, and among `files`."""
        options, text = _load_options(params, size, files, resources, palette, timeout), as_bytes(xml)
        return Model(options.make("model", "parse", text, c_size_t(len(text)), name), options)

    def run(self, seed: Seed = None, *, size: Sequence[int] | None = None, start: Level | None = None,
            steps: int | None = None, retries: int | None = None, timeout: float = 0,
            on_progress: Callable[[int, int], object] | None = None,
            on_log: Callable[[str], object] | None = None, region: Sequence[int] | None = None) -> Level:
        """Makes a level, or raises Error. on_progress takes the turns and their limit, and cancels by returning False.
        A region, as (x, y, width, height), makes only that part of the start anew."""
        return Run(self, seed, _run_options(size, start, steps, retries, timeout, on_progress, on_log, region)).finish()

    def start(self, seed: Seed = None, *, size: Sequence[int] | None = None, start: Level | None = None,
              steps: int | None = None, retries: int | None = None, timeout: float = 0,
              on_progress: Callable[[int, int], object] | None = None,
              on_log: Callable[[str], object] | None = None, region: Sequence[int] | None = None) -> Run:
        """As run(), but plays no turn yet."""
        return Run(self, seed, _run_options(size, start, steps, retries, timeout, on_progress, on_log, region))

    def record(self, path: FilePath, seed: Seed = None, *, frames: int = 0, every: int = 0, fps: float = 0,
               panel: bool = False, scale: int = 0, tileset: FilePath | None = None, art: Art | None = None,
               **run: Any) -> None:
        """Saves a run as "maze.gif", or as "frames/{frame}.png". It takes the options of run() too."""
        options = _run_options(**run).set_look(scale, tileset, art, None)
        options.set("recording", whole(frames), whole(every, 64), c_double(fps), whole(panel))
        options.checked("record", c_int32, self._handle, whole(to_seed(seed)), path, options)

    def best_of(self, candidates: int, by: str, seed: Seed = None, *, least: bool = False, jobs: int = 0,
                **run: Any) -> Level:
        """The level with the greatest measure among that many seeds, made on all cores. It takes the options of run()."""
        options, best = _run_options(**run), c_int32(to_seed(seed))
        options.set("jobs", whole(jobs))
        options.checked("best_of", c_int32, self._handle, byref(best), whole(candidates), by, whole(least), options)
        return self.run(best.value, **run)

    def level(self, cells: ArrayLike) -> Level:
        """A level to start from: indices into the legend, as [y, x] or [z, y, x]."""
        import numpy

        grid = numpy.array(cells, ndmin=3)
        values = grid.astype(numpy.uint8)
        if grid.ndim != 3 or not numpy.array_equal(grid, values):
            raise Error("cells are indices into the model's legend, as [y, x] or [z, y, x]")
        sides = map(whole, reversed(grid.shape))
        return Level(Handle("level", checked("level_new", c_void_p, self._handle, *sides, values.tobytes())))

    def __repr__(self) -> str:
        return f"<Model {self.name!r}>"


class Run:
    """One execution of a model. It belongs to one thread at a time, but for cancel()."""

    def __init__(self, model: Model, seed: Seed, options: Options) -> None:
        """Runs come from Model.start()."""
        self._options = options
        self._handle = options.make("run", "new", model._handle, whole(to_seed(seed)))

    @property
    def turns(self) -> int:
        return int(call("run_turns", c_int64, self._handle))

    def step(self, turns: int = 1) -> Status:
        """Plays up to that many turns. Raises Error if the run fails."""
        return _STATUSES[int(self._options.checked("run_step", c_int32, self._handle, whole(turns, 64)))]

    def finish(self) -> Level:
        self._options.checked("run_finish", c_int32, self._handle)
        return self.level()

    def cancel(self) -> None:
        call("run_cancel", None, self._handle)

    def level(self) -> Level:
        """A copy of the grid as it is now."""
        return Level(Handle("level", checked("run_level", c_void_p, self._handle)))

    def layer(self, name: str) -> NDArray[numpy.float32]:
        """The numbers of a <layer>, as [z, y, x]."""
        import numpy

        numbers = numpy.empty(self.level().size[::-1], numpy.float32)
        checked("run_layer", c_size_t, self._handle, name, c_void_p(numbers.ctypes.data), c_size_t(numbers.size))
        return numbers

    def save_layer(self, name: str, path: FilePath) -> None:
        """Writes a <layer> as a 16-bit .png, as .csv, or as the heights of a .glb."""
        checked("run_save_layer", c_int32, self._handle, name, path, None)
