#pragma once

#include "core/grid/drawing.hpp"

namespace gridloom {

/// A DrawingDecoder for every format that a level can be read from.
Drawing decodeDrawing(DrawingFile file, std::vector<Diagnostic>& warnings);

/// With the looks of its source, if it has one.
Drawing drawingOf(const Level& level, std::string name);

}  // namespace gridloom
