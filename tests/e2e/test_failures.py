"""What the command says of a run that failed, or that did less than it seems to."""
import json
import re
import unicodedata

from harness import ROOT, CommandTest

FULL = """<sequence values="BW" origin="true">
  <one in="WB" out="WW"/>
  <require test="count('B') == 0" message="the grid is not full"/>
</sequence>"""


class Failures(CommandTest):
    def failure(self, line, code=3):
        [report] = self.reports(line, code=code)
        self.assertEqual(report["status"], "failed")
        return tuple(report["failure"][key] for key in ("cause", "file", "line", "message"))

    def test_the_report_says_why(self):
        self.write("a.xml", '<sequence values="B">\n<require test="false" message="&quot;no&quot;"/></sequence>')
        self.write("b.xml", '<sequence values="B">\n\n<set name="a" value="1 / (width - 60)"/></sequence>')
        self.assertEqual(self.failure("run a.xml"), ("requirement", "a.xml", 2, '"no"'))
        self.assertEqual(self.failure("run b.xml", code=1)[:3], ("error", "b.xml", 3))
        self.assertEqual(self.failure("run forever.xml --timeout 0,2"), ("timeout", "", 0, "the run timed out after 0.2 s"))
        self.assertEqual(self.failure("run maze --timeout 1e-9"), ("timeout", "maze", 0, "loading timed out after 1e-09 s"))
        self.assertEqual(self.failure("run fill.xml --size 2 --best-of 2 --by difficulty")[0], "requirement")
        self.assertNotIn("failure", self.reports("run fill.xml --size 2")[0])

    def test_steps_that_cut_off_a_requirement_give_the_grid_and_one_warning(self):
        self.write("a.xml", FULL)
        result = self.gridloom("run a.xml --size 9 --steps 5 --seeds 1..3 --json -o {seed}.txt")
        self.assertEqual(result.stderr.count("a.xml:3:3: warning: the limit of 5 turns"), 1)
        self.assertEqual([json.loads(row)["warnings"][0]["line"] for row in result.stdout.splitlines()], [3, 3, 3])
        self.assertEqual(self.read("2.txt").count("W"), 6)

    def test_any_other_limit_fails_the_run(self):
        self.write("own.xml", f'<model size="9" steps="5">{FULL}</model>')
        self.write("endless.xml", FULL.replace('in="WB" out="WW"', 'in="W" out="W"').replace("one", "all"))
        self.write("a.xml", FULL)
        self.write("models.xml", '<models><model name="a" size="9" steps="5" amount="1"/></models>')
        for line in ("own.xml", "endless.xml --size 2", "a.xml"):
            self.assertEqual(self.failure(f"run {line} -o a.txt")[::2], ("turn_limit", 3))
        self.assertIn("before it had checked", self.gridloom("batch models.xml", code=3).stderr)
        self.assertEqual(self.files(), {})

    def test_a_wide_seed_is_hashed_with_a_word_of_it(self):
        result = self.gridloom("run fill.xml --size 2 --seed 4294967295 --json")
        self.assertRegex(result.stderr, "warning: the seed '4294967295' .* hashed .* 1046476416")
        self.assertEqual(json.loads(result.stdout)["seed"], 1046476416)

    def test_the_manual_has_the_true_hash(self):
        names = {}
        exec(re.search(r"```python\n(def seed_of.*?)```", (ROOT / "docs/cli.md").read_text(encoding="utf-8"), re.S)[1], names)
        for text in ("4294967295", "-9223372036854775808", "18446744073709551615", "château"):
            self.assertEqual(self.reports(f"run fill.xml --size 1 --seed={text}")[0]["seed"], names["seed_of"](text))

    def test_a_start_that_can_be_read_in_two_ways(self):
        self.write("a.csv", "0,1,0\n\n1,1,0\n")
        for command in ("run fill.xml --start a.csv", "analyze a.csv"):
            self.assertIn("a.csv:2:1: warning: an empty row", self.gridloom(command).stderr)
            self.assertNotIn("warning", self.gridloom(command + " --size 3x2").stderr)
        self.assertEqual(self.gridloom("run fill.xml --start a.csv --size 3x2").stdout, "WWW\nWWW\n")

    def test_a_file_is_found_however_its_accents_are_stored(self):
        for form in ("NFC", "NFD"):
            self.write(unicodedata.normalize(form, f"{form}é.xml"), '<grammar><prl in="B" out="W"/></grammar>')
            for written in ("NFC", "NFD"):
                self.write("a.xml", unicodedata.normalize(written, f'<sequence values="BW"><include file="{form}é.xml"/></sequence>'))
                self.assertEqual(self.gridloom("run a.xml --size 1").stdout, "W\n")
