"""CHROMIUM names the browser, by default the chromium on the PATH."""
import os
import shutil
import subprocess
from pathlib import Path

from harness import PATIENCE


def drive_chromium(test, script, *arguments):
    """Runs a script of this folder in the test's, checks that it succeeds, and returns what it prints."""
    browser = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    test.assertIsNotNone(browser, "there is no Chromium")
    result = subprocess.run(["node", Path(__file__).with_name(script), *arguments], cwd=test.folder,
                            env={**os.environ, "CHROMIUM": browser}, capture_output=True, text=True,
                            timeout=3 * PATIENCE)
    test.assertEqual(result.returncode, 0, result.stdout + result.stderr)
    return result.stdout
