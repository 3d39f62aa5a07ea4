"""Two types of one name link without a word, and then share whichever destructor the linker met first."""
import re
import unittest
from collections import defaultdict

from harness import ROOT

DEFINITION = re.compile(r"(?:struct|class|union|enum class|enum) (?:\[\[\w+\]\] )?(\w+)(?: final)?(?: : [^;]*| \{.*)$")


def types_in(text):
    """The full names of the types that other files could see. clang-format indents no namespace."""
    namespaces = []
    for line in text.splitlines():
        if opened := re.fullmatch(r"(?:inline )?namespace ?([\w:]*) \{", line):
            namespaces.append(opened[1])
        elif line.startswith("}  // namespace"):
            namespaces.pop()
        elif (defined := DEFINITION.match(line)) and all(namespaces):
            yield "::".join([*namespaces, defined[1]])


class Names(unittest.TestCase):
    def test_types_are_found_outside_anonymous_namespaces(self):
        text = "namespace a {\nclass Declared;\nnamespace {\nstruct Own {\n}  // namespace\nclass Seen : public Base {\n"
        self.assertEqual(list(types_in(text)), ["a::Seen"])

    def test_no_two_types_share_a_name(self):
        files = defaultdict(list)
        for folder in ("include", "src", "apps/cli", "apps/studio", "tests/unit", "tests/fuzz"):
            for path in (ROOT / folder).rglob("*.[ch]pp"):
                for name in set(types_in(path.read_text(encoding="utf-8"))):
                    files[name].append(str(path.relative_to(ROOT)))
        self.assertEqual({name: paths for name, paths in files.items() if len(paths) > 1}, {})
