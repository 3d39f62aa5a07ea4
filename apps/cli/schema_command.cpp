#include "cli/commands.hpp"
#include "cli/console.hpp"

namespace gridloom::cli {

ExitCode execute(const SchemaCommand& /*command*/) {
  printData(xmlSchema());
  return ExitCode::success;
}

}  // namespace gridloom::cli
