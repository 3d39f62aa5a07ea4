#include <doctest/doctest.h>

#include <filesystem>
#include <string>

#include "gridloom/gridloom.hpp"
#include "scratch_folder.hpp"

namespace gridloom {
namespace {

const std::string fillGrammar = "<grammar><define name='fill'><all in='B' out='W'/></define></grammar>";

std::string modelIncluding(const std::string& file) {
  return "<sequence values='BW'><include file='" + file + "'/><call name='fill'/></sequence>";
}

TEST_CASE("a host can give a model its files") {
  const auto readResource = [](const std::string& path) {
    return path == "grammars/fill.xml" ? std::optional(fillGrammar) : std::nullopt;
  };
  Run run(Model::parse(modelIncluding("fill.xml"), "m", {.side = 2, .readResource = readResource}));
  run.finish();
  CHECK(toText(run.level()) == "WW\nWW\n");
  CHECK_THROWS_AS(Model::parse(modelIncluding("other.xml"), "m", {.readResource = readResource}), Error);
}

TEST_CASE("a confined model reads nothing outside its folders") {
  const ScratchFolder scratch;
  const std::filesystem::path home = scratch / "home";
  writeFile(home / "parts/fill.xml", fillGrammar);
  writeFile(scratch / "homely/fill.xml", fillGrammar);
  save(Run(Model::parse("<all values='B' in='B' out='B'/>"), {.size = Size{2, 1}}).level(), scratch / "rule.png",
       {.scale = 1});
  std::filesystem::create_directory(home / "rules");
  std::filesystem::create_directory_symlink(scratch / "homely", home / "link");
  const auto loads = [&](const std::string& xml, std::vector<std::filesystem::path> folders) {
    writeFile(home / "model.xml", xml);
    try {
      return Model::load(home / "model.xml", {.confineTo = std::move(folders)}).warnings().empty();
    } catch (const Error&) {
      return false;
    }
  };
  CHECK(loads(modelIncluding("parts/fill.xml"), {home / ""}));
  for (const std::string& xml : {modelIncluding("../homely/fill.xml"), modelIncluding("link/fill.xml"),
                                 modelIncluding((scratch / "homely/fill.xml").string()),
                                 std::string("<one values='B' file='../../rule' legend='B'/>")}) {
    CAPTURE(xml);
    CHECK(loads(xml, {}));
    CHECK(!loads(xml, {home}));
  }
}

}  // namespace
}  // namespace gridloom
