#include "api/inspect.hpp"

#include <algorithm>
#include <map>

#include "api/internals.hpp"
#include "core/unicode.hpp"

namespace gridloom {

const Node* activeIdentityOf(const Run& run) { return Internals::of(run).execution().activeNode(); }

std::int64_t rewritesOf(const Run& run) { return Internals::of(run).execution().context.canvas.rewrites; }

std::map<int, std::size_t> takeRulesApplied(Run& run) { return Internals::of(run).takeTimesApplied(); }

void startProfiling(Run& run) {
  auto& impl = Internals::of(run);
  impl.startProfiling(std::make_unique<Profiler>(impl.options().clock));
}

void paintCells(Run& run, const std::string& symbol, std::span<const Point> cells) {
  Canvas& canvas = Internals::of(run).execution().context.canvas;
  const std::u32string letters = decodeUtf8(symbol);
  const std::optional<Value> value = letters.size() == 1 ? canvas.grid.alphabet().findValue(letters[0]) : std::nullopt;
  if (!value) return;
  for (const Point at : cells) {
    if (contains(canvas.grid.size(), at)) canvas.change(canvas.grid.layout().cell(at), *value);
  }
}

Status finishWithTrace(Run& run, const std::function<void(const std::string&)>& print) {
  auto& impl = Internals::of(run);
  std::map<const Node*, std::string> labels;
  impl.takeTimesApplied();
  while (run.status() == Status::running && run.step() != Status::failed) {
    const std::map<int, std::size_t> applied = impl.takeTimesApplied();
    const Node* const node = impl.execution().activeNode();
    if (node == nullptr) continue;
    std::string& label = labels[node];
    if (label.empty()) {
      label = node->location.source->name + ":" + std::to_string(node->location.line()) + " <" +
              std::string(node->kind) + ">";
    }
    std::string line = "turn " + std::to_string(run.turns()) + ": " + label;
    for (const auto& [rule, times] : applied) {
      if (times > 0) line += " rule " + std::to_string(rule + 1) + (times > 1 ? " x" + std::to_string(times) : "");
    }
    print(line);
  }
  return run.status();
}

}  // namespace gridloom
