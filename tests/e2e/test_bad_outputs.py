"""An output that cannot be written gets a clear error and harms no file, in every format."""
import os
import re
import resource
import unittest

from harness import CommandTest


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
            result = self.gridloom(f"run maze --size 21 --seed 4 -o {name}", code=1,
                                   preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))
            self.assertRegex(result.stderr, r"seed 4.*\na\.[\w.]+: error: cannot write it: File too large")
        self.assertEqual(self.files(), dict.fromkeys(self.names, b"old"))
