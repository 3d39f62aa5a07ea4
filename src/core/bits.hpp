#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

// Arrays of bits. Bit n is bit n % 64 of word n / 64.
namespace gridloom {

using Word = std::uint64_t;
constexpr std::size_t wordBits = 64;

constexpr std::size_t wordsFor(std::size_t bits) { return (bits + wordBits - 1) / wordBits; }
constexpr Word bitOf(std::size_t index) { return Word{1} << index % wordBits; }
/// The count must be below 64.
constexpr Word lowBits(std::size_t count) { return (Word{1} << count) - 1; }

inline bool testBit(const Word* words, std::size_t index) {
  return (words[index / wordBits] >> index % wordBits & 1) != 0;
}
inline void setBit(Word* words, std::size_t index) { words[index / wordBits] |= bitOf(index); }
inline void clearBit(Word* words, std::size_t index) { words[index / wordBits] &= ~bitOf(index); }

/// The 64 bits from any position. It always reads two words.
inline Word bitsAt(const Word* words, std::size_t index) {
  const Word* pair = words + index / wordBits;
  const std::size_t shift = index % wordBits;
  return pair[0] >> shift | pair[1] << 1 << (wordBits - 1 - shift);
}

/// Sets 64 bits from any position. It always writes two words.
inline void setBitsAt(Word* words, std::size_t index, Word bits) {
  Word* pair = words + index / wordBits;
  const std::size_t shift = index % wordBits;
  pair[0] |= bits << shift;
  pair[1] |= bits >> 1 >> (wordBits - 1 - shift);
}

/// Visits the positions of the set bits, lowest first.
template <class Visit>
void forEachBit(Word bits, Visit&& visit) {
  for (; bits != 0; bits &= bits - 1) visit(std::countr_zero(bits));
}

/// The words from `begin` up to, but not including, `end`.
struct WordRange {
  std::size_t begin = 0;
  std::size_t end = 0;

  [[nodiscard]] std::size_t size() const { return end - begin; }
};

template <class Visit>
void forEachBit(const Word* words, WordRange range, Visit&& visit) {
  for (std::size_t word = range.begin; word < range.end; ++word) {
    forEachBit(words[word], [&](int bit) { visit(static_cast<int>(word * wordBits) + bit); });
  }
}

}  // namespace gridloom
