"""GIFs and pictures, as gifsicle and ImageMagick read them."""
import json
import os
import re
import subprocess

from harness import PATIENCE, CommandTest

GROWING = """<sequence values="BW" origin="true"><one in="WB" out="WW"/>
  <map scale="3 2 {depth}" values="IRG"><rule in="W" out="{out}"/><one in="R" out="G"/></map></sequence>"""


class PictureTest(CommandTest):
    def tool(self, *words):
        result = subprocess.run(words, cwd=self.folder, capture_output=True, timeout=PATIENCE)
        self.assertEqual((result.returncode, result.stderr), (0, b""))
        return result.stdout

    def canvas(self, name):
        return tuple(map(int, self.tool("identify", "-format", "%W %H", name + "[0]").split()))

    def frames(self, name):
        """The whole canvas at each frame, as RGB bytes."""
        width, height = self.canvas(name)
        pixels, length = self.tool("convert", name, "-coalesce", "-depth", "8", "rgb:-"), 3 * width * height
        return [pixels[at:at + length] for at in range(0, len(pixels), length)]

    def info(self, name):
        return self.tool("gifsicle", "--info", name).decode()

    def delays(self, name):
        return [float(seconds) for seconds in re.findall(r"delay ([\d.]+)s", self.info(name))]

    def assertEndsAsThePng(self, line):
        with self.subTest(line):
            self.gridloom(line + " --seed 3 -o a.gif -o a.png")
            frames = self.frames("a.gif")
            self.assertEqual(self.canvas("a.gif"), self.canvas("a.png"))
            self.assertTrue(frames[-1] == self.frames("a.png")[0])
            self.assertGreater(len(set(frames)), 2)


def changed(before, after):
    return sum(before[at:at + 3] != after[at:at + 3] for at in range(0, len(before), 3))


def colours(frame):
    return {frame[at:at + 3] for at in range(0, len(frame), 3)}


class Gifs(PictureTest):
    def test_the_last_frame_is_the_png(self):
        self.write("wide.xml", GROWING.format(depth=1, out="RRR/RRI"))
        self.write("tall.xml", GROWING.format(depth=2, out="RRR/RRI RII/III"))
        for line in ("maze --size 15", "maze --size 9 --panel", "maze --size 9 --tileset stone", "cube.xml",
                     "wide.xml --size 3", "tall.xml --size 3 --scale 5", "parterre --size 16 --scale 2"):
            self.assertEndsAsThePng("run --frames 12 " + line)

    def test_127_values_in_3d_keep_a_colour_each(self):
        symbols = "".join(chr(0x400 + index) for index in range(127))
        rules = "".join(f'<one in="{symbols[0]}" out="{symbol}" steps="1" symmetry="()"/>'
                        for symbol in symbols[1:] * 2)
        self.write("many.xml", f'<sequence values="{symbols}">{rules}</sequence>')
        self.assertEndsAsThePng("run many.xml --size 1x126x2 --scale 4 --frames 4")
        self.assertGreater(len(colours(self.frames("a.png")[0])), 2 * 100)

    def test_a_palette_of_any_length_holds_every_index_in_use(self):
        for count in (2, 3, 4, 8):
            self.write("some.xml", f'<one values="{"BWRGUYOP"[:count]}" in="B" out="W"/>')
            self.assertEndsAsThePng("run some.xml --size 4 --frames 4")

    def test_entities_are_marked_but_for_areas(self):
        entities = [{"type": "tree", "x": 2, "y": 2, "z": 0, "properties": {"color": "#123456", "radius": 1.5}},
                    {"type": "room", "x": 0, "y": 0, "z": 0, "width": 2, "height": 2,
                     "properties": {"color": "#654321"}}]
        self.write("yard.json", json.dumps({"format": "gridloom-level", "version": 1, "size": [5, 5, 1],
                                            "legend": [{"symbol": "B"}], "cells": [0] * 25, "entities": entities}))
        for options in ("", "--tileset stone"):
            self.assertEndsAsThePng("run fill.xml --start yard.json " + options)
            for frame in self.frames("a.gif"):
                self.assertEqual(colours(frame) & {b"\x12\x34\x56", b"\x65\x43\x21"}, {b"\x12\x34\x56"})

    def test_it_loops_and_stores_only_what_changed(self):
        self.gridloom("run fill.xml --size 4 --scale 10 -o a.gif")
        info = self.info("a.gif")
        self.assertIn("loop forever", info)
        self.assertEqual(re.findall(r"image #\d+ (\d+x\d+)", info), ["40x40"] + ["10x10"] * 16)

    def test_any_run_takes_5_to_10_seconds_and_holds_its_end(self):
        for size in ("1", "2x1", "6x5", "12", "600"):
            self.gridloom(f"run fill.xml --size {size} --scale 1 -o a.gif")
            *moving, last = self.delays("a.gif")
            self.assertTrue(5 <= sum(moving) + last <= 10, size)
            self.assertEqual(len(set(moving)), 1)
            self.assertGreaterEqual(last, 2)

    def test_frames_show_equal_change_however_many_turns_it_takes(self):
        self.write("uneven.xml", """<sequence values="BWR"><one in="B" out="W"/>
            <one steps="50000"><rule in="W" out="W"/></one>
            <prl in="W" out="R" p="0.01" steps="200"/></sequence>""")
        self.gridloom("run uneven.xml --size 100 --scale 1 --seed 1 --frames 21 -o a.gif")
        frames = self.frames("a.gif")
        changes = list(map(changed, frames, frames[1:]))
        self.assertEqual(len(changes), 20)
        self.assertLess(max(changes), 1.5 * min(changes))

    def test_a_wfc_shows_its_cells_collapsing(self):
        self.gridloom("run parterre --size 24 --scale 1 --seed 1 --frames 20 -o a.gif")
        self.assertGreater(len(set(self.frames("a.gif"))), 15)

    def test_options_override_the_pace(self):
        for options, moving in {"--frames 4 --fps 10": [0.1] * 3, "--every 40 --fps 0.5": [2.0] * 3,
                                "--frames 4 --fps 30": [0.03, 0.04, 0.03], "--fps 1": [1.0] * 6}.items():
            self.gridloom(f"run fill.xml --size 10 -o a.gif {options}")
            self.assertEqual(self.delays("a.gif"), moving + [2.0], options)

    def test_pictures_say_how_to_make_them_again(self):
        self.gridloom("run maze --size 11x9 --seed 5 --frames 2 -o a.gif -o a.png -o {frame}.png")
        for name in ("a.gif[0]", "a.png", "0000.png"):
            facts = json.loads(self.tool("identify", "-format", "%c", name))
            self.assertEqual([facts[key] for key in ("model", "seed", "size")], ["maze", 5, [11, 9, 1]])
            self.assertEqual(facts["params"]["temperature"], 8)
            self.assertIn("gridloom", facts["generator"])

    def test_memory_does_not_grow_with_the_frames(self):
        def peak(frames):
            process = self.start(f"run fill.xml --size 200 --scale 1 --frames {frames} -o a.gif")
            _, status, usage = os.wait4(process.pid, 0)
            self.assertEqual((status, len(self.delays("a.gif"))), (0, frames))
            return usage.ru_maxrss
        self.assertLess(peak(2000), peak(20) + 20_000)  # In kB. The frames would take 80,000.


class Frames(PictureTest):
    def test_png_frames_are_those_of_the_gif(self):
        self.write("wide.xml", GROWING.format(depth=1, out="RRR/RRI"))
        for options in ("", "--panel"):
            self.gridloom(f"run wide.xml --size 3 --frames 6 -o a.gif -o {{frame}}.png {options}")
            self.assertTrue(self.frames("a.gif") == [self.frames(f"000{frame}.png")[0] for frame in range(6)])

    def test_the_panel_lights_each_node_in_its_turn(self):
        self.write("two.xml", '<sequence values="BWR"><one in="B" out="W"/><one in="W" out="R"/></sequence>')
        self.gridloom("run two.xml --size 2x1 --scale 1 --panel -o a.gif")
        width, _ = self.canvas("a.gif")
        light = bytes.fromhex("FFD85A")
        rows = [frame.find(light) // (3 * width) for frame in self.frames("a.gif")]
        self.assertEqual((rows[0], rows[-1]), (-1, -1))
        self.assertTrue(0 < rows[1] == rows[2] < rows[3], rows)

    def test_a_cube_has_three_shades_and_an_outline(self):
        self.write("one.xml", '<one values="BZ" origin="true" in="B" out="B" steps="1"/>')
        self.gridloom("run one.xml --size 1x1x2 --scale 16 -o a.png")
        [frame], (width, _) = self.frames("a.png"), self.canvas("a.png")
        top, left, right, edge = (frame[3 * (x + width * y)] for x, y in ((48, 40), (40, 52), (56, 52), (32, 48)))
        self.assertTrue(255 == top > left > right > edge)
