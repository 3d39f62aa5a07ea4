// <wfc> covers the grid with tiles by wave function collapse, and goes on with the grid that they make.
#include <algorithm>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/compiler/formulas.hpp"
#include "language/engine/wave/wave.hpp"
#include "language/loading/symbols.hpp"
#include "language/nodes/branch.hpp"
#include "language/nodes/kinds.hpp"
#include "language/nodes/loading.hpp"
#include "language/nodes/wfc/tiling.hpp"

namespace gridloom {
namespace {

using enum AttributeType;

struct WfcSettings {
  std::unique_ptr<const TileSource> tiles;
  std::shared_ptr<const GridSpec> grid;
  bool shannon = false;
  Formula tries;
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
    if (oldSize_.volume() * cellBytes > limits::workingBytes) {
      throw node->location.error("this <wfc> needs more than its limit of " +
                                 std::to_string(limits::workingBytes >> 20) + " MB for a grid of " +
                                 formatSize(oldSize_));
    }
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

class Wfc final : public Branch {
 public:
  Wfc(WfcSettings settings, std::vector<std::unique_ptr<Node>> children)
      : Branch(std::move(children)), settings_(std::move(settings)) {}

  [[nodiscard]] std::optional<Size> newGridSize(Size old) const override {
    return tiledSize(old, *settings_.tiles, location);
  }

 private:
  std::unique_ptr<Runner> makeRunner(Context& context) const override {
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

std::unique_ptr<Node> load(Reader& reader, const Scope& scope) {
  std::unique_ptr<TileSource> tiles =
      reader.has("sample") ? readOverlapModel(reader, scope) : readTileModel(reader, scope);
  const Scope inner = withNewGrid(scope, reader, tiledSize(scope.size, *tiles, reader.element().location));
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
  return std::make_unique<Wfc>(
      WfcSettings{std::move(tiles), inner.grid, reader.flag("shannon"), readFormula(reader, "tries", scope)},
      loadChildNodes(reader, inner));
}

}  // namespace

NodeKind wfcKind() {
  const AttributeSpecs own = {
      {"sample", text, "a picture in samples/ whose windows are the tiles, without .png"},
      {"n", integer, "with a sample: the side of a window", "3", 1, 16},
      {"periodicInput", flag, "with a sample: windows may wrap round it", "true"},
      {"tileset", text, "a file in tilesets/, without .xml; or give a 'sample'"},
      {"tiles", text, "the folder in tilesets/ with the tiles' voxel files; by default named as the tileset"},
      {"periodic", flag, "with a tileset: wrap round the grid's edges", "false"},
      {"overlap", integer, "with a tileset: how many cells neighbours share along x and y", "0", -1000},
      {"overlapz", integer, "with a tileset: the same along z", "0", -1000},
      {"shannon", flag, "decide first the cell of least Shannon entropy, not of fewest tiles", "false"},
      {"tries", integer, "how often to start again after a contradiction", "1000", 1},
      symmetryAttribute()};
  return {{.name = "wfc",
           .help = "Covers the grid with matching tiles, and then runs its children on the result.",
           .attributes = joined({own, gridAttributes()}),
           .parts = {&ruleSpec()},
           .holdsNodes = true},
          load};
}

}  // namespace gridloom
