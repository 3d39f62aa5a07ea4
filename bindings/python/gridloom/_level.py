from __future__ import annotations

import ctypes
import functools
import json
import os
from collections.abc import Sequence
from ctypes import c_int32, c_void_p
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ._native import Handle, call, take_text
from ._options import Art, FilePath, Files, MemoryFiles, Options

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray

    from ._model import Model


@dataclass(frozen=True)
class Value:
    """What one cell value stands for. The colour is as "#ff8800"."""

    symbol: str
    name: str
    color: str
    solid: bool


@dataclass(frozen=True)
class Entity:
    """A thing that stands in a level. The width and height are 0 unless it covers an area."""

    type: str
    x: int
    y: int
    z: int
    width: int = 0
    height: int = 0
    properties: dict[str, Any] = field(default_factory=dict)


class Level:
    """A grid with its entities. Only its cells can be changed."""

    def __init__(self, handle: Handle) -> None:
        """Levels come from Model.run() and Level.load()."""
        self._handle = handle
        data = json.loads(take_text("level_data", handle))
        self.model: str = data["model"]
        self.seed: int = data["seed"]
        self.params: dict[str, Any] = data["params"]
        self.size: tuple[int, int, int] = (data["size"][0], data["size"][1], data["size"][2])
        self.legend = tuple(Value(**value) for value in data["legend"])
        self.entities = tuple(Entity(**entity) for entity in data["entities"])
        self.meta: dict[str, Any] = data["meta"]

    @staticmethod
    def load(path: FilePath, model: Model | None = None, *, files: Files | None = None,
             size: Sequence[int] | None = None, tileset: FilePath | None = None, art: Art | None = None,
             grid_layers: Sequence[str] = ()) -> Level:
        """Reads any format that --start does. A model lends its legend, and a size settles an ambiguous file."""
        options = Options(files).set_look(0, tileset, art, None)
        for name in grid_layers:
            call("options_add_grid_layer", None, options, name)
        options.set_size(size)
        return Level(options.make("level", "read", path, model and model._handle))

    @functools.cached_property
    def cells(self) -> NDArray[numpy.uint8]:
        """Indices into the legend, as [z, y, x]. It is no copy: what is written to it changes the level."""
        import numpy

        width, height, depth = self.size
        memory: Any = (ctypes.c_uint8 * (width * height * depth)).from_address(call("level_cells", c_void_p, self._handle))
        memory.owner = self._handle
        return numpy.frombuffer(memory, numpy.uint8).reshape(depth, height, width)

    def text(self) -> str:
        """A line of symbols per row, and an empty line between two layers."""
        return self.encode(".txt").decode()

    def analyze(self) -> dict[str, Any]:
        """Its measures, such as "dead_ends" and "solution_length"."""
        return dict(json.loads(take_text("level_analyze", self._handle)))

    def save(self, path: FilePath, *, scale: int = 0, tileset: FilePath | None = None, art: Art | None = None,
             embed: bool | None = None) -> None:
        """Writes the format that the extension names, whole or not at all. The options are as the command's."""
        options = Options().set_look(scale, tileset, art, embed)
        options.checked("level_save", c_int32, self._handle, path, options)

    def files(self, path: FilePath, *, scale: int = 0, tileset: FilePath | None = None, art: Art | None = None,
              embed: bool | None = None) -> dict[str, bytes]:
        """What save() would write: that file first, then any that go beside it, such as a map's image."""
        options, written = Options().set_look(scale, tileset, art, embed), MemoryFiles({})
        call("files_set_folder", None, written, os.getcwd())
        options.set("files", written)
        options.checked("level_save", c_int32, self._handle, path, options)
        return written.read_all()

    def encode(self, extension: str, **look: Any) -> bytes:
        """The first of files(), for an extension such as ".png"."""
        return next(iter(self.files("level." + extension.lstrip("."), **look).values()))

    def _repr_png_(self) -> bytes:
        return self.encode(".png")

    def __repr__(self) -> str:
        return f"<Level {self.model!r}, seed {self.seed}, {'x'.join(map(str, self.size))}>"

    def __reduce__(self) -> tuple[Any, ...]:
        if call("level_has_map", c_int32, self._handle):
            raise TypeError("a level that carries a Tiled map cannot be copied or pickled; pass its files() instead")
        return functools.partial(Level.load, files={"level.json": self.encode(".json")}), ("level.json",)
