// What the standard library cannot do with files, or does otherwise on Windows.
#pragma once

#include <cstdio>
#include <filesystem>

namespace gridloom {

enum class Opening {
  read,
  append,
  overwrite,
  create,  ///< Fails if the file exists.
};

/// For bytes as they are. Null, with the reason in `errno`, if it cannot be opened.
std::FILE* openNatively(const std::filesystem::path& path, Opening opening);

/// Waits until the flushed bytes are on the disk, if the disk can tell. On failure `errno` says why.
bool syncNatively(std::FILE* file);

/// The absolute path without links, as far as it exists. Empty if that cannot be told.
std::filesystem::path realPathOf(const std::filesystem::path& path);

}  // namespace gridloom
