#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "exchange/pictures/image.hpp"
#include "exchange/pictures/tileset.hpp"

namespace gridloom {

/// The pixels of a cell that is `scale` wide, or as wide as the tileset's art if that is 0.
Size cellSizeOf(const Tileset& tileset, int scale = 0);

/// A tileset fitted to a legend. No two values share a tile, so a tile tells which value it stands for.
class FittedTileset {
 public:
  struct Tile {
    std::optional<int> value;  ///< None for a sprite.
    std::string name;          ///< That of the value, or the type of the entity.
    TileArt art;
  };

  /// `scale` is as for cellSizeOf(). Throws Error if the tiles would have more than limits::pixels.
  FittedTileset(const Tileset& tileset, std::span<const LegendEntry> legend, int scale = 0);

  [[nodiscard]] Size cellSize() const { return cellSize_; }
  [[nodiscard]] const std::vector<Tile>& tiles() const { return tiles_; }
  /// The colours that draw() uses, commonest first, but for those that a translucent sprite mixes.
  [[nodiscard]] std::vector<Color> colors() const;

  /// These take a level with its legend. A cell's tile depends on its eight neighbours, its place and the seed.
  [[nodiscard]] int tileAt(const Level& level, int x, int y, int z = 0) const;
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

    [[nodiscard]] int choose(const Level& level, int x, int y, int z) const;
  };

  FittedLook fit(const Tileset& tileset, const Look& look, const Tile& blank, Color tint);
  int add(Tile tile);
  /// What is seen of a value's tile in a picture: the value's colour shows through it.
  [[nodiscard]] std::vector<Color> opaque(const Tile& tile) const;

  std::vector<LegendEntry> legend_;
  Size cellSize_;
  std::vector<Tile> tiles_;
  std::vector<FittedLook> values_;
  std::map<std::string, FittedLook> sprites_;
};

}  // namespace gridloom
