"""Works with the studio's page in headless Chromium. The steps are in studio.mjs and studio_steps.mjs."""
from browser import drive_chromium
from harness import BINARY, CommandTest
from studio_client import Studio


class Page(CommandTest):
    def test_a_user_can_write_watch_paint_and_export(self):
        drive_chromium(self, "studio.mjs", Studio(self).address, BINARY.parent)
