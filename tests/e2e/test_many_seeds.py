import subprocess

from harness import BINARY, PATIENCE, CommandTest


def without_times(reports):
    return [{key: value for key, value in report.items() if not key.endswith("_ms")} for report in reports]


class ManySeeds(CommandTest):
    def test_threads_change_neither_the_levels_nor_their_order(self):
        one, two, many = (self.gridloom(f"run maze --size 15 --seeds -100..100 --jobs {jobs}") for jobs in (1, 2, 9))
        self.assertEqual(len(one.stdout.split("\n\n")), 201)
        for other in (two, many):
            self.assertEqual((other.stdout, other.stderr), (one.stdout, one.stderr))

    def test_threads_can_share_every_built_in_model(self):
        for line in self.gridloom("list").stdout.splitlines():
            command = f"run {line.split()[0]} --seeds 1..3 --steps 300 --jobs"
            with self.subTest(command):
                self.assertEqual(self.gridloom(command, "3").stdout, self.gridloom(command, "1").stdout)

    def test_threads_write_the_same_files_and_reports(self):
        command = "run maze --size 15 --seeds 1..20 --scale 2 -o new/{seed}.png -o new/{seed}/a.vox --jobs"
        reports = self.reports(command + " 4")
        files = self.files()
        self.assertEqual([report["seed"] for report in reports], list(range(1, 21)))
        self.assertEqual(without_times(self.reports(command + " 1")), without_times(reports))
        self.assertEqual(len(files), 40)
        self.assertEqual(self.files(), files)

    def test_count_starts_at_the_seed_and_each_level_can_be_made_alone(self):
        seeds = [report["seed"] for report in self.reports("run maze --seed 7 --count 5 -o {seed}.txt")]
        self.assertEqual(seeds[0], 7)
        self.assertEqual(len(set(self.files().values())), 5)
        self.assertEqual(self.gridloom(f"run maze --seed {seeds[4]}").stdout, self.read(f"{seeds[4]}.txt"))

    def test_a_range_may_end_at_the_last_seed(self):
        reports = self.reports("run fill.xml --size 2 --seeds 2147483646..2147483647")
        self.assertEqual([report["seed"] for report in reports], [2147483646, 2147483647])

    def test_failed_runs_do_not_stop_the_others(self):
        reports = self.reports("run forever.xml --seeds 1..3 --jobs 2 --timeout 0.05 -o {seed}.txt", code=3)
        self.assertEqual([(report["status"], report["files"]) for report in reports], [("failed", [])] * 3)
        self.assertEqual(self.files(), {})

    def test_a_file_that_cannot_be_written_ends_the_command(self):
        (self.folder / "3.txt").mkdir()
        reports = self.reports("run maze --seeds 1..2000000000 --jobs 2 -o {seed}.txt", code=1)
        self.assertEqual([report["status"] for report in reports], ["done", "done", "failed"])

    def test_shards_made_through_gnu_parallel_equal_one_run(self):
        self.gridloom("run maze --size 15 --seeds 10..49 -o whole/{seed}.txt")
        shard = [BINARY, *"run maze --size 15 --seeds {}0..{}9 -o shards/{seed}.txt".split()]
        subprocess.run(["parallel", "--quote", *shard, ":::", *"1234"], cwd=self.folder, check=True,
                       capture_output=True, timeout=PATIENCE)
        self.assertEqual(len(self.files("whole")), 40)
        self.assertEqual(self.files("shards"), self.files("whole"))
