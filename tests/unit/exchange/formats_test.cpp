#include <doctest/doctest.h>

#include <algorithm>
#include <random>

#include "codecs/vox_file.hpp"
#include "exchange/formats/format.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/formats/vox.hpp"
#include "exchange/pictures/ansi.hpp"
#include "gridloom/error.hpp"
#include "gridloom/export.hpp"
#include "scratch_folder.hpp"

using namespace gridloom;
using doctest::Contains;
using Colors = std::vector<std::uint32_t>;

namespace {

Level levelOf(Size size, std::vector<std::uint8_t> cells) {
  return {.size = size, .legend = {{"B", {0, 0, 0}}, {"R", {200, 0, 0}}, {"é", {1, 2, 3}}}, .cells = std::move(cells)};
}

std::string words(std::initializer_list<std::uint32_t> numbers) {
  std::string bytes;
  for (const std::uint32_t number : numbers) {
    for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(number >> shift);
  }
  return bytes;
}

std::string chunk(const char* id, std::initializer_list<std::uint32_t> content) {
  return id + words({static_cast<std::uint32_t>(4 * content.size()), 0}) + words(content);
}

std::string voxFile(const std::string& chunks) {
  return "VOX " + words({200}) + "MAIN" + words({0, static_cast<std::uint32_t>(chunks.size())}) + chunks;
}

/// How many of 300 copies of the file, each with a byte changed, are refused. The others must decode whole.
int refusedWhenDamaged(const std::string& file, ColorGrid (*decode)(std::string_view)) {
  std::mt19937 random(1);
  int refused = 0;
  for (int round = 0; round < 300; ++round) {
    std::string damaged = file;
    const std::size_t at = random() % damaged.size();
    damaged[at] = static_cast<char>(random());
    try {
      const ColorGrid grid = decode(damaged);
      CHECK(std::ssize(grid.colors) == grid.size.volume());
    } catch (const Error&) {
      ++refused;
    }
  }
  return refused;
}

}  // namespace

TEST_CASE("the text form has a line for each row and an empty line between layers") {
  CHECK(toText(levelOf({2, 2, 2}, {0, 1, 2, 0, 1, 1, 0, 0})) == "BR\néB\n\nRR\nBB\n");
}

TEST_CASE("a PNG has a square of the legend's colour for each cell") {
  const ColorGrid picture = decodePng(pngFormat.encode(levelOf({2, 1}, {1, 2}), {.scale = 2}));
  constexpr std::uint32_t red = 0xC80000FF;
  constexpr std::uint32_t dark = 0x010203FF;
  CHECK(picture.size == Size{4, 2});
  CHECK(picture.colors == Colors{red, red, dark, dark, red, red, dark, dark});
}

TEST_CASE("the default scale enlarges small grids only") {
  const auto pictureWidth = [](int width) {
    return decodePng(pngFormat.encode(levelOf({width, 1}, std::vector<std::uint8_t>(width)), {})).size.width;
  };
  CHECK(pictureWidth(3) == 48);
  CHECK(pictureWidth(100) == 500);
  CHECK(pictureWidth(1000) == 1000);
}

TEST_CASE("a PNG that is foreign, cut short, damaged or huge is refused") {
  std::string png = pngFormat.encode(levelOf({2, 1}, {1, 2}), {.scale = 1});
  CHECK_THROWS_WITH_AS(decodePng("GIF89a"), Contains("not a PNG"), Error);
  constexpr std::size_t trailer = 12;
  for (std::size_t length = 0; length < png.size() - trailer; ++length) {
    CHECK_THROWS_AS(decodePng(png.substr(0, length)), Error);
  }
  CHECK(refusedWhenDamaged(png, decodePng) > 0);
  png[18] = png[22] = 0x30;  // The width and the height grow by 12288.
  CHECK_THROWS_WITH_AS(decodePng(png), Contains("over the limit"), Error);
}

TEST_CASE("a PNG whose pixels do not match their checksum is refused") {
  std::string png = pngFormat.encode(levelOf({2, 1}, {1, 2}), {.scale = 1});
  constexpr std::size_t checksumOfChunkAndNextLength = 8;
  ++png[png.rfind("IEND") - checksumOfChunkAndNextLength - 1];
  CHECK_THROWS_WITH_AS(decodePng(png), Contains("damaged"), Error);
}

TEST_CASE("an index beyond a PNG's palette is black") {
  const Picture picture{2, 1, {{1, 2, 3}}, {0, 200}};
  CHECK(decodePng(encodePng(picture, {})).colors == Colors{0x010203FF, 0x000000FF});
}

TEST_CASE("a VOX file keeps each value as its palette index, with the legend's colours") {
  const std::string vox = voxFormat.encode(levelOf({3, 1, 2}, {0, 1, 2, 2, 0, 0}), {});
  const ColorGrid voxels = decodeVox(vox);
  CHECK(voxels.size == Size{3, 1, 2});
  CHECK(voxels.colors == Colors{0, 1, 2, 2, 0, 0});
  CHECK(vox.find("XYZI" + words({16, 0, 3})) != std::string::npos);
  CHECK(vox.find("RGBA" + words({1024, 0, 0xFF0000C8, 0xFF030201})) != std::string::npos);
}

TEST_CASE("a VOX file reaches the far end of 256 cells") {
  const ColorGrid voxels = decodeVox(voxFormat.encode(levelOf({1, 256, 1}, std::vector<std::uint8_t>(256, 1)), {}));
  CHECK(voxels.colors == Colors(256, 1));
}

TEST_CASE("of several VOX models the last counts, whatever other chunks there are") {
  const std::string first = chunk("SIZE", {1, 1, 1}) + chunk("XYZI", {1, 0x09000000});
  const std::string last = chunk("SIZE", {3, 1, 1}) + chunk("XYZI", {2, 0x07000001, 0x00000002});
  const ColorGrid voxels = decodeVox(voxFile(chunk("PACK", {2}) + first + last + chunk("nTRN", {1, 2, 3})));
  CHECK(voxels.colors == Colors{0, 7, 256});
}

TEST_CASE("a VOX scene leaves out its hidden layers, whatever materials and cameras it has") {
  const auto withText = [](const char* id, std::string content, std::initializer_list<std::string> texts) {
    for (const std::string& text : texts) content += words({static_cast<std::uint32_t>(text.size())}) + text;
    return id + words({static_cast<std::uint32_t>(content.size()), 0}) + content;
  };
  std::string scene = chunk("nTRN", {0, 0, 1, ~0U, ~0U, 1, 0}) + chunk("nGRP", {1, 0, 2, 2, 4});
  for (const std::uint32_t model : {0, 1}) {
    scene += chunk("SIZE", {2, 1, 1}) + chunk("XYZI", {1, (model + 1) << 24 | model});
    scene += chunk("nTRN", {2 + 2 * model, 0, 3 + 2 * model, ~0U, model, 1, 0});
    scene += chunk("nSHP", {3 + 2 * model, 0, 1, model, 0});
  }
  scene += withText("MATL", words({1, 1}), {"_type", "_glass"}) + withText("rCAM", words({0, 1}), {"_mode", "pers"});
  const auto cellsIfHidden = [&](const char* hidden) {
    const std::string layer = withText("LAYR", words({1, 1}), {"_hidden", hidden});
    return voxReader.decode({"a.vox", voxFile(scene + layer), levelOf({}, {}).legend}).cells;
  };
  CHECK(cellsIfHidden("0") == std::vector<std::uint8_t>{1, 2});
  CHECK(cellsIfHidden("1") == std::vector<std::uint8_t>{1, 0});
}

TEST_CASE("a VOX file that is foreign, cut short or lies is refused") {
  const auto model = [](std::initializer_list<std::uint32_t> size, std::initializer_list<std::uint32_t> voxels) {
    return voxFile(chunk("SIZE", size) + chunk("XYZI", voxels));
  };
  CHECK_THROWS_WITH_AS(decodeVox("<xml/>"), Contains("not a MagicaVoxel"), Error);
  CHECK_THROWS_WITH_AS(decodeVox(voxFile("")), Contains("no model"), Error);
  CHECK_THROWS_WITH_AS(decodeVox(model({1, 1, 1}, {0xFFFFFFFF, 0})), Contains("cut short"), Error);
  CHECK_THROWS_WITH_AS(decodeVox(model({1, 1, 1}, {1, 0x01000100})), Contains("outside"), Error);
  CHECK_THROWS_WITH_AS(decodeVox(model({1, 0, 1}, {0})), Contains("its size is"), Error);
  CHECK_THROWS_WITH_AS(decodeVox(model({1 << 30, 1 << 30, 1 << 30}, {0})), Contains("over the limit"), Error);
  const std::string good = model({2, 1, 1}, {1, 0x01000001});
  for (std::size_t length = 0; length < good.size(); ++length)
    CHECK_THROWS_AS(decodeVox(good.substr(0, length)), Error);
  CHECK(refusedWhenDamaged(good, decodeVox) > 0);
}

TEST_CASE("the extension picks the format, in either case") {
  const ScratchFolder folder;
  for (const char* name : {"a.TXT", "a.png", "a.vox"}) save(levelOf({2, 1}, {0, 1}), folder / name);
  CHECK(readFile(folder / "a.TXT") == "BR\n");
  CHECK(readFile(folder / "a.png").starts_with("\x89PNG"));
  CHECK(readFile(folder / "a.vox").starts_with("VOX "));
}

TEST_CASE("what a format cannot hold is known before there is a level") {
  const ScratchFolder folder;
  CHECK_THROWS_WITH_AS(checkSave({2, 2}, folder / "a.jpg"), Contains("unknown extension '.jpg'; use .png"), Error);
  CHECK_THROWS_WITH_AS(checkSave({2, 2}, folder / "a"), Contains("no extension"), Error);
  CHECK_THROWS_WITH_AS(checkSave({2, 2}, folder / "a.png", {.scale = 1 << 30}), Contains("over the limit"), Error);
  CHECK_THROWS_WITH_AS(checkSave({2, 2, 2}, folder / "a.svg"), Contains("flat grid"), Error);
}

TEST_CASE("a level that contradicts itself is refused") {
  CHECK_THROWS_WITH_AS(toText(levelOf({2, 2}, {0})), Contains("do not fit"), Error);
  CHECK_THROWS_WITH_AS(toText(levelOf({1, 1}, {3})), Contains("legend lacks"), Error);
}

TEST_CASE("a terminal character shows two cells, and a last odd row keeps the terminal's background") {
  CHECK(drawInTerminal(levelOf({2, 3}, {1, 1, 0, 2, 2, 2}), 80, 24) ==
        "\x1b[38;2;200;0;0m\x1b[48;2;0;0;0m▀\x1b[48;2;1;2;3m▀\x1b[0m\n"
        "\x1b[38;2;1;2;3m▀▀\x1b[0m\n");
}

TEST_CASE("a grid wider than the terminal is shrunk by blending") {
  CHECK(drawInTerminal(levelOf({3, 2}, {1, 0, 1, 0, 0, 1}), 2, 24) == "\x1b[38;2;50;0;0m▀\x1b[38;2;200;0;0m▀\x1b[0m\n");
}

TEST_CASE("a 3D grid is drawn from above, darker where it is lower") {
  CHECK(drawInTerminal(levelOf({3, 1, 2}, {2, 1, 0, 1, 0, 0}), 80, 24) ==
        "\x1b[38;2;200;0;0m▀\x1b[38;2;135;0;0m▀\x1b[38;2;0;0;0m▀\x1b[0m\n");
}
