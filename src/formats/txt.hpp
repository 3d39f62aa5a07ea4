#pragma once

#include <string>

#include "formats/format.hpp"

namespace gridloom {

/// The text form: a line of symbols per row, and an empty line between two layers.
std::string encodeTxt(const Level& level);

extern const Format txtFormat;

}  // namespace gridloom
