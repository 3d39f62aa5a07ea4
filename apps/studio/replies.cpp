#include "studio/replies.hpp"

#include <algorithm>
#include <array>

#include "core/hex_color.hpp"
#include "core/text.hpp"
#include "exchange/formats/level_json.hpp"
#include "exchange/pictures/markers.hpp"

namespace gridloom::studio {
namespace {

std::string jsonColor(Color color) { return jsonString(hexColor(color)); }

std::string jsonSize(Size size) { return jsonNumbers(size.width, size.height, size.depth); }

template <class Number>
std::string numberOrNull(std::optional<Number> number) {
  return number ? jsonNumber(static_cast<double>(*number)) : "null";
}

const Diagnostic* placeIn(const Diagnostic& diagnostic, const std::string& sourceName) {
  if (diagnostic.file == sourceName) return &diagnostic;
  const auto call = std::ranges::find(diagnostic.notes, sourceName, &Diagnostic::file);
  return call != diagnostic.notes.end() ? &*call : nullptr;
}

std::string diagnosticJson(const Diagnostic& diagnostic, const std::string& sourceName) {
  const Diagnostic* place = placeIn(diagnostic, sourceName);
  std::string elsewhere = place == &diagnostic ? "" : diagnostic.file;
  if (!elsewhere.empty()) elsewhere += (diagnostic.line > 0 ? ":" + std::to_string(diagnostic.line) : "") + ": ";
  return jsonObject(JsonMembers{{"severity", jsonString(diagnostic.severity == Severity::error ? "error" : "warning")},
                                {"message", jsonString(elsewhere + diagnostic.message)},
                                {"line", jsonNumber(place != nullptr ? place->line : 0)},
                                {"column", jsonNumber(place != nullptr ? place->column : 0)}});
}

std::string parameterJson(const Parameter& parameter) {
  constexpr std::array types = {"number", "integer", "flag", "text"};
  return jsonObject(JsonMembers{{"name", jsonString(parameter.name)},
                                {"type", jsonString(types.at(static_cast<std::size_t>(parameter.type)))},
                                {"help", jsonString(parameter.help)},
                                {"fallback", jsonString(parameter.defaultValue)},
                                {"min", numberOrNull(parameter.min)},
                                {"max", numberOrNull(parameter.max)},
                                {"choices", jsonList(parameter.choices, jsonString)}});
}

std::string patternJson(const PatternView& pattern) {
  const auto cellJson = [](const std::vector<Color>& colors) { return jsonList(colors, jsonColor); };
  return jsonObject(JsonMembers{{"size", jsonSize(pattern.size)}, {"cells", jsonList(pattern.cells, cellJson)}});
}

std::string nodeJson(const OutlineNode& node, const std::string& sourceName) {
  const auto ruleJson = [](const RuleView& rule) {
    return jsonObject(JsonMembers{{"input", patternJson(rule.input)}, {"output", patternJson(rule.output)}});
  };
  const Diagnostic* place = placeIn(node.place, sourceName);
  return jsonObject(JsonMembers{{"kind", jsonString(node.kind)},
                                {"label", jsonString(node.label)},
                                {"depth", jsonNumber(node.depth)},
                                {"line", jsonNumber(place != nullptr ? place->line : 0)},
                                {"rules", jsonList(node.rules, ruleJson)}});
}

/// A square of '0' and '1', row by row.
std::string stencilJson(Shape shape) {
  constexpr int side = 48;
  const auto middleOf = [](int pixel) { return (2.0 * pixel + 1) / side - 1; };
  std::string stencil;
  forEachPoint({side, side}, [&](Point at) { stencil += shape(middleOf(at.x), middleOf(at.y)) ? '1' : '0'; });
  return jsonString(stencil);
}

/// The markers are those of gridloom's own pictures.
void addEntities(const Level& level, JsonMembers& members) {
  std::vector<Shape> shapes;
  const auto markerJson = [&](const Marker& marker) {
    const auto stencil = std::ranges::find(shapes, marker.shape) - shapes.begin();
    if (stencil == std::ssize(shapes)) shapes.push_back(marker.shape);
    return jsonObject(JsonMembers{{"entity", std::to_string(marker.entity - level.entities.data())},
                                  {"stencil", std::to_string(stencil)},
                                  {"color", jsonColor(marker.color)},
                                  {"radius", jsonNumber(marker.radius)}});
  };
  members.emplace_back("entities", jsonList(level.entities, entityJson));
  members.emplace_back("markers", jsonList(markersOf(level), markerJson));
  members.emplace_back("stencils", jsonList(shapes, stencilJson));
}

}  // namespace

std::string diagnosticsJson(std::span<const Diagnostic> diagnostics, const std::string& sourceName) {
  return jsonList(diagnostics, [&](const Diagnostic& diagnostic) { return diagnosticJson(diagnostic, sourceName); });
}

JsonMembers modelMembers(const Session& session) {
  const Model& model = session.model();
  const auto ownNodeJson = [&](const OutlineNode& node) { return nodeJson(node, session.sourceName()); };
  return {{"description", jsonString(model.description())},
          {"size", jsonString(formatSize(model.size()))},
          {"legend", jsonList(model.legend(), legendEntryJson)},
          {"parameters", jsonList(model.parameters(), parameterJson)},
          {"outline", jsonList(session.outline(), ownNodeJson)},
          {"problems", diagnosticsJson(model.warnings(), session.sourceName())}};
}

Reply frameReply(const Snapshot& snapshot, JsonMembers members) {
  const Level& level = snapshot.level;
  std::vector<std::string> rules;
  for (const auto& [rule, times] : snapshot.rulesApplied) {
    if (times > 0) rules.push_back(std::to_string(rule));
  }
  members.insert(members.end(), {{"turn", std::to_string(snapshot.turn)},
                                 {"status", jsonString(toString(snapshot.status))},
                                 {"node", numberOrNull(snapshot.activeNode)},
                                 {"rules", jsonArray(rules)},
                                 {"size", jsonSize(level.size)},
                                 {"legend", jsonList(level.legend, legendEntryJson)},
                                 {"overlays", jsonList(snapshot.overlays, jsonString)}});
  addEntities(level, members);
  std::string body = jsonObject(members) + "\n";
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
  const auto activityJson = [](const Activity& activity) {
    return jsonObject(JsonMembers{{"turns", std::to_string(activity.turns)},
                                  {"first", std::to_string(activity.first)},
                                  {"last", std::to_string(activity.last)}});
  };
  return frameReply(findings.latest,
                    {{"seed", std::to_string(findings.seed)},
                     {"retried", jsonValue({findings.retried})},
                     {"activity", jsonList(findings.activity, activityJson)},
                     {"log", jsonList(findings.log, jsonString)},
                     {"failure", findings.failure ? diagnosticJson(*findings.failure, sourceName) : "null"}});
}

}  // namespace gridloom::studio
