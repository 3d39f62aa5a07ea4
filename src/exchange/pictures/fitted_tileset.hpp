#pragma once

#include <array>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/grid/geometry.hpp"
#include "exchange/pictures/image.hpp"
#include "exchange/pictures/tileset.hpp"

namespace gridloom {

/// The pixels of a cell that is `scale` wide, or as wide as the tileset's art if that is 0.
Size cellSizeOf(const Tileset& tileset, int scale = 0);

/// A number in [0, 1) from the seed and the place alone, so that a change elsewhere leaves a cell's variant as it is.
double chanceAt(std::int32_t seed, int x, int y, int z);

/// A tileset fitted to a legend. No two values share a tile, so a tile tells which value it stands for.
class FittedTileset {
 public:
  struct Tile {
    std::optional<int> value;  ///< None for a sprite.
    std::string name;          ///< That of the value, or the type of the entity.
    std::string pose;          ///< The colour and the angle of a sprite, if it has them.
    TileArt art;
    double weight = 1;
    bool isBlob = false;
    std::uint8_t joined = 0;  ///< The neighbours that its case of an autotile stands for.
    int firstOfLook = 0;      ///< The first value that is drawn like its own.
  };

  /// `scale` is as for cellSizeOf(), and `art` that of SaveOptions. The entities get sprites in their colours and at
  /// their angles. Throws Error if the tiles would have more than limits::pixels.
  FittedTileset(const Tileset& tileset, std::span<const LegendEntry> legend, int scale = 0,
                std::span<const Entity> entities = {}, const std::map<std::string, std::string>& art = {});

  [[nodiscard]] const std::vector<LegendEntry>& legend() const { return legend_; }
  [[nodiscard]] Size cellSize() const { return cellSize_; }
  [[nodiscard]] const std::vector<Tile>& tiles() const { return tiles_; }
  /// The colours that draw() uses, commonest first, but for those that a translucent sprite mixes.
  [[nodiscard]] std::vector<Color> colors() const;

  /// These take a level with its legend. A cell's tile depends on its eight neighbours, its place and the seed.
  [[nodiscard]] int tileAt(const Level& level, Point at, std::int32_t seed) const;
  /// None for an area, for a type without art, and for an entity outside the grid.
  [[nodiscard]] std::optional<int> spriteOf(const Level& level, const Entity& entity) const;
  /// A flat level with its sprites, at cellSize() a cell. The caller sees to it that this is not too large.
  [[nodiscard]] Image draw(const Level& level) const;

 private:
  /// A Look whose variants name the fitted tiles.
  struct FittedLook {
    std::vector<Variant> variants;
    double totalWeight = 0;
    std::vector<bool> joins;  ///< For each value.
    bool turns = false;

    [[nodiscard]] int choose(const Level& level, Point at, std::int32_t seed) const;
  };

  /// How one entity differs from the art for its type.
  struct Pose {
    std::optional<Color> color;
    int quarterTurns = 0;

    [[nodiscard]] std::string name() const;
  };

  FittedLook fit(const Tileset& tileset, const Look& look, const Tile& blank, const Pose& pose);
  /// The word by which the tileset has art for an entity, and the entity's pose.
  [[nodiscard]] std::optional<std::pair<std::string, Pose>> subjectOf(const Entity& entity) const;
  int add(Tile tile);
  /// What is seen of a value's tile in a picture: the value's colour shows through it.
  [[nodiscard]] std::vector<Color> opaque(const Tile& tile) const;

  std::vector<LegendEntry> legend_;
  std::map<std::string, std::string> art_;
  std::vector<std::array<std::string, 3>> words_;  ///< For each value, the most particular first.
  std::vector<const Look*> looks_;                 ///< For each value. They last only as long as the constructor.
  Size cellSize_;
  std::vector<Tile> tiles_;
  std::vector<FittedLook> values_;
  std::map<std::pair<std::string, std::string>, FittedLook> sprites_;  ///< By subject and pose.
};

}  // namespace gridloom
