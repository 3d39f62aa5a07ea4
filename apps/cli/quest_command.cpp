#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/output_names.hpp"
#include "cli/quest_game.hpp"
#include "cli/shielded_disk.hpp"
#include "cli/table.hpp"

namespace gridloom::cli {
namespace {

std::string nodeTable(const Quest& quest) {
  std::vector<Row> rows{{"id", "object", "state", "after", ""}};
  for (const QuestNode& node : quest.nodes()) {
    std::string after;
    for (const int earlier : node.after) after += (after.empty() ? "" : " ") + std::to_string(earlier);
    rows.push_back({std::to_string(rows.size() - 1), node.object, node.state, after, node.relevant ? "" : "optional"});
  }
  return formatTable({Align::right, Align::left, Align::left, Align::left, Align::left}, rows) + "\n";
}

}  // namespace

ExitCode execute(const QuestCommand& command) {
  if (!command.stateFile.empty() && !command.play) throw UsageError("--state needs --play");
  for (const std::string& pattern : command.files) checkNamePattern(pattern, 1);
  const Universe universe = Universe::load(command.universe);
  printDiagnostics(universe.warnings());
  const Quest quest(universe, command.options);
  std::string report = universe.name() + ": seed " + std::to_string(command.options.seed) + ", " +
                       std::to_string(quest.nodes().size()) + " nodes, and a solution of " +
                       std::to_string(quest.solution().size()) + " events";
  ShieldedDisk disk;
  for (const std::string& pattern : command.files) {
    const std::string file = expandName(pattern, universe.name(), command.options.seed);
    quest.save(file, disk);
    report += ", " + file;
  }
  printMessage(report);
  if (command.play) {
    playQuest(quest, command.stateFile);
  } else if (command.files.empty()) {
    printData(terminalColumns(Stream::data) > 0 ? nodeTable(quest) : quest.toJson());
  }
  return ExitCode::success;
}

}  // namespace gridloom::cli
