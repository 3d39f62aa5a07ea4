#include "language/engine/search/search.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "core/prefetch.hpp"
#include "gridloom/error.hpp"
#include "language/engine/search/board_graph.hpp"
#include "language/engine/search/rank_queue.hpp"

namespace gridloom {
namespace {

/// A forward estimate is at most 999 for each cell, and must fit in 32 bits.
constexpr std::int64_t mostCells = 1 << 20;
constexpr BoardId startBoard = 0;

/// One best-first search from the start board, with its own random numbers.
class Attempt {
 public:
  Attempt(BoardGraph& graph, const SearchOptions& options, std::int32_t seed)
      : graph_(graph), options_(options), random_(seed) {}

  /// The boards after the start, up to one that meets the goal.
  std::optional<std::vector<BoardId>> run() {
    records_.resize(graph_.size());
    record(startBoard, {startBoard, 0});
    while (!queue_.empty() && (options_.limit < 0 || recorded_ < options_.limit)) {
      const BoardId parent = queue_.pop();
      // Its children can gain nothing from a second visit at the same depth.
      if (records_[parent].visited) continue;
      records_[parent].visited = true;
      prepareChildren(parent);
      const Record step{parent, records_[parent].depth + 1};
      for (const BoardId child : graph_.children(parent)) {
        if (records_[child].depth <= step.depth || graph_.forward(child) == BoardGraph::dead) continue;
        record(child, step);
        if (graph_.forward(child) == 0) return pathTo(child);
      }
    }
    return std::nullopt;
  }

 private:
  static constexpr std::int32_t unrecorded = (1 << 30) - 1;

  struct Record {
    BoardId parent = 0;
    std::int32_t depth : 31 = unrecorded;
    bool visited : 1 = false;
  };

  void record(BoardId board, Record how) {
    recorded_ += records_[board].depth == unrecorded ? 1 : 0;
    records_[board] = how;
    const double estimate = options_.depthCoefficient < 0
                                ? 1000.0 - how.depth
                                : static_cast<double>(graph_.forward(board) + graph_.backward(board)) +
                                      2.0 * options_.depthCoefficient * how.depth;
    queue_.push(estimate + 0.0001 * random_.real(), board);
  }

  /// A board has too few new children to fill the vector lanes that estimate them. So the boards near the front of
  /// the queue, which are likely to be next, are expanded with it.
  void prepareChildren(BoardId parent) {
    const auto estimated = [&] {
      return std::ranges::all_of(graph_.children(parent), [&](BoardId child) { return graph_.isEstimated(child); });
    };
    if (graph_.isExpanded(parent) && estimated()) return;
    expandWithOthers(parent);
    graph_.estimateWaiting(false);
    if (!estimated()) graph_.estimateWaiting(true);
  }

  void expandWithOthers(BoardId parent) {
    constexpr std::size_t lookahead = 32;
    constexpr std::size_t enoughChildren = 3 * simd::boardLanes;
    std::array<BoardId, 1 + lookahead> room{parent};
    const std::span boards = std::span(room).first(1 + queue_.peek(std::span(room).subspan(1)).size());
    for (const BoardId board : boards) graph_.prefetch(board);
    std::size_t inHand = 0;
    for (const BoardId board : boards) {
      if (!graph_.isExpanded(board) && inHand < enoughChildren) inHand = graph_.beginExpanding(board);
    }
    const std::span children = graph_.finishExpanding();
    records_.resize(graph_.size());
    for (const BoardId child : children) prefetchMemory(&records_[child]);
  }

  [[nodiscard]] std::vector<BoardId> pathTo(BoardId board) const {
    std::vector<BoardId> path;
    for (; board != startBoard; board = records_[board].parent) path.push_back(board);
    std::ranges::reverse(path);
    return path;
  }

  BoardGraph& graph_;
  const SearchOptions& options_;
  Random random_;
  std::vector<Record> records_;
  RankQueue queue_;
  std::int64_t recorded_ = 0;
};

std::optional<Trajectory> searchPuzzle(const Puzzle& puzzle, const SearchOptions& options, Watchdog& watchdog,
                                       Random& random) {
  const std::optional<std::int64_t> backward = puzzle.backwardEstimateOfStart();
  BoardGraph graph(puzzle, options.together, watchdog);
  graph.addStart(backward.value_or(0));
  graph.estimateWaiting(true);

  const int attempts = options.limit < 0 ? 1 : 20;
  for (int attempt = 0; attempt < attempts; ++attempt) {
    const std::int32_t seed = random.next();
    if (!backward || graph.forward(startBoard) == BoardGraph::dead) continue;
    const auto path = *backward == 0 ? std::vector<BoardId>() : Attempt(graph, options, seed).run();
    if (!path) continue;
    Trajectory trajectory;
    for (const BoardId board : *path) trajectory.push_back(puzzle.decode(graph.board(board)));
    return trajectory;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Trajectory> search(std::span<const Rule> rules, const Goal& goal, const SearchOptions& options,
                                 Canvas& canvas, Random& random) {
  if (canvas.grid.size().volume() > mostCells) {
    throw options.location.error("a search takes a grid of at most " + std::to_string(mostCells) + " cells");
  }
  try {
    return searchPuzzle(Puzzle(rules, goal, canvas), options, canvas.watchdog, random);
  } catch (const Error& error) {
    throw options.location.error(error.diagnostics().front().message);
  }
}

}  // namespace gridloom
