"""A reader of TMX and a maker of tilesets for the tests, which share no code with gridloom."""
import base64
import gzip
import struct
import subprocess
import zlib
from xml.etree import ElementTree

FLIPS = 0xF0000000
ACROSS, DOWN, DIAGONAL = 1 << 31, 1 << 30, 1 << 29
SITES = [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)]
UNPACK = {"": bytes, "zlib": zlib.decompress, "gzip": gzip.decompress,
          "zstd": lambda data: subprocess.run(["zstd", "-d"], input=data, capture_output=True, check=True).stdout}


def gids_in(block, data):
    if data.get("encoding") == "csv":
        return [int(gid) for gid in block.text.split(",")]
    if data.get("encoding") == "base64":
        raw = UNPACK[data.get("compression", "")](base64.b64decode(block.text))
        return list(struct.unpack(f"<{len(raw) // 4}I", raw))
    return [int(tile.get("gid", 0)) for tile in block]


def layers_in(path):
    """For each layer's name, its tiles by their positions."""
    layers = {}
    for layer in ElementTree.parse(path).iter("layer"):
        data, tiles = layer.find("data"), {}
        for block in data.findall("chunk") or [data]:
            left, top, width = int(block.get("x", 0)), int(block.get("y", 0)), int(block.get("width", layer.get("width")))
            tiles |= {(left + at % width, top + at // width): gid for at, gid in enumerate(gids_in(block, data)) if gid}
        layers[layer.get("name")] = tiles
    return layers


def wang_ids_in(path):
    """By gid, for the first tileset of a map."""
    return {int(tile.get("tileid")) + 1: tuple(map(int, tile.get("wangid").split(",")))
            for tile in ElementTree.parse(path).iter("wangtile")}


def sites_of(gid, ids):
    """The colours round a tile, by the way to each from its middle."""
    sites = {}
    for (x, y), color in zip(SITES, ids.get(gid & ~FLIPS, (0,) * 8)):
        x, y = (y, x) if gid & DIAGONAL else (x, y)
        sites[-x if gid & ACROSS else x, -y if gid & DOWN else y] = color
    return sites


def seams_in(tiles, ids, middle=lambda x, y: (2 * x, 2 * y), turn=lambda x, y: (x, y)):
    """The corners and edges on which the tiles of a terrain set disagree."""
    colors = {}
    for cell, gid in tiles.items():
        if gid & ~FLIPS in ids or gid == 0:
            for way, color in sites_of(gid, ids).items():
                colors.setdefault(tuple(map(sum, zip(middle(*cell), turn(*way)))), set()).add(color)
    return [site for site, found in colors.items() if len(found) > 1]


def tileset(kind, colors, ids, more=""):
    """Its image is missing, which a map does not mind."""
    return (f'<tileset name="made" tilewidth="8" tileheight="8" tilecount="{len(ids) + 9}" columns="1">{more}'
            f'<image source="made.png" width="8" height="{8 * (len(ids) + 9)}"/><wangsets><wangset name="set" type="{kind}">'
            + "".join(f'<wangcolor name="{name}"/>' for name in colors)
            + "".join(f'<wangtile tileid="{tile}" wangid="{",".join(map(str, id_))}"/>' for tile, id_ in enumerate(ids))
            + "</wangset></wangsets></tileset>")


def model(values, rules=None, names=()):
    """By default it changes nothing."""
    colors = "".join(f'<color symbol="{symbol}" name="{name}"/>' for symbol, name in zip(values, names))
    idle = f'<prl in="{values[0]}" out="{values[0]}" steps="1"/>'
    return f'<model>{colors}<sequence values="{values}">{rules or idle}</sequence></model>'
