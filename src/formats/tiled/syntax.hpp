#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/source.hpp"
#include "formats/tiled/map.hpp"
#include "gridloom/error.hpp"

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
std::string_view typeOf(const Property& property);
/// A line for each row of a layer, between newlines.
std::string csvOf(const std::vector<Gid>& gids, int width);

/// The error at that place, unless it has one of its own.
Error placed(const Error& error, const Location& place);

template <class Work>
auto at(const Location& place, const Work& work) try {
  return work();
} catch (const Error& error) {
  throw placed(error, place);
}

/// The number as an integer. Throws Error, which calls it `what`, unless it is a whole one in that range.
std::int64_t wholeNumber(double number, std::string_view what, std::int64_t least, std::int64_t most);
std::uint32_t idFrom(double number);
/// Throws Error unless both sides are whole and at least 1.
Size sizeFrom(double width, double height, std::string_view what);
Error damagedLayer();
void checkFinite(bool infinite);
void checkNotTemplate(bool fromTemplate);

/// The tiles of a further layer of the map, from "csv" or "base64". Throws Error before it goes over limits::cells.
std::vector<Gid> decodeGids(Map& map, std::string_view text, std::string_view encoding, std::string_view compression);

}  // namespace gridloom::tiled
