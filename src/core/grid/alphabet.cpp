#include "core/grid/alphabet.hpp"

#include <algorithm>
#include <utility>

#include "core/limits.hpp"

namespace gridloom {

Alphabet::Alphabet(std::u32string values) : values_(std::move(values)) {
  ValueSet all;
  for (Value value = 0; value < border(); ++value) {
    addUnion(values_[value], ValueSet::of(value));
    all.insert(value);
  }
  addUnion(U'*', all);
  wildcard_ = ids_.at(U'*');
}

bool Alphabet::addUnion(char32_t symbol, ValueSet values) {
  const auto id = std::ranges::find(sets_, values) - sets_.begin();
  if (id == limits::valueSets) return false;
  if (id == setCount()) {
    sets_.push_back(values);
    membership_.resize(sets_.size() * ValueSet::capacity);
    values.forEach([&](Value value) { membership_[id * ValueSet::capacity + value] = 1; });
  }
  ids_[symbol] = static_cast<SetId>(id);
  return true;
}

std::u32string Alphabet::unions() const {
  std::u32string symbols;
  for (const auto& [symbol, id] : ids_) {
    if (symbol != U'*' && !findValue(symbol)) symbols += symbol;
  }
  return symbols;
}

std::optional<Value> Alphabet::findValue(char32_t symbol) const {
  const std::size_t value = values_.find(symbol);
  return value != std::u32string::npos ? std::optional(static_cast<Value>(value)) : std::nullopt;
}

std::optional<SetId> Alphabet::findSet(char32_t symbol) const {
  const auto found = ids_.find(symbol);
  return found != ids_.end() ? std::optional(found->second) : std::nullopt;
}

}  // namespace gridloom
