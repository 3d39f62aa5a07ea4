#pragma once

#include <filesystem>
#include <functional>
#include <initializer_list>
#include <string_view>

namespace gridloom {

/// Writes the file whole or not at all: on failure it throws Error, and an existing file stays as it was. Makes missing
/// folders, follows links, and keeps an existing file's permissions. A device or a pipe is written to directly.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

struct FileToWrite {
  std::filesystem::path path;
  std::string_view bytes;
};

/// As writeFile(), but no file takes its place until all have been written.
void writeFiles(std::initializer_list<FileToWrite> files);

using ByteSink = std::function<void(std::string_view)>;
using ByteSource = std::function<void(const ByteSink&)>;

/// As writeFile(), for bytes that come piece by piece. If the source throws, an existing file stays as it was too.
void streamFile(const std::filesystem::path& path, const ByteSource& source);

/// Throws Error if writeFile() is bound to fail. Leaves nothing behind.
void checkWritable(const std::filesystem::path& path);

}  // namespace gridloom
