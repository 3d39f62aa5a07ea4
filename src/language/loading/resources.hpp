#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/grid/geometry.hpp"
#include "core/source.hpp"
#include "gridloom/files.hpp"

namespace gridloom {

struct ResourceFile {
  std::string name;  ///< For messages.
  std::string bytes;
  bool builtIn = false;
};

/// A built-in file, by its path from the project's root.
std::optional<ResourceFile> findBuiltIn(std::string_view path);
bool isBuiltIn(const Source& source);
/// The names of the built-in XML files under a folder such as "models/", sorted and without their extension.
std::vector<std::string> builtInNames(std::string_view folder);

/// Where a model's files come from: the host, else the first folder that has them, else the built-in ones.
struct ResourceSources {
  std::function<std::optional<std::string>(const std::string&)> host;
  std::shared_ptr<const Files> files;
  std::vector<std::filesystem::path> folders;
  std::vector<std::filesystem::path> confinedTo;

  [[nodiscard]] bool mayRead(const std::filesystem::path& path) const;
  [[nodiscard]] std::optional<ResourceFile> fromHost(const std::string& path) const;
  /// Nothing if the file is missing or may not be read.
  [[nodiscard]] std::optional<ResourceFile> fromFiles(const std::filesystem::path& file) const;
  /// What adviceOnSpelling() says of the first of these missing files for which it says anything.
  [[nodiscard]] std::string adviceOnMissing(const std::vector<std::filesystem::path>& paths) const;
};

/// The rules, samples and tilesets that a model reads.
class Resources {
 public:
  /// The sources must outlive it.
  explicit Resources(const ResourceSources& sources) : sources_(sources) {}

  /// These take a path such as "rules/Room.png", and throw an Error at `askedAt` for a missing or bad file.
  [[nodiscard]] ResourceFile read(const std::string& path, const Location& askedAt) const;
  /// The colours of a .png or .vox, as ColorGrid has them. Each file is read once.
  const Box<std::uint32_t>& picture(const std::string& path, const Location& askedAt);

  [[nodiscard]] std::optional<ResourceFile> find(const std::string& path) const;
  [[nodiscard]] bool hasPicture(const std::string& path) const { return pictures_.contains(path) || find(path); }
  /// The message for a path that find() has nothing for.
  [[nodiscard]] std::string notFound(const std::filesystem::path& path) const;
  /// For the files that a resource names by paths from its own `name`.
  [[nodiscard]] std::unique_ptr<Files> neighbors() const;

 private:
  const ResourceSources& sources_;
  std::map<std::string, Box<std::uint32_t>> pictures_;
};

}  // namespace gridloom
