#include "exchange/pictures/markers.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "exchange/pictures/ansi.hpp"
#include "exchange/pictures/draw.hpp"
#include "gridloom/gridloom.hpp"
#include "gridloom/tileset.hpp"

using namespace gridloom;

namespace {

constexpr Color markerInk{0x12, 0x34, 0x56};

Entity inked(std::string type, int x, int y, int z = 0) {
  return {.type = std::move(type), .x = x, .y = y, .z = z, .properties = {{"color", {std::string("#123456")}}}};
}

Level yardWith(std::vector<Entity> entities, Size size = {5, 5}) {
  return {.size = size,
          .legend = {{"B"}, {"W", {255, 255, 255}}},
          .cells = std::vector<std::uint8_t>(size.volume()),
          .entities = std::move(entities)};
}

std::vector<std::size_t> inkedPixels(const Level& level, const SaveOptions& options) {
  const Picture picture = drawLevel(level, options);
  std::vector<std::size_t> found;
  for (std::size_t at = 0; at < picture.pixels.size(); ++at) {
    if (picture.palette[picture.pixels[at]] == markerInk) found.push_back(at);
  }
  return found;
}

}  // namespace

TEST_CASE("each known type has a shape of its own, inside its cell") {
  for (const int scale : {6, 8, 16}) {
    std::set<std::vector<std::size_t>> shapes;
    for (const char* type : {"start", "goal", "boss", "monster", "trap", "item", "door", "key"}) {
      const auto pixels = inkedPixels(yardWith({inked(type, 1, 3)}), {.scale = scale});
      CHECK(shapes.insert(pixels).second);
      CHECK(std::ranges::all_of(pixels, [&](int at) { return at / scale % 5 == 1 && at / (5 * scale * scale) == 3; }));
    }
  }
}

TEST_CASE("the things of a co-op puzzle have shapes of their own at the usual scale") {
  std::set<std::vector<std::size_t>> shapes;
  for (const char* type :
       {"player", "crate", "closet", "safe", "floor_switch", "camera", "laser", "beam", "mirror", "sensor"}) {
    CHECK_MESSAGE(shapes.insert(inkedPixels(yardWith({inked(type, 1, 3)}), {.scale = 16})).second, type);
  }
}

TEST_CASE("an angle turns a marker clockwise, and an open one is hollow") {
  const auto pixels = [](const char* type, Properties properties) {
    Entity entity = inked(type, 0, 0);
    entity.properties.merge(properties);
    return inkedPixels(yardWith({entity}, {1, 1}), {.scale = 16});
  };
  constexpr std::size_t nearTopLeft = 3 * 16 + 3;
  CHECK(std::ranges::count(pixels("mirror", {{"angle", {45.0}}}), nearTopLeft) == 1);
  CHECK(std::ranges::count(pixels("mirror", {{"angle", {135.0}}}), nearTopLeft) == 0);
  CHECK(pixels("mirror", {{"angle", {double{INFINITY}}}}) == pixels("mirror", {}));
  CHECK(pixels("door", {{"open", {true}}}).size() < pixels("door", {{"open", {false}}}).size());
}

TEST_CASE("the start is green and the goal red, also when a colour property is no colour") {
  const Level level = yardWith({{.type = "start"}, {.type = "goal", .properties = {{"color", {std::string("teal")}}}}});
  const std::vector<Marker> markers = markersOf(level);
  CHECK(markers[0].color.green > 2 * markers[0].color.red);
  CHECK(markers[1].color.red > 2 * markers[1].color.green);
}

TEST_CASE("at scale 1 and in the terminal, a marker is its cell") {
  const Level level = yardWith({inked("key", 1, 3)});
  CHECK(inkedPixels(level, {.scale = 1}) == std::vector<std::size_t>{16});
  CHECK(drawInTerminal(level, 80, 80).find(";18;52;86m") != std::string::npos);
}

TEST_CASE("a radius makes a disc, which the picture's edge cuts") {
  const auto area = [](double radius, int x) {
    Entity tree = inked("tree", x, 2);
    tree.properties["radius"] = {radius};
    return static_cast<double>(inkedPixels(yardWith({tree}), {.scale = 20}).size()) / (20 * 20);
  };
  CHECK(area(2, 2) == doctest::Approx(4 * 3.14).epsilon(0.06));
  CHECK(area(2, 0) < 0.7 * area(2, 2));
  CHECK(area(INFINITY, 2) == 25);
  CHECK(area(NAN, 2) < 1);
}

TEST_CASE("areas and entities outside the grid get no marker") {
  CHECK(markersOf(yardWith({{.type = "room", .width = 2, .height = 2}, inked("key", -1, 0), inked("key", 0, 0, 1)}))
            .empty());
}

TEST_CASE("a tileset's sprite takes the place of a marker, in a frame of the entity's colour") {
  const SaveOptions options{.tileset = loadTileset("stone")};
  CHECK(inkedPixels(yardWith({inked("boss", 1, 1)}), options).size() == 16 * 16 - 12 * 12);
  CHECK_FALSE(inkedPixels(yardWith({inked("fountain", 1, 1)}), options).empty());
}

TEST_CASE("in 3D a marker stands on a cube, and hides behind one") {
  Level level = yardWith({inked("item", 0, 0)}, {2, 2, 3});
  const std::size_t whole = inkedPixels(level, {.scale = 8}).size();
  level.cells[0] = 1;
  CHECK(inkedPixels(level, {.scale = 8}).size() == whole);
  level.cells.back() = 1;
  CHECK(inkedPixels(level, {.scale = 8}).size() < whole / 2);
}
