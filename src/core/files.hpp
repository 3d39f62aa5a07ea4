// Reading through any Files, within the limit on a file's size.
#pragma once

#include "gridloom/error.hpp"
#include "gridloom/files.hpp"

namespace gridloom {

/// Throws Error if so many bytes are over limits::fileBytes.
void checkFileSize(std::size_t bytes, const std::filesystem::path& path);

/// The path as the files spell it. Text that is read has its accents composed(), and a file's name may not.
std::filesystem::path withStoredAccents(const Files& files, const std::filesystem::path& path);

/// As Files::read(), for a path that the user has given.
std::optional<std::string> readIfPresent(const Files& files, const std::filesystem::path& path);
/// The same, but a missing file is an Error.
std::string readRequired(const Files& files, const std::filesystem::path& path);
/// For a path that a file has named, which may lead anywhere.
std::optional<std::string> readIfOrdinary(const Files& files, const std::filesystem::path& path);

/// For a path that leads nowhere, the one that Windows or macOS would take it for: in other letter case, or with
/// backslashes for slashes. Nothing if that does not exist either.
std::optional<std::filesystem::path> findAsOnWindows(const Files& files, const std::filesystem::path& path);
/// The end of a message that names it, or an empty text.
std::string adviceOnSpelling(const std::optional<std::filesystem::path>& found);

}  // namespace gridloom
