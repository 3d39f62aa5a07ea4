#pragma once

#include <filesystem>

#include "codecs/xml.hpp"
#include "language/loading/reporter.hpp"
#include "language/loading/resources.hpp"
#include "language/loading/schema.hpp"

namespace gridloom {

const ElementSpec& includeSpec();

/// Replaces each <include> by the children of its file's root, or by nothing if that file is in already. `file` is the
/// document's own, and empty if it has none.
void spliceIncludes(Element& document, const std::filesystem::path& file, const ResourceSources& sources,
                    Reporter& reporter);

}  // namespace gridloom
