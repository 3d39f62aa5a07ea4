// A file that can be read in two ways gets a warning that names both sizes, and a size settles it.
#include <doctest/doctest.h>

#include "codecs/png_file.hpp"
#include "gridloom/import.hpp"
#include "level_text.hpp"

namespace gridloom {
namespace {

using doctest::Contains;

/// The grid, and then the warnings.
std::string reading(const std::string& name, const std::string& bytes, std::optional<Size> size = {},
                    const char* first = "B") {
  const std::vector<LegendEntry> legend{{first, {0, 0, 0}}, {"W", {255, 255, 255}}, {"R", {255, 0, 0}}};
  std::vector<Diagnostic> warnings;
  std::string text = levelText(loadLevel(name, legend, MemoryFiles({{name, bytes}}), {size, &warnings}));
  for (const Diagnostic& warning : warnings) text += std::to_string(warning.line) + ": " + warning.message;
  return text;
}

TEST_CASE("empty rows part floors of one height") {
  for (const std::string gap : {"", "  ", ",,", R"("","","")", "\n"}) {
    CAPTURE(gap);
    const std::string csv = "0,1,2\n" + gap + "\n2,1,0\n";
    CHECK(reading("a.csv", csv) ==
          "BWR\n\nRWB\n2: an empty row is read as the start of a new floor, so the grid is 3x1x2; give --size 3x2 for "
          "one flat grid, or --size 3x1x2 to confirm the floors");
    CHECK(reading("a.csv", csv, Size{3, 2}) == "BWR\nRWB\n");
    CHECK(reading("a.csv", csv, Size{3, 1, 2}) == "BWR\n\nRWB\n");
    CHECK_THROWS_WITH_AS(reading("a.csv", csv, Size{3, 5}), Contains("its grid is 3x2, but --size asks for 3x5"),
                         Error);
  }
  CHECK(reading("a.txt", "BW\n\nWB\n", Size{2, 2}) == "BW\nWB\n");
}

TEST_CASE("other empty rows are skipped, or are spaces where a space is a value") {
  CHECK(reading("a.csv", "0,1,2\n,,\n2,1,0\n0,0,1\n").starts_with("BWR\nRWB\nBBW\n2: empty rows are skipped"));
  CHECK(reading("a.txt", "W\n\nR\nR\nR\n\nW\nW\n").starts_with("W\nR\nR\nR\nW\nW\n2: empty rows are skipped"));
  CHECK(reading("a.txt", "WW\n\nR\nR\n", {}, " ").starts_with("WW\n  \nR \nR \n2: empty rows are read as spaces"));
  CHECK_THROWS_WITH_AS(reading("a.txt", "B\nB\n\nB\n", Size{1, 2, 2}), Contains("a.txt:3:1: error: an empty row"),
                       Error);
  CHECK(reading("a.csv", "\n,\n0,1\n,\n\n") == "BW\n");
}

TEST_CASE("empty columns at the edges are left out, unless the size has room for them") {
  CHECK(reading("a.csv", "1,2,\n2,1,\n") ==
        "WR\nRW\n1: the grid is read as 2x2, without 1 empty column at its edge; give --size 3x2 to have the first "
        "value there");
  CHECK(reading("a.csv", "1,2,\n2,1,\n", Size{3, 2}) == "WRB\nRWB\n");
  CHECK(reading("a.csv", "1,2,\n2,1,\n", Size{2, 2}) == "WR\nRW\n");
  CHECK(reading("a.csv", ";1;;\n;2;;\n", Size{4, 2}) == "BWBB\nBRBB\n");
  CHECK(reading("a.csv", "\t1\n\t2\n").starts_with("W\nR\n1: the grid is read as 1x2"));
  CHECK(reading("a.csv", "1,2,\n2,1\n") == "WR\nRW\n");
}

TEST_CASE("a skipped heading is named") {
  CHECK(reading("a.csv", "sep=;\nx;y\n0;1\n") == "BW\n2: the lines above the first index are skipped as a heading");
}

TEST_CASE("a picture of plain squares may be an enlarged grid") {
  constexpr std::uint32_t black = 0xFF;
  constexpr std::uint32_t white = 0xFFFFFFFF;
  const std::string png = encodePng({{4, 2}, {black, black, white, white, black, black, white, white}});
  CHECK(reading("a.png", png)
            .starts_with("BBWW\nBBWW\n0: each pixel is read as a cell, so the grid is 4x2; give --size 2x1"));
  CHECK(reading("a.png", png, Size{2, 1}) == "BW\n");
  CHECK(reading("a.png", png, Size{4, 2}) == "BBWW\nBBWW\n");
  CHECK(reading("a.png", encodePng({{2, 2}, {black, black, black, white}})) == "BB\nBW\n");
}

TEST_CASE("a level file may have its numbers and flags as text") {
  const auto level = [](const std::string& width) {
    return R"({"version": "1", "seed": " 7", "size": [")" + width +
           R"(", "1.0"], "legend": [{"symbol": "R", "solid": "TRUE"}, {"symbol": "W"}], "cells": ["1", 0]})";
  };
  CHECK(reading("a.json", level("2")) == "WR\n");
  CHECK_THROWS_WITH_AS(reading("a.json", level("2,000")), Contains("write 2000 or 2.000"), Error);
}

TEST_CASE("the slips in a level file are named") {
  const std::string start = R"({"size": [1, 1], "legend": [{"symbol": "R"}], "cells": [0])";
  CHECK(reading("a.json", start + R"(, "entites": []})") == "R\n1: 'entites' is not read; did you mean 'entities'?");
  for (const auto& slip :
       std::vector<std::pair<std::string, const char*>>{{start + ", }", "no comma may follow"},
                                                        {start + R"(, "seed": -Infinity})", "must be finite"},
                                                        {start + ", 'seed': 1}", "double quotes"},
                                                        {start + ", “seed”: 1}", "curly quote"},
                                                        {"```json\n" + start + "}\n```", "code fence"},
                                                        {" ", "is empty"}}) {
    CHECK_THROWS_WITH_AS(reading("a.json", slip.first), Contains(slip.second), Error);
  }
}

}  // namespace
}  // namespace gridloom
