#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace gridloom {

/// The bytes of a file. Throws Error if it cannot be read or is larger than limits::fileBytes.
std::string readFile(const std::filesystem::path& path);

/// For a path that leads nowhere, the one that Windows or macOS would take it for: in other letter case, or with
/// backslashes for slashes. Nothing if that does not exist either.
std::optional<std::filesystem::path> findAsOnWindows(const std::filesystem::path& path);
/// The end of a message that names it, or an empty text.
std::string adviceOnSpelling(const std::optional<std::filesystem::path>& found);

}  // namespace gridloom
