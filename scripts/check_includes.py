#!/usr/bin/env python3
"""Fails on an #include that points the wrong way: scripts/check_includes.py [ROOT]

The rule is the table under "Folders" in docs/architecture.md. A folder includes itself and those of the rows above. If
its row says "Includes only", it includes itself, the first row and the paths that follow those words.
"""
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

MANUAL = "docs/architecture.md"
SEARCHED = ("include", "src", "apps")
SUFFIXES = (".c", ".h", ".cpp", ".hpp", ".inc")


class Folder(NamedTuple):
    path: Path
    earlier: list[Path]
    only: list[Path] | None


def paths_in(text: str) -> list[Path]:
    return [Path(name) for name in re.findall(r"`([^`]+)`", text)]


def read_folders(manual: str) -> list[Folder]:
    section = manual.partition("\n## Folders\n")[2].partition("\n## ")[0]
    folders: list[Folder] = []
    for names, description in re.findall(r"^\| (`.*?) \|(.*)", section, re.M):
        earlier = [folder.path for folder in folders]
        _, restricted, allowed = description.partition("Includes only")
        only = earlier[:1] + paths_in(allowed) if restricted else None
        folders += [Folder(path, earlier, only) for path in paths_in(names)]
    return folders


def folder_of(file: Path, folders: list[Folder]) -> Folder | None:
    """A subfolder without a row belongs to the nearest folder with one."""
    around = [folder for folder in folders if file.is_relative_to(folder.path)]
    around.sort(key=lambda folder: len(folder.path.parts))
    return around[-1] if around else None


def may_include(folder: Folder, header: Path, folders: list[Folder]) -> bool:
    home = folder_of(header, folders)
    if home is None:
        return False
    if home is folder:
        return True
    if folder.only is not None:
        return any(header.is_relative_to(path) for path in folder.only)
    return home.path in folder.earlier


def includes_of(root: Path, file: Path) -> Iterator[tuple[int, Path]]:
    """The line and the path of each of the project's own files that the file includes."""
    for number, line in enumerate((root / file).read_text(encoding="utf-8").splitlines(), 1):
        if match := re.match(r'\s*#\s*include\s*["<]([^">]+)', line):
            places = (root / start / match[1] for start in [file.parent, *map(Path, SEARCHED)])
            if found := next((place for place in places if place.is_file()), None):
                yield number, found.resolve().relative_to(root)


def findings(root: Path) -> Iterator[str]:
    folders = read_folders((root / MANUAL).read_text(encoding="utf-8"))
    files = (path.relative_to(root) for top in SEARCHED for path in (root / top).rglob("*"))
    for file in sorted(file for file in files if file.suffix in SUFFIXES and "node_modules" not in file.parts):
        folder = folder_of(file, folders)
        if folder is None:
            yield f"{file}: its folder has no row in {MANUAL}"
            continue
        for line, header in includes_of(root, file):
            if not may_include(folder, header, folders):
                yield f"{file}:{line}: {folder.path} may not include {header}; see {MANUAL}"


if __name__ == "__main__":
    project = Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent.parent
    sys.exit("\n".join(findings(project.resolve())) or 0)
