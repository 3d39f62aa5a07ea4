#pragma once

#include "cli/commands.hpp"

namespace gridloom::cli {

/// Throws UsageError for options that make no sense together.
void checkUsage(const RunCommand& command);

/// Loads the model, and puts the starting grid and the tileset into the command's options. Throws Error.
Model loadInputs(RunCommand& command);

}  // namespace gridloom::cli
