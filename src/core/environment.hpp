#pragma once

#include <string>

namespace gridloom {

/// Empty if the variable is not set. The host defines it.
std::string environmentVariable(const char* name);

}  // namespace gridloom
