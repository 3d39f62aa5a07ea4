#include <algorithm>
#include <optional>
#include <utility>

#include "codecs/png_file.hpp"
#include "core/hex_color.hpp"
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

/// A picture that does not say, or was cropped since, has a pixel for each cell.
int pixelsPerCell(Size picture, std::optional<Size> grid) {
  if (!grid) return 1;
  if (!grid->flat()) throw Error("this picture shows only the outside of a 3D grid; use a .vox, .json, .csv or .txt");
  const int scale = picture.width / grid->width;
  const bool fits = picture.width % grid->width == 0 && picture.height == std::int64_t{grid->height} * scale;
  return fits ? scale : 1;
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
  const int scale = pixelsPerCell(png.size, gridSize);
  const PixelKeys pixels(std::move(png), gridSize.has_value());
  const Size size{pixels.size().width / scale, pixels.size().height / scale};
  LevelBuilder builder(file.legend, [&](auto key) -> std::uint8_t {
    if (key == PixelKeys::transparent) return 0;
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
