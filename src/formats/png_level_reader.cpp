#include <libdeflate.h>

#include <algorithm>
#include <memory>
#include <new>
#include <optional>

#include "base/hex_color.hpp"
#include "base/text.hpp"
#include "formats/level_builder.hpp"
#include "formats/png.hpp"
#include "formats/provenance.hpp"

namespace gridloom {
namespace {

/// What a PNG says beside its pixels. The views point into its bytes.
struct PngNotes {
  std::string_view palette;
  std::optional<Size> gridSize;  ///< Of the level that it shows, if gridloom wrote it.
};

/// Empty if the text is damaged, or far longer than a provenance.
std::string unpackedComment(std::string_view packed) {
  const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> decompressor(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  if (!decompressor) throw std::bad_alloc();
  std::string text(1 << 16, '\0');
  std::size_t length = 0;
  const auto result =
      libdeflate_zlib_decompress(decompressor.get(), packed.data(), packed.size(), text.data(), text.size(), &length);
  return result == LIBDEFLATE_SUCCESS ? text.substr(0, length) : "";
}

/// Damage is left for the decoder of the pixels to report.
PngNotes readPngNotes(std::string_view bytes) {
  constexpr std::size_t signature = 8;
  constexpr std::size_t framing = 12;  // A length and a type before the content, and a checksum after it.
  constexpr std::string_view keyword{"Comment\0", 8};
  PngNotes notes;
  bool indexed = false;
  for (std::size_t at = signature; at + framing <= bytes.size();) {
    std::size_t length = 0;
    for (const char byte : bytes.substr(at, 4)) length = length << 8 | static_cast<std::uint8_t>(byte);
    const std::string_view type = bytes.substr(at + 4, 4);
    const std::string_view content = bytes.substr(at + 8, length);
    at += framing + content.size();
    if (type == "IHDR") indexed = content.size() > 9 && content[9] == 3;
    if (type == "PLTE" && indexed) notes.palette = content;
    if (notes.gridSize || !content.starts_with(keyword) || content.size() == keyword.size()) continue;
    // Editors that keep the comment may pack it, or mark it as international text.
    if (type == "zTXt") notes.gridSize = sizeInProvenance(unpackedComment(content.substr(keyword.size() + 1)));
    if (type == "tEXt" || type == "iTXt") notes.gridSize = sizeInProvenance(content.substr(content.rfind('\0') + 1));
  }
  return notes;
}

/// The pixels as keys: 0xRRGGBB, above that the palette index where it can be trusted, or `transparent`.
class PixelKeys {
 public:
  static constexpr LevelBuilder::Key transparent = 1LL << 32;

  /// Two values may share a colour. Only the palette index tells them apart, and decodePng() does not give that, so it
  /// gets a palette in which each red is its own index.
  PixelKeys(std::string_view bytes, std::string_view palette) : palette_(palette) {
    std::string patched(bytes);
    for (std::size_t index = 0; 3 * index < palette.size(); ++index) {
      patched[palette.data() - bytes.data() + 3 * index] = static_cast<char>(index);
    }
    picture_ = decodePng(patched);
  }

  [[nodiscard]] Size size() const { return picture_.size; }

  LevelBuilder::Key operator[](Point pixel) const {
    const std::uint32_t rgba = picture_.colors[indexOf(pixel, picture_.size)];
    if ((rgba & 0xFF) < 0x80) return transparent;
    const std::size_t index = rgba >> 24;
    if (3 * index >= palette_.size()) return rgba >> 8;
    const auto red = static_cast<std::uint8_t>(palette_[3 * index]);
    return static_cast<std::uint32_t>(index << 24 | red << 16 | (rgba >> 8 & 0xFFFF));
  }

  static Color color(LevelBuilder::Key key) {
    return key == transparent ? Color{0xFF, 0xFF, 0xFF} : colorOfRgba(static_cast<std::uint32_t>(key << 8));
  }
  static std::size_t paletteIndex(LevelBuilder::Key key) { return key >> 24; }

 private:
  std::string_view palette_;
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
  const PngNotes notes = readPngNotes(file.bytes);
  const PixelKeys pixels(file.bytes, notes.gridSize ? notes.palette : "");
  const int scale = pixelsPerCell(pixels.size(), notes.gridSize);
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
