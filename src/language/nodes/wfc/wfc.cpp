// <wfc> covers the grid with tiles by wave function collapse, and goes on with the grid that they make.
#include <algorithm>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "language/compiler/formulas.hpp"
#include "language/engine/wave/wave.hpp"
#include "language/loading/drawing_reader.hpp"
#include "language/loading/symbols.hpp"
#include "language/nodes/branch.hpp"
#include "language/nodes/kinds.hpp"
#include "language/nodes/loading.hpp"
#include "language/nodes/wfc/repairing.hpp"

namespace gridloom {
namespace {

using enum AttributeType;

struct WfcSettings {
  std::unique_ptr<const TileSource> tiles;
  std::shared_ptr<const GridSpec> grid;
  bool shannon = false;
  Formula tries;
  Demands demands;
};

Size tiledSize(Size old, const TileSource& tiles, const Location& location) {
  const auto length = [](std::int64_t count, int stride, int side) {
    return static_cast<int>(std::min<std::int64_t>((count - 1) * stride + side, INT32_MAX));
  };
  const Size size{length(old.width, tiles.stride.width, tiles.block.width),
                  length(old.height, tiles.stride.height, tiles.block.height),
                  length(old.depth, tiles.stride.depth, tiles.block.depth)};
  if (const std::string problem = sizeProblem(size); !problem.empty()) {
    throw location.error("with these tiles, " + problem);
  }
  return size;
}

/// The whole collapse happens in the first call. The calls after it only reveal the result, an observation each.
class WfcRunner final : public SequenceRunner {
 public:
  WfcRunner(Context& context, const Branch& branch, const WfcSettings& settings)
      : SequenceRunner(context, branch, nullptr), settings_(settings), oldSize_(context.canvas.grid.size()) {}

  bool call() override {
    if (finished_) return SequenceRunner::call();
    context_.flow.current = this;
    if (!wave_) {
      observations_ = collapse();
      context_.replaceGrid(Grid(tiledSize(oldSize_, *settings_.tiles, node->location), *settings_.grid));
      context_.display.setPreview([this] { stampTiles(); });
    } else if (revealed_++ == observations_) {
      stampTiles();
      context_.canvas.rewrites += oldSize_.volume();
      context_.display.setPreview(nullptr);
      wave_.reset();
      finished_ = true;
    }
    return true;
  }

 private:
  /// Returns the number of observations.
  int collapse() {
    tiling_ = settings_.tiles->tilingFor(oldSize_);
    // The sets and entropies, twice, and the neighbours and queues.
    const std::size_t cellBytes = 2 * (tiling_->relation.words() + 1) * sizeof(Word) + 40;
    if (oldSize_.volume() * cellBytes > limits::workingBytes) throw overWorkingLimit(oldSize_, node->location);
    Wave& wave = wave_.emplace(oldSize_, tiling_->relation, tiling_->weights,
                               WaveOptions{settings_.tiles->periodic, settings_.shannon}, context_.canvas.watchdog);
    forEachPoint(oldSize_, [&](Point at) {
      const std::vector<Word>& allowed = tiling_->allowed[context_.canvas.grid[at]];
      if (!allowed.empty()) wave.restrict(indexOf(at, oldSize_), allowed);
    });
    if (!wave.start()) {
      fail("before its first try: its rules already leave some cell no tile; loosen them, or change the size");
    }
    const auto tries = static_cast<std::int64_t>(settings_.tries(context_.facts));
    for (std::int64_t attempt = 0; attempt < tries; ++attempt) {
      Random local(context_.random.next());
      if (const std::optional<int> observations = wave.collapse(local)) return *observations;
    }
    fail("after " + std::to_string(tries) + (tries == 1 ? " try" : " tries") +
         ": each left some cell no tile; try another seed, more 'tries', a smaller size or more neighbors");
  }

  [[noreturn]] void fail(const std::string& reason) const {
    throw RunFailure{Cause::contradiction, node->location.diagnostic(Severity::error, "<wfc> failed " + reason)};
  }

  /// Stamps the tiles that the observations revealed so far have decided.
  void stampTiles() {
    const Size stride = settings_.tiles->stride;
    Grid& grid = context_.canvas.grid;
    forEachPoint(oldSize_, [&](Point at) {
      const int cell = indexOf(at, oldSize_);
      if (wave_->decidedAt(cell) > revealed_) return;
      const Box<Value>& block = tiling_->blocks[wave_->tileOf(cell)];
      const Point corner{at.x * stride.width, at.y * stride.height, at.z * stride.depth};
      forEachPoint({1, block.size.height, block.size.depth},
                   [&](Point row) { std::copy_n(&block[row], block.size.width, &grid[corner + row]); });
    });
  }

  const WfcSettings& settings_;
  Size oldSize_;
  std::shared_ptr<const Tiling> tiling_;
  std::optional<Wave> wave_;
  int observations_ = 0;
  int revealed_ = 0;
  bool finished_ = false;
};

/// It too collapses in the first call. The calls after it reveal a row each.
class RepairingRunner final : public SequenceRunner {
 public:
  RepairingRunner(Context& context, const Branch& branch, const WfcSettings& settings)
      : SequenceRunner(context, branch, nullptr), settings_(settings) {}

  bool call() override {
    if (row_ > 0 && !result_) return SequenceRunner::call();
    context_.flow.current = this;
    if (!result_) {
      const Size size = tiledSize(context_.canvas.grid.size(), *settings_.tiles, node->location);
      const auto tries = static_cast<std::int64_t>(settings_.tries(context_.facts));
      result_ = collapseWithRepairs(context_, *settings_.tiles, settings_.demands, size, tries, node->location);
      context_.replaceGrid(Grid(size, *settings_.grid));
    }
    const Size size = result_->values.size;
    forEachPoint({size.width, 1, size.depth}, [&](Point at) { reveal(at + Point{0, row_}); });
    if (++row_ == size.height) result_.reset();
    return true;
  }

 private:
  void reveal(Point at) {
    Canvas& canvas = context_.canvas;
    const int spot = indexOf(at, canvas.grid.size());
    canvas.change(canvas.grid.layout().cell(at), result_->values.items[spot]);
    canvas.watchdog.spend(1);
    ++canvas.rewrites;
    if (result_->clips.empty()) return;
    std::vector<Paste>& pastes = context_.notes.collage.pastes;
    Clip clip = *result_->clips[spot];
    if (result_->kept && result_->areKept[spot]) {
      // Its objects are in the level already.
      clip.drawing = result_->kept;
      clip.corner = at;
      pastes.push_back({clip, at});
    } else {
      context_.notes.paste(clip, at, canvas.grid.size());
    }
    if (clip.drawing->map) pastes.back().symbol = canvas.grid.alphabet().values()[canvas.grid[at]];
  }

  const WfcSettings& settings_;
  std::optional<Repaired> result_;
  int row_ = 0;
};

class Wfc final : public Branch {
 public:
  Wfc(WfcSettings settings, std::vector<std::unique_ptr<Node>> children)
      : Branch(std::move(children)), settings_(std::move(settings)) {}

  [[nodiscard]] std::optional<Size> newGridSize(Size old) const override {
    return tiledSize(old, *settings_.tiles, location);
  }
  [[nodiscard]] const GridSpec* newGrid() const override { return settings_.grid.get(); }

 private:
  std::unique_ptr<Runner> makeRunner(Context& context) const override {
    if (settings_.tiles->repairs) return std::make_unique<RepairingRunner>(context, *this, settings_);
    return std::make_unique<WfcRunner>(context, *this, settings_);
  }

  WfcSettings settings_;
};

const ElementSpec& ruleSpec() {
  static const ElementSpec spec{
      "rule",
      "Says which tiles may go on the cells of an old value.",
      {{"in", text, "the old value"}, {"out", text, "tile names or, with a sample, new values, separated by |"}}};
  return spec;
}

/// A demand on values that no tile stands for would hold without meaning anything.
void checkNamed(const TileSource& tiles, ValueSet values, const Location& location) {
  if (!tiles.namedValues || !(*tiles.namedValues & values).empty()) return;
  throw location.error("no tile of the sample stands for any of these values; name its tiles with art=\"VALUE=NAME\"");
}

std::unique_ptr<Node> load(Reader& reader, const Scope& scope) {
  const bool repairs = asksForRepairs(reader);
  std::unique_ptr<TileSource> tiles = reader.has("sample") ? nullptr : readTileModel(reader, scope, repairs);
  const Scope inner =
      withNewGrid(scope, reader, tiles ? tiledSize(scope.size, *tiles, reader.element().location) : scope.size);
  if (!tiles) tiles = readOverlapModel(reader, scope, inner.alphabet(), repairs);
  if (inner.alphabet().valueCount() < tiles->colors) {
    throw reader.error("values", "'values' has " + std::to_string(inner.alphabet().valueCount()) +
                                     " symbols, but the tiles have " + std::to_string(tiles->colors) + " colours");
  }
  ValueSet restricted;
  reader.forEachPart(ruleSpec(), [&](Reader& rule) {
    const Value old = readValue(rule, "in", scope.alphabet());
    if (restricted.contains(old)) throw rule.error("in", "there is already a rule for " + quote(rule.text("in")));
    restricted.insert(old);
    tiles->restrict(old, rule, inner.alphabet());
  });
  Demands demands = readDemands(reader, scope, inner.alphabet());
  demands.fixed.forEach([&](Value old) {
    const char32_t symbol = scope.alphabet().values()[old];
    const std::optional<Value> kept = inner.alphabet().findValue(symbol);
    if (!kept || restricted.contains(old)) {
      throw reader.error("fixed", quote(encodeUtf8(symbol)) + " cannot be fixed, since " +
                                      (kept ? "it has a <rule>" : "it is not among the new 'values'"));
    }
    tiles->newValues[old] = ValueSet::of(*kept);
  });
  for (const Demands::Connect& connect : demands.connects) checkNamed(*tiles, connect.values, connect.location);
  for (const Demands::Count& count : demands.counts) checkNamed(*tiles, count.values, count.location);
  const bool shannon = !tiles->repairs && reader.flag("shannon");
  // A try with repairs seldom fails by chance, and is slow to give up.
  Formula tries =
      tiles->repairs && !reader.has("tries") ? [](Facts&) { return 5.0; } : readFormula(reader, "tries", scope);
  return std::make_unique<Wfc>(WfcSettings{std::move(tiles), inner.grid, shannon, std::move(tries), std::move(demands)},
                               loadChildNodes(reader, inner));
}

}  // namespace

NodeKind wfcKind() {
  const AttributeSpecs own = {
      {"sample", text, "a picture in samples/, without .png, or a drawing of any kind; its windows are the tiles"},
      artAttribute(),
      {"n", integer, "with a sample: the side of a window; 2 for a Tiled map", "3", 1, 16},
      {"periodicInput", flag, "with a sample: windows may wrap round it; false for a Tiled map", "true"},
      {"tileset", text, "a file in tilesets/, without .xml; or give a 'sample'"},
      {"tiles", text, "the folder in tilesets/ with the tiles' voxel files; by default named as the tileset"},
      {"periodic", flag, "with a tileset: wrap round the grid's edges", "false"},
      {"overlap", integer, "with a tileset: how many cells neighbours share along x and y", "0", -1000},
      {"overlapz", integer, "with a tileset: the same along z", "0", -1000},
      {"shannon", flag, "decide first the cell of least Shannon entropy, not of fewest tiles", "false"},
      {"tries", integer, "how often to start again after a contradiction; 5 with repairs", "1000", 1},
      symmetryAttribute()};
  return {{.name = "wfc",
           .help = "Covers the grid with matching tiles, and then runs its children on the result.",
           .attributes = joined({own, demandAttributes(), gridAttributes()}),
           .parts = {&ruleSpec(), &connectSpec(), &countSpec()},
           .holdsNodes = true},
          load};
}

}  // namespace gridloom
