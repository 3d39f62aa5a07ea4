import json
import random
import re
from xml.etree import ElementTree

from harness import ROOT, CommandTest
from quest_simulator import Simulator


def events_of(quest):
    return sorted({(each["name"], event["name"]) for each in quest["objects"] for event in each["events"]})


def depth_of(nodes):
    depths = []
    for node in nodes:
        depths.append(1 + max((depths[earlier] for earlier in node["after"]), default=0))
    return max(depths)


def rules_of(universe):
    """Each (first, then) as the universe's file has it, split at the colon."""
    root = ElementTree.parse(ROOT / f"samples/universes/{universe}.xml").getroot()
    return [(first.split(":"), rule.get("then").split(":"))
            for rule in root.iter("before") for first in rule.get("first").split()]


def is_meant(node, subject, number=r"(-\d+)?"):
    return re.fullmatch(subject[0] + number, node["object"]) and subject[1:] in ([], [node["state"]])


class QuestTest(CommandTest):
    def quest(self, arguments):
        return json.loads(self.gridloom(f"quest {arguments}").stdout)

    def play(self, arguments, lines, code=0):
        self.write("typed.txt", "".join(line + "\n" for line in lines))
        with (self.folder / "typed.txt").open() as typed:
            return self.gridloom(f"quest {arguments} --play", stdin=typed, code=code)

    def check(self, quest, count, rules=()):
        nodes, simulator = quest["nodes"], Simulator(quest)
        self.assertEqual([node["id"] for node in nodes], list(range(count)))
        for node, before in zip(nodes, simulator.before):
            needed = [(nodes[earlier]["object"], nodes[earlier]["state"]) for earlier in before]
            self.assertEqual(len(dict(needed)), len(needed), "it needs one object in two states")
            self.assertNotIn((node["object"], node["state"]), needed, "it depends on itself or its equal")
            self.assertLessEqual(before, simulator.relevant)
            for first, then in rules:
                if node["object"].startswith(then[0]) and is_meant(node, then):
                    self.assertTrue(any(is_meant(nodes[earlier], first) for earlier in node["after"]), (first, node))
        self.assertFalse(simulator.is_solved())
        steps = [(step["object"], step["event"], step["state"]) for step in quest["solution"]]
        self.assertEqual(simulator.replay(quest["solution"]), steps)
        self.assertTrue(simulator.is_solved())


class Generating(QuestTest):
    def test_every_quest_keeps_its_rules_and_is_solved_by_its_solution(self):
        for universe in ("castle", "station"):
            rules = rules_of(universe)
            for seed in range(150):
                count = 1 + seed % 30 if seed < 140 else 100
                with self.subTest(universe=universe, seed=seed):
                    self.check(self.quest(f"{universe} --seed {seed} --nodes {count}"), count, rules)

    def test_the_options_shape_the_quest(self):
        things = "".join(f'<object name="o{i}" states="a b"><event name="go" to="b"/></object>' for i in range(40))
        self.write("free.xml", f"<universe>{things}</universe>")
        dice = random.Random(1)
        for seed in range(100):
            optional, branching = dice.randrange(30), dice.randint(1, 5)
            depth = dice.randint(1, 40 - optional)
            options = f"--seed {seed} --nodes 40 --depth {depth} --branching {branching} --optional {optional / 40}"
            with self.subTest(options):
                quest = self.quest(f"free.xml {options}")
                self.check(quest, 40)
                self.assertEqual(depth_of(quest["nodes"]), depth)
                self.assertLessEqual(max(len(node["after"]) for node in quest["nodes"]), branching)
                self.assertEqual(sum(not node["relevant"] for node in quest["nodes"]), optional)

    def test_the_depth_is_met_under_rules_too(self):
        for depth in range(1, 25):
            quest = self.quest(f"castle --seed {depth} --nodes 30 --depth {depth}")
            self.check(quest, 30, rules_of("castle"))
            self.assertEqual(depth_of(quest["nodes"]), depth)

    def test_a_quest_ends_in_a_last_goal_that_waits_for_all_the_rest(self):
        for seed in range(20):
            quest = self.quest(f"castle --seed {seed} --nodes {12 + seed}")
            simulator = Simulator(quest)
            self.assertIn(quest["nodes"][-1]["object"], ("dragon", "crown", "heir"))
            self.assertEqual(simulator.before[-1], simulator.relevant - {11 + seed})

    def test_a_seed_always_gives_the_same_quest(self):
        objects = " ".join(node["object"] for node in self.quest("castle --seed 7")["nodes"])
        self.assertEqual(objects, "firewood rat-1 forge rope hound shield guard bust iron-key sword sundial dragon")

    def test_pictures_show_every_node_and_arrow_and_keep_names_as_text(self):
        self.write("odd.xml", """<universe><object name='a"&lt;&amp;\\' states="ü &lt;b>" count="5">
                                 <event name="go" to="&lt;b>"/></object></universe>""")
        self.gridloom("quest odd.xml --seed 1 -o q.json -o q.dot -o {seed}.svg")
        nodes = json.loads(self.read("q.json"))["nodes"]
        arrows = [(str(earlier), str(node["id"])) for node in nodes for earlier in node["after"]]
        self.assertEqual(re.findall(r"n(\d+) -> n(\d+)", self.read("q.dot")), arrows)
        self.assertIn(r'label="a\"<&amp;\\-1\n<b>"', self.read("q.dot"))
        svg = ElementTree.fromstring(self.read("1.svg"))
        self.assertEqual([text.text for text in svg.iterfind(".//{*}text")],
                         [node[key] for node in nodes for key in ("object", "state")])
        self.assertEqual(len(svg.findall("{*}g/{*}path")), len(arrows))

    def test_a_request_that_cannot_be_met_names_the_cause(self):
        self.assertRefused("quest castle --nodes 5000 -o q.json", 1, "too small for 5000 nodes: its objects and rules")
        self.assertRefused("quest castle --nodes 100 --depth 2", 1, "at a depth of 2")
        self.assertRefused("quest castle --nodes 10 --depth 9", 1, "of 10 nodes only 8 are")
        self.assertRefused("quest palace", 1, "built in: castle, locks and station")
        self.assertRefused("quest castle -o q.png", 1, ".json, .dot or .svg")
        self.assertRefused("quest castle --nodes 0", 2, "--nodes takes a whole number from 1")
        self.assertRefused("quest castle --optional 20", 2, "from 0 to 1")
        self.assertRefused("quest castle --state s.json", 2, "--state needs --play")
        self.assertEqual(self.files(), {})


class Playing(QuestTest):
    def test_random_play_agrees_with_the_simulator_and_never_gets_stuck(self):
        for seed in range(60):
            arguments = f"{('castle', 'station')[seed % 2]} --seed {seed} --nodes {8 + seed // 2}"
            quest, dice = self.quest(arguments), random.Random(seed)
            simulator, events, lines, changes = Simulator(quest), events_of(quest), [], []
            while not simulator.is_solved():
                self.assertLess(len(lines), 20_000, f"{arguments} is stuck")
                # Mostly work on what is unfinished, or stepping back would outweigh the progress.
                unfinished = {node["object"] for node in quest["nodes"] if node["id"] not in simulator.complete}
                name, event = dice.choice(events if dice.random() < 0.3 else [e for e in events if e[0] in unfinished])
                lines.append(f"{name} {event}")
                changes += [(name, state) for name, _, state in simulator.send(name, event)]
            with self.subTest(arguments):
                told = self.play(arguments, lines).stdout
                self.assertEqual(re.findall(r"^(\S+) is now (\S+)\.$", told, re.MULTILINE), changes)
                self.assertTrue(told.endswith("The quest is complete.\n"))

    def test_a_game_goes_on_from_its_state_file(self):
        lines = [f"{step['object']}:{step['event']}" for step in self.quest("castle --seed 7")["solution"]]
        first = self.play("castle --seed 7 --state s.json", ["dance", "drgon slay", *lines[:6], "quit", *lines[6:]])
        self.assertIn("did you mean 'dragon'?", first.stderr)
        self.assertIn("not complete yet", first.stderr)
        self.assertIn("another quest, of the universe 'castle' with seed 7",
                      self.play("castle --seed 8 --state s.json", [], code=1).stderr)
        self.assertIn("The quest is complete.", self.play("castle --seed 7 --state s.json", lines[6:]).stdout)
