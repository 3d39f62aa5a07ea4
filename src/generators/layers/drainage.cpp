// The land is flooded from its outlets, always at the lowest cell of the shore (Barnes's priority flood). Each cell
// drains to a neighbour that the flood took before it, so there are no loops.
#include "generators/layers/drainage.hpp"

#include <array>
#include <bit>
#include <cmath>

#include "core/bits.hpp"
#include "core/buffer.hpp"
#include "core/prefetch.hpp"
#include "generators/layers/scatter.hpp"

namespace gridloom {
namespace {

/// Cells by height, rounded to one of 4096 steps. Unlike a heap, it takes constant time.
class Shore {
 public:
  explicit Shore(float highest) : stepsPerUnit_(highest > 0 ? (steps - 1) / double{highest} : 0) {}

  [[nodiscard]] bool empty() const { return usedWords_ == 0; }

  void push(std::int32_t cell, float height) {
    const auto step = static_cast<std::size_t>(std::max(height, 0.0F) * stepsPerUnit_);
    queues_[step].cells.push(cell);
    setBit(usedSteps_.data(), step);
    usedWords_ |= bitOf(step / wordBits);
  }

  /// Also names a cell that is likely to come soon.
  std::int32_t popLowest(std::int32_t& soon) {
    const int word = std::countr_zero(usedWords_);
    Queue& queue = queues_[wordBits * word + std::countr_zero(usedSteps_[word])];
    const std::int32_t cell = queue.cells[queue.taken++];
    soon = queue.cells[std::min(queue.taken + 6, queue.cells.size() - 1)];
    if (queue.taken == queue.cells.size()) {
      queue.cells.clear();
      queue.taken = 0;
      usedSteps_[word] &= usedSteps_[word] - 1;
      if (usedSteps_[word] == 0) usedWords_ &= usedWords_ - 1;
    }
    return cell;
  }

 private:
  static constexpr std::size_t steps = wordBits * wordBits;

  struct Queue {
    Buffer<std::int32_t> cells;
    std::size_t taken = 0;
  };

  double stepsPerUnit_;
  std::vector<Queue> queues_{steps};
  std::array<Word, wordBits> usedSteps_{};
  Word usedWords_ = 0;
};

using Link = Drainage::Link;

class Flood {
 public:
  explicit Flood(const Layer& heights)
      : heights_(heights.items),
        offsets_{-1, 1, -heights.size.width, heights.size.width},
        shore_(std::ranges::max(heights.items)) {
    const Size size = heights.size;
    statesWithMargins_.assign(heights_.size() + std::size_t{2} * size.width, outlet);
    states_ = &statesWithMargins_[size.width];
    forEachPoint({size.width - 2, size.height - 2, size.depth}, [&](Point inner) {
      const int cell = indexOf(inner + Point{1, 1}, size);
      states_[cell] = heights_[cell] > 0 ? dry : outlet;
    });
    for (std::int32_t cell = 0; cell < std::ssize(heights_); ++cell) {
      if (states_[cell] == outlet && waysTo(dry, cell) != 0) shore_.push(cell, heights_[cell]);
    }
  }

  Buffer<Link> run(Watchdog& watchdog) {
    Buffer<Link> links;
    links.room(heights_.size());
    while (!shore_.empty()) {
      watchdog.spend(1);
      std::int32_t soon = 0;
      const std::int32_t cell = shore_.popLowest(soon);
      if (states_[cell] != outlet) links.push({cell, receiverOf(cell)});
      prefetchRound(soon);
      states_[cell] = flooded;
      for (unsigned ways = waysTo(dry, cell); ways != 0; ways &= ways - 1) {
        const std::int32_t next = cell + offsets_[std::countr_zero(ways)];
        states_[next] = waiting;
        shore_.push(next, heights_[next]);
      }
    }
    return links;
  }

 private:
  /// An outlet opens only when the flood has risen to it.
  enum State : std::uint8_t { dry, waiting, outlet, flooded };

  /// The shore runs all over the grid, so hardly a cell is in the cache.
  [[gnu::always_inline]] void prefetchRound(std::int32_t cell) const {
    for (const int offset : {0, offsets_[2], offsets_[3]}) {
      prefetchMemory(&heights_[std::min<std::size_t>(cell + offset, heights_.size() - 1)]);
      prefetchMemory(&states_[cell + offset]);
    }
  }

  /// A bit for each neighbour in that state.
  [[nodiscard]] unsigned waysTo(State state, std::int32_t cell) const {
    unsigned ways = 0;
    for (std::size_t way = 0; way < offsets_.size(); ++way)
      ways |= (states_[cell + offsets_[way]] == state ? 1U : 0U) << way;
    return ways;
  }

  /// Always taking the steepest way would draw rivers along the axes. So each way down has a chance by its drop. Out of
  /// a hollow there may be none, and then all ways that the flood came have the same chance.
  [[nodiscard]] std::int32_t receiverOf(std::int32_t cell) const {
    constexpr double leastChance = 1e-60;
    const unsigned open = waysTo(flooded, cell);
    std::array<double, 4> chancesUpTo{};
    double total = 0;
    for (std::size_t way = 0; way < offsets_.size(); ++way) {
      const double drop = double{heights_[cell]} - heights_[cell + offsets_[way]];
      chancesUpTo[way] = total += (open >> way & 1) * (drop + std::abs(drop) + leastChance);
    }
    const double draw = total * fractionAt(0, cell);
    return cell + offsets_[std::ranges::count_if(chancesUpTo, [&](double sum) { return sum <= draw; })];
  }

  const std::vector<float>& heights_;
  std::array<int, 4> offsets_;
  Buffer<State> statesWithMargins_;
  State* states_ = nullptr;
  Shore shore_;
};

}  // namespace

Drainage::Drainage(SharedLayer heights, Watchdog& watchdog)
    : heights_(std::move(heights)), links_(Flood(*heights_).run(watchdog)) {}

Layer Drainage::filled() const {
  Layer filled = copyOf(*heights_);
  for (const auto [from, to] : links_) filled.items[from] = std::max(filled.items[from], filled.items[to]);
  return filled;
}

Layer Drainage::flow(const Layer& rain) const {
  Layer flow = copyOf(rain);
  for (std::size_t i = links_.size(); i-- > 0;) flow.items[links_[i].to] += flow.items[links_[i].from];
  return flow;
}

}  // namespace gridloom
