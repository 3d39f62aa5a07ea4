#include "render/draw.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "render/skin.hpp"

namespace gridloom {
namespace {

int scaleFor(Size size, const SaveOptions& options) {
  constexpr int largestCell = 16;
  if (options.scale > 0) return options.scale;
  if (isSkinned(size, options)) return cellSizeOf(*options.tileset).width;
  const Extent unit = size.flat() ? Extent{1.0 * size.width, 1.0 * size.height} : isometricExtent(size, 1);
  const double comfortableSide = size.flat() ? 512 : 1024;
  return std::clamp(static_cast<int>(comfortableSide / std::max({unit.width, unit.height, 1.0})), 1, largestCell);
}

Picture drawSquares(const Level& level, int scale) {
  constexpr std::size_t mostValues = 256;
  Picture picture{level.size.width * scale, level.size.height * scale, {}, enlargedCells(level, scale)};
  for (std::size_t value = 0; value < std::min(level.legend.size(), mostValues); ++value) {
    picture.palette.push_back(level.legend[value].color);
  }
  return picture;
}

}  // namespace

bool isSkinned(Size size, const SaveOptions& options) { return options.tileset && size.flat(); }

Extent pictureExtent(Size size, const SaveOptions& options) {
  const int scale = scaleFor(size, options);
  if (!size.flat()) return isometricExtent(size, scale);
  const Size cell = isSkinned(size, options) ? cellSizeOf(*options.tileset, options.scale) : Size{scale, scale};
  return {static_cast<double>(size.width) * cell.width, static_cast<double>(size.height) * cell.height};
}

std::string pictureObjection(Size size, const SaveOptions& options) {
  // Every flat grid fits at scale 1, and the picture's bytes can be counted in stb's ints.
  constexpr std::int64_t mostPixels = limits::cells;
  const Extent extent = pictureExtent(size, options);
  if (extent.width * extent.height <= mostPixels) return "";
  return "a " + formatSize(size) + " grid at scale " + std::to_string(scaleFor(size, options)) +
         " is over the limit of " + std::to_string(mostPixels) + " pixels";
}

Picture drawLevel(const Level& level, const SaveOptions& options) {
  if (isSkinned(level.size, options)) {
    const Skin skin(*options.tileset, level.legend, options.scale);
    return withPalette(skin.draw(level), skin.colors());
  }
  const int scale = scaleFor(level.size, options);
  return level.size.flat() ? drawSquares(level, scale) : drawIsometric(level, scale);
}

}  // namespace gridloom
