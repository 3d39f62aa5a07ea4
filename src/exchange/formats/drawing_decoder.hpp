#pragma once

#include "core/grid/drawing.hpp"

namespace gridloom {

/// A DrawingDecoder for every format that a level can be read from.
Drawing decodeDrawing(DrawingFile file, std::vector<Diagnostic>& warnings);

}  // namespace gridloom
