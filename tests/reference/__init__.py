"""A literal, slow interpreter of the language, against which the engine's fast paths are tested.

It takes valid programs with inline patterns only, and knows neither wfc nor convchain.
"""

from .program import Result, run

__all__ = ["Result", "run"]
