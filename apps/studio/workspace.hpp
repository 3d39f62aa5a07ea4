#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "gridloom/model.hpp"
#include "gridloom/tileset.hpp"

namespace gridloom::studio {

/// A model by the name that the page knows it by: "NAME.xml" is a file in the folder, and "NAME" is built in.
bool isFileName(const std::string& name);

/// The studio's only way to files, be they on a disk or in memory. It keeps to one folder and its resources, also where
/// a link leads out of them. A name that would leave the folder throws Refusal.
class Workspace {
 public:
  /// An empty `folder` is the current one, and empty `resources` are the default ones. Throws Error.
  Workspace(std::shared_ptr<Files> files, std::filesystem::path folder, std::filesystem::path resources);
  virtual ~Workspace() = default;

  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
  [[nodiscard]] const std::filesystem::path& resources() const { return resources_; }
  /// The XML files in the folder, sorted.
  [[nodiscard]] std::vector<std::string> fileNames() const;
  /// The built-in ones, and then Tiled's in the folder and in its tilesets/.
  [[nodiscard]] std::vector<std::string> tilesetNames() const;
  /// One of those. Throws Refusal and Error.
  [[nodiscard]] std::shared_ptr<const Tileset> tileset(const std::string& name) const;
  [[nodiscard]] const Files& files() const { return *files_; }
  /// It changes when a file does that a model may read.
  [[nodiscard]] std::string stamp() const;

  /// The model's text in UTF-8, if it exists. Its XML declaration names no other encoding.
  [[nodiscard]] std::optional<std::string> read(const std::string& name) const;
  /// Throws Refusal if the file exists and holds anything but `expected`.
  void write(const std::string& name, const std::string& text, const std::optional<std::string>& expected);

  /// Loads the text as if the model of that name held it. Throws Error.
  [[nodiscard]] Model load(const std::string& name, const std::string& text, LoadOptions options) const;
  /// What diagnostics call the model of that name.
  [[nodiscard]] std::string sourceName(const std::string& name) const;

 private:
  /// A number that changes when the file does. By default it is a hash of the bytes.
  [[nodiscard]] virtual std::uint64_t versionOf(const std::filesystem::path& file) const;

  [[nodiscard]] std::vector<std::filesystem::path> filesIn(const std::filesystem::path& folder) const;
  [[nodiscard]] std::filesystem::path pathOf(const std::string& name) const;
  /// Adds where the files are, and which of them may be read.
  [[nodiscard]] LoadOptions confined(LoadOptions options) const;

  std::shared_ptr<Files> files_;
  std::filesystem::path folder_;
  std::filesystem::path resources_;
  std::mutex writing_;
};

}  // namespace gridloom::studio
