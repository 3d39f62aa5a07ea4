// Takes <param>, <define> and <call> out of a document, so that the loading of nodes need not know of them.
#pragma once

#include <map>
#include <span>
#include <string>

#include "language/loading/parameters.hpp"

namespace gridloom {

/// <param>, <include>, <define> and <call>, which may stand anywhere.
std::span<const ElementSpec* const> expandedSpecs();

/// Puts each call's procedure in its place, gives each attribute its bindings, and drops the elements whose `when` is
/// false whatever the run. Errors may be thrown, or be left in the reporter.
ModelParameters expandDocument(Element& document, const std::map<std::string, std::string>& settings,
                               Reporter& reporter);

}  // namespace gridloom
