#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gridloom/gridloom.hpp"

namespace gridloom::cli {

/// What to make of each run of a model.
struct Outputs {
  std::vector<std::string> files;  ///< Names with their placeholders. A .gif or a {frame} records the run.
  SaveOptions save;
  std::optional<std::string> layer;  ///< Goes to the files that can hold one.
  RecordOptions record;
  bool watch = false;  ///< Plays the run in the terminal.
};

/// Whether the file gets the layer in the place of the level.
bool getsLayer(const Outputs& outputs, const std::string& pattern);

/// Throws Error for a file that is bound to fail, before any time is spent on a run.
void checkOutputs(const Outputs& outputs, const Model& model, std::int32_t seed);

/// Saves or records a run that has ended and not failed: `options` made it, and `result` is its level. Adds each file
/// to `written` once it is whole. Throws Error.
void writeOutputs(const Outputs& outputs, Run run, const RunOptions& options, const Level& result,
                  std::vector<std::string>& written);

}  // namespace gridloom::cli
