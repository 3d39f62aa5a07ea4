#pragma once

#include "codecs/color_grid.hpp"
#include "codecs/tiled/document.hpp"
#include "codecs/tiled/projection.hpp"

namespace gridloom::tiled {

/// The box of a tile object in the picture, before its rotation.
struct Frame {
  Pixels corner;
  Pixels size;
};

Frame frameOf(const Object& object, const Projection& projection);

/// What Tiled shows of a map, but for the outlines of shapes and for text. `zoom` enlarges it without smoothing.
struct MapPicture {
  ColorGrid image;
  Pixels origin;  ///< The spot of the map that is at the top left corner.
};

/// Throws Error if an image cannot be read, or the picture would have more than limits::cells pixels.
MapPicture drawMap(const Document& map, double zoom);

}  // namespace gridloom::tiled
