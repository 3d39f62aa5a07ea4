#include "language/engine/automaton.hpp"

#include <algorithm>

namespace gridloom {

Automaton::Automaton(Canvas& canvas, Random& random, const AutomatonSpec& spec)
    : canvas_(canvas),
      random_(random),
      spec_(spec),
      layout_(canvas.grid.layout()),
      words_(layout_.words()),
      offsets_(moveOffsets(spec.adjacency, layout_)),
      chancesOf_(canvas.grid.alphabet().valueCount()),
      flags_(layout_.cellCapacity()),
      sums_(spec.countedSets.size()),
      candidates_(layout_.wordCapacity()),
      allowed_(layout_.wordCapacity()) {
  for (Buffer<std::uint8_t>& sums : sums_) sums.resize(layout_.cellCapacity());
  for (const AutomatonRule& rule : spec.rules) {
    if (rule.greatestDraw) chancesOf_[rule.input].push_back(&rule);
  }
}

bool Automaton::advance() {
  canvas_.watchdog.spend(words_.size() * (1 + spec_.rules.size()));
  before_.assign({canvas_.grid.cells(), layout_.cellCapacity()});
  countNeighbours();
  applySureRules();
  const std::size_t mostDraws = std::ranges::max_element(chancesOf_, {}, std::ranges::size)->size();
  if (mostDraws == 1) drawOncePerCell();
  if (mostDraws > 1) drawCellByCell();

  const Word* const changed = changed_.data();
  const std::size_t count = simd::kernels().countBits(changed, words_);
  canvas_.rewrites += static_cast<std::int64_t>(count);
  if (canvas_.log.isRead()) forEachBit(changed, words_, [&](Cell cell) { canvas_.log.entries().push(cell); });
  return count > 0;
}

void Automaton::countNeighbours() {
  for (std::size_t set = 0; set < sums_.size(); ++set) {
    simd::kernels().flagCells(before_.data(), spec_.countedSets[set], {0, layout_.wordCapacity()}, flags_.data());
    if (spec_.periodic) wrapFlags();
    simd::kernels().sumNeighbours(flags_.data(), offsets_, words_, sums_[set].data());
  }
}

/// Copies the flags of each edge to the border across from it. Each axis takes the last one's border along.
void Automaton::wrapFlags() {
  const Size size = layout_.size();
  const auto copy = [&](Point from, Point to, int count) {
    std::copy_n(&flags_[layout_.cell(from)], count, &flags_[layout_.cell(to)]);
  };
  layout_.forEachRow([&](Cell start) {
    flags_[start - 1] = flags_[start + size.width - 1];
    flags_[start + size.width] = flags_[start];
  });
  for (int z = 0; z < size.depth; ++z) {
    copy({-1, size.height - 1, z}, {-1, -1, z}, layout_.offset({0, 1, 0}));
    copy({-1, 0, z}, {-1, size.height, z}, layout_.offset({0, 1, 0}));
  }
  if (size.flat()) return;
  copy({-1, -1, size.depth - 1}, {-1, -1, -1}, layout_.offset({0, 0, 1}));
  copy({-1, -1, 0}, {-1, -1, size.depth}, layout_.offset({0, 0, 1}));
}

/// Applies the rules that take no draw, and notes the cells that get as far as a rule that does.
void Automaton::applySureRules() {
  const simd::Kernels& kernels = simd::kernels();
  changed_.assign(layout_.wordCapacity(), 0);
  drawing_.assign(layout_.wordCapacity(), 0);
  Word* const candidates = candidates_.data();
  Word* const changed = changed_.data();
  Word* const drawing = drawing_.data();
  const Word* const allowed = allowed_.data();
  const auto [begin, end] = words_;
  for (const AutomatonRule& rule : spec_.rules) {
    if (kernels.selectCells(before_.data(), ValueSet::of(rule.input), words_, candidates) == 0) continue;
    if (rule.greatestDraw) {
      for (std::size_t word = begin; word < end; ++word) drawing[word] |= candidates[word] & ~changed[word];
      continue;
    }
    if (rule.counted) {
      kernels.selectCells(sums_[*rule.counted].data(), rule.sums, words_, allowed_.data());
      for (std::size_t word = begin; word < end; ++word) candidates[word] &= allowed[word];
    }
    for (std::size_t word = begin; word < end; ++word) {
      candidates[word] &= ~changed[word];
      changed[word] |= candidates[word];
    }
    kernels.paint(candidates, words_, rule.output, before_.data(), canvas_.grid.cells());
  }
}

bool Automaton::sumAllows(const AutomatonRule& rule, Cell cell) const {
  return !rule.counted || rule.sums.contains(sums_[*rule.counted][cell]);
}

/// With one draw for each cell, the n-th draw is the n-th cell's, and only the low draws need a look.
void Automaton::drawOncePerCell() {
  std::int32_t greatest = -1;
  for (const AutomatonRule& rule : spec_.rules) greatest = std::max(greatest, rule.greatestDraw.value_or(-1));
  const Word* const drawing = drawing_.data();
  random_.sample(simd::kernels().countBits(drawing, words_), greatest, lucky_, &draws_);
  simd::kernels().bitsOfRanks(drawing, words_, lucky_);
  for (std::size_t i = 0; i < lucky_.size(); ++i) {
    const Cell cell = lucky_[i];
    const AutomatonRule& rule = *chancesOf_[before_[cell]].front();
    if (draws_[i] > rule.greatestDraw || !sumAllows(rule, cell)) continue;
    canvas_.grid[cell] = rule.output;
    setBit(changed_.data(), cell);
  }
}

void Automaton::drawCellByCell() {
  forEachBit(drawing_.data(), words_, [&](Cell cell) {
    for (const AutomatonRule& rule : spec_.rules) {
      if (rule.input != before_[cell] || (rule.greatestDraw && random_.next() > rule.greatestDraw)) continue;
      if (!sumAllows(rule, cell)) continue;
      canvas_.grid[cell] = rule.output;
      setBit(changed_.data(), cell);
      return;
    }
  });
}

}  // namespace gridloom
