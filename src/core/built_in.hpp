#pragma once

#include <span>
#include <string_view>

namespace gridloom {

struct BuiltInFile {
  std::string_view path;  ///< From the project's root, such as "models/maze.xml".
  std::string_view bytes;
};

/// The files that the build embeds, sorted by path. cmake/embed.cmake writes the definition.
std::span<const BuiltInFile> builtInFiles();

}  // namespace gridloom
