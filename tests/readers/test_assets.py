"""Level files, drawings and meshes, as Ajv, librsvg, ImageMagick, assimp and the Khronos validator read them."""
import json
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from harness import PATIENCE, ROOT, CommandTest
from sample_level import ENTITIES, ROWS, VALUES, write_level

SPECKLED = """<sequence values="BWRG"><prl in="B" out="W" p="0.5" steps="1"/><prl in="B" out="R" p="0.5" steps="1"/>
</sequence>"""


class AssetTest(CommandTest):
    def setUp(self):
        super().setUp()
        write_level(self)
        self.write("speckled.xml", SPECKLED)

    def tool(self, line, *more):
        result = subprocess.run([*line.split(), *more], cwd=self.folder, capture_output=True, timeout=PATIENCE)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout

    def findings(self, name):
        return json.loads(self.tool("node", Path(__file__).with_name("validate.mjs"), name))


class LevelFile(AssetTest):
    def test_it_fits_the_schema(self):
        self.gridloom("run still.xml --start level.json -o flat.json")
        self.gridloom("run cube.xml --steps 5 -o cube.json")
        manual = (ROOT / "docs/formats.md").read_text(encoding="utf-8")
        self.write("manual.json", re.search(r"```json\n(.*?)```", manual, re.DOTALL)[1])
        for name in ("flat.json", "cube.json", "manual.json"):
            self.assertEqual(self.findings(name), [])

    def test_the_schema_refuses_a_wrong_colour(self):
        self.gridloom("run cube.xml -o a.json")
        self.write("a.json", self.read("a.json").replace("#000000", "black"))
        self.assertEqual([finding["instancePath"] for finding in self.findings("a.json")], ["/legend/0/color"])


class Drawing(AssetTest):
    def test_it_is_drawn_exactly_as_our_own_picture(self):
        self.gridloom("run speckled.xml --size 31x17 --seed 1 --scale 3 -o a.svg -o a.png")
        self.tool("rsvg-convert a.svg -o drawn.png")
        drawn, ours = (self.tool(f"convert {name} -strip -depth 8 ppm:-") for name in ("drawn.png", "a.png"))
        self.assertTrue(drawn == ours)

    def test_it_has_a_path_for_each_value_and_a_mark_for_each_entity(self):
        self.gridloom("run still.xml --start level.json -o a.svg")
        _, cells, entities = ElementTree.fromstring(self.read("a.svg"))
        self.assertEqual([path.get("data-name") for path in cells], [name for name, _, _ in VALUES.values()])
        self.assertEqual({mark.get("data-type"): json.loads(mark.get("data-properties", "{}")) for mark in entities},
                         {entity["type"]: entity["properties"] for entity in ENTITIES})


class Mesh(AssetTest):
    def test_the_khronos_validator_finds_nothing(self):
        for line in ("still.xml --start level.json", "speckled.xml --size 6x5x4 --seed 1", "still.xml --size 2x2x2"):
            with self.subTest(line):
                self.gridloom(f"run {line} -o a.glb")
                self.assertEqual(self.findings("a.glb"), [])

    def test_assimp_sees_a_cube_of_twelve_triangles(self):
        self.gridloom("run cube.xml -o a.glb")
        info = self.tool("assimp info a.glb --raw").decode()
        self.assertRegex(info, r"Faces: +12\n")
        self.assertRegex(info, r"Maximum point +\(3\.0+ 3\.0+ 3\.0+\)")

    def test_assimp_sees_the_colours_and_the_entities(self):
        self.gridloom("run still.xml --start level.json -o a.glb")
        self.tool("assimp export a.glb a.gltf -fgltf2")
        scene = json.loads(self.read("a.gltf"))
        nodes = {node["name"]: node for node in scene["nodes"]}
        self.assertLessEqual({entity["type"] for entity in ENTITIES}, nodes.keys())
        self.assertEqual(nodes["goal"]["matrix"][12:15], [5.5, 0, 1.5])
        water = next(material for material in scene["materials"] if material["name"] == "water")
        for linear, expected in zip(water["pbrMetallicRoughness"]["baseColorFactor"], bytes.fromhex(VALUES["~"][1])):
            self.assertEqual(round(255 * (1.055 * linear ** (1 / 2.4) - 0.055)), expected)


class StartingPicture(AssetTest):
    def test_every_colour_type_is_read(self):
        self.write("greys.xml", """<model><color symbol="B" value="000000"/><color symbol="W" value="ffffff"/>
          <one values="BW" in="B" out="W" steps="9"/></model>""")
        self.write("keep.xml", self.read("greys.xml").replace('out="W" steps="9"', 'out="B" steps="1"'))
        self.gridloom("run greys.xml --size 5x4 --seed 1 --scale 1 -o small.png -o grid.txt")
        self.gridloom("run greys.xml --size 5x4 --seed 1 --scale 7 -o large.png")
        for source in ("small.png -strip", "large.png -interlace PNG", "large.png -compress Zip"):
            for color_type, depth in ((0, 1), (0, 8), (2, 8), (2, 16), (3, 2), (4, 16), (6, 8), (6, 16)):
                with self.subTest(source, color_type=color_type, depth=depth):
                    self.tool(f"convert {source} -define png:color-type={color_type} -define png:bit-depth={depth} a.png")
                    self.assertEqual((self.folder / "a.png").read_bytes()[24:26], bytes([depth, color_type]))
                    self.assertEqual(self.gridloom("run keep.xml --start a.png").stdout, self.read("grid.txt"))

    def test_cells_are_read_from_under_markers_in_true_colour(self):
        self.gridloom("run still.xml --start level.json -o marked.png")
        self.tool("convert marked.png PNG24:a.png")
        self.assertEqual(self.gridloom("run still.xml --start a.png").stdout.split(), ROWS)
