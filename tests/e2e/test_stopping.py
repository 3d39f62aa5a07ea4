import signal

from harness import PATIENCE, CommandTest, Terminal


def heed_ctrl_c():
    """A test runner that was started in the background passes on its deafness to Ctrl-C."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


class Stopping(CommandTest):
    def assertDiesOf(self, process, number):
        self.assertEqual(process.wait(PATIENCE), -number)

    def test_a_timeout_fails_the_run_and_leaves_the_old_file(self):
        self.write("a.txt", "old")
        result = self.gridloom("run forever.xml --timeout 0.05 -o a.txt", code=3)
        self.assertRegex(result.stderr, r"failed after \d+ turns\n.*error: .*time")
        self.assertEqual(self.files(), {"a.txt": b"old"})

    def test_a_long_run_shows_progress_which_ctrl_c_erases(self):
        for options, progress in {"--steps 1000000000000 -o a.txt": "of at most 1000000000000",
                                  "--count 5 -o {seed}.txt": "] 0 of 5 runs"}.items():
            terminal = Terminal(self)
            process = self.start("run forever.xml " + options, stderr=terminal.device, env=terminal.environment,
                                 preexec_fn=heed_ctrl_c)
            terminal.read_until(progress)
            process.send_signal(signal.SIGINT)
            self.assertDiesOf(process, signal.SIGINT)
            self.assertIn("\r\x1b[K", terminal.read_all())
            self.assertEqual(self.files(), {})

    def test_a_pipe_gets_no_progress_bar(self):
        self.assertNotRegex(self.gridloom("run forever.xml --timeout 0.8", code=3).stderr, r"\x1b|turn \d")

    def test_a_signal_amid_writing_leaves_only_whole_files(self):
        for attempt, number in enumerate([signal.SIGINT, signal.SIGTERM] * 4):
            line = f"run fill.xml --size 300 --steps 1 --count 1000000 --jobs 4 -o {attempt}/{{seed}}.txt"
            process = self.start(line, preexec_fn=heed_ctrl_c)
            process.stderr.readline()
            process.send_signal(number)
            self.assertDiesOf(process, number)
        self.assertEqual({(name[-4:], len(data)) for name, data in self.files().items()}, {(".txt", 301 * 300)})

    def test_a_closed_pipe_ends_the_command_quietly(self):
        process = self.start("run fill.xml --size 2 --count 2000000000 --json -o {seed}.txt")
        process.stdout.readline()
        process.stdout.close()
        self.assertNotIn("error", process.stderr.read())
        self.assertDiesOf(process, signal.SIGPIPE)
        self.assertEqual(set(self.files().values()), {b"WW\nWW\n"})
