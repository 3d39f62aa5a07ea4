// The level file, which docs/level.schema.json describes. It alone keeps all of a Level.
#pragma once

#include <string_view>

#include "exchange/formats/format.hpp"
#include "exchange/formats/level_reader.hpp"

namespace gridloom {

constexpr std::string_view levelFormatName = "gridloom-level";
constexpr int levelFormatVersion = 1;

enum class Cells { included, leftOut };

std::string levelJson(const Level& level, Cells cells);

extern const Format jsonFormat;
extern const LevelReader jsonReader;

}  // namespace gridloom
