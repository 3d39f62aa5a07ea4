#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "gridloom/error.hpp"
#include "gridloom/files.hpp"
#include "gridloom/host.hpp"
#include "gridloom/level.hpp"
#include "gridloom/tileset.hpp"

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
  /// For a Tiled map, as in SaveOptions: which tiles stand for which values, and art that is not in the map yet.
  std::map<std::string, std::string> art;
  std::shared_ptr<const Tileset> tileset;
  /// The names of the tile layers, or their groups, that are the grid: --grid-layer. By default all.
  std::vector<std::string> gridLayers;
};

/// Reads a level in the format that the extension names. With a legend, such as Model::legend(), the result uses it,
/// and a colour, symbol or index that it lacks is an error. Without one, the legend is made from the file, and `solid`
/// is guessed where the file does not say. To read bytes, and any tilesets that a map names, put them in
/// MemoryFiles. Throws Error.
Level loadLevel(const std::filesystem::path& path, std::span<const LegendEntry> legend = {},
                const Files& files = *diskFiles(), const ImportOptions& options = {});

}  // namespace gridloom
