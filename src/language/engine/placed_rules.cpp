#include "language/engine/placed_rules.hpp"

namespace gridloom {

PlacedRules::PlacedRules(const RuleSet& rules, const Grid& grid, IdleWrites idleWrites)
    : tests_(rules.cellCount()), writes_(rules.cellCount()), rules_(rules.rules().size()) {
  const Layout& layout = grid.layout();
  simd::Term* test = tests_.data();
  Write* write = writes_.data();
  for (std::size_t index = 0; index < rules_.size(); ++index) {
    const Rule& rule = rules.rules()[index];
    rules_[index].rule = &rule;
    if (!fitsIn(rule.input.size, layout.size())) continue;
    extent_ = std::max(extent_, layout.offset(lastPoint(rule.input.size)));

    const simd::Term* const firstTest = test;
    for (const PatternTest& written : rules.tests(index)) *test++ = {layout.offset(written.at), written.set};
    rules_[index].tests = {firstTest, test};

    // A map's sides differ in size, and it does its own writing.
    if (rule.output.size != rule.input.size) continue;
    const Write* const firstWrite = write;
    forEachPoint(rule.output.size, [&](Point at) {
      const Value value = rule.output[at];
      if (value == unchanged || (idleWrites == IdleWrites::drop && rule.input[at] == value)) return;
      *write++ = {layout.offset(at), value};
    });
    rules_[index].writes = {firstWrite, write};
  }
}

}  // namespace gridloom
