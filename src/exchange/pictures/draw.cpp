#include "exchange/pictures/draw.hpp"

#include <algorithm>

#include "core/grid/geometry.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "exchange/pictures/fitted_tileset.hpp"
#include "exchange/pictures/markers.hpp"

namespace gridloom {
namespace {

int scaleFor(Size size, const SaveOptions& options) {
  constexpr int largestCell = 16;
  if (options.scale > 0) return options.scale;
  if (usesTileset(size, options)) return cellSizeOf(*options.tileset).width;
  const Extent unit = size.flat() ? Extent{1.0 * size.width, 1.0 * size.height} : isometricExtent(size, 1);
  const double comfortableSide = size.flat() ? 512 : 1024;
  return std::clamp(static_cast<int>(comfortableSide / std::max({unit.width, unit.height, 1.0})), 1, largestCell);
}

/// A small marker may hide all of its cell, and then the picture could not be read back as a level.
void uncoverCorners(const Level& level, const Entity& entity, int scale, Picture& picture) {
  const std::uint8_t value = level.at(entity.x, entity.y);
  const auto corner = [&](int index) -> std::uint8_t& {
    return picture
        .pixels[picture.offset(entity.x * scale + index % 2 * (scale - 1), entity.y * scale + index / 2 * (scale - 1))];
  };
  if (corner(0) == value || corner(1) == value || corner(2) == value || corner(3) == value) return;
  for (int index = 0; index < 4; ++index) corner(index) = value;
}

Picture drawSquares(const Level& level, int scale) {
  constexpr std::size_t mostValues = 256;
  Picture picture{level.size.width * scale, level.size.height * scale, {}, enlargedCells(level, scale)};
  for (std::size_t value = 0; value < std::min(level.legend.size(), mostValues); ++value) {
    picture.palette.push_back(level.legend[value].color);
  }
  // The legend keeps its places in the palette, repeats and all, and the markers' colours follow.
  ColorTable table(picture.palette);
  for (const Marker& marker : markersOf(level)) {
    paintMarker(marker, flatSpot(marker, {scale, scale}), {picture.width, picture.height},
                [&](int x, int y, Color color) { picture.pixels[picture.offset(x, y)] = table.add(color); });
    if (scale > 2 && marker.radius < 1) uncoverCorners(level, *marker.entity, scale, picture);
  }
  picture.palette = table.colors();
  return picture;
}

FittedTileset fittedTo(const Level& level, const SaveOptions& options) {
  checkArtNames(*options.tileset, options.art);
  return {*options.tileset, level.legend, options.scale, level.entities, options.art};
}

/// Entities for which the tileset has no sprite get markers.
Image drawWith(const FittedTileset& tileset, const Level& level) {
  Image image = tileset.draw(level);
  std::vector<Marker> markers = markersOf(level);
  const auto hasSprite = [&](const Marker& marker) { return tileset.spriteOf(level, *marker.entity).has_value(); };
  std::erase_if(markers, hasSprite);
  paintMarkers(markers, tileset.cellSize(), image);
  return image;
}

}  // namespace

bool usesTileset(Size size, const SaveOptions& options) { return options.tileset && size.flat(); }

Extent pictureExtent(Size size, const SaveOptions& options) {
  const int scale = scaleFor(size, options);
  if (!size.flat()) return isometricExtent(size, scale);
  const Size cell = usesTileset(size, options) ? cellSizeOf(*options.tileset, options.scale) : Size{scale, scale};
  return {static_cast<double>(size.width) * cell.width, static_cast<double>(size.height) * cell.height};
}

std::string pictureObjection(Size size, const SaveOptions& options) {
  // Every flat grid fits at scale 1.
  constexpr std::int64_t mostPixels = limits::cells;
  const Extent extent = pictureExtent(size, options);
  if (extent.width * extent.height <= mostPixels) return "";
  return "a " + formatSize(size) + " grid at scale " + std::to_string(scaleFor(size, options)) +
         " is over the limit of " + std::to_string(mostPixels) + " pixels";
}

Image drawWithTileset(const Level& level, const SaveOptions& options) {
  return drawWith(fittedTo(level, options), level);
}

Picture drawLevel(const Level& level, const SaveOptions& options) {
  if (usesTileset(level.size, options)) {
    const FittedTileset tileset = fittedTo(level, options);
    return withPalette(drawWith(tileset, level), tileset.colors());
  }
  const int scale = scaleFor(level.size, options);
  return level.size.flat() ? drawSquares(level, scale) : drawIsometric(level, scale);
}

}  // namespace gridloom
