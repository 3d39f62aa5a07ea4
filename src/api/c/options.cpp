#include "api/c/handles.hpp"

using namespace gridloom;
using namespace gridloom::c;

namespace {

template <class Change>
void changeOptions(gridloom_options* options, const Change& change) noexcept {
  if (options == nullptr) return;
  try {
    change();
  } catch (...) {
    if (!options->fault) options->fault = std::current_exception();
  }
}

}  // namespace

const gridloom_options& gridloom_options::of(const gridloom_options* options) {
  static const gridloom_options defaults;
  if (options != nullptr && options->fault) std::rethrow_exception(options->fault);
  return options != nullptr ? *options : defaults;
}

RunOptions gridloom_options::seeded(int32_t seed) const {
  RunOptions options = run;
  options.seed = seed;
  return options;
}

void gridloom_options::logAll(std::span<const Diagnostic> warnings) const {
  for (const Diagnostic& warning : warnings) log(warning);
}

gridloom_options* gridloom_options_new() {
  return guarded(nullptr, [] { return new gridloom_options; });
}

void gridloom_options_free(gridloom_options* options) { delete options; }

void gridloom_options_set_size(gridloom_options* options, int32_t width, int32_t height, int32_t depth) {
  changeOptions(options, [&] { options->load.size = options->run.size = Size{width, height, depth}; });
}

void gridloom_options_set_side(gridloom_options* options, int32_t side) {
  changeOptions(options, [&] { options->load.side = side; });
}

void gridloom_options_set_files(gridloom_options* options, gridloom_files* files) {
  changeOptions(options, [&] { options->load.files = options->files = files != nullptr ? files->files : diskFiles(); });
}

void gridloom_options_set_logger(gridloom_options* options, gridloom_logger logger, void* user) {
  changeOptions(options, [&] {
    options->log = [log = required(logger, "the logger"), user](const Diagnostic& diagnostic) {
      const DiagnosticFields shown(diagnostic);
      log(user, &shown.fields);
    };
    options->save.onWarning = options->log;
    options->run.onLog = [log = options->log](const std::string& message) { log({Severity::note, message}); };
  });
}

void gridloom_options_set_param(gridloom_options* options, const char* name, const char* value) {
  changeOptions(options, [&] {
    options->load.params[required(name, "a parameter's name")] = required(value, "a parameter's value");
  });
}

void gridloom_options_set_palette(gridloom_options* options, const char* path) {
  changeOptions(options, [&] { options->load.palette = pathOf(path); });
}

void gridloom_options_set_resource_folder(gridloom_options* options, const char* folder) {
  changeOptions(options, [&] { options->load.resources = pathOf(folder); });
}

void gridloom_options_set_resource_reader(gridloom_options* options, gridloom_resource_reader reader, void* user) {
  changeOptions(options, [&] {
    options->load.readResource = [read = required(reader, "the reader"), user](const std::string& path) {
      return readThrough(read, user, path);
    };
  });
}

void gridloom_options_confine_to(gridloom_options* options, const char* folder) {
  changeOptions(options, [&] { options->load.confineTo.push_back(pathOf(folder)); });
}

void gridloom_options_set_start(gridloom_options* options, const gridloom_level* start) {
  changeOptions(options,
                [&] { options->run.start = std::make_shared<const Level>(required(start, "the start")->level); });
}

void gridloom_options_set_region(gridloom_options* options, int32_t x, int32_t y, int32_t width, int32_t height) {
  changeOptions(options, [&] { options->run.region = Region{x, y, width, height}; });
}

void gridloom_options_set_steps(gridloom_options* options, int64_t turns) {
  changeOptions(options, [&] { options->run.steps = turns; });
}

void gridloom_options_set_timeout(gridloom_options* options, double seconds) {
  changeOptions(options, [&] { options->load.timeout = options->run.timeout = seconds; });
}

void gridloom_options_set_retries(gridloom_options* options, int32_t retries) {
  changeOptions(options, [&] { options->run.retries = retries; });
}

void gridloom_options_set_progress(gridloom_options* options, gridloom_progress progress, void* user) {
  changeOptions(options, [&] {
    options->run.onProgress = [tell = required(progress, "the callback"), user](const Progress& now) {
      return tell(user, now.turns, now.turnLimit) != 0;
    };
    options->record.onProgress = options->run.onProgress;
  });
}

void gridloom_options_set_clock(gridloom_options* options, gridloom_clock clock, void* user) {
  changeOptions(options, [&] {
    options->load.clock = options->run.clock = [now = required(clock, "the clock"), user] { return now(user); };
  });
}

void gridloom_options_set_jobs(gridloom_options* options, int32_t threads) {
  changeOptions(options, [&] {
    if (threads < 0) throw Error("the number of jobs cannot be negative");
    options->threads = systemThreads(threads > 0 ? threads : usableCores());
  });
}

void gridloom_options_set_recording(gridloom_options* options, int32_t frames, int64_t every, double fps,
                                    int32_t panel) {
  changeOptions(options, [&] { options->record = {frames, every, fps, panel != 0, options->record.onProgress}; });
}

void gridloom_options_set_scale(gridloom_options* options, int32_t pixels_per_cell) {
  changeOptions(options, [&] { options->save.scale = pixels_per_cell; });
}

void gridloom_options_set_tileset(gridloom_options* options, const char* path_or_name) {
  changeOptions(options, [&] {
    std::vector<Diagnostic> warnings;
    options->save.tileset = loadTileset(pathOf(path_or_name), &warnings, *options->files);
    options->logAll(warnings);
  });
}

void gridloom_options_set_art(gridloom_options* options, const char* value, const char* name) {
  changeOptions(options, [&] { options->save.art[required(value, "the value")] = required(name, "the art's name"); });
}

void gridloom_options_add_grid_layer(gridloom_options* options, const char* name) {
  changeOptions(options, [&] { options->gridLayers.emplace_back(required(name, "the layer's name")); });
}

void gridloom_options_set_embed(gridloom_options* options, int32_t embed) {
  changeOptions(options, [&] { options->save.embed = embed != 0; });
}

void gridloom_options_set_quest(gridloom_options* options, int32_t nodes, int32_t depth, int32_t branching,
                                double optional) {
  changeOptions(options, [&] {
    options->quest = {.nodes = nodes, .depth = depth, .branching = branching, .optional = optional};
  });
}
