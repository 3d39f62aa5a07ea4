"""Builds the tree of nodes and plays its turns."""

from dataclasses import dataclass
from xml.etree.ElementTree import Element, fromstring

from .branches import Map, Markov, Sequence
from .convolution import Convolution
from .grid import Grid, Point, flag
from .node import Node, State
from .path import Path
from .rewriting import All, One, Parallel


@dataclass
class Result:
    status: str
    turns: int
    grid: str


def build(element: Element, symmetry: str, grid: Grid, parent: Node | None) -> Node:
    symmetry = element.get("symmetry", symmetry)
    match element.tag:
        case "one":
            return One(element, symmetry, grid)
        case "all":
            return All(element, symmetry, grid)
        case "prl":
            return Parallel(element, symmetry, grid)
        case "path":
            return Path(element, grid)
        case "convolution":
            return Convolution(element, grid)
        case "sequence":
            return with_children(Sequence(parent), element, symmetry, grid)
        case "markov":
            return with_children(Markov(parent), element, symmetry, grid)
        case "map":
            node = Map(element, symmetry, grid)
            return with_children(node, element, symmetry, node.grid)
    raise ValueError(f"the reference has no <{element.tag}>")


def with_children(branch: Sequence, element: Element, symmetry: str, grid: Grid) -> Sequence:
    branch.children = [build(child, symmetry, grid, branch) for child in element if child.tag not in ("rule", "union")]
    return branch


def run(xml: str, size: Point, seed: int, steps: int) -> Result:
    """Plays at most `steps` turns."""
    element = fromstring(xml)
    state = State(Grid(element, size), seed)
    if flag(element, "origin"):
        state.grid.cells[size[0] // 2, size[1] // 2, size[2] // 2] = 1
    state.current = root = build(element, "(xyz)", state.grid, None)
    if not isinstance(root, Sequence):
        state.current = wrapper = Markov(None)
        wrapper.children = [root]
    turns = 0
    while state.current and turns < steps:
        state.turn_start = len(state.log)
        state.current.call(state)
        turns += 1
    return Result("limit" if state.current else "done", turns, state.grid.text())
