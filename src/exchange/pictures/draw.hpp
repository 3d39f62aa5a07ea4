#pragma once

#include <string>

#include "exchange/pictures/isometric.hpp"
#include "exchange/pictures/picture.hpp"
#include "gridloom/export.hpp"

// The picture of a level that PNG and GIF share: squares or tiles for a flat grid, and cubes for a 3D one,
// with markers for its entities.
namespace gridloom {

/// Whether a level of this size is drawn with the tileset's art.
bool usesTileset(Size size, const SaveOptions& options);

Extent pictureExtent(Size size, const SaveOptions& options);

/// Why a level of this size cannot be drawn so, or nothing if it can.
std::string pictureObjection(Size size, const SaveOptions& options);

/// In all the colours of the tileset's art. The level must be one that usesTileset().
Image drawWithTileset(const Level& level, const SaveOptions& options);

/// Art with more colours than a ColorTable holds loses some.
Picture drawLevel(const Level& level, const SaveOptions& options);

}  // namespace gridloom
