from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Diagnostic:
    """One finding. The file is empty, and the line and column are 0, where there are none."""

    text: str
    message: str
    file: str
    line: int
    column: int
    severity: str

    def __str__(self) -> str:
        return self.text


class Error(Exception):
    """A bad model, file or option, or a run that has failed. The file, line and column are those of the first error."""

    def __init__(self, text: str, diagnostics: Sequence[Diagnostic] = (), cause: str = "error") -> None:
        super().__init__(text)
        first = next((each for each in diagnostics if each.severity == "error"), Diagnostic(text, text, "", 0, 0, "error"))
        self.diagnostics = tuple(diagnostics)
        self.cause = cause
        self.message, self.file, self.line, self.column = first.message, first.file, first.line, first.column


class GridloomWarning(UserWarning):
    """The category of gridloom's warnings, for warnings.filterwarnings()."""
