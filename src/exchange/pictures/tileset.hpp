#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "codecs/tiled/sheet.hpp"
#include "gridloom/level.hpp"
#include "gridloom/tileset.hpp"

namespace gridloom {

struct Pixel {
  Color color;
  std::uint8_t alpha = 255;
};

/// The pixels of one tile, row by row from the top.
using TileArt = std::vector<Pixel>;

/// One way to draw a thing.
struct Variant {
  std::vector<int> tiles;  ///< One tile, or one for each case of an autotile.
  double weight = 1;
};

/// Words that stand for values by what they are, not by what they are called.
constexpr std::string_view anySolid = ":solid";
constexpr std::string_view anyOpen = ":open";

/// How some values or types of entity are drawn.
struct Look {
  std::vector<std::string> subjects;  ///< Types of entity; or symbols, names, anySolid and anyOpen.
  std::vector<std::string> joins;     ///< The other values that an autotile connects to, in the same words.
  std::vector<Variant> variants;      ///< At least one.
  std::optional<int> under;           ///< A tile that shows through.
  bool tint = false;                  ///< Whether the art is multiplied by the colour of the value or the entity.
  Color plainTint;                    ///< For an entity that has no colour.
  bool turns = false;                 ///< Whether an entity's `angle` turns it.
};

/// Art for pictures and maps, which has nothing to do with the tiles that a <wfc> lays.
/// A new one has no art, and so draws each value as a square of its colour.
class Tileset {
 public:
  std::string name = "colors";
  Size tileSize{16, 16};
  std::vector<TileArt> tiles;
  std::vector<Look> values;
  std::vector<Look> entities;
  /// A tileset of Tiled's has this in the place of tiles and looks.
  std::optional<tiled::Sheet> sheet;
};

/// Throws Error if a tileset in gridloom's own format lacks a name that SaveOptions::art gives.
void checkArtNames(const Tileset& tileset, const std::map<std::string, std::string>& art);
/// The entry of SaveOptions::art for a value: by its symbol, its name, or its name in another case. Null for none.
const std::pair<const std::string, std::string>* artFor(const std::map<std::string, std::string>& art,
                                                        std::span<const LegendEntry> legend, std::size_t value);

}  // namespace gridloom
