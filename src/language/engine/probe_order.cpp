#include "language/engine/probe_order.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace gridloom {
namespace {

/// The most rows of origins in a block that the banded method takes.
constexpr int mostRows = 64;

/// Reorders matches that are in scan order.
void sortByBlock(std::span<Match> matches, const Layout& layout, Size pattern) {
  const std::uint32_t rule = matches.front().rule;
  for (Match& match : matches) {
    const Point at = layout.point(match.origin);
    // Until the sort is over, the rule's place holds the block's.
    match.rule = layout.cell({at.x / pattern.width, at.y / pattern.height, at.z / pattern.depth});
  }
  std::ranges::sort(matches, [](Match a, Match b) { return a.rule != b.rule ? a.rule < b.rule : a.origin > b.origin; });
  for (Match& match : matches) match.rule = rule;
}

/// Lists the matches of one row of blocks at a time, a word's worth of blocks at once.
class BandLister {
 public:
  BandLister(const Word* origins, int gridWidth, int patternWidth, std::uint32_t rule)
      : origins_(origins), gridWidth_(gridWidth), stride_(63 / patternWidth * patternWidth), rule_(rule) {
    for (int x = 0; x < stride_; x += patternWidth) std::fill_n(&blockOf_[x], patternWidth, lowBits(patternWidth) << x);
  }

  /// `rows` are the first cells of the band's rows, last first.
  Match* list(std::span<const Cell> rows, Match* out) const {
    std::array<Word, mostRows> bits;  // NOLINT(cppcoreguidelines-pro-type-member-init): written before it is read
    for (int x = 0; x < gridWidth_; x += stride_) {
      const Word inRow = lowBits(std::min(stride_, gridWidth_ - x));
      Word left = 0;
      for (std::size_t row = 0; row < rows.size(); ++row) left |= bits[row] = bitsAt(origins_, rows[row] + x) & inRow;
      while (left != 0) {
        const Word block = blockOf_[std::countr_zero(left)];
        left &= ~block;
        for (std::size_t row = 0; row < rows.size(); ++row) {
          for (Word found = bits[row] & block; found != 0;) {
            const int highest = 63 - std::countl_zero(found);
            found ^= bitOf(highest);
            *out++ = {rows[row] + x + highest, rule_};
          }
        }
      }
    }
    return out;
  }

 private:
  const Word* origins_;
  int gridWidth_;
  int stride_;
  std::uint32_t rule_;
  std::array<Word, wordBits> blockOf_{};
};

void listByBands(const Word* origins, const Layout& layout, Size pattern, std::uint32_t rule, Match* out) {
  const Size size = layout.size();
  const BandLister lister(origins, size.width, pattern.width, rule);
  std::array<Cell, mostRows> rows{};
  for (int z = 0; z < size.depth; z += pattern.depth) {
    for (int y = 0; y < size.height; y += pattern.height) {
      std::size_t count = 0;
      for (int rowZ = std::min(z + pattern.depth, size.depth) - 1; rowZ >= z; --rowZ) {
        for (int rowY = std::min(y + pattern.height, size.height) - 1; rowY >= y; --rowY) {
          rows[count++] = layout.cell({0, rowY, rowZ});
        }
      }
      out = lister.list(std::span(rows).first(count), out);
    }
  }
}

}  // namespace

void appendInProbeOrder(const Word* origins, simd::Census census, const Layout& layout, Size pattern,
                        std::uint32_t rule, Buffer<Match>& matches) {
  if (census.count == 0) return;
  const std::span<Match> added(matches.room(census.count), census.count);
  const bool single = pattern.volume() == 1;
  const bool sparse = census.count * 16 < layout.words().size();
  if (single || sparse || pattern.width > 63 || pattern.height * pattern.depth > mostRows) {
    Match* out = added.data();
    forEachBit(origins, census.words, [&](Cell origin) { *out++ = {origin, rule}; });
    if (!single) sortByBlock(added, layout, pattern);
  } else {
    listByBands(origins, layout, pattern, rule, added.data());
  }
  matches.endAt(added.data() + added.size());
}

}  // namespace gridloom
