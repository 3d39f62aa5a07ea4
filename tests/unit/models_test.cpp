#include <doctest/doctest.h>

#include <algorithm>
#include <pugixml.hpp>
#include <string>

#include "base/built_in.hpp"
#include "gridloom/gridloom.hpp"
#include "level_text.hpp"

namespace gridloom {
namespace {

Level finished(const Model& model, RunOptions options) {
  Run run(model, std::move(options));
  CHECK(toString(run.finish()) == "done");
  return run.level();
}

bool someModelHas(const char* xpath) {
  return std::ranges::any_of(builtInFiles(), [&](const BuiltInFile& file) {
    pugi::xml_document document;
    return file.path.starts_with("models/") && document.load_buffer(file.bytes.data(), file.bytes.size()) &&
           document.select_node(xpath);
  });
}

TEST_CASE("every built-in model loads without warnings, and ends with a level of its own for each seed") {
  REQUIRE(Model::builtIn().size() >= 12);
  for (const std::string& name : Model::builtIn()) {
    CAPTURE(name);
    const Model model = Model::load(name);
    for (const Diagnostic& warning : model.warnings()) FAIL_CHECK(toString(warning));
    CHECK(!model.description().empty());
    Level previous;
    for (const std::int32_t seed : {1, 90210, -1234567}) {
      CAPTURE(seed);
      const Level level = finished(model, {.seed = seed});
      CHECK(level.cells != previous.cells);
      previous = level;
    }
  }
}

TEST_CASE("between them, the built-in models show the whole language") {
  for (const std::string xpath : {"//one", "//all", "//prl", "//markov", "//sequence", "//map", "//path",
                                  "//convolution", "//convchain", "//wfc[@sample]", "//wfc[@tileset]", "//union",
                                  "//field", "//observe", "//*[@search]", "//*[@file]", "//*[@fin]", "//*[@fout]"}) {
    CHECK_MESSAGE(someModelHas(xpath.c_str()), xpath);
  }
}

/// Walls up the open cells that can be reached from a cell, and returns how often the walk met itself.
int fillAndCountLoops(std::string& maze, std::ptrdiff_t row, std::ptrdiff_t cell, std::ptrdiff_t cameFrom) {
  if (cell < 0 || cell >= std::ssize(maze) || maze[cell] == 'I' || maze[cell] == '\n') return 0;
  if (maze[cell] == '#') return 1;
  maze[cell] = '#';
  int loops = 0;
  for (const std::ptrdiff_t next : {cell - 1, cell + 1, cell - row, cell + row}) {
    if (next != cameFrom) loops += fillAndCountLoops(maze, row, next, cell);
  }
  return loops;
}

TEST_CASE("the maze has one way from its entrance to its exit and to every passage, at odd and even sizes") {
  const Model model = Model::load("maze");
  for (const Size size : {Size{41, 41, 1}, Size{20, 20, 1}, Size{9, 14, 1}, Size{30, 7, 1}}) {
    std::string maze = levelText(finished(model, {.seed = size.width, .size = size}));
    INFO(maze);
    REQUIRE(maze.find('G') == 1);
    CHECK(maze.find('R') == maze.size() - 3);
    CHECK(fillAndCountLoops(maze, size.width + 1, 1, -1) == 0);
    CHECK(maze.find_first_not_of("I#\n") == std::string::npos);
  }
}

}  // namespace
}  // namespace gridloom
