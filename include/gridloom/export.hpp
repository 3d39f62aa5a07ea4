#pragma once

#include <filesystem>
#include <string>

#include "gridloom/level.hpp"

namespace gridloom {

struct SaveOptions {
  /// Pixels per cell in pictures. 0 picks a scale that suits the grid.
  int scale = 0;
};

/// Writes the level in the format that the extension names. The file appears whole or not at all. Throws Error.
void save(const Level& level, const std::filesystem::path& path, const SaveOptions& options = {});

/// A line of symbols per row, and an empty line between two layers.
std::string toText(const Level& level);

}  // namespace gridloom
