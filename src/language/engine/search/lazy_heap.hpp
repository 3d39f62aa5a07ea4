#pragma once

#include <algorithm>
#include <cstddef>

#include "core/buffer.hpp"

namespace gridloom {

/// A heap, least first, that puts new items in their places only when it is asked to settle. It has four children to
/// a node, and picks among them by arithmetic: each comparison is a coin toss, which a branch would mispredict.
template <class Item>
class LazyHeap {
 public:
  [[nodiscard]] std::size_t size() const { return items_.size(); }
  /// Once settled, the lower the place the nearer the front.
  const Item& operator[](std::size_t place) const { return items_[place]; }

  void push(Item item) { items_.push(item); }

  void settle() {
    for (; settled_ < size(); ++settled_) rise(settled_, items_[settled_]);
  }

  Item pop() {
    settle();
    const Item least = items_[0];
    const Item last = items_.pop();
    if (--settled_ == 0) return least;
    // The last item mostly belongs near the bottom, so the gap sinks all the way and the item rises from there.
    std::size_t gap = 0;
    for (std::size_t first = 1; first < size(); first = fan * gap + 1) {
      const auto child = [&](std::size_t index) { return std::min(first + index, size() - 1); };
      const std::size_t next = lesser(lesser(first, child(1)), lesser(child(2), child(3)));
      items_[gap] = items_[next];
      gap = next;
    }
    rise(gap, last);
    return least;
  }

 private:
  static constexpr std::size_t fan = 4;

  [[nodiscard]] std::size_t lesser(std::size_t a, std::size_t b) const {
    return a + ((b - a) & -static_cast<std::size_t>(items_[b] < items_[a]));
  }

  void rise(std::size_t gap, Item item) {
    for (; gap > 0 && item < items_[(gap - 1) / fan]; gap = (gap - 1) / fan) items_[gap] = items_[(gap - 1) / fan];
    items_[gap] = item;
  }

  Buffer<Item> items_;
  std::size_t settled_ = 0;
};

}  // namespace gridloom
