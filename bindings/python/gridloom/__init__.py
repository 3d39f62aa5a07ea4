"""Levels for games from MarkovJunior rewrite rules.

    level = gridloom.Model.load("maze", params={"branches": 12}).run(seed=7, size=(63, 31))
    print(level.text())
    level.save("maze.tmx")

The same model, parameters, size and seed give the same level as the command does, on every platform.
"""
from ._errors import Diagnostic, Error, GridloomWarning
from ._level import Entity, Level, Value
from ._model import Model, Parameter, Run
from ._native import text_of as _text_of
from ._quest import Quest, QuestChange, QuestNode, QuestStep
from ._seeds import derived_seed, to_seed

__version__ = _text_of("version")

__all__ = ["Diagnostic", "Entity", "Error", "GridloomWarning", "Level", "Model", "Parameter", "Quest", "QuestChange",
           "QuestNode", "QuestStep", "Run", "Value", "derived_seed", "to_seed"]
