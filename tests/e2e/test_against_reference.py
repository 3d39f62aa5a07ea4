"""The binary and the literal interpreter in tests/reference agree on random programs.

GRIDLOOM_REFERENCE_CASES=5000 runs more of them, and GRIDLOOM_REFERENCE_CASES=712..713 only number 712.
"""

import os
import sys

from harness import ROOT, CommandTest
from random_programs import Program, random_program

sys.path.insert(0, str(ROOT / "tests"))
import reference


class AgainstReference(CommandTest):
    def compare(self, program):
        size = "x".join(map(str, program.size))
        line = f"run random.xml --size={size} --seed={program.seed} --steps={program.steps} -o grid.txt"
        self.write("random.xml", program.xml)
        [report] = self.reports(line)
        found = reference.Result(report["status"], report["turns"], self.read("grid.txt"))
        expected = reference.run(program.xml, program.size, program.seed, program.steps)
        self.assertEqual(found, expected, f"\ngridloom {line}\n{program.xml}")

    def test_random_programs_give_the_same_grid_in_the_same_number_of_turns(self):
        for number in range(*map(int, os.environ.get("GRIDLOOM_REFERENCE_CASES", "500").split(".."))):
            with self.subTest(case=number):
                self.compare(random_program(number))

    def test_large_rules_on_a_wide_grid_go_on_alike_once_they_have_a_sieve(self):
        xml = ('<one values="BWR"><rule in="B*B****/*******/**B***B/*******/*B*****" '
               'out="W******/*******/**R****/*******/*******"/>'
               '<rule in="R*B****/*******/**W****/*******/******B" '
               'out="B******/*******/*******/*******/******W"/></one>')
        self.compare(Program(xml=xml, size=(400, 10, 1), seed=1, steps=1300))
