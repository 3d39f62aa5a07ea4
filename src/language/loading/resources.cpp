#include "language/loading/resources.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

#include "codecs/png_file.hpp"
#include "codecs/vox_file.hpp"
#include "core/built_in.hpp"
#include "core/files.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"

namespace gridloom {

namespace fs = std::filesystem;

namespace {

constexpr std::string_view builtInPrefix = "built-in:";

void checkPictureSize(Size size) {
  if (size.volume() <= limits::resourcePixels) return;
  throw Error("at " + formatSize(size) + " it is over the limit of " + std::to_string(limits::resourcePixels) +
              " cells");
}

ColorGrid decodePicture(std::string_view path, std::string_view bytes) {
  if (lowercase(path).ends_with(".png")) {
    PngFile png = parsePng(bytes);
    checkPictureSize(png.size);
    return pixelsOf(std::move(png));
  }
  ColorGrid voxels = decodeVox(bytes);
  checkPictureSize(voxels.size);
  return voxels;
}

class NeighborFiles final : public Files {
 public:
  explicit NeighborFiles(const ResourceSources& sources) : sources_(sources) {}

  [[nodiscard]] std::optional<std::string> read(const fs::path& path) const override {
    const std::string name = path.generic_string();
    std::optional<ResourceFile> file =
        name.starts_with(builtInPrefix) ? findBuiltIn(name.substr(builtInPrefix.size())) : sources_.fromHost(name);
    if (!file && !sources_.folders.empty()) file = sources_.fromFiles(path);
    return file ? std::optional(std::move(file->bytes)) : std::nullopt;
  }

  [[nodiscard]] std::optional<std::vector<std::string>> list(const fs::path& folder) const override {
    return sources_.folders.empty() || !sources_.mayRead(folder) ? std::nullopt : sources_.files->list(folder);
  }

 private:
  const ResourceSources& sources_;
};

}  // namespace

std::optional<ResourceFile> findBuiltIn(std::string_view path) {
  const auto files = builtInFiles();
  const auto found = std::ranges::find(files, path, &BuiltInFile::path);
  if (found == files.end()) return std::nullopt;
  return ResourceFile{std::string(builtInPrefix).append(path), std::string(found->bytes), /*builtIn=*/true};
}

bool isBuiltIn(const Source& source) { return source.name.starts_with(builtInPrefix); }

std::vector<std::string> builtInNames(std::string_view folder) {
  constexpr std::string_view extension = ".xml";
  std::vector<std::string> names;
  for (const BuiltInFile& file : builtInFiles()) {
    if (!file.path.starts_with(folder) || !file.path.ends_with(extension)) continue;
    names.emplace_back(file.path.substr(folder.size(), file.path.size() - folder.size() - extension.size()));
  }
  std::ranges::sort(names);
  return names;
}

bool ResourceSources::mayRead(const fs::path& path) const {
  // Links are followed, so one that leads out of a folder is outside it.
  return confinedTo.empty() || std::ranges::any_of(confinedTo, [&](const fs::path& folder) {
           const fs::path within = files->resolve(path).lexically_relative(files->resolve(folder));
           return !within.empty() && *within.begin() != "..";
         });
}

std::optional<ResourceFile> ResourceSources::fromHost(const std::string& path) const {
  std::optional<std::string> bytes = host ? host(path) : std::nullopt;
  if (!bytes) return std::nullopt;
  return ResourceFile{path, std::move(*bytes)};
}

std::optional<ResourceFile> ResourceSources::fromFiles(const fs::path& file) const {
  const fs::path stored = withStoredAccents(*files, file);
  std::optional<std::string> bytes = mayRead(stored) ? readIfOrdinary(*files, stored) : std::nullopt;
  if (!bytes) return std::nullopt;
  return ResourceFile{file.generic_string(), std::move(*bytes)};
}

std::string ResourceSources::adviceOnMissing(const std::vector<fs::path>& paths) const {
  for (const fs::path& path : paths) {
    const std::optional<fs::path> found = findAsOnWindows(*files, path);
    if (found && mayRead(*found)) return adviceOnSpelling(found);
  }
  return "";
}

std::optional<ResourceFile> Resources::find(const std::string& path) const {
  if (auto file = sources_.fromHost(path)) return file;
  for (const fs::path& folder : sources_.folders) {
    if (auto file = sources_.fromFiles(folder / path)) return file;
  }
  return findBuiltIn("samples/" + path);
}

ResourceFile Resources::read(const std::string& path, const Location& askedAt) const {
  std::optional<ResourceFile> file = find(path);
  if (!file) throw askedAt.error(notFound(path));
  return std::move(*file);
}

std::unique_ptr<Files> Resources::neighbors() const { return std::make_unique<NeighborFiles>(sources_); }

std::string Resources::notFound(const fs::path& path) const {
  std::vector<std::string> places;
  std::vector<std::string> neighbours;
  std::vector<fs::path> files;
  if (sources_.host) places.emplace_back("the host's resources");
  for (const fs::path& folder : sources_.folders) {
    if (!sources_.mayRead(folder / path.parent_path())) continue;
    files.push_back(folder / path);
    places.push_back(quote(folder.empty() ? "." : folder.generic_string()));
    for (const fs::path name : sources_.files->list(folder / path.parent_path()).value_or(std::vector<std::string>())) {
      if (name.extension() == path.extension()) neighbours.push_back(name.stem().string());
    }
  }
  places.emplace_back("the built-in samples");
  std::ranges::sort(neighbours);
  std::string advice = sources_.adviceOnMissing(files);
  if (advice.empty()) advice = didYouMean(path.stem().string(), neighbours);
  return "there is no " + quote(path.generic_string()) + " in " + listed(places) + advice;
}

const Box<std::uint32_t>& Resources::picture(const std::string& path, const Location& askedAt) {
  if (const auto known = pictures_.find(path); known != pictures_.end()) return known->second;
  const ResourceFile file = read(path, askedAt);
  try {
    ColorGrid decoded = decodePicture(path, file.bytes);
    return pictures_[path] = {decoded.size, std::move(decoded.colors)};
  } catch (const Error& error) {
    throw askedAt.error("cannot use " + file.name + ": " + error.diagnostics().front().message);
  }
}

}  // namespace gridloom
