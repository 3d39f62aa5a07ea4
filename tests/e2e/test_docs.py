"""Runs the ```sh blocks of the documentation. A block that cannot run here is fenced as another language."""
import os
import re
import shutil
import subprocess

from harness import BINARY, PATIENCE, ROOT, CommandTest


class Examples(CommandTest):
    def clone_for(self, page):
        """A folder that looks like a built clone. The blocks of one page share it, in order."""
        clone = self.folder / page.stem
        for name in ("models", "samples"):
            shutil.copytree(ROOT / name, clone / name)
        (clone / "build").mkdir()
        (clone / "build/gridloom").symlink_to(BINARY)
        return clone

    def test_every_shell_example_succeeds(self):
        examples = 0
        for page in [*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")]:
            clone = self.clone_for(page)
            environment = {**os.environ, "PATH": f"{clone / 'build'}:{os.environ['PATH']}"}
            for block in re.findall(r"^```sh\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL):
                examples += 1
                with self.subTest(page=page.name, block=block):
                    result = subprocess.run(["bash", "-euo", "pipefail", "-c", block], cwd=clone, env=environment,
                                            stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=PATIENCE)
                    self.assertEqual(result.returncode, 0, result.stderr)
        self.assertGreater(examples, 0)
