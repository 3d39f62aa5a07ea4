// All that gridloom reads and writes passes through a Files. By default that is the disk, and a game can hand over its
// own archive:
//
//     struct Archive : gridloom::Files {
//       std::optional<std::string> read(const std::filesystem::path& path) const override { return unpack(path); }
//     };
//     const auto model = gridloom::Model::load("levels/crypt.xml", {.files = std::make_shared<Archive>()});
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace gridloom {

struct File {
  std::filesystem::path path;
  std::string bytes;
};

using ByteSink = std::function<void(std::string_view bytes)>;

/// A file whose bytes come piece by piece, so that a long film needs little memory.
struct FileToWrite {
  std::filesystem::path path;
  std::function<void(const ByteSink&)> source;
};

/// Only read() must be written. Threads that share a model, or save at once, call these at once.
class Files {
 public:
  virtual ~Files() = default;

  /// Nothing if there is no such file. Throws Error if there is, but it cannot be read.
  [[nodiscard]] virtual std::optional<std::string> read(const std::filesystem::path& path) const = 0;
  /// Whether to try a path that a file has named. The disk allows regular files alone, since a pipe could hang.
  [[nodiscard]] virtual bool isOrdinary(const std::filesystem::path& path) const;
  /// The one path to which all the ways to a file lead. By default "." and ".." are worked out.
  [[nodiscard]] virtual std::filesystem::path resolve(const std::filesystem::path& path) const;
  /// The names in a folder, for advice on a misspelt one; or nothing if there is no such folder. By default empty.
  [[nodiscard]] virtual std::optional<std::vector<std::string>> list(const std::filesystem::path& folder) const;

  /// Writes a file and those that it refers to: all whole, or none. Throws Error, as it does by default, and whatever a
  /// source throws.
  virtual void writeAll(std::span<const FileToWrite> files);
  /// Throws Error if writing is bound to fail, so that no time is spent on a run first. By default it does nothing.
  virtual void checkWritable(const std::filesystem::path& path);

  void write(const std::filesystem::path& path, std::string_view bytes);
};

/// Writing makes missing folders, follows links, and keeps an existing file's permissions. A device or a pipe is
/// written to directly.
const std::shared_ptr<Files>& diskFiles();

class MemoryFiles : public Files {
 public:
  explicit MemoryFiles(std::vector<File> files = {});

  /// Sorted.
  [[nodiscard]] std::vector<std::filesystem::path> paths() const;

  [[nodiscard]] std::optional<std::string> read(const std::filesystem::path& path) const override;
  [[nodiscard]] std::optional<std::vector<std::string>> list(const std::filesystem::path& folder) const override;
  void writeAll(std::span<const FileToWrite> files) override;

 private:
  mutable std::mutex mutex_;
  std::map<std::filesystem::path, std::string> files_;
};

}  // namespace gridloom
