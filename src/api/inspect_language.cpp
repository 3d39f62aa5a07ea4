#include <set>

#include "api/inspect.hpp"
#include "codecs/json.hpp"
#include "language/compiler/cell_functions.hpp"
#include "language/compiler/functions.hpp"
#include "language/expressions/arithmetic.hpp"
#include "language/loading/expansion.hpp"
#include "language/loading/job.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

Json attributeJson(const AttributeSpec& spec) {
  const bool isFlag = spec.type == AttributeType::flag;
  const std::vector<std::string_view> choices = isFlag ? std::vector<std::string_view>{"true", "false"} : spec.choices;
  return jsonObject({{"name", spec.name},
                     {"help", spec.help},
                     {"fallback", spec.fallback.value_or("")},
                     {"numeric", !isFlag && spec.type != AttributeType::text},
                     {"choices", jsonLines(choices, std::identity())}});
}

Json elementJson(const ElementSpec& spec) {
  return jsonObject({{"name", spec.name},
                     {"help", spec.help},
                     {"attributes", jsonLines(spec.attributes, attributeJson)},
                     {"parts", jsonLines(spec.parts, [](const auto* part) { return elementJson(*part); })},
                     {"holdsNodes", spec.holdsNodes}});
}

std::set<std::string_view> functionNames() {
  std::set<std::string_view> names;
  for (const RunFunction& function : runFunctions()) names.insert(function.name);
  for (const CellFunction& function : cellFunctions()) names.insert(function.name);
  for (const Arithmetic& function : arithmetic()) {
    const bool isOperator = function.name.front() < 'a' || function.name.front() > 'z';
    if (!isOperator) names.insert(function.name);
  }
  return names;
}

}  // namespace

std::string languageJson() {
  std::vector<const ElementSpec*> anywhere(expandedSpecs().begin(), expandedSpecs().end());
  anywhere.push_back(&unionSpec());
  return jsonObject({{"model", elementJson(modelSpec())},
                     {"nodes", jsonLines(nodeKinds(), [](const NodeKind& kind) { return elementJson(kind.spec); })},
                     {"anywhere", jsonLines(anywhere, [](const ElementSpec* spec) { return elementJson(*spec); })},
                     {"commonAttributes", jsonLines(nodeAttributes(), attributeJson)},
                     {"rootAttributes", jsonLines(rootAttributes(), attributeJson)},
                     {"functions", jsonLines(functionNames(), std::identity())}})
      .text;
}

}  // namespace gridloom
