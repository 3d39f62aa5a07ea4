#pragma once

#include <filesystem>
#include <span>

#include "gridloom/files.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

/// Reads a level in the format that the extension names. With a legend, such as Model::legend(), the result uses it,
/// and a colour, symbol or index that it lacks is an error. Without one, the legend is made from the file, and `solid`
/// is guessed where the file does not say. To read bytes, and any tilesets that a map names, put them in
/// MemoryFiles. Throws Error.
Level loadLevel(const std::filesystem::path& path, std::span<const LegendEntry> legend = {},
                const Files& files = *diskFiles());

}  // namespace gridloom
