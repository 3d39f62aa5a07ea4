// The disk as Files. A file is written as a hidden draft, which then takes its name.
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>
#include <span>
#include <string>
#include <system_error>

#include "core/files.hpp"
#include "host/native_files.hpp"

namespace gridloom {
namespace {

namespace fs = std::filesystem;

using ByteSource = decltype(FileToWrite::source);

[[noreturn]] void fail(int code) { throw std::system_error(code, std::generic_category()); }
[[noreturn]] void fail(std::errc code) { fail(static_cast<int>(code)); }

Error cannotWrite(const fs::path& path, const std::system_error& cause) {
  return Error("cannot write it: " + cause.code().message(), path.string());
}

struct FileCloser {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using OpenFile = std::unique_ptr<std::FILE, FileCloser>;

/// Whether to wait until the bytes are on the disk. Else a power cut could leave the file empty under its new name.
enum class Sync { no, yes };

void put(const fs::path& path, Opening opening, const ByteSource& source, Sync syncs = Sync::no) {
  OpenFile file(openNatively(path, opening));
  if (!file) fail(errno);
  source([&](std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size()) fail(errno);
  });
  if (syncs == Sync::yes && (std::fflush(file.get()) != 0 || !syncNatively(file.get()))) fail(errno);
  if (std::fclose(file.release()) != 0) fail(errno);
}

void noBytes(const ByteSink& /*sink*/) {}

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

  void write(const ByteSource& source, Sync syncs) const { put(path_, Opening::create, source, syncs); }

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
  if (fs::is_regular_file(status)) put(path, Opening::append, noBytes);  // A rename would ignore its being read-only.
  fs::path target = fs::absolute(path);
  while (fs::is_symlink(target)) target = target.parent_path() / fs::read_symlink(target);
  return target;
}

class Disk : public Files {
 public:
  [[nodiscard]] std::optional<std::string> read(const fs::path& path) const override {
    const auto failure = [&] {
      return Error("cannot read it: " + std::generic_category().message(errno), path.string());
    };
    const OpenFile file(openNatively(path, Opening::read));
    if (!file && (errno == ENOENT || errno == ENOTDIR)) return std::nullopt;
    if (!file) throw failure();
    std::string bytes;
    std::array<char, 1 << 14> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
      checkFileSize(bytes.size() + count, path);
      bytes.append(block.data(), count);
    }
    if (std::ferror(file.get()) != 0) throw failure();
    return bytes;
  }

  [[nodiscard]] bool isOrdinary(const fs::path& path) const override {
    std::error_code unreadable;
    return fs::is_regular_file(path, unreadable);
  }

  [[nodiscard]] fs::path resolve(const fs::path& path) const override { return realPathOf(path.empty() ? "." : path); }

  [[nodiscard]] std::optional<std::vector<std::string>> list(const fs::path& folder) const override {
    std::error_code unreadable;
    if (!fs::is_directory(folder / ".", unreadable)) return std::nullopt;
    std::vector<std::string> names;
    for (fs::directory_iterator entry(folder / ".", unreadable); entry != fs::directory_iterator();
         entry.increment(unreadable)) {
      names.push_back(entry->path().filename().string());
    }
    return names;
  }

  /// Drafts the first file, writes the others, and only then puts the first in its place.
  void writeAll(std::span<const FileToWrite> files) override try {
    if (files.empty()) return;
    const auto& [path, source] = files.front();
    if (fs::is_other(path)) {
      put(path, Opening::overwrite, source);
      return writeAll(files.subspan(1));
    }
    const fs::path target = targetOf(path);
    fs::create_directories(target.parent_path());
    Draft draft(target.parent_path());
    draft.write(source, Sync::yes);
    writeAll(files.subspan(1));
    draft.replace(target);
  } catch (const std::system_error& cause) {
    throw cannotWrite(files.front().path, cause);
  }

  void checkWritable(const fs::path& path) override try {
    if (fs::is_other(path)) return;
    fs::path folder = targetOf(path).parent_path();
    while (!fs::exists(folder) && folder.has_relative_path()) folder = folder.parent_path();
    // Only an attempt tells: permission bits know nothing of read-only disks, or of root.
    Draft(folder).write(noBytes, Sync::no);
  } catch (const std::system_error& cause) {
    throw cannotWrite(path, cause);
  }
};

}  // namespace

const std::shared_ptr<Files>& diskFiles() {
  static const std::shared_ptr<Files> disk = std::make_shared<Disk>();
  return disk;
}

}  // namespace gridloom
