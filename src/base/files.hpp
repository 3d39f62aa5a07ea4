#pragma once

#include <filesystem>
#include <string>

namespace gridloom {

/// The bytes of a file. Throws Error if it cannot be read or is larger than limits::fileBytes.
std::string readFile(const std::filesystem::path& path);

}  // namespace gridloom
