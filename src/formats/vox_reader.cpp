#include <string>

#include "base/text.hpp"
#include "formats/vox.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

/// Removes that many bytes from the front and returns them.
std::string_view take(std::string_view& bytes, std::uint64_t count) {
  if (count > bytes.size()) throw Error("the VOX file is cut short");
  const std::string_view front = bytes.substr(0, count);
  bytes.remove_prefix(count);
  return front;
}

std::uint8_t takeByte(std::string_view& bytes) { return static_cast<std::uint8_t>(take(bytes, 1).front()); }

std::uint32_t takeWord(std::string_view& bytes) {
  std::uint32_t word = 0;
  for (int shift = 0; shift < 32; shift += 8) word |= std::uint32_t{takeByte(bytes)} << shift;
  return word;
}

/// The contents of a model's two chunks.
struct ModelChunks {
  std::string_view size;
  std::string_view voxels;
};

ModelChunks lastModel(std::string_view chunks) {
  ModelChunks model;
  while (!chunks.empty()) {
    const std::string_view id = take(chunks, 4);
    const std::uint32_t length = takeWord(chunks);
    takeWord(chunks);  // The length of the children, which follow like any other chunks.
    const std::string_view content = take(chunks, length);
    if (id == "SIZE") model = {.size = content};
    if (id == "XYZI") model.voxels = content;
  }
  if (model.size.empty() || model.voxels.empty()) throw Error("the VOX file holds no model");
  return model;
}

void placeVoxel(std::string_view& voxels, ColorGrid& grid) {
  const int x = takeByte(voxels);
  const int y = takeByte(voxels);
  const int z = takeByte(voxels);
  const std::uint32_t index = takeByte(voxels);
  const Size size = grid.size;
  if (x >= size.width || y >= size.height || z >= size.depth) {
    throw Error("the VOX file has a voxel outside its size of " + formatSize(size));
  }
  // A voxel of index 0 still differs from no voxel.
  grid.colors[x + size.width * (y + size.height * z)] = index == 0 ? 256 : index;
}

}  // namespace

ColorGrid decodeVox(std::string_view bytes) {
  if (!bytes.starts_with("VOX ")) throw Error("it is not a MagicaVoxel file");
  take(bytes, 8);
  ModelChunks model = lastModel(bytes);
  const auto takeSide = [&] { return static_cast<int>(takeWord(model.size)); };
  ColorGrid grid = blankColorGrid({takeSide(), takeSide(), takeSide()});
  for (std::uint32_t count = takeWord(model.voxels); count > 0; --count) placeVoxel(model.voxels, grid);
  return grid;
}

}  // namespace gridloom
