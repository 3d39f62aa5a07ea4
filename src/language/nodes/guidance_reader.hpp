// Reading <field>, <observe> and the attributes that go with them.
#pragma once

#include "language/engine/guidance/guide.hpp"
#include "language/loading/scope.hpp"

namespace gridloom {

const ElementSpec& fieldSpec();
const ElementSpec& observeSpec();
AttributeSpecs guidanceAttributes();

Guidance readGuidance(Reader& node, const Scope& scope);

}  // namespace gridloom
