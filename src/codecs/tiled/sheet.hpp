#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "codecs/tiled/tag.hpp"

namespace gridloom::tiled {

/// The bytes of the images that a file names, by those names. One that cannot be read is not there.
using Images = std::map<std::string, std::shared_ptr<const std::string>>;

/// The terrain at a tile's top edge, top right corner, right edge and so on, with 0 for none.
using WangId = std::array<std::uint8_t, 8>;

/// That of a <wangtile>, in today's form or the one before Tiled 1.5. Throws Error.
WangId wangIdOf(const Tag& wangTile);

struct TerrainSet {
  std::string name;
  std::vector<std::string> colors{""};
  std::vector<std::pair<Gid, WangId>> tiles;  ///< By their ids in the sheet.
};

/// The part of an image that a tile shows.
struct Cutout {
  const Tag* image = nullptr;
  int x = 0;
  int y = 0;
  Size size;
};

/// What Tiled calls a tileset: one image, or a collection of them. Copies share their contents.
class Sheet {
 public:
  /// Throws Error.
  Sheet(Tag tag, std::filesystem::path path, bool embedded, Images images);

  Gid firstGid = 1;

  [[nodiscard]] const Tag& tag() const { return contents_->tag; }
  [[nodiscard]] const std::string& name() const { return tag()["name"]; }
  /// The file that it stands in, which is the map if it is embedded.
  [[nodiscard]] const std::filesystem::path& path() const { return contents_->path; }
  [[nodiscard]] bool isEmbedded() const { return contents_->embedded; }
  [[nodiscard]] const Images& images() const { return contents_->images; }
  [[nodiscard]] Size tileSize() const { return contents_->tileSize; }

  /// The <tile> of each tile that has one.
  [[nodiscard]] const std::map<Gid, const Tag*>& listed() const { return contents_->listed; }
  /// A tag without a name if the tile is not listed.
  [[nodiscard]] const Tag& tile(Gid id) const;
  [[nodiscard]] bool has(Gid id) const { return id < contents_->inImage || listed().contains(id); }
  /// One more than the highest id.
  [[nodiscard]] Gid span() const;
  [[nodiscard]] std::optional<Cutout> cutoutOf(Gid id) const;
  /// Its Wang sets, and the terrains of Tiled before 1.5 as one more. Throws Error.
  [[nodiscard]] std::vector<TerrainSet> terrainSets() const;
  /// The tag with the counts that Tiled works out by itself, but games expect of an embedded tileset.
  [[nodiscard]] Tag completeTag() const;

 private:
  struct Contents {
    Tag tag;
    std::filesystem::path path;
    bool embedded = false;
    Images images;
    Size tileSize;
    Size imageSize;
    int margin = 0;
    int spacing = 0;
    Gid columns = 0;
    Gid inImage = 0;
    std::map<Gid, const Tag*> listed;
  };

  std::shared_ptr<const Contents> contents_;
};

}  // namespace gridloom::tiled
