#include "language/engine/search/puzzle.hpp"

#include <algorithm>

#include "language/engine/guidance/reach.hpp"

namespace gridloom {
namespace {

/// The item's index, after adding it at the end if it is new.
template <class Item>
std::size_t indexOrAdd(std::vector<Item>& items, const Item& item) {
  const std::size_t index = std::ranges::find(items, item) - items.begin();
  if (index == items.size()) items.push_back(item);
  return index;
}

}  // namespace

Puzzle::Puzzle(std::span<const Rule> rules, const Goal& goal, Canvas& canvas) : startValues_(canvas.grid.packed()) {
  forward_.words = wordsFor(startValues_.size());
  for (std::size_t cell = 0; cell < startValues_.size(); ++cell) {
    places_.push_back(static_cast<std::uint32_t>(cell % planeWords() * wordBits + cell / planeWords()));
  }
  numberPlanes(rules, canvas.grid.alphabet());
  start_.resize(forward_.planes * planeWords());
  for (std::size_t cell = 0; cell < cells(); ++cell) setBit(start_.data(), bitFor(planeOf_[startValues_[cell]], cell));
  forward_.fixedWords.assign(start_.data() + boardWords(), start_.data() + start_.size());
  for (const Rule& rule : rules) {
    if (fitsIn(rule.input.size, canvas.grid.size())) addMove(rule, canvas.grid);
  }
  addTargets(goal, canvas.grid.layout());
  findBackwardLevels(rules, goal, canvas);
}

/// The values that some rule writes or overwrites come first.
void Puzzle::numberPlanes(std::span<const Rule> rules, const Alphabet& alphabet) {
  ValueSet changing;
  for (const Rule& rule : rules) {
    forEachPoint(rule.input.size, [&](Point at) {
      if (rule.output[at] != unchanged)
        changing = changing | alphabet.set(rule.input[at]) | ValueSet::of(rule.output[at]);
    });
  }
  changing.forEach([&](Value value) { valueOf_.push_back(value); });
  forward_.changingPlanes = valueOf_.size();
  for (Value value = 0; value < alphabet.border(); ++value) planeOf_.push_back(indexOrAdd(valueOf_, value));
  forward_.planes = valueOf_.size();
}

std::vector<std::size_t> Puzzle::planesOf(ValueSet values) const {
  std::vector<std::size_t> planes;
  values.forEach([&](Value value) { planes.push_back(planeOf_[value]); });
  return planes;
}

void Puzzle::addMove(const Rule& rule, const Grid& grid) {
  const Size size = grid.size();
  Move& move = moves_.emplace_back();
  simd::BoardProblem::Rule& inference = forward_.rules.emplace_back();
  forEachPoint(rule.input.size, [&](Point at) {
    const int offset = indexOf(at, size);
    move.box.push_back(offset);
    if (const auto needed = representative(rule.input[at], grid.alphabet())) {
      const std::size_t set = indexOrAdd(testedSets_, planesOf(grid.alphabet().set(rule.input[at])));
      move.tests.push_back(forward_.term(set, offset));
      inference.needs.push_back(forward_.term(planeOf_[*needed], offset));
    }
    if (rule.output[at] != unchanged) {
      move.writes.push_back({offset, planeOf_[rule.output[at]]});
      inference.gives.push_back(forward_.term(move.writes.back().plane, offset));
    }
  });
  inference.origins.resize(planeWords());
  forEachPoint(size, [&](Point at) {
    if (contains(size, at + lastPoint(rule.input.size))) setBit(inference.origins.data(), places_[indexOf(at, size)]);
  });
}

/// Cells only gain facts, so one that is in a plane that never changes, and may end there, is never missing.
void Puzzle::addTargets(const Goal& goal, const Layout& layout) {
  std::vector<ValueSet> distinct;
  std::size_t cell = 0;
  layout.forEachCell([&](Cell inGrid) {
    const ValueSet ends = goal.endsOf(goal.originals()[inGrid]);
    const Value value = startValues_[cell];
    if (planeOf_[value] < forward_.changingPlanes || !ends.contains(value)) {
      const std::size_t index = indexOrAdd(distinct, ends);
      if (index == forward_.targets.size())
        forward_.targets.push_back({planesOf(ends), std::vector<Word>(planeWords())});
      setBit(forward_.targets[index].cells.data(), places_[cell]);
    }
    ++cell;
  });
}

void Puzzle::findBackwardLevels(std::span<const Rule> rules, const Goal& goal, Canvas& canvas) {
  const Layout& layout = canvas.grid.layout();
  Buffer<Distance> table(sizeProduct(forward_.planes, layout.cellCapacity()));
  std::vector<Distance*> rows;
  for (std::size_t value = 0; value < forward_.planes; ++value) rows.push_back(&table[value * layout.cellCapacity()]);
  findBackwardReach(rules, goal, canvas, rows);
  for (const Value value : valueOf_) layout.forEachCell([&](Cell cell) { backward_.push_back(rows[value][cell]); });
}

std::optional<std::int64_t> Puzzle::backwardEstimateOfStart() const {
  std::int64_t sum = 0;
  for (std::size_t cell = 0; cell < cells(); ++cell) {
    const Distance level = backwardLevel(planeOf_[startValues_[cell]], cell);
    if (level == unreached) return std::nullopt;
    sum += level;
  }
  return sum;
}

std::vector<Value> Puzzle::decode(const Word* board) const {
  std::vector<Value> values = startValues_;
  for (std::size_t plane = 0; plane < forward_.changingPlanes; ++plane) {
    for (std::size_t word = 0; word < planeWords(); ++word) {
      forEachBit(*board++, [&](int bit) { values[bit * planeWords() + word] = valueOf_[plane]; });
    }
  }
  return values;
}

}  // namespace gridloom
