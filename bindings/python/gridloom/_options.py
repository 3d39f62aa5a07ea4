"""Keyword arguments as the C library's options."""
from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Callable, Mapping, Sequence
from ctypes import CFUNCTYPE, POINTER, c_char_p, c_int32, c_int64, c_size_t, c_void_p
from typing import Any, Union

from ._callbacks import Callbacks
from ._errors import Diagnostic, Error, GridloomWarning
from ._native import CDiagnostic, Handle, call, checked, decode, items, take_bytes, whole

FilePath = Union[str, "os.PathLike[str]"]
Files = Mapping[str, Union[bytes, str]]
Art = Mapping[str, Union[str, int]]

_LOGGER = CFUNCTYPE(None, c_void_p, POINTER(CDiagnostic))
_PROGRESS = CFUNCTYPE(c_int32, c_void_p, c_int64, c_int64)


def as_bytes(data: bytes | str) -> bytes:
    return data.encode() if isinstance(data, str) else bytes(memoryview(data))


def _warn(diagnostic: Diagnostic) -> None:
    """Blames the first caller outside this package."""
    level, frame = 1, sys._getframe()
    while frame.f_globals.get("__package__") == __package__ and frame.f_back:
        level, frame = level + 1, frame.f_back
    warnings.warn(diagnostic.text, GridloomWarning, level)


class MemoryFiles(Handle):
    def __init__(self, files: Files) -> None:
        super().__init__("files", call("files_new", c_void_p, None, None))
        for path, data in files.items():
            content = as_bytes(data)
            checked("files_add", c_int32, self, path, content, c_size_t(len(content)))

    def read_all(self) -> dict[str, bytes]:
        return {decode(path): take_bytes("files_read", self, path) for path in items("files_path", c_char_p, self)}


class Options(Handle):
    def __init__(self, files: Files | None = None, on_log: Callable[[str], object] | None = None) -> None:
        super().__init__("options", call("options_new", c_void_p))
        self.callbacks = Callbacks()
        self.warnings: list[Diagnostic] = []
        found = self.warnings

        def log(pointer: Any) -> None:
            diagnostic = pointer.contents.read()
            if diagnostic.severity != "note":
                found.append(diagnostic)
                _warn(diagnostic)
            elif on_log:
                on_log(diagnostic.message)

        self.set("logger", self.callbacks.wrap(_LOGGER, log), None)
        if files is not None:
            self.set("files", MemoryFiles(files))

    def set(self, name: str, *values: Any) -> None:
        call("options_set_" + name, None, self, *values)

    def set_size(self, size: Sequence[int] | None) -> None:
        if size is None:
            return
        if len(size) not in (2, 3):
            raise Error(f"a size is (width, height) or (width, height, depth), not {size!r}")
        self.set("size", *map(whole, (*size, 1)[:3]))

    def set_look(self, scale: int, tileset: FilePath | None, art: Art | None, embed: bool | None) -> Options:
        self.set("scale", whole(scale))
        if tileset is not None:
            self.set("tileset", tileset)
        for value, name in (art or {}).items():
            self.set("art", value, str(name))
        if embed is not None:
            self.set("embed", whole(embed))
        return self

    def set_progress(self, on_progress: Callable[[int, int], object] | None) -> None:
        """It is set even without a listener, since Python handles Ctrl-C only while its own code runs."""
        def report(turns: int, limit: int) -> bool:
            return on_progress is None or on_progress(turns, limit) is not False

        self.set("progress", self.callbacks.wrap(_PROGRESS, report), None)

    def checked(self, name: str, result: Any, *arguments: Any) -> Any:
        """Calls a function that may call these options' callbacks."""
        with self.callbacks.raising():
            return checked(name, result, *arguments)

    def make(self, kind: str, verb: str, *arguments: Any) -> Handle:
        """Calls a function that takes the options last, and makes a handle of that kind."""
        with self.callbacks.raising():
            return Handle(kind, checked(f"{kind}_{verb}", c_void_p, *arguments, self), self.callbacks)
