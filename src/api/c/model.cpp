#include <utility>

#include "api/c/handles.hpp"
#include "language/loading/parameters.hpp"

using namespace gridloom;
using namespace gridloom::c;

gridloom_model::gridloom_model(Model loaded) : model(std::move(loaded)) {
  for (const Diagnostic& warning : model.warnings()) warnings += toString(warning) + '\n';
  takes.reserve(model.parameters().size());
  for (const Parameter& parameter : model.parameters()) {
    params.push_back({parameter.name.c_str(), parameter.defaultValue.c_str(),
                      takes.emplace_back(describeValues(parameter)).c_str(), parameter.help.c_str()});
  }
}

gridloom_model* gridloom_model_load(const char* path_or_name, const gridloom_options* options, gridloom_error** error) {
  return guarded(
      error, [&] { return new gridloom_model(Model::load(pathOf(path_or_name), gridloom_options::of(options).load)); });
}

gridloom_model* gridloom_model_parse(const void* xml, size_t length, const char* name, const gridloom_options* options,
                                     gridloom_error** error) {
  return guarded(error, [&] {
    return new gridloom_model(
        Model::parse(xmlOf(xml, length), name != nullptr ? name : "model", gridloom_options::of(options).load));
  });
}

void gridloom_model_free(gridloom_model* model) { delete model; }

const char* gridloom_model_warnings(const gridloom_model* model) {
  return model != nullptr ? model->warnings.c_str() : nullptr;
}

const gridloom_param* gridloom_model_param(const gridloom_model* model, size_t index) {
  return model != nullptr ? itemAt(model->params, index) : nullptr;
}
