#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <vector>

#include "gridloom/error.hpp"
#include "gridloom/files.hpp"
#include "gridloom/host.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

struct ImportOptions {
  /// The size that the grid must have: --size. It settles a file that can be read in two ways, such as a text whose
  /// empty lines may or may not part layers, or a picture that may be enlarged.
  std::optional<Size> size;
  /// Gets a warning for each such guess, and for what was skipped.
  std::vector<Diagnostic>* warnings = nullptr;
  /// As in LoadOptions.
  double timeout = 0;
  Clock clock;
};

/// Reads a level in the format that the extension names. With a legend, such as Model::legend(), the result uses it,
/// and a colour, symbol or index that it lacks is an error. Without one, the legend is made from the file, and `solid`
/// is guessed where the file does not say. To read bytes, and any tilesets that a map names, put them in
/// MemoryFiles. Throws Error.
Level loadLevel(const std::filesystem::path& path, std::span<const LegendEntry> legend = {},
                const Files& files = *diskFiles(), const ImportOptions& options = {});

}  // namespace gridloom
