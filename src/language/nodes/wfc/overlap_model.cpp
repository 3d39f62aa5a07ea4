// The overlapping model: the tiles are the windows of a sample.
#include <algorithm>
#include <map>
#include <optional>
#include <tuple>
#include <unordered_map>

#include "codecs/json.hpp"
#include "core/grid/windows.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/loading/color_numbering.hpp"
#include "language/loading/sample_reader.hpp"
#include "language/loading/symbols.hpp"
#include "language/nodes/wfc/tiling.hpp"

namespace gridloom {
namespace {

/// Cells of a sample have the same kind if nothing tells them apart. Without tiles or entities, that is their value.
using Kind = std::uint16_t;
/// No window may hold it.
constexpr Kind blankKind = 0xFFFF;

/// Short enough, for most samples, to need no memory of its own.
std::string keyOfKinds(const std::vector<Kind>& kinds) {
  std::string key;
  for (const Kind kind : kinds) {
    if (kind >= 0xFF) key += {'\xFF', static_cast<char>(kind >> 8)};
    key += static_cast<char>(kind);
  }
  return key;
}

/// Two windows may be neighbours if the first without its first row or column equals the second without its last.
void relate(const std::vector<Box<Kind>>& windows, std::size_t axis, TileRelation& relation) {
  const Point step = axis == 0 ? Point{1, 0} : Point{0, 1};
  const Size shared{windows[0].size.width - step.x, windows[0].size.height - step.y};
  const auto part = [&](const Box<Kind>& window, Point from) {
    return keyOfKinds(Box<Kind>::generate(shared, [&](Point at) { return window[at + from]; }).items);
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
  OverlapModel(Reader& reader, const Scope& scope, const Alphabet& written, bool asksForRepairs)
      : location_(reader.locate("sample")) {
    if (!scope.size.flat()) {
      throw location_.error("<wfc> with a sample needs a flat grid, but this one is " + formatSize(scope.size));
    }
    if (const Box<std::uint32_t>* const picture = readPictureSample(reader, scope)) {
      ColorNumbering numbering;
      const Box<Value> values = numbering.number(*picture);
      sample_ = {values.size, {values.items.begin(), values.items.end()}};
      colors = numbering.count();
    } else {
      takeDrawing(readDrawing(reader, "sample", scope, {written, "samples/", false, /*anyTiles=*/true}), reader,
                  written);
    }
    // The tiles of a map seldom fit across its edges, or when they are turned.
    const bool isMap = !clips_.empty() && clips_.front().drawing->map;
    side_ = isMap && !reader.has("n") ? 2 : static_cast<int>(reader.integer("n"));
    periodicInput_ = (!isMap || reader.has("periodicInput")) && reader.flag("periodicInput");
    periodic = (!isMap || reader.has("wrap")) && reader.flag("wrap");
    symmetry_ = isMap ? Symmetry(1) : scope.symmetry;
    if (isMap && reader.has("symmetry") && scope.symmetry != symmetry_) {
      reader.reporter().warn(reader.locate("symmetry"), "the windows of a Tiled map are never turned or mirrored");
    }
    isSample = true;
    if (isMap) {
      namedValues.emplace();
      for (const Value value : kindValues_) namedValues->insert(value);
    }
    repairs = asksForRepairs || !clips_.empty();
    newValues.resize(scope.alphabet().valueCount());
    if (repairs) {
      wholeTiling_ = tilingOf(sample_.size, {side_, side_}, reader.reporter().deadline);
    } else {
      scope.sizeChecks->push_back(
          {location_, [sample = sample_.size](Size grid) { return warningOnCrop(sample, grid); }});
    }
  }

  void restrict(Value old, Reader& rule, const Alphabet& written) override {
    ValueSet& values = newValues[old].emplace();
    for (const Symbol& symbol : readSymbols(rule, "out")) {
      if (symbol.character != U'|' || written.findSet(U'|')) values = values | written.set(symbol.set(rule, written));
    }
  }

  [[nodiscard]] std::shared_ptr<const Tiling> tilingFor(Size old) const override {
    if (wholeTiling_) return wholeTiling_;
    const std::shared_ptr<Tiling> tiling = tilingOf(old, block, {});
    for (const std::optional<ValueSet>& values : newValues) {
      std::vector<Word>& allowed = tiling->allowed.emplace_back(values ? tiling->relation.words() : 0);
      for (std::size_t tile = 0; values && tile < tiling->blocks.size(); ++tile) {
        if (values->contains(tiling->blocks[tile].items[0])) setBit(allowed.data(), tile);
      }
    }
    return tiling;
  }

 private:
  void takeDrawing(const std::shared_ptr<const Drawing>& drawing, Reader& reader, const Alphabet& written) {
    const Box<Value> values = valuesOf(Clip(drawing), written);
    std::map<int, std::string> things;
    for (const Entity& entity : drawing->entities) {
      if (entity.width > 1 || entity.height > 1) {
        reader.reporter().warn(location_, "the sample's entities that cover more than one cell are left out");
      } else {
        things[indexOf({entity.x, entity.y}, values.size)] += Json(entity.type).text + Json(entity.properties).text;
      }
    }
    std::map<std::tuple<Value, int, int, std::string>, Kind> kinds;
    sample_ = Box<Kind>::generate(values.size, [&](Point at) -> Kind {
      if (values[at] == unchanged && !drawing->map) return blankKind;
      if (!drawing->hasExtras()) return values[at];
      const auto thing = things.find(indexOf(at, values.size));
      const auto [known, isNew] =
          kinds.try_emplace({values[at], drawing->map ? drawing->looks[at] : 0, dot(at, drawing->stagger) % 2,
                             thing != things.end() ? thing->second : ""},
                            kinds.size());
      if (kinds.size() > limits::tiles) throw tooMany("cells");
      if (isNew) {
        kindValues_.push_back(values[at] != unchanged ? values[at] : 0);
        clips_.emplace_back(drawing).corner = at;
        clips_.back().extent = {1, 1};
      }
      return known->second;
    });
  }

  [[nodiscard]] Error tooMany(const std::string& what) const {
    return location_.error("the sample has more than " + std::to_string(limits::tiles) + " different " + what);
  }

  /// Each block is the `shown` corner of a window.
  [[nodiscard]] std::shared_ptr<Tiling> tilingOf(Size range, Size shown, const Deadline& deadline) const {
    std::vector<Box<Kind>> windows;
    std::vector<double> weights;
    cutWindows(range, windows, weights, deadline);
    auto tiling = std::make_shared<Tiling>(Tiling{{}, std::move(weights), TileRelation(windows.size(), 2)});
    relate(windows, 0, tiling->relation);
    relate(windows, 1, tiling->relation);
    if (!repairs) tiling->relation.finish();
    for (const Box<Kind>& window : windows) {
      const auto valueAt = [&](Point at) {
        return clips_.empty() ? static_cast<Value>(window[at]) : kindValues_[window[at]];
      };
      tiling->blocks.push_back(Box<Value>::generate(shown, valueAt));
    }
    tiling->clips = clips_;
    if (!clips_.empty()) tiling->clipNumbers = std::move(windows);
    return tiling;
  }

  /// Without repairs the corners range over the size of the grid, not of the sample, as in MarkovJunior. Those past the
  /// sample's edge repeat earlier ones, so they only add weight.
  void cutWindows(Size range, std::vector<Box<Kind>>& windows, std::vector<double>& weights,
                  const Deadline& deadline) const {
    const int margin = periodicInput_ ? 0 : side_ - 1;
    const Size corners{range.width - margin, range.height - margin};
    if (corners.width < 1 || corners.height < 1) {
      throw location_.error(std::string("without periodicInput, the ") + (repairs ? "sample" : "grid") +
                            " must be at least as large as a window, but it is " + formatSize(range));
    }
    const Size period = sample_.size;
    const WindowCutter cutter(side_, symmetry_);
    std::unordered_map<std::string, std::size_t> numbers;
    std::vector<Kind> scratch;
    forEachPoint({std::min(corners.width, period.width), std::min(corners.height, period.height)}, [&](Point corner) {
      if (corner.x == 0) deadline.check();
      const int repeats =
          ((corners.width - 1 - corner.x) / period.width + 1) * ((corners.height - 1 - corner.y) / period.height + 1);
      cutter.forEachVariant(sample_, corner, scratch, [&](const std::vector<Kind>& cells) {
        if (std::ranges::count(cells, blankKind) > 0) return;
        const auto [entry, isNew] = numbers.try_emplace(keyOfKinds(cells), windows.size());
        if (isNew) {
          windows.push_back({{side_, side_}, cells});
          weights.push_back(0);
        }
        weights[entry->second] += repeats;
      });
      if (windows.size() > limits::tiles) throw tooMany("windows");
    });
    if (windows.empty()) throw location_.error("each window of the sample has a '*' in it; lower 'n'");
  }

  Location location_;
  int side_ = 0;
  bool periodicInput_ = false;
  Symmetry symmetry_;
  Box<Kind> sample_;
  /// For each kind, if they are more than values.
  std::vector<Clip> clips_;
  std::vector<Value> kindValues_;
  std::shared_ptr<const Tiling> wholeTiling_;
};

}  // namespace

std::unique_ptr<TileSource> readOverlapModel(Reader& reader, const Scope& scope, const Alphabet& written,
                                             bool repairs) {
  return std::make_unique<OverlapModel>(reader, scope, written, repairs);
}

}  // namespace gridloom
