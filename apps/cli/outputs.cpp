#include "cli/outputs.hpp"

#include <algorithm>
#include <optional>

#include "api/recording/film_files.hpp"
#include "cli/output_names.hpp"
#include "cli/signals.hpp"
#include "cli/watch.hpp"
#include "exchange/formats/format.hpp"
#include "exchange/formats/layer_files.hpp"
#include "host/atomic_file.hpp"

namespace gridloom::cli {
namespace {

/// The run has ended in time once. Its replays give up on Ctrl-C, and draw no progress bar into a watched picture.
RunOptions forReplay(RunOptions options, bool watched) {
  options.timeout = 0;
  options.onProgress = [report = watched ? nullptr : options.onProgress](const Progress& progress) {
    return !signalIsPending() && (!report || report(progress));
  };
  return options;
}

}  // namespace

bool getsLayer(const Outputs& outputs, const std::string& pattern) {
  return outputs.layer && holdsLayer(pattern) && !isAnimated(pattern);
}

void checkOutputs(const Outputs& outputs, const Model& model, std::int32_t seed) {
  const SignalShield shield;
  for (const std::string& pattern : outputs.files) {
    const std::string file = expandName(pattern, model.name(), seed);
    const Size size = model.resultSize(model.size());
    if (getsLayer(outputs, pattern)) {
      checkLayerFile(file, size);
      checkWritable(file);
    } else {
      checkSave(size, framePath(file, 0, 1), outputs.save);
    }
  }
}

void writeOutputs(const Outputs& outputs, const Model& model, const RunOptions& options, const Level& result,
                  std::vector<std::string>& written, const std::vector<float>& layer) {
  std::optional<Film> film;
  const auto needsFilm = [&](const std::string& file) {
    return isAnimated(file) || (outputs.record.panel && isPicture(file));
  };
  if (outputs.watch || std::ranges::any_of(outputs.files, needsFilm)) {
    film.emplace(model, forReplay(options, outputs.watch), outputs.record);
  }
  for (const std::string& pattern : outputs.files) {
    const std::string file = expandName(pattern, model.name(), options.seed);
    const SignalShield shield;
    if (getsLayer(outputs, pattern)) {
      saveLayer(result, layer, file);
      written.push_back(file);
    } else if (needsFilm(pattern)) {
      saveFilm(*film, file, outputs.save, [&](const auto& path) { written.push_back(path.string()); });
    } else {
      save(result, file, outputs.save);
      written.push_back(file);
    }
  }
  if (outputs.watch) watch(*film);
}

}  // namespace gridloom::cli
