#include "cli/outputs.hpp"

#include <algorithm>
#include <optional>

#include "cli/output_names.hpp"
#include "cli/shielded_disk.hpp"
#include "cli/watch.hpp"

namespace gridloom::cli {
namespace {

bool needsFilm(const Outputs& outputs, const std::string& pattern) {
  return isAnimated(pattern) || (outputs.record.panel && formatOf(pattern).isPicture);
}

/// It takes the run, so that the run's memory is free before any file is made.
std::optional<Film> filmIfNeeded(const Outputs& outputs, Run run, const RunOptions& options) {
  if (!outputs.watch && std::ranges::none_of(outputs.files, [&](auto& file) { return needsFilm(outputs, file); }))
    return std::nullopt;
  RecordOptions record = outputs.record;
  // It gives up on Ctrl-C, and draws no progress bar into a watched picture.
  record.onProgress = [report = outputs.watch ? nullptr : options.onProgress](const Progress& progress) {
    return !signalIsPending() && (!report || report(progress));
  };
  return Film(std::move(run), record);
}

}  // namespace

bool getsLayer(const Outputs& outputs, const std::string& pattern) {
  return outputs.layer && formatOf(pattern).holdsLayer && !isAnimated(pattern);
}

void checkOutputs(const Outputs& outputs, const Model& model, std::int32_t seed) {
  ShieldedDisk disk;
  for (const std::string& pattern : outputs.files) {
    const std::string file = expandName(pattern, model.name(), seed);
    const Size size = model.resultSize(model.size());
    if (getsLayer(outputs, pattern)) {
      checkSaveLayer(size, file, disk);
    } else {
      checkSave(size, file, outputs.save, disk);
    }
  }
}

void writeOutputs(const Outputs& outputs, Run run, const RunOptions& options, const Level& result,
                  std::vector<std::string>& written) {
  const std::vector<float> layer = outputs.layer ? run.layer(*outputs.layer) : std::vector<float>();
  const std::optional<Film> film = filmIfNeeded(outputs, std::move(run), options);
  ShieldedDisk disk(&written);
  for (const std::string& pattern : outputs.files) {
    const std::string file = expandName(pattern, result.model, options.seed);
    if (getsLayer(outputs, pattern)) {
      saveLayer(result, layer, file, disk);
    } else if (needsFilm(outputs, pattern)) {
      film->save(file, outputs.save, disk);
    } else {
      save(result, file, outputs.save, disk);
    }
  }
  if (outputs.watch) watch(*film);
}

}  // namespace gridloom::cli
