// The tiles and objects of a pattern, turned and mirrored with it.
#pragma once

#include <functional>

#include "codecs/tiled/picture.hpp"
#include "core/grid/drawing.hpp"

namespace gridloom::tiled {

/// The turn must leave the plane as it is.
Gid turned(Gid gid, const Turn& turn);

/// Gives `tag`, a copy of the object, its new place and shape. `moved` takes a position to where the turn puts it.
void turnObject(Tag& tag, const Object& object, const Frame& frame, const Turn& turn,
                const std::function<Pixels(Pixels)>& moved);

}  // namespace gridloom::tiled
