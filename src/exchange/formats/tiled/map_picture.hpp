// A level's picture as Tiled would show its map. That is how Tiled's tilesets are drawn, and levels that come from a
// map with art of its own.
#pragma once

#include <optional>

#include "codecs/color_grid.hpp"
#include "exchange/pictures/picture.hpp"
#include "gridloom/export.hpp"

namespace gridloom {

bool isDrawnAsMap(const Level& level, const SaveOptions& options);

/// Nothing for a level that is drawn otherwise. In a draft, such as a frame of a film, a value without art is a square
/// of its colour. Throws Error.
std::optional<ColorGrid> drawAsMap(const Level& level, const SaveOptions& options, bool draft = false);

/// That picture on black and with a palette, or else that of drawLevel().
Picture pictureOf(const Level& level, const SaveOptions& options, bool draft = false);

}  // namespace gridloom
