#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "language/engine/search/lazy_heap.hpp"

namespace gridloom {

/// Boards by least rank, and among equals by earliest. Each whole part of a rank has a heap of its own, so the one in
/// use stays in the cache. A greater rank is never in an earlier heap, which makes the order that of a single one.
class RankQueue {
 public:
  [[nodiscard]] bool empty() const { return size_ == 0; }

  void push(double rank, std::uint32_t board) {
    const auto bucket = static_cast<std::size_t>(rank > 0 ? std::min(rank, lastBucket) : 0);
    if (bucket >= buckets_.size()) buckets_.resize(bucket + 1);
    first_ = empty() ? bucket : std::min(first_, bucket);
    // With the sign bit flipped, and all bits of a negative number, doubles sort as their bits do.
    const auto bits = std::bit_cast<std::uint64_t>(rank);
    const std::uint64_t sortable = rank < 0 ? ~bits : bits | std::uint64_t{1} << 63;
    buckets_[bucket].push({sortable, std::uint64_t{serial_++} << 32 | board});
    ++size_;
  }

  std::uint32_t pop() {
    while (buckets_[first_].size() == 0) ++first_;
    --size_;
    return buckets_[first_].pop().board();
  }

  /// Fills as much of `boards` as it can with those near the front, roughly in order, and returns that part.
  std::span<std::uint32_t> peek(std::span<std::uint32_t> boards) {
    boards = boards.first(std::min(boards.size(), size_));
    std::size_t count = 0;
    for (std::size_t bucket = first_; count < boards.size(); ++bucket) {
      LazyHeap<Entry>& heap = buckets_[bucket];
      heap.settle();
      for (std::size_t place = 0; place < heap.size() && count < boards.size(); ++place) {
        boards[count++] = heap[place].board();
      }
    }
    return boards;
  }

 private:
  struct Entry {
    std::uint64_t rank;
    std::uint64_t serialAndBoard;

    [[nodiscard]] std::uint32_t board() const { return static_cast<std::uint32_t>(serialAndBoard); }
    /// As one number of 128 bits, with a carry in the place of a branch. No rank has all its bits set.
    bool operator<(const Entry& other) const {
      return rank < other.rank + static_cast<std::uint64_t>(serialAndBoard < other.serialAndBoard);
    }
  };

  /// Greater ranks share it, which bounds the walk over empty buckets.
  static constexpr double lastBucket = 2047;

  std::vector<LazyHeap<Entry>> buckets_;
  std::size_t first_ = 0;  ///< The buckets before it are empty.
  std::size_t size_ = 0;
  std::uint32_t serial_ = 0;
};

}  // namespace gridloom
