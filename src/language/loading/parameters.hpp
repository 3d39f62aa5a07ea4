// <param>, of a model or of a <define>.
#pragma once

#include <map>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "gridloom/level.hpp"
#include "gridloom/parameter.hpp"
#include "language/loading/bindings.hpp"
#include "language/loading/reporter.hpp"
#include "language/loading/schema.hpp"

namespace gridloom {

const ElementSpec& paramSpec();

struct ModelParameters {
  std::vector<Parameter> declared;
  Properties values;
  std::shared_ptr<const Binding> bindings;
};

/// Gives each <param> of a model its setting or its default. Errors may be thrown, or be left in the reporter.
ModelParameters bindSettings(std::span<const Element> params, const std::map<std::string, std::string>& settings,
                             const std::string& file, Reporter& reporter);

/// Gives each <param> of a <define> its argument in the call or its default, in the scope of `outer`. Throws Error.
std::shared_ptr<const Binding> bindArguments(const Element& define, const Element& call,
                                             std::shared_ptr<const Binding> outer, Reporter& reporter);

}  // namespace gridloom
