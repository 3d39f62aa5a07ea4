#include "cli/quest_game.hpp"

#include <algorithm>
#include <cstdio>
#include <optional>

#include "cli/console.hpp"
#include "cli/shielded_disk.hpp"
#include "cli/system.hpp"
#include "cli/table.hpp"
#include "gridloom/text.hpp"

namespace gridloom::cli {
namespace {

constexpr const char* howToPlay = "Type an object and one of its events, or 'look' or 'quit'.";

/// Nothing at the end of the input.
std::optional<std::string> readTypedLine() {
  constexpr std::size_t longest = 1000;
  std::string line;
  for (int byte = readByte(); byte != '\n'; byte = readByte()) {
    if (byte == EOF) return line.empty() ? std::nullopt : std::optional(line);
    if (line.size() < longest) line += static_cast<char>(byte == ':' ? ' ' : byte);
  }
  return line;
}

std::string taskOf(const QuestNode& node) {
  return node.object + " " + node.state + (node.relevant ? "" : " (optional)");
}

QuestCallbacks narrator(const Quest& quest) {
  const auto telling = [&](const char* label) {
    return [&quest, label](int node) { printData(label + taskOf(quest.nodes()[node]) + "\n"); };
  };
  return {.onObjectChange = [](const QuestStep& step) { printData(step.object + " is now " + step.state + ".\n"); },
          .onNodeActive = telling("  active: "),
          .onNodeComplete = telling("  complete: "),
          .onNodeIncomplete = telling("  incomplete: "),
          .onComplete = [] { printData("The quest is complete.\n"); }};
}

/// The active nodes.
std::string outlook(const Quest& quest, const QuestPlay& play) {
  if (play.complete()) return "The quest is complete.\n";
  std::vector<Row> rows{{"object", "is", "should be", "events"}};
  for (int id = 0; id < std::ssize(quest.nodes()); ++id) {
    if (play.status(id) != NodeStatus::active) continue;
    const QuestNode& node = quest.nodes()[id];
    const QuestObject& object = *std::ranges::find(quest.objects(), node.object, &QuestObject::name);
    rows.push_back({node.object, play.state(node.object), node.state + (node.relevant ? "" : " (optional)"),
                    listed(object.events)});
  }
  return formatTable(std::vector(rows[0].size(), Align::left), rows) + "\n";
}

/// Returns whether that changed anything. A slip of the keyboard does not end the game.
bool sendTyped(QuestPlay& play, const std::vector<std::string_view>& typed) {
  try {
    if (typed.size() != 2) throw Error(howToPlay);
    if (play.send(typed[0], typed[1])) return true;
  } catch (const Error& error) {
    printMessage(error.diagnostics().front().message);
    return false;
  }
  printData("Nothing happens.\n");
  return false;
}

}  // namespace

void playQuest(const Quest& quest, const std::string& stateFile) {
  QuestPlay play(quest, narrator(quest));
  ShieldedDisk disk;
  const auto keep = [&] {
    if (!stateFile.empty()) disk.write(stateFile, play.save());
  };
  if (const auto saved = stateFile.empty() ? std::nullopt : disk.read(stateFile)) {
    play.restore(*saved, stateFile);
  } else {
    keep();
  }
  const bool atKeyboard = inputIsKeyboard();
  if (atKeyboard) printMessage(howToPlay);
  printData(outlook(quest, play));
  while (!play.complete()) {
    if (atKeyboard) printData("> ");
    const std::string line = readTypedLine().value_or("quit");
    if (trim(line) == "quit") return printMessage("The quest is not complete yet.");
    if (trim(line) == "look") {
      printData(outlook(quest, play));
    } else if (!trim(line).empty() && sendTyped(play, words(line))) {
      keep();
      if (atKeyboard && !play.complete()) printData("\n" + outlook(quest, play));
    }
  }
}

}  // namespace gridloom::cli
