// The sheets that gridloom makes of a tileset in its own format, or of plain colours. Their images go beside the map.
#pragma once

#include <string>
#include <vector>

#include "codecs/tiled/document.hpp"
#include "exchange/pictures/fitted_tileset.hpp"

namespace gridloom::tiled {

bool isOwnSheet(const Sheet& sheet);
/// Whether gridloom has made the map, and it has nothing that a new one of the same level would lack.
bool isPlain(const Document& map);

/// With a terrain set of its blobs, if it has any, on the commonest of the level's other values.
Sheet ownSheetOf(const FittedTileset& tileset, const Level& level, const std::string& name);

/// For each tile of a new sheet, the number of its like in an earlier sheet, or else its own.
std::vector<Gid> likeTiles(const Sheet& sheet, const std::vector<Sheet>& earlier);

}  // namespace gridloom::tiled
