// Reading <field>, <observe> and the attributes that go with them.
#pragma once

#include "engine/guidance/guide.hpp"
#include "lang/reader.hpp"

namespace gridloom {

const ElementSpec& fieldSpec();
const ElementSpec& observeSpec();
AttributeSpecs guidanceAttributes();

Guidance readGuidance(Reader& node, const Alphabet& alphabet);

}  // namespace gridloom
