"""What differs on Windows. windows.sh runs it, with GRIDLOOM starting the .exe under Wine and PACKAGE the unpacked .zip."""
import os
import re
import shutil
import signal
import subprocess
import tty
import unittest
from pathlib import Path

from harness import BINARY, PATIENCE, ROOT, CommandTest, Terminal
from studio_client import Studio
from test_stopping import heed_ctrl_c

PACKAGE = Path(os.environ["PACKAGE"])
LINUX = ROOT / "build/gridloom"
FOLDER = "Mé levels 迷宮 🐸"
CONTROL_C_EXIT = 0xC000013A & 0xFF  # Linux passes on only the last byte of an exit code.


def headers_of(name):
    return subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", PACKAGE / "bin" / name], text=True)


class Package(CommandTest):
    def test_the_programs_need_only_what_windows_has(self):
        for name in ("gridloom.exe", "gridloom.dll"):
            needed = set(re.findall(r"dll name: (\w+)", headers_of(name).lower()))
            self.assertIn("kernel32", needed)
            self.assertLessEqual(needed, {"kernel32", "msvcrt", "ws2_32", "shell32", "advapi32"})

    def test_the_dll_exports_the_c_interface_and_nothing_else(self):
        header = (PACKAGE / "include/gridloom/gridloom.h").read_text()
        declared = set(re.findall(r"^GRIDLOOM_API[^(;]*\b(gridloom_\w+)\(", header, re.M))
        self.assertIn("gridloom_model_load", declared)
        self.assertEqual(set(re.findall(r"^\t\[ *\d+\] (\S+)$", headers_of("gridloom.dll"), re.M)), declared)

    def test_a_c_program_makes_a_maze_with_the_dll(self):
        subprocess.run(["x86_64-w64-mingw32-gcc-posix", ROOT / "examples/c/main.c", f"-I{PACKAGE}/include",
                        f"-L{PACKAGE}/lib", "-lgridloom", "-o", "example.exe"], cwd=self.folder, check=True)
        shutil.copy(PACKAGE / "bin/gridloom.dll", self.folder)
        printed = subprocess.check_output(["wine", "example.exe"], cwd=self.folder, text=True)
        self.assertIn(self.gridloom("run maze --size 31x15 --seed 7 --set loops=3").stdout, printed)


class Paths(CommandTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "samples/rules", self.folder / FOLDER / "rules")
        shutil.copy(ROOT / "models/quilt.xml", self.folder / FOLDER / "édredon.xml")

    def test_a_model_and_its_output_may_have_spaces_backslashes_and_any_letters(self):
        expected = self.gridloom("run quilt --seed 1").stdout
        drive = "Z:" + str(self.folder).replace("/", "\\")
        for number, folder in enumerate([FOLDER, f"{drive}\\{FOLDER}", f"{self.folder}/{FOLDER}", f".\\{FOLDER.upper()}"]):
            with self.subTest(folder):
                name = f"{folder}\\ü {number}\\{{model}}.txt"
                report, = self.reports("run --seed 1", f"{folder}\\édredon.xml", "-o", name)
                self.assertEqual(report["files"], [name.replace("{model}", "édredon")])
                self.assertEqual(self.read(f"{FOLDER}/ü {number}/édredon.txt"), expected)

    def test_resources_are_found_beside_such_a_model(self):
        self.write(f"{FOLDER}/rules/moon.png", "not a picture")
        self.write(f"{FOLDER}/m.xml", '<one values="BW" file="moon" legend="BW"/>')
        self.assertIn(f"{FOLDER}/rules/moon.png", self.gridloom("check", f"{FOLDER}\\m.xml", code=1).stderr)

    def test_a_map_finds_its_tiles(self):
        self.gridloom("run maze --seed 1 -o", f"{FOLDER}\\köln.tmx")
        self.assertIn('source="köln.tiles.png"', self.read(f"{FOLDER}/köln.tmx"))
        self.assertIn("regions", self.gridloom("analyze", f"{FOLDER}\\köln.tmx").stdout)

    def test_a_name_that_windows_forbids_is_refused(self):
        self.assertRefused("run fill.xml -o a|b.txt", 1, "a|b.txt: error: cannot write it")
        self.assertEqual([path.name for path in self.folder.glob(".*")], [])


class Pipes(CommandTest):
    def test_they_get_the_bytes_that_they_get_on_linux(self):
        (self.folder / "sub").mkdir()
        self.write("sub/wide.xml", '<one values="·█" in="·" out="█" steps="5"/>')
        self.write("sub/bad.xml", '<one values="BW"\r\n in="é" out="W"/>')
        self.write("sub/missing.xml", '<one values="BW" file="nowhere" legend="BW"/>')
        self.write("models.xml", '<models><model name="fill" size="3" amount="1"/></models>')
        self.gridloom("run maze --seed 1 -o maze.json")
        for line in ["run maze --seeds 1..3", "run sub/wide.xml --size 4 --seed 迷", "check sub/bad.xml sub/missing.xml",
                     "run sub", "run nothing.xml", "run maze --sise 3", "list", "list maze", "schema", "--help",
                     "run --help", "analyze maze.json", "analyze maze.json --json", "quest castle --seed 1",
                     "quest castle --seed 1 --play"]:
            with self.subTest(line):
                windows, linux = (subprocess.run([program, *line.split()], cwd=self.folder, capture_output=True,
                                                 input="look\r\nsésame\x1a ouvre\nlook\n".encode())
                                  for program in (BINARY, LINUX))
                self.assertEqual((windows.returncode, windows.stdout, windows.stderr),
                                 (linux.returncode, linux.stdout, linux.stderr))

    def test_a_closed_one_ends_the_command_quietly(self):
        process = self.start("run fill.xml --size 2 --count 2000000000 --json -o {seed}.txt")
        process.stdout.readline()
        process.stdout.close()
        self.assertNotIn("error", process.stderr.read())
        self.assertEqual(process.wait(PATIENCE), CONTROL_C_EXIT)
        self.assertEqual(set(self.files().values()), {b"WW\nWW\n"})


class WholeFiles(CommandTest):
    def test_an_old_file_is_replaced(self):
        self.write("a.txt", "old")
        self.gridloom("run fill.xml --size 2 -o a.txt")
        self.assertEqual(self.files(), {"a.txt": b"WW\nWW\n"})

    def test_a_failure_leaves_the_old_file(self):
        self.write("a.txt", "old")
        (self.folder / "b.txt").mkdir()
        self.assertRefused("run fill.xml -o b.txt", 1, "cannot write it: Is a directory")
        self.assertRefused("run forever.xml --timeout 0.05 -o a.txt", 3, "time")
        self.assertEqual(self.files(), {"a.txt": b"old"})

    def test_ctrl_c_amid_writing_leaves_only_whole_files(self):
        for attempt in range(4):
            line = f"run fill.xml --size 300 --steps 1 --count 1000000 --jobs 4 -o {attempt}/{{seed}}.txt"
            process = self.start(line, preexec_fn=heed_ctrl_c)
            process.stderr.readline()
            process.send_signal(signal.SIGINT)
            process.communicate(timeout=PATIENCE)
            self.assertEqual(process.returncode, CONTROL_C_EXIT)
        self.assertEqual({(name[-4:], len(data)) for name, data in self.files().items()}, {(".txt", 301 * 300)})


class Limits(CommandTest):
    def test_the_stack_holds_the_deepest_model_on_every_thread(self):
        sum_of_all = "+".join(["width"] * 999)
        self.write("deep.xml", '<sequence values="BW">' + "<sequence>" * 190 +
                   f'<one in="B" out="W" when="{sum_of_all} > 0"/>' + "</sequence>" * 191)
        self.assertEqual(self.gridloom("run deep.xml --size 1 --seeds 1..4 --jobs 4").stdout.split(), ["W"] * 4)


class Console(CommandTest):
    def on_console(self, line):
        terminal = Terminal(self)
        tty.setraw(terminal.device)  # Wine does so only once it reads, and until then Linux would alter the Enter key.
        streams = dict.fromkeys(("stdin", "stdout", "stderr"), terminal.device)
        return terminal, self.start(line, env=terminal.environment, **streams)

    def test_it_gets_colours(self):
        terminal, _ = self.on_console("run fill.xml --size 2")
        shown = terminal.read_until("turns")
        self.assertIn("\x1b[38;2;255;241;232m\x1b[48;2;255;241;232m▀", shown)

    def test_any_letters_can_be_typed_and_shown(self):
        terminal, process = self.on_console("quest castle --seed 1 --play")
        terminal.read_until(">")
        os.write(terminal.screen, "sésame ouvre\r".encode())
        terminal.read_until("'sésame'")
        os.write(terminal.screen, b"quit\r")
        self.assertEqual(process.wait(PATIENCE), 0)


class TheStudio(CommandTest):
    def setUp(self):
        super().setUp()
        (self.folder / FOLDER).mkdir()
        self.write(f"{FOLDER}/é.xml", self.read("fill.xml"))
        self.studio = Studio(self, "", f"{FOLDER}\\é.xml")

    def test_it_serves_its_page_and_runs_a_model(self):
        self.assertIn(b"<script", self.studio.send("GET", self.studio.prefix).data)
        session = self.studio.open(self.read("fill.xml"), size="3")
        self.assertEqual(self.studio.result(session)["symbols"], "W" * 9)

    def test_it_saves_in_the_folder_of_the_model_and_nowhere_else(self):
        self.assertEqual(self.studio.ask("gallery")["files"], ["é.xml"])
        self.studio.ask("save", name="ü.xml", text="ü\n")
        self.assertEqual((self.folder / FOLDER / "ü.xml").read_bytes(), "ü\n".encode())
        for name in ("..\\fill.xml", "Z:fill.xml", "é.xml:hidden.xml"):
            self.studio.ask("save", 403, name=name, text="")

    def test_a_second_one_cannot_have_its_port(self):
        self.assertRefused(f"studio --port {self.studio.port}", 1, "Address already in use")


if __name__ == "__main__":
    unittest.main()
