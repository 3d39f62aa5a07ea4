#!/usr/bin/env python3
"""Draws art/meadow.png and writes art/meadow.tsx: a small tileset in Tiled's own format, with a set of corners."""

from itertools import product
from pathlib import Path

from draw import Layer, png
from draw_stone import COLORS, COLUMNS, FIGURES, FIXTURES, GRASS, OUTDOORS, SIDE, grain, sheet

TERRAINS = {"Water": "#3a88d0", "Sand": "#e6d0a4", "Grass": "#529e45"}
WATER, SAND, LAWN = 1, 2, 3
SPRITES = {"tree": OUTDOORS[0], "rock": OUTDOORS[2], "start": FIGURES[0], "goal": FIXTURES[3]}

Corners = tuple[int, ...]  # Top right, bottom right, bottom left and top left, as in a wangid.


def ground(corners: Corners) -> Layer:
    """The terrains are heights, and a pixel's is blended from those of the corners."""

    def dot(x: int, y: int) -> str:
        across, down = (x + 0.5) / SIDE, (y + 0.5) / SIDE
        shares = (across * (1 - down), across * down, (1 - across) * down, (1 - across) * (1 - down))
        height = sum(corner * share for corner, share in zip(corners, shares, strict=True))
        if height < 1.5:
            return "p" if height > 1.4 else "o" if height > 1.25 or grain(x // 3, y) == 0 else "n"
        if height < 2.45 + grain(x, y) / 300:
            return "d" if height < 1.6 or grain(x, y) == 0 else "f"
        return "h" if height < 2.62 else GRASS[0][y][x]

    return ["".join(dot(x, y) for x in range(SIDE)) for y in range(SIDE)]


def tileset(terrain: list[Corners], count: int) -> str:
    wet = '<properties><property name="solid" type="bool" value="true"/></properties>'
    lines = [
        f'<tileset name="meadow" tilewidth="{SIDE}" tileheight="{SIDE}" tilecount="{count}" columns="{COLUMNS}">',
        f' <image source="meadow.png" width="{SIDE * COLUMNS}" height="{SIDE * count // COLUMNS}"/>',
        *(f' <tile id="{tile}">{wet}</tile>' for tile, corners in enumerate(terrain) if corners.count(WATER) > 2),
        *(f' <tile id="{tile}" probability="0.1"/>' for tile in range(len(terrain) - 2, len(terrain))),
        *(f' <tile id="{tile}" type="{name}"/>' for tile, name in enumerate(SPRITES, len(terrain))),
        ' <wangsets>\n  <wangset name="ground" type="corner" tile="-1">',
        *(f'   <wangcolor name="{name}" color="{hue}" tile="-1" probability="1"/>' for name, hue in TERRAINS.items()),
        *(f'   <wangtile tileid="{tile}" wangid="0,{",0,".join(map(str, at))}"/>' for tile, at in enumerate(terrain)),
        "  </wangset>\n </wangsets>\n</tileset>\n",
    ]
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + "\n".join(lines)


if __name__ == "__main__":
    SHAPES = sorted({*product((WATER, SAND), repeat=4), *product((SAND, LAWN), repeat=4)})
    IMAGE = sheet([("tiles", [*map(ground, SHAPES), *GRASS[1:], *SPRITES.values()])])
    ART = Path(__file__).parent / "art"
    (ART / "meadow.png").write_bytes(png([IMAGE], COLORS))
    (ART / "meadow.tsx").write_text(tileset(SHAPES + 2 * SHAPES[-1:], len(IMAGE) // SIDE * COLUMNS), encoding="utf-8")
