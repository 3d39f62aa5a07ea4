#pragma once

#include "codecs/tiled/document.hpp"
#include "gridloom/export.hpp"

namespace gridloom::tiled {

struct WrittenMap {
  Document map;
  /// Whether it is the level's source with some changes.
  bool isEdited = false;
  /// The sheet that the options have brought in, by its firstGid, or 0.
  Gid addedSheet = 0;
  /// The values that a draft shows nothing for.
  std::vector<bool> isBare;
};

Tag blankMap(Size size);
void writeProvenance(Tag& map, const Level& level);

/// The level's source with its changes, or else a new map. A draft leaves out what cannot be drawn. Throws Error.
WrittenMap mapOf(const Level& level, const SaveOptions& options, bool draft = false);

}  // namespace gridloom::tiled
