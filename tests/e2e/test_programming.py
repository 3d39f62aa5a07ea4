"""Parameters, retries, messages and the trace, through the command."""
from harness import CommandTest

LUCKY = """<model size="6" description="Cells by the dozen">
  <param name="cells" default="12" min="1" max="36" type="integer" help="how many are white"/>
  <param name="ink" default="W" choices="W R"/>
  <sequence values="BWR">
    <prl in="B" out="{ink}" p="0.5" steps="1"/>
    <require test="count('{ink}') == cells" message="wanted {cells}"/>
    <log message="got {count('{ink}')}"/>
  </sequence>
</model>"""


class Programming(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("lucky.xml", LUCKY)

    def test_list_shows_the_parameters(self):
        self.assertRegex(self.gridloom("list lucky.xml").stdout,
                         r"cells=12 +a whole number from 1 to 36 +how many are white\nink=W +W or R")

    def test_bad_settings_are_refused(self):
        self.assertRefused("run lucky.xml --set cells", 2, "--set takes NAME=VALUE")
        self.assertRefused("run lucky.xml --set cels=3", 1, "did you mean 'cells'?")
        self.assertRefused("check lucky.xml --set cells=37", 1, "lucky.xml:2:3: error: the parameter 'cells' must be")

    def test_retries_answer_a_failed_requirement(self):
        self.assertRefused("run lucky.xml --seed 3", 3, "lucky.xml:6:5: error: wanted 12")
        result = self.gridloom("run lucky.xml --seed 3 --retries 9999 --set ink=R --set cells=14")
        self.assertEqual(result.stdout.count("R"), 14)
        self.assertTrue(result.stderr.startswith("got 14\n"), result.stderr)

    def test_retried_runs_differ_and_print_the_same_on_any_number_of_threads(self):
        one, two = (self.gridloom(f"run lucky.xml --seed 3 --count 20 --retries 9999 --jobs {jobs}") for jobs in (1, 2))
        self.assertEqual((one.stdout, one.stderr), (two.stdout, two.stderr))
        self.assertEqual(len(set(one.stdout.split("\n\n"))), 20)

    def test_frames_show_only_the_try_that_succeeded(self):
        result = self.gridloom("run lucky.xml --seed 3 --retries 9999 --every 1 -o f/{frame}.txt -o last.txt")
        self.assertEqual(set(self.files("f").values()), {b"BBBBBB\n" * 6, self.read("last.txt").encode()})
        self.assertEqual(result.stderr.count("got 12"), 1)

    def test_the_trace_names_the_node_and_rules_of_each_turn(self):
        self.write("t.xml", '<sequence values="BWR">\n<one steps="1"><rule in="R" out="W"/><rule in="B" out="R"/></one>\n'
                            '<markov><all><rule in="B" out="W"/><rule in="R" out="W"/></all></markov></sequence>')
        self.assertEqual(self.gridloom("run t.xml --size 2 --trace").stderr.splitlines()[:-1],
                         ["turn 1: t.xml:2 <one> rule 2", "turn 2: t.xml:3 <all> rule 1 x3 rule 2"])
