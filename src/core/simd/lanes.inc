// Vector types and helpers that the kernels share. Part of kernels.cpp.

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::ScalableTag<std::uint8_t> byteTag;
constexpr hn::ScalableTag<std::int32_t> intTag;
constexpr hn::ScalableTag<Word> wordTag;
constexpr std::size_t byteLanes = hn::MaxLanes(byteTag);
constexpr std::size_t intLanes = hn::MaxLanes(intTag);
constexpr std::size_t wordLanes = hn::MaxLanes(wordTag);

using Bytes = decltype(hn::Zero(byteTag));
using Words = decltype(hn::Zero(wordTag));

/// A mask as a number, lane 0 lowest.
template <class Tag, class Mask>
HWY_INLINE Word bitsOfMask(Tag tag, Mask mask) {
  std::array<std::uint8_t, sizeof(Word)> bytes{};
  hn::StoreMaskBits(tag, mask, bytes.data());
  return std::bit_cast<Word>(bytes);
}

HWY_INLINE bool allZero(Words words) { return hn::AllTrue(wordTag, hn::Eq(words, hn::Zero(wordTag))); }

/// In each lane, the 64 bits that start `shift` bits into `low` and run on into `high`.
HWY_INLINE Words funnel(const Word* low, const Word* high, unsigned shift) {
  const Words upper = hn::LoadU(wordTag, high);
  // Doubling first keeps the shift below 64.
  return hn::Or(hn::ShiftRightSame(hn::LoadU(wordTag, low), static_cast<int>(shift)),
                hn::ShiftLeftSame(hn::Add(upper, upper), static_cast<int>(wordBits - 1 - shift)));
}

/// For the origins from `word` on, whether the term holds.
HWY_INLINE Words termAt(const Word* const* planes, Term term, std::size_t word) {
  const auto offset = static_cast<unsigned>(term.offset);
  const Word* start = planes[term.plane] + word + offset / wordBits;
  return funnel(start, start + 1, offset % wordBits);
}
