#pragma once

#include <functional>
#include <string>

#include "core/source.hpp"
#include "gridloom/size.hpp"

namespace gridloom {

/// What a part of a node needs of its grid's size to do as its author meant.
struct SizeCheck {
  Location location;
  std::function<std::string(Size grid)> warning;  ///< Empty if the size will do.
};

}  // namespace gridloom
