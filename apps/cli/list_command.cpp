#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/table.hpp"
#include "gridloom/text.hpp"

namespace gridloom::cli {

namespace {

Row rowOf(const Model& model) {
  return {model.name(), formatSize(model.resultSize(model.size())), model.description()};
}

std::string parameterTable(const Model& model) {
  std::vector<Row> rows{{"--set", "takes", "meaning"}};
  for (const Parameter& parameter : model.parameters()) {
    rows.push_back({parameter.name + "=" + parameter.defaultValue, describeValues(parameter), parameter.help});
  }
  return formatTable({Align::left, Align::left, Align::left}, rows);
}

}  // namespace

ExitCode execute(const ListCommand& command) {
  std::vector<Row> rows;
  std::string parameters;
  for (const std::string& name : command.model.empty() ? Model::builtIn() : std::vector{command.model}) {
    const Model model = Model::load(name);
    rows.push_back(rowOf(model));
    if (!command.model.empty() && !model.parameters().empty()) parameters = "\n" + parameterTable(model) + "\n";
  }
  printData(formatTable({Align::left, Align::left, Align::left}, rows) + "\n" + parameters);
  return ExitCode::success;
}

}  // namespace gridloom::cli
