// Runs the models in tests/cases. Each ends with a comment that opens with "expect" and has one fact per line:
//
//   size 5x3, steps 4, seed 7    how to run it; without a seed, the rest must hold for several
//   set NAME VALUE               a parameter
//   error 2:9 TEXT               a diagnostic at that line and column, whose message holds TEXT; likewise warning
//   status limit, turns 4        the status is "done" by default
//   failure 3 TEXT               the run fails at that line
//   fault 3 TEXT                 the run throws an error at that line
//   caution 3 TEXT               the run gives a warning at that line
//   log TEXT                     the next message of a <log>
//   color W FFF1E8               the colour of a symbol in the result
//   grid                         the remaining lines are the result
#include <doctest/doctest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <map>
#include <random>
#include <set>
#include <sstream>

#include "core/text.hpp"
#include "gridloom/gridloom.hpp"
#include "level_text.hpp"
#include "scratch_folder.hpp"

namespace gridloom {
namespace {

namespace fs = std::filesystem;

struct Finding {
  std::string severity;
  std::string place;
  std::string text;
};

struct Expectation {
  LoadOptions load;
  std::optional<std::int64_t> steps;
  std::vector<std::int32_t> seeds{1, 2, 77, -40000, 2147483647};
  std::vector<Finding> diagnostics;
  std::string status = "done";
  std::optional<std::int64_t> turns;
  std::optional<Finding> failure;
  std::optional<Finding> caution;
  std::vector<std::string> log;
  std::map<std::string, int> colors;
  std::string grid;
};

void readFact(const std::string& line, Expectation& expected) {
  std::istringstream in(line);
  std::string key;
  std::string value;
  std::string rest;
  std::getline(in >> key >> value >> std::ws, rest);
  if (key == "size") {
    expected.load.size = parseSize(value).value();
  } else if (key == "steps") {
    expected.steps = std::stoll(value);
  } else if (key == "seed") {
    expected.seeds = {std::stoi(value)};
  } else if (key == "error" || key == "warning") {
    expected.diagnostics.push_back({key, value, rest});
  } else if (key == "status") {
    expected.status = value;
  } else if (key == "turns") {
    expected.turns = std::stoll(value);
  } else if (key == "set") {
    expected.load.params[value] = rest;
  } else if (key == "log") {
    expected.log.push_back(line.substr(key.size() + 1));
  } else if (key == "failure" || key == "fault") {
    expected.failure = {key, value, rest};
  } else if (key == "caution") {
    expected.caution = {key, value, rest};
  } else if (key == "color") {
    expected.colors[value] = std::stoi(rest, nullptr, 16);
  } else {
    FAIL("unknown fact: " << line);
  }
}

Expectation readExpectation(const fs::path& path) {
  const std::string text = readFile(path);
  const std::string opening = "<!-- expect\n";
  const std::size_t start = text.rfind(opening);
  REQUIRE(start != std::string::npos);
  std::istringstream lines(text.substr(start + opening.size()));
  Expectation expected;
  std::string line;
  while (std::getline(lines, line) && line != "grid" && line != "-->") readFact(line, expected);
  while (std::getline(lines, line) && line != "-->") expected.grid += line + '\n';
  return expected;
}

void checkDiagnostics(const std::vector<Diagnostic>& found, const std::vector<Finding>& expected) {
  std::string printed;
  for (const Diagnostic& diagnostic : found) printed += toString(diagnostic) + '\n';
  INFO(printed);
  REQUIRE(found.size() == expected.size());
  for (std::size_t i = 0; i < found.size(); ++i) {
    CHECK(expected[i].severity == (found[i].severity == Severity::error ? "error" : "warning"));
    CHECK(expected[i].place == std::to_string(found[i].line) + ':' + std::to_string(found[i].column));
    CHECK(found[i].message.c_str() == doctest::Contains(expected[i].text.c_str()));
  }
}

int colorOf(const Level& level, const std::string& symbol) {
  const auto entry = std::ranges::find(level.legend, symbol, &LegendEntry::symbol);
  REQUIRE(entry != level.legend.end());
  return entry->color.red << 16 | entry->color.green << 8 | entry->color.blue;
}

void checkRun(const Model& model, std::int32_t seed, const Expectation& expected) {
  CAPTURE(seed);
  std::vector<std::string> log;
  Run run(model,
          {.seed = seed, .steps = expected.steps, .onLog = [&](const std::string& line) { log.push_back(line); }});
  if (expected.failure && expected.failure->severity == "fault") CHECK_THROWS_AS(run.finish(), Error);
  const std::string status(toString(run.finish()));
  CHECK(log == expected.log);
  if (expected.failure) {
    REQUIRE(status == "failed");
    CHECK(std::to_string(run.failure().line) == expected.failure->place);
    CHECK(run.failure().message.c_str() == doctest::Contains(expected.failure->text.c_str()));
    return;
  }
  CHECK(status == expected.status);
  if (expected.caution) {
    REQUIRE(run.warnings().size() == 1);
    CHECK(std::to_string(run.warnings()[0].line) == expected.caution->place);
    CHECK(run.warnings()[0].message.c_str() == doctest::Contains(expected.caution->text.c_str()));
  }
  if (expected.turns) CHECK(run.turns() == *expected.turns);
  CHECK(levelText(run.level()) == expected.grid);
  for (const auto& [symbol, color] : expected.colors) CHECK(colorOf(run.level(), symbol) == color);
}

void checkCase(const fs::path& path) {
  const Expectation expected = readExpectation(path);
  std::optional<Model> model;
  try {
    model = Model::load(path, expected.load);
  } catch (const Error& error) {
    checkDiagnostics(error.diagnostics(), expected.diagnostics);
    return;
  }
  checkDiagnostics(model->warnings(), expected.diagnostics);
  for (const std::int32_t seed : expected.seeds) checkRun(*model, seed, expected);
}

TEST_CASE("each small model does what its comment expects") {
  const fs::path root = GRIDLOOM_SOURCE_DIR "/tests/cases";
  std::set<std::string> names;
  for (const auto& entry : fs::recursive_directory_iterator(root)) {
    const std::string name = entry.path().lexically_relative(root).generic_string();
    if (name.ends_with(".xml") && !name.starts_with("resources/")) names.insert(name);
  }
  REQUIRE(!names.empty());
  for (const std::string& name : names) {
    SUBCASE(name.c_str()) { checkCase(root / name); }
  }
}

TEST_CASE("a symbol outside the palette has a colour of its own, whatever its place among the values") {
  const auto levelWith = [](const std::string& values) {
    return Run(Model::parse("<all values='" + values + "' in='#' out='%'/>")).level();
  };
  const Level first = levelWith("#%");
  const Level second = levelWith("BW%#");
  CHECK(colorOf(first, "#") == colorOf(second, "#"));
  CHECK(colorOf(first, "%") == colorOf(second, "%"));
  CHECK(colorOf(first, "#") != colorOf(first, "%"));
}

/// A 4x4x1 voxel file whose rim spells `number` in bits. Two marks inside it make its eight variants differ.
std::string numberedTile(int number) {
  const auto word = [](std::size_t value) { return std::string{static_cast<char>(value), 0, 0, 0}; };
  std::string voxels;
  for (char y = 0; y < 4; ++y) {
    for (char x = 0; x < 4; ++x) {
      const bool rim = x % 3 == 0 || y % 3 == 0;
      const int color = rim ? 1 + number % 2 : (y == 1 ? 2 + x : 1);
      if (rim) number /= 2;
      voxels += {x, y, 0, static_cast<char>(color)};
    }
  }
  const std::string chunks = "SIZE" + word(12) + word(0) + word(4) + word(4) + word(1) + "XYZI" +
                             word(4 + voxels.size()) + word(0) + word(16) + voxels;
  return "VOX " + word(150) + "MAIN" + word(0) + word(chunks.size()) + chunks;
}

TEST_CASE("a tileset may have 4096 tiles, and the last of them keep to their neighbours") {
  const fs::path resources = fs::temp_directory_path() / ("gridloom-tiles-" + std::to_string(std::random_device{}()));
  fs::create_directories(resources / "tilesets/many");
  std::string tiles;
  std::string neighbors;
  for (int number = 0; number < 4096 / 8; ++number) {
    const std::string name = 't' + std::to_string(number);
    std::ofstream(resources / "tilesets/many" / (name + ".vox"), std::ios::binary) << numberedTile(number);
    tiles += "<tile name='" + name + "'/>";
    // On every side, t0 pairs with t1, t2 with t3, and so on.
    const std::string partner = 't' + std::to_string(number ^ 1);
    for (const std::string turns : {"", "z ", "zz ", "zzz "}) {
      neighbors.append("<neighbor left='").append(turns + name).append("' right='").append(turns + partner) += "'/>";
    }
  }
  std::ofstream(resources / "tilesets/many.xml")
      << "<tileset><tiles>" << tiles << "</tiles><neighbors>" << neighbors << "</neighbors></tileset>";
  const Model model = Model::parse(
      "<sequence values='BW' origin='true'><wfc tileset='many' values='abcd'><rule in='W' "
      "out='t511'/></wfc></sequence>",
      "many", {.size = Size{2, 1, 1}, .resources = resources});
  fs::remove_all(resources);

  Run run(model, {.seed = 5});
  REQUIRE(toString(run.finish()) == "done");
  // Tile 0 has colours 1, 3 and 4, so the rim's set bits, colour 2, are d. Only t511 has nine, and t510 has eight.
  CHECK(std::ranges::count(levelText(run.level()), 'd') == 9 + 8);
}

}  // namespace
}  // namespace gridloom
