#!/usr/bin/env python3
"""Prints src/core/compositions.inc, from the Unicode database of the Python that runs it."""
import sys
import unicodedata
from collections import defaultdict

PAIRS_ON_A_LINE = 40


def main() -> None:
    pairs: dict[int, list[str]] = defaultdict(list)
    for whole in map(chr, range(sys.maxunicode + 1)):
        parts = unicodedata.decomposition(whole).split()
        if len(parts) == 2 and not parts[0].startswith("<") and unicodedata.is_normalized("NFC", whole):
            pairs[int(parts[1], 16)].append(chr(int(parts[0], 16)) + whole)
    print(f"// Made by scripts/compositions.py from Unicode {unicodedata.unidata_version}.\n// clang-format off")
    for mark, found in sorted(pairs.items()):
        lines = ["".join(found[at:at + PAIRS_ON_A_LINE]) for at in range(0, len(found), PAIRS_ON_A_LINE)]
        print(f"{{0x{mark:04X}, " + "\n         ".join(f'U"{line}"' for line in lines) + "},")


if __name__ == "__main__":
    main()
