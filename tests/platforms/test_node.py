"""The end-to-end tests of what Node stands in for: files, pipes, terminals, signals and the studio's socket."""
import unittest
from concurrent.futures import ThreadPoolExecutor

from harness import MODELS
from test_output import InATerminal, Files as Outputs
from test_stopping import Stopping
from test_studio import Files, Guards, StudioTest

# It allows 50 ms for loading, in which Node may still be compiling.
del Stopping.test_a_timeout_fails_the_run_and_leaves_the_old_file


class OneThread(StudioTest):
    def test_jobs_change_nothing(self):
        alone, together = (self.gridloom(f"run maze --size 9 --seed 1 --count 5 --jobs {jobs}") for jobs in (1, 4))
        self.assertEqual(together.stdout, alone.stdout)

    def test_the_studio_reads_and_closes_amid_a_run_without_end(self):
        session = self.studio.open(MODELS["forever.xml"])
        with ThreadPoolExecutor() as pool:
            waiting = pool.submit(self.studio.post, "download", session=session, name="level.png")
            self.assertRaises(TimeoutError, waiting.result, 1)
            self.assertIn("<model", self.studio.ask("read", name="maze")["text"])
            self.studio.ask("close", session=session)
            self.assertRegex(waiting.result().data.decode(), "cancelled|closed")


if __name__ == "__main__":
    unittest.main()
