#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

#include "codecs/png_file.hpp"
#include "core/hex_color.hpp"
#include "core/text.hpp"
#include "exchange/formats/level_builder.hpp"
#include "exchange/formats/png.hpp"
#include "exchange/formats/provenance.hpp"

namespace gridloom {
namespace {

/// The pixels as keys: 0xRRGGBB, above that the palette index where it can be trusted, or `transparent`.
class PixelKeys {
 public:
  static constexpr LevelBuilder::Key transparent = 1LL << 32;

  /// Two values may share a colour, and then only the palette index tells them apart.
  PixelKeys(PngFile png, bool trustsIndices)
      : trustsIndices_(trustsIndices), palette_(paletteOf(png)), picture_(storedPixelsOf(std::move(png))) {}

  [[nodiscard]] Size size() const { return picture_.size; }

  LevelBuilder::Key operator[](Point pixel) const {
    const std::uint32_t stored = picture_.colors[indexOf(pixel, picture_.size)];
    const std::uint32_t rgba = palette_.empty() ? stored : palette_[stored];
    if ((rgba & 0xFF) < 0x80) return transparent;
    return (trustsIndices_ && !palette_.empty() ? stored << 24 : 0) | rgba >> 8;
  }

  static Color color(LevelBuilder::Key key) {
    return key == transparent ? Color{0xFF, 0xFF, 0xFF} : colorOfRgba(static_cast<std::uint32_t>(key << 8));
  }
  static std::size_t paletteIndex(LevelBuilder::Key key) { return key >> 24; }

 private:
  bool trustsIndices_;
  std::vector<std::uint32_t> palette_;
  ColorGrid picture_;
};

/// A picture that does not fit the grid, as when it was cropped, has a pixel for each cell.
int pixelsPerCell(Size picture, Size grid) {
  const int scale = picture.width / std::max(grid.width, 1);
  const bool fits = picture.width == scale * grid.width && picture.height == std::int64_t{grid.height} * scale;
  return fits ? scale : 1;
}

/// The side of the largest plain squares that the picture is made of. 1 if it has but one colour.
int enlargementOf(const PixelKeys& pixels) {
  const Size size = pixels.size();
  int side = std::gcd(size.width, size.height);
  bool plain = true;
  for (int y = 0; y < size.height && side > 1; ++y) {
    for (int x = 0; x < size.width; ++x) {
      const LevelBuilder::Key key = pixels[{x, y}];
      if (x > 0 && key != pixels[{x - 1, y}]) side = std::gcd(side, x);
      if (y > 0 && key != pixels[{x, y - 1}]) side = std::gcd(side, y);
      plain = plain && key == pixels[{0, 0}];
    }
  }
  return plain ? 1 : side;
}

void warnIfEnlarged(const PixelKeys& pixels, const LevelFile& file) {
  const int side = enlargementOf(pixels);
  if (side == 1) return;
  const Size size = pixels.size();
  file.warn({.message = "each pixel is read as a cell, so the grid is " + formatSize(size) + "; give --size " +
                        formatSize({size.width / side, size.height / side}) + " if its squares of " +
                        formatSize({side, side}) + " pixels are the cells"});
}

/// The commonest key in the cell's square. Colours that the legend lacks come last, since an entity's marker has those.
LevelBuilder::Key keyOfSquare(const PixelKeys& pixels, Point cell, int scale, std::span<const LegendEntry> legend) {
  const Point corner{cell.x * scale, cell.y * scale};
  bool plain = true;
  forEachPoint({scale, scale}, [&](Point at) { plain = plain && pixels[corner + at] == pixels[corner]; });
  if (plain) return pixels[corner];
  std::map<LevelBuilder::Key, int> counts;
  forEachPoint({scale, scale}, [&](Point at) { ++counts[pixels[corner + at]]; });
  const auto rank = [&](const auto& count) {
    return std::pair(std::ranges::count(legend, PixelKeys::color(count.first), &LegendEntry::color) > 0, count.second);
  };
  return std::ranges::max_element(counts, {}, rank)->first;
}

int brightnessOfKey(LevelBuilder::Key key) {
  const Color color = PixelKeys::color(key);
  return 3 * color.red + 6 * color.green + color.blue;
}

Level decodePngLevel(const LevelFile& file) {
  PngFile png = parsePng(file.bytes);
  const std::optional<Size> gridSize = sizeInProvenance(png.comment);
  if (gridSize && !gridSize->flat()) {
    throw Error("this picture shows only the outside of a 3D grid; use a .vox, .json, .csv or .txt");
  }
  const int scale = pixelsPerCell(png.size, file.options.size.value_or(gridSize.value_or(png.size)));
  const PixelKeys pixels(std::move(png), gridSize.has_value());
  if (scale == 1 && !file.options.size && !file.blank && gridSize != pixels.size()) warnIfEnlarged(pixels, file);
  const Size size{pixels.size().width / scale, pixels.size().height / scale};
  LevelBuilder builder(file.legend, [&](auto key) -> std::uint8_t {
    if (key == PixelKeys::transparent) return file.blank.value_or(0);
    return valueOfColor(file.legend, PixelKeys::color(key), PixelKeys::paletteIndex(key));
  });
  LevelBuilder::Key darkest = PixelKeys::transparent;
  std::vector<std::uint8_t> cells = builder.valuesOf(size, [&](Point cell) {
    const LevelBuilder::Key key = keyOfSquare(pixels, cell, scale, file.legend);
    if (brightnessOfKey(key) < brightnessOfKey(darkest)) darkest = key;
    return key;
  });
  const auto describe = [&](LevelBuilder::Key key) {
    const Color color = PixelKeys::color(key);
    return LegendEntry{
        .color = color, .name = hexColor(color), .solid = key == darkest && key != PixelKeys::transparent};
  };
  return builder.finish(size, std::move(cells), describe, darkest);
}

}  // namespace

const LevelReader pngReader{.extension = ".png", .decode = decodePngLevel};

}  // namespace gridloom
