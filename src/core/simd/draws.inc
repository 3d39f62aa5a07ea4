// Kernels on random draws. Part of kernels.cpp.

void extendDraws(std::int32_t* draws, std::size_t count) {
  // Draw n is draw n - 55 less draw n - 34, so the lanes of one vector do not depend on each other.
  constexpr hn::RebindToUnsigned<decltype(intTag)> wrapping;
  const auto modulus = hn::Set(wrapping, 2147483647);
  auto* const start = reinterpret_cast<std::uint32_t*>(draws);
  for (std::uint32_t* next = start; next < start + count; next += intLanes) {
    auto draw = hn::Sub(hn::LoadU(wrapping, next - 55), hn::LoadU(wrapping, next - 34));
    draw = hn::IfThenElse(hn::Eq(draw, modulus), hn::Set(wrapping, 2147483646), draw);
    const auto negative = hn::BitCast(wrapping, hn::BroadcastSignBit(hn::BitCast(intTag, draw)));
    hn::StoreU(hn::Add(draw, hn::And(negative, modulus)), wrapping, next);
  }
}

std::size_t findAtMost(std::span<const std::int32_t> draws, std::int32_t most, std::int32_t* indices) {
  std::int32_t* end = indices;
  std::size_t index = 0;
  for (; index + wordBits <= draws.size(); index += wordBits) {
    Word above = 0;
    for (std::size_t lane = 0; lane < wordBits; lane += intLanes) {
      above |= bitsOfMask(intTag, hn::Gt(hn::LoadU(intTag, &draws[index + lane]), hn::Set(intTag, most))) << lane;
    }
    for (Word bits = ~above; bits != 0; bits &= bits - 1) *end++ = static_cast<int>(index) + std::countr_zero(bits);
  }
  for (; index < draws.size(); ++index) {
    if (draws[index] <= most) *end++ = static_cast<int>(index);
  }
  return end - indices;
}
