// Kernels that derive facts, each "this cell can hold this value", from other facts. Part of kernels.cpp.

FactRun* infer(const Word* const* facts, const Inference& rule, std::size_t block, Word* pending, FactRun* found) {
  for (std::size_t word = block * blockWords; word < (block + 1) * blockWords; word += wordLanes) {
    const Words waiting = hn::LoadU(wordTag, pending + word);
    const Words fired = narrow(waiting, facts, rule.needs, word);
    if (allZero(fired)) continue;
    hn::StoreU(hn::AndNot(fired, waiting), wordTag, pending + word);
    for (const Term give : rule.gives) {
      const Words fresh = hn::AndNot(termAt(facts, give, word), fired);
      if (allZero(fresh)) continue;
      std::array<Word, wordLanes> lanes{};
      hn::StoreU(fresh, wordTag, lanes.data());
      for (std::size_t lane = 0; lane < wordLanes; ++lane) {
        *found = {give.plane, static_cast<int>((word + lane) * wordBits) + give.offset, lanes[lane]};
        found += lanes[lane] != 0 ? 1 : 0;
      }
    }
  }
  return found;
}
