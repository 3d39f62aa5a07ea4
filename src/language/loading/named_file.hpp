#pragma once

#include <filesystem>
#include <string_view>

#include "language/loading/resources.hpp"

namespace gridloom {

/// The file or, if there is none, the built-in XML file of that name in the folder, such as "samples/art/". Throws an
/// Error that calls it a `noun`.
ResourceFile fileOrBuiltIn(const Files& files, const std::filesystem::path& pathOrName, std::string_view folder,
                           std::string_view noun);

}  // namespace gridloom
