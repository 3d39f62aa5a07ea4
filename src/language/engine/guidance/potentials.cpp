#include "language/engine/guidance/potentials.hpp"

#include "language/engine/guidance/reach.hpp"

namespace gridloom {

Potentials::Potentials(Canvas& canvas, Display& display, const RuleSet& rules, std::span<const Field> fields)
    : canvas_(canvas),
      display_(display),
      rules_(rules),
      fields_(fields),
      fieldStates_(fields.size()),
      storage_(canvas.grid.alphabet().valueCount()),
      finder_(canvas.grid, {}) {
  const Grid& grid = canvas.grid;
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

Potentials::~Potentials() { display_.hide(this); }

Distance* Potentials::writableRow(Value value) {
  storage_[value].resize(canvas_.grid.layout().cellCapacity());
  rows_[value].potentials = storage_[value].data();
  rows_[value].mask = ~0;
  return storage_[value].data();
}

void Potentials::setToBackwardReach(const Goal& goal) {
  std::vector<Distance*> levels(rows_.size());
  priced_.forEach([&](Value value) { levels[value] = writableRow(value); });
  findBackwardReach(rules_.rules(), goal, canvas_, levels);
  for (FieldState& state : fieldStates_) state.repairable = false;
}

bool Potentials::updateFields(bool all, std::optional<std::span<const Cell>> changed) {
  display_.show(this);
  bool anyComputed = false;
  bool anySucceeded = false;
  for (std::size_t i = 0; i < fields_.size(); ++i) {
    const Field& field = fields_[i];
    if (!all && !field.recompute) continue;
    FieldState& state = fieldStates_[i];
    Distance* const row = writableRow(field.value);
    if (!state.repairable || !changed || !finder_.repair(field.terrain, *changed, row, state.sources)) {
      state = {finder_.compute(field.terrain, row), true};
      canvas_.watchdog.spend(storage_[field.value].size() / 4);
    }
    if (state.sources == 0 && field.essential) return false;
    anyComputed = true;
    anySucceeded |= state.sources > 0;
  }
  return anySucceeded || !anyComputed;
}

}  // namespace gridloom
