#pragma once

#include "gridloom/level.hpp"

namespace gridloom {

/// A Level is a plain struct that a caller may have edited, and the code behind the API trusts it. Throws Error.
void checkLevel(const Level& level);

}  // namespace gridloom
