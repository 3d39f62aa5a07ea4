// The tiles of a layer as text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "exchange/formats/tiled/map.hpp"
#include "gridloom/error.hpp"

namespace gridloom::tiled {

/// A line for each row of a layer, between newlines.
std::string csvOf(const std::vector<Gid>& gids, int width);

/// The tiles of a further layer of the map, from "csv" or "base64". Throws Error before it goes over limits::cells.
std::vector<Gid> decodeGids(Map& map, std::string_view text, std::string_view encoding, std::string_view compression);

Error damagedLayer();

}  // namespace gridloom::tiled
