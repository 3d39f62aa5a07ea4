from __future__ import annotations

import operator
from ctypes import c_int32
from typing import Union

from ._native import call, whole

Seed = Union[int, str, None]


def to_seed(seed: Seed) -> int:
    """As --seed reads it: a signed 32-bit number stays, and a larger one or a word is hashed. None gives a fresh one."""
    if seed is None:
        return int(call("seed_fresh", c_int32))
    return int(call("seed_from_text", c_int32, seed if isinstance(seed, str) else str(operator.index(seed))))


def derived_seed(first: int | str, index: int) -> int:
    """The seeds of --count, from `first` itself at index 0. Neighbouring numbers would give levels that look alike."""
    return int(call("seed_derived", c_int32, whole(to_seed(first)), whole(index)))
