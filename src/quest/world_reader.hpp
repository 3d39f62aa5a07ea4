#pragma once

#include <memory>

#include "lang/resources.hpp"
#include "lang/schema.hpp"
#include "quest/world.hpp"

namespace gridloom::quest {

const ElementSpec& universeSpec();

/// Throws Error.
std::shared_ptr<const World> readWorld(const ResourceFile& file);

}  // namespace gridloom::quest
