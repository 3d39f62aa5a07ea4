#include <set>

#include "gridloom/files.hpp"

namespace gridloom {

namespace fs = std::filesystem;

MemoryFiles::MemoryFiles(std::vector<File> files) {
  for (File& file : files) files_[file.path.lexically_normal()] = std::move(file.bytes);
}

std::vector<fs::path> MemoryFiles::paths() const {
  const std::scoped_lock lock(mutex_);
  std::vector<fs::path> paths;
  paths.reserve(files_.size());
  for (const auto& [path, bytes] : files_) paths.push_back(path);
  return paths;
}

std::optional<std::string> MemoryFiles::read(const fs::path& path) const {
  const std::scoped_lock lock(mutex_);
  const auto found = files_.find(path.lexically_normal());
  return found != files_.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<std::vector<std::string>> MemoryFiles::list(const fs::path& folder) const {
  const fs::path plain = (folder / ".").lexically_normal();
  std::set<std::string> names;
  for (const fs::path& path : paths()) {
    const fs::path within = path.lexically_relative(plain);
    if (!within.empty() && within != "." && *within.begin() != "..") names.insert(within.begin()->string());
  }
  if (names.empty() && plain != ".") return std::nullopt;
  return std::vector(names.begin(), names.end());
}

void MemoryFiles::writeAll(std::span<const FileToWrite> files) {
  std::map<fs::path, std::string> drafts;
  for (const FileToWrite& file : files) {
    std::string& draft = drafts[file.path.lexically_normal()] = "";
    file.source([&](std::string_view bytes) { draft += bytes; });
  }
  const std::scoped_lock lock(mutex_);
  for (const auto& [path, bytes] : drafts) files_.erase(path);
  files_.merge(drafts);
}

}  // namespace gridloom
