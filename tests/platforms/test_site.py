"""Works with the static site in headless Chromium. SITE names its folder, and the steps are in ../readers/site.mjs."""
import functools
import http.server
import os
import shutil
import subprocess
import threading
import unittest

from browser import drive_chromium
from harness import BINARY, CommandTest

TILES = '<model size="6"><wfc values="BW" sample="check" n="2" symmetry="()"/></model>'
# No checkerboard wraps round an odd side.
LONG = '<model size="15"><wfc values="BW" sample="check" n="2" periodic="true" tries="2000000000"/></model>'


class PlainServer(http.server.SimpleHTTPRequestHandler):
    """It sends no special header, and does not even know WebAssembly's type."""
    extensions_map = {".wasm": "application/octet-stream"}

    def log_message(self, *_):
        pass


class Site(CommandTest):
    def test_a_user_can_work_with_it_in_any_folder_of_a_server(self):
        shutil.copytree(os.environ["SITE"], self.folder / "www/some one/studio")
        for folder in ("loose", "project/models", "project/resources/samples"):
            (self.folder / folder).mkdir(parents=True)
        for model, picture in (("loose", "loose/check.PNG"), ("project/models", "project/resources/samples/check.png")):
            self.write(f"{model}/tiles.xml", TILES)
            subprocess.run(["convert", "-size", "4x4", "pattern:gray50", self.folder / picture], check=True)
        self.write("photo.jpg", "")
        self.write("long.xml", LONG)

        handler = functools.partial(PlainServer, directory=self.folder / "www")
        server = self.enterContext(http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler))
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.addCleanup(server.shutdown)
        drive_chromium(self, "site.mjs", f"http://127.0.0.1:{server.server_port}/some%20one/studio/", BINARY.parent)


if __name__ == "__main__":
    unittest.main()
