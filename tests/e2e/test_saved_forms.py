"""XML files as editors and people save them, and the slips that come from word processors and from Windows."""
import codecs
import os
import re
import shutil
import unicodedata

from harness import ROOT, CommandTest

MODEL = """<?xml version="1.0"?>
<model size="9x7" description="Forêt">
  <param name="seeds" default="3" type="integer"/>
  <color symbol="é" value="FF8800" name="clairière" solid="false"/>
  <sequence values="§é€" origin="true">
    <one in="§" out="€" steps="seeds" when="true"/>
    <prl in="€§" out="€é" p="0.5" steps="2"/>
    <require test="true" retry="false"/>
  </sequence>
</model>
"""
JOBS = '<models>\n<model name="fill" size="5" amount="1" seeds="4" pixelsize="2" gif="false" iso="true"/>\n</models>\n'

FORMS = {
    "a byte-order mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "UTF-16": lambda text: text.encode("utf-16"),
    "big-endian UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text).encode(),
    "decimal commas": lambda text: text.replace('"0.5"', '"0,5"').encode(),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "declared Windows-1252": lambda text: text.replace('"1.0"', '"1.0" encoding="Windows-1252"').encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "blank lines first": lambda text: ("\n\n  " + text).encode(),
    "spaces round values": lambda text: re.sub(r'="([^"]*)"', r'=" \1 "', text).encode(),
    "True": lambda text: text.replace('"true"', '"True"').replace('"false"', '"False"').encode(),
    "TRUE": lambda text: text.replace('"true"', '"TRUE"').replace('"false"', '"FALSE"').encode(),
}


class SavedForms(CommandTest):
    def assertSameInEachForm(self, name, text, line):
        def result(data):
            (self.folder / name).write_bytes(data)
            shutil.rmtree(self.folder / "out", ignore_errors=True)
            return self.gridloom(line).stderr, self.files("out")

        expected = result(text.encode())
        self.assertTrue(expected[1])
        for form, save in FORMS.items():
            with self.subTest(form):
                self.assertEqual(result(save(text)), expected)

    def test_a_model(self):
        self.assertSameInEachForm("m.xml", MODEL, "run m.xml --seed 1 -o out/m.json")

    def test_a_job_list(self):
        self.assertSameInEachForm("models.xml", JOBS, "batch models.xml --out out")

    def test_a_tileset(self):
        shutil.copy(ROOT / "samples/art/stone.png", self.folder)
        self.assertSameInEachForm("art.xml", (ROOT / "samples/art/stone.xml").read_text(encoding="utf-8"),
                                  "run dungeon --seed 1 --tileset art.xml -o out/d.tmj")

    def test_the_tiles_of_a_wfc(self):
        shutil.copytree(ROOT / "samples/tilesets", self.folder / "tilesets")
        self.assertSameInEachForm("tilesets/ramparts.xml", self.read("tilesets/ramparts.xml"),
                                  "run ramparts --resources . --seed 1 -o out/r.txt")

    def test_a_universe(self):
        self.assertSameInEachForm("u.xml", (ROOT / "samples/universes/castle.xml").read_text(encoding="utf-8"),
                                  "quest u.xml --seed 1 -o out/q.json")

    def test_any_path_under_any_locale(self):
        (self.folder / "mes modèles").mkdir()
        self.write("mes modèles/forêt 2.xml", '<sequence values="BW"><include file="clé 1.xml"/></sequence>')
        self.write("mes modèles/clé 1.xml", '<grammar><prl in="B" out="W" p="1.0"/></grammar>')
        for locale in ("C", "C.UTF-8", "de_DE.UTF-8", "not a locale"):
            self.gridloom("run --size 2", "mes modèles/forêt 2.xml", "-o", f"là bas/{locale}.txt",
                          env={**os.environ, "LC_ALL": locale})
            self.assertEqual(self.read(f"là bas/{locale}.txt"), "WW\nWW\n")

    def test_a_name_that_only_windows_would_find(self):
        shutil.copytree(ROOT / "tests/cases/resources/rules", self.folder / "Rules")
        (self.folder / "Rules/step.png").rename(self.folder / "Rules/Step.PNG")
        self.write("Rules/part.xml", "<grammar/>")
        self.write("a.xml", '<one values="BW" file="step" legend="BW"/>')
        self.write("b.xml", '<sequence values="BW"><include file="Rules\\part.xml"/></sequence>')
        self.write("Grid.txt", "BB\n")
        for line, found in (("check a.xml", "Rules/Step.PNG"), ("check b.xml", "Rules/part.xml"),
                            ("run FILL.xml", "fill.xml"), ("run fill.xml --start grid.txt", "Grid.txt")):
            self.assertRefused(line, 1, f"; there is '{found}', but letter case and the slant of slashes matter here")

    def test_lines_are_counted_with_any_line_ends(self):
        for end in ("\r", "\r\n", "\r\r\n"):
            (self.folder / "m.xml").write_bytes(f'<sequence values="B">{end}{end}<onn/></sequence>'.encode())
            self.assertRefused("check m.xml", 1, "m.xml:3:1: error")

    def test_another_code_page_is_not_guessed(self):
        xml = '\n<?xml version="1.0" encoding="windows-1251"?>\n<one values="ЖЯ" in="Ж" out="Я"/>'
        (self.folder / "m.xml").write_bytes(xml.encode("cp1251"))
        self.assertRefused("check m.xml", 1, "m.xml:2:21: error: this encoding is not known; save the file as UTF-8")
        self.write("m.xml", xml)
        self.assertEqual(self.gridloom("run m.xml --size 1").stdout, "Я\n")
