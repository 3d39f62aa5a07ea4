#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "exchange/pictures/image.hpp"

namespace gridloom {

struct Rectangle {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
};

/// An image with a palette, as PNG and GIF store it.
struct Picture {
  int width = 0;
  int height = 0;
  std::vector<Color> palette;
  std::vector<std::uint8_t> pixels;  ///< Indices into the palette, row by row from the top.

  [[nodiscard]] std::size_t offset(int x, int y) const { return x + static_cast<std::size_t>(width) * y; }
  /// What falls outside the picture is left out.
  void fill(Rectangle area, std::uint8_t color);
};

/// Gathers a palette without repeats.
class ColorTable {
 public:
  ColorTable() = default;
  /// Starts from a palette of up to 256 colours, each of which keeps its index.
  explicit ColorTable(std::vector<Color> palette);

  /// The colour's index, or nothing if it is new and the table is full.
  std::optional<std::uint8_t> tryAdd(Color color);
  /// The colour's index or, if it is new and the table is full, that of the most similar one.
  std::uint8_t add(Color color);
  /// From now on the table counts as full.
  void close() { room_ = colors_.size(); }
  /// What add() gives for each.
  std::vector<std::uint8_t> addAll(std::span<const Color> colors);

  [[nodiscard]] const std::vector<Color>& colors() const { return colors_; }

 private:
  std::size_t room_ = 255;  ///< A GIF has 256 entries, and one of them stands for "as in the frame before".
  std::vector<Color> colors_;
  std::unordered_map<std::uint32_t, std::uint8_t> indices_;
};

/// The image with a palette that starts from `colors`, which come commonest first. If they do not fit a ColorTable,
/// similar ones are merged.
Picture withPalette(const Image& image, std::span<const Color> colors);

/// Each pixel takes the colour of the nearest.
Picture stretched(Picture picture, Size size);

/// Two pictures on one canvas, each centred in height. The gaps take the colour of `right`'s first pixel.
Picture sideBySide(const Picture& left, const Picture& right);

}  // namespace gridloom
