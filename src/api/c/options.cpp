#include <new>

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

gridloom_options* gridloom_options_new() { return new (std::nothrow) gridloom_options; }

void gridloom_options_free(gridloom_options* options) { delete options; }

void gridloom_options_set_size(gridloom_options* options, int32_t width, int32_t height, int32_t depth) {
  changeOptions(options, [&] { options->load.size = options->run.size = Size{width, height, depth}; });
}

void gridloom_options_set_param(gridloom_options* options, const char* name, const char* value) {
  changeOptions(options, [&] {
    options->load.params[required(name, "a parameter's name")] = required(value, "a parameter's value");
  });
}

void gridloom_options_set_resource_folder(gridloom_options* options, const char* folder) {
  changeOptions(options, [&] { options->load.resources = pathOf(folder); });
}

void gridloom_options_set_resource_reader(gridloom_options* options, gridloom_resource_reader reader, void* user) {
  changeOptions(options, [&] {
    options->load.readResource = [read = required(reader, "the reader"), user](const std::string& path) {
      size_t length = 0;
      const auto* bytes = static_cast<const char*>(read(user, path.c_str(), &length));
      return bytes != nullptr ? std::optional(std::string(bytes, length)) : std::nullopt;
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

void gridloom_options_set_steps(gridloom_options* options, int64_t turns) {
  changeOptions(options, [&] { options->run.steps = turns; });
}

void gridloom_options_set_timeout(gridloom_options* options, double seconds) {
  changeOptions(options, [&] { options->run.timeout = seconds; });
}

void gridloom_options_set_retries(gridloom_options* options, int32_t retries) {
  changeOptions(options, [&] { options->run.retries = retries; });
}

void gridloom_options_set_scale(gridloom_options* options, int32_t pixels_per_cell) {
  changeOptions(options, [&] { options->save.scale = pixels_per_cell; });
}

void gridloom_options_set_tileset(gridloom_options* options, const char* path_or_name) {
  changeOptions(options, [&] { options->save.tileset = loadTileset(pathOf(path_or_name)); });
}

void gridloom_options_set_quest(gridloom_options* options, int32_t nodes, int32_t depth, int32_t branching,
                                double optional) {
  changeOptions(options, [&] {
    options->quest = {.nodes = nodes, .depth = depth, .branching = branching, .optional = optional};
  });
}
