// Kernels on a byte for each cell. Part of kernels.cpp.

/// Calls `use` with the cheapest function from a vector of values to the mask of those that are in the set.
template <class Use>
HWY_INLINE auto withMembership(ValueSet set, Use use) {
#if HWY_TARGET == HWY_SCALAR
  return use([&](Bytes values) { return hn::FirstN(byteTag, set.contains(hn::GetLane(values)) ? 1 : 0); });
#else
  if (set.single()) {
    const Bytes only = hn::Set(byteTag, set.lowest());
    return use([&](Bytes values) HWY_ATTR { return hn::Eq(values, only); });
  }
  // One shuffle fetches the byte of the set that holds a value's bit, and another the bit.
  alignas(16) const auto setBytes = std::bit_cast<std::array<std::uint8_t, 16>>(set.words());
  alignas(16) static constexpr std::array<std::uint8_t, 16> bitBytes = {1, 2, 4, 8, 16, 32, 64, 128};
  const Bytes table = hn::LoadDup128(byteTag, setBytes.data());
  const Bytes bits = hn::LoadDup128(byteTag, bitBytes.data());
  return use([&](Bytes values) HWY_ATTR {
    return hn::TestBit(hn::TableLookupBytes(table, hn::ShiftRight<3>(values)),
                       hn::TableLookupBytes(bits, hn::And(values, hn::Set(byteTag, 7))));
  });
#endif
}

std::size_t selectCells(const Value* cells, ValueSet set, WordRange range, Word* plane) {
  return withMembership(set, [=](auto inSet) HWY_ATTR {
    std::size_t count = 0;
    for (std::size_t word = range.begin; word < range.end; ++word) {
      Word bits = 0;
      for (std::size_t lane = 0; lane < wordBits; lane += byteLanes) {
        bits |= bitsOfMask(byteTag, inSet(hn::LoadU(byteTag, cells + word * wordBits + lane))) << lane;
      }
      plane[word] = bits;
      count += hwy::PopCount(bits);
    }
    return count;
  });
}

void flagCells(const Value* cells, ValueSet set, WordRange range, std::uint8_t* flags) {
  withMembership(set, [=](auto inSet) HWY_ATTR {
    for (std::size_t cell = range.begin * wordBits; cell < range.end * wordBits; cell += byteLanes) {
      hn::StoreU(hn::IfThenElseZero(inSet(hn::LoadU(byteTag, cells + cell)), hn::Set(byteTag, 1)), byteTag,
                 flags + cell);
    }
  });
}

void sumNeighbours(const std::uint8_t* flags, std::span<const std::int32_t> offsets, WordRange range,
                   std::uint8_t* sums) {
  // Several vectors at a time share the cost of walking the offsets.
  constexpr std::size_t together = 4;
  for (std::size_t cell = range.begin * wordBits; cell < range.end * wordBits; cell += together * byteLanes) {
    std::array<Bytes, together> totals;
    for (Bytes& total : totals) total = hn::Zero(byteTag);
    for (const std::int32_t offset : offsets) {
      for (std::size_t i = 0; i < together; ++i) {
        totals[i] = hn::Add(totals[i], hn::LoadU(byteTag, flags + cell + offset + i * byteLanes));
      }
    }
    for (std::size_t i = 0; i < together; ++i) hn::StoreU(totals[i], byteTag, sums + cell + i * byteLanes);
  }
}

void paint(const Word* plane, WordRange range, Value value, const Value* before, Value* cells) {
  const Bytes colour = hn::Set(byteTag, value);
  for (std::size_t block = range.begin; block < range.end; block += blockWords) {
    Word any = 0;
    for (std::size_t word = block; word < block + blockWords; ++word) any |= plane[word];
    if (any == 0) continue;
    for (std::size_t cell = block * wordBits; cell < block * wordBits + blockCells; cell += byteLanes) {
      const auto bits = std::bit_cast<std::array<std::uint8_t, 8>>(plane[cell / wordBits] >> cell % wordBits);
      const auto chosen =
          hn::AndNot(hn::Eq(hn::LoadU(byteTag, before + cell), colour), hn::LoadMaskBits(byteTag, bits.data()));
      hn::StoreU(hn::IfThenElse(chosen, colour, hn::LoadU(byteTag, cells + cell)), byteTag, cells + cell);
    }
  }
}
