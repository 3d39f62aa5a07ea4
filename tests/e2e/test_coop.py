"""Plays the co-op model's levels by the rules of its manual."""
import json
from collections import Counter
from itertools import pairwise

from coop_game import Game, ahead
from harness import CommandTest

THINGS = ("room", "door", "floor_switch", "crate", "camera", "laser", "mirror", "sensor", "closet")


def length_of(level):
    solution = level["meta"]["solution"]
    return len(solution), sum(one["player"] != other["player"] for one, other in pairwise(solution))


class Coop(CommandTest):
    def levels(self, count, settings=""):
        options = "".join(f" --set {setting}" for setting in settings.split())
        self.gridloom(f"run coop --seeds 1..{count} -o {{seed}}.json" + options)
        return [json.loads(self.read(f"{seed}.json")) for seed in range(1, count + 1)]

    def check(self, level):
        with self.subTest(seed=level["seed"], params=level["params"]):
            game = Game(level)
            self.assertTrue(game.is_won_by(level["meta"]["solution"]))
            steps, switches = length_of(level)
            self.assertEqual(level["meta"]["switches"], switches)
            self.assertGreater(switches, 0)
            counts = {thing + ("es" if thing == "floor_switch" else "s"): len(game.things(thing)) for thing in THINGS}
            for name, number in {**counts, "steps": steps, "switches": switches}.items():
                self.assertTrue(level["params"]["min_" + name] <= number <= level["params"]["max_" + name], name)
            self.check_start(game)

    def check_start(self, game):
        self.assertTrue(game.allows(game.start, game.start))
        self.assertIn(game.key, game.things("closet"))
        self.assertEqual(game.barriers(game.start) & (game.floor | set(game.doors)),
                         {cell for cell, name in game.ground.items() if name in ("shut door", "watched zone")})
        for door, properties in game.doors.items():
            self.assertEqual(properties["position"], game.position_of(door))
            front = ahead(door, game.inward[door])
            self.assertEqual(game.ground[front], "floor")
            self.assertTrue(any(way.doors for way in game.ways[front]), "a door meets no other")
        wired = [thing["properties"] for thing in game.entities if "circuit" in thing["properties"]]
        colors = {(thing["circuit"], thing["color"]) for thing in wired}
        self.assertEqual([len(set(column)) for column in zip(*colors)], [len(colors)] * 2)

    def test_default_levels_can_be_played_and_use_every_action(self):
        levels = self.levels(200)
        for level in levels:
            self.check(level)
        actions = Counter(step["action"] for level in levels for step in level["meta"]["solution"])
        self.assertEqual(set(actions), {"walk", "haul", "turn", "search", "open"})
        self.assertEqual({length_of(level)[0] for level in levels}, set(range(6, 14)))

    def test_other_requests_are_met(self):
        for count, settings in ((12, "min_steps=14 min_switches=6"),
                                (40, "min_steps=3 max_steps=3"),
                                (20, "min_rooms=3 max_doors=3 max_crates=0"),
                                (10, "max_floor_switches=0 max_crates=0"),
                                (5, "max_switches=1 min_steps=5 max_steps=5"),
                                (3, "min_rooms=9 min_cameras=4 min_closets=6 max_crates=0"),
                                (3, "min_lasers=2 min_mirrors=3 min_sensors=4 max_crates=0"),
                                (3, "min_sensors=5 min_doors=13 max_crates=0"),
                                (3, "min_crates=2 min_rooms=2 max_rooms=2 max_steps=6")):
            for level in self.levels(count, settings):
                self.check(level)

    def test_no_solution_is_shorter_and_no_player_wins_alone(self):
        for count, settings in ((6, "max_rooms=3 max_crates=0"),
                                (3, "min_rooms=2 max_rooms=2 min_lasers=1 max_crates=0"),
                                (2, "min_rooms=1 max_rooms=1 min_crates=1 max_lasers=0 max_steps=7")):
            for level in self.levels(count, settings):
                with self.subTest(settings, seed=level["seed"]):
                    game = Game(level)
                    self.assertEqual(game.shortest(), length_of(level))
                    self.assertEqual([game.shortest([0]), game.shortest([1])], [None, None])

    def test_the_simulator_refuses_a_solution_that_lacks_a_step(self):
        for level in self.levels(10):
            solution = level["meta"]["solution"]
            self.assertFalse(Game(level).is_won_by(solution[:-1]))
            for gap in range(len(solution) - 1):
                with self.assertRaises(ValueError):
                    Game(level).is_won_by(solution[:gap] + solution[gap + 1:])

    def test_a_higher_chance_gives_more_switches(self):
        samples = (self.levels(15, f"min_steps=8 max_steps=8 switch_chance={chance}") for chance in (0, 1))
        low, high = (sum(length_of(level)[1] for level in levels) for levels in samples)
        self.assertGreater(high, 1.3 * low)

    def test_an_impossible_request_is_refused_and_a_hopeless_one_can_be_timed_out(self):
        self.assertRefused("run coop --set min_rooms=3 --set max_doors=2", 3, "every room needs a door")
        self.assertRefused("run coop --size 14", 3, "at least 15x15")
        self.assertRefused("run coop --size 17x17x2 -o x.json", 3, "must be flat")
        self.assertRefused("run coop --set min_steps=100 --timeout 0.05", 3, "timed out")

    def test_the_run_plays_the_solution_and_ends_at_the_start(self):
        self.gridloom("run coop --seed 1 -o level.json -o frames/{frame}.json")
        level = json.loads(self.read("level.json"))
        frames = [json.loads(text) for _, text in sorted(self.files("frames").items())][1:]
        self.assertEqual(frames[0]["entities"], level["entities"])
        self.assertEqual(frames[-1], level)
        self.assertEqual([safe["open"] for safe in Game(frames[-2]).things("safe").values()], [True])
        shown = (Game(frame).start.players for frame in frames)
        for step in level["meta"]["solution"]:
            for move in step["moves"]:
                self.assertTrue(any(players[step["player"] - 1] == tuple(move["to"]) for players in shown), move)
