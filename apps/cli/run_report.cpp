#include "cli/run_report.hpp"

#include <array>
#include <cmath>
#include <cstdio>

#include "cli/table.hpp"
#include "gridloom/json.hpp"
#include "gridloom/text.hpp"

namespace gridloom::cli {
namespace {

std::string withDecimals(double number, int decimals) {
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.*f", decimals, number);
  return digits.data();
}

std::string outcome(const RunReport& report, bool limitWasAsked) {
  if (report.status == Status::running || report.cause == Cause::error) return "cut short by an error";
  const std::string turns = counted(report.turns, "turn");
  if (report.status == Status::failed) return "failed after " + turns;
  if (report.status == Status::done) return "done in " + turns;
  if (limitWasAsked) return "stopped after " + turns;
  return "stopped at the limit of " + turns + " (--steps sets another, 0 for none)";
}

// Scripts may rely on the order of the members and on there being no spaces, so JSON is joined here.
std::string joinedJson(const std::vector<std::string>& items, char opening, char closing) {
  std::string text(1, opening);
  for (const std::string& item : items) text += (text.size() > 1 ? "," : "") + item;
  return text + closing;
}

std::string member(const char* name, const std::string& json) { return "\"" + std::string(name) + "\":" + json; }

std::string diagnosticJson(const Diagnostic& diagnostic, std::vector<std::string> members = {}) {
  members.insert(
      members.end(),
      {member("message", toJson({diagnostic.message})), member("file", toJson({diagnostic.file})),
       member("line", std::to_string(diagnostic.line)), member("column", std::to_string(diagnostic.column))});
  return joinedJson(members, '{', '}');
}

std::string filesText(const std::vector<std::string>& files) {
  constexpr std::size_t mostNamed = 12;
  if (files.size() <= mostNamed) return listed(files, "and");
  return std::to_string(files.size()) + " files, from " + files.front() + " to " + files.back();
}

}  // namespace

std::string summary(const RunReport& report, bool limitWasAsked) {
  std::string text = report.model + " " + formatSize(report.size) + ", seed " + std::to_string(report.seed) + ": " +
                     outcome(report, limitWasAsked);
  if (!report.files.empty()) text += "; wrote " + filesText(report.files);
  return text;
}

std::string jsonLine(const RunReport& report) {
  std::vector<std::string> members;
  const auto add = [&](const char* name, const std::string& json) { members.push_back(member(name, json)); };
  const auto milliseconds = [](double exact) { return toJson({std::ceil(exact * 1000) / 1000}); };
  std::vector<std::string> files;
  for (const std::string& file : report.files) files.push_back(toJson({file}));
  std::vector<std::string> warnings;
  for (const Diagnostic& warning : report.warnings) warnings.push_back(diagnosticJson(warning));
  const auto [width, height, depth] = report.size;
  add("model", toJson({report.model}));
  add("seed", std::to_string(report.seed));
  add("status", toJson({std::string(toString(report.status))}));
  add("turns", std::to_string(report.turns));
  add("size", "[" + std::to_string(width) + "," + std::to_string(height) + "," + std::to_string(depth) + "]");
  add("load_ms", milliseconds(report.loadMilliseconds));
  add("run_ms", milliseconds(report.runMilliseconds));
  add("files", joinedJson(files, '[', ']'));
  if (report.score) add("score", toJson({*report.score}));
  if (report.status == Status::failed) {
    add("failure", diagnosticJson(report.failure, {member("cause", toJson({std::string(toString(report.cause))}))}));
  }
  if (!warnings.empty()) add("warnings", joinedJson(warnings, '[', ']'));
  return joinedJson(members, '{', '}') + "\n";
}

std::string profileTable(const std::vector<NodeProfile>& nodes) {
  double total = 0;
  for (const NodeProfile& node : nodes) total += node.milliseconds;
  std::vector<Row> rows{{"where", "node", "ms", "share", "turns", "rewrites"}};
  for (const NodeProfile& node : nodes) {
    rows.push_back({node.file + ":" + std::to_string(node.line), node.kind, withDecimals(node.milliseconds, 2),
                    withDecimals(total > 0 ? 100 * node.milliseconds / total : 0, 0) + "%", std::to_string(node.turns),
                    std::to_string(node.rewrites)});
  }
  return formatTable({Align::left, Align::left, Align::right, Align::right, Align::right, Align::right}, rows);
}

}  // namespace gridloom::cli
