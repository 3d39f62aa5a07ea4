"""Uses the installed Python package."""
import hashlib
import os
import pickle
import re
import signal
import tempfile
import threading
import unittest
from pathlib import Path

import gridloom
import numpy
from digests import ROOT, TABLE, read_rows
from gridloom import Level, Model, Quest

ENDLESS = "<one values='BW'><rule in='B' out='W'/><rule in='W' out='B'/></one>"
GROW = "<one values='BW' in='WB' out='WW' symmetry='()'/>"


def located(name):
    return ROOT / name if "/" in name else name


def write(row, path):
    name = located(row["model"])
    if row["command"] == "quest":
        return Quest(name, row["seed"]).save(path)
    size = [int(side) for side in row["size"].split("x")] if row["size"] else None
    model = Model.load(name, params=dict(param.split("=") for param in row["params"].split()))
    options = dict(re.findall(r"--([\w-]+) (\S+)", row["options"]))
    if "layer" in options:
        run = model.start(row["seed"], size=size)
        run.finish()
        return run.save_layer(options["layer"], path)
    options = {key: int(value) if value.isdigit() else located(value) for key, value in options.items()}
    if "art" in options:
        options["art"] = dict(re.findall(r"--art (\S+)=(\S+)", row["options"]))
    if "best-of" in options:
        return model.best_of(options["best-of"], options["by"], row["seed"], size=size).save(path)
    if row["format"] == ".gif" or "frames" in options:
        return model.record(path, row["seed"], size=size, panel="--panel" in row["options"], **options)
    model.run(row["seed"], size=size).save(path, **options)


class Package(unittest.TestCase):
    def setUp(self):
        os.chdir(self.enterContext(tempfile.TemporaryDirectory()))
        self.addCleanup(os.chdir, ROOT)

    def test_the_table_of_digests(self):
        for number, row in enumerate(read_rows(TABLE)):
            with self.subTest(row):
                path = Path(str(number), "level" + row["format"])
                write(row, path)
                files = [path, *sorted(set(path.parent.iterdir()) - {path})]
                self.assertEqual(hashlib.sha256(b"".join(map(Path.read_bytes, files))).hexdigest()[:16], row["digest"])

    def test_the_examples_of_the_manual(self):
        blocks = re.findall(r"^```python\n(.*?)^```", (ROOT / "docs/python.md").read_text(), re.M | re.S)
        exec("\n".join(blocks), {})
        self.assertTrue(Path("maze.tmx").exists())

    def test_cells_are_the_levels_own_and_outlive_it(self):
        model = Model.parse(GROW)
        level = model.level([[0, 0, 0], [0, 0, 0]])
        self.assertEqual(level.cells.shape, (1, 2, 3))
        level.cells[0, 1, 1] = 1
        cells = model.run(start=level).cells
        self.assertEqual(cells.tolist(), [[[0, 0, 0], [0, 1, 1]]])
        self.assertRaises(gridloom.Error, model.level, [[256]])

    def test_a_region_of_the_start_is_made_anew(self):
        model = Model.parse("<all values='BW' in='B' out='W'/>")
        self.assertEqual(model.run(start=model.level([[0] * 4] * 2), region=(1, 0, 2, 1)).text(), "BWWB\nBBBB\n")

    def test_a_level_shows_as_a_picture_and_crosses_to_another_process(self):
        level = Model.load("maze").run(2**32 - 1, size=(9, 7))
        self.assertEqual(level.seed, 1046476416)
        self.assertTrue(level._repr_png_().startswith(b"\x89PNG"))
        again = pickle.loads(pickle.dumps(level))
        self.assertEqual((again.text(), again.entities), (level.text(), level.entities))
        self.assertEqual(Level.load("a.tmj", files=level.files("a.tmj")).text(), level.text())

    def test_a_map_keeps_its_tileset_and_its_hand_edits(self):
        model, art = Model.parse('''<model size="8x6"><color symbol="a" name="sea"/><color symbol="b" name="sand"/><paint values="ab" value="b" where="x > 3"/></model>'''), {"sea": "Water"}
        model.run(1).save("a.tmx", tileset=ROOT / "samples/art/meadow.tsx", art=art)
        Path("a.tmx").write_text(Path("a.tmx").read_text().replace("</map>", '<imagelayer id="77" name="sky"/></map>'))
        level = model.run(start=Level.load("a.tmx", model, art=art, grid_layers=["tiles"]))
        written = level.files("maps/b.tmx")["maps/b.tmx"].decode()
        self.assertIn('name="sky"', written)
        self.assertIn(os.path.relpath(ROOT / "samples/art/meadow.tsx", "maps"), written)
        self.assertIn(b"wangsets", level.encode(".tmj", embed=True))

    def test_errors_have_their_place_and_failures_their_cause(self):
        with self.assertRaises(gridloom.Error) as caught:
            Model.parse("<one values='BW'\n in='X' out='W'/>", name="é.xml")
        self.assertEqual((caught.exception.file, caught.exception.line, caught.exception.column), ("é.xml", 2, 6))
        with self.assertRaises(gridloom.Error) as caught:
            Model.parse("<sequence values='B'><require test='false'/></sequence>").run()
        self.assertEqual(pickle.loads(pickle.dumps(caught.exception)).cause, "requirement")
        self.assertRaises(gridloom.Error, Model.parse(GROW).run, size=(2**32 + 1, 1))
        with self.assertWarnsRegex(gridloom.GridloomWarning, "'p' has no effect"):
            Model.parse("<all values='BW' in='B' out='W' p='1'/>")

    def test_another_thread_runs_meanwhile_and_cancels(self):
        begun = threading.Event()
        run = Model.parse(ENDLESS).start(steps=0, on_progress=lambda *_: begun.set())
        threading.Thread(target=lambda: (begun.wait(), run.cancel())).start()
        self.assertRaisesRegex(gridloom.Error, "cancelled", run.finish)

    def test_ctrl_c_and_a_callbacks_exception_end_a_run(self):
        model = Model.parse(ENDLESS)
        self.assertRaises(ZeroDivisionError, model.run, steps=0, on_progress=lambda *_: 1 / 0)
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
        self.assertRaises(KeyboardInterrupt, model.run, steps=0)

    def test_logs_layers_and_files_in_memory(self):
        files = {"m.xml": "<sequence values='B'><include file='g.xml'/><call name='g'/></sequence>",
                 "g.xml": "<grammar><define name='g'><layer name='h' expr='x + 10 * y'/><log message='hi'/></define></grammar>"}
        logged = []
        run = Model.load("m.xml", files=files).start(size=(2, 2), on_log=logged.append)
        run.finish()
        self.assertEqual(logged, ["hi"])
        numpy.testing.assert_array_equal(run.layer("h"), [[[0, 1], [10, 11]]])

    def test_a_quest_is_played_to_its_end(self):
        kinds = []
        quest = Quest("castle", 5, on_change=lambda change: kinds.append(change.kind))
        for step in quest.solution:
            self.assertTrue(step.triggered or quest.send(step.object, step.event))
        self.assertIn("quest_complete", kinds)
        later = Quest("castle", 5)
        later.restore_state(quest.save_state())
        self.assertEqual((later.complete, later.status(0)), (True, "complete"))


if __name__ == "__main__":
    unittest.main()
