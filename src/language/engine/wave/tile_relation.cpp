#include "language/engine/wave/tile_relation.hpp"

#include <algorithm>

namespace gridloom {

TileRelation::TileRelation(std::size_t tiles, std::size_t axes)
    : tiles_(tiles),
      words_(wordsFor(tiles)),
      sides_(2 * axes),
      partners_(Buffer<Word>::zeroed(words_ * wordBits * rowWords())),
      unconstrained_(rowWords()) {
  for (std::size_t side = 0; side < sides_; ++side) {
    for (std::size_t tile = 0; tile < tiles; ++tile) setBit(&unconstrained_[side * words_], tile);
  }
}

void TileRelation::allow(std::size_t axis, std::size_t minus, std::size_t plus) {
  const auto place = [&](std::size_t tile, std::size_t side, std::size_t partner) {
    setBit(&partners_[tile * rowWords() + side * words_], partner);
    clearBit(&unconstrained_[side * words_], partner);
  };
  place(minus, 2 * axis + 1, plus);
  place(plus, 2 * axis, minus);
}

void TileRelation::pairTheUnpaired() {
  for (std::size_t side = 0; side < sides_; ++side) {
    forEachBit(&unconstrained_[(side ^ 1) * words_], {0, words_}, [&](int tile) {
      std::copy_n(&unconstrained_[side * words_], words_, &partners_[tile * rowWords() + side * words_]);
    });
  }
}

void TileRelation::finish() {
  // Past this, the table no longer fits in the second-level cache.
  constexpr std::size_t mostTabledTiles = 192;
  static_assert(4 * wordsFor(mostTabledTiles + 1) >= simd::shortestUnitedRow);
  if (tiles_ > mostTabledTiles) return;
  const std::size_t bytes = (tiles_ + 7) / 8;
  byBytes_.resize(bytes * 256 * rowWords());
  for (std::size_t byte = 0; byte < bytes; ++byte) {
    Word* const rows = &byBytes_[byte * 256 * rowWords()];
    std::fill_n(rows, rowWords(), 0);
    for (unsigned bits = 1; bits < 256; ++bits) {
      const Word* const others = rows + (bits & (bits - 1)) * rowWords();
      const Word* const lowest = &partners_[(byte * 8 + std::countr_zero(bits)) * rowWords()];
      std::transform(others, others + rowWords(), lowest, rows + bits * rowWords(), std::bit_or<>());
    }
  }
}

}  // namespace gridloom
