#pragma once

#include <filesystem>
#include <string_view>

#include "language/loading/resources.hpp"

namespace gridloom {

/// Whether there is something to read at the path. A folder may well be named after a built-in file.
bool isReadable(const std::filesystem::path& path);

/// The file or, if there is none, the built-in XML file of that name in the folder, such as "samples/art/". Throws an
/// Error that calls it a `noun`.
ResourceFile fileOrBuiltIn(const std::filesystem::path& pathOrName, std::string_view folder, std::string_view noun);

}  // namespace gridloom
