// <path> draws a shortest path between two sets of values.
#include <cmath>
#include <optional>

#include "core/grid/distances.hpp"
#include "language/engine/context.hpp"
#include "language/loading/symbols.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

struct PathSettings {
  Terrain terrain;  ///< Distances spread from `to`, so the ends are `from`.
  Adjacency adjacency;
  Value color = 0;
  bool inertia = false;
  bool longest = false;
};

class PathRunner final : public Runner {
 public:
  PathRunner(Context& context, const PathSettings& settings)
      : canvas_(context.canvas),
        random_(context.random),
        settings_(settings),
        moves_(moves(settings.adjacency, context.canvas.grid.size().flat())) {}

  bool call() override {
    if (!findStarts()) return false;
    Random local(random_.next());
    std::optional<std::size_t> move;
    for (Cell pen = chooseStart(local);;) {
      move = chooseMove(pen, move, local);
      pen += finder_->offsets()[*move];
      if (distances_[pen] == 0) return true;
      canvas_.grid[pen] = settings_.color;
      canvas_.log.entries().push(pen);
      ++canvas_.rewrites;
    }
  }

  void reset() override {
    finder_.reset();
    distances_ = {};
    plane_ = {};
  }

 private:
  /// Measures the distances, and lists the cells in `from` that have one. Returns whether there are any.
  bool findStarts() {
    const Layout& layout = canvas_.grid.layout();
    canvas_.spendOnGrid();
    plane_.resize(layout.wordCapacity());
    if (simd::kernels().selectCells(canvas_.grid.cells(), settings_.terrain.ends, layout.words(), plane_.data()) == 0) {
      return false;
    }
    if (!finder_) finder_.emplace(canvas_.grid, settings_.adjacency);
    distances_.resize(layout.cellCapacity());
    finder_->compute(settings_.terrain, distances_.data());
    canvas_.watchdog.spend(distances_.size() / 4);
    starts_.clear();
    forEachBit(plane_.data(), layout.words(), [&](Cell cell) {
      if (distances_[cell] != unreached) starts_.push(cell);
    });
    return !starts_.empty();
  }

  Cell chooseStart(Random& local) const {
    Cell chosen = 0;
    std::optional<double> best;
    for (const Cell start : starts_) {
      const double score = distances_[start] + 0.1 * local.real();
      if (!best || (settings_.longest ? score > *best : score < *best)) {
        best = score;
        chosen = start;
      }
    }
    return chosen;
  }

  std::size_t chooseMove(Cell pen, std::optional<std::size_t> last, Random& local) {
    const auto leadsCloser = [&](std::size_t move) {
      return distances_[pen + finder_->offsets()[move]] == distances_[pen] - 1;
    };
    const bool diagonals = settings_.adjacency.edges || settings_.adjacency.vertices;
    if (settings_.inertia && last && !diagonals && leadsCloser(*last)) return *last;
    candidates_.clear();
    for (std::size_t move = 0; move < moves_.size(); ++move) {
      if (leadsCloser(move)) candidates_.push(move);
    }
    if (settings_.inertia && last && diagonals) return straightestCandidate(moves_[*last], local);
    return candidates_[local.below(candidates_.size())];
  }

  std::size_t straightestCandidate(Point last, Random& local) const {
    std::size_t chosen = 0;
    double best = -2;
    for (const std::size_t candidate : candidates_) {
      const Point step = moves_[candidate];
      const double score = dot(step, last) / std::sqrt(dot(step, step) * dot(last, last)) + 0.1 * local.real();
      if (score > best) {
        best = score;
        chosen = candidate;
      }
    }
    return chosen;
  }

  Canvas& canvas_;
  Random& random_;
  const PathSettings& settings_;
  std::vector<Point> moves_;
  std::optional<DistanceFinder> finder_;
  Buffer<Distance> distances_;
  Buffer<Word> plane_;
  Buffer<Cell> starts_;
  Buffer<std::size_t> candidates_;
};

class Path final : public Node {
 public:
  Path(Reader& reader, const Scope& scope) {
    const Alphabet& alphabet = scope.alphabet();
    Terrain& terrain = settings_.terrain;
    terrain.ends = readValueSet(reader, "from", alphabet);
    terrain.sources = readValueSet(reader, "to", alphabet);
    terrain.passable = readValueSet(reader, "on", alphabet);
    if (const ValueSet both = terrain.ends & terrain.sources; !both.empty()) {
      throw reader.error("to", Symbol{alphabet.values()[both.lowest()]}.quoted() + " is in both 'from' and 'to'");
    }
    settings_.color = reader.has("color") ? readValue(reader, "color", alphabet)
                                          : alphabet.set(readSymbols(reader, "from")[0].set(reader, alphabet)).lowest();
    settings_.adjacency = {reader.flag("edges"), reader.flag("vertices")};
    settings_.inertia = reader.flag("inertia");
    settings_.longest = reader.flag("longest");
  }

 private:
  std::unique_ptr<Runner> makeRunner(Context& context) const override {
    return std::make_unique<PathRunner>(context, settings_);
  }

  PathSettings settings_;
};

}  // namespace

NodeKind pathKind() {
  using enum AttributeType;
  return {{"path",
           "On each turn, draws a shortest path.",
           {{"from", text, "the values that it may start on"},
            {"to", text, "the values that it may end on"},
            {"on", text, "the values that it may cross"},
            {"color", text, "the value to draw with; by default the first of 'from'"},
            {"inertia", flag, "go straight where that is no longer", "false"},
            {"longest", flag, "start from the furthest cell, not the nearest", "false"},
            {"edges", flag, "allow diagonal steps within a plane", "false"},
            {"vertices", flag, "allow steps along all three axes at once", "false"}}},
          construct<Path>};
}

}  // namespace gridloom
