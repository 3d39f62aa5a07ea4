"""Starts `gridloom studio` for a test, and talks to it as its page does."""
import http.client
import json
import struct
import urllib.parse

from harness import PATIENCE


class Studio:
    def __init__(self, test, arguments="", *more):
        self.test = test
        self.process = test.start(f"studio {arguments}", *more)
        self.address = self.process.stdout.readline().strip()
        if not self.address:
            test.fail(self.process.stderr.read())
        parts = urllib.parse.urlsplit(self.address)
        self.port, self.prefix = parts.port, parts.path

    def send(self, method, path, body=None, headers=None):
        """The response, with its body as `data`."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        connection.request(method, path, body, headers or {})
        response = connection.getresponse()
        response.data = response.read()
        connection.close()
        return response

    def post(self, route, **request):
        return self.send("POST", self.prefix + route, json.dumps(request))

    def ask(self, route, status=200, **request):
        response = self.post(route, **request)
        self.test.assertEqual(response.status, status, response.data)
        return json.loads(response.data) if response.getheader("Content-Type") == "application/json" else response.data

    def load(self, text, **recipe):
        return self.ask("open", **{"name": "draft.xml", "text": text, "seed": "1", **recipe})

    def open(self, text, **recipe):
        model = self.load(text, **recipe)
        self.test.assertIn("session", model, model["problems"])
        return model["session"]

    def result(self, session, **request):
        while (frame := decode_frame(self.ask("scout", session=session, **request)))["status"] == "running":
            pass
        return frame

    def seek(self, session, turn, **request):
        while (response := self.post("seek", session=session, turn=turn, **request)).status == 202:
            pass
        self.test.assertEqual(response.status, 200, response.data)
        return decode_frame(response.data)


def decode_frame(data):
    """Adds the cells as a string of `symbols`, the indices of those `changed`, and the `overlay`."""
    head, rest = data.split(b"\n", 1)
    frame = json.loads(head)
    width, height, depth = frame["size"]
    cells, overlay = rest[:width * height * depth], rest[width * height * depth:]
    frame["symbols"] = "".join(frame["legend"][cell & 0x7F]["symbol"] for cell in cells)
    frame["changed"] = [index for index, cell in enumerate(cells) if cell & 0x80]
    frame["overlay"] = [number for number, in struct.iter_unpack("f", overlay)]
    return frame
