"""The table that every platform must reproduce. After a change that is meant to alter a file, record it anew:

    tests/platforms/digests.py --update build/gridloom
"""
import csv
import re
import subprocess
import sys

from harness import BINARY, ROOT, CommandTest

SCRIPT = ROOT / "tests/platforms/digests.py"
LINES = SCRIPT.with_suffix(".tsv").read_text(encoding="utf-8").splitlines()
ROWS = list(csv.DictReader(LINES, delimiter="\t"))


class Digests(CommandTest):
    def check(self, *options):
        return subprocess.run([sys.executable, SCRIPT, *options, BINARY], cwd=self.folder, capture_output=True, text=True)

    def test_the_command_reproduces_the_table(self):
        self.assertEqual(self.check().stdout, f"{len(ROWS)} passed, 0 failed\n", __doc__)

    def test_a_wrong_digest_fails_until_it_is_updated(self):
        right = "\n".join(LINES[:2]) + "\n"
        self.write("table.tsv", right.replace(ROWS[0]["digest"], "0" * 16))
        self.assertEqual(self.check("--table", "table.tsv").returncode, 1)
        self.assertEqual(self.check("--table", "table.tsv", "--update").returncode, 0)
        self.assertEqual(self.read("table.tsv"), right)

    def test_the_table_has_every_built_in_model_and_universe_with_several_seeds(self):
        for path in [*ROOT.glob("models/*.xml"), *ROOT.glob("samples/universes/*.xml")]:
            with self.subTest(path.stem):
                self.assertGreaterEqual(len({row["seed"] for row in ROWS if row["model"] == path.stem}), 3)

    def test_the_table_has_every_format(self):
        refusal = self.gridloom("run maze -o maze.unknown", code=1).stderr
        formats = set(re.findall(r" (\.\w+)", refusal))
        self.assertIn(".png", formats)
        self.assertLessEqual(formats, {row["format"] for row in ROWS if row["command"] == "run"})
