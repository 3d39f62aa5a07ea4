"""The studio's server, through the requests that its page makes."""
import concurrent.futures
import contextlib
import http.client
import json
import math
import os
import re
import resource
import shutil
import signal
import socket
import subprocess
import time
import unittest

from harness import BINARY, MODELS, PATIENCE, ROOT, CommandTest
from studio_client import Studio

GROW = '<model size="5x1"><one values="BWR" in="WB" out="WW"/></model>'
FLAKY = """<model size="6" retries="50"><sequence values="BW">
  <one in="B" out="W" steps="5"/> <require test="random(8) == 0"/>
</sequence></model>"""


class StudioTest(CommandTest):
    def setUp(self):
        super().setUp()
        (self.folder / "work").mkdir()
        self.studio = Studio(self, "work/draft.xml")

    def symbols(self, line):
        return "".join(self.gridloom(line).stdout.split())


class Guards(StudioTest):
    def status(self, path="", method="GET", body=None, **headers):
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        return self.studio.send(method, self.studio.prefix + path, body, headers).status

    def test_it_listens_on_the_loopback_address_alone(self):
        with open("/proc/net/tcp", encoding="ascii") as table:
            listening = [row[1] for row in map(str.split, table) if row[3] == "0A"]
        self.assertEqual([place for place in listening if place.endswith(f":{self.studio.port:04X}")],
                         [f"0100007F:{self.studio.port:04X}"])

    def test_the_page_comes_whole_and_may_load_only_its_own_files(self):
        page = self.studio.send("GET", self.studio.prefix, headers={"Accept-Encoding": "br", "Range": "bytes=9999-"})
        self.assertEqual(page.status, 200)
        self.assertEqual(page.data, self.studio.send("GET", self.studio.prefix).data)
        self.assertIn("default-src 'none'; script-src 'self';", page.getheader("Content-Security-Policy"))
        files = re.findall(r'(?:href|src)="(.*?)"', page.data.decode())
        self.assertEqual([self.status(name) for name in files], [200] * 3)
        for name in ("../draft.xml", "%2e%2e/fill.xml", "hello"):
            self.assertEqual(self.status(name), 404, name)

    def test_each_request_needs_the_token_of_this_studio(self):
        other = Studio(self).prefix
        self.assertRegex(other, "^/[0-9a-f]{32}/$")
        for prefix in ("/", other, self.studio.prefix[:-2] + "/"):
            self.assertEqual(self.studio.send("GET", prefix).status, 403)
            self.assertEqual(self.studio.send("POST", prefix + "hello").status, 403)

    def test_another_host_or_origin_is_refused(self):
        own = f"localhost:{self.studio.port}"
        self.assertEqual(self.status(Host=own, Origin=f"http://{own}"), 200)
        for host in ("other.test", f"localhost.other.test:{self.studio.port}", ""):
            self.assertEqual(self.status(Host=host), 403, host)
        for origin in ("http://other.test", "null", "http://127.0.0.1"):
            self.assertEqual(self.status("hello", "POST", Origin=origin), 403, origin)

    def test_a_body_is_refused_if_it_may_be_too_large(self):
        self.assertEqual(self.status("hello", "POST", "{}".ljust(4 << 20)), 200)
        self.assertEqual(self.status("hello", "POST", "{}".ljust((4 << 20) + 1)), 413)
        self.assertIn(b"limit of 4 MB", self.studio.ask("save", 413, name="draft.xml", text=" " * (20 << 20)))
        self.assertEqual(self.status("hello", "POST", Transfer_Encoding="chunked"), 411)
        self.assertEqual(self.status("hello", "POST", Content_Encoding="gzip"), 411)
        self.assertEqual(self.status("hello", "PUT"), 405)

    def test_the_body_of_a_refused_request_is_not_taken_for_another(self):
        inner = f"GET {self.studio.prefix} HTTP/1.1\r\nHost: localhost\r\n\r\n"
        with socket.create_connection(("127.0.0.1", self.studio.port), PATIENCE) as connection:
            connection.sendall(f"POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(inner)}\r\n\r\n".encode())
            answer = connection.makefile("rb")
            self.assertIn(b" 403 ", answer.readline())
            with contextlib.suppress(ConnectionError):  # How the closing shows depends on timing.
                connection.sendall(inner.encode())
                self.assertNotIn(b"HTTP/1.1", answer.read())

    def test_malformed_requests_are_refused(self):
        for body in ("", "[]", "{", '{"session": -1}', '{"session": 1.5}', '{"session": "one"}', '{"a":' * 1000):
            self.assertEqual(self.status("scout", "POST", body), 400, body)
        stroke = {"turn": 0, "symbol": "W", "cells": [None]}
        self.studio.ask("open", 400, name="a", text=GROW, seed="1", strokes=[stroke])
        self.studio.ask("scout", 410, session=99)
        self.studio.ask("nothing", 404)

    def test_no_file_outside_the_folder_is_read_or_written(self):
        (self.folder / "work/link.xml").symlink_to("../fill.xml")
        (self.folder / "work/dangling.xml").symlink_to("../new.xml")
        os.mkfifo(self.folder / "work/pipe.xml")
        for name in ("../fill.xml", str(self.folder / "fill.xml"), "link.xml", "dangling.xml", "pipe.xml", "a\0.xml"):
            with self.subTest(name):
                self.studio.ask("read", 403, name=name)
                self.studio.ask("save", 403, name=name, text="", expected=MODELS["fill.xml"])
        self.studio.ask("save", 403, name="script.sh", text="")
        self.assertEqual(self.read("fill.xml"), MODELS["fill.xml"])
        self.assertFalse((self.folder / "new.xml").exists())

    def test_a_model_includes_only_from_the_folder_and_its_resources(self):
        (self.folder / "resources/grammars").mkdir(parents=True)
        for name in ("part.xml", "work/own.xml", "resources/grammars/shared.xml"):
            self.write(name, '<grammar><one in="B" out="W"/></grammar>')
        (self.folder / "work/link.xml").symlink_to("../part.xml")
        including = '<sequence values="BW"><include file="{}"/></sequence>'.format
        for name in ("own.xml", "shared.xml"):
            self.studio.open(including(name))
        for name in ("../part.xml", self.folder / "part.xml", "link.xml"):
            self.assertIn("there is no", self.studio.load(including(name))["problems"][0]["message"])

    def test_bad_arguments_are_refused(self):
        self.assertRefused("studio mase", 1, "did you mean 'maze'?")
        self.assertRefused("studio nowhere/a.xml", 1, "no such folder")
        self.assertRefused("studio --resources nowhere", 1, "no such folder")
        self.assertRefused("studio --port 65536", 2, "--port")
        self.assertRefused(f"studio --port {self.studio.port}", 1, "Address already in use")


class Connections(StudioTest):
    def request_large_reply(self):
        """A response whose body of 20 MB is yet to be read."""
        session = self.studio.open('<sequence values="BW"><layer name="l" expr="x"/></sequence>', size="2048")
        self.studio.result(session)
        connection = http.client.HTTPConnection("127.0.0.1", self.studio.port, timeout=PATIENCE)
        self.addCleanup(connection.close)
        connection.request("POST", self.studio.prefix + "scout", json.dumps({"session": session, "overlay": "layer l"}))
        return connection.getresponse()

    def test_many_can_wait_to_be_accepted(self):
        self.studio.process.send_signal(signal.SIGSTOP)
        waiting = [self.enterContext(socket.create_connection(("127.0.0.1", self.studio.port), 10)) for _ in range(40)]
        self.studio.process.send_signal(signal.SIGCONT)
        for connection in waiting:
            connection.sendall(f"GET {self.studio.prefix} HTTP/1.1\r\nHost: localhost\r\n\r\n".encode())
            self.assertEqual(connection.recv(12), b"HTTP/1.1 200")

    def test_a_reply_waits_for_a_busy_page(self):
        response = self.request_large_reply()
        time.sleep(12)  # cpp-httplib would give up after two waits of five seconds.
        self.assertEqual(len(response.read().split(b"\n", 1)[1]), 5 * 2048 * 2048)

    def test_the_studio_outlives_a_page_that_hangs_up(self):
        self.request_large_reply().close()
        self.studio.process.send_signal(signal.SIGPIPE)
        self.assertEqual(self.studio.ask("hello")["model"], "draft.xml")


@unittest.skipUnless(BINARY.with_name("gridloom-studio").exists(), "the server is linked into the command")
class SecondProgram(CommandTest):
    def message_of(self, command):
        result = subprocess.run([command, "studio", "mase"], capture_output=True, text=True, timeout=PATIENCE)
        self.assertEqual(result.returncode, 1)
        return result.stderr

    def test_a_link_to_the_command_finds_the_server(self):
        (self.folder / "link").symlink_to(BINARY)
        self.assertIn("did you mean 'maze'?", self.message_of(self.folder / "link"))

    def test_a_lone_copy_of_the_command_says_what_it_lacks(self):
        self.assertIn("needs the program gridloom-studio", self.message_of(shutil.copy(BINARY, self.folder)))


class Building(CommandTest):
    def embedded_with(self, npm):
        """What the build embeds if that script stands for npm."""
        tools = self.folder / "tools"
        tools.mkdir(exist_ok=True)
        if npm:
            (tools / "npm").write_text(f"#!/bin/sh\n{npm}\n")
            (tools / "npm").chmod(0o755)
        subprocess.run([shutil.which("cmake"), f"-DPAGE={self.folder}", f"-DOUTPUT={self.folder}/files.cpp", "-P",
                        ROOT / "cmake/studio_files.cmake"], env={"PATH": str(tools)}, check=True, capture_output=True)
        return {name: data.decode() for name, data in self.files("files").items()}

    def test_the_build_goes_on_without_the_page_and_tries_again_the_next_time(self):
        self.assertIn("Install Node.js", self.embedded_with(None)["missing"])
        self.assertIn("'npm ci --omit=dev' failed", self.embedded_with("exit 1")["missing"])
        self.assertEqual(self.embedded_with("/bin/mkdir -p dist; echo page >dist/index.html"), {"index.html": "page\n"})


class Files(StudioTest):
    def test_saving_never_replaces_text_that_the_page_has_not_seen(self):
        self.assertIsNone(self.studio.ask("read", name="draft.xml")["text"])
        self.studio.ask("save", name="draft.xml", text="é\r\n")
        self.studio.ask("save", 409, name="draft.xml", text="new")
        self.studio.ask("save", 409, name="draft.xml", text="new", expected="old")
        self.assertEqual((self.folder / "work/draft.xml").read_bytes(), "é\r\n".encode())
        self.studio.ask("save", name="draft.xml", text="new", expected="é\r\n")
        self.assertEqual(self.studio.ask("read", name="draft.xml")["text"], "new")

    def test_a_file_from_windows_is_read_as_plain_text(self):
        (self.folder / "work/OLD.XML").write_text(GROW, encoding="utf-16")
        self.assertEqual(self.studio.ask("gallery")["files"], ["OLD.XML"])
        self.assertEqual(self.studio.ask("read", name="OLD.XML")["text"], GROW)

    def test_a_file_in_any_encoding_is_saved_as_the_utf_8_that_it_then_declares(self):
        (self.folder / "mes modèles").mkdir()
        path = self.folder / "mes modèles/forêt.xml"
        studio = Studio(self, "", str(path))
        text = "<?xml version='1.0' encoding='{}'?>\r\n<one values='é€' in='é' out='€'/>\r\n".format
        for codec, declared in (("utf-16", "UTF-16"), ("cp1252", "windows-1252"), ("utf-8-sig", "UTF-8")):
            path.write_bytes(text(declared).encode(codec))
            shown = studio.ask("read", name=studio.ask("hello")["model"])["text"]
            self.assertEqual(studio.result(studio.open(shown, name=path.name, size="2"))["symbols"], "€€€€")
            studio.ask("save", name=path.name, text=shown, expected=shown)
            self.assertEqual(path.read_bytes(), text("UTF-8").encode())

    def test_a_name_that_the_page_could_not_give_back_is_refused(self):
        name = os.fsdecode(b"for\xeat.xml")
        self.write(f"work/{name}", GROW)
        self.assertEqual(self.studio.ask("gallery")["files"], [])
        self.assertIn("is not in UTF-8", self.gridloom("studio", f"work/{name}", code=1).stderr)

    def test_a_save_that_fails_leaves_the_file_as_it_was(self):
        self.write("work/draft.xml", GROW)
        resource.prlimit(self.studio.process.pid, resource.RLIMIT_FSIZE, (1000, 1000))
        refusal = self.studio.ask("save", 422, name="draft.xml", text=GROW * 100, expected=GROW)
        self.assertEqual(refusal, b"cannot write it: File too large")
        self.assertEqual((os.listdir(self.folder / "work"), self.read("work/draft.xml")), (["draft.xml"], GROW))
        self.studio.ask("save", name="draft.xml", text="shorter", expected=GROW)

    def test_the_stamp_follows_what_a_model_may_read(self):
        before = self.studio.ask("read", name="maze")["stamp"]
        self.write("work/result.png", "")
        self.assertEqual(self.studio.ask("read", name="maze")["stamp"], before)
        (self.folder / "work/universes").mkdir()
        for name in ("part.xml", "universes/locks.xml"):
            self.write(f"work/{name}", "")
            after = self.studio.ask("read", name="maze")["stamp"]
            self.assertNotEqual(after, before, name)
            before = after


class Runs(StudioTest):
    def test_any_turn_in_any_order_is_that_of_the_command(self):
        session = self.studio.open(self.studio.ask("read", name="oak")["text"], name="oak", seed="acorn", size="61")
        for turn in (200, 199, 1, 200, 200, 60):
            self.assertEqual(self.studio.seek(session, turn)["symbols"],
                             self.symbols(f"run oak --seed acorn --size 61 --steps {turn}"))
        self.assertEqual(self.studio.result(session)["symbols"], self.symbols("run oak --seed acorn --size 61"))

    def test_a_frame_names_the_node_the_rule_and_the_changed_cells(self):
        session = self.studio.open("""<model size="3x1"><sequence values="BWR" origin="true">
            <one steps="1"><rule in="R" out="B"/><rule in="W" out="R"/></one>
            <log message="half"/> <all in="B" out="W"/> </sequence></model>""")
        first, last = self.studio.seek(session, 1), self.studio.result(session)
        self.assertEqual((first["node"], first["rules"], first["changed"]), (1, [1], [1]))
        self.assertEqual(self.studio.seek(session, last["activity"][3]["first"])["changed"], [0, 2])
        self.assertEqual(last["log"], ["half"])

    def test_the_timeline_is_that_of_the_try_that_succeeded(self):
        session = self.studio.open(FLAKY)
        result = self.studio.result(session)
        self.assertTrue(result["retried"])
        self.assertEqual(result["activity"][1], {"turns": 5, "first": 1, "last": 5})
        self.assertEqual(self.studio.seek(session, 5)["symbols"], result["symbols"])

    def test_fields_and_layers_can_be_shown(self):
        session = self.studio.open("""<model size="5x1"><sequence values="BWRG">
            <layer name="half" expr="x / 2"/> <one in="BBBBB" out="RBBWG" symmetry="()"/>
            <one in="RB" out="BR" steps="2"><field for="R" to="W" on="BR"/></one> </sequence></model>""")
        result = self.studio.result(session, overlay="layer half")
        self.assertEqual((result["overlays"], result["overlay"]), (["layer half"], [0, 0.5, 1, 1.5, 2]))
        *reached, beyond = self.studio.seek(session, result["activity"][3]["first"], overlay="field R")["overlay"]
        self.assertEqual(reached, [3, 2, 1, 0])
        self.assertTrue(math.isnan(beyond))

    def test_rules_respond_to_paint(self):
        start = {"turn": 0, "symbol": "W", "cells": [0, 0, 0, 9, 9, 9]}
        wall = {"turn": 1, "symbol": "R", "cells": [3, 0, 0]}
        beyond = {"turn": 2, "symbol": "W", "cells": [3, 0, 0]}
        unknown = {"turn": 0, "symbol": "?", "cells": [1, 0, 0]}
        for strokes, expected in (([unknown], "BBBBB"), ([start, wall], "WWWRB"), ([start, wall, beyond], "WWWWW")):
            session = self.studio.open(GROW, strokes=strokes)
            self.assertEqual(self.studio.result(session)["symbols"], expected)
        self.assertEqual([self.studio.seek(session, turn)["symbols"] for turn in (1, 0)], ["WWBRB", "WBBBB"])

    def test_a_painted_start_makes_the_same_level_in_the_command(self):
        text = '<model size="9"><one values="BW" in="WB" out="WW" steps="12"/></model>'
        self.write("blob.xml", text)
        session = self.studio.open(text, strokes=[{"turn": 0, "symbol": "W", "cells": [1, 2, 0, 7, 7, 0]}])
        (self.folder / "start.json").write_bytes(self.studio.ask("download", session=session, name="s.json", turn=0))
        self.assertEqual(self.studio.result(session)["symbols"],
                         self.symbols("run blob.xml --seed 1 --start start.json"))

    def test_rectangles_are_made_anew_one_after_another_as_by_the_command(self):
        rerolls = [{"x": 2, "y": 2, "width": 9, "height": 9, "formerSeed": "5"},
                   {"x": 6, "y": 0, "width": 9, "height": 12, "formerSeed": "6"}]
        text = self.studio.ask("read", name="maze-classic")["text"]
        session = self.studio.open(text, name="maze-classic", size="15", seed="7", rerolls=rerolls)
        self.gridloom("run maze-classic --size 15 --seed 5 -o a.json")
        self.gridloom("run maze-classic --start a.json --region 2,2,9x9 --seed 6 -o a.json")
        self.assertEqual(self.studio.result(session)["symbols"],
                         self.symbols("run maze-classic --start a.json --region 6,0,9x12 --seed 7"))

    def test_a_tileset_of_the_folder_draws_downloads_and_reads_nothing_outside(self):
        self.gridloom("run fill.xml --size 2x1 --steps 1 --scale 4 --seed 1 -o work/tiles.png")
        tileset = ('<tileset name="t" tilewidth="4" tileheight="4" tilecount="2" columns="2"><image source="{}" '
                   'width="8" height="4"/><tile id="0" class="B"/><tile id="1" class="W"/></tileset>')
        self.write("work/own.tsx", tileset.format("tiles.png"))
        shutil.copy(self.folder / "work/tiles.png", self.folder)
        self.write("work/stray.tsx", tileset.format("../tiles.png"))
        model = self.studio.load(MODELS["fill.xml"], name="fill.xml", size="3")
        self.assertEqual(model["tilesets"], ["stone", "own.tsx", "stray.tsx"])
        self.gridloom("run fill.xml --size 3 --seed 1 --tileset work/own.tsx -o a.png -o a.tmx")
        for name in ("a.png", "a.tmx"):
            self.assertEqual(self.studio.ask("download", session=model["session"], name=name, tileset="own.tsx"),
                             self.files()[name])
        self.studio.ask("download", 422, session=model["session"], name="a.png", tileset="stray.tsx")
        self.studio.ask("download", 404, session=model["session"], name="a.png", tileset="../own.tsx")

    def test_each_download_is_the_file_that_the_command_writes(self):
        session = self.studio.open(self.studio.ask("read", name="maze")["text"], name="maze", size="11")
        names = ["level" + format["extension"] for format in self.studio.ask("hello")["formats"]]
        for limit, request in (("", {}), ("--steps 9", {"turn": 9})):
            self.gridloom(f"run maze --seed 1 --size 11 {limit}", *(f"--output=out/{name}" for name in names))
            downloads = {name: self.studio.ask("download", session=session, name=name, **request) for name in names}
            downloads["level.tiles.png"] = self.studio.ask("download", session=session, name="level.tmx", image=True,
                                                           **request)
            self.assertEqual(downloads, self.files("out"))

    def test_the_sheet_has_the_seeds_of_count(self):
        model = self.studio.load(MODELS["fill.xml"], seed="7")
        self.assertEqual(model["seeds"], [run["seed"] for run in self.reports("run fill.xml --seed 7 --count 24")])

    def test_the_outline_has_each_node_with_its_line_and_rules(self):
        text = """<markov values='BW'>\n<sequence><one in="B*" out="*W"/></sequence></markov>"""
        outline = self.studio.load(text)["outline"]
        self.assertEqual([(node["kind"], node["label"], node["depth"], node["line"]) for node in outline],
                         [("markov", "BW", 0, 1), ("sequence", "", 1, 2), ("one", "B*", 2, 2)])
        self.assertEqual(outline[2]["rules"][0]["input"], {"size": [2, 1, 1], "cells": [["#000000"], []]})

    def test_problems_have_their_place_in_the_model(self):
        self.write("work/part.xml", '<define name="bad">\n<one in="Q" out="B"/></define>')
        called = self.studio.load('<sequence values="BW"><include file="part.xml"/>\n\n <call name="bad"/></sequence>')
        self.assertEqual([(problem["line"], problem["message"][:16]) for problem in called["problems"]],
                         [(3, "work/part.xml:2:")])
        failing = self.studio.open('<sequence values="BW">\n<require test="0" message="never"/></sequence>')
        self.assertEqual(self.studio.result(failing)["failure"]["line"], 2)
        self.studio.ask("download", 422, session=failing, name="level.png")
        for size, message in (("2049", "the studio's limit"), ("0x", "must be N")):
            self.assertIn(message, json.dumps(self.studio.load(GROW, size=size)))

    def test_a_run_without_end_answers_and_closing_ends_whatever_waits_for_it(self):
        session = self.studio.open(MODELS["forever.xml"])
        self.assertIn(b'"status": "running"', self.studio.ask("scout", session=session))
        self.studio.ask("seek", 202, session=session, turn=10**15)
        with concurrent.futures.ThreadPoolExecutor() as pool:
            waiting = pool.submit(self.studio.post, "download", session=session, name="level.png")
            self.studio.ask("scout", session=session)
            self.assertFalse(waiting.done())
            self.studio.ask("close", session=session)
            self.assertRegex(waiting.result().data.decode(), "cancelled|closed")
