#pragma once

#include <string>

#include "formats/format.hpp"
#include "formats/level_reader.hpp"

namespace gridloom {

/// The text form: a line of symbols per row, and an empty line between two layers.
std::string encodeTxt(const Level& level);

extern const Format txtFormat;
extern const LevelReader txtReader;

}  // namespace gridloom
