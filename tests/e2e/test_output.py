import os
import re
import struct
import zlib

from harness import CommandTest, Terminal


def png_rows(data):
    """The rows of a picture with a palette and the "up" filter, as lists of colours. Checks each checksum on the way."""
    chunks, at = {}, 8
    while at < len(data):
        [length] = struct.unpack_from(">I", data, at)
        body = data[at + 4:at + 8 + length]
        assert struct.unpack_from(">I", data, at + 8 + length) == (zlib.crc32(body),)
        chunks[body[:4]] = body[4:]
        at += length + 12
    [width] = struct.unpack_from(">I", chunks[b"IHDR"])
    rows, above = [], [0] * width
    for row_filter, *changes in struct.iter_unpack(f"{width + 1}B", zlib.decompress(chunks[b"IDAT"])):
        assert row_filter == 2
        above = [(index + change) % 256 for index, change in zip(above, changes)]
        rows.append([chunks[b"PLTE"][3 * index:3 * index + 3] for index in above])
    return rows


class Files(CommandTest):
    def test_each_output_is_written_and_named(self):
        result = self.gridloom("run -o new/{model}-{seed}.txt -o a.png -o a.vox fill.xml --size 2 --seed 3")
        self.assertCountEqual(self.files(), ["new/fill-3.txt", "a.png", "a.vox"])
        self.assertEqual(self.read("new/fill-3.txt"), "WW\nWW\n")
        self.assertIn("wrote new/fill-3.txt, a.png and a.vox", result.stderr)
        self.assertEqual(result.stdout, "")

    def test_the_picture_shows_the_same_grid_as_the_text(self):
        self.gridloom("run maze --size 21x11 --scale 3 -o a.png -o a.txt")
        rows, lines = png_rows(self.files()["a.png"]), self.read("a.txt").split()
        self.assertEqual((len(rows[0]), len(rows)), (63, 33))
        # The markers of the start and the goal leave only the corners of their cells.
        pairs = {(lines[y // 3][x // 3], pixel) for y, row in enumerate(rows) for x, pixel in enumerate(row)
                 if lines[y // 3][x // 3] not in "GR" or (x % 3 != 1 and y % 3 != 1)}
        symbols, colours = map(set, zip(*pairs))
        self.assertGreater(len(pairs), 1)
        self.assertEqual((len(symbols), len(colours)), (len(pairs), len(pairs)))

    def test_a_hopeless_output_is_refused_before_a_run_that_would_never_end(self):
        for options, message in {
            "-o a.png --size 100 --scale 1000": "over the limit",
            "-o a.svg --size 3x3x3": "holds a flat grid",
        }.items():
            self.assertRefused("run forever.xml -o good.txt " + options, 1, message)
        self.assertEqual(self.files(), {})

    def test_a_full_stdout_is_an_error(self):
        with open("/dev/full", "w") as full:
            self.assertIn("No space left", self.gridloom("run maze", stdout=full, code=1).stderr)

    def test_a_named_pipe_is_written_to_and_not_replaced(self):
        os.mkfifo(self.folder / "pipe.txt")
        self.start("run fill.xml --size 2 -o pipe.txt")
        self.assertEqual(self.read("pipe.txt"), "WW\nWW\n")
        self.assertTrue((self.folder / "pipe.txt").is_fifo())


class InATerminal(CommandTest):
    def draw(self, line, columns=80, **variables):
        terminal = Terminal(self, columns)
        self.gridloom(line, stdout=terminal.device, env={**terminal.environment, **variables})
        return terminal.read_all()

    def test_the_grid_is_drawn_in_colour_and_fits_the_width(self):
        for columns, picture in {80: ["▀" * 12] * 2, 10: ["▀" * 6]}.items():
            screen = self.draw("run fill.xml --size 12x4", columns)
            self.assertIn("\x1b[38;2;", screen)
            self.assertEqual(re.sub(r"\x1b\[[\d;]*m", "", screen).split(), picture)

    def test_without_colour_it_gets_the_text_form(self):
        self.assertEqual(self.draw("run fill.xml --size 2", NO_COLOR="1"), "WW\nWW\n")
        self.assertEqual(self.draw("run fill.xml --size 2", TERM="dumb"), "WW\nWW\n")
