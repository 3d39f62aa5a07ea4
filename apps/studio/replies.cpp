#include "studio/replies.hpp"

#include <algorithm>
#include <array>

#include "gridloom/json.hpp"
#include "gridloom/text.hpp"

namespace gridloom::studio {
namespace {

const Diagnostic* placeIn(const Diagnostic& diagnostic, const std::string& sourceName) {
  if (diagnostic.file == sourceName) return &diagnostic;
  const auto call = std::ranges::find(diagnostic.notes, sourceName, &Diagnostic::file);
  return call != diagnostic.notes.end() ? &*call : nullptr;
}

Data problemData(const Diagnostic& diagnostic, const std::string& sourceName) {
  const Diagnostic* place = placeIn(diagnostic, sourceName);
  std::string elsewhere = place == &diagnostic ? "" : diagnostic.file;
  if (!elsewhere.empty()) elsewhere += (diagnostic.line > 0 ? ":" + std::to_string(diagnostic.line) : "") + ": ";
  return {{"severity", diagnostic.severity == Severity::error ? "error" : "warning"},
          {"message", elsewhere + diagnostic.message},
          {"line", place != nullptr ? place->line : 0},
          {"column", place != nullptr ? place->column : 0}};
}

Data nodeData(const OutlineNode& node, const std::string& sourceName) {
  const Diagnostic* place = placeIn(node.place, sourceName);
  return {{"kind", node.kind},
          {"label", node.label},
          {"depth", node.depth},
          {"line", place != nullptr ? place->line : 0},
          {"rules", node.rules}};
}

using Shape = decltype(MarkerView::covers);

/// A square of '0' and '1', row by row.
std::string stencilOf(Shape covers) {
  constexpr int side = 48;
  const auto middleOf = [](int pixel) { return (2.0 * pixel + 1) / side - 1; };
  std::string stencil;
  for (int i = 0; i < side * side; ++i) stencil += covers(middleOf(i % side), middleOf(i / side)) ? '1' : '0';
  return stencil;
}

/// All but the cells.
Data levelData(const Level& level) {
  std::vector<Shape> shapes;
  const Data markers = Data::list(markerViewsOf(level), [&](const MarkerView& marker) -> Data {
    const auto stencil = std::ranges::find(shapes, marker.covers) - shapes.begin();
    if (stencil == std::ssize(shapes)) shapes.push_back(marker.covers);
    return {{"entity", marker.entity}, {"stencil", stencil}, {"color", marker.color}, {"radius", marker.radius}};
  });
  return {{"size", level.size},
          {"legend", level.legend},
          {"entities", level.entities},
          {"markers", markers},
          {"stencils", Data::list(shapes, stencilOf)}};
}

}  // namespace

Data::Data(Members members) : Data(Data(Properties()).with(members)) {}

Data Data::with(Members members) && {
  for (const auto& [name, member] : members) std::get<Properties>(property.value)[name] = member.property;
  return std::move(*this);
}

Data::Data(Color color) : Data(hexColor(color)) {}

Data::Data(const LegendEntry& entry)
    : Data{{"symbol", entry.symbol}, {"name", entry.name}, {"color", entry.color}, {"solid", entry.solid}} {}

Data::Data(const Entity& entity)
    : Data{{"type", entity.type},
           {"x", entity.x},
           {"y", entity.y},
           {"z", entity.z},
           {"width", entity.width},
           {"height", entity.height},
           {"properties", entity.properties}} {}

Data::Data(const Parameter& parameter)
    : Data{{"name", parameter.name},
           {"type", std::array{"number", "integer", "flag", "text"}.at(static_cast<std::size_t>(parameter.type))},
           {"help", parameter.help},
           {"fallback", parameter.defaultValue},
           {"min", parameter.min},
           {"max", parameter.max},
           {"choices", parameter.choices}} {}

Data::Data(const PatternView& pattern) : Data{{"size", pattern.size}, {"cells", pattern.cells}} {}

Data::Data(const RuleView& rule) : Data{{"input", rule.input}, {"output", rule.output}} {}

Data::Data(const Activity& activity)
    : Data{{"turns", activity.turns}, {"first", activity.first}, {"last", activity.last}} {}

Data problemsData(std::span<const Diagnostic> diagnostics, const std::string& sourceName) {
  return Data::list(diagnostics, [&](const Diagnostic& diagnostic) { return problemData(diagnostic, sourceName); });
}

Data modelData(const Session& session) {
  const Model& model = session.model();
  const auto ownNodeData = [&](const OutlineNode& node) { return nodeData(node, session.sourceName()); };
  return {{"description", model.description()},
          {"size", formatSize(model.size())},
          {"legend", model.legend()},
          {"parameters", model.parameters()},
          {"outline", Data::list(session.outline(), ownNodeData)},
          {"problems", problemsData(model.warnings(), session.sourceName())}};
}

Reply jsonReply(const Data& data) { return {toJson(data.property)}; }

Reply frameReply(const Snapshot& snapshot, Data::Members more) {
  const Level& level = snapshot.level;
  std::vector<int> rules;
  for (const auto& [rule, times] : snapshot.rulesApplied) {
    if (times > 0) rules.push_back(rule);
  }
  const Data head = levelData(level).with(more).with({{"turn", snapshot.turn},
                                                      {"status", toString(snapshot.status)},
                                                      {"node", snapshot.activeNode},
                                                      {"rules", rules},
                                                      {"overlays", snapshot.overlays}});
  std::string body = toJson(head.property) + "\n";
  constexpr std::uint8_t changedBit = 0x80;
  for (std::size_t i = 0; i < level.cells.size(); ++i) {
    const bool changed = !snapshot.cellsBefore.empty() && snapshot.cellsBefore[i] != level.cells[i];
    body += static_cast<char>(level.cells[i] | (changed ? changedBit : 0));
  }
  const std::span<const float> overlay = snapshot.overlay;
  if (!overlay.empty()) body.append(reinterpret_cast<const char*>(overlay.data()), overlay.size_bytes());
  return {std::move(body), "application/octet-stream"};
}

Reply findingsReply(const Findings& findings, const std::string& sourceName) {
  const auto failure = findings.failure ? std::optional(problemData(*findings.failure, sourceName)) : std::nullopt;
  return frameReply(findings.latest, {{"seed", findings.seed},
                                      {"retried", findings.retried},
                                      {"activity", findings.activity},
                                      {"log", findings.log},
                                      {"failure", failure}});
}

}  // namespace gridloom::studio
