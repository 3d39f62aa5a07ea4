#pragma once

#include <filesystem>
#include <iterator>
#include <random>
#include <string>

#include "core/files.hpp"

inline std::string readFile(const std::filesystem::path& path) {
  return gridloom::readRequired(*gridloom::diskFiles(), path);
}
inline void writeFile(const std::filesystem::path& path, std::string_view bytes) {
  gridloom::diskFiles()->write(path, bytes);
}

/// A new, empty folder that is removed with its contents at the end of a test.
class ScratchFolder {
 public:
  ScratchFolder() { std::filesystem::create_directories(path_); }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  std::filesystem::path operator/(const std::filesystem::path& name) const { return path_ / name; }
  /// The number of files and folders in it, at any depth.
  [[nodiscard]] auto entries() const { return std::distance(std::filesystem::recursive_directory_iterator(path_), {}); }

 private:
  std::filesystem::path path_ =
      std::filesystem::temp_directory_path() / ("gridloom-test-" + std::to_string(std::random_device()()));
};
