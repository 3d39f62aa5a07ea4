// The studio by its messages alone, on files in memory.
#include <doctest/doctest.h>

#include "gridloom/json.hpp"
#include "studio/routes.hpp"

namespace gridloom::studio {
namespace {

struct StudioInMemory {
  std::shared_ptr<MemoryFiles> files = std::make_shared<MemoryFiles>(
      std::vector<File>{{"work/fill.xml", R"(<grammar><all in="B" out="W"/></grammar>)"},
                        {"resources/grammars/redden.xml", R"(<grammar><one in="W" out="R" steps="1"/></grammar>)"},
                        {"outside.xml", "<grammar/>"}});
  Workspace workspace{files, "work", ""};
  Routes routes{workspace, ""};

  /// The JSON that the reply is, or starts with.
  Properties ask(const std::string& route, const Properties& request) {
    const Reply reply = routes.answer(route, toJson({request}));
    REQUIRE_MESSAGE(reply.status == 200, reply.body);
    return parseJson(reply.body.substr(0, reply.body.find('\n')));
  }

  Properties open(const std::string& name, const std::string& body) {
    const std::string text = R"(<model size="1x1"><sequence values="BWR">)" + body + "</sequence></model>";
    return ask("open", {{"name", {name}}, {"text", {text}}, {"seed", {"1"}}});
  }

  Property stamp() { return ask("read", {{"name", {"maze"}}}).at("stamp"); }
};

TEST_CASE_FIXTURE(StudioInMemory, "the studio runs a model with its includes from memory") {
  const Property session = open("mine.xml", R"(<include file="fill.xml"/><include file="redden.xml"/>)").at("session");
  while (ask("scout", {{"session", session}}).at("status") == Property{"running"}) continue;
  CHECK(ask("seek", {{"session", session}, {"turn", {1.0}}}).at("node") == Property{1.0});

  Properties download{{"session", session}, {"name", {"level.txt"}}};
  CHECK(routes.answer("download", toJson({download})).body == "R\n");
  download["turn"] = {1.0};
  CHECK(routes.answer("download", toJson({download})).body == "W\n");
  download["name"] = {"level.gif"};
  CHECK(routes.answer("download", toJson({download})).body.starts_with("GIF89a"));

  ask("close", {{"session", session}});
  CHECK(routes.answer("download", toJson({download})).status == Refusal::gone);
}

TEST_CASE_FIXTURE(StudioInMemory, "the studio saves to memory, and notices other changes there") {
  ask("save", {{"name", {"mine.xml"}}, {"text", {"one"}}});
  CHECK(files->read("work/mine.xml") == "one");
  CHECK(toJson(ask("gallery", {}).at("files")) == R"(["fill.xml", "mine.xml"])");
  CHECK(routes.answer("save", R"({"name": "mine.xml", "text": "two"})").status == Refusal::conflict);

  const Property before = stamp();
  files->write("work/result.png", "");
  CHECK(stamp() == before);
  files->write("work/mine.xml", "two");
  CHECK(stamp() != before);
}

TEST_CASE_FIXTURE(StudioInMemory, "the studio keeps to its folder in memory, and an unsaved model has none") {
  CHECK(routes.answer("read", R"({"name": "../outside.xml"})").status == Refusal::forbidden);
  CHECK_FALSE(open("mine.xml", R"(<include file="../outside.xml"/><all in="B" out="W"/>)").contains("session"));
  CHECK_FALSE(open("untitled", R"(<include file="fill.xml"/>)").contains("session"));
}

}  // namespace
}  // namespace gridloom::studio
