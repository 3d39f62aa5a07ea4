#!/usr/bin/env python3
"""Measures gridloom, and prints the tables of docs/performance.md as Markdown."""
import argparse
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

import tables
from loading import loading
from measure import Gridloom
from rooms import rooms

ROOT = Path(__file__).resolve().parents[1]


def replace_table(page: Path, name: str, table: str) -> None:
    """A page holds each table between the comments <!-- NAME --> and <!-- end -->."""
    marked = re.compile(f"(<!-- {name} -->).*?(<!-- end -->)", re.DOTALL)
    text, count = marked.subn(lambda found: f"{found[1]}\n\n{table}\n\n{found[2]}", page.read_text(encoding="utf-8"))
    if count != 1:
        raise SystemExit(f"{page} must have one place for the table '{name}'")
    page.write_text(text, encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--binary", type=Path, default=ROOT / "build/gridloom")
    parser.add_argument("--conformance", type=Path, metavar="DIR", help="the recorded cases, to compare with the original")
    parser.add_argument("--only", default="", metavar="REGEX", help="the names of the tables to measure")
    parser.add_argument("--rounds", type=int, default=5, metavar="N", help="how many runs each figure is the best of")
    parser.add_argument("--update", type=Path, metavar="PAGE", help="also write the tables into this page")
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")

    gridloom = Gridloom(options.binary.resolve(), options.rounds)
    own = (tables.machine, tables.models, tables.growth, tables.turns, loading, tables.files, tables.maps,
           tables.threads, tables.startup, rooms)
    benchmarks: dict[str, Callable[[], str]] = {table.__name__: partial(table, gridloom) for table in own}
    if options.conformance:
        for compared in (tables.original, tables.heavy):
            benchmarks[compared.__name__] = partial(compared, gridloom, options.conformance.resolve())
    for name, measure in benchmarks.items():
        if re.search(options.only, name):
            table = measure()
            print(f"## {name}\n\n{table}\n", flush=True)
            if options.update:
                replace_table(options.update, name, table)


if __name__ == "__main__":
    main()
