#pragma once

#include "exchange/formats/format.hpp"

namespace gridloom {

/// Flat levels, as one path for each value and a mark for each entity. A cell is one unit.
extern const Format svgFormat;

}  // namespace gridloom
