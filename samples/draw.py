#!/usr/bin/env python3
"""Draws the pictures and voxel files in this folder from the text art below.

A letter is a colour, and "." is transparent or no voxel. The layers of a voxel file stand side by side, the lowest on
the left. Models name colours by the order in which they first appear, which is printed for each file.
"""

import struct
import zlib
from pathlib import Path

COLORS = {
    "?": "FF00FF",
    "A": "C2C3C7",
    "B": "000000",
    "E": "008751",
    "F": "FFCCAA",
    "H": "E4BB40",
    "I": "1D2B53",
    "K": "FF77A8",
    "U": "29ADFF",
    "W": "FFFFFF",  # convchain takes only pure white for white.
    "g": "00B543",
    "n": "742F29",
    "r": "BE1250",
}

ART = {
    "rules/moon.png": """
        IIIIIIIIIIIIIIIIII
        IIIIIIIIIIIIWWWIII
        IIIIIIIIIIIWWIIIII
        IIIIIIIIIIWWIIIIII
        IIIIIIIIIIWWIIIIII
        IIIIIIIIIIWWWIIIWI
        IIIIIIIIIIIWWWWWII
        IIIIIIIIIIIIWWWIII
        IIIIIIIIIIIIIIIIII
    """,
    "rules/quilt-star.png": """
        IIIIIIIIIII
        IWWrWWWrWWI
        IWWrrWrrWWI
        IrrrrrrrrrI
        IWrrHHHrrWI
        IWWrHHHrWWI
        IWrrHHHrrWI
        IrrrrrrrrrI
        IWWrrWrrWWI
        IWWrWWWrWWI
        IIIIIIIIIII
    """,
    "rules/quilt-pinwheel.png": """
        IIIIIIIIIII
        IWrrrrWWWWI
        IWWrrrWWWrI
        IWWWrrWWrrI
        IWWWWrWrrrI
        IrrrrHrrrrI
        IrrrWrWWWWI
        IrrWWrrWWWI
        IrWWWrrrWWI
        IWWWWrrrrWI
        IIIIIIIIIII
    """,
    "rules/quilt-diamond.png": """
        IIIIIIIIIII
        IEEEEWEEEEI
        IEEEWWWEEEI
        IEEWWrWWEEI
        IEWWrrrWWEI
        IWWrrWrrWWI
        IEWWrrrWWEI
        IEEWWrWWEEI
        IEEEWWWEEEI
        IEEEEWEEEEI
        IIIIIIIIIII
    """,
    "rules/lily-pad.png": """
        .......
        ..EE.E.
        .EEE.EE
        .EEEEEE
        .EEEEEE
        .EEEEEE
        ..EEEE.
    """,
    "rules/lily-flower.png": """
        .......
        ..EKKE.
        .EKKKKE
        .KKWWKK
        .KKWWKK
        .EKKKKE
        ..EKKE.
    """,
    "rules/frog.png": """
        .WW.WW.
        gWBgBWg
        ggggggg
        gBBBBBg
        .ggggg.
        ggWWWgg
        gg...gg
    """,
    "rules/clearing.vox": """
        ????? ..... ..... ..... ..... ..... ..... .....
        ????? ..... ..... ..... ..... ..... ..... .....
        ??g?? ..... ..... ..... ..... ..... ..... .....
        ????? ..... ..... ..... ..... ..... ..... .....
        ????? ..... ..... ..... ..... ..... ..... .....
    """,
    "rules/pine.vox": """
        ????? ..... .EEE. ..... ..E.. ..... ..... .....
        ????? ..... EEEEE .EEE. .EEE. ..E.. ..... .....
        ??g?? ..n.. EEEEE .EEE. EEEEE .EEE. ..E.. ..E..
        ????? ..... EEEEE .EEE. .EEE. ..E.. ..... .....
        ????? ..... .EEE. ..... ..E.. ..... ..... .....
    """,
    "rules/round-tree.vox": """
        ????? ..... ..... ..... ..... .EEE. .EEE. .....
        ????? ..... ..... ..... .EEE. EEEEE EEEEE .EEE.
        ??g?? ..n.. ..n.. ..n.. .EEE. EEEEE EEEEE .EEE.
        ????? ..... ..... ..... .EEE. EEEEE EEEEE .EEE.
        ????? ..... ..... ..... ..... .EEE. .EEE. .....
    """,
    "samples/folds.png": """
        WWWWWWWWWWBBWWBB
        WWWWWWWWWWBBWWBB
        BBBBBBBBWWBBWWBB
        BBBBBBBBWWBBWWBB
        WWWWWWBBWWBBWWWW
        WWWWWWBBWWBBWWWW
        WWBBWWBBWWBBBBBB
        WWBBWWBBWWBBBBBB
        WWBBWWBBWWWWWWWW
        WWBBWWBBWWWWWWWW
        WWBBBBBBBBBBBBBB
        WWBBBBBBBBBBBBBB
        WWWWWWWWWWWWWWBB
        WWWWWWWWWWWWWWBB
        BBBBBBBBBBBBWWBB
        BBBBBBBBBBBBWWBB
    """,
    "samples/parterre.png": """
        FFFFFFFFFFFFFFFFFFFF
        FEEEEEEEEEFFEEEEEEEF
        FEgggggggEFFEgggggEF
        FEgggggggEFFEgggggEF
        FEgggggggEFFEgggggEF
        FEgggEEEEEFFEEEEEEEF
        FEgggEFFFFFFFFFFFFFF
        FEgggEFFFFFFFFFFFFFF
        FEgggEFFAAAAAFFEEEEF
        FEgggEFFAUUUAFFEggEF
        FEEEEEFFAUUUAFFEggEF
        FFFFFFFFAUUUAFFEggEF
        FFFFFFFFAAAAAFFEggEF
        FEEEEEFFFFFFFFFEggEF
        FEgggEFFFFFFFFFEggEF
        FEgggEFFEEEEEEEEggEF
        FEgggEFFEgggggggggEF
        FEgggEFFEgggggggggEF
        FEEEEEFFEEEEEEEEEEEF
        FFFFFFFFFFFFFFFFFFFF
    """,
    "tilesets/ramparts/air.vox": """
        ..... ..... ..... ..... ..... ..... ..... ..... .....
        ..... ..... ..... ..... ..... ..... ..... ..... .....
        ..... ..... ..... ..... ..... ..... ..... ..... .....
        ..... ..... ..... ..... ..... ..... ..... ..... .....
        ..... ..... ..... ..... ..... ..... ..... ..... .....
    """,
    "tilesets/ramparts/lawn.vox": """
        ggggg ..... ..... ..... ..... ..... ..... ..... .....
        ggggg ..... ..... ..... ..... ..... ..... ..... .....
        ggggg ..... ..... ..... ..... ..... ..... ..... .....
        ggggg ..... ..... ..... ..... ..... ..... ..... .....
        ggggg ..... ..... ..... ..... ..... ..... ..... .....
    """,
    "tilesets/ramparts/tree.vox": """
        ggggg ..... ..... ..... ..... ..... ..... ..... .....
        ggggg ..... .EEE. .EEE. ..E.. ..... ..... ..... .....
        ggggg ..n.. .EEE. .EEE. .EEE. ..E.. ..... ..... .....
        ggggg ..... .EEE. .EEE. ..E.. ..... ..... ..... .....
        ggggg ..... ..... ..... ..... ..... ..... ..... .....
    """,
    "tilesets/ramparts/cottage.vox": """
        ggggg ..... ..... ..... ..... ..... ..... ..... .....
        ggggg .WnW. .WWW. rrrrr ..... ..... ..... ..... .....
        ggggg .WWW. .WWW. .WWW. rrrrr ..... ..... ..... .....
        ggggg .WnW. .WWW. rrrrr ..... ..... ..... ..... .....
        ggggg ..... ..... ..... ..... ..... ..... ..... .....
    """,
    "tilesets/ramparts/wall.vox": """
        ggggg ..... ..... ..... ..... ..... ..... ..... .....
        ggggg AAAAA AAAAA AAAAA .A.A. ..... ..... ..... .....
        ggggg AAAAA AAAAA nnnnn ..... ..... ..... ..... .....
        ggggg AAAAA AAAAA AAAAA .A.A. ..... ..... ..... .....
        ggggg ..... ..... ..... ..... ..... ..... ..... .....
    """,
    "tilesets/ramparts/gate.vox": """
        gnnng ..... ..... ..... ..... ..... ..... ..... .....
        gnnng A...A A...A AA.AA AAAAA A.A.A ..... ..... .....
        gnnng A...A A...A AA.AA nnnnn ..... ..... ..... .....
        gnnng A...A A...A AA.AA AAAAA A.A.A ..... ..... .....
        gnnng ..... ..... ..... ..... ..... ..... ..... .....
    """,
    "tilesets/ramparts/tower.vox": """
        ggggg ..... ..... ..... ..... ..... AAAAA A.A.A .....
        ggggg .AAAA .AAAA .AAAA .AAA. .AAA. AnnnA ..... .....
        ggggg .AAAA .AAAA .AAAn .AAn. .AAA. AnnnA A...A .....
        ggggg .AAAA .AAAA .AAAA .AnA. .AAA. AnnnA ..... .....
        ggggg .AAA. .AAA. .AnA. ..... ..... AAAAA A.A.A .....
    """,
    "tilesets/ramparts/keep.vox": """
        ggggg AAAAA AAAAA AAAAA AAnAA AAAAA rrrrr ..... .....
        ggggg AAAAA AAAAA AAAAA AAAAA AAAAA rrrrr .rrr. .....
        ggggg AAAAA AAAAA nAAAn nAAAn AAAAA rrrrr .rrr. ..r..
        ggggg AAAAA AAAAA AAAAA AAAAA AAAAA rrrrr .rrr. .....
        ggggg AAAAA AAAAA AAnAA AAnAA AAAAA rrrrr ..... .....
    """,
}

Layer = list[str]


def layers_of(art: str) -> list[Layer]:
    return [list(rows) for rows in zip(*(line.split() for line in art.strip().splitlines()), strict=True)]


def rgba(letter: str, colors: dict[str, str] = COLORS) -> bytes:
    return bytes(4) if letter == "." else bytes.fromhex(colors[letter] + "FF")


def png(layers: list[Layer], colors: dict[str, str] = COLORS) -> bytes:
    def chunk(name: bytes, content: bytes) -> bytes:
        return struct.pack(">I", len(content)) + name + content + struct.pack(">I", zlib.crc32(name + content))

    [rows] = layers
    header = struct.pack(">IIBBBBB", len(rows[0]), len(rows), 8, 6, 0, 0, 0)
    pixels = b"".join(b"\0" + b"".join(rgba(letter, colors) for letter in row) for row in rows)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(pixels)) + chunk(b"IEND", b"")


def vox(layers: list[Layer]) -> bytes:
    def chunk(name: bytes, content: bytes, children: bytes = b"") -> bytes:
        return name + struct.pack("<II", len(content), len(children)) + content + children

    voxels = [
        bytes([x, y, z, 1 + list(COLORS).index(letter)])
        for z, rows in enumerate(layers)
        for y, row in enumerate(rows)
        for x, letter in enumerate(row)
        if letter != "."
    ]
    size = chunk(b"SIZE", struct.pack("<III", len(layers[0][0]), len(layers[0]), len(layers)))
    content = chunk(b"XYZI", struct.pack("<I", len(voxels)) + b"".join(voxels))
    palette = chunk(b"RGBA", b"".join(map(rgba, COLORS)).ljust(1024, b"\0"))
    return b"VOX " + struct.pack("<I", 150) + chunk(b"MAIN", b"", size + content + palette)


def draw(folder: Path, files: dict[str, str]) -> None:
    for name, art in files.items():
        path, layers = folder / name, layers_of(art)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(png(layers) if path.suffix == ".png" else vox(layers))
        print(name, "".join(dict.fromkeys(letter for rows in layers for row in rows for letter in row)))


if __name__ == "__main__":
    draw(Path(__file__).parent, ART)
