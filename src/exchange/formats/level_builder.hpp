#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <span>
#include <string_view>
#include <vector>

#include "core/grid/geometry.hpp"
#include "gridloom/error.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

/// A cell is one byte.
constexpr std::size_t mostLevelValues = 256;

/// These find a value in a legend, or throw an Error that has no place yet.
std::uint8_t valueOfSymbol(std::span<const LegendEntry> legend, std::string_view symbol);
std::uint8_t valueOfIndex(std::span<const LegendEntry> legend, std::int64_t index);
/// Of several values with the colour, that of the file's own palette index wins.
std::uint8_t valueOfColor(std::span<const LegendEntry> legend, Color color, std::size_t paletteIndex);

/// The message of such an Error, with the cell at which it arose.
std::string messageAtCell(const Error& error, Point cell, Size size);

/// For a value that has none in its file: digits, letters, and then accented letters.
std::string spareSymbol(std::size_t value);

/// A dark grey for a solid value that has no colour in its file, else a light one. It differs a little with the key.
Color plainColor(std::int64_t key, bool solid);

/// Turns a file's cells into values. A key is what the file has for a cell: a character, a number or a colour.
class LevelBuilder {
 public:
  using Key = std::int64_t;
  /// The key's value in the given legend.
  using Match = std::function<std::uint8_t(Key)>;
  /// The key's entry in a legend made from the file. The symbol and the name may be left empty.
  using Describe = std::function<LegendEntry(Key)>;

  LevelBuilder(std::span<const LegendEntry> legend, Match match);

  /// Throws an Error that has no place yet if the legend lacks the key, or if there are too many keys.
  std::uint8_t valueOf(Key key) {
    Recent& recent = recent_[static_cast<std::uint8_t>(key ^ key >> 8 ^ key >> 16 ^ key >> 24)];
    if (!recent.known || recent.key != key) recent = {key, lookUp(key), true};
    return recent.value;
  }

  /// The values of a whole grid. Any Error names its cell.
  template <class KeyAt>
  std::vector<std::uint8_t> valuesOf(Size size, KeyAt keyAt) {
    const auto valueAt = [&](Point cell) {
      try {
        return valueOf(keyAt(cell));
      } catch (const Error& error) {
        throw Error(messageAtCell(error, cell, size));
      }
    };
    return Box<std::uint8_t>::generate(size, valueAt).items;
  }

  [[nodiscard]] bool met(Key key) const { return values_.contains(key); }

  /// The level with cells from valueOf(). A legend made from the file is in the order of its keys, but for `first`.
  [[nodiscard]] Level finish(Size size, std::vector<std::uint8_t> cells, const Describe& describe, Key first = 0) const;

 private:
  struct Recent {
    Key key = 0;
    std::uint8_t value = 0;
    bool known = false;
  };

  std::uint8_t lookUp(Key key);

  std::span<const LegendEntry> legend_;
  Match match_;
  std::map<Key, std::uint8_t> values_;
  std::array<Recent, 256> recent_;
};

}  // namespace gridloom
