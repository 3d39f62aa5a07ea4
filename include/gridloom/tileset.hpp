#pragma once

#include <filesystem>
#include <memory>
#include <vector>

#include "gridloom/error.hpp"
#include "gridloom/files.hpp"

namespace gridloom {

/// Art for the values and entities of levels, to hand to save(). It is immutable, and safe to share among threads.
class Tileset;

/// Loads a tileset file, which may be Tiled's .tsx or .tsj; or, if there is no such file, the built-in tileset of that
/// name. Adds any warnings to the list. Throws Error.
std::shared_ptr<const Tileset> loadTileset(const std::filesystem::path& pathOrName,
                                           std::vector<Diagnostic>* warnings = nullptr,
                                           const Files& files = *diskFiles());

}  // namespace gridloom
