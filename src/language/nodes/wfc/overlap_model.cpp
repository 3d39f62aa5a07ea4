// The overlapping model: the tiles are the windows of a sample.
#include <algorithm>
#include <optional>
#include <unordered_map>

#include "core/grid/windows.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/loading/color_numbering.hpp"
#include "language/loading/sample_reader.hpp"
#include "language/loading/symbols.hpp"
#include "language/nodes/wfc/tile_catalog.hpp"
#include "language/nodes/wfc/tiling.hpp"

namespace gridloom {
namespace {

/// Two windows may be neighbours if the first without its first row or column equals the second without its last.
void relate(const std::vector<Box<Value>>& windows, std::size_t axis, TileRelation& relation) {
  const Point step = axis == 0 ? Point{1, 0} : Point{0, 1};
  const Size shared{windows[0].size.width - step.x, windows[0].size.height - step.y};
  const auto part = [&](const Box<Value>& window, Point from) {
    return keyOf(Box<Value>::generate(shared, [&](Point at) { return window[at + from]; }).items);
  };
  std::unordered_map<std::string, std::vector<std::size_t>> byStart;
  for (std::size_t tile = 0; tile < windows.size(); ++tile) byStart[part(windows[tile], {})].push_back(tile);
  for (std::size_t tile = 0; tile < windows.size(); ++tile) {
    for (const std::size_t next : byStart[part(windows[tile], step)]) relation.allow(axis, tile, next);
  }
}

std::string warningOnCrop(Size sample, Size grid) {
  if (fitsIn(sample, grid)) return "";
  const Size used{std::min(sample.width, grid.width), std::min(sample.height, grid.height)};
  return "the grid of " + formatSize(grid) + " crops this sample of " + formatSize(sample) +
         ": only the windows in its top left " + formatSize(used) + " are used; a grid of " +
         formatSize(enclosing(sample, grid)) + " would use all";
}

class OverlapModel final : public TileSource {
 public:
  OverlapModel(Reader& reader, const Scope& scope)
      : side_(static_cast<int>(reader.integer("n"))),
        periodicInput_(reader.flag("periodicInput")),
        cutter_(side_, scope.symmetry),
        location_(reader.locate("sample")),
        firstCells_(scope.alphabet().valueCount()) {
    if (!scope.size.flat()) {
      throw location_.error("<wfc> with a sample needs a flat grid, but this one is " + formatSize(scope.size));
    }
    ColorNumbering numbering;
    const Box<std::uint32_t>* const picture = readPictureSample(reader, scope);
    if (picture == nullptr) throw location_.error("the sample of a <wfc> must be a picture");
    sample_ = numbering.number(*picture);
    colors = numbering.count();
    periodic = true;
    scope.sizeChecks->push_back(
        {location_, [sample = sample_.size](Size grid) { return warningOnCrop(sample, grid); }});
  }

  void restrict(Value old, Reader& rule, const Alphabet& written) override {
    ValueSet& values = firstCells_[old].emplace();
    for (const Symbol& symbol : readSymbols(rule, "out")) {
      if (symbol.character != U'|' || written.findSet(U'|')) values = values | written.set(symbol.set(rule, written));
    }
  }

  [[nodiscard]] std::shared_ptr<const Tiling> tilingFor(Size old) const override {
    std::vector<Box<Value>> windows;
    std::vector<double> weights;
    cutWindows(old, windows, weights);
    auto tiling = std::make_shared<Tiling>(Tiling{{}, std::move(weights), TileRelation(windows.size(), 2)});
    relate(windows, 0, tiling->relation);
    relate(windows, 1, tiling->relation);
    tiling->relation.finish();
    for (const Box<Value>& window : windows) tiling->blocks.push_back({block, {window.items[0]}});
    for (const std::optional<ValueSet>& values : firstCells_) {
      std::vector<Word>& allowed = tiling->allowed.emplace_back(values ? tiling->relation.words() : 0);
      for (std::size_t tile = 0; values && tile < windows.size(); ++tile) {
        if (values->contains(windows[tile].items[0])) setBit(allowed.data(), tile);
      }
    }
    return tiling;
  }

 private:
  /// The corners range over the size of the grid, not of the sample. Those past the sample's edge repeat earlier
  /// ones, so they only add weight.
  void cutWindows(Size grid, std::vector<Box<Value>>& windows, std::vector<double>& weights) const {
    const int margin = periodicInput_ ? 0 : side_ - 1;
    const Size corners{grid.width - margin, grid.height - margin};
    if (corners.width < 1 || corners.height < 1) {
      throw location_.error("without periodicInput, the grid must be at least as large as a window, but it is " +
                            formatSize(grid));
    }
    const Size period = sample_.size;
    std::unordered_map<std::string, std::size_t> numbers;
    std::vector<Value> scratch;
    forEachPoint({std::min(corners.width, period.width), std::min(corners.height, period.height)}, [&](Point corner) {
      const int repeats =
          ((corners.width - 1 - corner.x) / period.width + 1) * ((corners.height - 1 - corner.y) / period.height + 1);
      cutter_.forEachVariant(sample_, corner, scratch, [&](const std::vector<Value>& cells) {
        const auto [entry, isNew] = numbers.try_emplace(keyOf(cells), windows.size());
        if (isNew) {
          windows.push_back({{side_, side_}, cells});
          weights.push_back(0);
        }
        weights[entry->second] += repeats;
      });
      if (windows.size() > limits::tiles) {
        throw location_.error("the sample has more than " + std::to_string(limits::tiles) + " different windows");
      }
    });
  }

  int side_;
  bool periodicInput_;
  WindowCutter cutter_;
  Location location_;
  Box<Value> sample_;
  /// For each old value that has a rule, the values that its tiles may start with.
  std::vector<std::optional<ValueSet>> firstCells_;
};

}  // namespace

std::unique_ptr<TileSource> readOverlapModel(Reader& reader, const Scope& scope) {
  return std::make_unique<OverlapModel>(reader, scope);
}

}  // namespace gridloom
