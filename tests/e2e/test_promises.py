"""What version 0.1.0 saved, every later version must open, and what it made from a seed, make again.

People keep files and seeds. So add to tests/promises, but when a test here fails, mend the code and not the fixture.
To add a run, give it a row in runs.tsv with any digest, and copy the one from the failure.
"""
import csv
import hashlib
import json
import re
import shutil

from harness import ROOT, CommandTest

PROMISES = ROOT / "tests/promises"
QUEST = "quest resources/universes/vault.xml --seed 5 --nodes 9"


def contents(level):
    """All that a game sees of a level, but for its colours."""
    legend = [(entry["symbol"], entry["solid"]) for entry in level["legend"]]
    return {"legend": legend, **{key: level[key] for key in ("size", "cells", "entities")}}


class Promises(CommandTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(PROMISES, self.folder, dirs_exist_ok=True)

    def load(self, name):
        return json.loads(self.read(name))

    def level(self, arguments):
        self.gridloom(f"run {arguments} -o made.json")
        return self.load("made.json")

    def digest(self, arguments):
        """Of the layer's numbers if the arguments name one, else of the level."""
        if "--layer" in arguments:
            self.gridloom(f"run {arguments} -o made.csv")
            made = [float(number) for number in re.split(r"[,\s]+", self.read("made.csv").strip())]
        else:
            level = self.level(arguments)
            made = [contents(level), level["meta"]]
        return hashlib.sha256(json.dumps(made, sort_keys=True).encode()).hexdigest()[:16]

    def test_seeded_runs_give_the_same_levels(self):
        runs = list(csv.DictReader(self.read("runs.tsv").splitlines(), delimiter="\t"))
        self.assertEqual({run["model"] for run in runs}, {model.stem for model in PROMISES.glob("models/*.xml")})
        for run in runs:
            with self.subTest(**run):
                self.assertEqual(self.digest(f"models/{run['model']}.xml {run['options']}"), run["digest"])

    def test_saved_levels_open(self):
        self.write("idle.xml", '<one values="#.+" in="#" out="." when="count(\'#\') == 0"/>')
        for name in ("level.json", "map.tmx", "map.tmj"):
            with self.subTest(name):
                self.assertEqual(contents(self.level(f"idle.xml --start saved/{name}")),
                                 contents(self.load("saved/level.json")))

    def test_a_level_file_says_how_to_make_it_again(self):
        saved = self.load("saved/level.json")
        settings = " ".join(f"--set {name}={value}" for name, value in saved["params"].items())
        size = "x".join(map(str, saved["size"]))
        made = self.level(f"models/{saved['model']}.xml --seed {saved['seed']} --size {size} {settings}")
        del saved["generator"]
        self.assertEqual({key: made[key] for key in saved}, saved)

    def test_a_universe_gives_the_same_quest(self):
        self.gridloom(f"{QUEST} -o made.json")
        made, saved = self.load("made.json"), self.load("saved/quest.json")
        del saved["generator"]
        self.assertEqual({key: made[key] for key in saved}, saved)

    def test_a_saved_quest_goes_on_where_it_was_left(self):
        quest = self.load("saved/quest.json")
        done = self.load("saved/quest-state.json")["complete"]
        rest = [step for step in quest["solution"] if step["node"] not in done and not step["triggered"]]
        self.write("events.txt", "".join(f"{step['object']} {step['event']}\n" for step in rest))

        def completed_from(state):
            with open(self.folder / "events.txt", encoding="utf-8") as events:
                self.gridloom(f"{QUEST} --play --state {state}", stdin=events)
            return set(self.load(state)["complete"])

        relevant = {node["id"] for node in quest["nodes"] if node["relevant"]}
        self.assertEqual(completed_from("saved/quest-state.json"), relevant)
        self.assertEqual(completed_from("fresh.json"), set())
