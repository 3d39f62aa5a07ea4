#pragma once

#include <string_view>

namespace gridloom {

/// The library's version, as "major.minor.patch".
std::string_view version();

}  // namespace gridloom
