"""Has Tiled itself draw our maps, and save them again."""
import json
import os
import struct
import subprocess
import zlib
from base64 import b64encode
from gzip import compress as gzip
from xml.etree import ElementTree

from harness import PATIENCE, CommandTest
from sample_level import CELLS, ENTITIES, write_level

FORMATS = {"tmx": "tmx", "tmj": "json"}  # Tiled's name for each.


class TiledTest(CommandTest):
    def tool(self, line):
        home = {name: str(self.folder) for name in ("HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR")}
        result = subprocess.run(line.split(), cwd=self.folder, capture_output=True, timeout=PATIENCE,
                                env={**os.environ, **home, "QT_QPA_PLATFORM": "offscreen"})
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout

    def assertDrawnAs(self, map_name, picture):
        self.tool(f"tmxrasterizer --no-smoothing {map_name} drawn.png")
        drawn, ours = (self.tool(f"convert {name} -strip -depth 8 ppm:-") for name in ("drawn.png", picture))
        self.assertTrue(drawn == ours, f"{map_name} differs from {picture}")


class Tiled(TiledTest):
    def level_in(self, map_name, model="still.xml"):
        self.gridloom(f"run {model} --start {map_name} -o read.json")
        return json.loads(self.read("read.json"))

    def test_it_draws_both_formats_exactly_as_our_own_picture(self):
        for options in ("--scale 16", "--scale 5", "--tileset stone --scale 16", "--tileset stone --scale 32"):
            with self.subTest(options):
                self.gridloom(f"run crypt --seed 3 {options} -o a/map.tmx -o a/map.tmj -o a/map.png")
                for extension in FORMATS:
                    self.assertDrawnAs(f"a/map.{extension}", "a/map.png")

    def test_it_draws_sprites_where_we_do(self):
        write_level(self)
        level = json.loads(self.read("level.json"))
        self.write("level.json", json.dumps({**level, "entities": ENTITIES[:3]}))  # Tiled would outline the others.
        self.gridloom("run still.xml --start level.json --tileset stone --scale 16 -o map.tmx -o map.tmj -o map.png")
        for extension in FORMATS:
            self.assertDrawnAs(f"map.{extension}", "map.png")

    def test_it_draws_every_sprite_in_its_colour_and_at_its_angle(self):
        for line in ("dungeon-keys --seed 2", "coop --seed 5"):
            self.gridloom(f"run {line} --tileset stone -o map.tmj -o map.png")
            tiled_map = json.loads(self.read("map.tmj"))
            things = tiled_map["layers"][1]
            self.assertEqual({thing["type"] for thing in things["objects"] if "gid" not in thing}, {"room"})
            things["objects"] = [thing for thing in things["objects"] if "gid" in thing]
            self.write("map.tmj", json.dumps(tiled_map))
            self.assertDrawnAs("map.tmj", "map.png")

    def test_cells_and_entities_survive_being_saved_again(self):
        write_level(self)
        for options in ("", "--tileset stone"):
            self.gridloom(f"run still.xml --start level.json {options} -o map.tmx -o map.tmj")
            for ours in FORMATS:
                for theirs, name in FORMATS.items():
                    with self.subTest(options=options, ours=ours, theirs=theirs):
                        self.tool(f"tiled --export-map {name} map.{ours} again.{theirs}")
                        level = self.level_in(f"again.{theirs}")
                        self.assertEqual((level["cells"], level["entities"]), (CELLS, ENTITIES))

    def test_packed_layers_with_flipped_tiles_are_read(self):
        write_level(self)
        self.gridloom("run still.xml --start level.json --tileset stone -o map.tmx")
        for compression, pack in {"": bytes, "zlib": zlib.compress, "gzip": gzip}.items():
            tree = ElementTree.parse(self.folder / "map.tmx")
            data = tree.find("layer/data")
            gids = [int(gid) | index % 8 << 29 for index, gid in enumerate(data.text.split(","))]
            data.text = b64encode(pack(struct.pack(f"<{len(gids)}I", *gids))).decode()
            data.attrib = {"encoding": "base64", "compression": compression}
            tree.write(self.folder / "packed.tmx")
            for extension, name in FORMATS.items():
                with self.subTest(compression=compression, extension=extension):
                    self.tool(f"tiled --export-map {name} packed.tmx again.{extension}")
                    self.assertIn("base64", self.read(f"again.{extension}"))
                    self.assertIn(compression, self.read(f"again.{extension}"))
                    self.assertEqual(self.level_in(f"again.{extension}")["cells"], CELLS)

    def test_a_3d_grid_keeps_its_layers(self):
        self.write("still.xml", '<model size="3" d="3"><one values="BW" in="WWWWW" out="BBBBB"/></model>')
        self.gridloom("run cube.xml --size 4x3x3 --steps 12 --seed 1 -o map.tmx -o map.json")
        self.tool("tiled --export-map json map.tmx again.tmj")
        kinds = [layer["type"] for layer in json.loads(self.read("again.tmj"))["layers"]]
        self.assertEqual(kinds.count("tilelayer"), 3)
        before, after = json.loads(self.read("map.json")), self.level_in("again.tmj")
        self.assertEqual((after["size"], after["cells"]), (before["size"], before["cells"]))
