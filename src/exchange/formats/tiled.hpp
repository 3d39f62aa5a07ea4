#pragma once

#include "exchange/formats/format.hpp"
#include "exchange/formats/level_reader.hpp"

namespace gridloom {

/// Maps for the Tiled editor, as XML and as JSON, with the image of their tileset beside them.
extern const Format tmxFormat;
extern const Format tmjFormat;

/// These read such maps, also after Tiled has saved them again.
extern const LevelReader tmxReader;
extern const LevelReader tmjReader;

}  // namespace gridloom
