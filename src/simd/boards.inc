// Forward reach on small boards, with a board in each lane, so that all lanes shift alike. Part of kernels.cpp.

/// The same word of several boards, in Count vectors.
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

/// FixedWords is the words of a plane where they are few enough to stay in registers and no offset reaches 64, else 0.
template <std::size_t FixedWords>
class BoardReach {
 public:
  /// On the smallest boards, walking the rules costs as much as applying them, so two vectors share the walk.
  using Lanes = Across<FixedWords != 0 ? 2 : 1>;

  BoardReach(const BoardProblem& problem, Word* scratch)
      : problem_(problem),
        facts_(scratch),
        next_(facts_ + at(problem.values, 0)),
        fired_(next_ + at(problem.values + 1, 0)) {}

  void estimate(std::span<const Word* const> boards, int mostSteps, std::int64_t* estimates) {
    for (std::size_t first = 0; first < boards.size(); first += Lanes::boards) {
      load(boards.subspan(first));
      estimateLoaded(mostSteps).store(reinterpret_cast<Word*>(estimates + first));
    }
  }

 private:
  [[nodiscard]] std::size_t words() const { return FixedWords != 0 ? FixedWords : problem_.words; }
  [[nodiscard]] std::size_t at(std::size_t value, std::size_t word) const {
    return (value * (2 * words() + 1) + word) * Lanes::boards;
  }
  [[nodiscard]] HWY_INLINE Lanes fact(std::size_t value, std::size_t word) const {
    return Lanes::load(facts_ + at(value, word));
  }
  HWY_INLINE void give(std::size_t value, std::size_t word, Lanes cells) const {
    (Lanes::load(next_ + at(value, word)) | cells).store(next_ + at(value, word));
  }

  HWY_INLINE void load(std::span<const Word* const> boards) const {
    for (std::size_t lane = 0; lane < Lanes::boards; ++lane) {
      const Word* word = boards[std::min(lane, boards.size() - 1)];
      for (std::size_t value = 0; value < problem_.values; ++value) {
        for (std::size_t i = 0; i < words(); ++i) facts_[at(value, i) + lane] = next_[at(value, i) + lane] = *word++;
      }
    }
  }

  /// A cell that takes n steps is missing in n rounds, so the sum of the missing cells is the sum of the steps.
  [[nodiscard]] HWY_INLINE Lanes estimateLoaded(int mostSteps) const {
    Lanes total = Lanes::all(0);
    Lanes missing = countMissing();
    Lanes hopeful = missing;
    for (int step = 0; step < mostSteps && hopeful.any(); ++step) {
      total = total + missing;
      for (std::size_t rule = 0; rule < problem_.rules.size(); ++rule) {
        if constexpr (FixedWords != 0) {
          fireInRegisters(problem_.rules[rule], &problem_.origins[rule * words()]);
        } else {
          fire(problem_.rules[rule], &problem_.origins[rule * words()]);
        }
      }
      const Lanes gained = commit();
      missing = countMissing();
      hopeful = missing & gained.nonzero();
    }
    return total | missing.nonzero();
  }

  [[nodiscard]] HWY_INLINE Lanes shifted(const Word* plane, unsigned offset) const {
    const Word* const low = plane + at(0, offset / wordBits);
    return Lanes::from([&](std::size_t i) HWY_ATTR {
      return funnel(low + i * wordLanes, low + at(0, 1) + i * wordLanes, offset % wordBits);
    });
  }

  HWY_INLINE void fire(Inference rule, const Word* origins) const {
    for (std::size_t word = 0; word < words(); ++word) {
      Lanes fired = Lanes::all(origins[word]);
      for (const Term need : rule.needs) fired = fired & shifted(facts_ + at(need.plane, word), need.offset);
      fired.store(fired_ + at(0, word));
    }
    for (const Term given : rule.gives) {
      // Shifting up is reading from further back, where there are zeros.
      for (std::size_t word = 0; word < words(); ++word) {
        give(given.plane, word, shifted(fired_ - at(0, words() - word), words() * wordBits - given.offset));
      }
    }
  }

  HWY_INLINE void fireInRegisters(Inference rule, const Word* origins) const {
    Lanes low = Lanes::all(origins[0]);
    Lanes high = Lanes::all(origins[FixedWords - 1]);
    constexpr bool twoWords = FixedWords == 2;
    for (const auto [offset, value] : rule.needs) {
      if (offset == 0) {
        low = low & fact(value, 0);
        if (twoWords) high = high & fact(value, 1);
      } else if (twoWords) {
        low = low & (fact(value, 0) >> offset | fact(value, 1) << (64 - offset));
        high = high & fact(value, 1) >> offset;
      } else {
        low = low & fact(value, 0) >> offset;
      }
    }
    for (const auto [offset, value] : rule.gives) {
      if (offset == 0) {
        give(value, 0, low);
        if (twoWords) give(value, 1, high);
      } else {
        give(value, 0, low << offset);
        if (twoWords) give(value, 1, high << offset | low >> (64 - offset));
      }
    }
  }

  /// Makes the given facts hold. A lane of the result is not zero if that board gained any.
  [[nodiscard]] HWY_INLINE Lanes commit() const {
    Lanes gained = Lanes::all(0);
    for (const Value value : problem_.given) {
      for (std::size_t word = 0; word < words(); ++word) {
        const Lanes next = Lanes::load(next_ + at(value, word));
        gained = gained | next.without(fact(value, word));
        next.store(facts_ + at(value, word));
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
        for (const Value value : target.values) cells = cells.without(fact(value, word));
        missing = missing | cells;
      }
      count = count + missing.bitCounts();
    }
    return count;
  }

  const BoardProblem& problem_;
  Word* facts_;
  Word* next_;
  Word* fired_;
};

void forwardEstimates(const BoardProblem& problem, std::span<const Word* const> boards, int mostSteps, Word* scratch,
                      std::int64_t* estimates) {
  // Vectors that straddle cache lines take twice as long to store.
  scratch += -reinterpret_cast<std::uintptr_t>(scratch) / sizeof(Word) % blockWords;
  if (problem.words == 1) {
    BoardReach<1>(problem, scratch).estimate(boards, mostSteps, estimates);
  } else if (problem.words == 2 && problem.extent < wordBits) {
    BoardReach<2>(problem, scratch).estimate(boards, mostSteps, estimates);
  } else {
    BoardReach<0>(problem, scratch).estimate(boards, mostSteps, estimates);
  }
}
