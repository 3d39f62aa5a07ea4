"""The check that lint runs on includes, with the real table of folders and made-up sources."""
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from harness import ROOT


def check(source, spelling, header):
    with tempfile.TemporaryDirectory() as folder:
        for path, text in {header: "", source: f"// A comment.\n#include {spelling}\n", "docs/x": ""}.items():
            Path(folder, path).parent.mkdir(parents=True, exist_ok=True)
            Path(folder, path).write_text(text)
        shutil.copy(ROOT / "docs/architecture.md", Path(folder, "docs"))
        result = subprocess.run([sys.executable, ROOT / "scripts/check_includes.py", folder], capture_output=True, text=True)
    return result.returncode, result.stderr


def check_folders(source, header):
    return check(f"{source}/a.cpp", '"{}"'.format(header.split("/", 1)[1]), header)


class IncludeCheck(unittest.TestCase):
    def test_includes_that_point_up_pass(self):
        for source, header in [("src/core", "include/gridloom/b.hpp"), ("src/core/grid", "src/core/b.hpp"),
                               ("src/language/engine/wave", "src/language/engine/search/b.hpp"),
                               ("src/language/loading", "src/codecs/b.hpp"), ("src/host", "src/core/b.hpp"),
                               ("apps/cli", "src/api/inspect.hpp"), ("apps/cli", "apps/studio/b.hpp"),
                               ("apps/cli", "include/gridloom/b.hpp")]:
            with self.subTest(source=source, header=header):
                self.assertEqual(check_folders(source, header), (0, ""))

    def test_other_includes_fail_with_their_line(self):
        for source, header in [("src/core", "src/core/grid/b.hpp"), ("src/language/loading", "src/exchange/formats/b.hpp"),
                               ("src/generators/coop", "src/generators/quest/b.hpp"), ("src/api", "src/host/b.hpp"),
                               ("src/generators/quest", "src/generators/coop/b.hpp"), ("src/host", "src/codecs/b.hpp"),
                               ("apps/cli", "src/core/b.hpp"), ("apps/cli", "src/api/b.hpp"),
                               ("include/gridloom", "src/core/b.hpp")]:
            with self.subTest(source=source, header=header):
                code, message = check_folders(source, header)
                self.assertEqual(code, 1)
                self.assertIn(f"{source}/a.cpp:2: ", message)
                self.assertIn(f"may not include {header}", message)

    def test_no_spelling_hides_an_include(self):
        for spelling in ("<api/b.hpp>", '"../api/b.hpp"', '"core/../api/b.hpp"'):
            self.assertIn("may not include src/api/b.hpp", check("src/core/a.cpp", spelling, "src/api/b.hpp")[1])

    def test_a_folder_needs_a_row(self):
        self.assertIn("src/new/a.cpp: its folder has no row", check_folders("src/new", "src/core/b.hpp")[1])
