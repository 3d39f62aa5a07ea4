"""An output that cannot be written gets a clear error and harms no file, in every format."""
import os
import re
import resource
import signal
import unittest

from harness import PATIENCE, CommandTest


def room_for(length):
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (length, length))


class EveryFormat(CommandTest):
    def setUp(self):
        super().setUp()
        offered = self.gridloom("run fill.xml -o a.jpg", code=1).stderr.partition("; use ")[2]
        self.names = ["a" + extension for extension in re.findall(r"\.\w+", offered)]
        self.assertLessEqual({"a.png", "a.gif", "a.txt"}, set(self.names))

    def assertRefusedBeforeTheRun(self, name, message, options=""):
        """The model never ends, so an answer can only come before the run."""
        before = self.files()
        self.assertRefused(f"run forever.xml -o good.txt -o {name} {options}", 1, f"{name}: error: {message}")
        self.assertEqual(self.files(), before)

    def test_an_unknown_extension(self):
        for name, message in {"a.jpg": "unknown extension '.jpg'", "a": "the name has no extension"}.items():
            self.write(name, "old")
            self.assertRefusedBeforeTheRun(name, message)

    def test_a_flat_format_for_a_grid_that_is_or_becomes_3d(self):
        self.write("a.svg", "old")
        self.assertRefusedBeforeTheRun("a.svg", "an .svg holds a flat grid", "--size 4x4x4")
        self.write("rise.xml", '<sequence values="B"><map scale="1 1 2" values="BW"><rule in="B" out="W W"/></map>'
                               '</sequence>')
        self.assertRegex(self.gridloom("run rise.xml --size 3 -o a.svg", code=1).stderr, "^a.svg: error: .* 3x3x2")
        self.assertEqual(self.files(), {"a.svg": b"old"})

    def test_a_folder_in_the_way_or_a_file_in_the_place_of_a_folder(self):
        for name in self.names:
            (self.folder / name).mkdir()
            self.assertRefusedBeforeTheRun(name, "cannot write it: Is a directory")
            self.assertRefusedBeforeTheRun("fill.xml/" + name, "cannot write it: Not a directory")

    @unittest.skipIf(os.geteuid() == 0, "root may write anywhere")
    def test_a_read_only_file_or_folder(self):
        (self.folder / "locked").mkdir(0o555)
        for name in self.names:
            self.write(name, "old")
            (self.folder / name).chmod(0o444)
            self.assertRefusedBeforeTheRun(name, "cannot write it: Permission denied")
            self.assertRefusedBeforeTheRun("locked/" + name, "cannot write it: Permission denied")

    def test_a_full_disk(self):
        for name in self.names:
            (self.folder / name).symlink_to("/dev/full")
            self.assertRefused(f"run maze --size 21 -o {name}", 1, f"{name}: error: cannot write it: No space left")
        self.assertEqual(self.files(), {})

    def test_running_out_of_room_midway_leaves_the_old_file(self):
        for name in self.names:
            self.write(name, "old")
            result = self.gridloom(f"run maze --size 21 --seed 4 -o {name}", code=1, preexec_fn=room_for(100))
            self.assertRegex(result.stderr, r"seed 4.*\na\.[\w.]+: error: cannot write it: File too large")
        self.assertEqual(self.files(), dict.fromkeys(self.names, b"old"))

    def test_a_map_for_which_there_is_no_room_keeps_its_old_image_too(self):
        old = dict.fromkeys(("a.tmx", "a.tmj", "a.tiles.png"), b"old")
        for name in old:
            self.write(name, "old")
        for name in ("a.tmx", "a.tmj"):
            result = self.gridloom(f"run maze --size 101 -o {name}", code=1, preexec_fn=room_for(10_000))
            self.assertIn(f"{name}: error: cannot write it", result.stderr)
        self.assertEqual(self.files(), old)

    def test_frames_for_which_there_is_no_room_stay_as_they_were(self):
        for frame in range(3):
            self.write(f"000{frame}.vox", "old")
        self.gridloom("run fill.xml --size 40 --frames 3 -o {frame}.vox", code=1, preexec_fn=room_for(2000))
        self.assertEqual({name: data[:3] for name, data in self.files().items()},
                         {"0000.vox": b"VOX", "0001.vox": b"old", "0002.vox": b"old"})

    def test_a_pipe_that_is_closed_midway_leaves_nothing_behind(self):
        self.write("noise.xml", '<prl values="BW" in="B" out="W" p="0.5" steps="1"/>')
        for name in self.names:
            with self.subTest(name):
                os.mkfifo(self.folder / name)
                # The smallest of these files is more than a pipe holds.
                process = self.start(f"run noise.xml --size 800 --scale 1 --frames 2 -o {name}")
                with open(self.folder / name, "rb", buffering=0) as pipe:
                    pipe.read(1)
                self.assertEqual(process.wait(PATIENCE), -signal.SIGPIPE)
        self.assertEqual(self.files(), {})

    def test_missing_folders_are_made(self):
        for name in self.names:
            self.gridloom(f"run fill.xml --size 2 -o {name}.d/new/{name}")
            self.assertEqual(self.files(f"{name}.d/new").keys() - {"a.tiles.png"}, {name})
