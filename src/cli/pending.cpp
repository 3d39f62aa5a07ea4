// A weak definition that lets the command link until the real one exists.
#include "cli/commands.hpp"

[[gnu::weak]] gridloom::cli::ExitCode gridloom::cli::execute(const BatchCommand&) {
  throw Error("this build has no batch command");
}
