#!/usr/bin/env python3
"""Makes docs/gallery.md, its pictures and those of the other pages: scripts/gallery.py build/gridloom

Every built-in model gets a place by itself. OPTIONS holds what a model needs to look its best.
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

OPTIONS = {
    "cave": "--seed 5 --size 61x45 --set max_rooms=8 --scale 6",
    "coop": "--seed 99 --scale 24 --fps 6",
    "crypt": "--seed 3 --size 25x19 --tileset stone",
    "downtown": "--seed 7 --scale 4",
    "dungeon": "--seed 4 --scale 6",
    "dungeon-corridors": "--seed 4 --scale 5",
    "dungeon-keys": "--seed 4 --scale 10",
    "grove": "--seed 7 --scale 5",
    "keep": "--seed 7 --scale 6",
    "maze": "--seed 7 --set length=303 --set solution=true",
    "maze-3d": "--seed 7 --scale 6",
    "maze-classic": "--seed 7 --set algorithm=wilson",
    "mine": "--seed 7 --scale 8",
    "ramparts": "--seed 7 --scale 4",
    "terrain": "--seed 3 --size 200x150 --scale 2",
    "town": "--seed 7 --scale 6",
    "world": "--seed 7 --scale 2",
}
USUAL_OPTIONS = "--seed 7"
ALGORITHMS = "backtracker prim kruskal wilson hunt_and_kill prim_and_kill division".split()
MAZE_PICTURES = {  # Those of docs/maze.md.
    "temperature": "maze --set solution=true --scale 6",
    "length": "maze --set length=303 --set branches=6 --set solution=true --scale 6",
    "thin": "maze --set style=thin --scale 2",
    "stairs": "maze-3d --set solution=true --scale 8",
    **{name: f"maze-classic --size 31 --set algorithm={name} --set style=thin --scale 1" for name in ALGORITHMS},
}
TUTORIAL_OPTIONS = {"tiled": "--tileset stone --scale 8"}  # By the name of the picture.
HERO = "crypt --seed 3 --tileset stone --panel"
DUNGEON = "dungeon --seed 4 --tileset stone"
KEEP = "keep --seed 7 --tileset stone --scale 12"
QUEST = "castle --seed 7 --nodes 12"

DOCS = Path(__file__).resolve().parents[1] / "docs"
IMAGES = DOCS / "images"
MOST_BYTES = 2_000_000  # Of all IMAGES, since every clone carries them.
COLUMNS = 2
WIDTH = 400  # Of a picture on the page, in pixels.
FRAMES = 61

INTRODUCTION = """# Gallery

These are the built-in models. Each is a short program in [models/](../models), and the words under a picture make it
again:

```sh
gridloom run maze --seed 7 -o maze.gif
```

[animation.md](animation.md) has the options. `make gallery` writes this page and its pictures from `gridloom list`,
with the options in [scripts/gallery.py](../scripts/gallery.py).
"""


@dataclass
class Model:
    name: str
    description: str

    def arguments(self) -> str:
        return f"{self.name} {OPTIONS.get(self.name, USUAL_OPTIONS)}"

    def picture(self) -> str:
        return f'<img src="images/gallery/{self.name}.gif" width="{WIDTH}" alt="{self.name}">'

    def caption(self) -> str:
        description = self.description.replace("|", "\\|").replace("<", "&lt;")
        return f"**[{self.name}](../models/{self.name}.xml)**: {description}<br>`{self.arguments()}`"


def built_in_models(gridloom: str) -> list[Model]:
    listing = subprocess.run([gridloom, "list"], check=True, stdout=subprocess.PIPE, text=True).stdout
    return [Model(*fields) for fields in re.findall(r"^(\S+) +[\dx]+ *(.*)$", listing, re.MULTILINE)]


def record(gridloom: str, arguments: str, file: Path) -> None:
    """The result goes first, since a page that does not play GIFs shows only that frame."""
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder) / file.name
        subprocess.run([gridloom, "run", *arguments.split(), "-o", draft], check=True)
        subprocess.run(["gifsicle", "--unoptimize", draft, "#-1", "#0--2", "--optimize=3", "-o", file], check=True)


def run_block(gridloom: str, block: str, folder: str) -> None:
    environment = {**os.environ, "PATH": f"{Path(gridloom).resolve().parent}:{os.environ['PATH']}"}
    subprocess.run(["bash", "-ec", block], check=True, cwd=folder, env=environment)


def run_examples(gridloom: str, page: str, folder: str) -> None:
    for block in re.findall(r"^```sh\n(.*?)^```", page, re.MULTILINE | re.DOTALL):
        run_block(gridloom, block, folder)


def illustrate_tutorial(gridloom: str) -> None:
    """Follows the tutorial as a reader does. Each picture shows keep.xml as it is at that point."""
    page = (DOCS / "tutorial.md").read_text(encoding="utf-8")
    steps = re.findall(r"^```(xml|sh)\n(.*?)^```|\(images/tutorial/(\w+)\.png\)", page, re.MULTILINE | re.DOTALL)
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder) / "keep.xml"
        for language, block, picture in steps:
            if language == "xml":
                model.write_text(block, encoding="utf-8")
            elif language == "sh":
                run_block(gridloom, block, folder)
            else:
                options = TUTORIAL_OPTIONS.get(picture, "--scale 10").split()
                file = IMAGES / "tutorial" / f"{picture}.png"
                subprocess.run([gridloom, "run", model, "--seed", "1", *options, "-o", file], check=True)


def illustrate_tiled(gridloom: str) -> None:
    """Runs the page's examples, and keeps the pictures that it shows."""
    page = (DOCS / "tiled.md").read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "samples").symlink_to(DOCS.parent / "samples")
        run_examples(gridloom, page, folder)
        for name in re.findall(r"\(images/tiled/(.*?)\)", page):
            shutil.copy(Path(folder) / "out" / name, IMAGES / "tiled")


def illustrate_rooms(gridloom: str) -> None:
    """The last step of that page's tutorial leaves the picture."""
    with tempfile.TemporaryDirectory() as folder:
        run_examples(gridloom, (DOCS / "rooms.md").read_text(encoding="utf-8"), folder)
        shutil.copy(Path(folder) / "fort.png", IMAGES)


def table(models: list[Model]) -> str:
    lines = ["|" + " |" * COLUMNS, "|" + ":---:|" * COLUMNS]
    for start in range(0, len(models), COLUMNS):
        for cell in (Model.picture, Model.caption):
            lines.append("| " + " | ".join(map(cell, models[start:start + COLUMNS])) + " |")
    return "\n".join(lines) + "\n"


def main(gridloom: str) -> None:
    models = built_in_models(gridloom)
    pictures = IMAGES / "gallery"
    pictures.mkdir(parents=True, exist_ok=True)
    for stale in pictures.glob("*.gif"):
        stale.unlink()
    for model in models:
        record(gridloom, f"{model.arguments()} --frames {FRAMES}", pictures / f"{model.name}.gif")
    record(gridloom, HERO, IMAGES / "hero.gif")
    subprocess.run([gridloom, "run", *DUNGEON.split(), "-o", IMAGES / "dungeon.png"], check=True)
    subprocess.run([gridloom, "run", *KEEP.split(), "-o", IMAGES / "keep.png"], check=True)
    for name, arguments in MAZE_PICTURES.items():
        file = IMAGES / "maze" / f"{name}.png"
        subprocess.run([gridloom, "run", *arguments.split(), *USUAL_OPTIONS.split(), "-o", file], check=True)
    subprocess.run([gridloom, "quest", *QUEST.split(), "-o", IMAGES / "quest.svg"], check=True)
    illustrate_tutorial(gridloom)
    illustrate_tiled(gridloom)
    illustrate_rooms(gridloom)
    (DOCS / "gallery.md").write_text(INTRODUCTION + "\n" + table(models), encoding="utf-8")
    total = sum(file.stat().st_size for file in IMAGES.rglob("*") if file.is_file())
    if total > MOST_BYTES:
        sys.exit(f"docs/images has {total} bytes, which is over {MOST_BYTES}; lower FRAMES, or a model's --scale")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
