#include <optional>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "gridloom/text.hpp"

namespace gridloom::cli {
namespace {

/// Prints what is wrong with the model. Returns the number of its warnings if it loads.
std::optional<std::size_t> diagnose(const std::string& name, const LoadOptions& options) {
  try {
    const Model model = Model::load(name, options);
    printDiagnostics(model.warnings());
    return model.warnings().size();
  } catch (const Error& error) {
    printDiagnostics(error.diagnostics());
    return std::nullopt;
  }
}

std::string verdict(std::size_t warnings) {
  if (warnings == 0) return "ok";
  return "ok, with " + counted(static_cast<std::int64_t>(warnings), "warning");
}

}  // namespace

ExitCode execute(const CheckCommand& command) {
  ExitCode code = ExitCode::success;
  for (const std::string& name : command.models) {
    if (const auto warnings = diagnose(name, command.load)) {
      printData(name + ": " + verdict(*warnings) + "\n");
    } else {
      code = ExitCode::badInput;
    }
  }
  return code;
}

}  // namespace gridloom::cli
