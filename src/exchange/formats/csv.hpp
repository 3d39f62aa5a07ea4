// A line of legend indices for each row, and an empty line between two layers.
#pragma once

#include <string>
#include <string_view>

#include "exchange/formats/format.hpp"
#include "exchange/formats/level_reader.hpp"

namespace gridloom {

/// The cells as numbers, with commas between those of a row.
std::string joinedCells(const Level& level, std::string_view betweenRows, std::string_view betweenLayers);

extern const Format csvFormat;
extern const LevelReader csvReader;

}  // namespace gridloom
