"""What --layer writes, as ImageMagick, assimp and the Khronos validator read it."""
import json
import struct
import subprocess
from pathlib import Path

from harness import PATIENCE, CommandTest

RAMP = """<model size="3x2"><sequence values="BW">
  <layer name="ramp" expr="2 * x - y + 8 * z"/> <layer name="share" expr="(x + 1) / 5"/>
  <paint value="W" where="x == 1"/> <place type="tree" where="x == 2 and y == 1"/>
</sequence></model>"""


class LayerTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("ramp.xml", RAMP)

    def tool(self, *words):
        return subprocess.run(words, cwd=self.folder, check=True, capture_output=True, timeout=PATIENCE).stdout

    def greys(self, name):
        pixels = self.tool("convert", name, "-depth", "16", "-endian", "MSB", "gray:-")
        return [grey for grey, in struct.iter_unpack(">H", pixels)]

    def test_a_picture_is_stretched_unless_its_numbers_lie_from_0_to_1(self):
        self.gridloom("run ramp.xml --layer ramp -o ramp.png")
        self.assertEqual(self.greys("ramp.png"), [65535 * fifths // 5 for fifths in (1, 3, 5, 0, 2, 4)])
        self.assertEqual(self.tool("identify", "-format", "%z %[Range]", "ramp.png"), b"16 -1 4")
        self.gridloom("run ramp.xml --layer share -o share.png")
        self.assertEqual(self.greys("share.png"), [65535 * fifths // 5 for fifths in (1, 2, 3, 1, 2, 3)])

    def test_a_table_has_the_numbers_and_other_files_the_cells(self):
        self.gridloom("run ramp.xml --size 3x2x2 --layer ramp -o a.csv -o a.txt")
        self.assertEqual(self.read("a.csv"), "0,2,4\n-1,1,3\n\n8,10,12\n7,9,11\n")
        self.assertEqual(self.read("a.txt"), "BWB\nBWB\n\nBWB\nBWB\n")

    def test_a_terrain_has_the_heights_and_its_entities_on_them(self):
        self.gridloom("run ramp.xml --layer ramp -o a.glb")
        info = self.tool("assimp", "info", "a.glb", "--raw").decode()
        self.assertRegex(info, r"Faces: +4\n")
        self.assertRegex(info, r"Maximum point +\(2\.50+ 4\.0+ 1\.50+\)")
        self.assertIn(b'"translation":[2.5,3,1.5]', (self.folder / "a.glb").read_bytes().replace(b" ", b""))

    def test_the_khronos_validator_finds_nothing_in_a_world(self):
        self.gridloom("run world --seed 1 --size 60 --layer height -o a.glb")
        self.assertEqual(json.loads(self.tool("node", Path(__file__).with_name("validate.mjs"), "a.glb")), [])

    def test_what_cannot_be_saved_is_refused(self):
        self.assertRefused("run ramp.xml --layer rump -o a.png", 1, "did you mean 'ramp'")
        self.assertRefused("run ramp.xml --layer ramp -o a.json", 2, "--layer needs a file")
        self.assertRefused("run ramp.xml --layer ramp --size 3x2x2 -o a.glb", 1, "a flat grid")
        self.assertEqual(self.files(), {})
