"""No exception can pass through the C library, so those of callbacks wait here until it has returned."""
from __future__ import annotations

import contextlib
import signal
import threading
from collections.abc import Callable, Iterator
from typing import Any


class Callbacks:
    def __init__(self) -> None:
        self._functions: list[object] = []
        self._pending: list[BaseException] = []

    def wrap(self, prototype: Any, function: Callable[..., Any]) -> Any:
        """A C function that drops its first argument, the user's pointer. After an exception it only returns 0."""
        pending = self._pending

        def guarded(_user: int, *arguments: Any) -> Any:
            try:
                return 0 if pending else function(*arguments)
            except BaseException as exception:
                pending.append(exception)
                return 0

        self._functions.append(prototype(guarded))
        return self._functions[-1]

    @contextlib.contextmanager
    def raising(self) -> Iterator[None]:
        """Raises what a callback has. Ctrl-C counts as that, and so cancels a run at its next report of progress."""
        interruptible = (threading.current_thread() is threading.main_thread()
                         and signal.getsignal(signal.SIGINT) is signal.default_int_handler)
        if interruptible:
            signal.signal(signal.SIGINT, lambda *_: self._pending.append(KeyboardInterrupt()))
        try:
            yield
        finally:
            if interruptible:
                signal.signal(signal.SIGINT, signal.default_int_handler)
            if self._pending:
                first = self._pending[0]
                self._pending.clear()
                raise first from None
