#!/usr/bin/env python3
"""Draws the pictures and voxel files that the cases read, as samples/draw.py does."""

import runpy
from pathlib import Path

ART = {
    "rules/step.png": "WBBW",
    "rules/pair.png": "WB",
    "rules/three.png": "BWr",
    "rules/shelf/pair.png": "WWB",
    "rules/lift.vox": "W. .W",
    "samples/checker.png": "WB\nBW",
    "samples/ramp.png": "WBr",
    "samples/specks.png": "WWBB\nWWBB\nBBBr\nBWBB",
    "tilesets/blocks/a.vox": "W",
    "tilesets/blocks/b.vox": "B",
    "tilesets/blocks/c.vox": "r",
    "tilesets/marks/dot.vox": "...\n.W.\n...",
    "tilesets/marks/bar.vox": "...\nrrr\n...",
}

if __name__ == "__main__":
    here = Path(__file__).resolve().parent
    runpy.run_path(str(here.parents[2] / "samples/draw.py"))["draw"](here, ART)
