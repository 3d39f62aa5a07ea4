#!/usr/bin/env python3
"""Checks that a gridloom command writes the files of digests.tsv, or with --update records those that it writes.

A row stands for

    gridloom COMMAND MODEL --seed SEED [--size SIZE] [--set PARAM]... [OPTIONS] -o level.FORMAT

A model or an option with a slash is a path from the top of the checkout. Spaces separate params, and options. The
digest is the first 16 digits of the SHA-256 of that file, followed by any that go beside it in the order of their
names. To add a row, give it any digest and update.
"""
import argparse
import csv
import hashlib
import itertools
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TABLE = Path(__file__).with_name("digests.tsv")
PATIENCE = 600  # Seconds after which a run counts as hung, even in an emulator.

Row = dict[str, str]


def read_rows(table: Path) -> list[Row]:
    with open(table, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def arguments_of(row: Row) -> list[str]:
    model, *options = (str(ROOT / word) if "/" in word else word for word in [row["model"], *row["options"].split()])
    return [row["command"], model, "--seed", row["seed"], *(["--size", row["size"]] if row["size"] else []),
            *(word for param in row["params"].split() for word in ("--set", param)), *options]


def digests_of(program: list[str], rows: list[Row]) -> list[str]:
    """For rows that differ only in their format, from one run. Raises ChildProcessError if that fails."""
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(str(number), "level" + row["format"]) for number, row in enumerate(rows)]
        command = [*program, *arguments_of(rows[0]), *(word for file in files for word in ("-o", str(file)))]
        done = subprocess.run(command, cwd=folder, capture_output=True, timeout=PATIENCE)
        if done.returncode != 0:
            raise ChildProcessError(f"exit {done.returncode}: {done.stderr.decode(errors='replace').strip()}")
        digests = []
        for file in (Path(folder, file) for file in files):
            beside = sorted(set(file.parent.iterdir()) - {file})
            digests.append(hashlib.sha256(b"".join(each.read_bytes() for each in [file, *beside])).hexdigest()[:16])
        return digests


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--update", action="store_true")
    parser.add_argument("--table", type=Path, default=TABLE)
    parser.add_argument("program", nargs="+", help="such as build/gridloom, or qemu-aarch64 build-arm64/gridloom")
    options = parser.parse_args()
    program = [os.path.abspath(word) if "/" in word else word for word in options.program]
    rows = read_rows(options.table)

    def failures_among(run: list[Row]) -> int:
        try:
            found = digests_of(program, run)
        except (OSError, subprocess.TimeoutExpired) as error:
            print("FAIL", *arguments_of(run[0]), f"({error})", flush=True)
            return len(run)
        for row, digest in zip(run, found):
            if options.update:
                row["digest"] = digest
            elif digest != row["digest"]:
                print("FAIL", *arguments_of(row), f"-o level{row['format']} ({digest}, not {row['digest']})", flush=True)
        return sum(digest != row["digest"] for row, digest in zip(run, found))

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failed = sum(pool.map(failures_among, [list(run) for _, run in itertools.groupby(rows, arguments_of)]))
    if options.update and not failed:
        lines = [rows[0].keys(), *(row.values() for row in rows)]
        options.table.write_text("".join("\t".join(line) + "\n" for line in lines), encoding="utf-8")
    print(f"{len(rows) - failed} passed, {failed} failed")
    return 1 if failed or not rows else 0


if __name__ == "__main__":
    sys.exit(main())
