#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "core/source.hpp"
#include "exchange/formats/tiled/map.hpp"

namespace gridloom::tiled {

std::string writeTmx(const Map& map);
std::string writeTmj(const Map& map);

using SourcePtr = std::shared_ptr<const Source>;

/// These throw Error.
Map readTmx(const SourcePtr& source);
Map readTmj(const SourcePtr& source);
Sheet readTsx(const SourcePtr& source);
Sheet readTsj(const SourcePtr& source);

// The rest is what the two syntaxes share.

/// The version of Tiled's formats that is written.
constexpr const char* formatVersion = "1.8";
/// The release of Tiled that brought it. Some importers refuse a map that names none.
constexpr const char* tiledVersion = "1.8.0";

/// "bool", "int", "float" or "string".
const char* typeOf(const Property& property);
inline bool isOrthogonal(std::string_view orientation) { return orientation.empty() || orientation == "orthogonal"; }
Alignment alignmentNamed(std::string_view name);

/// These throw Error for what is out of range, or cannot be read.
std::uint32_t idFrom(double number);
Size sizeFrom(double width, double height, std::string_view what);
void checkFinite(bool infinite);
void checkNotTemplate(bool fromTemplate);

}  // namespace gridloom::tiled
