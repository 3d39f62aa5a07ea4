#include <doctest/doctest.h>

#include <algorithm>
#include <random>

#include "api/recording/film.hpp"
#include "exchange/pictures/isometric.hpp"
#include "gridloom/gridloom.hpp"
#include "scratch_folder.hpp"

using namespace gridloom;
using doctest::Contains;

TEST_CASE("a schedule runs from turn 0 to the last, always forwards, with as many frames as the turns allow") {
  std::mt19937 random(1);
  for (int trial = 0; trial < 500; ++trial) {
    std::vector<Stretch> stretches(1 + random() % 20);
    std::int64_t turns = 0;
    std::int64_t visibleTurns = 0;
    for (Stretch& stretch : stretches) {
      stretch = {static_cast<std::int64_t>(1 + random() % 50), static_cast<double>(random() % 4) / 7};
      turns += stretch.turns;
      if (stretch.change > 0) visibleTurns += stretch.turns;
    }
    const int wanted = static_cast<int>(1 + random() % 300);
    const Schedule schedule(stretches, {.frames = wanted});
    REQUIRE(schedule.frames() == std::min<std::int64_t>(wanted, visibleTurns + 1));
    CHECK(schedule.turnOf(schedule.frames() - 1) == turns);
    if (schedule.frames() > 1) CHECK(schedule.turnOf(0) == 0);
    for (int frame = 1; frame < schedule.frames(); ++frame)
      REQUIRE(schedule.turnOf(frame - 1) < schedule.turnOf(frame));
  }
}

TEST_CASE("a flat grid is stretched to a flat result, and is the floor of a 3D one") {
  const Level plan{.size = {2, 1}, .legend = {{"B"}, {"W"}}, .cells = {0, 1}};
  CHECK(fitted(plan, {.size = {4, 2}}).cells == std::vector<std::uint8_t>{0, 0, 1, 1, 0, 0, 1, 1});
  const Level floor = fitted(plan, {.size = {2, 1, 2}});
  CHECK(floor.cells == std::vector<std::uint8_t>{1, 2, 0, 0});
  CHECK(floor.legend[2].symbol == "W");
}

TEST_CASE("cubes leave no gaps at any scale") {
  const Level block{
      .size = {3, 2, 2}, .legend = {{"B"}, {"W", {255, 255, 255}}}, .cells = std::vector<std::uint8_t>(12, 1)};
  for (int scale = 1; scale <= 8; ++scale) {
    const Picture picture = drawIsometric(block, scale);
    const auto covered = std::ranges::count_if(picture.pixels, [&](auto pixel) { return pixel != picture.pixels[0]; });
    CHECK(covered == (3 * 2 + 3 * 2 + 2 * 2) * scale * scale);
  }
}

TEST_CASE("an image with too many colours keeps close to each of them") {
  Image image{64, 64};
  for (int at = 0; at < 64 * 64; ++at) {
    image.pixels.push_back({static_cast<std::uint8_t>(at % 64 * 4), static_cast<std::uint8_t>(at / 64 * 4), 0});
  }
  const Picture picture = withPalette(image, image.pixels);
  CHECK(picture.palette.size() == 255);
  for (std::size_t at = 0; at < image.pixels.size(); ++at) {
    const Color color = picture.palette[picture.pixels[at]];
    REQUIRE(std::abs(color.red - image.pixels[at].red) + std::abs(color.green - image.pixels[at].green) < 48);
  }
}

TEST_CASE("record writes a GIF, and nothing for bad options or a cancelled run") {
  const ScratchFolder folder;
  const Model model = Model::load("maze");
  record(model, {.seed = 7}, folder / "a.gif", {.frames = 3});
  CHECK(readFile(folder / "a.gif").starts_with("GIF89a"));
  CHECK_THROWS_WITH_AS(record(model, {}, folder / "b.gif", {.fps = 100}), Contains("'fps'"), Error);
  CHECK_THROWS_WITH_AS(record(model, {}, folder / "b.gif", {.frames = -1}), Contains("negative"), Error);
  const RunOptions cancelling{.onProgress = [](const Progress&) { return false; }};
  CHECK_THROWS_WITH_AS(record(model, cancelling, folder / "b.gif"), Contains("cancelled"), Error);
  CHECK_FALSE(std::filesystem::exists(folder / "b.gif"));
}
