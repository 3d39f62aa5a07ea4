"""Plays a quest file by the rules of docs/quests.md, read literally: slow, and sharing nothing with the product."""


class Simulator:
    def __init__(self, quest):
        self.nodes = quest["nodes"]
        self.objects = {each["name"]: each for each in quest["objects"]}
        self.states = {name: each["states"][0] for name, each in self.objects.items()}
        self.complete = set()
        self.before = [self.all_before(node) for node in self.nodes]
        self.relevant = {node["id"] for node in self.nodes if node["relevant"]}

    def all_before(self, node):
        found, waiting = set(), list(node["after"])
        while waiting:
            if (earlier := waiting.pop()) not in found:
                found.add(earlier)
                waiting += self.nodes[earlier]["after"]
        return found

    def is_active(self, node):
        return self.before[node] & self.relevant <= self.complete

    def is_solved(self):
        return self.relevant <= self.complete

    def handler(self, name):
        compatible = [node["id"] for node in self.nodes if node["object"] == name and self.is_active(node["id"])]
        compatible.sort(key=lambda node: len(self.before[node]))
        if unfinished := [node for node in compatible if node not in self.complete]:
            return unfinished[0]
        if compatible and not any(compatible[-1] in self.before[later] for later in self.complete & self.relevant):
            return compatible[-1]
        return None

    def reachable(self, name, state):
        found = [state]
        for each in found:
            found += {event["to"] for event in self.objects[name]["events"] if event["from"] == each} - set(found)
        return found

    def send(self, name, event):
        """Returns the changes, each as (object, event, state)."""
        changes, waiting = [], [(name, event)]
        for name, event in waiting:
            node = self.handler(name)
            if node is None or any(change[:2] == (name, event) for change in changes):
                continue
            goal = self.nodes[node]["state"]
            for each in self.objects[name]["events"]:
                if (each["name"], each["from"]) == (event, self.states[name]) and goal in self.reachable(name, each["to"]):
                    self.states[name] = each["to"]
                    (self.complete.add if each["to"] == goal else self.complete.discard)(node)
                    changes.append((name, event, each["to"]))
                    waiting += [(trigger["object"], trigger["event"]) for trigger in each["triggers"]]
                    break
        return changes

    def replay(self, solution):
        """Sends the player's events, and returns all changes."""
        return [change for step in solution if not step["triggered"] for change in self.send(step["object"], step["event"])]
