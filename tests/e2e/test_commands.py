import re

from harness import ROOT, CommandTest


class Usage(CommandTest):
    def test_no_arguments_print_help_whose_examples_work(self):
        text = self.gridloom("").stdout
        self.assertEqual(text, self.gridloom("--help").stdout)
        self.assertEqual(text, self.gridloom("help").stdout)
        self.write("my-model.xml", self.read("fill.xml"))
        examples = re.findall(r"^  gridloom (.*?)(?:  |$)", text, re.MULTILINE)
        self.assertGreater(len(examples), 3)
        for example in examples:
            self.gridloom(example.replace("'", ""))

    def test_the_manual_names_every_option(self):
        options = set(re.findall(r"--\w+", self.gridloom("run --help").stdout))
        self.assertIn("--seed", options)
        self.assertEqual(options - set(re.findall(r"--\w+", (ROOT / "docs/cli.md").read_text())), set())

    def test_version(self):
        self.assertRegex(self.gridloom("--version").stdout, r"^gridloom \d+\.\d+\.\d+\n$")

    def test_bad_usage_exits_with_2_and_says_what_is_wrong(self):
        for line, message in {
            "rnu maze": "did you mean 'run'?",
            "maze": "unknown command 'maze'; use run, ",
            "run": "MODEL is required",
            "run maze maze": "unexpected argument 'maze'",
            "run maze --sise 5": "did you mean '--size'?",
            "run maze --size": "--size",
            "run maze --size 5x0": "--size takes",
            "run maze --steps -1": "--steps takes",
            "run maze --scale 0": "--scale takes",
            "run maze --jobs 0": "--jobs takes",
            "run maze --count 1.5": "--count takes",
            "run maze --timeout nan": "--timeout takes",
            "run maze --seeds 5..1": "--seeds takes",
            "run maze --seeds 1..2147483648": "--seeds takes",
            "run maze --seeds 1..2 --count 2": "excludes",
            "run maze -o {sead}.txt": "not '{sead}'",
            "run maze --count 2 -o a.txt": "put {seed} in the name",
        }.items():
            self.assertRefused(line, 2, message)


class Run(CommandTest):
    def test_a_pipe_gets_the_text_form_alone(self):
        result = self.gridloom("run fill.xml --size 3x2 --seed 5")
        self.assertEqual(result.stdout, "WWW\nWWW\n")
        self.assertRegex(result.stderr, r"^fill 3x2, seed 5: done in \d+ turns\n$")

    def test_the_json_report(self):
        [report] = self.reports("run fill.xml --size 3x2 --seed -5 --steps 4 -o a.txt")
        self.assertGreater(report.pop("load_ms"), 0)
        self.assertGreater(report.pop("run_ms"), 0)
        self.assertEqual(report, {"model": "fill", "seed": -5, "status": "limit", "turns": 4, "size": [3, 2, 1],
                                  "files": ["a.txt"]})

    def test_any_file_name_stays_text_in_json(self):
        [report] = self.reports("run fill.xml -o", b'"\\\n\xff.txt')
        self.assertEqual(report["files"], ['"\\\n\ufffd.txt'])

    def test_a_lone_size_follows_the_models_dimensions(self):
        for line, size in {"fill.xml --size 4": [4, 4, 1], "cube.xml --size 4": [4, 4, 4],
                           "cube.xml --size 4x4": [4, 4, 1], "cube.xml": [3, 3, 3]}.items():
            self.assertEqual(self.reports("run " + line)[0]["size"], size, line)

    def test_the_last_of_a_repeated_option_counts(self):
        self.assertEqual(self.gridloom("run fill.xml --size 3x3 --size 1").stdout, "W\n")

    def test_a_fresh_or_hashed_seed_is_printed_and_makes_the_level_again(self):
        levels = set()
        for option in ("", "", "--seed castle", "--seed=-2147483648"):
            first = self.gridloom("run maze " + option)
            seed = re.search(r"seed (-?\d+)", first.stderr)[1]
            self.assertEqual(self.gridloom("run maze --seed", seed).stdout, first.stdout)
            levels.add(first.stdout)
        self.assertEqual(len(levels), 4)

    def test_a_limit_that_nobody_asked_for_is_pointed_out(self):
        self.write("short.xml", f'<model steps="2">{self.read("fill.xml")}</model>')
        self.assertIn("the limit of 2 turns (--steps", self.gridloom("run short.xml").stderr)
        self.assertNotIn("--steps", self.gridloom("run short.xml --steps 3").stderr)
        self.assertIn("done", self.gridloom("run short.xml --steps 0").stderr)

    def test_resources_are_read_from_the_named_folder(self):
        self.gridloom("run fill.xml --size 2x1 --steps 1 --scale 1 -o art/rules/Flip.png")
        self.write("flip.xml", '<all values="BW" file="Flip" legend="BW"/>')
        self.assertRefused("run flip.xml", 1, "Flip")
        self.assertEqual(self.gridloom("run flip.xml --size 2x1 --resources art").stdout, "WW\n")
        self.gridloom("check flip.xml --resources art")

    def test_the_profile_has_a_row_for_each_node(self):
        self.write("two.xml", '<sequence values="BWR">\n<one in="B" out="W"/>\n<all in="W" out="R"/>\n</sequence>')
        table = self.gridloom("run two.xml --size 3 --profile").stderr
        self.assertRegex(table, r"two.xml:2 +one +[\d.]+ +\d+% +9 +9\n")
        self.assertRegex(table, r"two.xml:3 +all +[\d.]+ +\d+% +1 +9\n")


class Diagnostics(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("bad.xml", '<markov values="BW">\n  <one in="B" out="Q"/>\n</markov>')
        self.write("odd.xml", '<one values="BW" in="B" out="W" stpes="3"/>')

    def test_a_bad_model_exits_with_1(self):
        for command in ("run", "check", "list"):
            self.assertRefused(command + " bad.xml", 1, "bad.xml:2:")
            self.assertRefused(command + " absent.xml", 1, "absent.xml")
        self.assertRefused("run fill.xml --size 2000000000x2000000000x2000000000", 1, "error")

    def test_a_warning_is_printed_once_and_stops_nothing(self):
        self.assertEqual(self.gridloom("run odd.xml --count 3").stderr.count("warning:"), 1)

    def test_check_goes_on_past_a_bad_model(self):
        result = self.gridloom("check bad.xml odd.xml maze --size 9", code=1)
        self.assertEqual(result.stdout, "odd.xml: ok, with 1 warning\nmaze: ok\n")
        self.assertRegex(result.stderr, r"(?s)bad.xml:2:\d+: error.*odd.xml:1:\d+: warning")


class List(CommandTest):
    def test_every_model_of_the_project_is_listed(self):
        names = [line.split()[0] for line in self.gridloom("list").stdout.splitlines()]
        self.assertCountEqual(names, [path.stem for path in (ROOT / "models").glob("*.xml")])

    def test_one_model_is_described(self):
        self.write("mine.xml", f'<model size="5" description="All white">{self.read("fill.xml")}</model>')
        self.assertEqual(self.gridloom("list mine.xml").stdout, "mine  5x5  All white\n")
