"""Random valid programs, biased towards the places where a fast engine could part from a literal one."""

import random
import string
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement, indent, tostring

SYMBOLS = string.ascii_letters + string.digits + "".join(map(chr, [*range(0x410, 0x450), 0x3B1]))
SYMMETRIES = ["()", "(x)", "(y)", "(x)(y)", "(xy+)", "(xy)", "(z)", "(xyz+)", "(xyz)"]


@dataclass
class Program:
    xml: str
    size: tuple[int, int, int]
    seed: int
    steps: int


class GridWriter:
    """Writes the nodes of one grid. They use a few of its values only, so that rules do match."""

    def __init__(self, rng, element, size):
        self.rng, self.element, self.size = rng, element, size
        values = SYMBOLS[: rng.choice([2, 3, 4, 4, 5, 5, 8, 9, 16, 17, 33, 64, 65, 127])]
        self.used = [values[0], *rng.sample(values[1:], min(len(values) - 1, rng.randint(1, 4)))]
        if values[-1] not in self.used:
            self.used[-1] = values[-1]
        element.set("values", values)
        self.unions = rng.sample("?!", rng.randint(0, 2))
        for symbol in self.unions:
            SubElement(element, "union", symbol=symbol, values=self.some_values())

    def chance(self, p):
        return self.rng.random() < p

    def sometimes(self, p, element, name, *choices):
        if self.chance(p):
            element.set(name, str(self.rng.choice(choices)))

    def value(self):
        return self.rng.choice(self.used)

    def some_values(self):
        """May list a symbol twice."""
        return "".join(self.rng.choices(self.used, k=self.rng.randint(1, 4)))

    def some_set(self):
        return self.some_values() + (self.rng.choice(self.unions) if self.unions and self.chance(0.3) else "")

    def input_symbol(self):
        return self.rng.choice(self.used + self.unions + self.used[:1])

    def pattern(self, shape, symbol, wildcards):
        width, height, depth = shape

        def row():
            return "".join("*" if self.chance(wildcards) else symbol() for _ in range(width))

        return " ".join("/".join(row() for _ in range(height)) for _ in range(depth))

    def small_shape(self):
        deep = self.size[2] > 1 and self.chance(0.3)
        return self.rng.choice([1, 2, 2, 3]), self.rng.choice([1, 1, 1, 2]), 2 if deep else 1

    def shape(self):
        """Now and then long, big, or larger than the grid."""
        width, height, depth = self.size
        if self.chance(0.8):
            return self.small_shape()
        big = self.rng.randint(3, 9), self.rng.randint(2, 9), 1
        if depth > 1:
            return self.rng.choice([(3, 3, 3), (1, 1, depth + 1), (1, 2, depth), (4, 2, 2)])
        return self.rng.choice([big, big, (width + 1, 1, 1), (max(1, width - 2), 1, 1), (1, height, 1)])

    def rule(self, node):
        shape = self.shape()
        wildcards = max(0.1, 1 - 2.5 / (shape[0] * shape[1] * shape[2]))
        before, after = (self.pattern(shape, symbol, wildcards) for symbol in (self.input_symbol, self.value))
        rule = SubElement(node, "rule", {"in": before, "out": after})
        self.sometimes(0.9 if shape[2] > 1 else 0.2, rule, "symmetry", *SYMMETRIES[:-2])
        self.sometimes(0.5 * (node.tag == "prl"), rule, "p", 0, 0.1, 0.5, 0.9)

    def rewriter(self, parent):
        node = SubElement(parent, self.rng.choice(["one", "one", "all", "all", "prl"]))
        self.sometimes(0.7, node, "steps", 1, 2, 3, 5, 12)
        for _ in range(self.rng.randint(1, 3)):
            self.rule(node)
        if node.tag != "prl" and self.chance(0.35):
            self.sometimes(0.4, node, "temperature", 0.001, 0.5, 3)
            for _ in range(self.rng.randint(1, 2)):
                self.rng.choice([self.field, self.field, self.observation])(node)

    def field(self, node):
        sets = {"for": self.value(), self.rng.choice(["to", "from"]): self.some_set(), "on": self.some_set()}
        field = SubElement(node, "field", sets)
        self.sometimes(0.4, field, "recompute", "true")
        self.sometimes(0.3, field, "essential", "true")

    def observation(self, node):
        observe = SubElement(node, "observe", value=self.value(), to=self.some_set())
        self.sometimes(0.5, observe, "from", *self.used)

    def puzzle(self, parent):
        """A walker that has to get somewhere: unlike a random goal, this one is often within reach."""
        ground, walker, target = self.used[0], self.used[1], self.used[-1]
        node = SubElement(parent, self.rng.choice(["one", "all"]))
        SubElement(node, "rule", {"in": walker + ground, "out": ground + walker})
        if self.chance(0.5):
            left_behind = self.rng.choice([ground, "*"])
            SubElement(node, "rule", {"in": walker + "*" + ground, "out": left_behind + "*" + walker})
        SubElement(node, "observe", value=walker, to=self.some_values() + ground)
        SubElement(node, "observe", {"value": target, "from": ground, "to": walker})
        if self.size[0] * self.size[1] * self.size[2] <= 12:
            node.set("search", "true")
            node.set("limit", str(self.rng.choice([2, 10, 30])))
            self.sometimes(0.5, node, "depthCoefficient", -1, 0, 2)

    def path(self, parent):
        values = self.rng.sample(self.used, len(self.used))
        cut = self.rng.randint(1, len(values) - 1)
        node = SubElement(parent, "path", {"from": "".join(values[:cut]), "to": values[cut], "on": self.some_set()})
        self.sometimes(0.8, node, "color", *self.used)
        for name in ("inertia", "longest", "edges", "vertices"):
            self.sometimes(0.4, node, name, "true")

    def convolution(self, parent):
        neighborhoods = ["VonNeumann", "Moore", "NoCorners"][: 2 if self.size[2] == 1 else 3]
        node = SubElement(parent, "convolution", neighborhood=self.rng.choice(neighborhoods))
        self.sometimes(0.5, node, "periodic", "true")
        self.sometimes(0.8, node, "steps", 1, 2, 4)
        for _ in range(self.rng.randint(1, 3)):
            rule = SubElement(node, "rule", {"in": self.value(), "out": self.value()})
            self.sometimes(0.3, rule, "p", 0.2, 0.7)
            if self.chance(0.85):
                rule.set("values", self.some_values())
                rule.set("sum", self.rng.choice(["0", "1", "2,3", "1..4", "0,5..8", "3..6"]))

    def branch(self, parent, depth):
        node = SubElement(parent, self.rng.choice(["sequence", "markov"]))
        self.sometimes(0.2, node, "symmetry", *SYMMETRIES)
        self.children(node, depth + 1)

    def children(self, parent, depth):
        for _ in range(self.rng.randint(1, 3)):
            if depth < 3 and self.chance(0.3):
                self.branch(parent, depth)
            else:
                self.rng.choice([self.rewriter] * 5 + [self.path, self.convolution, self.puzzle])(parent)

    def map(self):
        factors = [self.rng.choice([(1, 1), (1, 1), (2, 1), (1, 2), (2, 3)]) for _ in self.size]
        factors = [(1, 1) if side * times < over else (times, over) for side, (times, over) in zip(self.size, factors)]
        node = SubElement(self.element, "map", scale=" ".join(f"{times}/{over}" for times, over in factors))
        self.sometimes(0.5, node, "symmetry", *SYMMETRIES)
        new = GridWriter(self.rng, node, tuple(side * times // over for side, (times, over) in zip(self.size, factors)))
        for _ in range(self.rng.randint(1, 3)):
            before = self.pattern(self.small_shape(), self.input_symbol, 0.2)
            SubElement(node, "rule", {"in": before, "out": new.pattern(new.small_shape(), new.value, 0.2)})
        new.children(node, 1)

    def scatter(self, dense):
        for value in self.used[1:]:
            sides = {"in": self.used[0], "out": value, "steps": "1"}
            if dense and self.chance(0.6):
                SubElement(self.element, "prl", sides, p=str(self.rng.choice([0.05, 0.2, 0.4])))
            else:
                SubElement(self.element, "one", sides)


def random_size(rng):
    tiny = rng.randint(1, 4), rng.randint(1, 3), 1
    square = rng.randint(3, 12), rng.randint(3, 12), 1
    wide = rng.choice([15, 16, 17, 31, 32, 33, 63, 64, 65, 70, 129]), rng.randint(1, 3), 1
    solid = rng.randint(1, 5), rng.randint(1, 4), rng.randint(2, 4)
    thin = rng.choice([(1, rng.randint(1, 70), 1), (1, 1, rng.randint(2, 20)), (rng.randint(60, 70), 1, 2), (2, 2, 2)])
    return rng.choice([tiny, square, square, wide, solid, thin])


def random_program(number):
    rng = random.Random(number)
    searching = rng.random() < 0.15
    size = rng.choice([(4, 3, 1), (5, 2, 1), (7, 1, 1), (3, 2, 2)]) if searching else random_size(rng)
    root = Element("sequence")
    writer = GridWriter(rng, root, size)
    writer.sometimes(0.2, root, "origin", "true")
    writer.scatter(dense=not searching)
    if searching:
        writer.puzzle(root)
    writer.children(root, 0)
    if writer.chance(0.25):
        writer.map()
    indent(root)
    return Program(tostring(root, encoding="unicode"), size, rng.randint(-(2**31), 2**31 - 1), rng.choice([12, 25, 50]))
