#include <doctest/doctest.h>

#include <cmath>
#include <fstream>
#include <sstream>

#include "core/text.hpp"
#include "generators/analysis/measures.hpp"
#include "gridloom/analyze.hpp"
#include "gridloom/error.hpp"
#include "gridloom/json.hpp"

using namespace gridloom;

namespace {

/// '/' ends a row and ' ' a layer. '#' is solid, 'g' green, 'r' red, and the rest is grey and open.
Level sketch(std::string_view text) {
  Level level;
  const auto layers = split(text, ' ');
  const auto rows = split(layers.front(), '/');
  level.size = {static_cast<int>(rows.front().size()), static_cast<int>(rows.size()), static_cast<int>(layers.size())};
  level.legend = {{"#", {}, "", true}, {"."}, {"g", {0, 200, 0}}, {"r", {200, 0, 0}}, {"S"}, {"E"}};
  for (const char symbol : text) {
    if (symbol != '/' && symbol != ' ') level.cells.push_back(std::string_view("#.grSE").find(symbol));
  }
  return level;
}

/// One member of the report as JSON, or "absent".
std::string reported(const Level& level, const char* name) {
  const Properties report = analyze(level);
  return report.contains(name) ? toJson(report.at(name)) : "absent";
}

std::string reported(std::string_view text, const char* name) { return reported(sketch(text), name); }

constexpr std::string_view smallMaze =
    "###.###/"
    "#.....#/"
    "#.###.#/"
    "#.#...#/"
    "###.###/"
    "#.....#/"
    "###.###";

}  // namespace

TEST_CASE("analysis: a small maze has the figures that can be counted in it") {
  CHECK(reported(smallMaze, "open_cells") == "19");
  CHECK(reported(smallMaze, "regions") == "1");
  CHECK(reported(smallMaze, "loops") == "0");
  CHECK(reported(smallMaze, "dead_ends") == "3");
  CHECK(reported(smallMaze, "junctions") == "2");
  CHECK(reported(smallMaze, "solution_length") == "11");
  CHECK(reported(smallMaze, "branch_depths") == "[2, 2, 4]");
  CHECK(reported(smallMaze, "min_branch_depth") == "2");
  CHECK(reported(smallMaze, "mean_branch_depth") == "2.667");
  CHECK(reported(smallMaze, "max_branch_depth") == "4");
}

TEST_CASE("analysis: McClendon's measures follow the stated convention") {
  // The solution's hallways weigh 1/2, 8 * 4/4 and 1/2. The branches weigh 1/2, 1/2 and 4 * 2/4.
  CHECK(std::stod(reported(smallMaze, "complexity")) == doctest::Approx(std::log10(9 + 3)).epsilon(1e-3));
  CHECK(std::stod(reported(smallMaze, "difficulty")) == doctest::Approx(std::log10(9 * 1.5 * 1.5 * 3)).epsilon(1e-3));
  CHECK(reported("g../..r", "difficulty") == "absent");
}

TEST_CASE("analysis: walls are trimmed from loose ends up to a fork, and no further") {
  CHECK(reported("#####/#...#/#.#.#/#.#.#/#####", "non_significant_walls") == "1");
  CHECK(reported("..../..../....", "non_significant_walls") == "absent");
  // The arms of the T go, and its stem stays.
  CHECK(reported("#########/#.......#/#.#####.#/#...#...#/#########", "non_significant_walls") == "2");
  // Without a border wall, the edge is one.
  CHECK(reported(".../.#./.#.", "non_significant_walls") == "1");
  // A gap makes loose ends of the border.
  CHECK(reported("#.###/#...#/#.#.#/#.#.#/#####", "non_significant_walls") == "8");
  // One on a corner makes none.
  CHECK(reported("##.##/#...#/#.#.#/#.#.#/#####", "non_significant_walls") == "1");
}

TEST_CASE("analysis: a room is no loop and has no junctions, but a pillar in it makes a loop") {
  CHECK(reported("..../..../....", "loops") == "0");
  CHECK(reported("..../..../....", "junctions") == "0");
  CHECK(reported("..../.#../....", "loops") == "1");
  CHECK(reported("..../.#../..#./....", "loops") == "1");
  CHECK(reported("#./.#", "regions") == "2");
}

TEST_CASE("analysis: in 3D a column makes a loop, and a floating block does not") {
  CHECK(reported(".../.#./... .../.#./...", "loops") == "1");
  CHECK(reported(".../.../... .../.#./... .../.../...", "loops") == "0");
  CHECK(reported("g../### ##./### r../###", "solution_length") == "7");
  CHECK(reported("g../### ##./### r../###", "non_significant_walls") == "absent");
}

TEST_CASE("analysis: entities come before colours, those before symbols, and those before gaps") {
  Level level = sketch("#.#####/#gS.Er#/#####.#");
  CHECK(reported(level, "ends_from") == "\"colors\"");
  CHECK(reported(level, "solution_length") == "5");
  level.entities = {{.type = "goal", .x = 3, .y = 1}, {.type = "start", .x = 1, .y = 0}};
  CHECK(reported(level, "solution_length") == "4");
  CHECK(reported("#.#####/#.S.E.#/#####.#", "solution_length") == "3");
  CHECK(reported("#.#####/#.....#/#####.#", "solution_length") == "7");
  CHECK(reported("#.#####/#.....#/#####.#", "start") == "[5, 2, 0]");
}

TEST_CASE("analysis: what needs a solution is absent without one") {
  for (const char* text : {"g#r", "g.g.r", "#.#.#/#...#/##.##", "...../####./...../.####/.....", "#", "."}) {
    CAPTURE(text);
    CHECK(reported(text, "solvable") == "0");
    CHECK(reported(text, "solution_length") == "absent");
    CHECK(reported(text, "difficulty") == "absent");
  }
  CHECK(reported("g.r", "branches") == "0");
  CHECK(reported("g.r", "min_branch_depth") == "absent");
}

TEST_CASE("analysis: entities in a wall, off the grid or on one cell do no harm") {
  Level level = sketch("..#");
  level.entities = {{.type = "start"}, {.type = "goal", .x = 2}};
  CHECK(reported(level, "solvable") == "0");
  level.entities[1].x = -7;
  CHECK(reported(level, "start") == "absent");
  level.entities[1].x = 0;
  CHECK(reported(level, "solution_length") == "1");
  CHECK(reported(level, "complexity") == "absent");
}

TEST_CASE("analysis: narrow passages between thick walls keep their length") {
  const char* text = "#########/#g......#/#######.#/#######.#/#######.#/#r......#/#########";
  CHECK(reported(text, "solution_length") == "17");
}

TEST_CASE("analysis: a lawn round a pillar is not a margin") {
  CHECK(reported("...../.###./.###./.....", "measured_size") == "[5, 4, 1]");
}

TEST_CASE("analysis: a level that contradicts itself is refused") {
  Level level = sketch("..");
  level.cells.pop_back();
  CHECK_THROWS_AS(analyze(level), Error);
}

TEST_CASE("analysis: the manual names every measure") {
  std::stringstream manual;
  manual << std::ifstream(GRIDLOOM_SOURCE_DIR "/docs/analysis.md").rdbuf();
  for (const Measure& measure : measures()) {
    CAPTURE(measure.name);
    CHECK(manual.str().find("`" + std::string(measure.name) + "`") != std::string::npos);
  }
}
