#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/value_set.hpp"

namespace gridloom {

/// Names one of an alphabet's sets. Equal sets have equal ids, and the set of one value has the value's number.
using SetId = std::uint8_t;

/// The symbols of a grid: its values, its unions and `*`.
class Alphabet {
 public:
  /// One distinct symbol for each value, at most limits::values.
  explicit Alphabet(std::u32string values);

  /// The symbol must be new. Returns false if there is no room for another set.
  bool addUnion(char32_t symbol, ValueSet values);

  [[nodiscard]] int valueCount() const { return static_cast<int>(values_.size()); }
  [[nodiscard]] const std::u32string& values() const { return values_; }
  [[nodiscard]] std::u32string unions() const;
  /// What the cells round a grid hold. It is in no set.
  [[nodiscard]] Value border() const { return static_cast<Value>(values_.size()); }

  [[nodiscard]] std::optional<Value> findValue(char32_t symbol) const;
  [[nodiscard]] std::optional<SetId> findSet(char32_t symbol) const;
  [[nodiscard]] SetId wildcard() const { return wildcard_; }
  [[nodiscard]] int setCount() const { return static_cast<int>(sets_.size()); }
  [[nodiscard]] ValueSet set(SetId id) const { return sets_[id]; }
  /// For hot loops: entry `id * ValueSet::capacity + value` is 1 if the set holds the value, else 0.
  [[nodiscard]] const std::uint8_t* membership() const { return membership_.data(); }

 private:
  std::u32string values_;
  std::map<char32_t, SetId> ids_;
  std::vector<ValueSet> sets_;
  std::vector<std::uint8_t> membership_;
  SetId wildcard_ = 0;
};

}  // namespace gridloom
