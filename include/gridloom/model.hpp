#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gridloom/error.hpp"
#include "gridloom/files.hpp"
#include "gridloom/host.hpp"
#include "gridloom/level.hpp"
#include "gridloom/parameter.hpp"

namespace gridloom {

struct LoadOptions {
  /// The size that runs get unless they ask for another. By default it is the model's own, else that of its job in a
  /// models.xml beside or above it, else 60x60. Rules are read differently for flat and 3D grids, so loading checks
  /// the model for this size.
  std::optional<Size> size;
  /// A side length, as an alternative to `size`: a square, or a cube if the model's own size is 3D.
  std::optional<int> side;
  /// The folder that holds rules/, samples/ and tilesets/. By default they are looked for beside the model, then in
  /// ../resources. The built-in samples come last either way.
  std::filesystem::path resources;
  /// An XML file of <color> elements, which override the model's own.
  std::filesystem::path palette;
  /// Values for the model's parameters, by name, such as "12", "0.5", "true" or "thin".
  std::map<std::string, std::string> params;
  /// Asked before any folder for each file that the model names, such as "rules/Room.png" or "grammars/doors.xml".
  /// Gives its bytes, or nothing. It is kept with the model, since a run of another depth asks again.
  std::function<std::optional<std::string>(const std::string& path)> readResource;
  /// If there are any, the model can read files only inside these folders. To it, no other file exists.
  std::vector<std::filesystem::path> confineTo;
  /// Where all these paths lead, and the model's own. By default the disk. It too is kept with the model.
  std::shared_ptr<const Files> files;
  /// Seconds after which loading throws LoadTimeout. 0 for none.
  double timeout = 0;
  /// Times `timeout`, and is not read without it. By default systemClock().
  Clock clock;

  /// Takes "WxH" or "WxHxD" as the `size`, and "N" as the `side`. False if the text is neither.
  bool setSize(std::string_view text);
};

/// Thrown when loading takes longer than its options allow.
class LoadTimeout : public Error {
 public:
  using Error::Error;
};

/// A loaded program.
class Model {
 public:
  /// Loads a file or, if there is no such file, the built-in model of that name. Throws Error.
  static Model load(const std::filesystem::path& pathOrName, const LoadOptions& options = {});
  /// Loads XML from memory. `name` stands for the file in messages. With LoadOptions::files it is a path in them, as if
  /// that file held the XML. Throws Error.
  static Model parse(std::string_view xml, const std::string& name = "model", const LoadOptions& options = {});
  /// The names of the models that are built into the library, sorted.
  static std::vector<std::string> builtIn();

  /// The file's name without its folder and extension.
  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] const std::string& description() const;
  [[nodiscard]] const std::vector<Parameter>& parameters() const;
  /// The size of the starting grid of a run that asks for none.
  [[nodiscard]] Size size() const;
  /// The size of the grid that a run from `start` ends with, if it gets as far as the model's last grid.
  [[nodiscard]] Size resultSize(Size start) const;
  /// The values of the starting grid.
  [[nodiscard]] std::vector<LegendEntry> legend() const;
  /// Those of the model's last grid, which its levels have.
  [[nodiscard]] std::vector<LegendEntry> resultLegend() const;
  [[nodiscard]] const std::vector<Diagnostic>& warnings() const;

 private:
  friend class Run;
  friend struct Internals;
  class Impl;
  explicit Model(std::shared_ptr<const Impl> impl);

  std::shared_ptr<const Impl> impl_;
};

/// The XML Schema of models, for an editor.
std::string xmlSchema();

}  // namespace gridloom
