// Tiled's two syntaxes. What one has no place for, the other's writer keeps as text, which Tiled ignores: XML in the
// member "xml", and JSON in the attribute "json".
#pragma once

#include <memory>
#include <string>

#include "codecs/tiled/tag.hpp"

namespace gridloom::tiled {

using SourcePtr = std::shared_ptr<const Source>;

/// A map, a tileset or a template. JSON does not always say which, so the reader is told. These throw Error.
Tag readXml(const SourcePtr& source);
Tag readJson(const SourcePtr& source, const std::string& rootName);

std::string writeXml(const Tag& root);
std::string writeJson(const Tag& root);
/// Without a declaration.
std::string xmlOf(const Tag& tag);

}  // namespace gridloom::tiled
