#include <doctest/doctest.h>

#include <algorithm>
#include <set>
#include <string>

#include "exchange/formats/png.hpp"
#include "exchange/pictures/autotile.hpp"
#include "exchange/pictures/fitted_tileset.hpp"
#include "exchange/pictures/tileset_reader.hpp"
#include "gridloom/gridloom.hpp"
#include "scratch_folder.hpp"

namespace gridloom {
namespace {

using doctest::Contains;

/// A tileset on an image of 8x8 pixels. The red of each is its number, and the last is half transparent.
std::shared_ptr<const Tileset> tileset(const std::string& content, const std::string& attributes = R"(size="1")",
                                       std::vector<Diagnostic>* warnings = nullptr) {
  ColorGrid image{{8, 8}};
  for (std::uint32_t number = 0; number < 64; ++number)
    image.colors.push_back(number << 24 | (number < 63 ? 255 : 128));
  const ScratchFolder folder;
  writeFile(folder / "art.png", encodePng(image));
  writeFile(folder / "art.xml", R"(<tileset image="art.png" )" + attributes + ">\n" + content + "</tileset>");
  return loadTileset(folder / "art.xml", warnings);
}

/// 0 is a wall, 1 a floor and 2 a door.
Level levelOf(Size size, std::vector<std::uint8_t> cells) {
  return {.size = size,
          .legend = {{"B", {100, 0, 0}, "wall", true}, {"W", {128, 0, 0}, "floor"}, {"D", {102, 0, 0}, "door"}},
          .cells = std::move(cells)};
}

std::vector<int> reds(const std::shared_ptr<const Tileset>& art, const Level& level, int scale = 0) {
  const Image image = FittedTileset(*art, level.legend, scale, level.entities).draw(level);
  std::vector<int> numbers(image.pixels.size());
  std::ranges::transform(image.pixels, numbers.begin(), &Color::red);
  return numbers;
}

TEST_CASE("a value's art is found by symbol, then name, then solidity, and else it is its colour") {
  const Level level = levelOf({3, 1}, {0, 1, 2});
  CHECK(reds(tileset(R"(<value for=":open" tiles="1"/><value for="floor wall" tiles="2"/><value for="B" tiles="3"/>)"),
             level) == std::vector{3, 2, 1});
  CHECK(reds(tileset(R"(<value for=":solid" tiles="4"/>)"), level) == std::vector{4, 128, 102});
}

TEST_CASE("an autotile follows the neighbours that it joins, and goes on past the edge") {
  const Level level = levelOf({3, 3}, {1, 0, 0, 2, 0, 0, 1, 1, 0});
  CHECK(reds(tileset(R"(<value for="wall" tiles="0..15"/>)"), level)[4] == 1 + 2);
  CHECK(reds(tileset(R"(<value for="wall" tiles="0..15" joins="door"/>)"), level)[4] == 1 + 2 + 8);
  const std::vector<int> blob = reds(tileset(R"(<value for="wall" tiles="10..12 20 13..55"/>)"), level);
  CHECK(blob[4] == 13);  // The masks begin 0, 1, 4, 5, 7.
  CHECK(blob[2] == 55);
}

TEST_CASE("a blob has 47 cases, and a corner counts only between two edges") {
  std::set<int> cases;
  for (int joined = 0; joined < 256; ++joined) cases.insert(autotileCase(blobCases, joined));
  CHECK(cases.size() == 47);
  CHECK(*cases.rbegin() == 46);
  CHECK(autotileCase(blobCases, 0b10101011) == autotileCase(blobCases, 0b00000001));
  CHECK(autotileCase(blobCases, 0b11000001) != autotileCase(blobCases, 0b01000001));
}

TEST_CASE("variants come by weight, and depend on the seed and the place alone") {
  const auto art = tileset(R"(<value for="B"><variant tiles="0" weight="3"/><variant tiles="1"/></value>)");
  Level level = levelOf({100, 100}, std::vector<std::uint8_t>(10000));
  std::vector<int> first = reds(art, level);
  CHECK(std::abs(std::ranges::count(first, 1) - 2500) < 150);
  level.cells[0] = 1;
  first[0] = 128;
  CHECK(reds(art, level) == first);
  level.seed = 1;
  CHECK(reds(art, level) != first);
}

TEST_CASE("art can be tinted, and shows what lies under it") {
  const auto art = tileset(R"(<value for="wall" tiles="63" under="1"/><value for="floor" tiles="40" tint="true"/>
                              <value for="door" tiles="63"/>)");
  CHECK(reds(art, levelOf({3, 1}, {0, 1, 2})) == std::vector{32, 20, 82});
}

TEST_CASE("sprites are drawn for points, but not for areas, strangers or what lies outside") {
  Level level = levelOf({3, 1}, {0, 0, 0});
  level.entities = {{"key", 0}, {"key", 1, 0, 0, 1, 1}, {"other", 2}, {"key", 3}, {"key", -1}};
  CHECK(reds(tileset(R"(<entity for="key" tiles="9"/>)"), level) == std::vector{9, 100, 100});
}

TEST_CASE("a sprite shows its entity's colour and angle, and whether it is open") {
  const auto art = tileset(
      R"(<entity for="key" tiles="1" color="800000" turn="true"/><entity for="key:open" tiles="0"/>)", R"(size="2")");
  const auto drawn = [&](Properties properties) {
    Level level = levelOf({1, 1}, {0});
    level.entities = {{.type = "key", .properties = std::move(properties)}};
    return reds(art, level);
  };
  CHECK(drawn({}) == std::vector{1, 1, 5, 5});
  CHECK(drawn({{"color", {std::string("#ff0000")}}}) == std::vector{2, 3, 10, 11});
  CHECK(drawn({{"angle", {100.0}}}) == std::vector{5, 1, 5, 1});
  CHECK(drawn({{"open", {true}}}) == std::vector{0, 1, 8, 9});
}

TEST_CASE("tiles are cut with their margin and spacing, and scaled") {
  const auto art = tileset(R"(<value for="B" tiles="3"/>)", R"(size="2x1" margin="1" spacing="1")");
  CHECK(reds(art, levelOf({1, 1}, {0})) == std::vector{28, 29});
  CHECK(reds(art, levelOf({1, 1}, {0}), 4) == std::vector{28, 28, 29, 29, 28, 28, 29, 29});
  CHECK_THROWS_WITH_AS(reds(art, levelOf({1, 1}, {0}), 100000), Contains("over the limit"), Error);
}

TEST_CASE("a bad tileset is refused with the place and the reason") {
  const std::vector<std::pair<const char*, const char*>> cases{
      {R"(<value for="B" tiles="0..64"/>)", "art.xml:2:26: error: there is no tile '64'"},
      {R"(<value for="B" tiles="1 2"/>)", "these are 2 tiles"},
      {R"(<value for="B" tiles="5..1"/>)", "runs backwards"},
      {R"(<value for="B"/>)", "<value> needs 'tiles'"},
      {R"(<value for="" tiles="1"/>)", "names nothing"},
      {R"(<value for=":soild" tiles="1"/>)", "neither ':solid' nor ':open'"},
      {R"(<value for="B" tiles="1"/><value for="W B" tiles="2"/>)", "'B' has art already"},
      {R"(<value for="B"><variant tiles="1" weight="0"/></value>)", "'weight' must be at least"},
      {R"(<entitiy for="key" tiles="1"/>)", "did you mean 'entity'?"}};
  for (const auto& bad : cases) CHECK_THROWS_WITH_AS(tileset(bad.first), Contains(bad.second), Error);
  CHECK_THROWS_WITH_AS(tileset("", R"(size="9")"), Contains("no tile fits"), Error);
  CHECK_THROWS_WITH_AS(loadTileset("granite"), Contains("built in: stone"), Error);
}

TEST_CASE("a misspelt attribute in a tileset is a warning") {
  std::vector<Diagnostic> warnings;
  tileset(R"(<value for="B" tiles="1" join="W"/>)", R"(size="1")", &warnings);
  REQUIRE(warnings.size() == 1);
  CHECK(warnings[0].message.ends_with("did you mean 'joins'?"));
}

TEST_CASE("the built-in tileset loads without warnings, has its sprites, and fits a GIF's palette") {
  std::vector<Diagnostic> warnings;
  const Level level = levelOf({1, 1}, {1});
  const FittedTileset tileset(*loadTileset("stone", &warnings), level.legend);
  CHECK(warnings.empty());
  CHECK(tileset.colors().size() < 256);
  for (const char* type :
       {"start",        "goal",   "door",   "monster", "boss", "trap",   "item",  "key",    "gate", "lever", "plate",
        "floor_switch", "camera", "sensor", "laser",   "beam", "mirror", "crate", "closet", "safe", "player"}) {
    CHECK(tileset.spriteOf(level, {type}));
  }
}

void checkDocumented(const ElementSpec& spec, const std::string& page) {
  CHECK_MESSAGE(page.find("`<" + std::string(spec.name) + ">`") != std::string::npos, spec.name);
  for (const AttributeSpec& attribute : spec.attributes) {
    CHECK_MESSAGE(page.find("`" + std::string(attribute.name) + "`") != std::string::npos, attribute.name);
  }
  for (const ElementSpec* part : spec.parts) checkDocumented(*part, page);
}

TEST_CASE("the manual names every element and attribute of a tileset") {
  checkDocumented(tilesetSpec(), readFile(GRIDLOOM_SOURCE_DIR "/docs/tiled.md"));
}

}  // namespace
}  // namespace gridloom
