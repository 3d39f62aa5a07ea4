// Turning expressions into what a run evaluates. All these throw Error.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "language/engine/formula.hpp"
#include "language/expressions/syntax.hpp"
#include "language/loading/scope.hpp"

namespace gridloom {

/// The syntax must be resolved.
Formula compileFormula(const Syntax& syntax, const Scope& scope);
/// The same for a number that is checked against a spec whenever it is worked out.
Formula compileAdmitted(const Syntax& syntax, const AttributeSpec& spec, const Location& location, const Scope& scope);
/// The attribute as such a number.
Formula readFormula(Reader& reader, std::string_view attribute, const Scope& scope);
/// What compileFormula() knows with brackets, or without.
std::vector<std::string> knownNames(bool ofCalls, const Loading& loading);
std::vector<double> valuesOf(std::span<const Formula> formulas, Facts& run);

AttributeSpec stepsAttribute();
/// A literal of 0 or less is no limit, as in MarkovJunior. A computed one means not at all.
Formula readSteps(Reader& reader, const Scope& scope);

/// A text with expressions in braces.
using Message = std::function<std::string(Facts&)>;
Message readMessage(Reader& reader, std::string_view attribute, const Scope& scope);

}  // namespace gridloom
