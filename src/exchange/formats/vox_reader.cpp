#include "codecs/vox_scene.hpp"
#include "core/hex_color.hpp"
#include "exchange/formats/level_builder.hpp"
#include "exchange/formats/vox.hpp"

namespace gridloom {
namespace {

std::optional<Color> colorOfVoxel(const VoxFile& file, std::size_t index) {
  if (index == 0 || 4 * index > file.palette.size()) return std::nullopt;
  VoxBytes channels(file.palette.substr(4 * (index - 1)));
  return Color{channels.byte(), channels.byte(), channels.byte()};
}

Level decodeVoxLevel(const LevelFile& file) {
  const VoxFile vox = parseVox(file.bytes);
  if (vox.nodes.empty() && vox.models.size() > 1) {
    file.warn(
        {.message = "it has " + std::to_string(vox.models.size()) + " models and no scene, so only the last is read"});
  }
  const Box<std::uint8_t> indices = mergedScene(vox);
  LevelBuilder builder(file.legend, [&](auto index) {
    const std::optional<Color> color = colorOfVoxel(vox, index);
    return color ? valueOfColor(file.legend, *color, index) : valueOfIndex(file.legend, index);
  });
  // Value 0 is empty space to the writers, also in a level that has none.
  builder.valueOf(0);
  std::vector<std::uint8_t> cells = builder.valuesOf(indices.size, [&](Point at) { return indices[at]; });
  return builder.finish(indices.size, std::move(cells), [&](LevelBuilder::Key index) {
    const bool solid = (index == 0) == indices.size.flat();
    return LegendEntry{.color = colorOfVoxel(vox, index).value_or(plainColor(index, solid)), .solid = solid};
  });
}

}  // namespace

const LevelReader voxReader{.extension = ".vox", .decode = decodeVoxLevel};

}  // namespace gridloom
