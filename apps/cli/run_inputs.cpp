#include "cli/run_inputs.hpp"

#include <algorithm>
#include <mutex>
#include <set>

#include "cli/console.hpp"
#include "cli/output_names.hpp"
#include "gridloom/import.hpp"
#include "gridloom/text.hpp"
#include "gridloom/tileset.hpp"

namespace gridloom::cli {
namespace {

/// Reading the grid takes the model's legend, and the model is then loaded again for the grid's size.
Model loadWithStart(RunCommand& command) {
  Model model = Model::load(command.model, command.load);
  const bool isSized = command.load.size || command.load.side;
  // A region lies in a finished level.
  const bool isResult = command.run.region.has_value();
  const Size expected = isResult ? model.resultSize(model.size()) : model.size();
  std::vector<Diagnostic> warnings;
  const ImportOptions options{.size = isSized ? std::optional(expected) : std::nullopt,
                              .warnings = &warnings,
                              .timeout = command.load.timeout,
                              .art = command.outputs.save.art,
                              .tileset = command.outputs.save.tileset,
                              .gridLayers = command.gridLayers};
  command.run.start = std::make_shared<const Level>(
      loadLevel(command.startFile, isResult ? model.resultLegend() : model.legend(), *diskFiles(), options));
  printDiagnostics(warnings);
  const Size size = command.run.start->size;
  if (isResult ? size.flat() == expected.flat() : size == expected) return model;
  command.load.size = size;
  return Model::load(command.model, command.load);
}

/// Each file of each run would say the same.
void warnOnce(const Diagnostic& warning) {
  static std::mutex mutex;
  static std::set<std::string> said;
  const std::lock_guard lock(mutex);
  if (said.insert(warning.message).second) printMessage(toString(warning));
}

void checkArtOptions(const RunCommand& command) {
  const bool startsFromMap = formatOf(command.startFile).hasImage || formatOf(command.startFile).extension == ".json";
  if (!command.gridLayers.empty() && !startsFromMap) throw UsageError("--grid-layer needs a Tiled map as --start");
  if (!command.outputs.save.art.empty() && !startsFromMap && command.tilesetFile.empty())
    throw UsageError("--art needs a --tileset, or a Tiled map as --start");
}

void warnOfIdleOptions(const Outputs& outputs) {
  const RecordOptions& record = outputs.record;
  const bool paced = record.frames > 0 || record.every > 0 || record.fps > 0;
  if (paced && !outputs.watch && std::ranges::none_of(outputs.files, isAnimated)) {
    printMessage("warning: --frames, --every and --fps do nothing without a .gif, a {frame} or --watch");
  }
  if (record.panel && std::ranges::none_of(outputs.files, &FormatInfo::isPicture, formatOf)) {
    printMessage("warning: --panel does nothing without a .gif or a .png");
  }
}

}  // namespace

void checkUsage(const RunCommand& command) {
  for (const std::string& pattern : command.outputs.files) checkNamePattern(pattern, command.seeds.count);
  const auto takesLayer = [&](const std::string& file) { return getsLayer(command.outputs, file); };
  if (command.outputs.layer && std::ranges::none_of(command.outputs.files, takesLayer))
    throw UsageError("--layer needs a file to go to: -o FILE.png, FILE.csv or FILE.glb");
  checkArtOptions(command);
  if (command.run.region && command.startFile.empty())
    throw UsageError("--region needs the level that it lies in: --start FILE");
  if (command.run.region && command.outputs.layer)
    throw UsageError("--region excludes --layer, since a saved level has no layers");
  warnOfIdleOptions(command.outputs);
  if (!command.outputs.watch) return;
  if (command.seeds.count > 1) throw UsageError("--watch plays one run, so it excludes --count and --seeds");
  if (terminalColumns(Stream::data) == 0) throw UsageError("--watch needs a terminal; -o FILE.gif saves the animation");
}

Model loadInputs(RunCommand& command) {
  command.outputs.save.onWarning = warnOnce;
  command.load.timeout = command.run.timeout;
  if (!command.tilesetFile.empty()) {
    std::vector<Diagnostic> warnings;
    command.outputs.save.tileset = loadTileset(command.tilesetFile, &warnings);
    printDiagnostics(warnings);
  }
  return command.startFile.empty() ? Model::load(command.model, command.load) : loadWithStart(command);
}

}  // namespace gridloom::cli
