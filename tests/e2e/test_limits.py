"""Past each limit of docs/limits.md, a model is refused in a few lines, within 1 GB of memory."""
import zlib

from harness import CommandTest, cap_memory
from png_maker import png


def black_png(side, rows):
    return png(side, side, zlib.compress(bytes((side + 1) * rows)))


def program(body):
    return f'<sequence values="BW" origin="true">{body}</sequence>'


def doubling(last):
    """Procedures that each call the one before twice."""
    defines = "".join(f'<define name="p{n + 1}"><call name="p{n}"/><call name="p{n}"/></define>' for n in range(40))
    return program(f'<define name="p0">{last}</define>{defines}<call name="p40"/>')


class Limits(CommandTest):
    def assertOver(self, xml, message, options=""):
        with self.subTest(message=message, xml=xml[:80]):
            self.write("big.xml", xml)
            result = self.gridloom(f"run big.xml --seed 1 {options}", code=1, preexec_fn=cap_memory(1000))
            self.assertIn(message, result.stderr)
            self.assertLess(max(map(len, result.stderr.splitlines())), 1000)
            self.assertLess(len(result.stderr), 30_000)

    def test_nesting(self):
        deep = 200_000
        self.assertOver(program("<markov>" * deep + "</markov>" * deep), "nested deeper than the limit of 200")
        for opening, closing in ("()", ("-", ""), ("1^", ""), ("1?", ":1")):
            self.assertOver(program(f'<set name="a" value="{opening * deep}1{closing * deep}"/>'),
                            "nested deeper than the limit of 200")
        for n in range(300):
            self.write(f"{n}.xml", f'<grammar><include file="{n + 1}.xml"/></grammar>')
        self.assertOver(program('<include file="0.xml"/>'), "nested deeper than the limit of 200")

    def test_the_size_of_a_file(self):
        self.assertOver(program(" " * 17_000_000), "larger than the limit of 16 MB")
        self.assertOver(program("<a/>" * 4_000_000), "over the limit of 1000000 elements and attributes")
        self.assertOver(program(f'<one in="{"B" * 15_000_000}" out="W"/>'), "'in' is longer than the limit of 1 MB")
        self.assertIn("limit of 256 MB", self.gridloom("run /dev/zero", code=1, preexec_fn=cap_memory(1000)).stderr)

    def test_expansion(self):
        self.assertOver(doubling('<one in="B" out="W"/>'), "expand past the limit of 100000 elements")
        self.assertOver(doubling(""), "expand past the limit of 100000 elements")
        self.write("many.xml", "<grammar>" + "<markov/>" * 100_000 + "</grammar>")
        self.assertOver(program('<include file="many.xml"/>'), "includes are over the limit of 100000 elements")
        self.assertOver(program(f'<set name="a" value="{"1+" * 200_000}1"/>'), "over the limit of 2000 terms")
        self.assertOver(program("".join(f'<set name="v{n}" value="1"/>' for n in range(200_000))),
                        "over the limit of 1000 different names in <set>")

    def test_a_long_argument_that_is_used_often(self):
        uses = '<set name="v" value="a"/>' * 20_000
        long = "max(" + ",".join(["v"] * 900) + ")"
        self.assertOver(program(f'<define name="p"><param name="a"/>{uses}</define><call name="p" a="{long}"/>'),
                        "expand past the limit")
        logs = '<log message="{a}"/>' * 100_000
        self.assertOver(f'<model><param name="a" default="{"x" * 60_000}"/>{program(logs)}</model>',
                        "expand past the limit")

    def test_grids(self):
        self.assertOver(program(""), "over the limit of 134217728 cells", "--size 99999")
        for scale in ("99999 99999 1", "99999 99999 99999", "2147483647 2147483647 2147483647"):
            self.assertOver(program(f'<map scale="{scale}" values="BW"/>'), "over the limit of 134217728 cells")

    def test_patterns(self):
        square = "/".join(["B" * 1000] * 1000)
        self.assertOver(program(f'<one in="{square}" out="{square}"/>' * 3), "over the limit of 16777216 cells")

    def test_pictures(self):
        for folder, node in (("rules", '<one file="big" legend="B"/>'), ("samples", '<wfc sample="big" values="B"/>')):
            (self.folder / folder).mkdir()
            for side, rows in ((100_000, 1), (8000, 8000)):
                (self.folder / folder / "big.png").write_bytes(black_png(side, rows))
                self.assertOver(program(node), f"{side}x{side}")

    def test_a_search_stops_at_its_memory_budget(self):
        # No cell can be filled alone, which the estimate does not see, and the grid has an odd number of them.
        self.assertOver('<one values="BW" in="BB" out="WW" search="true"><observe value="B" to="W"/></one>',
                        "the search is over its memory limit of 512 MB", "--size 31")

    def test_a_wfc_is_refused_before_it_takes_the_memory(self):
        self.assertOver(program('<wfc sample="folds" values="ABCDEFGH"/>'), "limit of 512 MB", "--size 4000")

    def test_a_long_name_gives_a_short_message(self):
        long = "x" * 500_000
        self.assertOver(program(f"<{long}/>"), "unknown element")
        self.assertOver(program(f'<include file="{long}"/>'), "there is no")
        self.assertOver(f'<model><param name="a" default="b" choices="{long} y"/>{program("")}</model>', "must be")
