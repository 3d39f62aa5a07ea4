#pragma once

#include <string>
#include <vector>

#include "cli/commands.hpp"

namespace gridloom::cli {

/// Carries out the command that the arguments, less the program's name, ask for. Throws UsageError and Error.
ExitCode dispatch(const std::vector<std::string>& arguments);

}  // namespace gridloom::cli
