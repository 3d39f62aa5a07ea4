#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "language/nodes/xml_schema.hpp"

namespace gridloom::cli {

ExitCode execute(const SchemaCommand& /*command*/) {
  printData(xmlSchema());
  return ExitCode::success;
}

}  // namespace gridloom::cli
