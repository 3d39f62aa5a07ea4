"""Carries the maps that come with Tiled through a run, and has Tiled judge what comes out."""
import gzip
import json
import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

from test_tiled import TiledTest
from tiled_maps import layers_in, model, seams_in, wang_ids_in

EXAMPLES = Path("/usr/share/doc/tiled/examples")
MAPS = ("desert", "orthogonal-outside", "hexagonal-mini", "isometric_grass_and_water", "perspective_walls", "sewers",
        "isometric_staggered_grass_and_water", "test_hexagonal_tile_60x60x30", "rpg/island", "sticker-knight/map/sandbox")

# What the examples lack.
ODDS_AND_ENDS = """<map version="1.8" orientation="orthogonal" renderorder="left-up" width="3" height="2" tilewidth="32"
     tileheight="32" infinite="0" nextlayerid="9" nextobjectid="9" parallaxoriginx="4" backgroundcolor="#80102030">
 <editorsettings><export target="out/a.json" format="json"/></editorsettings>
 <properties>
  <property name="script" type="file" value="scripts/a.lua"/>
  <property name="story">one &amp;
 "two"</property>
  <property name="unit" type="class" propertytype="Unit"><properties>
   <property name="hue" type="color" value="#ff010203"/><property name="speed" type="float" value="2"/>
  </properties></property>
 </properties>
 <tileset firstgid="1" source="desert.tsx"/>
 <tileset firstgid="49" source="rpg/beach_tileset.tsx"/>
 <group id="1" name="all" offsetx="5" offsety="-3" parallaxx="0.5" locked="1">
  <layer id="2" name="ground" width="3" height="2"><data>
   <tile gid="30"/><tile gid="2147483649"/><tile gid="1610612738"/><tile/><tile gid="536870915"/><tile gid="86"/>
  </data></layer>
  <imagelayer id="3" name="sign" offsetx="40"><image source="hexmini.png" trans="ff00ff" width="106" height="72"/></imagelayer>
 </group>
 <objectgroup id="4" name="notes" color="#102030" draworder="index" visible="0">
  <object id="1" name="a" x="1.5" y="2" width="30" height="9" rotation="12"><text wrap="1" halign="right"> é&lt; </text></object>
  <object id="2" x="40" y="8"><properties><property name="to" type="object" value="1"/></properties><point/></object>
  <object id="5" template="sticker-knight/map/templates/block.tx" x="0" y="64" visible="0"/>
 </objectgroup>
</map>"""


class Examples(TiledTest):
    def setUp(self):
        super().setUp()
        # Debian packs the larger files, and maps name their neighbours.
        for path in EXAMPLES.rglob("*.*"):
            here = self.folder / "ex" / path.relative_to(EXAMPLES)
            here.parent.mkdir(parents=True, exist_ok=True)
            if path.suffix == ".gz":
                here.with_suffix("").write_bytes(gzip.decompress(path.read_bytes()))
            else:
                here.symlink_to(path)
        self.write("ex/odds.tmx", ODDS_AND_ENDS)
        self.write("idle.xml", model("BW"))

    def as_tiled_saves(self, name):
        self.tool(f"tiled --export-map tmx {name} saved.tmx")
        return self.read("saved.tmx")

    def test_a_model_that_changes_nothing_gives_the_same_map_in_either_syntax(self):
        for name in (*MAPS, "odds"):
            with self.subTest(name):
                self.gridloom(f"run idle.xml --start ex/{name}.tmx -o a/map.tmx -o a/b/map.tmj")
                self.gridloom("run idle.xml --start a/b/map.tmj -o back.tmx")
                expected = self.as_tiled_saves(f"ex/{name}.tmx")
                self.assertEqual(self.as_tiled_saves("a/map.tmx"), expected)
                for other in ("a/b/map.tmj", "back.tmx") if name != "odds" else ():
                    self.assertEqual(self.as_tiled_saves(other), expected)

    def test_what_json_has_no_place_for_comes_back(self):
        self.gridloom("run idle.xml --start ex/odds.tmx -o a/map.tmj")
        self.gridloom("run idle.xml --start a/map.tmj -o ex/back.tmx")
        self.assertEqual(*(layers_in(self.folder / f"ex/{name}.tmx") for name in ("odds", "back")))
        # But for the form of its tiles, which is CSV now.
        self.assertEqual(*(re.sub("(?s)<data.*</data>", "", self.as_tiled_saves(f"ex/{name}.tmx")) for name in ("odds", "back")))

    def test_the_json_that_tiled_writes_comes_out_as_it_went_in(self):
        for name in ("orthogonal-outside", "isometric_staggered_grass_and_water", "sticker-knight/map/sandbox", "odds"):
            with self.subTest(name):
                self.tool(f"tiled --export-map json ex/{name}.tmx theirs.tmj")
                theirs = json.loads(self.read("theirs.tmj")) | {"mine": {"list": [1, "two"]}, "my count": 3}
                self.write("theirs.tmj", json.dumps(theirs))
                self.gridloom("run idle.xml --start theirs.tmj -o ours.tmx")
                self.gridloom("run idle.xml --start ours.tmx -o ours.tmj")
                self.assertEqual(json.loads(self.read("ours.tmj")), theirs)

    def test_our_picture_is_tileds(self):
        for name in ("desert", "hexagonal-mini", "perspective_walls", "sewer_automap/sewers", "odds"):
            with self.subTest(name):
                self.gridloom(f"run idle.xml --start ex/{name}.tmx -o map.png")
                self.assertDrawnAs(f"ex/{name}.tmx", "map.png")

    def test_a_level_is_drawn_with_their_tileset(self):
        self.tool("tiled --export-tileset json ex/desert.tsx desert.tsj")
        for sheet in ("ex/desert.tsx", "desert.tsj"):
            self.gridloom(f"run maze --size 21 --seed 1 --tileset {sheet} --art wall=brick --art floor=Desert "
                          "--art G=Desert --art R=Desert --art start=30 --art goal=31 -o a/m.tmx -o a/m.tmj -o a/m.png")
            self.assertEqual(ElementTree.parse(self.folder / "a/m.tmx").find("tileset").attrib,
                             {"firstgid": "1", "source": f"../{sheet}"})
            self.assertEqual(json.loads(self.read("a/m.tmj"))["tilesets"][0]["image"], "../ex/tmw_desert_spacing.png")
            self.assertEqual(seams_in(layers_in(self.folder / "a/m.tmx")["tiles"], wang_ids_in(EXAMPLES / "desert.tsx")), [])
            for name in ("a/m.tmx", "a/m.tmj"):
                self.assertDrawnAs(name, "a/m.png")
        self.assertEqual(sorted(self.files("a")), ["m.png", "m.tmj", "m.tmx"])

    def test_a_map_lends_its_embedded_tileset(self):
        self.gridloom("run maze --size 9 --seed 1 --tileset ex/isometric_grass_and_water.tmx --art wall=water --art floor=grass "
                      "--art G=grass --art R=grass --art start=0 --art goal=1 -o a/m.tmx -o a/m.json")
        root = ElementTree.parse(self.folder / "a/m.tmx").getroot()
        self.assertEqual((root.get("orientation"), root.find("tileset/image").get("source")),
                         ("isometric", "../ex/isometric_grass_and_water.png"))
        self.as_tiled_saves("a/m.tmx")
        self.gridloom("run idle.xml --start saved.tmx -o back.json")
        self.assertEqual(*(json.loads(self.read(name))["entities"] for name in ("a/m.json", "back.json")))

    def test_a_collection_of_images(self):
        self.write("grid.txt", "BWB\nWWB\n")
        self.gridloom("run idle.xml --start grid.txt --tileset ex/sticker-knight/map/objs.tsx --art B=3 --art W=3+16 "
                      "-o m.tmx -o m.tmj -o m.png")
        self.assertEqual(json.loads(self.read("m.tmj"))["tilewidth"], 64)
        for name in ("m.tmx", "m.tmj"):
            self.assertDrawnAs(name, "m.png")

    def test_a_change_leaves_all_else_as_it_was(self):
        swap = "".join(f'<paint value="{new}" where="x > 9 and 14 > x and y > 9 and 14 > y and is({old!r})"/>'
                       for old, new in ("w?", "gdD w".split(), "?g"))
        self.write("pond.xml", model("gdDw?", swap, ["grass", "dirt", "dark dirt", "water"]))
        staggered = {"middle": lambda x, y: (4 * x + 2 * (y % 2), 2 * y), "turn": lambda x, y: (x - y, x + y)}
        for name, shape in (("orthogonal-outside", {}), ("isometric_grass_and_water", {}),
                            ("isometric_staggered_grass_and_water", staggered)):
            with self.subTest(name):
                shutil.copy(self.folder / f"ex/{name}.tmx", self.folder / "ex/mine.tmx")
                self.gridloom("run pond.xml --start ex/mine.tmx -o ex/mine.tmx")
                paths = [self.folder / f"ex/{stem}.tmx" for stem in (name, "mine")]
                (old, *old_rest), (new, *new_rest) = (layers_in(path).values() for path in paths)
                changed = [cell for cell in old | new if old.get(cell) != new.get(cell)]
                self.assertTrue(changed and all(7 <= x <= 15 and 7 <= y <= 15 for x, y in changed), changed)
                self.assertEqual(new_rest, old_rest)
                ids = wang_ids_in(paths[0])
                self.assertLessEqual(set(seams_in(new, ids, **shape)), set(seams_in(old, ids, **shape)))
                tags = ([line for line in self.as_tiled_saves(path).splitlines() if "<" in line] for path in paths)
                self.assertEqual(*tags)
