"""A file that asks for too much gets a short reason, with a gigabyte of memory to find it in."""
import base64
import struct
import unittest
import zlib

from harness import PATIENCE, SANITIZED, CommandTest, cap_memory
from png_maker import chunk, png


def packed_zeros(megabytes):
    """After a full flush, each further megabyte packs into the same bytes."""
    packer = zlib.compressobj()
    first, further = (packer.compress(bytes(1 << 20)) + packer.flush(zlib.Z_FULL_FLUSH) for _ in range(2))
    checksum = struct.pack(">HH", (megabytes << 20) % 65521, 1)
    return first + further * (megabytes - 1) + packer.flush()[:-len(checksum)] + checksum


def tmx(side, content):
    return f'<map width="{side}" height="{side}" tilewidth="8" tileheight="8">{content}</map>'.encode()


def vox(side):
    chunks = b"SIZE" + struct.pack("<5I", 12, 0, side, side, side) + b"XYZI" + struct.pack("<3I", 4, 0, 0)
    return b"VOX " + struct.pack("<I", 150) + b"MAIN" + struct.pack("<2I", 0, len(chunks)) + chunks


@unittest.skipIf(SANITIZED, "a sanitizer needs terabytes of addresses")
class HugeFiles(CommandTest):
    def test_a_starting_grid(self):
        bomb = packed_zeros(2000)
        layer = f'<layer><data encoding="base64" compression="zlib">{base64.b64encode(bomb).decode()}</data></layer>'
        for name, (content, reason) in {
            "claim.png": (png(100_000, 100_000, b""), "100000x100000 is over the limit"),
            "empty.png": (png(8192, 8192, zlib.compress(b"0"), 16, 6), "damaged"),
            "bomb.png": (png(2, 2, bomb), "damaged"),
            "surplus.png": (png(2, 2, packed_zeros(20)), "damaged"),
            "claim.vox": (vox(99_999), "over the limit"),
            "claim.tmx": (tmx(99_999, layer), "over the limit"),
            "bomb.tmx": (tmx(2, layer), "damaged"),
            "deep.tmx": (tmx(1, "<group>" * 200_000 + "</group>" * 200_000), "nested more than 200"),
            "deep.tmj": (b'{"layers": ' + b"[" * 200_000, "nested more than 200"),
            "deep.json": (b'{"meta": ' + b"[" * 200_000, "nested more than 200"),
            "claim.json": (b'{"size": [99999, 99999, 99999], "cells": [0]}', "over the limit"),
            "name.json": (b'{"' + b"n" * 1_000_000 + b'": [' + b"0," * 100_000 + b"0]}", "no level file"),
            "line.json": (b'{"model": "' + b"m" * 1_000_000, "missing closing quote"),
            "line.txt": (b"B" * 1_000_000 + b"?", "no value has the symbol '?'"),
            "line.csv": (b"0," * 1_000_000 + b"x" * 1_000_000, "a cell is the index"),
            "padding.csv": (b"," * 50_000_000, "holds no grid"),
        }.items():
            with self.subTest(name):
                (self.folder / name).write_bytes(content)
                message = self.gridloom(f"run fill.xml --start {name}", code=1, preexec_fn=cap_memory(1000)).stderr
                self.assertIn(reason, message)
                self.assertLess(len(message), 500)

    def test_only_the_first_comment_of_a_picture_is_unpacked(self):
        ours = b'{"generator": "gridloom 0.1.0", "size": [1, 1, 1]}'
        for comments, grid in {(ours, b"x"): "W\n", (b"x", ours): "WW\nWW\n"}.items():
            chunks = b"".join(chunk(b"zTXt", b"Comment\0\0" + zlib.compress(text)) for text in comments)
            (self.folder / "a.png").write_bytes(png(2, 2, zlib.compress(bytes(6)), chunks=chunks))
            self.assertEqual(self.gridloom("run fill.xml --start a.png").stdout, grid)

    def test_a_gif_that_memory_cannot_hold_leaves_the_old_one(self):
        self.write("a.gif", "old")
        result = self.gridloom("run fill.xml --size 12 --scale 950 --frames 4 -o a.gif", code=1,
                               preexec_fn=cap_memory(300))
        self.assertIn("out of memory", result.stderr)
        self.assertEqual(self.files(), {"a.gif": b"old"})

    def test_a_map_is_whole_or_missing_wherever_memory_runs_out(self):
        self.write("idle.xml", '<one values="BW" in="W" out="B"/>')
        line = "run idle.xml --size 3000 --seed 1 -o a.tmx"
        self.gridloom(line)
        whole = self.read("a.tmx")
        codes = set()
        for megabytes in range(100, 260, 10):
            self.write("a.tmx", "old")
            code = self.start(line, preexec_fn=cap_memory(megabytes)).wait(PATIENCE)
            self.assertTrue(self.read("a.tmx") == (whole if code == 0 else "old"), megabytes)
            codes.add(code)
        self.assertEqual(codes, {0, 1})
