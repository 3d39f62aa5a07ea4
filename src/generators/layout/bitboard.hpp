#pragma once

#include <algorithm>
#include <vector>

#include "core/bits.hpp"

namespace gridloom::layout {

/// A set of the cells of a window, in scan order. To move it by a step on the grid is to shift its bits.
class Bitboard {
 public:
  explicit Bitboard(int words = 0) : words_(words) {}

  void insert(int cell) { setBit(words_.data(), cell); }
  void insertRow(int first, int length) {
    for (int cell = first, end = first + length; cell < end; cell = (cell | 63) + 1)
      words_[cell / 64] |= ~Word{0} >> (64 - std::min(end - cell, 64)) << cell % 64;
  }
  void clear() { std::ranges::fill(words_, 0); }
  [[nodiscard]] bool empty() const {
    return std::ranges::all_of(words_, [](Word word) { return word == 0; });
  }

  /// Sets each word to what `combine` makes of it and of the others' words.
  template <class Combine, class... Others>
  void update(Combine combine, const Others&... others) {
    for (std::size_t i = 0, count = words_.size(); i < count; ++i) words_[i] = combine(words_[i], others.words_[i]...);
  }
  void keep(const Bitboard& other) {
    update([](Word own, Word kept) { return own & kept; }, other);
  }
  void invert() {
    update([](Word own) { return ~own; });
  }

  /// Adds each cell for which another board has the cell that is `offset` further on.
  void addWhere(const Bitboard& other, int offset) {
    const int count = static_cast<int>(words_.size());
    const int skip = offset >> 6;
    const int low = offset & 63;
    if (skip >= count || skip < -count) return;
    const Word* const from = other.words_.data();
    Word* const to = words_.data();
    const int end = std::min(count, count - skip - 1);
    for (int i = std::max(0, -skip); i < end; ++i)
      to[i] |= from[i + skip] >> low | from[i + skip + 1] << 1 << (63 - low);
    if (skip < 0) {
      to[-skip - 1] |= from[0] << 1 << (63 - low);
    } else {
      to[end] |= from[count - 1] >> low;
    }
  }

  template <class Visit>
  void forEach(Visit visit) const {
    forEachBit(words_.data(), {0, words_.size()}, visit);
  }

 private:
  std::vector<Word> words_;
};

}  // namespace gridloom::layout
