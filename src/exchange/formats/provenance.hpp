#pragma once

#include <optional>
#include <string>

#include "codecs/json.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

/// "gridloom" and its version.
std::string generatorName();

/// The generator, model, seed, params and size.
JsonMembers provenanceMembers(const Level& level);

/// What it takes to make the level again, as a JSON object on one line of ASCII: those members, then start_size and
/// steps if the level's meta has them.
std::string provenanceJson(const Level& level);

/// The size in such an object, or nothing if the text is something else.
std::optional<Size> sizeInProvenance(std::string_view text);

}  // namespace gridloom
