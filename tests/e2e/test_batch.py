"""gridloom batch."""
import struct

from harness import ROOT, CommandTest

# A checkerboard cannot wrap round an odd side.
IMPOSSIBLE = '<sequence values="B"><wfc sample="checker" n="2" values="XO" tries="1"/></sequence>'


class Batch(CommandTest):
    def batch(self, jobs, options="", *more, code=0):
        self.write("models.xml", f"<models>\n{jobs}\n</models>")
        return self.gridloom(f"batch models.xml {options}", *more, code=code)

    def picture_size(self, name):
        return struct.unpack(">2I", self.files()[name][16:24])

    def test_a_job_makes_what_run_does(self):
        self.batch("""<model name="fill" length="5" width="3" steps="6" seeds="7 8" pixelsize="2">
                        <color symbol="W" value="123456"/></model>""")
        self.gridloom("run fill.xml --size 5x3 --steps 6 --seeds 7..8 --scale 2 -o runs/fill_{seed}.png")
        self.assertEqual(self.files("output"), self.files("runs"))
        self.assertEqual(self.picture_size("output/fill_7.png"), (10, 6))
        self.assertIn(b"\x12\x34\x56", self.files()["output/fill_8.png"])

    def test_the_attributes_pick_the_format(self):
        self.batch("""<model name="fill" size="3" d="3" amount="1" seeds="1"/>
                      <model name="fill" length="2" width="3" height="4" iso="True" amount="1" seeds="2"/>
                      <model name="fill" size="3" gif="True" amount="1" seeds="3"/>
                      <model name="fill" size="3" amount="1" seeds="4 9"/>
                      <model name="fill" size="3" gui="150" amount="1" seeds="5"/>""", "--out made")
        self.assertEqual(sorted(self.files("made")),
                         ["fill_1.vox", "fill_2.png", "fill_3.gif", "fill_4.png", "fill_5.png"])
        self.assertEqual(self.picture_size("made/fill_4.png"), (12, 12))
        self.assertGreater(self.picture_size("made/fill_5.png")[0], 12)

    def test_the_default_turn_limits_are_those_of_markovjunior(self):
        log = self.batch('<model name="forever" amount="1"/><model name="forever" amount="1" gif="true"/>').stderr
        self.assertRegex(log, r"stopped after 50000 turns.*\n.*stopped after 1000 turns")

    def test_seeds_that_are_not_listed_are_fresh(self):
        for _ in range(2):
            self.batch('<model name="fill" size="2" amount="3" seeds="5"/><model name="fill" size="3"/>')
        self.assertEqual(len(self.files()), 1 + 2 * 4)

    def test_threads_change_neither_the_files_nor_the_log(self):
        jobs = '<model name="maze" size="21" amount="4" seeds="1 2 3 4"/><model name="fill" size="4" seeds="1 2"/>'
        results = [(self.batch(jobs, f"--jobs {threads}").stderr, self.files()) for threads in (1, 4)]
        self.assertEqual(results[0], results[1])

    def test_nothing_is_deleted_and_no_job_overwrites_another(self):
        (self.folder / "output").mkdir()
        self.write("output/old.png", "mine")
        self.batch('<model name="fill" size="2" amount="1" seeds="1"/><model name="fill" size="3" amount="1" seeds="1"/>')
        self.assertEqual(sorted(self.files("output")), ["fill_1-2.png", "fill_1.png", "old.png"])
        self.assertEqual(self.read("output/old.png"), "mine")

    def test_it_carries_on_past_bad_jobs(self):
        log = self.batch('<model name="absent"/>\n<model name="fill" amount="many"/>\n<model size="3"/>\n'
                         '<model name="fill" size="2" amount="1" seeds="1"/>', code=1).stderr
        self.assertIn("models.xml:2: skipping 'absent'", log)
        self.assertIn("models.xml:3:", log)
        self.assertEqual(list(self.files()), ["output/fill_1.png"])

    def test_it_carries_on_past_failed_runs(self):
        self.write("impossible.xml", IMPOSSIBLE)
        log = self.batch('<model name="impossible" size="3"/><model name="fill" size="2"/>',
                         "--resources", ROOT / "tests/cases/resources", code=3).stderr
        self.assertIn("made 2 of 4 levels", log)
        self.assertEqual(len(self.files()), 2)

    def test_only_picks_jobs_by_name(self):
        self.batch('<model name="absent"/><model name="cube" amount="1" seeds="1"/>', "--only cube")
        self.assertEqual(list(self.files()), ["output/cube_1.vox"])
        self.assertRefused("batch models.xml --only cubes", 1, "did you mean 'cube'?")

    def test_a_file_that_is_no_list_is_refused(self):
        self.assertRefused("batch fill.xml", 1, "no list of jobs")
        self.assertRefused("batch absent.xml", 1, "absent.xml")
