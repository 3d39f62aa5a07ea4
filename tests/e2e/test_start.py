"""--start, --palette and <color>."""
import itertools
import json
import struct
import unicodedata

from harness import ROOT, CommandTest
from png_maker import chunk, packed_pixels, png

FLOOD = '<all values="BWR" origin="true" in="RB" out="RR"/>'
COLORED = """<model size="2x1">
  <color symbol="B" value="#102030" name="lawn" solid="false"/> <color symbol="W" name="hedge" solid="true"/>
  <one values="BWR" in="B" out="W" steps="1"/></model>"""


class Start(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("flood.xml", FLOOD)

    def test_the_grid_sets_the_size_and_takes_the_place_of_the_origin(self):
        self.write("a.txt", "RBWBB\nBBWBB\n")
        self.assertEqual(self.gridloom("run flood.xml --start a.txt").stdout, "RRWBB\nRRWBB\n")

    def test_a_flat_model_takes_a_3d_grid(self):
        self.write("a.txt", "RW\n\nBW\n")
        self.assertEqual(self.gridloom("run flood.xml --start a.txt").stdout, "RW\n\nRW\n")

    def test_every_format_gives_the_same_run(self):
        self.gridloom("run fill.xml --size 9x5 --steps 20 --seed 1 -o a.txt -o a.png -o a.csv -o a.json -o a.vox")
        grids = {self.gridloom(f"run fill.xml --steps 3 --seed 2 --start {name}").stdout for name in self.files()}
        self.assertEqual([grid.count("W") for grid in grids], [23])

    def test_entities_are_carried_over(self):
        entities = [{"type": "door", "x": 1, "y": 0, "z": 0, "properties": {"locked": True}}]
        self.write("a.json", json.dumps({"size": [2, 1, 1], "legend": [{"symbol": "B"}], "cells": [0, 0],
                                         "entities": entities}))
        self.gridloom("run fill.xml --start a.json -o b.json")
        self.assertEqual(json.loads(self.read("b.json"))["entities"], entities)

    def test_what_the_model_lacks_is_an_error_at_its_position(self):
        self.write("a.txt", "BWB\nWWR\n")
        self.gridloom("run flood.xml --steps 1 --start a.txt -o a.png -o a.csv -o a.json -o a.vox")
        for name, place in {"a.txt": "a.txt:2:3:", "a.csv": "a.csv:1:5:", "a.png": "x=2, y=0", "a.json": "x=2, y=0",
                            "a.vox": "x=2, y=0"}.items():
            self.assertRefused(f"run fill.xml --start {name}", 1, place)

    def test_a_missing_file_or_another_size_is_refused(self):
        self.write("a.txt", "BW\n")
        self.assertRefused("run fill.xml --start b.txt", 1, "b.txt")
        self.assertRefused("run fill.xml --start a.txt --size 5", 1, "its grid is 2x1, but --size asks for 5x5")


class AsPeopleSaveThem(CommandTest):
    ROWS = ["éWBBéWWBW", "WWéBBBWéé", "BéWWBéBWB", "WBBéWWéBB", "ééWBWBBWé"]
    SAVERS = {"mark": lambda text: text.encode("utf-8-sig"),
              "utf-16": lambda text: text.replace("UTF-8", "UTF-16").encode("utf-16"),
              "utf-16-be": lambda text: text.replace("UTF-8", "UTF-16").encode("utf-16-be"),
              "utf-32": lambda text: text.replace("UTF-8", "UTF-32").encode("utf-32"),
              "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
              "windows-1252": lambda text: text.replace("UTF-8", "windows-1252").encode("cp1252"),
              "crlf": lambda text: text.replace("\n", "\r\n").encode(),
              "blank lines": lambda text: f"\n \n{text}\n\n".encode()}

    def setUp(self):
        super().setUp()
        self.write("keep.xml", """<model><color symbol="B" value="000000"/><color symbol="W" value="ffffff"/>
            <color symbol="é" value="123456"/><one values="éBW" in="B" out="B" steps="1"/></model>""")
        self.write("a.txt", "\n".join(self.ROWS))
        (self.folder / "mes donnés").mkdir()

    def saved_again(self, text, extension):
        for name, save in self.SAVERS.items():
            path = self.folder / "mes donnés" / f"größe {name}{extension}"
            path.write_bytes(save(text))
            yield path

    def test_a_grid_in_any_encoding(self):
        self.gridloom("run keep.xml --start a.txt -o a.csv -o a.json -o a.tmx -o a.tmj")
        for extension in (".txt", ".csv", ".json", ".tmx", ".tmj"):
            for path in self.saved_again(self.read("a" + extension).replace("\\u00e9", "é"), extension):
                with self.subTest(path.name):
                    self.assertEqual(self.gridloom("run keep.xml --start", path).stdout.split(), self.ROWS)

    def test_a_tileset_in_any_encoding(self):
        (self.folder / "mes donnés/mur é.png").write_bytes((ROOT / "samples/art/stone.png").read_bytes())
        text = '''<?xml version="1.0" encoding="UTF-8"?>
            <tileset image="mur é.png" size=" 16 "><value for="é" tiles=" 6 " tint="True"/></tileset>'''
        pictures = set()
        for path in self.saved_again(text, ".xml"):
            self.gridloom("run keep.xml --seed 1 --start a.txt -o a.png --tileset", path)
            pictures.add(self.files()["a.png"])
        self.write("mes donnés/other.xml", text.replace('for="é"', 'for="e"'))
        self.gridloom("run keep.xml --seed 1 --start a.txt -o a.png --tileset", "mes donnés/other.xml")
        self.assertEqual(len(pictures), 1)
        self.assertNotIn(self.files()["a.png"], pictures)

    def test_a_png_of_every_kind_with_its_transparency(self):
        channels = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}
        depths = {0: (1, 2, 4, 8, 16), 2: (8, 16), 3: (1, 2, 4, 8), 4: (8, 16), 6: (8, 16)}
        for color_type, interlaced in itertools.product(channels, (False, True)):
            for depth in depths[color_type]:
                count, full = channels[color_type], 2 ** depth - 1
                pixels, chunks = {"B": (0,) * count, "W": (full,) * count, "é": (1,) * count}, b""
                if color_type == 3:
                    pixels |= {"W": (1,), "é": (2,)}
                    chunks = chunk(b"PLTE", bytes.fromhex("000000ffffff808080")[:3 * 2 ** depth])
                if color_type in (4, 6):
                    pixels["B"] = (0,) * (count - 1) + (full,)
                elif depth > 1:
                    chunks += chunk(b"tRNS", b"\xff\xff\0" if color_type == 3 else struct.pack(">H", 1) * count)
                rows = [row.replace("é", "W") if depth == 1 else row for row in self.ROWS]
                packed = packed_pixels([[pixels[symbol] for symbol in row] for row in rows], depth, interlaced)
                (self.folder / "a.png").write_bytes(png(9, 5, packed, depth, color_type, interlaced, chunks))
                with self.subTest(color_type=color_type, depth=depth, interlaced=interlaced):
                    self.assertEqual(self.gridloom("run keep.xml --start a.png").stdout.split(), rows)


class Colors(CommandTest):
    def legend(self, line):
        self.gridloom(f"run {line} -o a.json")
        return [tuple(entry.values()) for entry in json.loads(self.read("a.json"))["legend"]]

    def test_the_first_value_is_the_wall_of_a_flat_grid_and_the_air_of_a_3d_one(self):
        self.assertEqual(self.legend("fill.xml"), [("B", "B", "#000000", True), ("W", "W", "#fff1e8", False)])
        self.assertEqual([solid for *_, solid in self.legend("cube.xml")], [False, True])

    def test_a_palette_overrides_only_what_it_names(self):
        self.write("colored.xml", COLORED)
        self.write("mine.xml", '<colors><color symbol="B" value="AABBCC"/><color symbol="R" name="rose"/></colors>')
        hedge = ("W", "hedge", "#fff1e8", True)
        self.assertEqual(self.legend("colored.xml"),
                         [("B", "lawn", "#102030", False), hedge, ("R", "R", "#ff004d", False)])
        self.assertEqual(self.legend("colored.xml --palette mine.xml"),
                         [("B", "lawn", "#aabbcc", False), hedge, ("R", "rose", "#ff004d", False)])

    def test_a_picture_is_read_with_the_palette_that_drew_it(self):
        self.write("mine.xml", '<colors><color symbol="W" value="123456"/></colors>')
        self.gridloom("run fill.xml --size 2x1 --palette mine.xml -o a.png")
        self.assertEqual(self.gridloom("run fill.xml --palette mine.xml --start a.png").stdout, "WW\n")
        self.assertRefused("run fill.xml --start a.png", 1, "no value has the colour #123456")

    def test_a_bad_palette_is_refused_at_its_line(self):
        self.write("bad.xml", '<colors>\n<color symbol="B" value="blue"/></colors>')
        self.assertRefused("run fill.xml --palette bad.xml", 1, "bad.xml:2:")
        self.assertRefused("run fill.xml --palette cube.xml", 1, "a palette holds")
