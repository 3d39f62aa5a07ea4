#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#include "core/buffer.hpp"
#include "language/engine/sieve.hpp"

namespace gridloom {

/// A set of matches as bits. All the rules of one origin lie together, so that they share a cache line.
class MatchSet {
 public:
  MatchSet(Word* words, int ruleShift) : words_(words), ruleShift_(ruleShift) {}

  [[nodiscard]] bool contains(Match match) const { return testBit(words_, indexOf(match)); }
  void insert(Match match) const { setBit(words_, indexOf(match)); }
  void erase(Match match) const { clearBit(words_, indexOf(match)); }

 private:
  [[nodiscard]] std::size_t indexOf(Match match) const {
    return static_cast<std::size_t>(static_cast<std::uint32_t>(match.origin)) << ruleShift_ | match.rule;
  }

  Word* words_;
  int ruleShift_;
};

/// The list of matches of a `one` or an `all`, and its set of known matches.
///
/// Many nodes never scan the log, and nothing else reads the set. So it is made on first use, from the list.
class MatchList {
 public:
  MatchList(std::size_t ruleCount, const Layout& layout)
      : ruleShift_(static_cast<int>(std::bit_width(std::max<std::size_t>(ruleCount, 1) - 1))),
        cells_(layout.cellCapacity()) {}

  /// Entries are added at the end. If the set has been made, whoever adds or removes one updates it.
  Buffer<Match>& entries() { return entries_; }

  [[nodiscard]] bool hasKnownSet() const { return !known_.empty(); }
  MatchSet known() {
    if (!hasKnownSet()) [[unlikely]] {
      known_ = Buffer<Word>::zeroed(wordsFor(sizeProduct(cells_, std::size_t{1} << ruleShift_)));
      learnEntries();
    }
    return {known_.data(), ruleShift_};
  }
  /// Makes all the entries known, in a set that has been made.
  void learnEntries() {
    const MatchSet set(known_.data(), ruleShift_);
    for (const Match match : entries_) set.insert(match);
  }

  /// Moves the last entry into the place. The removed one stops being known.
  Match remove(std::size_t place) {
    const Match match = entries_[place];
    entries_[place] = entries_.back();
    entries_.pop();
    if (hasKnownSet()) MatchSet(known_.data(), ruleShift_).erase(match);
    return match;
  }

  /// Empties the list and the set.
  void forget() {
    entries_ = {};
    known_ = {};
  }
  /// Empties the list, and leaves its entries known.
  void abandon() {
    if (!entries_.empty()) known();
    entries_.clear();
  }

 private:
  int ruleShift_;
  std::size_t cells_;
  Buffer<Match> entries_;
  Buffer<Word> known_;
};

}  // namespace gridloom
