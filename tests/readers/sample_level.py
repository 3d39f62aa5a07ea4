"""A small level with every kind of entity and property, and a model that leaves it as it is."""
import json

ROWS = ["########",
        "#...#..#",
        "#,#.#.~#",
        "#,#...~#",
        "########"]
VALUES = {"#": ("wall", "232338", True), ".": ("floor", "d9bf90", False),
          "~": ("water", "3a88d0", True), ",": ("grass", "529e45", False)}
ENTITIES = [
    {"type": "start", "x": 1, "y": 1, "z": 0, "properties": {}},
    {"type": "goal", "x": 5, "y": 1, "z": 0, "properties": {}},
    {"type": "monster", "x": 1, "y": 3, "z": 0,
     "properties": {"level": 3, "speed": 0.25, "asleep": True, "says": '<grr> & "ö"\nagain', "loot": ["key", {"gold": 2}]}},
    {"type": "a <mark>", "x": 6, "y": 1, "z": 0, "properties": {}},
    {"type": "room", "x": 1, "y": 1, "z": 0, "width": 3, "height": 2, "properties": {}},
]
CELLS = [list(VALUES).index(symbol) for symbol in "".join(ROWS)]


def write_level(test):
    """Writes level.json and still.xml."""
    colors = "".join(f'<color symbol="{symbol}" name="{name}" value="{color}" solid="{solid}"/>'
                     for symbol, (name, color, solid) in VALUES.items())
    test.write("still.xml", f'<model>{colors}<one values="{"".join(VALUES)}" in="~~~" out="..."/></model>')
    legend = [{"symbol": symbol, "name": name, "color": "#" + color, "solid": solid}
              for symbol, (name, color, solid) in VALUES.items()]
    test.write("level.json", json.dumps({"format": "gridloom-level", "version": 1, "size": [len(ROWS[0]), len(ROWS), 1],
                                         "legend": legend, "cells": CELLS, "entities": ENTITIES}))
