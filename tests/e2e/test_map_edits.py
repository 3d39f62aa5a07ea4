"""Runs that start from a Tiled map, and write back only what they change."""
import base64
import gzip
import json
import struct
import subprocess
import zlib

from harness import ROOT, CommandTest
from tiled_maps import layers_in, model

PACK = {"": bytes, "zlib": zlib.compress, "gzip": gzip.compress,
        "zstd": lambda data: subprocess.run(["zstd"], input=data, capture_output=True, check=True).stdout}
SHEET = """<tileset firstgid="1" name="a" tilewidth="8" tileheight="8" tilecount="8"><image source="a.png"/>
  <tile id="0" type="Floor"/><tile id="1" type="floor_2"/><tile id="2" class="WALL"/></tileset>"""


def tmx(layers, attributes='width="3" height="1"'):
    return f'<map {attributes} tilewidth="8" tileheight="8">{SHEET}{layers}</map>'


def layer(name, tiles):
    return f'<layer name="{name}"><data encoding="csv">{tiles}</data></layer>'


class MapEdits(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("idle.xml", model(".#", names=["floor", "wall"]))
        self.write("swap.xml", model(".#", '<prl steps="1"><rule in="." out="#"/><rule in="#" out="."/></prl>', ["floor", "wall"]))

    def layers(self, name="b.tmx"):
        return layers_in(self.folder / name)

    def test_a_changed_layer_keeps_its_encoding(self):
        for compression, pack in PACK.items():
            with self.subTest(compression):
                data = base64.b64encode(pack(struct.pack("<I", 1) * 40_000)).decode()
                self.write("a.tmx", tmx(f'<layer name="a"><data encoding="base64" compression="{compression}">{data}</data></layer>',
                                        'width="200" height="200"'))
                self.gridloom("run swap.xml --start a.tmx -o b.tmx -o b.tmj")
                self.assertEqual(list(self.layers()["a"].values()), [3] * 40_000)
                self.assertEqual(json.loads(self.read("b.tmj"))["layers"][0]["compression"], compression)

    def test_a_value_goes_to_the_layer_that_has_it_and_decorations_stay(self):
        self.write("a.tmx", tmx(layer("ground", "2147483649,1,0") + layer("walls", "0,3,3") + layer("ivy", "7,7,0")))
        self.gridloom("run swap.xml --start a.tmx -o b.tmx")
        self.assertEqual(self.layers(), {"ground": {(0, 0): 2147483649, (1, 0): 1, (2, 0): 1}, "walls": {(0, 0): 3},
                                         "ivy": {(0, 0): 7, (1, 0): 7}})

    def test_only_the_named_layers_are_the_grid(self):
        self.write("a.tmx", tmx(f'<group name="Low">{layer("ground", "1,3,1")}</group>' + layer("sketch", "3,3,0")))
        for name in ("ground", "low"):
            self.assertEqual(self.gridloom(f"run idle.xml --start a.tmx --grid-layer {name}").stdout, ".#.\n")
        self.gridloom("run swap.xml --start a.tmx --grid-layer ground -o b.tmx")
        self.assertEqual(self.layers(), {"ground": {(0, 0): 3, (1, 0): 1, (2, 0): 3}, "sketch": {(0, 0): 3, (1, 0): 3}})
        self.assertRefused("run idle.xml --start a.tmx --grid-layer grond", 1, "did you mean 'ground'?")

    def test_several_names_are_read_as_one_value_and_the_first_is_drawn(self):
        self.write("a.tmx", tmx(layer("a", "2,6,7")))
        self.gridloom("run swap.xml --start a.tmx --art #=4 --art #=5..6 --art floor=floor_2 -o b.tmx")
        self.assertEqual(self.layers()["a"], {(0, 0): 5, (1, 0): 2, (2, 0): 2})

    def test_an_infinite_map_gets_the_chunks_that_it_needs(self):
        chunks = "".join(f'<chunk x="{x}" y="-2" width="2" height="2">{tiles}</chunk>' for x, tiles in ((-2, "0,0,0,3"), (2, "0,0,3,0")))
        self.write("a.tmx", tmx(layer("a", chunks) + '<objectgroup><object type="key" x="3" y="-4"/></objectgroup>',
                                'width="1" height="1" infinite="1"'))
        self.gridloom("run swap.xml --start a.tmx -o b.tmj -o b.json")
        self.gridloom("run idle.xml --start b.tmj -o b.tmx")
        self.assertEqual(self.layers()["a"], {(-1, -1): 1, (0, -1): 3, (1, -1): 3, (2, -1): 1})
        self.assertEqual([(key["x"], key["y"]) for key in json.loads(self.read("b.json"))["entities"]], [(1, 0)])

    def test_an_entity_has_what_its_template_gives_it(self):
        self.write("coin.tj", json.dumps({"type": "template", "object": {"type": "coin", "properties": [
            {"name": "worth", "type": "int", "value": 1}, {"name": "metal", "value": "gold"}]}}))
        own = '<properties><property name="worth" type="int" value="5"/></properties>'
        self.write("a.tmx", tmx(layer("a", "1,1,1") + f'<objectgroup><object template="coin.tj" x="9">{own}</object></objectgroup>'))
        self.gridloom("run idle.xml --start a.tmx -o b.json")
        coin, = json.loads(self.read("b.json"))["entities"]
        self.assertEqual((coin["type"], coin["x"], coin["properties"]), ("coin", 1, {"metal": "gold", "worth": 5}))

    def test_a_map_may_be_called_json(self):
        self.write("a.tmx", tmx(layer("a", "1,3,1")))
        self.gridloom("run swap.xml --start a.tmx -o b.tmj")
        self.write("b.json", self.read("b.tmj"))
        self.assertEqual(self.gridloom("run idle.xml --start b.json --grid-layer a").stdout, "#.#\n")

    def test_a_film_shows_values_that_have_no_art_until_its_last_frame(self):
        self.write("grow.xml", model("~?.", '<one in="~" out="?" steps="3"/><one in="?" out="."/>', ["water", "seed", "sand"]))
        line = f"run grow.xml --size 5 --every 1 --tileset {ROOT}/samples/art/meadow.tsx -o a.gif -o f/{{frame}}.png"
        self.gridloom(line)
        self.assertEqual({struct.unpack(">2I", png[16:24]) for png in self.files("f").values()}, {(80, 80)})
        self.assertEqual(struct.unpack("<2H", self.files()["a.gif"][6:10]), (80, 80))
        self.assertRefused(line + " --steps 2", 1, "no art for the value '?' (seed)")

    def test_a_picture_falls_back_on_colours_if_the_art_is_missing(self):
        self.write("a.tmx", tmx(layer("a", "1,3,1")))
        self.assertIn("plain colours: cannot use the image 'a.png'", self.gridloom("run swap.xml --start a.tmx -o b.png -o b.gif").stderr)
        self.assertEqual(self.gridloom("run idle.xml --start b.png").stdout, "#.#\n")

    def edited_crypt(self):
        self.gridloom("run crypt --seed 3 --tileset stone -o a.tmx")
        self.write("a.tmx", self.read("a.tmx").replace("</map>", '<objectgroup name="mine"/></map>'))

    def test_our_own_art_is_mended_as_if_it_were_drawn_anew(self):
        self.edited_crypt()
        self.write("dig.xml", model("BFNUEGR", '<paint value="F" where="x == 9 and y > 2"/>'))
        self.gridloom("run dig.xml --seed 8 --start a.tmx -o b.tmx -o b.txt")
        self.assertIn('name="mine"', self.read("b.tmx"))
        self.assertEqual(self.read("b.tmx").count("<tileset"), 1)
        self.assertEqual(self.files()["b.tiles.png"], self.files()["a.tiles.png"])
        names = ["wall", "A", "S", "W", "floor", "door", "water", "grass", "start", "goal"]
        self.write("crypt.xml", model("BASWFNUEGR", names=names).replace('"water"', '"water" solid="true"'))
        self.gridloom("run crypt.xml --seed 3 --start b.txt --tileset stone -o anew.tmx")
        self.assertEqual(self.layers(), self.layers("anew.tmx"))

    def test_a_value_that_our_own_sheet_lacks_gets_another_sheet(self):
        self.edited_crypt()
        self.write("dig.xml", model("BFNUEGRQ", '<paint value="Q" where="x == 9"/>'))
        self.gridloom("run dig.xml --start a.tmx -o b.tmx -o b.txt")
        self.assertIn("b.tiles2.png", self.files())
        self.assertEqual(self.gridloom("run dig.xml --start b.tmx").stdout, self.read("b.txt"))

    def test_other_art_never_costs_a_hand_edit_in_silence(self):
        self.edited_crypt()
        self.write("idle.xml", model("BFNUEGR"))
        self.assertIn("keeps its own art", self.gridloom("run idle.xml --start a.tmx --scale 8 -o b.tmx").stderr)
        self.assertIn('name="mine"', self.read("b.tmx"))
        self.write("grow.xml", model("BFNUEGR", '<map scale="2 2 1" values="BW"><rule in="F" out="WW/WW"/></map>'))
        self.assertIn("made anew", self.gridloom("run grow.xml --start a.tmx -o b.tmx").stderr)
