// What a designer has drawn for a model to use: a side of a rule, a sample or a room.
#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "core/deadline.hpp"
#include "core/grid/rule.hpp"
#include "gridloom/error.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

class Files;
struct SourceMap;

/// Stands where nothing is drawn.
constexpr char32_t blankSymbol = U'*';

struct Drawing {
  std::string name;
  Box<char32_t> symbols;
  std::vector<Entity> entities;

  /// The rest is only for a Tiled map, whose cells hold more than a symbol.
  std::shared_ptr<const SourceMap> map;
  /// Cells with the same tiles in all layers have the same look. Look 0 has no tile.
  Box<int> looks;
  /// Equal for looks of two maps that show the same tiles.
  std::vector<std::string> lookNames;
  /// In a staggered or hexagonal map, the step between lines of cells that are shifted against each other.
  Point stagger;

  /// Whether it leaves more in a level than the values of its cells.
  [[nodiscard]] bool hasExtras() const { return map != nullptr || !entities.empty(); }
};

struct DrawingFile {
  std::filesystem::path path;
  std::string bytes;
  std::vector<LegendEntry> legend;  ///< The last entry is that of blankSymbol.
  std::map<std::string, std::string> art;
  const Files* neighbors = nullptr;
  Deadline deadline;
  bool anyTiles = false;  ///< Whether a tile is of use even if it stands for no value.
};

/// The formats lie in a later layer than the language, which is handed this. It throws Error.
using DrawingDecoder = Drawing (*)(DrawingFile file, std::vector<Diagnostic>& warnings);

/// One of the variants of a Symmetry, as the ways in which the three axes point afterwards.
struct Turn {
  int index = 0;
  Point x{1, 0, 0};
  Point y{0, 1, 0};
  Point z{0, 0, 1};

  static Turn numbered(int index);

  [[nodiscard]] Size of(Size box) const;
  /// Where a cell of a box comes to lie in the turned box.
  [[nodiscard]] Point of(Point cell, Size box) const;
};

/// A box of a drawing, turned or mirrored.
struct Clip {
  explicit Clip(std::shared_ptr<const Drawing> whole) : drawing(std::move(whole)), extent(drawing->symbols.size) {}

  std::shared_ptr<const Drawing> drawing;
  Point corner;
  Size extent;  ///< Before the turn.
  Turn turn;

  /// In the order of variantsOf().
  [[nodiscard]] std::vector<Clip> variants(Symmetry symmetry) const;

  [[nodiscard]] Size size() const { return turn.of(extent); }
  /// Where a cell of the drawing lies in the clip.
  [[nodiscard]] Point placeOf(Point cell) const { return turn.of(cell - corner, extent); }
  [[nodiscard]] Box<char32_t> symbols() const;
  /// The numbers of the drawing's entities that lie wholly in it.
  [[nodiscard]] std::vector<std::size_t> entities() const;
  /// One of those, for a clip whose first cell is at `origin`.
  [[nodiscard]] Entity entity(std::size_t number, Point origin) const;
};

/// With `unchanged` for each symbol that is no value.
Box<Value> valuesOf(const Clip& clip, const Alphabet& alphabet);

/// A clip of a Tiled map that a run has put on its grid.
struct Paste {
  Clip clip;
  Point origin;
  char32_t symbol = 0;  ///< What its cells stand for there, if not their own symbols.
};

struct Collage {
  /// Entity::object of the first of `objects`. Those of a starting map lie below it.
  static constexpr std::uint32_t firstObject = 1U << 31;

  struct Object {
    std::size_t paste = 0;
    std::size_t entity = 0;  ///< Of that paste's drawing.
  };

  std::vector<Paste> pastes;
  std::vector<Object> objects;
};

}  // namespace gridloom
