// A game that has no disk: all that the library reads and writes stays in memory.
#include <doctest/doctest.h>

#include <memory>
#include <string>

#include "gridloom/gridloom.hpp"

namespace {

using namespace gridloom;

/// An archive with a model that includes a grammar, which takes a rule from a picture.
std::shared_ptr<MemoryFiles> gameArchive() {
  auto files = std::make_shared<MemoryFiles>(std::vector<File>{
      {"game/crypt.xml", "<sequence values='BWR'><include file='parts/stamp.xml'/><call name='stamp'/></sequence>"},
      {"game/parts/stamp.xml",
       "<grammar><define name='stamp'><all file='pair' legend='BWR' symmetry='()'/></define></grammar>"}});
  const Level rule{
      .size = {4, 1}, .legend = {{"B", {0, 0, 0}}, {"W", {9, 9, 9}}, {"R", {9, 0, 0}}}, .cells = {0, 0, 1, 2}};
  save(rule, "game/rules/pair.png", {.scale = 1}, *files);
  return files;
}

TEST_CASE("A model with includes and pictures runs from memory alone") {
  const Model model = Model::load("game/crypt.xml", {.size = Size{2, 2}, .files = gameArchive()});
  CHECK(toText(Run(model).result()) == "WR\nWR\n");
}

TEST_CASE("Files in memory hide the disk") {
  const LoadOptions options{.files = std::make_shared<MemoryFiles>()};
  CHECK_NOTHROW(Model::load(GRIDLOOM_SOURCE_DIR "/models/maze.xml"));
  CHECK_THROWS_AS(Model::load(GRIDLOOM_SOURCE_DIR "/models/maze.xml", options), Error);
}

TEST_CASE("Each format that is read comes back from the files that encode() gives") {
  const Model model = Model::load("maze", {.size = Size{9, 7}});
  const Level level = Run(model, {.seed = 2}).result();
  for (const std::string extension : {".png", ".txt", ".csv", ".json", ".tmx", ".tmj"}) {
    CAPTURE(extension);
    const std::vector<File> files = encode(level, "out/a" + extension);
    CHECK(files.size() == (formatOf("a" + extension).hasImage ? 2 : 1));
    CHECK(loadLevel("out/a" + extension, level.legend, MemoryFiles(files)).cells == level.cells);
  }
}

TEST_CASE("A film in memory ends on the run's level") {
  const Model model = Model::load("maze", {.size = Size{9, 7}});
  MemoryFiles files;
  record(model, {.seed = 2}, "{frame}.txt", {.frames = 3}, {}, files);
  REQUIRE(files.paths().size() == 3);
  CHECK(files.read(files.paths().back()) == toText(Run(model, {.seed = 2}).result()));
}

TEST_CASE("The host's clock decides when a run has timed out") {
  const Model model = Model::parse("<one values='BW'><rule in='B' out='W'/><rule in='W' out='B'/></one>");
  double now = 0;
  Run run(model, {.steps = 0, .timeout = 3600, .clock = [&] { return now += 1000; }});
  CHECK((run.finish() == Status::failed));
  CHECK_THROWS_WITH_AS(run.result(), toString(run.failure()).c_str(), Error);
}

}  // namespace
