import json
from collections import Counter

from harness import CommandTest


class MapWeights(CommandTest):
    def test_outputs_are_as_common_as_their_weights_however_many_copies_they_have(self):
        self.write("rooms.xml", '<map values="ABCD" scale="2 1 1" symmetry="(x)"><rule in="A" out="BB" weight="1"/>'
                                '<rule in="A" out="CD" weight="3"/></map>')
        self.gridloom("run rooms.xml --size 100 --seed 1 -o rooms.txt")
        cells = "".join(self.read("rooms.txt").split())
        rooms = Counter(cells[at:at + 2] for at in range(0, len(cells), 2))
        self.assertEqual(set(rooms), {"BB", "CD", "DC"})
        for room, share in (("BB", 2500), ("CD", 3750), ("DC", 3750)):
            self.assertAlmostEqual(rooms[room], share, delta=200)

    def test_the_entities_of_a_level_file_come_with_each_output(self):
        self.write("room.xml", '<sequence values="AB"><paint value="B" where="x == 0"/><place type="key" on="B"/></sequence>')
        self.gridloom("run room.xml --size 3x1 -o room.json")
        self.write("rooms.xml", '<map values="AB" scale="3 3 1"><rule in="A" fout="room.json" weight="1"/></map>')
        self.gridloom("run rooms.xml --size 5 --seed 1 -o rooms.json")
        level = json.loads(self.read("rooms.json"))
        self.assertEqual(sorted(key["x"] + 15 * key["y"] for key in level["entities"]),
                         [at for at, value in enumerate(level["cells"]) if value == 1])
        self.assertEqual(len(level["entities"]), 25)
