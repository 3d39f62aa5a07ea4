#!/usr/bin/env python3
"""Makes docs/gallery.md and its pictures from the built-in models: scripts/gallery.py build/gridloom"""
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

DOCS = Path(__file__).resolve().parents[1] / "docs"
PICTURES = DOCS / "images/gallery"
SEED = "7"
COLUMNS = 2
WIDTH = 400  # The most pixels across a picture, so that two fit a page.
FRAMES = "48"
HERO = ["archipelago", "--seed", SEED, "--panel"]

INTRODUCTION = f"""# Gallery

These are the built-in models. Each is a short program in [models/](../models), and one command animates it:

```sh
gridloom run maze --seed {SEED} -o maze.gif
```

[animation.md](animation.md) has the options. `make gallery` writes this page and its pictures.
"""


@dataclass
class Model:
    name: str
    size: list[int]
    description: str

    def scale(self) -> int:
        """Seen as cubes, a grid is as wide as its width and height together, with a margin."""
        across = self.size[0] + self.size[1] + 4 if len(self.size) == 3 else max(self.size)
        return max(round(WIDTH / across), 1)


def built_in_models(gridloom: str) -> list[Model]:
    listing = subprocess.run([gridloom, "list"], check=True, stdout=subprocess.PIPE, text=True).stdout
    return [Model(name, [int(side) for side in size.split("x")], description)
            for name, size, description in re.findall(r"^(\S+) +([\dx]+) *(.*)$", listing, re.MULTILINE)]


def record(gridloom: str, arguments: list[str], file: Path) -> None:
    """The result goes first, since a page that does not play GIFs shows only that frame."""
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder) / file.name
        subprocess.run([gridloom, "run", *arguments, "-o", draft], check=True)
        subprocess.run(["gifsicle", "--unoptimize", draft, "#-1", "#0--2", "--optimize=3", "-o", file], check=True)


def table(models: list[Model]) -> str:
    lines = ["|" + " |" * COLUMNS, "|" + ":---:|" * COLUMNS]
    for start in range(0, len(models), COLUMNS):
        row = models[start:start + COLUMNS]
        pictures = [f"![{model.name}](images/gallery/{model.name}.gif)" for model in row]
        captions = [f"**[{model.name}](../models/{model.name}.xml)**<br>{model.description}" for model in row]
        lines += ["| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |" for cells in (pictures, captions)]
    return "\n".join(lines) + "\n"


def main(gridloom: str) -> None:
    models = built_in_models(gridloom)
    PICTURES.mkdir(parents=True, exist_ok=True)
    for stale in PICTURES.glob("*.gif"):
        stale.unlink()
    for model in models:
        options = ["--seed", SEED, "--scale", str(model.scale()), "--frames", FRAMES]
        record(gridloom, [model.name, *options], PICTURES / f"{model.name}.gif")
    record(gridloom, HERO, DOCS / "images/hero.gif")
    (DOCS / "gallery.md").write_text(INTRODUCTION + "\n" + table(models), encoding="utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
