"""The C library, whose functions are named here without their prefix. ctypes releases the GIL during each call."""
from __future__ import annotations

import ctypes
import functools
import itertools
import operator
import os
import sys
from collections.abc import Iterator
from ctypes import POINTER, Structure, byref, c_char_p, c_double, c_int32, c_size_t, c_uint32, c_void_p
from pathlib import Path
from typing import Any

from ._errors import Diagnostic, Error

_FILE = {"win32": "gridloom.dll", "darwin": "libgridloom.dylib"}.get(sys.platform, "libgridloom.so")
_library = ctypes.CDLL(str(Path(__file__).with_name(_FILE)))


def decode(text: bytes) -> str:
    return text.decode("utf-8", "replace")


class CDiagnostic(Structure):
    _fields_ = [("text", c_char_p), ("message", c_char_p), ("file", c_char_p), ("line", c_int32), ("column", c_int32),
                ("severity", c_int32)]

    def read(self) -> Diagnostic:
        return Diagnostic(decode(self.text), decode(self.message), decode(self.file), self.line, self.column,
                          ("error", "warning", "note")[self.severity])


class CParam(Structure):
    _fields_ = [("name", c_char_p), ("default", c_char_p), ("takes", c_char_p), ("help", c_char_p), ("type", c_char_p),
                ("choices", POINTER(c_char_p)), ("min", c_double), ("max", c_double)]


class CValue(Structure):
    _fields_ = [("symbol", c_char_p), ("name", c_char_p), ("color", c_uint32), ("solid", c_int32)]


class CModelInfo(Structure):
    _fields_ = [("name", c_char_p), ("description", c_char_p), ("size", c_int32 * 3)]


@functools.cache
def _function(name: str, result: Any) -> Any:
    function = _library["gridloom_" + name]
    function.restype = result
    return function


def whole(number: int, bits: int = 32) -> Any:
    """ctypes would drop the high bits of a number that is too large."""
    if not -(1 << bits - 1) <= operator.index(number) < 1 << bits - 1:
        raise Error(f"the number {number} is out of range")
    return {32: c_int32, 64: ctypes.c_int64}[bits](number)


def _argument(value: Any) -> Any:
    if isinstance(value, (str, os.PathLike)):
        text = os.fsdecode(value).encode("utf-8", "surrogateescape")
        if b"\0" in text:
            raise Error(f"{value!r} has a null character")
        return text
    return value


def call(name: str, result: Any, *arguments: Any) -> Any:
    """Texts and paths are converted. A number must come as whole() or a type of ctypes."""
    return _function(name, result)(*map(_argument, arguments))


def checked(name: str, result: Any, *arguments: Any) -> Any:
    """Calls a function that ends with a place for an error, and raises that."""
    error = c_void_p()
    value = call(name, result, *arguments, byref(error))
    if error:
        held = Handle("error", error.value)
        diagnostics = [each.read() for each in structs("error_diagnostic", CDiagnostic, held)]
        raise Error(text_of("error_message", held), diagnostics, text_of("error_cause", held))
    return value


def text_of(name: str, *arguments: Any) -> str:
    return decode(call(name, c_char_p, *arguments))


def items(name: str, result: Any, *arguments: Any) -> Iterator[Any]:
    """The results of a function that takes an index, and gives null past the last."""
    return itertools.takewhile(bool, (call(name, result, *arguments, c_size_t(index)) for index in itertools.count()))


def structs(name: str, struct: Any, owner: Handle) -> Iterator[Any]:
    return (pointer.contents for pointer in items(name, POINTER(struct), owner))


def take_bytes(name: str, *arguments: Any) -> bytes:
    """Calls a function that hands over bytes and tells their number."""
    length = c_size_t()
    held = Handle("bytes", checked(name, c_void_p, *arguments, byref(length)))
    return ctypes.string_at(held.address, length.value)


def take_text(name: str, *arguments: Any) -> str:
    held = Handle("bytes", checked(name, c_void_p, *arguments))
    return decode(ctypes.string_at(held.address))


class Handle:
    """Frees what the library has made. It keeps alive whatever that may call back."""

    def __init__(self, kind: str, address: int | None, keep: object = None) -> None:
        self._free = _function(kind + "_free", None)
        self._as_parameter_ = c_void_p(address)
        self._keep = keep
        if not address:
            raise MemoryError
        self.address = address

    def __del__(self) -> None:
        self._free(self._as_parameter_)

    def __reduce__(self) -> str:
        raise TypeError("this cannot be copied or pickled, since it lives in gridloom's C library")
