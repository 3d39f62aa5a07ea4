#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace gridloom {

/// What a cell holds: the number of a symbol.
using Value = std::uint8_t;

/// A set of numbers below 128.
class ValueSet {
 public:
  static constexpr int capacity = 128;

  static ValueSet of(Value value) {
    ValueSet set;
    set.insert(value);
    return set;
  }

  void insert(Value value) { words_[value / 64] |= std::uint64_t{1} << value % 64; }
  [[nodiscard]] bool contains(Value value) const { return (words_[value / 64] >> value % 64 & 1) != 0; }
  [[nodiscard]] bool empty() const { return (words_[0] | words_[1]) == 0; }
  [[nodiscard]] bool single() const { return !empty() && *this == of(lowest()); }
  /// The set must not be empty.
  [[nodiscard]] Value lowest() const {
    return words_[0] != 0 ? std::countr_zero(words_[0]) : 64 + std::countr_zero(words_[1]);
  }
  [[nodiscard]] const std::array<std::uint64_t, 2>& words() const { return words_; }

  template <class Visit>
  void forEach(Visit visit) const {
    for (int word = 0; word < 2; ++word) {
      for (std::uint64_t bits = words_[word]; bits != 0; bits &= bits - 1) {
        visit(static_cast<Value>(64 * word + std::countr_zero(bits)));
      }
    }
  }

  friend ValueSet operator|(ValueSet left, ValueSet right) {
    left.words_ = {left.words_[0] | right.words_[0], left.words_[1] | right.words_[1]};
    return left;
  }
  friend ValueSet operator&(ValueSet left, ValueSet right) {
    left.words_ = {left.words_[0] & right.words_[0], left.words_[1] & right.words_[1]};
    return left;
  }
  friend ValueSet operator~(ValueSet set) {
    set.words_ = {~set.words_[0], ~set.words_[1]};
    return set;
  }
  bool operator==(const ValueSet&) const = default;

 private:
  std::array<std::uint64_t, 2> words_{};
};

}  // namespace gridloom
