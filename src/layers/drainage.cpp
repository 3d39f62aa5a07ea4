// The land is flooded from its outlets, always at the lowest cell of the shore (Barnes's priority flood). Each cell
// drains to a neighbour that the flood took before it, so there are no loops.
#include "layers/drainage.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <limits>

#include "base/buffer.hpp"
#include "layers/scatter.hpp"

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
    usedSteps_[step / 64] |= std::uint64_t{1} << step % 64;
    usedWords_ |= std::uint64_t{1} << step / 64;
  }

  std::int32_t popLowest() {
    const int word = std::countr_zero(usedWords_);
    Queue& queue = queues_[64 * word + std::countr_zero(usedSteps_[word])];
    const std::int32_t cell = queue.cells[queue.taken++];
    if (queue.taken == queue.cells.size()) {
      queue.cells.clear();
      queue.taken = 0;
      usedSteps_[word] &= usedSteps_[word] - 1;
      if (usedSteps_[word] == 0) usedWords_ &= usedWords_ - 1;
    }
    return cell;
  }

 private:
  static constexpr std::size_t steps = std::size_t{64} * 64;

  struct Queue {
    Buffer<std::int32_t> cells;
    std::size_t taken = 0;
  };

  double stepsPerUnit_;
  std::vector<Queue> queues_{steps};
  std::array<std::uint64_t, 64> usedSteps_{};
  std::uint64_t usedWords_ = 0;
};

struct Link {
  std::int32_t from;
  std::int32_t to;
};

class Flood {
 public:
  explicit Flood(const Layer& heights)
      : heights_(heights.items),
        offsets_{-1, 1, -heights.size.width, heights.size.width},
        shore_(std::ranges::max(heights.items)) {
    const Size size = heights.size;
    states_.resize(heights_.size());
    std::int32_t cell = 0;
    forEachPoint(size, [&](Point at) {
      const bool edge = at.x == 0 || at.y == 0 || at.x == size.width - 1 || at.y == size.height - 1;
      states_[cell] = edge || heights_[cell] <= 0 ? flooded : dry;
      ++cell;
    });
    for (cell = 0; cell < std::ssize(heights_); ++cell) {
      if (states_[cell] != dry) continue;
      float outlet = noOutlet;
      for (const int offset : offsets_) {
        if (states_[cell + offset] == flooded) outlet = std::min(outlet, heights_[cell + offset]);
      }
      if (outlet == noOutlet) continue;
      // An outlet on high ground opens only when the flood has risen to it.
      if (outlet <= heights_[cell]) states_[cell] = waiting;
      shore_.push(cell, std::max(outlet, heights_[cell]));
    }
  }

  /// Where each cell drains to. A cell's link comes before those of the cells that drain to it.
  Buffer<Link> run() {
    Buffer<Link> links;
    links.room(heights_.size());
    while (!shore_.empty()) {
      const std::int32_t cell = shore_.popLowest();
      if (states_[cell] == flooded) continue;
      links.push({cell, receiverOf(cell)});
      states_[cell] = flooded;
      for (const int offset : offsets_) {
        if (states_[cell + offset] != dry) continue;
        states_[cell + offset] = waiting;
        shore_.push(cell + offset, heights_[cell + offset]);
      }
    }
    return links;
  }

 private:
  enum State : std::uint8_t { dry, waiting, flooded };
  static constexpr float noOutlet = std::numeric_limits<float>::infinity();

  /// Always taking the steepest way would draw rivers along the axes. So each way down has a chance by its drop.
  [[nodiscard]] std::int32_t receiverOf(std::int32_t cell) const {
    std::array<float, 4> drops{};
    std::int32_t lowest = -1;
    float total = 0;
    for (std::size_t way = 0; way < drops.size(); ++way) {
      const std::int32_t next = cell + offsets_[way];
      if (states_[next] != flooded) continue;
      drops[way] = std::max(heights_[cell] - heights_[next], 0.0F);
      total += drops[way];
      if (lowest < 0 || heights_[next] < heights_[lowest]) lowest = next;
    }
    float draw = total * fractionAt(0, cell);
    for (std::size_t way = 0; way < drops.size(); ++way) {
      draw -= drops[way];
      if (draw < 0) return cell + offsets_[way];
    }
    return lowest;
  }

  const std::vector<float>& heights_;
  std::array<int, 4> offsets_;
  Buffer<State> states_;
  Shore shore_;
};

}  // namespace

Layer filledHollows(const Layer& heights) {
  Layer filled = heights;
  for (const auto [from, to] : Flood(heights).run())
    filled.items[from] = std::max(filled.items[from], filled.items[to]);
  return filled;
}

Layer gatheredRain(const Layer& heights, Layer rain) {
  for (Buffer<Link> links = Flood(heights).run(); !links.empty();) {
    const auto [from, to] = links.pop();
    rain.items[to] += rain.items[from];
  }
  return rain;
}

}  // namespace gridloom
