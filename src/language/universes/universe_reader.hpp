#pragma once

#include <memory>

#include "generators/quest/universe.hpp"
#include "language/loading/resources.hpp"
#include "language/loading/schema.hpp"

namespace gridloom::quest {

const ElementSpec& universeSpec();

/// Throws Error.
std::shared_ptr<const Universe> readUniverse(const ResourceFile& file);

}  // namespace gridloom::quest
