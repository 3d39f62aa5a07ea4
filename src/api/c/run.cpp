#include <algorithm>

#include "api/c/handles.hpp"

using namespace gridloom;
using namespace gridloom::c;

namespace {

/// In C a failed run is an error like any other.
gridloom_status statusOrFailure(const Run& run) {
  if (run.status() == Status::failed) throw RunFailed(run.failure(), run.cause());
  if (run.status() == Status::running) return GRIDLOOM_RUNNING;
  return run.status() == Status::done ? GRIDLOOM_DONE : GRIDLOOM_LIMIT;
}

template <class Play>
gridloom_status playRun(gridloom_run* handle, gridloom_error** error, const Play& play) {
  const auto work = [&] {
    Run& run = required(handle, "the run")->run;
    if (run.status() == Status::running && play(run) != Status::running) {
      for (const Diagnostic& warning : run.warnings()) handle->log(warning);
    }
    return statusOrFailure(run);
  };
  return guarded(error, work, GRIDLOOM_FAILED);
}

}  // namespace

gridloom_run* gridloom_run_new(const gridloom_model* model, int32_t seed, const gridloom_options* options,
                               gridloom_error** error) {
  return guarded(error, [&] {
    const auto& given = gridloom_options::of(options);
    return new gridloom_run{Run(required(model, "the model")->model, given.seeded(seed)), given.log};
  });
}

void gridloom_run_free(gridloom_run* run) { delete run; }

gridloom_status gridloom_run_step(gridloom_run* run, int64_t turns, gridloom_error** error) {
  return playRun(run, error, [&](Run& played) { return played.step(turns); });
}

gridloom_status gridloom_run_finish(gridloom_run* run, gridloom_error** error) {
  return playRun(run, error, [](Run& played) { return played.finish(); });
}

void gridloom_run_cancel(gridloom_run* run) {
  if (run != nullptr) run->run.cancel();
}

int64_t gridloom_run_turns(const gridloom_run* run) { return run != nullptr ? run->run.turns() : 0; }

gridloom_level* gridloom_run_level(const gridloom_run* run, gridloom_error** error) {
  return guarded(error, [&] {
    statusOrFailure(required(run, "the run")->run);
    return new gridloom_level(run->run.level());
  });
}

size_t gridloom_run_layer(const gridloom_run* run, const char* name, float* numbers, size_t capacity,
                          gridloom_error** error) {
  return guarded(error, [&] {
    const std::vector<float> layer = required(run, "the run")->run.layer(required(name, "the layer's name"));
    if (capacity > 0) std::copy_n(layer.begin(), std::min(capacity, layer.size()), required(numbers, "the array"));
    return layer.size();
  });
}

int32_t gridloom_run_save_layer(const gridloom_run* run, const char* name, const char* path,
                                const gridloom_options* options, gridloom_error** error) {
  return guarded(error, [&] {
    const Run& played = required(run, "the run")->run;
    saveLayer(played.level(), played.layer(required(name, "the layer's name")), pathOf(path),
              *gridloom_options::of(options).files);
    return 1;
  });
}

int32_t gridloom_record(const gridloom_model* model, int32_t seed, const char* path, const gridloom_options* options,
                        gridloom_error** error) {
  return guarded(error, [&] {
    const auto& given = gridloom_options::of(options);
    Run run(required(model, "the model")->model, given.seeded(seed));
    run.finish();
    given.logAll(run.warnings());
    Film(std::move(run), given.record).save(pathOf(path), given.save, *given.files);
    return 1;
  });
}
