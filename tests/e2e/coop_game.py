"""The rules of docs/coop.md, written as plainly as can be, for a level file's JSON."""
import heapq
from collections import namedtuple
from itertools import count

HEADINGS = {0: (1, 0), 90: (0, 1), 180: (-1, 0), 270: (0, -1)}
SIDE = 5

# The holder is None while the key is in its closet, then a player's index, and "safe" at the end.
State = namedtuple("State", "players crates mirrors holder")
Way = namedtuple("Way", "to leaving arriving doors")


def cell_of(entity):
    return entity["x"], entity["y"]


def cells_in(area):
    return {(area["x"] + x, area["y"] + y) for x in range(area["width"]) for y in range(area["height"])}


def ahead(cell, heading):
    return cell[0] + heading[0], cell[1] + heading[1]


def back(heading):
    return -heading[0], -heading[1]


def replaced(items, index, item):
    return items[:index] + (item,) + items[index + 1:]


class Game:
    def __init__(self, level):
        self.entities = level["entities"]
        width = level["size"][0]
        self.ground = {(at % width, at // width): level["legend"][value]["name"]
                       for at, value in enumerate(level["cells"])}
        self.floor = {cell for cell, name in self.ground.items() if name in ("floor", "camera zone", "watched zone")}
        self.doors, self.cameras, self.switches, self.sensors, self.lasers = map(
            self.things, ("door", "camera", "floor_switch", "sensor", "laser"))
        self.mirrors = list(self.things("mirror"))
        (self.key,), (self.safe,) = self.things("key"), self.things("safe")
        self.zones = {camera: cells_in(properties["zone"]) for camera, properties in self.cameras.items()}
        self.inward = {door: heading for door in self.doors for heading in HEADINGS.values()
                       if ahead(door, heading) in self.floor}
        self.ways = {cell: list(self.ways_from(cell)) for cell in self.floor}
        players = self.things("player")
        self.start = State(tuple(sorted(players, key=lambda cell: players[cell]["player"])),
                           tuple(self.things("crate")),
                           tuple(mirror["angle"] for mirror in self.things("mirror").values()), None)
        self.known_barriers = {}

    def things(self, kind):
        return {cell_of(entity): entity["properties"] for entity in self.entities if entity["type"] == kind}

    def room_of(self, cell):
        (room,) = (entity for entity in self.entities if entity["type"] == "room" and cell in cells_in(entity))
        return room

    def position_of(self, door):
        """Counted clockwise along the wall, from the cells alone."""
        room, (across, down) = self.room_of(door), self.inward[door]
        middle = room["x"] + 1 + SIDE // 2, room["y"] + 1 + SIDE // 2
        return SIDE // 2 + (door[0] - middle[0]) * down - (door[1] - middle[1]) * across

    def ways_from(self, cell):
        for heading in HEADINGS.values():
            to = ahead(cell, heading)
            if to in self.floor:
                yield Way(to, heading, heading, frozenset())
            for door in self.doors if to in self.doors else ():
                if self.room_of(door) != self.room_of(to) and self.position_of(door) + self.position_of(to) == SIDE - 1:
                    yield Way(ahead(door, self.inward[door]), heading, self.inward[door], frozenset((to, door)))

    def end_of_beam(self, laser, angles):
        heading = HEADINGS[self.lasers[laser]["angle"]]
        cell = ahead(laser, heading)
        while cell in self.floor or cell in self.mirrors:
            if cell in self.mirrors:
                heading = heading[::-1] if angles[self.mirrors.index(cell)] == 45 else back(heading[::-1])
            cell = ahead(cell, heading)
        return cell

    def live_circuits(self, state):
        ends = [self.end_of_beam(laser, state.mirrors) for laser in self.lasers]
        return ({self.switches[cell]["circuit"] for cell in state.players + state.crates if cell in self.switches} |
                {self.sensors[cell]["circuit"] for cell in ends if cell in self.sensors})

    def barriers(self, state):
        """The doors that are shut and the cells that are watched."""
        cause = tuple(filter(self.switches.__contains__, state.players + state.crates)), state.mirrors
        if cause not in self.known_barriers:
            changed = self.live_circuits(state) ^ self.live_circuits(self.start)
            shut = {cell for cell, door in self.doors.items() if door["open"] == (door.get("circuit") in changed)}
            on = [cell for cell, camera in self.cameras.items() if camera["on"] != (camera["circuit"] in changed)]
            self.known_barriers[cause] = shut.union(*map(self.zones.get, on))
        return self.known_barriers[cause]

    def allows(self, before, after, doors=frozenset()):
        pieces, barriers = after.players + after.crates, self.barriers(after)
        return (len(set(pieces)) == len(pieces) and barriers.isdisjoint(after.players) and
                (not doors or barriers.isdisjoint(doors) and self.barriers(before).isdisjoint(doors)))

    def moves(self, state, player):
        """Each state after one move, with the index of the crate that moved, or None."""
        here = state.players[player]
        for way in self.ways[here]:
            players = replaced(state.players, player, way.to)
            options = [(None, state.crates, way.doors)]
            for index, crate in enumerate(state.crates):
                for of_crate in self.ways[crate]:
                    pushed = way.to == crate and of_crate.leaving == way.arriving
                    pulled = of_crate.to == here and of_crate.arriving == way.leaving
                    if pushed or pulled:
                        options.append((index, replaced(state.crates, index, of_crate.to), way.doors | of_crate.doors))
            for crate, crates, doors in options:
                after = State(players, crates, state.mirrors, state.holder)
                if self.allows(state, after, doors):
                    yield after, crate

    def uses(self, state, player):
        """The state after each action and target."""
        results = {}
        for target in (ahead(state.players[player], heading) for heading in HEADINGS.values()):
            if target == self.key and state.holder is None:
                results["search", target] = state._replace(holder=player)
            if target == self.safe and state.holder == player:
                results["open", target] = state._replace(holder="safe")
            if target in self.mirrors:
                index = self.mirrors.index(target)
                turned = replaced(state.mirrors, index, 180 - state.mirrors[index])
                results["turn", target] = state._replace(mirrors=turned)
        return {use: after for use, after in results.items() if self.allows(state, after)}

    def play_step(self, state, step):
        """Raises ValueError if the step breaks a rule."""
        player = step["player"] - 1
        hauled = []
        for move in step["moves"]:
            written = tuple(move["to"]), tuple(move["crate"]) if "crate" in move else None
            legal = {(after.players[player], None if crate is None else after.crates[crate]): (after, crate)
                     for after, crate in self.moves(state, player)}
            if written not in legal:
                raise ValueError(f"cannot make {move} from {state}")
            state, crate = legal[written]
            hauled.append(crate)
        crates = set(hauled) - {None}
        if step["action"] == "haul" and len(crates) == 1 and hauled[-1] is not None:
            return state
        if step["action"] == "walk" and hauled and not crates:
            return state
        after = self.uses(state, player).get((step["action"], tuple(step.get("target", ()))))
        if after is None or crates:
            raise ValueError(f"{step} is no step")
        return after

    def is_won_by(self, solution):
        state = self.start
        for step in solution:
            state = self.play_step(state, step)
        return state.holder == "safe"

    def shortest(self, players=(0, 1)):
        """The least steps and then switches with which those players open the safe, or None. It tries every cell."""
        queue, seen, order = [], set(), count()

        def reach(cost, *moment):
            if moment not in seen:
                heapq.heappush(queue, (cost, next(order), moment))

        for player in players:
            reach((1, 0), self.start, player, None)
        while queue:
            (steps, switches), _, moment = heapq.heappop(queue)
            if moment in seen:
                continue
            seen.add(moment)
            state, player, hauled = moment
            ends = [state, *self.uses(state, player).values()] if hauled is None else []
            for after, crate in self.moves(state, player):
                if crate is None:
                    reach((steps, switches), after, player, hauled)
                elif hauled in (None, crate):
                    reach((steps, switches), after, player, crate)
                    ends.append(after)
            for end in ends:
                if end.holder == "safe":
                    return steps, switches
                for following in players:
                    reach((steps + 1, switches + (following != player)), end, following, None)
        return None
