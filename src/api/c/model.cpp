#include <array>
#include <limits>
#include <utility>

#include "api/c/handles.hpp"

using namespace gridloom;
using namespace gridloom::c;

gridloom_model::gridloom_model(Model loaded, const gridloom_options& options)
    : model(std::move(loaded)),
      info{model.name().c_str(), model.description().c_str(), model.size().width, model.size().height,
           model.size().depth},
      legend(model.legend()),
      values(valuesOf(legend)) {
  constexpr std::array typeNames = {"number", "integer", "flag", "text"};
  constexpr double unbounded = std::numeric_limits<double>::infinity();
  options.logAll(model.warnings());
  for (const Diagnostic& warning : model.warnings()) warnings += toString(warning) + '\n';
  takes.reserve(model.parameters().size());
  for (const Parameter& parameter : model.parameters()) {
    std::vector<const char*>& names = choices.emplace_back();
    for (const std::string& choice : parameter.choices) names.push_back(choice.c_str());
    names.push_back(nullptr);
    params.push_back({parameter.name.c_str(), parameter.defaultValue.c_str(),
                      takes.emplace_back(describeValues(parameter)).c_str(), parameter.help.c_str(),
                      typeNames[static_cast<std::size_t>(parameter.type)], names.data(),
                      parameter.min.value_or(-unbounded), parameter.max.value_or(unbounded)});
  }
}

const char* gridloom_built_in_model(size_t index) {
  return guarded(nullptr, [&] {
    static const std::vector<std::string> names = Model::builtIn();
    return index < names.size() ? names[index].c_str() : nullptr;
  });
}

gridloom_model* gridloom_model_load(const char* path_or_name, const gridloom_options* options, gridloom_error** error) {
  return guarded(error, [&] {
    const auto& given = gridloom_options::of(options);
    return new gridloom_model(Model::load(pathOf(path_or_name), given.load), given);
  });
}

gridloom_model* gridloom_model_parse(const void* xml, size_t length, const char* name, const gridloom_options* options,
                                     gridloom_error** error) {
  return guarded(error, [&] {
    const auto& given = gridloom_options::of(options);
    return new gridloom_model(Model::parse(xmlOf(xml, length), name != nullptr ? name : "model", given.load), given);
  });
}

void gridloom_model_free(gridloom_model* model) { delete model; }

const char* gridloom_model_warnings(const gridloom_model* model) {
  return model != nullptr ? model->warnings.c_str() : nullptr;
}

const gridloom_model_info* gridloom_model_get_info(const gridloom_model* model) {
  return model != nullptr ? &model->info : nullptr;
}

const gridloom_param* gridloom_model_param(const gridloom_model* model, size_t index) {
  return model != nullptr ? itemAt(model->params, index) : nullptr;
}

const gridloom_value* gridloom_model_value(const gridloom_model* model, size_t value) {
  return model != nullptr ? itemAt(model->values, value) : nullptr;
}
