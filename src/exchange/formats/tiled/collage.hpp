#pragma once

#include "core/grid/drawing.hpp"
#include "gridloom/files.hpp"

namespace gridloom::tiled {

/// Gives a flat level a source that has the pasted tiles and objects, on top of the source that it has. Saving it then
/// draws only those cells whose values have come about in another way. There must be a paste.
void applyCollage(Level& level, const Collage& collage, const Files& files);

}  // namespace gridloom::tiled
