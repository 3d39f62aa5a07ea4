// Forward reach on small boards, with a board in each lane, so that all lanes shift alike. Part of kernels.cpp.

/// The same word of several boards, or several such words in a row, in Count vectors.
template <std::size_t Count>
struct Across {
  static constexpr std::size_t boards = Count * wordLanes;

  template <class VectorAt>
  static HWY_INLINE Across from(VectorAt vectorAt) {
    Across result;
    for (std::size_t i = 0; i < Count; ++i) result.vectors[i] = vectorAt(i);
    return result;
  }
  static HWY_INLINE Across all(Word word) {
    return from([&](std::size_t) HWY_ATTR { return hn::Set(wordTag, word); });
  }
  static HWY_INLINE Across load(const Word* words) {
    return from([&](std::size_t i) HWY_ATTR { return hn::LoadU(wordTag, words + i * wordLanes); });
  }
  HWY_INLINE void store(Word* words) const {
    for (std::size_t i = 0; i < Count; ++i) hn::StoreU(vectors[i], wordTag, words + i * wordLanes);
  }

  HWY_INLINE Across operator&(const Across& other) const {
    return from([&](std::size_t i) HWY_ATTR { return hn::And(vectors[i], other.vectors[i]); });
  }
  HWY_INLINE Across operator|(const Across& other) const {
    return from([&](std::size_t i) HWY_ATTR { return hn::Or(vectors[i], other.vectors[i]); });
  }
  HWY_INLINE Across operator+(const Across& other) const {
    return from([&](std::size_t i) HWY_ATTR { return hn::Add(vectors[i], other.vectors[i]); });
  }
  HWY_INLINE Across operator>>(int bits) const {
    return from([&](std::size_t i) HWY_ATTR { return hn::ShiftRightSame(vectors[i], bits); });
  }
  HWY_INLINE Across operator<<(int bits) const {
    return from([&](std::size_t i) HWY_ATTR { return hn::ShiftLeftSame(vectors[i], bits); });
  }
  [[nodiscard]] HWY_INLINE Across without(const Across& other) const {
    return from([&](std::size_t i) HWY_ATTR { return hn::AndNot(other.vectors[i], vectors[i]); });
  }
  [[nodiscard]] HWY_INLINE Across bitCounts() const {
    return from([&](std::size_t i) HWY_ATTR { return hn::PopulationCount(vectors[i]); });
  }
  /// All ones for each board whose word is not zero.
  [[nodiscard]] HWY_INLINE Across nonzero() const {
    return from([&](std::size_t i)
                    HWY_ATTR { return hn::VecFromMask(wordTag, hn::Ne(vectors[i], hn::Zero(wordTag))); });
  }
  [[nodiscard]] HWY_INLINE bool any() const {
    Words merged = vectors[0];
    for (std::size_t i = 1; i < Count; ++i) merged = hn::Or(merged, vectors[i]);
    return !allZero(merged);
  }

  std::array<Words, Count> vectors;
};

/// FixedWords is the words of a plane where they are so few that loops over them should be unrolled, else 0.
/// VectorsPerWord says how many boards go at once.
template <std::size_t FixedWords, std::size_t VectorsPerWord>
class BoardReach {
 public:
  BoardReach(const BoardProblem& problem, Word* scratch)
      : problem_(problem), facts_(scratch), next_(facts_ + at(problem.planes, 0)) {}

  void estimate(std::span<const Word* const> boards, int mostSteps, std::int64_t* estimates) const {
    for (std::size_t first = 0; first < boards.size(); first += Lanes::boards) {
      load(boards.subspan(first));
      estimateLoaded(mostSteps).store(reinterpret_cast<Word*>(estimates + first));
    }
  }

 private:
  /// Walking a rule costs as much as applying it to a vector, so several vectors share the walk.
  static constexpr std::size_t vectorsPerWalk = 4;
  using Lanes = Across<VectorsPerWord>;

  [[nodiscard]] std::size_t words() const { return FixedWords != 0 ? FixedWords : problem_.words; }
  [[nodiscard]] std::size_t at(std::size_t plane, std::size_t word) const {
    return (plane * 2 * words() + word) * Lanes::boards;
  }
  [[nodiscard]] HWY_INLINE Lanes fact(std::size_t plane, std::size_t word) const {
    return Lanes::load(facts_ + at(plane, word));
  }

  HWY_INLINE void load(std::span<const Word* const> boards) const {
    const std::size_t changing = problem_.changingPlanes;
    for (std::size_t plane = 0; plane < problem_.planes; ++plane) {
      for (std::size_t word = 0; word < words(); ++word) {
        Word* const lanes = next_ + at(plane, word);
        if (plane < changing) {
          for (std::size_t lane = 0; lane < Lanes::boards; ++lane) {
            lanes[lane] = boards[std::min(lane, boards.size() - 1)][plane * words() + word];
          }
        } else {
          Lanes::all(problem_.fixedWords[(plane - changing) * words() + word]).store(lanes);
        }
        Lanes::all(0).store(lanes + at(0, words()));
      }
    }
    commit(problem_.planes);
  }

  /// A cell that takes n steps is missing in n rounds, so the sum of the missing cells is the sum of the steps.
  [[nodiscard]] HWY_INLINE Lanes estimateLoaded(int mostSteps) const {
    Lanes total = Lanes::all(0);
    Lanes missing = countMissing();
    Lanes hopeful = missing;
    for (int step = 0; step < mostSteps && hopeful.any(); ++step) {
      total = total + missing;
      for (const BoardProblem::Rule& rule : problem_.rules) fire<vectorsPerWalk / VectorsPerWord>(rule, 0);
      const Lanes gained = commit(problem_.changingPlanes);
      missing = countMissing();
      hopeful = missing & gained.nonzero();
    }
    return total | missing.nonzero();
  }

  /// Fires the rule at the origins from `word` on, Together words at a time while there are that many.
  template <std::size_t Together>
  HWY_INLINE void fire(const BoardProblem::Rule& rule, std::size_t word) const {
    using Stretch = Across<Together * VectorsPerWord>;
    for (; word + Together <= words(); word += Together) {
      const Word* const facts = facts_ + at(0, word);
      Word* const next = next_ + at(0, word);
      auto fired = Stretch::from([&](std::size_t i)
                                     HWY_ATTR { return hn::Set(wordTag, rule.origins[word + i / VectorsPerWord]); });
      for (const BoardProblem::Term need : rule.needs) {
        const Stretch held = Stretch::load(facts + at(0, need.word));
        fired = need.shift == 0 ? fired & held : fired & held >> need.shift;
      }
      for (const BoardProblem::Term give : rule.gives) {
        Word* const given = next + at(0, give.word);
        (Stretch::load(given) | fired << give.shift).store(given);
      }
    }
    if constexpr (Together > 1) fire<Together / 2>(rule, word);
  }

  /// Makes the given facts of the first planes hold. A lane of the result is not zero if that board gained any.
  HWY_INLINE Lanes commit(std::size_t planes) const {
    Lanes gained = Lanes::all(0);
    for (std::size_t plane = 0; plane < planes; ++plane) {
      for (std::size_t word = 0; word < words(); ++word) {
        Lanes next = Lanes::load(next_ + at(plane, word));
        // No offset wraps round as far as the last word.
        if (word + 1 < words()) {
          next = next | Lanes::load(next_ + at(plane, words() + word)) << 1;
          (next >> 1).store(facts_ + at(plane, words() + word));
        }
        gained = gained | next.without(fact(plane, word));
        next.store(facts_ + at(plane, word));
      }
    }
    return gained;
  }

  [[nodiscard]] HWY_INLINE Lanes countMissing() const {
    Lanes count = Lanes::all(0);
    for (std::size_t word = 0; word < words(); ++word) {
      Lanes missing = Lanes::all(0);
      for (const BoardProblem::Target& target : problem_.targets) {
        Lanes cells = Lanes::all(target.cells[word]);
        for (const std::size_t plane : target.planes) cells = cells.without(fact(plane, word));
        missing = missing | cells;
      }
      count = count + missing.bitCounts();
    }
    return count;
  }

  const BoardProblem& problem_;
  Word* facts_;  ///< Wrapped planes, with each word repeated for each board.
  Word* next_;   ///< The same, with what this round has given.
};

void forwardEstimates(const BoardProblem& problem, std::span<const Word* const> boards, int mostSteps, Word* scratch,
                      std::int64_t* estimates) {
  // Vectors that straddle cache lines take twice as long to store.
  scratch += -reinterpret_cast<std::uintptr_t>(scratch) / sizeof(Word) % blockWords;
  const auto estimate = [&](const auto& reach) HWY_ATTR { reach.estimate(boards, mostSteps, estimates); };
  // Small planes have too few words to share a walk, so more boards do, if there are more.
  const bool many = boards.size() > wordLanes;
  if (problem.words == 1) {
    many ? estimate(BoardReach<1, 2>(problem, scratch)) : estimate(BoardReach<1, 1>(problem, scratch));
  } else if (problem.words == 2) {
    many ? estimate(BoardReach<2, 2>(problem, scratch)) : estimate(BoardReach<2, 1>(problem, scratch));
  } else {
    estimate(BoardReach<0, 1>(problem, scratch));
  }
}
