#include "host/files.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

namespace fs = std::filesystem;

std::optional<fs::path> findInAnyCase(const fs::path& folder, const fs::path& name) {
  std::error_code unreadable;
  if (fs::exists(folder / name, unreadable)) return folder / name;
  for (fs::directory_iterator entry(folder / ".", unreadable); entry != fs::directory_iterator();
       entry.increment(unreadable)) {
    const fs::path other = entry->path().filename();
    if (lowercase(other.string()) == lowercase(name.string())) return folder / other;
  }
  return std::nullopt;
}

}  // namespace

std::string readFile(const fs::path& path) {
  const auto failure = [&](int code) {
    const std::string advice = code == ENOENT ? adviceOnSpelling(findAsOnWindows(path)) : "";
    return Error("cannot read it: " + std::generic_category().message(code) + advice, path.string());
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.string().c_str(), "rb"), std::fclose);
  if (!file) throw failure(errno);

  std::string bytes;
  std::array<char, 1 << 14> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    if (bytes.size() + count > limits::fileBytes) {
      throw Error("the file is larger than the limit of " + std::to_string(limits::fileBytes >> 20) + " MB",
                  path.string());
    }
    bytes.append(block.data(), count);
  }
  if (std::ferror(file.get()) != 0) throw failure(errno);
  return bytes;
}

std::optional<fs::path> findAsOnWindows(const fs::path& path) {
  std::string slashed = path.string();
  std::ranges::replace(slashed, '\\', '/');
  std::optional<fs::path> found = fs::path();
  for (const fs::path& name : fs::path(slashed)) found = found ? findInAnyCase(*found, name) : std::nullopt;
  return found != path ? found : std::nullopt;
}

std::string adviceOnSpelling(const std::optional<fs::path>& found) {
  return found ? "; there is '" + found->string() + "', but letter case and the slant of slashes matter here" : "";
}

}  // namespace gridloom
