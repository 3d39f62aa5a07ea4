#pragma once

#include "exchange/formats/format.hpp"
#include "exchange/formats/level_reader.hpp"

namespace gridloom {

/// A voxel for each cell but those of value 0. Its palette index is the cell's value. Past 256 a side, it is a scene.
extern const Format voxFormat;
/// The whole scene.
extern const LevelReader voxReader;

}  // namespace gridloom
