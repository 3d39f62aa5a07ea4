from __future__ import annotations

import json
from collections.abc import Callable
from ctypes import CFUNCTYPE, c_char_p, c_double, c_int32, c_size_t, c_void_p
from dataclasses import dataclass

from ._errors import Error
from ._native import call, decode, take_text, whole
from ._options import FilePath, Files, Options
from ._seeds import Seed, to_seed

_LISTENER = CFUNCTYPE(None, c_void_p, c_int32, c_int32, c_char_p, c_char_p)
_CHANGES = ("object_change", "node_active", "node_complete", "node_incomplete", "quest_complete")


@dataclass(frozen=True)
class QuestNode:
    """The task of bringing an object into a state, once the nodes in `after` are complete."""

    id: int
    object: str
    state: str
    relevant: bool
    after: list[int]


@dataclass(frozen=True)
class QuestStep:
    """An event of the solution. One that is triggered needs nobody to send it."""

    object: str
    event: str
    state: str
    node: int
    triggered: bool


@dataclass(frozen=True)
class QuestChange:
    """The kind is "object_change", "node_active", "node_complete", "node_incomplete" or "quest_complete".

    For the last, the node is -1 and the texts are empty.
    """

    kind: str
    node: int
    object: str
    state: str


class Quest:
    """A quest, and one player's way through it."""

    def __init__(self, universe: FilePath, seed: Seed = None, *, nodes: int = 0, depth: int = 0, branching: int = 3,
                 optional: float = 0.2, files: Files | None = None,
                 on_change: Callable[[QuestChange], object] | None = None) -> None:
        """Generates one from a universe: a file, a built-in name, or a path among `files`."""
        self.seed = to_seed(seed)
        self._options = Options(files)
        self._options.set("quest", whole(nodes), whole(depth), whole(branching), c_double(optional))
        self._handle = self._options.make("quest", "load", universe, whole(self.seed))
        data = json.loads(self.to_json())
        self.nodes = tuple(QuestNode(**node) for node in data["nodes"])
        self.solution = tuple(QuestStep(**step) for step in data["solution"])

        def tell(kind: int, node: int, name: bytes | None, state: bytes | None) -> None:
            if on_change:
                on_change(QuestChange(_CHANGES[kind], node, decode(name or b""), decode(state or b"")))

        call("quest_listen", None, self._handle, self._options.callbacks.wrap(_LISTENER, tell), None)

    @property
    def complete(self) -> bool:
        return bool(call("quest_is_complete", c_int32, self._handle))

    def send(self, name: str, event: str) -> bool:
        """Whether the event has changed the object of that name."""
        return bool(self._options.checked("quest_send", c_int32, self._handle, name, event))

    def state(self, name: str) -> str:
        state = call("quest_object_state", c_char_p, self._handle, name)
        if state is None:
            raise Error(f"the universe has no object {name!r}")
        return decode(state)

    def status(self, node: int) -> str:
        """One of "inactive", "active" and "complete"."""
        index = int(call("quest_node_status", c_int32, self._handle, c_size_t(self.nodes[node].id)))
        return ("inactive", "active", "complete")[index]

    def to_json(self) -> str:
        return take_text("quest_to_json", self._handle)

    def save(self, path: FilePath) -> None:
        """Writes the quest as .json, .dot or .svg."""
        self._options.checked("quest_save", c_int32, self._handle, path, None)

    def save_state(self) -> str:
        """The progress as JSON, which the same quest can take up again."""
        return take_text("quest_save_state", self._handle)

    def restore_state(self, state: str) -> None:
        self._options.checked("quest_restore_state", c_int32, self._handle, state)
