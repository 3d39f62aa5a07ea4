#pragma once

#include <string>

#include "gridloom/level.hpp"

/// A line of symbols per row, and an empty line between two layers.
inline std::string levelText(const gridloom::Level& level) {
  std::string text;
  for (int z = 0; z < level.size.depth; ++z) {
    if (z > 0) text += '\n';
    for (int y = 0; y < level.size.height; ++y) {
      for (int x = 0; x < level.size.width; ++x) text += level.legend[level.at(x, y, z)].symbol;
      text += '\n';
    }
  }
  return text;
}
