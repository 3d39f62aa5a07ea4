#include <algorithm>

#include "codecs/reader_checks.hpp"
#include "codecs/vox_scene.hpp"
#include "core/hex_color.hpp"
#include "core/limits.hpp"
#include "exchange/formats/level_builder.hpp"
#include "exchange/formats/vox.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

/// The palette index of each cell in the smallest box that holds all the models, and 0 where there is no voxel.
Box<std::uint8_t> mergedScene(const std::vector<VoxInstance>& instances) {
  Point least = instances.front().place({});
  Point most = least;
  std::size_t voxels = 0;
  for (const VoxInstance& instance : instances) {
    const Size size = instance.model->size;
    for (const Point corner : {Point{}, lastPoint(checkedSize(size.width, size.height, size.depth))}) {
      const Point at = instance.place(corner);
      least = {std::min(least.x, at.x), std::min(least.y, at.y), std::min(least.z, at.z)};
      most = {std::max(most.x, at.x), std::max(most.y, at.y), std::max(most.z, at.z)};
    }
    voxels += instance.model->voxels.size() / 4;
  }
  if (voxels > limits::cells)
    throw Error("the scene is over the limit of " + std::to_string(limits::cells) + " voxels");
  const Point span = most - least;
  Box<std::uint8_t> box{checkedSize(span.x + 1, span.y + 1, span.z + 1)};
  box.items.resize(box.size.volume());
  for (const VoxInstance& instance : instances) {
    instance.model->forEachVoxel(
        [&](Point voxel, std::uint8_t index) { box.items[indexOf(instance.place(voxel) - least, box.size)] = index; });
  }
  return box;
}

std::optional<Color> colorOfVoxel(const VoxFile& file, std::size_t index) {
  if (index == 0 || 4 * index > file.palette.size()) return std::nullopt;
  VoxBytes channels(file.palette.substr(4 * (index - 1)));
  return Color{channels.byte(), channels.byte(), channels.byte()};
}

Level decodeVoxLevel(const LevelFile& file) {
  const VoxFile vox = parseVox(file.bytes);
  const Box<std::uint8_t> indices = mergedScene(instancesOf(vox));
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

ColorGrid decodeVox(std::string_view bytes) {
  const VoxModel model = parseVox(bytes).models.back();
  ColorGrid grid{checkedSize(model.size.width, model.size.height, model.size.depth, limits::pixels)};
  grid.colors.resize(grid.size.volume());
  // A voxel of index 0 still differs from no voxel.
  model.forEachVoxel(
      [&](Point at, std::uint8_t index) { grid.colors[indexOf(at, grid.size)] = index == 0 ? 256 : index; });
  return grid;
}

const LevelReader voxReader{.extension = ".vox", .decode = decodeVoxLevel};

}  // namespace gridloom
