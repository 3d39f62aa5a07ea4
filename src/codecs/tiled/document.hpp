// A Tiled map with all the files that it names.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "codecs/tiled/sheet.hpp"
#include "codecs/tiled/syntax.hpp"
#include "gridloom/files.hpp"

namespace gridloom::tiled {

/// A layer of tiles, of objects or with an image, and what it inherits from its groups.
struct Layer {
  const Tag* tag = nullptr;
  std::vector<std::size_t> route;  ///< The children that lead to it from the root.
  double offsetX = 0;
  double offsetY = 0;
  double opacity = 1;
  bool visible = true;
  std::vector<const Tag*> groups;
};

/// An object with what it inherits from its template.
struct Object {
  Tag tag;
  const Sheet* sheet = nullptr;  ///< Only a tile object has one.
  Gid tile = 0;                  ///< Its id in that sheet, and its flips.
};

struct Document {
  struct Template {
    Tag object;
    std::optional<Sheet> sheet;
  };

  Tag root;
  std::filesystem::path path;
  std::vector<Sheet> sheets;                  ///< By rising firstGid.
  std::map<std::string, Template> templates;  ///< By the names that objects give.
  Images images;                              ///< Those of the image layers.

  /// Null for 0, and for a number below all sheets.
  [[nodiscard]] const Sheet* sheetWith(Gid gid) const;
  /// From the bottom up. Throws Error.
  [[nodiscard]] std::vector<Layer> layers() const;
  /// Good until a layer is added before it.
  Tag& tagOf(const Layer& layer);
  [[nodiscard]] Object resolved(const Tag& object) const;

  /// Gives its firstGid. One from another file gets its paths from moveTo(). Throws Error if the numbers run out.
  Gid add(Sheet sheet);
  void remove(const Sheet& sheet);
  /// The first place among the root's children that is after its sheets, and has no layer before it.
  [[nodiscard]] std::size_t placeOfLayers() const;
  /// Makes all the paths in it lead from another file to where they led.
  void moveTo(const std::filesystem::path& newPath, const Files& files);
  /// Puts a sheet that has a file of its own into the map.
  void embed(const Sheet& sheet, const Files& files);
  /// The map's <tileset> for one of its sheets.
  Tag& tagOf(const Sheet& sheet);
};

/// A file of Tiled's is JSON or XML by its first character, or else by its name.
Tag readTag(const SourcePtr& source, const std::string& rootName);

/// These throw Error. An image that cannot be read is left out, since only a picture needs it.
Document loadDocument(const SourcePtr& source, const std::filesystem::path& path, const Files& files);
Sheet loadSheet(const SourcePtr& source, const std::filesystem::path& path, const Files& files);

/// Where a path in a file leads.
std::filesystem::path pathNamedIn(const std::filesystem::path& file, std::string name);

}  // namespace gridloom::tiled
