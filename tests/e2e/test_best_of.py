"""`run --best-of N --by MEASURE`."""
from harness import CommandTest

MAZE = "run maze --size 15 --seed 7"
# Between a green and a red cell lies a wall or a floor, by chance.
DOOR = """<model size="3x1"><sequence values="BWGR" symmetry="()">
  <one in="BBB" out="GBR"/>
  <one steps="1"><rule in="GBR" out="GWR"/><rule in="GBR" out="RBG"/></one>
</sequence></model>"""


class BestOf(CommandTest):
    def scores(self, line, measure):
        """The seed and the measure of each run, by `analyze`."""
        return [(run["seed"], self.reports("analyze", run["files"][0])[0].get(measure))
                for run in self.reports(line, "-o", "all/{seed}.json")]

    def winners(self, line):
        return [(run["seed"], run["score"]) for run in self.reports(line)]

    def test_the_winner_is_the_earliest_with_the_greatest_or_least_measure(self):
        for measure in ("dead_ends", "difficulty", "regions"):
            scores = self.scores(f"{MAZE} --count 12", measure)
            for option, best in (("", max), ("--least", min)):
                for jobs in (1, 5):
                    self.assertEqual(self.winners(f"{MAZE} --best-of 12 --by {measure} {option} --jobs {jobs}"),
                                     [best(scores, key=lambda pair: pair[1])])

    def test_each_run_of_a_count_takes_the_next_seeds(self):
        scores = self.scores(f"{MAZE} --count 12", "difficulty")
        expected = [max(scores[i:i + 4], key=lambda pair: pair[1]) for i in (0, 4, 8)]
        for jobs in (1, 2, 7):
            self.assertEqual(self.winners(f"{MAZE} --count 3 --best-of 4 --by difficulty --jobs {jobs}"), expected)

    def test_shards_of_a_range_agree(self):
        line = "run maze --size 15 --best-of 4 --by difficulty"
        self.assertEqual(self.winners(f"{line} --seeds 1..2"),
                         self.winners(f"{line} --seed 1") + self.winners(f"{line} --seeds 2..2"))

    def test_the_winners_seed_makes_the_same_files(self):
        (run,) = self.reports(f"{MAZE} --best-of 9 --by difficulty -o best/maze.json -o best/maze.gif")
        self.assertNotEqual(run["seed"], 7)
        self.gridloom(f"run maze --size 15 --seed={run['seed']} -o again/maze.json -o again/maze.gif")
        self.assertEqual(self.files("best"), self.files("again"))

    def test_levels_without_the_measure_are_skipped(self):
        self.write("door.xml", DOOR)
        scores = self.scores("run door.xml --seed 1 --count 12", "solution_length")
        self.assertEqual({score for _, score in scores}, {None, 3})
        self.assertEqual(self.winners("run door.xml --seed 1 --best-of 12 --by solution_length --least"),
                         [next(pair for pair in scores if pair[1])])

    def test_failed_seeds_are_skipped_and_only_the_winner_logs(self):
        self.write("picky.xml", """<model size="4"><sequence values="BW">
            <one in="B" out="W" steps="random(1, 16)"/> <log message="dug {open_cells}"/>
            <require test="8 > open_cells"/></sequence></model>""")
        dug = [int(line[4:]) for line in self.gridloom("run picky.xml --seed 1 --count 20", code=3).stderr.splitlines()
               if line.startswith("dug")]
        lines = self.gridloom("run picky.xml --seed 1 --best-of 20 --by open_cells").stderr.splitlines()
        self.assertEqual([line for line in lines if line.startswith("dug")], [f"dug {max(n for n in dug if n < 8)}"])

    def test_an_error_names_the_seed_that_met_it(self):
        self.write("risky.xml", '<one values="BW" in="B" out="W" steps="4 / min(1, random(9))"/>')
        many, best = (self.gridloom(f"run risky.xml --seed 1 {options}", code=1).stderr.splitlines()
                      for options in ("--count 99", "--best-of 99 --by loops"))
        self.assertLess(len(best), len(many))
        self.assertEqual(best, many[-len(best):])

    def test_a_run_without_a_winner_fails_and_says_why(self):
        self.assertRefused("run fill.xml --size 4 --best-of 3 --by branches -o out.txt", 3,
                           "no seed of 3 gave a level with branches, which needs a way from a start to a goal")
        self.assertRefused("run forever.xml --timeout 0.02 --best-of 2 --by loops -o out.txt", 3, "timed out")
        self.assertEqual(self.files(), {})

    def test_bad_usage(self):
        for options, message in {
            "--best-of 3": "needs --by",
            "--by loops": "need --best-of",
            "--least": "need --best-of",
            "--best-of 0 --by loops": "--best-of takes",
            "--best-of 3 --by dead-ends": "did you mean 'dead_ends'?",
            "--best-of 3 --by fun": "use open_cells, regions",
            "--best-of 99999 --count 99999 --by loops": "more seeds than there are",
        }.items():
            self.assertRefused(f"run maze {options}", 2, message)
