#pragma once

#include <random>

#include "gridloom/level.hpp"

inline gridloom::Level randomLevel(gridloom::Size size, const std::vector<gridloom::LegendEntry>& legend,
                                   std::mt19937& random) {
  gridloom::Level level{.size = size, .legend = legend, .cells = std::vector<std::uint8_t>(size.volume())};
  for (std::uint8_t& cell : level.cells) cell = random() % legend.size();
  return level;
}
