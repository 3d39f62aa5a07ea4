#pragma once

#include <cstdint>
#include <filesystem>

#include "gridloom/export.hpp"
#include "gridloom/run.hpp"

namespace gridloom {

/// With the defaults, any run makes an animation of about eight seconds in which each frame shows as much change.
struct RecordOptions {
  /// The most frames, the first and the last included. 0 picks a number.
  int frames = 0;
  /// Takes a frame every so many turns, in the place of `frames`. 0 paces by visible change.
  std::int64_t every = 0;
  /// Frames a second, from 0.01 to 50. 0 picks a rate.
  double fps = 0;
  /// Draws the program beside the grid, with the active node lit.
  bool panel = false;
};

}  // namespace gridloom
