#include "core/files.hpp"

#include <algorithm>
#include <array>

#include "core/limits.hpp"
#include "core/text.hpp"

namespace gridloom {

namespace fs = std::filesystem;

namespace {

std::optional<fs::path> findInAnyCase(const Files& files, const fs::path& folder, const fs::path& name) {
  if (name.has_root_path() || name == "." || name == "..") return folder / name;
  std::optional<fs::path> found;
  for (const std::string& other : files.list(folder).value_or(std::vector<std::string>())) {
    if (other == name) return folder / name;
    if (lowercase(other) == lowercase(name.string())) found = folder / other;
  }
  return found;
}

}  // namespace

bool Files::isOrdinary(const fs::path& /*path*/) const { return true; }

fs::path Files::resolve(const fs::path& path) const { return path.lexically_normal(); }

std::optional<std::vector<std::string>> Files::list(const fs::path& /*folder*/) const {
  return std::vector<std::string>();
}

void Files::writeAll(std::span<const FileToWrite> files) {
  if (!files.empty()) throw Error("cannot write it: these files can only be read", files.front().path.string());
}

void Files::checkWritable(const fs::path& /*path*/) {}

void Files::write(const fs::path& path, std::string_view bytes) {
  writeAll(std::array{FileToWrite{path, [bytes](const ByteSink& sink) { sink(bytes); }}});
}

void checkFileSize(std::size_t bytes, const fs::path& path) {
  if (bytes <= limits::fileBytes) return;
  throw Error("the file is larger than the limit of " + std::to_string(limits::fileBytes >> 20) + " MB", path.string());
}

fs::path withStoredAccents(const Files& files, const fs::path& path) {
  const auto isPlain = [](const fs::path& name) {
    return std::ranges::all_of(name.string(), [](std::uint8_t byte) { return byte < 0x80; });
  };
  if (isPlain(path)) return path;
  fs::path stored;
  for (const fs::path& name : path) {
    const auto names = (isPlain(name) ? std::nullopt : files.list(stored)).value_or(std::vector<std::string>());
    const auto alike = std::ranges::find(names, composed(name.string()), composed);
    stored /= alike == names.end() || std::ranges::count(names, name.string()) > 0 ? name : fs::path(*alike);
  }
  return stored;
}

std::optional<std::string> readIfPresent(const Files& files, const fs::path& path) {
  std::optional<std::string> bytes = files.read(path);
  if (bytes) checkFileSize(bytes->size(), path);
  return bytes;
}

std::string readRequired(const Files& files, const fs::path& path) {
  if (std::optional<std::string> bytes = readIfPresent(files, withStoredAccents(files, path))) return std::move(*bytes);
  throw Error("cannot read it: No such file or directory" + adviceOnSpelling(findAsOnWindows(files, path)),
              path.string());
}

std::optional<std::string> readIfOrdinary(const Files& files, const fs::path& path) {
  return files.isOrdinary(path) ? readIfPresent(files, files.resolve(path)) : std::nullopt;
}

std::optional<fs::path> findAsOnWindows(const Files& files, const fs::path& path) {
  std::string slashed = path.string();
  std::ranges::replace(slashed, '\\', '/');
  std::optional<fs::path> found = fs::path();
  for (const fs::path& name : fs::path(slashed)) found = found ? findInAnyCase(files, *found, name) : std::nullopt;
  return found != path ? found : std::nullopt;
}

std::string adviceOnSpelling(const std::optional<fs::path>& found) {
  return found ? "; there is '" + found->generic_string() + "', but letter case and the slant of slashes matter here"
               : "";
}

}  // namespace gridloom
