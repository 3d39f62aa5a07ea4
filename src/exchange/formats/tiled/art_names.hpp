#pragma once

#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "exchange/formats/tiled/terrain.hpp"

namespace gridloom::tiled {

/// What can be drawn in one cell of one layer: a colour of a terrain set, or else some tiles.
struct Piece {
  Terrain* terrain = nullptr;
  std::uint8_t color = 0;
  Variants tiles;
};

/// Finds the art that a name stands for in some sheets.
class ArtNames {
 public:
  /// A number is a tile of the first sheet, and that is also the first in which a name is looked for.
  ArtNames(std::vector<Sheet> sheets, bool hexagonal);

  /// All the terrain colours of that name. "SET:NAME" picks one set.
  std::vector<Piece> terrainsNamed(std::string_view name);
  /// The tiles of that class in each sheet that has some.
  [[nodiscard]] std::vector<Piece> classesNamed(std::string_view name) const;
  /// "7", "7..9" or "SHEET:7". Nothing if the name is of another form. Throws Error if there is no such tile.
  [[nodiscard]] std::vector<Piece> tilesNumbered(std::string_view name) const;
  /// Those with that `symbol` property.
  [[nodiscard]] Piece tilesWithSymbol(const std::string& symbol) const;

  [[nodiscard]] bool hasSymbols() const { return !symbols_.empty(); }

  /// The names of all terrain colours, and then of all classes.
  [[nodiscard]] std::vector<std::string> names() const;
  /// A sentence that lists them, and the numbers of the tiles.
  [[nodiscard]] std::string offer() const;

 private:
  struct Set {
    std::size_t sheet = 0;
    TerrainSet colors;
    Terrain* terrain = nullptr;  ///< Made on first use.
  };

  struct Class {
    std::string name;
    std::size_t sheet = 0;
    Variants tiles;
  };

  std::vector<Sheet> sheets_;
  bool hexagonal_;
  std::vector<Set> sets_;
  std::deque<Terrain> terrains_;
  std::multimap<std::string, Class> classes_;  ///< By their names in lower case.
  std::map<std::string, Variants> symbols_;
};

}  // namespace gridloom::tiled
