#include <algorithm>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/table.hpp"
#include "gridloom/json.hpp"
#include "gridloom/text.hpp"

namespace gridloom::cli {
namespace {

/// "'B' (#000000)" for each value that passes the test.
template <class Test>
std::vector<std::string> valueNames(const Level& level, Test test) {
  std::vector<std::string> names;
  for (const LegendEntry& entry : level.legend) {
    if (test(entry)) names.push_back(quote(entry.symbol) + " (" + hexColor(entry.color) + ")");
  }
  return names;
}

/// A symbol that the level lacks is let pass beside one that it has, so that one command suits many levels.
void makeSolid(Level& level, const std::string& symbols) {
  for (LegendEntry& entry : level.legend) entry.solid = symbols.find(entry.symbol) != std::string::npos;
  if (std::ranges::any_of(level.legend, &LegendEntry::solid)) return;
  throw UsageError("--solid " + quote(symbols) + " names no symbol of the level; use " +
                   listed(valueNames(level, [](const auto&) { return true; })));
}

Size measuredSize(const Properties& report) {
  const auto& sides = requiredMember<std::vector<Property>>(report, "measured_size");
  const auto side = [&](int axis) { return propertyAs<int>(sides[axis], "a side"); };
  return {side(0), side(1), side(2)};
}

/// What the measures rest on, which the user may want to correct.
std::string assumptions(const Level& level, const Properties& report) {
  const auto solid = valueNames(level, [](const LegendEntry& entry) { return entry.solid; });
  std::string text = formatSize(level.size) +
                     ", solid: " + (solid.empty() ? "nothing (--solid names the walls)" : listed(solid, "and")) + "\n";
  if (const Size measured = measuredSize(report); measured != level.size)
    text += "measured as the " + formatSize(measured) + " maze under its margin or wide passages\n";
  if (!report.contains("start")) return text + "no start and goal found\n";
  return text + "start " + toJson(report.at("start")) + " and goal " + toJson(report.at("goal")) + ", from " +
         requiredMember<std::string>(report, "ends_from") + "\n";
}

std::string measuresTable(const Properties& report) {
  std::vector<Row> rows;
  for (const MeasureInfo& measure : listMeasures()) {
    const auto found = report.find(std::string(measure.name));
    if (found != report.end()) rows.push_back({found->first, toJson(found->second), std::string(measure.help)});
  }
  return formatTable({Align::left, Align::right, Align::left}, rows) + "\n";
}

}  // namespace

ExitCode execute(const AnalyzeCommand& command) {
  std::vector<Diagnostic> warnings;
  Level level = loadLevel(command.level, {}, *diskFiles(), {.size = command.size, .warnings = &warnings});
  printDiagnostics(warnings);
  if (command.solid) makeSolid(level, composed(*command.solid));
  const Properties report = analyze(level);
  printData(command.json ? toJson({report}) + "\n" : assumptions(level, report) + "\n" + measuresTable(report));
  return ExitCode::success;
}

}  // namespace gridloom::cli
