#include <deque>
#include <mutex>

#include "api/c/handles.hpp"

using namespace gridloom;
using namespace gridloom::c;

namespace {

/// Files in memory, in front of the host's reader.
class HostFiles final : public MemoryFiles {
 public:
  HostFiles(gridloom_resource_reader reader, void* user) : reader_(reader), user_(user) {}

  [[nodiscard]] std::optional<std::string> read(const std::filesystem::path& path) const override {
    std::optional<std::string> bytes = MemoryFiles::read(path);
    return bytes || reader_ == nullptr ? bytes : readThrough(reader_, user_, utf8Of(path.lexically_normal()));
  }

  [[nodiscard]] std::filesystem::path resolve(const std::filesystem::path& path) const override {
    // WebAssembly knows no drives, although Node may run it on Windows.
    const bool hasDrive = utf8Of(path).find(':') == 1;
    return (hasDrive ? path : folder / path).lexically_normal();
  }

  /// A reader may have any folder.
  [[nodiscard]] std::optional<std::vector<std::string>> list(const std::filesystem::path& path) const override {
    const auto names = MemoryFiles::list(path);
    return names || reader_ == nullptr ? names : std::vector<std::string>();
  }

  void writeAll(std::span<const FileToWrite> files) override {
    std::vector<std::string> added;
    for (const FileToWrite& file : files) {
      if (!MemoryFiles::read(file.path)) added.push_back(utf8Of(file.path.lexically_normal()));
    }
    MemoryFiles::writeAll(files);
    const std::scoped_lock lock(mutex_);
    order_.insert(order_.end(), added.begin(), added.end());
  }

  [[nodiscard]] const char* pathAt(std::size_t index) const {
    const std::scoped_lock lock(mutex_);
    return index < order_.size() ? order_[index].c_str() : nullptr;
  }

  std::filesystem::path folder;

 private:
  gridloom_resource_reader reader_;
  void* user_;
  mutable std::mutex mutex_;
  std::deque<std::string> order_;  ///< A deque, so that a path stays where it is when more come.
};

}  // namespace

std::optional<std::string> c::readThrough(gridloom_resource_reader reader, void* user, const std::string& path) {
  size_t length = 0;
  const auto* bytes = static_cast<const char*>(reader(user, path.c_str(), &length));
  return bytes != nullptr ? std::optional(std::string(bytes, length)) : std::nullopt;
}

gridloom_files* gridloom_files_new(gridloom_resource_reader reader, void* user) {
  return guarded(nullptr, [&] { return new gridloom_files{std::make_shared<HostFiles>(reader, user)}; });
}

void gridloom_files_free(gridloom_files* files) { delete files; }

void gridloom_files_set_folder(gridloom_files* files, const char* folder) {
  guarded(nullptr, [&] {
    return &(static_cast<HostFiles&>(*required(files, "the set of files")->files).folder = pathOf(folder));
  });
}

int32_t gridloom_files_add(gridloom_files* files, const char* path, const void* bytes, size_t length,
                           gridloom_error** error) {
  return guarded(error, [&] {
    if (length > 0) required(bytes, "the array of bytes");
    required(files, "the set of files")->files->write(pathOf(path), {static_cast<const char*>(bytes), length});
    return 1;
  });
}

const char* gridloom_files_path(const gridloom_files* files, size_t index) {
  return files != nullptr ? static_cast<const HostFiles&>(*files->files).pathAt(index) : nullptr;
}

char* gridloom_files_read(const gridloom_files* files, const char* path, size_t* length, gridloom_error** error) {
  return guarded(error, [&] {
    const std::optional<std::string> bytes = required(files, "the set of files")->files->read(pathOf(path));
    if (!bytes) throw Error("there is no such file", path);
    return handOver(*bytes, length);
  });
}
