#include "lang/resources.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

#include "base/built_in.hpp"
#include "base/files.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "formats/png.hpp"
#include "formats/vox.hpp"

namespace gridloom {

namespace fs = std::filesystem;

std::optional<ResourceFile> findBuiltIn(std::string_view path) {
  const auto files = builtInFiles();
  const auto found = std::ranges::find(files, path, &BuiltInFile::path);
  if (found == files.end()) return std::nullopt;
  return ResourceFile{"built-in:" + std::string(path), std::string(found->bytes)};
}

Box<std::uint8_t> ColorNumbering::number(const Box<std::uint32_t>& picture) {
  return Box<std::uint8_t>::generate(picture.size, [&](Point at) {
    const auto index = std::ranges::find(colors_, picture[at]) - colors_.begin();
    if (index == count() && index <= limits::valueSets) colors_.push_back(picture[at]);
    return static_cast<std::uint8_t>(std::min<std::ptrdiff_t>(index, limits::valueSets));
  });
}

bool ResourceSources::mayRead(const fs::path& path) const {
  // Links are followed, so one that leads out of a folder is outside it.
  const auto real = [](const fs::path& any) {
    std::error_code unreadable;
    return fs::weakly_canonical(fs::absolute(any.empty() ? "." : any, unreadable), unreadable);
  };
  return confinedTo.empty() || std::ranges::any_of(confinedTo, [&](const fs::path& folder) {
           const fs::path within = real(path).lexically_relative(real(folder));
           return !within.empty() && *within.begin() != "..";
         });
}

std::optional<ResourceFile> ResourceSources::fromHost(const std::string& path) const {
  std::optional<std::string> bytes = host ? host(path) : std::nullopt;
  if (!bytes) return std::nullopt;
  return ResourceFile{path, std::move(*bytes)};
}

std::optional<ResourceFile> ResourceSources::fromDisk(const fs::path& file) const {
  std::error_code unreadable;
  if (!mayRead(file) || !fs::is_regular_file(file, unreadable)) return std::nullopt;
  return ResourceFile{file.string(), readFile(file)};
}

std::optional<ResourceFile> Resources::find(const std::string& path) const {
  if (auto file = sources_.fromHost(path)) return file;
  for (const fs::path& folder : sources_.folders) {
    if (auto file = sources_.fromDisk(folder / path)) return file;
  }
  return findBuiltIn("samples/" + path);
}

ResourceFile Resources::read(const std::string& path, const Location& askedAt) const {
  std::optional<ResourceFile> file = find(path);
  if (!file) throw askedAt.error(notFound(path));
  return std::move(*file);
}

std::string Resources::notFound(const fs::path& path) const {
  std::vector<std::string> places;
  std::vector<std::string> neighbours;
  if (sources_.host) places.emplace_back("the host's resources");
  for (const fs::path& folder : sources_.folders) {
    if (!sources_.mayRead(folder / path.parent_path())) continue;
    places.push_back(quote(folder.empty() ? "." : folder.string()));
    std::error_code unreadable;
    for (fs::directory_iterator entry(folder / path.parent_path(), unreadable); entry != fs::directory_iterator();
         entry.increment(unreadable)) {
      if (entry->path().extension() == path.extension()) neighbours.push_back(entry->path().stem().string());
    }
  }
  places.emplace_back("the built-in samples");
  std::ranges::sort(neighbours);
  return "there is no " + quote(path.generic_string()) + " in " + listed(places) +
         didYouMean(path.stem().string(), neighbours);
}

const Box<std::uint32_t>& Resources::picture(const std::string& path, const Location& askedAt) {
  if (const auto known = pictures_.find(path); known != pictures_.end()) return known->second;
  const ResourceFile file = read(path, askedAt);
  try {
    ColorGrid decoded = path.ends_with(".png") ? decodePng(file.bytes) : decodeVox(file.bytes);
    return pictures_[path] = {decoded.size, std::move(decoded.colors)};
  } catch (const Error& error) {
    throw askedAt.error("cannot use " + file.name + ": " + error.diagnostics().front().message);
  }
}

}  // namespace gridloom
