#include "base/text.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/table.hpp"

namespace gridloom::cli {

ExitCode execute(const ListCommand& command) {
  std::vector<Row> rows;
  for (const std::string& name : command.model.empty() ? Model::builtIn() : std::vector{command.model}) {
    const Model model = Model::load(name);
    rows.push_back({model.name(), formatSize(model.resultSize(model.size())), model.description()});
  }
  printData(formatTable({Align::left, Align::left, Align::left}, rows) + "\n");
  return ExitCode::success;
}

}  // namespace gridloom::cli
