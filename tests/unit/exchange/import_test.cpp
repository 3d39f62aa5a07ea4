#include "gridloom/import.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <tuple>

#include "exchange/formats/level_json.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/formats/provenance.hpp"
#include "exchange/formats/vox.hpp"
#include "gridloom/error.hpp"
#include "level_text.hpp"
#include "random_level.hpp"
#include "scratch_folder.hpp"

using namespace gridloom;
using doctest::Contains;

namespace {

const std::vector<LegendEntry> threeValues{
    {"B", {0, 0, 0}, "wall", true}, {"R", {200, 0, 0}, "lava"}, {"é", {1, 2, 3}, "floor"}};

Level imported(const char* name, std::string_view bytes, std::span<const LegendEntry> legend = threeValues) {
  const ScratchFolder folder;
  writeFile(folder / name, bytes);
  return loadLevel(folder / name, legend);
}

}  // namespace

TEST_CASE("a text grid is read with any line ends, and layers between empty lines") {
  CHECK(levelText(imported("a.txt", "BR \r\néB\r\n\r\n\r\nRR\r\nBB")) == "BR\néB\n\nRR\nBB\n");
}

TEST_CASE("a text grid that is ragged, empty or has a foreign symbol is refused at the place") {
  CHECK_THROWS_WITH_AS(imported("a.txt", "BB\néX\n"), Contains("a.txt:2:2: error: no value has the symbol 'X'"), Error);
  CHECK_THROWS_WITH_AS(imported("a.txt", "BB\nB\n"), Contains("a.txt:2:1: error: this row has a length of 1"), Error);
  CHECK_THROWS_WITH_AS(imported("a.txt", "\n"), Contains("a.txt: error: the file holds no grid"), Error);
  CHECK_THROWS_WITH_AS(imported("a.jpg", ""), Contains("a level is read from a"), Error);
}

TEST_CASE("without a legend, a drawn map keeps its spaces and its walls are solid") {
  const Level level = imported("a.txt", "###\n# S\n#\n", {});
  CHECK(levelText(level) == "###\n# S\n#  \n");
  CHECK(level.legend[level.at(0, 0)].solid);
  CHECK_FALSE(level.legend[level.at(1, 1)].solid);
}

TEST_CASE("the provenance is one line of ASCII") {
  const Level level{.model = "é\n", .seed = -7, .params = {{"p", {0.5}}}, .meta = {{"steps", {9.0}}, {"x", {true}}}};
  CHECK(provenanceJson(level) == R"({"generator": ")" + generatorName() +
                                     R"(", "model": "\u00e9\n", "seed": -7, "params": {"p": 0.5}, )"
                                     R"("size": [1, 1, 1], "steps": 9})");
}

TEST_CASE("each format that can be read gives back the cells that were saved") {
  std::mt19937 random(1);
  const ScratchFolder folder;
  for (const Size size : {Size{1, 1}, Size{7, 4}, Size{3, 4, 5}, Size{513, 2}, Size{2, 257, 2}, Size{1, 1, 300}}) {
    const Level level = randomLevel(size, threeValues, random);
    for (const std::string name : {"a.txt", "a.csv", "a.json", "a.vox", "a.png"}) {
      if (name == "a.png" && !size.flat()) continue;
      CAPTURE(name);
      save(level, folder / name, {.scale = static_cast<int>(1 + random() % 5)});
      CHECK(levelText(loadLevel(folder / name, threeValues)) == levelText(level));
      CHECK(loadLevel(folder / name).size == size);
    }
  }
}

TEST_CASE("values that share a colour stay apart in a PNG and a VOX file") {
  const Level level{.size = {3, 1}, .legend = {{"a"}, {"b"}, {"c"}}, .cells = {2, 0, 1}};
  CHECK(imported("a.png", pngFormat.encode(level, {}), level.legend).cells == level.cells);
  CHECK(imported("a.vox", voxFormat.encode(level, {}), level.legend).cells == level.cells);
}

TEST_CASE("a PNG is read through the markers of entities, and its darkest colour is solid") {
  const Level level{.size = {2, 1}, .legend = threeValues, .cells = {1, 2}, .entities = {{"monster"}}};
  CHECK(levelText(imported("a.png", pngFormat.encode(level, {}))) == "Ré\n");
  const Level guessed = imported("a.png", encodePng({{3, 1}, {0xFFFFFFFF, 0x202020FF, 0}}), {});
  CHECK(guessed.legend[guessed.at(1, 0)].solid);
  CHECK(std::ranges::count(guessed.legend, true, &LegendEntry::solid) == 1);
}

TEST_CASE("somebody else's PNG has a pixel for each cell, and the first value where it is transparent") {
  CHECK(levelText(imported("a.png", encodePng({{2, 2}, {0xC80000FF, 0xC80000FF, 0xC8000000, 0x010203FF}}))) ==
        "RR\nBé\n");
  CHECK_THROWS_WITH_AS(imported("a.png", encodePng({{2, 1}, {0xFF, 0x123456FF}})),
                       Contains("a.png: error: at x=1, y=0, no value has the colour #123456"), Error);
  const Level cubes{.size = {1, 1, 2}, .legend = threeValues, .cells = {1, 1}};
  CHECK_THROWS_WITH_AS(imported("a.png", pngFormat.encode(cubes, {})), Contains("outside of a 3D grid"), Error);
}

TEST_CASE("a CSV file is read as spreadsheets save it") {
  CHECK(levelText(imported("a.csv", "sep=;\r\n\"0\"; 1;;\r\n2;1.0\r\n;;\r\n0\t0\r\n1,1,")) == "BR\néR\n\nBB\nRR\n");
  CHECK_THROWS_WITH_AS(imported("a.csv", "0,1\n0,3"), Contains("a.csv:2:3: error: no value has the index 3"), Error);
  CHECK_THROWS_WITH_AS(imported("a.csv", "0,,1"), Contains("a.csv:1:3: error: a cell is the index"), Error);
}

TEST_CASE("a CSV file may have a title, the names of its columns and decimal commas") {
  CHECK(levelText(imported("a.csv", "\"Level 1, east\";;\n;;\nx0;x1\n1,0;2\n0;1")) == "Ré\nBR\n");
  CHECK(levelText(imported("a.csv", "1,\t0;\n\"2\",\"1\",\"\"")) == "RB\néR\n");
}

TEST_CASE("no row of a CSV file is taken for a title") {
  CHECK_THROWS_WITH_AS(imported("a.csv", "O,1\n0,1"), Contains("a.csv:1:1: error: a cell is the index"), Error);
  CHECK_THROWS_WITH_AS(imported("a.csv", "0,1\nB,R"), Contains("a.csv:2:1: error: a cell is the index"), Error);
  CHECK_THROWS_WITH_AS(imported("a.csv", "B,R\nR,B"), Contains("a.csv:1:1: error: a cell is the index"), Error);
}

TEST_CASE("a level file keeps all of a level") {
  const Properties data{{"list", {std::vector<Property>{{1.5}, {"<\"\n"}}}}, {"flag", {true}}};
  const Level level{
      "mäze", -7, data, {2, 1, 2}, threeValues, {0, 1, 2, 1}, {{"key", 1, 0, 1}, {"room", 0, 0, 0, 2, 1, data}}, data};
  const Level read = imported("a.json", jsonFormat.encode(level, {}), {});
  const auto parts = [](const Level& it) {
    return std::tie(it.model, it.seed, it.params, it.size, it.legend, it.cells, it.entities, it.meta);
  };
  CHECK((parts(read) == parts(level)));
}

TEST_CASE("a level file is matched by symbol, and its faults are named at their place") {
  const auto read = [](const std::string& cells, const std::string& more = "") {
    return imported("a.json", R"({"size": [2, 1, 1], "legend": [{"symbol": "R"}, {"symbol": "B"}, {"symbol": "?"}],)"
                              "\n\"cells\": " +
                                  cells + more + "}");
  };
  CHECK(levelText(read("[0, 1]")) == "RB\n");
  CHECK_THROWS_WITH_AS(read("[0, 2]"), Contains(":2:14: error: at x=1, y=0, no value has the symbol '?'"), Error);
  CHECK_THROWS_WITH_AS(read("[3, 0]"), Contains(":2:11: error: at x=0, y=0, no value has the index 3"), Error);
  CHECK_THROWS_WITH_AS(read("[0, 0.5]"), Contains("a cell must be a whole number from 0 to 255, not 0.5"), Error);
  CHECK_THROWS_WITH_AS(read("[0]"), Contains("takes 2 cells, and there are 1"), Error);
  CHECK_THROWS_WITH_AS(read("[0, [0]]"), Contains("must be a list of numbers"), Error);
  CHECK_THROWS_WITH_AS(read("[0, 0", ""), Contains(":2:15: error: bad JSON"), Error);
  CHECK_THROWS_WITH_AS(read("[0, 0]", R"(, "version": 2)"), Contains("cannot read version 2"), Error);
  CHECK_THROWS_WITH_AS(read("[0, 0]", R"(, "format": "other")"), Contains("no level file"), Error);
  CHECK_THROWS_WITH_AS(imported("a.json", R"({"tilesets": []})"), Contains("extension .tmj"), Error);
  CHECK_THROWS_WITH_AS(read("[0, 0]", R"(, "seed": "x")"), Contains("'seed' must be a number, not 'x'"), Error);
  CHECK_THROWS_WITH_AS(read("[0, 0]",
                            ",\n"
                            R"("entities": [{"type": "a", "x": 2, "y": 0}])"),
                       Contains(":3:14: error: 'x' must be a whole number from 0 to 1, not 2"), Error);
  CHECK_THROWS_WITH_AS(read("[0, 0]", ", \"meta\": " + std::string(9999, '[')), Contains("nested more than"), Error);
}

TEST_CASE("a VOX scene is put together with its turns, and a foreign colour is refused at the cell") {
  Level level{.size = {258, 1}, .legend = threeValues, .cells = std::vector<std::uint8_t>(258)};
  level.cells[256] = 1;
  level.cells[257] = 2;
  std::string vox = voxFormat.encode(level, {});
  CHECK_THROWS_WITH_AS(imported("a.vox", vox, std::span(threeValues).first(2)),
                       Contains("at x=257, y=0, no value has the colour #010203"), Error);
  // The root's shift becomes a turn that reverses x.
  const std::size_t shift = vox.find("_t");
  vox.replace(shift, 11,
              std::string("_r\5\0\0\0"
                          "20   ",
                          11));
  CHECK(levelText(imported("a.vox", vox)) == "éR" + std::string(256, 'B') + "\n");
  vox[vox.find("nTRN") + 20] = 0;  // The root becomes its own child.
  CHECK_THROWS_WITH_AS(imported("a.vox", vox), Contains("scene is damaged"), Error);
}

TEST_CASE("a damaged file is refused, or read as a whole level") {
  std::mt19937 random(2);
  Level level = randomLevel({3, 2}, threeValues, random);
  level.entities = {{"key", 1, 1}};
  const Level scene{.size = {257, 1}, .legend = threeValues, .cells = std::vector<std::uint8_t>(257)};
  for (const std::string name : {"a.csv", "a.json", "a.png", "a.vox"}) {
    CAPTURE(name);
    const std::string good = formatFor(name, level.size, {}).encode(name == "a.vox" ? scene : level, {.scale = 2});
    int refused = 0;
    for (int round = 0; round < 200; ++round) {
      LevelFile file{name, good};
      file.bytes[random() % std::min<std::size_t>(good.size(), 500)] =
          static_cast<char>(random() % 2 == 0 ? random() % 4 : '0' + random() % 16);
      try {
        const Level read = readerFor(name).decode(file);
        CHECK(std::ssize(read.cells) == read.size.volume());
        CHECK(read.cells.back() < read.legend.size());
      } catch (const Error&) {
        ++refused;
      }
    }
    CHECK(refused > 0);
  }
}
