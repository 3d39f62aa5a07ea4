"""What the end-to-end tests share. GRIDLOOM names the binary, by default build/gridloom."""
import fcntl
import json
import os
import pty
import resource
import select
import struct
import subprocess
import tempfile
import termios
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("GRIDLOOM", ROOT / "build/gridloom")).resolve()
SANITIZED = bool(os.environ.get("GRIDLOOM_SANITIZE"))
PATIENCE = 120  # Seconds after which a test counts as hung.

# A sanitizer's own exit code is 1, which would pass for that of a bad model.
for variable in ("ASAN_OPTIONS", "UBSAN_OPTIONS"):
    os.environ[variable] = os.environ.get(variable, "") + ":exitcode=99"

MODELS = {
    "fill.xml": '<one values="BW" in="B" out="W"/>',
    "cube.xml": '<model size="3" d="3"><one values="BW" in="B" out="W"/></model>',
    "forever.xml": '<model size="4" steps="0"><one values="BW">'
                   '<rule in="B" out="W"/><rule in="W" out="B"/></one></model>',
}


def cap_memory(megabytes):
    """For preexec_fn. A sanitizer reserves terabytes of addresses, so it gets no cap."""
    return None if SANITIZED else lambda: resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20, megabytes << 20))


class CommandTest(unittest.TestCase):
    """Each test runs in a folder of its own, which holds MODELS."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        for name, xml in MODELS.items():
            self.write(name, xml)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def files(self, folder="."):
        """The bytes of each file under the folder, hidden ones too, but for the models."""
        top = self.folder / folder
        return {str(path.relative_to(top)): path.read_bytes()
                for path in top.rglob("*") if path.is_file() and path.suffix != ".xml"}

    def start(self, line, *more, **options):
        """Starts gridloom with the words of the line, then any more arguments."""
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        process = subprocess.Popen([BINARY, *line.split(), *more], cwd=self.folder, encoding="utf-8", errors="replace",
                                   **options)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def gridloom(self, line, *more, code=0, **options):
        """Runs gridloom to its end, and checks its exit code."""
        process = self.start(line, *more, **options)
        stdout, stderr = process.communicate(timeout=PATIENCE)
        self.assertEqual(process.returncode, code, stderr)
        return subprocess.CompletedProcess(process.args, code, stdout, stderr)

    def reports(self, line, *more, code=0):
        return [json.loads(row) for row in self.gridloom(line, *more, "--json", code=code).stdout.splitlines()]

    def assertRefused(self, line, code, message):
        with self.subTest(line):
            result = self.gridloom(line, code=code)
            self.assertIn(message, result.stderr)
            self.assertEqual(result.stdout, "")


class Terminal:
    """A pseudo-terminal. Hand `device` to a process as one of its streams."""

    def __init__(self, test, columns=80):
        self.screen, self.device = pty.openpty()
        for descriptor in (self.screen, self.device):
            test.addCleanup(os.close, descriptor)
        fcntl.ioctl(self.device, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))
        self.environment = {**os.environ, "TERM": "xterm", "NO_COLOR": ""}

    def read_until(self, text):
        seen = b""
        while text.encode() not in seen:
            if not select.select([self.screen], [], [], PATIENCE)[0]:
                raise AssertionError(f"{text!r} never followed {seen!r}")
            seen += os.read(self.screen, 1 << 16)
        return seen.decode()

    def read_all(self):
        """What a process that has ended left on the screen."""
        os.write(self.device, b"<end>")
        return self.read_until("<end>").removesuffix("<end>").replace("\r\n", "\n")
