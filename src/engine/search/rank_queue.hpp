#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "base/buffer.hpp"

namespace gridloom {

/// Boards by least rank, and among equals by earliest. It is a heap with four children to a node that picks among them
/// by arithmetic: the outcome of each comparison is a coin toss, which a branch would mispredict.
class RankQueue {
 public:
  [[nodiscard]] std::size_t size() const { return heap_.size(); }
  /// A board near the front, the nearer the lower the place.
  [[nodiscard]] std::uint32_t peek(std::size_t place) const { return static_cast<std::uint32_t>(heap_[place]); }

  void push(double rank, std::uint32_t board) {
    // With the sign bit flipped, and all bits of a negative number, doubles sort as their bits do.
    const auto bits = std::bit_cast<std::uint64_t>(rank);
    const std::uint64_t sortable = rank < 0 ? ~bits : bits | std::uint64_t{1} << 63;
    heap_.push(0);
    rise(heap_.size() - 1, Entry{sortable} << 64 | Entry{serial_++} << 32 | board);
  }

  std::uint32_t pop() {
    const std::uint32_t board = peek(0);
    const Entry last = heap_.pop();
    if (heap_.empty()) return board;
    // The last entry mostly belongs near the bottom, so the gap sinks all the way and the entry rises from there.
    std::size_t gap = 0;
    for (std::size_t first = 1; first < heap_.size(); first = fan * gap + 1) {
      // Whichever child is least, its own children are then on their way from memory.
      for (std::size_t next = fan * first + 1; next < std::min(heap_.size(), fan * (first + fan + 1)); next += fan) {
        __builtin_prefetch(&heap_[next]);
      }
      const auto child = [&](std::size_t index) { return std::min(first + index, heap_.size() - 1); };
      const std::size_t least = lesser(lesser(first, child(1)), lesser(child(2), child(3)));
      heap_[gap] = heap_[least];
      gap = least;
    }
    rise(gap, last);
    return board;
  }

 private:
  /// Rank, serial number and board, from the highest bits down.
  __extension__ using Entry = unsigned __int128;
  static constexpr std::size_t fan = 4;

  [[nodiscard]] std::size_t lesser(std::size_t a, std::size_t b) const {
    return a + (b - a) * static_cast<std::size_t>(heap_[b] < heap_[a]);
  }

  void rise(std::size_t gap, Entry entry) {
    for (; gap > 0 && entry < heap_[(gap - 1) / fan]; gap = (gap - 1) / fan) heap_[gap] = heap_[(gap - 1) / fan];
    heap_[gap] = entry;
  }

  Buffer<Entry> heap_;
  std::uint32_t serial_ = 0;
};

}  // namespace gridloom
