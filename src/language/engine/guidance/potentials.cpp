#include "language/engine/guidance/potentials.hpp"

#include "language/engine/guidance/reach.hpp"

namespace gridloom {

Potentials::Potentials(Context& context, const RuleSet& rules, std::span<const Field> fields)
    : context_(context),
      rules_(rules),
      fields_(fields),
      fieldStates_(fields.size()),
      storage_(context.grid.alphabet().valueCount()),
      finder_(context.grid, {}) {
  const Grid& grid = context.grid;
  rows_.resize(storage_.size());
  for (const Field& field : fields) rows_[field.value].sign = field.inverted ? -1 : 1;
  for (const Rule& rule : rules.rules()) {
    std::vector<Write>& changes = changesOf_.emplace_back();
    if (!fitsIn(rule.input.size, grid.size())) continue;
    forEachPoint(rule.input.size, [&](Point at) {
      const ValueSet input = grid.alphabet().set(rule.input[at]);
      if (rule.output[at] == unchanged || input.contains(rule.output[at])) return;
      changes.push_back({grid.layout().offset(at), rule.output[at]});
      priced_ = priced_ | input | ValueSet::of(rule.output[at]);
    });
  }
}

Potentials::~Potentials() {
  if (context_.potentials == this) context_.potentials = nullptr;
}

Distance* Potentials::writableRow(Value value) {
  storage_[value].resize(context_.grid.layout().cellCapacity());
  rows_[value].potentials = storage_[value].data();
  rows_[value].mask = ~0;
  return storage_[value].data();
}

void Potentials::setToBackwardReach(const Goal& goal) {
  std::vector<Distance*> levels(rows_.size());
  priced_.forEach([&](Value value) { levels[value] = writableRow(value); });
  findBackwardReach(rules_.rules(), goal, context_, levels);
  for (FieldState& state : fieldStates_) state.repairable = false;
}

bool Potentials::updateFields(bool all, std::optional<std::span<const Cell>> changed) {
  context_.potentials = this;
  bool anyComputed = false;
  bool anySucceeded = false;
  for (std::size_t i = 0; i < fields_.size(); ++i) {
    const Field& field = fields_[i];
    if (!all && !field.recompute) continue;
    FieldState& state = fieldStates_[i];
    Distance* const row = writableRow(field.value);
    if (!state.repairable || !changed || !finder_.repair(field.terrain, *changed, row, state.sources)) {
      state = {finder_.compute(field.terrain, row), true};
      context_.watchdog.spend(storage_[field.value].size() / 4);
    }
    if (state.sources == 0 && field.essential) return false;
    anyComputed = true;
    anySucceeded |= state.sources > 0;
  }
  return anySucceeded || !anyComputed;
}

}  // namespace gridloom
