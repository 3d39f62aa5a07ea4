#include "studio/language.hpp"

#include <set>

#include "language/compiler/cell_functions.hpp"
#include "language/compiler/functions.hpp"
#include "language/expressions/arithmetic.hpp"
#include "language/loading/expansion.hpp"
#include "language/loading/job.hpp"
#include "language/nodes/kinds.hpp"
#include "studio/replies.hpp"

namespace gridloom::studio {
namespace {

std::string attributeJson(const AttributeSpec& spec) {
  const bool isFlag = spec.type == AttributeType::flag;
  const std::vector<std::string_view> choices = isFlag ? std::vector<std::string_view>{"true", "false"} : spec.choices;
  return jsonObject(JsonMembers{{"name", jsonString(spec.name)},
                                {"help", jsonString(spec.help)},
                                {"fallback", jsonString(spec.fallback.value_or(""))},
                                {"numeric", jsonValue({!isFlag && spec.type != AttributeType::text})},
                                {"choices", jsonList(choices, jsonString)}});
}

std::string elementJson(const ElementSpec& spec) {
  return jsonObject(JsonMembers{{"name", jsonString(spec.name)},
                                {"help", jsonString(spec.help)},
                                {"attributes", jsonList(spec.attributes, attributeJson)},
                                {"parts", jsonList(spec.parts, [](const auto* part) { return elementJson(*part); })},
                                {"holdsNodes", jsonValue({spec.holdsNodes})}});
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
  return jsonObject(
      JsonMembers{{"model", elementJson(modelSpec())},
                  {"nodes", jsonList(nodeKinds(), [](const NodeKind& kind) { return elementJson(kind.spec); })},
                  {"anywhere", jsonList(anywhere, [](const ElementSpec* spec) { return elementJson(*spec); })},
                  {"commonAttributes", jsonList(nodeAttributes(), attributeJson)},
                  {"rootAttributes", jsonList(rootAttributes(), attributeJson)},
                  {"functions", jsonList(functionNames(), jsonString)}});
}

}  // namespace gridloom::studio
