// Kernels on a bit for each cell. Part of kernels.cpp.

/// Narrows the origins to those at which the terms hold, and stops early when none is left.
HWY_INLINE Words narrow(Words origins, const Word* const* planes, std::span<const Term> terms, std::size_t word) {
  for (const Term term : terms) {
    if (allZero(origins)) break;
    origins = hn::And(origins, termAt(planes, term, word));
  }
  return origins;
}

Census intersect(const Word* const* planes, std::span<const Term> terms, std::size_t first, WordRange range,
                 Word* origins) {
  const Term rarest = terms[first];
  Words counts = hn::Zero(wordTag);
  WordRange used{range.end, range.begin};
  for (std::size_t word = range.begin; word < range.end; word += wordLanes) {
    Words found = termAt(planes, rarest, word);
    if (!allZero(found)) {
      found = narrow(narrow(found, planes, terms.subspan(first + 1), word), planes, terms.first(first), word);
      if (!allZero(found)) {
        counts = hn::Add(counts, hn::PopulationCount(found));
        used = {std::min(used.begin, word), word + 1};
      }
    }
    hn::StoreU(found, wordTag, origins + word);
  }
  const std::size_t count = hn::GetLane(hn::SumOfLanes(wordTag, counts));
  if (count == 0) return {};
  return {count, {used.begin / blockWords * blockWords, hwy::RoundUpTo(used.end, blockWords)}};
}

std::size_t countBits(const Word* plane, WordRange range) {
  std::size_t count = 0;
  for (std::size_t word = range.begin; word < range.end; ++word) count += hwy::PopCount(plane[word]);
  return count;
}

HWY_INLINE int bitOfRank(Word bits, int rank) {
#if HWY_ARCH_X86_64 && HWY_TARGET <= HWY_AVX2
  return std::countr_zero(_pdep_u64(Word{1} << rank, bits));
#else
  for (; rank > 0; --rank) bits &= bits - 1;
  return std::countr_zero(bits);
#endif
}

void bitsOfRanks(const Word* plane, WordRange range, std::span<std::int32_t> ranks) {
  std::size_t word = range.begin;
  int before = 0;
  for (std::int32_t& rank : ranks) {
    while (rank >= before + static_cast<int>(hwy::PopCount(plane[word]))) {
      before += static_cast<int>(hwy::PopCount(plane[word++]));
    }
    rank = static_cast<int>(word * wordBits) + bitOfRank(plane[word], rank - before);
  }
}

/// A stretch of the union stays in registers while the rows go by. The last stretch may overlap the one before it.
void uniteRows(const Word* rows, std::span<const Word> chosen, std::span<Word> united) {
  constexpr std::size_t vectors = shortestUnitedRow / wordLanes;
  const std::size_t length = united.size();
  for (std::size_t done = 0; done < length; done += shortestUnitedRow) {
    const std::size_t start = std::min(done, length - shortestUnitedRow);
    std::array<Words, vectors> stretch{};
    for (std::size_t i = 0; i < vectors; ++i) stretch[i] = hn::LoadU(wordTag, &united[start + i * wordLanes]);
    for (std::size_t word = 0; word < chosen.size(); ++word) {
      for (Word bits = chosen[word]; bits != 0; bits &= bits - 1) {
        const Word* const row = rows + (word * wordBits + std::countr_zero(bits)) * length + start;
        for (std::size_t i = 0; i < vectors; ++i)
          stretch[i] = hn::Or(stretch[i], hn::LoadU(wordTag, row + i * wordLanes));
      }
    }
    for (std::size_t i = 0; i < vectors; ++i) hn::StoreU(stretch[i], wordTag, &united[start + i * wordLanes]);
  }
}
