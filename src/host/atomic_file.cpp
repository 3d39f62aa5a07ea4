#include "host/atomic_file.hpp"

#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>
#include <span>
#include <string>
#include <system_error>

#include "gridloom/error.hpp"

namespace gridloom {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(int code) { throw std::system_error(code, std::generic_category()); }
[[noreturn]] void fail(std::errc code) { fail(static_cast<int>(code)); }

Error cannotWrite(const fs::path& path, const std::system_error& cause) {
  return Error("cannot write it: " + cause.code().message(), path.string());
}

void put(const fs::path& path, const char* mode, const ByteSource& source) {
  const auto close = [](std::FILE* open) { std::fclose(open); };
  std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.string().c_str(), mode));
  if (!file) fail(errno);
  source([&](std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size()) fail(errno);
  });
  if (std::fclose(file.release()) != 0) fail(errno);
}

ByteSource sourceOf(std::string_view bytes) {
  return [bytes](const ByteSink& sink) { sink(bytes); };
}

/// A hidden file in a folder, which is removed unless it has taken the place of another.
class Draft {
 public:
  explicit Draft(const fs::path& folder) : path_(folder / uniqueName()) {}
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    std::error_code ignored;
    if (!path_.empty()) fs::remove(path_, ignored);
  }

  void write(const ByteSource& source) const { put(path_, "wbx", source); }

  void replace(const fs::path& target) {
    const fs::file_status old = fs::status(target);
    std::error_code ignored;  // Some file systems have no permissions.
    if (fs::exists(old)) fs::permissions(path_, old.permissions(), ignored);
    fs::rename(path_, target);
    path_.clear();
  }

 private:
  /// Random, because processes on several machines may share the folder.
  static std::string uniqueName() {
    thread_local std::uint64_t number = [] {
      std::random_device entropy;
      return std::uniform_int_distribution<std::uint64_t>()(entropy);
    }();
    return ".gridloom-" + std::to_string(number++) + ".tmp";
  }

  fs::path path_;
};

/// The file that the path leads to, which need not exist. Refuses one that may not be replaced.
fs::path targetOf(const fs::path& path) {
  const fs::file_status status = fs::status(path);  // This also throws on a loop of links.
  if (fs::is_directory(status)) fail(std::errc::is_a_directory);
  if (fs::is_regular_file(status)) put(path, "ab", sourceOf(""));  // A rename would ignore its being read-only.
  fs::path target = fs::absolute(path);
  while (fs::is_symlink(target)) target = target.parent_path() / fs::read_symlink(target);
  return target;
}

/// Drafts the file, writes those in `others`, and only then puts the first in its place.
void writeWith(const fs::path& path, const ByteSource& source, std::span<const FileToWrite> others) try {
  const auto writeOthers = [&] {
    if (!others.empty()) writeWith(others.front().path, sourceOf(others.front().bytes), others.subspan(1));
  };
  if (fs::is_other(path)) {
    put(path, "wb", source);
    return writeOthers();
  }
  const fs::path target = targetOf(path);
  fs::create_directories(target.parent_path());
  Draft draft(target.parent_path());
  draft.write(source);
  writeOthers();
  draft.replace(target);
} catch (const std::system_error& cause) {
  throw cannotWrite(path, cause);
}

}  // namespace

void writeFile(const fs::path& path, std::string_view bytes) { writeFiles({{path, bytes}}); }

void writeFiles(std::initializer_list<FileToWrite> files) {
  const std::span all(files.begin(), files.size());
  if (!all.empty()) writeWith(all.front().path, sourceOf(all.front().bytes), all.subspan(1));
}

void streamFile(const fs::path& path, const ByteSource& source) { writeWith(path, source, {}); }

void checkWritable(const fs::path& path) try {
  if (fs::is_other(path)) return;
  fs::path folder = targetOf(path).parent_path();
  while (!fs::exists(folder) && folder.has_relative_path()) folder = folder.parent_path();
  // Only an attempt tells: permission bits know nothing of read-only disks, or of root.
  Draft(folder).write(sourceOf(""));
} catch (const std::system_error& cause) {
  throw cannotWrite(path, cause);
}

}  // namespace gridloom
