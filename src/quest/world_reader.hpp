#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "lang/resources.hpp"
#include "lang/schema.hpp"
#include "quest/world.hpp"

namespace gridloom::quest {

const ElementSpec& universeSpec();

/// These throw Error.
std::shared_ptr<const World> readWorld(const ResourceFile& file);
/// A file or, if there is no such file, the built-in universe of that name.
std::shared_ptr<const World> loadWorld(const std::filesystem::path& pathOrName);

}  // namespace gridloom::quest
