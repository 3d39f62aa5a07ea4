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

/// Forward reach with a board in each lane, so that all lanes shift alike. FixedWords is the words of a plane where
/// the compiler should unroll them, else 0.
template <std::size_t FixedWords>
class BoardReach {
 public:
  BoardReach(const BoardProblem& problem, Word* scratch)
      : problem_(problem),
        facts_(scratch),
        next_(facts_ + problem.values * planeSize()),
        fired_(next_ + (problem.values + 1) * planeSize()) {}

  void estimate(const Word* const* boards, int mostSteps, std::int64_t* estimates) {
    load(boards);
    // A cell that takes n steps is missing in n rounds, so the sum of the missing cells is the sum of the steps.
    Words total = hn::Zero(wordTag);
    Words missing = countMissing();
    for (int step = 0; step < mostSteps && !allZero(missing); ++step) {
      total = hn::Add(total, missing);
      for (std::size_t rule = 0; rule < problem_.rules.size(); ++rule) fire(rule);
      const Words gained = commit();
      missing = countMissing();
      if (allZero(hn::IfThenZeroElse(hn::Eq(missing, hn::Zero(wordTag)), gained))) break;
    }
    const Words dead = hn::VecFromMask(wordTag, hn::Ne(missing, hn::Zero(wordTag)));
    hn::StoreU(hn::Or(total, dead), wordTag, reinterpret_cast<Word*>(estimates));
  }

 private:
  [[nodiscard]] std::size_t words() const { return FixedWords != 0 ? FixedWords : problem_.words; }
  [[nodiscard]] std::size_t planeSize() const { return (2 * words() + 1) * wordLanes; }
  [[nodiscard]] std::size_t at(std::size_t value, std::size_t word) const {
    return value * planeSize() + word * wordLanes;
  }

  HWY_INLINE void load(const Word* const* boards) {
    for (std::size_t lane = 0; lane < wordLanes; ++lane) {
      for (std::size_t value = 0; value < problem_.values; ++value) {
        for (std::size_t word = 0; word < words(); ++word) {
          facts_[at(value, word) + lane] = next_[at(value, word) + lane] = boards[lane][value * words() + word];
        }
      }
    }
  }

  HWY_INLINE void fire(std::size_t ruleIndex) {
    const Inference rule = problem_.rules[ruleIndex];
    const Word* origins = &problem_.origins[ruleIndex * words()];
    for (std::size_t word = 0; word < words(); ++word) {
      Words fired = hn::Set(wordTag, origins[word]);
      for (const Term need : rule.needs) {
        const auto offset = static_cast<unsigned>(need.offset);
        const Word* start = facts_ + at(need.plane, word + offset / wordBits);
        fired = hn::And(fired, funnel(start, start + wordLanes, offset % wordBits));
      }
      hn::StoreU(fired, wordTag, fired_ + at(0, word));
    }
    for (const Term give : rule.gives) {
      // Shifting up is reading from further back, where there are zeros.
      const auto back = static_cast<unsigned>(words() * wordBits - give.offset);
      const Word* start = fired_ - at(0, words()) + at(0, back / wordBits);
      for (std::size_t word = 0; word < words(); ++word) {
        Word* given = next_ + at(give.plane, word);
        const Words moved = funnel(start + at(0, word), start + at(0, word + 1), back % wordBits);
        hn::StoreU(hn::Or(hn::LoadU(wordTag, given), moved), wordTag, given);
      }
    }
  }

  /// Makes the given facts hold. A lane of the result is not zero if that board gained any.
  HWY_INLINE Words commit() {
    Words gained = hn::Zero(wordTag);
    for (std::size_t value = 0; value < problem_.values; ++value) {
      for (std::size_t word = 0; word < words(); ++word) {
        const Words next = hn::LoadU(wordTag, next_ + at(value, word));
        gained = hn::Or(gained, hn::Xor(next, hn::LoadU(wordTag, facts_ + at(value, word))));
        hn::StoreU(next, wordTag, facts_ + at(value, word));
      }
    }
    return gained;
  }

  [[nodiscard]] HWY_INLINE Words countMissing() const {
    Words count = hn::Zero(wordTag);
    for (std::size_t word = 0; word < words(); ++word) {
      Words missing = hn::Zero(wordTag);
      for (const BoardProblem::Target& target : problem_.targets) {
        Words cells = hn::Set(wordTag, target.cells[word]);
        for (const Value value : target.values) cells = hn::AndNot(hn::LoadU(wordTag, facts_ + at(value, word)), cells);
        missing = hn::Or(missing, cells);
      }
      count = hn::Add(count, hn::PopulationCount(missing));
    }
    return count;
  }

  const BoardProblem& problem_;
  Word* facts_;
  Word* next_;
  Word* fired_;
};

void forwardEstimates(const BoardProblem& problem, const Word* const* boards, int mostSteps, Word* scratch,
                      std::int64_t* estimates) {
  for (std::size_t lane = 0; lane < boardLanes; lane += wordLanes) {
    if (problem.words == 1) {
      BoardReach<1>(problem, scratch).estimate(boards + lane, mostSteps, estimates + lane);
    } else if (problem.words == 2) {
      BoardReach<2>(problem, scratch).estimate(boards + lane, mostSteps, estimates + lane);
    } else {
      BoardReach<0>(problem, scratch).estimate(boards + lane, mostSteps, estimates + lane);
    }
  }
}
