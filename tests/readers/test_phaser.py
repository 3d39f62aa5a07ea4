"""Plays examples/phaser in headless Chromium."""
import functools
import http.server
import json
import shutil
import subprocess
import threading

from browser import drive_chromium
from harness import PATIENCE, ROOT, CommandTest
from sample_level import write_level


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


class Phaser(CommandTest):
    def play(self, map_name, *keys):
        (self.folder / "page").symlink_to(ROOT / "examples/phaser")
        handler = functools.partial(QuietHandler, directory=self.folder)
        server = self.enterContext(http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler))
        threading.Thread(target=server.serve_forever).start()
        self.addCleanup(server.shutdown)
        url = f"http://127.0.0.1:{server.server_port}/page/?map=../{map_name}"
        return json.loads(drive_chromium(self, "play.mjs", url, self.folder / "page.png", *keys))

    def check_walk(self, options):
        write_level(self)
        self.gridloom(f"run still.xml --start level.json -o maps/level.tmj {options}")
        played = self.play("maps/level.tmj", "Right", "Down", "Right", "Up")
        self.assertEqual(played["errors"], [])
        # A wall stops the first two moves, and water the third.
        self.assertEqual([stop["cell"] for stop in played["stops"]], [[3, 1], [3, 3], [5, 3], [5, 1]])
        self.assertEqual(["reached" in stop["message"] for stop in played["stops"]], [False, False, False, True])

    def test_solid_tiles_stop_the_player_on_the_way_to_the_goal(self):
        self.check_walk("--tileset stone")

    def test_so_they_do_without_a_tileset(self):
        self.check_walk("")

    def test_a_tileset_of_tileds_is_found_from_the_map(self):
        write_level(self)
        for name in ("meadow.tsx", "meadow.png"):
            shutil.copy(ROOT / "samples/art" / name, self.folder)
        level = json.loads(self.read("level.json"))
        art = " ".join(f"--art {value['symbol']}={0 if value['solid'] else '30+rock'}" for value in level["legend"])
        self.check_walk(f"--tileset meadow.tsx {art}")

    def test_the_page_uses_phaser_as_its_types_say(self):
        result = subprocess.run(["node_modules/.bin/tsc"], cwd=ROOT / "examples/phaser", capture_output=True, text=True,
                                timeout=PATIENCE)
        self.assertEqual(result.returncode, 0, result.stdout)
