#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/bits.hpp"
#include "core/buffer.hpp"
#include "core/simd/kernels.hpp"

namespace gridloom {

/// Which tile may stand next to which. A set of tiles is words() words of bits. Side 2a is the minus side along axis
/// a, and side 2a + 1 the plus side.
class TileRelation {
 public:
  TileRelation(std::size_t tiles, std::size_t axes);

  /// Lets `plus` stand on the plus side of `minus`.
  void allow(std::size_t axis, std::size_t minus, std::size_t plus);
  /// Lets tiles meet whose facing sides both have no partner, as support() does by itself.
  void pairTheUnpaired();
  /// Call it after the last allow().
  void finish();

  [[nodiscard]] std::size_t tiles() const { return tiles_; }
  [[nodiscard]] std::size_t words() const { return words_; }
  [[nodiscard]] std::size_t sides() const { return sides_; }
  /// The set of tiles that may stand on that side of the tile.
  [[nodiscard]] std::span<const Word> partners(std::size_t tile, std::size_t side) const {
    return {&partners_[tile * rowWords() + side * words_], words_};
  }

  /// For each side in turn, the set of tiles that a cell with this set leaves its neighbour. Length is
  /// sides() * words() where the compiler should know it, which is only for few tiles.
  template <std::size_t Length>
  void support(std::span<const Word> set, std::span<Word, Length> supported) const {
    std::copy_n(unconstrained_.data(), supported.size(), supported.data());
    if constexpr (Length == std::dynamic_extent) {
      if (byBytes_.empty()) return simd::kernels().uniteRows(partners_.data(), set, supported);
    }
    for (std::size_t byte = 0; byte < (tiles_ + 7) / 8; ++byte) {
      const Word* const row = &byBytes_[(byte * 256 + (set[byte / 8] >> byte % 8 * 8 & 0xFF)) * supported.size()];
      for (std::size_t i = 0; i < supported.size(); ++i) supported[i] |= row[i];
    }
  }

 private:
  [[nodiscard]] std::size_t rowWords() const { return sides_ * words_; }

  std::size_t tiles_;
  std::size_t words_;
  std::size_t sides_;
  /// A row for each tile: for each side, the tiles that may stand there.
  Buffer<Word> partners_;
  /// A row of the tiles that have no partner facing back, and so need none.
  std::vector<Word> unconstrained_;
  /// For few tiles: a row for each byte of a set and each value of that byte, the OR of its tiles' rows.
  Buffer<Word> byBytes_;
};

}  // namespace gridloom
