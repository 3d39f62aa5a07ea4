import contextlib
import signal
import time

from harness import PATIENCE, CommandTest, Terminal


class Recording(CommandTest):
    def test_recording_does_not_change_the_result(self):
        for model in ("maze", "parterre", "downtown"):
            plain = self.gridloom(f"run {model} --seed 2").stdout
            self.gridloom(f"run {model} --seed 2 --frames 5 --scale 1 -o a.gif -o {{frame}}.txt -o a.txt")
            self.assertEqual((self.read("a.txt"), self.read("0004.txt")), (plain, plain))

    def test_every_takes_a_frame_each_n_turns_and_the_last(self):
        [report] = self.reports("run fill.xml --size 3 --every 4 -o f/{frame}.txt")
        self.assertEqual(report["files"], [f"f/000{frame}.txt" for frame in range(4)])
        self.assertEqual([self.read(name).count("W") for name in report["files"]], [0, 4, 8, 9])


class Refusals(CommandTest):
    def test_bad_options_are_named(self):
        for options, message in {"--frames 0": "--frames takes", "--every 0": "--every takes", "--fps 51": "0.01 to 50",
                                 "--frames 2 --every 2": "excludes", "--watch": "needs a terminal"}.items():
            self.assertRefused("run fill.xml -o a.gif " + options, 2, message)
        self.assertRefused("run forever.xml --size 70000x1 -o a.gif", 1, "65535")
        self.assertRefused("run forever.xml -o {frame}.jpg", 1, "unknown extension")
        self.assertIn("do nothing", self.gridloom("run fill.xml --fps 2").stderr)

    def test_a_failed_run_leaves_no_frames(self):
        self.gridloom("run forever.xml --timeout 0.05 -o a.gif -o {frame}.png", code=3)
        self.assertEqual(self.files(), {})

    def is_drafting(self):
        """The check before the run makes a draft too, which is empty and soon gone."""
        with contextlib.suppress(FileNotFoundError):
            return any(draft.stat().st_size for draft in self.folder.glob(".*.tmp"))
        return False

    def start_long_gif(self):
        self.write("a.gif", "old")
        process = self.start("run fill.xml --size 1000 --every 1 -o a.gif")
        deadline = time.monotonic() + PATIENCE
        while not self.is_drafting():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)
        return process

    def test_a_kill_leaves_the_old_file_and_a_hidden_draft(self):
        process = self.start_long_gif()
        process.kill()
        process.wait(PATIENCE)
        draft, kept = sorted(self.files())
        self.assertRegex(draft, r"^\.gridloom-\d+\.tmp$")
        self.assertEqual((kept, self.read(kept)), ("a.gif", "old"))

    def test_an_interrupt_abandons_a_long_gif(self):
        process = self.start_long_gif()
        process.terminate()
        self.assertEqual(process.wait(PATIENCE), -signal.SIGTERM)
        self.assertEqual(self.files(), {"a.gif": b"old"})


class Watching(CommandTest):
    def test_frames_replace_each_other_and_fit_the_terminal(self):
        terminal = Terminal(self)
        self.start("run fill.xml --size 4x92 --frames 3 --fps 50 --watch", stdout=terminal.device,
                   env=terminal.environment).wait(PATIENCE)
        frames = terminal.read_all().split("\x1b[23A")
        self.assertEqual([frame.count("\n") for frame in frames], [23] * 3)
        self.assertEqual(len(set(frames)), 3)
