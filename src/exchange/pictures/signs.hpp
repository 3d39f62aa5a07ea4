// What each type of entity looks like.
#pragma once

#include <string>
#include <string_view>

#include "gridloom/level.hpp"

namespace gridloom {

/// Whether a point lies in a figure that fits the square from -1 to 1. y runs down.
using Shape = bool (*)(double x, double y);

namespace shapes {

bool disc(double x, double y);
bool arch(double x, double y);

}  // namespace shapes

struct Sign {
  std::string_view type;
  Shape shape;
  Color color;
};

/// A type looks the same in every level. A thing with a radius is round, unless its type has a sign of its own.
Sign signOf(const std::string& type, bool hasRadius);

}  // namespace gridloom
