#pragma once

#include <functional>
#include <vector>

#include "core/grid/rule.hpp"
#include "language/loading/scope.hpp"

namespace gridloom {

/// The attributes that give a rule's two sides.
AttributeSpecs patternAttributes();

/// One written rule, which reads the scope's grid and writes that of `written`. Its sides may differ in size.
Rule readRule(Reader& reader, const Scope& scope, const Scope& written);

/// Appends the rule's variants under the scope's symmetry, within the limit on all of a model's rules. Where
/// variants `compete` for a place, those that differ only in a drawing's tiles or entities count too.
void addVariants(Rule rule, const Reader& reader, const Scope& scope, bool compete, std::vector<Rule>& rules);

/// The rules of a node that rewrites its own grid: those of its children of the kind `part`, or else its own.
/// `readRest` is called for each as it is written, to read what only this kind of node knows.
std::vector<Rule> readRules(Reader& node, const ElementSpec& part, const Scope& scope,
                            const std::function<void(Reader&)>& readRest);

}  // namespace gridloom
