#include "engine/search/puzzle.hpp"

#include "engine/guidance/reach.hpp"

namespace gridloom {

Puzzle::Puzzle(std::span<const Rule> rules, const Goal& goal, Context& context)
    : alphabet_(context.grid.alphabet()),
      cells_(context.grid.size().volume()),
      forward_{.values = static_cast<std::size_t>(alphabet_.valueCount()), .words = wordsFor(cells_)} {
  for (const Rule& rule : rules) {
    if (fitsIn(rule.input.size, context.grid.size())) addMove(rule, context.grid.size());
  }
  ValueSet given;
  for (const Move& move : moves_) {
    forward_.rules.push_back({move.needs, move.gives});
    for (const Write write : move.writes) given.insert(write.value);
  }
  given.forEach([&](Value value) { forward_.given.push_back(value); });
  addTargets(goal, context.grid.layout());
  findBackwardLevels(rules, goal, context);
}

void Puzzle::addMove(const Rule& rule, Size size) {
  Move& move = moves_.emplace_back();
  forEachPoint(rule.input.size, [&](Point at) {
    const int offset = indexOf(at, size);
    move.box.push_back(offset);
    if (const auto needed = representative(rule.input[at], alphabet_)) {
      move.tests.push_back({offset, rule.input[at]});
      move.needs.push_back({offset, *needed});
    }
    if (rule.output[at] != unchanged) {
      move.writes.push_back({offset, rule.output[at]});
      move.gives.push_back({offset, rule.output[at]});
    }
  });
  forward_.extent = std::max<std::size_t>(forward_.extent, move.box.back());
  forward_.origins.resize(moves_.size() * planeWords());
  Word* const plane = &forward_.origins[forward_.origins.size() - planeWords()];
  forEachPoint(size, [&](Point at) {
    if (contains(size, at + lastPoint(rule.input.size))) setBit(plane, indexOf(at, size));
  });
}

void Puzzle::addTargets(const Goal& goal, const Layout& layout) {
  std::vector<Value> originals;
  layout.forEachCell([&](Cell cell) { originals.push_back(goal.originals()[cell]); });
  const std::vector<Word> planes = encode(originals);
  std::vector<ValueSet> distinct;
  for (Value original = 0; original < alphabet_.border(); ++original) {
    const ValueSet ends = goal.endsOf(original);
    const std::size_t index = std::ranges::find(distinct, ends) - distinct.begin();
    if (index == distinct.size()) {
      distinct.push_back(ends);
      forward_.targets.push_back({.cells = std::vector<Word>(planeWords())});
      ends.forEach([&](Value value) { forward_.targets.back().values.push_back(value); });
    }
    for (std::size_t word = 0; word < planeWords(); ++word) {
      forward_.targets[index].cells[word] |= planes[original * planeWords() + word];
    }
  }
}

void Puzzle::findBackwardLevels(std::span<const Rule> rules, const Goal& goal, Context& context) {
  const Layout& layout = context.grid.layout();
  Buffer<Distance> table(forward_.values * layout.cellCapacity());
  std::vector<Distance*> rows;
  for (std::size_t value = 0; value < forward_.values; ++value) rows.push_back(&table[value * layout.cellCapacity()]);
  findBackwardReach(rules, goal, context, rows);
  for (const Distance* row : rows) layout.forEachCell([&](Cell cell) { backward_.push_back(row[cell]); });
}

std::vector<Word> Puzzle::encode(std::span<const Value> values) const {
  std::vector<Word> board(boardWords());
  for (std::size_t cell = 0; cell < cells_; ++cell) setBit(&board[values[cell] * planeWords()], cell);
  return board;
}

std::vector<Value> Puzzle::decode(const Word* board) const {
  std::vector<Value> values(cells_);
  for (Value value = 1; value < alphabet_.border(); ++value) {
    forEachBit(board + value * planeWords(), {0, planeWords()}, [&](int cell) { values[cell] = value; });
  }
  return values;
}

}  // namespace gridloom
