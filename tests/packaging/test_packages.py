"""Makes the packages, and uses them from outside the checkout."""
import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import BINARY, ROOT

BUILD = BINARY.parent


def shell(command, folder, **environment):
    result = subprocess.run(["bash", "-euo", "pipefail", "-c", command], cwd=folder, capture_output=True, text=True,
                            env={**os.environ, **{name: str(value) for name, value in environment.items()}})
    if result.returncode != 0:
        raise AssertionError(f"{command}\n{result.stdout}{result.stderr}")
    return result.stdout


class Outside(unittest.TestCase):
    """Each test works in a copy of examples/."""

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name in ("c", "cpp", "fetch"):
            shutil.copytree(ROOT / "examples" / name, self.folder / name)

    def assertPrintsTheMaze(self, output):
        text = shell(f"'{BINARY}' run maze --size 31x15 --seed 7 --set loops=3 -o m.json -o m.txt; cat m.txt", self.folder)
        entities = json.loads((self.folder / "m.json").read_text())["entities"]
        self.assertEqual(len(entities), 2)
        self.assertEqual(output, text + "".join("{type} {x} {y}\n".format(**entity) for entity in entities))


class Packages(Outside):
    @classmethod
    def setUpClass(cls):
        cls.home = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        shell(f"cpack --config '{BUILD}/CPackConfig.cmake' -B .", cls.home)
        # A root of its own stands for a system. Configuring the package would only run that system's ldconfig.
        shell("mkdir -p root/var/lib/dpkg;"
              "dpkg --root=root --log=dpkg.log --force-not-root --force-bad-path --unpack gridloom_*.deb", cls.home)
        cls.prefix = cls.home / "root/usr"
        cls.library = next(cls.prefix.rglob("libgridloom.so"))

    def use(self, command):
        return shell(command, self.folder, PATH=f"{self.prefix}/bin:{os.environ['PATH']}", CMAKE_PREFIX_PATH=self.prefix,
                     LD_LIBRARY_PATH=self.library.parent, PKG_CONFIG_PATH=self.library.parent / "pkgconfig")

    def test_the_deb_and_the_archive_make_a_maze_in_an_empty_folder(self):
        self.use(f"tar xf '{self.home}'/gridloom-*.tar.gz; mkdir empty; cd empty; gridloom run maze --seed 1 -o a.png;"
                 "../gridloom-*/bin/gridloom run maze --seed 1 -o b.png; cmp a.png b.png")
        self.assertTrue((self.folder / "empty/a.png").read_bytes().startswith(b"\x89PNG"))

    def test_the_command_needs_only_the_c_library(self):
        needed = re.findall(r"NEEDED +(lib\w+)", self.use(f"objdump --private-headers '{self.prefix}/bin/gridloom'"))
        self.assertEqual(set(needed) - {"libm"}, {"libc"})
        self.assertIn("libc6", shell("dpkg-deb --field gridloom_*.deb Depends", self.home))

    @unittest.skipUnless((BUILD / "gridloom-studio").exists(), "there is no separate server")
    def test_the_installed_command_finds_the_studio(self):
        self.assertIn("did you mean 'maze'?", self.use("gridloom studio mase 2>&1 || true"))

    def test_the_man_page_and_the_schema_come_from_the_command(self):
        page = self.use(f"MANWIDTH=200 man --warnings --local-file '{self.prefix}/share/man/man1/gridloom.1' 2>&1")
        self.assertNotIn("warning:", page)
        for command in ("run", "analyze"):
            self.assertIn(self.use(f"gridloom {command} --help").splitlines()[0], page)
        self.assertEqual((self.prefix / "share/gridloom/gridloom.xsd").read_text(), self.use("gridloom schema"))

    def test_bash_completes_commands_models_options_and_parameters(self):
        def completions(*words):
            return self.use(f"set +eu; . '{self.prefix}/share/bash-completion/completions/gridloom';"
                            f"COMP_WORDS=(gridloom {' '.join(words)}); COMP_CWORD={len(words)};"
                            '_gridloom gridloom "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"').split()
        self.assertEqual(completions("ch"), ["check"])
        self.assertEqual(completions("run", "maze-c"), ["maze-classic"])
        self.assertEqual(completions("run", "maze", "--see"), ["--seed", "--seeds"])
        self.assertEqual(completions("run", "maze", "--set", "loo"), ["loops="])

    def test_the_shared_library_exports_the_c_header_and_nothing_else(self):
        declared = re.findall(r"^GRIDLOOM_API [^(]*\b(gridloom_\w+)\(", (self.prefix / "include/gridloom/gridloom.h").read_text(), re.M)
        self.assertCountEqual(self.use(f"nm --dynamic --defined-only --just-symbols '{self.library}'").split(), declared)

    def test_cpp_with_find_package(self):
        self.assertPrintsTheMaze(self.use("cmake -S cpp -B build >&2; cmake --build build >&2; build/example"))

    def test_c_and_cpp_with_pkg_config(self):
        for compiler in ("cc -std=c99 -pedantic -Wall -Wextra -Werror c/main.c", "c++ -std=c++20 cpp/main.cpp"):
            self.assertPrintsTheMaze(self.use(f"{compiler} $(pkg-config --cflags --libs gridloom) -o example; ./example"))
