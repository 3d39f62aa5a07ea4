#include "codecs/vox_file.hpp"
#include "exchange/formats/vox.hpp"

namespace gridloom {
namespace {

std::string encodeVox(const Level& level, const SaveOptions& /*options*/) {
  std::vector<Color> palette;
  for (const LegendEntry& entry : level.legend) palette.push_back(entry.color);
  return voxFileOf(level.size, level.cells, palette);
}

}  // namespace

const Format voxFormat{.extension = ".vox", .objection = noObjection, .encode = encodeVox};

}  // namespace gridloom
