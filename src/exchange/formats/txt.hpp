#pragma once

#include <string>

#include "exchange/formats/format.hpp"
#include "exchange/formats/level_reader.hpp"

namespace gridloom {

/// The text form: a line of symbols per row, and an empty line between two layers.
std::string encodeTxt(const Level& level);

extern const Format txtFormat;
extern const LevelReader txtReader;

}  // namespace gridloom
