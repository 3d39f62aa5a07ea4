#include "gridloom/import.hpp"

#include <doctest/doctest.h>

#include "base/atomic_file.hpp"
#include "formats/provenance.hpp"
#include "gridloom/error.hpp"
#include "level_text.hpp"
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
  CHECK_THROWS_WITH_AS(imported("a.txt", "B\nB\n\nB\n"), Contains("a.txt:4:1: error: an empty line starts"), Error);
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
