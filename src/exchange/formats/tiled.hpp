#pragma once

#include "exchange/formats/format.hpp"
#include "exchange/formats/level_reader.hpp"

namespace gridloom {

/// Maps for the Tiled editor, as XML and as JSON. The image of a tileset that gridloom has made goes beside
/// them.
extern const Format tmxFormat;
extern const Format tmjFormat;

/// These read any map, and the level keeps it as its source.
extern const LevelReader tmxReader;
extern const LevelReader tmjReader;

}  // namespace gridloom
