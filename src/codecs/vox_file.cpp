#include "codecs/vox_file.hpp"

#include <optional>

#include "codecs/reader_checks.hpp"
#include "core/text.hpp"
#include "gridloom/error.hpp"

namespace gridloom {

std::string_view VoxBytes::take(std::uint64_t count) {
  if (count > bytes_.size()) throw Error("the VOX file is cut short");
  const std::string_view front = bytes_.substr(0, count);
  bytes_.remove_prefix(count);
  return front;
}

std::uint32_t VoxBytes::word() {
  std::uint32_t number = 0;
  for (int shift = 0; shift < 32; shift += 8) number |= std::uint32_t{byte()} << shift;
  return number;
}

std::map<std::string_view, std::string_view> VoxBytes::dictionary() {
  std::map<std::string_view, std::string_view> entries;
  for (std::uint32_t count = word(); count > 0; --count) {
    const std::string_view key = take(word());
    entries[key] = take(word());
  }
  return entries;
}

void VoxModel::forEachVoxel(const std::function<void(Point, std::uint8_t)>& visit) const {
  for (VoxBytes rest(voxels); !rest.empty();) {
    const Point at{rest.byte(), rest.byte(), rest.byte()};
    if (!contains(size, at)) throw Error("the VOX file has a voxel outside its size of " + formatSize(size));
    visit(at, rest.byte());
  }
}

VoxFile parseVox(std::string_view bytes) {
  if (!bytes.starts_with("VOX ")) throw Error("it is not a MagicaVoxel file");
  VoxBytes chunks(bytes);
  chunks.take(8);
  VoxFile file;
  std::optional<Size> size;  // Of the model whose voxels come next.
  while (!chunks.empty()) {
    const std::string_view id = chunks.take(4);
    const std::uint32_t length = chunks.word();
    // The children follow like any other chunks. Their length only shows whether all are there.
    const std::uint32_t childrenLength = chunks.word();
    VoxBytes content(chunks.take(length));
    if (id == "MAIN") VoxBytes(chunks).take(childrenLength);
    const auto side = [&] { return static_cast<int>(content.word()); };
    if (id == "SIZE") size = Size{side(), side(), side()};
    if (id == "XYZI" && size) file.models.push_back({*size, content.take(std::uint64_t{4} * content.word())});
    if (id == "RGBA") file.palette = content.take(length);
    if (id == "nTRN" || id == "nGRP" || id == "nSHP") {
      const std::uint32_t number = content.word();
      file.nodes[number] = {id, content};
    }
    if (id == "LAYR") {
      const std::uint32_t number = content.word();
      if (content.saysHidden()) file.hiddenLayers.insert(number);
    }
  }
  if (file.models.empty()) throw Error("the VOX file holds no model");
  return file;
}

ColorGrid decodeVox(std::string_view bytes) {
  const VoxModel model = parseVox(bytes).models.back();
  ColorGrid grid{checkedSize(model.size.width, model.size.height, model.size.depth, limits::pixels)};
  grid.colors.resize(grid.size.volume());
  // A voxel of index 0 still differs from no voxel.
  model.forEachVoxel(
      [&](Point at, std::uint8_t index) { grid.colors[indexOf(at, grid.size)] = index == 0 ? 256 : index; });
  return grid;
}

}  // namespace gridloom
