#include <algorithm>

#include "codecs/vox_file.hpp"
#include "core/grid/geometry.hpp"
#include "core/little_endian.hpp"

namespace gridloom {
namespace {

/// Coordinates and palette indices are single bytes.
constexpr int byteValues = 256;

/// A part of the grid that fits into one model.
struct VoxBlock {
  Point corner;
  Size size;
};

std::vector<VoxBlock> voxBlocks(Size size) {
  const Point last = lastPoint(size);
  std::vector<VoxBlock> blocks;
  forEachPoint({last.x / byteValues + 1, last.y / byteValues + 1, last.z / byteValues + 1}, [&](Point block) {
    const Point corner{block.x * byteValues, block.y * byteValues, block.z * byteValues};
    blocks.push_back({corner,
                      {std::min(size.width - corner.x, byteValues), std::min(size.height - corner.y, byteValues),
                       std::min(size.depth - corner.z, byteValues)}});
  });
  return blocks;
}

std::string fourBytes(int first, int second, int third, int fourth) {
  return {static_cast<char>(first), static_cast<char>(second), static_cast<char>(third), static_cast<char>(fourth)};
}

std::string voxWords(std::initializer_list<std::size_t> numbers) {
  std::string bytes;
  for (const std::size_t number : numbers) bytes += littleEndian(number);
  return bytes;
}

std::string voxChunk(const char* id, const std::string& content) {
  return id + voxWords({content.size(), 0}) + content;
}

std::string modelChunks(Size size, std::span<const std::uint8_t> indices, const VoxBlock& block) {
  std::string voxels;
  forEachPoint(block.size, [&](Point at) {
    const int value = indices[indexOf(block.corner + at, size)];
    if (value != 0) voxels += fourBytes(at.x, at.y, at.z, value);
  });
  const auto [width, height, depth] = block.size;
  return voxChunk("SIZE", littleEndian(width) + littleEndian(height) + littleEndian(depth)) +
         voxChunk("XYZI", littleEndian(voxels.size() / 4) + voxels);
}

std::string transformChunk(std::size_t node, std::size_t child, Point shift) {
  constexpr std::size_t none = 0xFFFFFFFF;
  const std::size_t layer = node == 0 ? none : 0;
  const std::string text = std::to_string(shift.x) + " " + std::to_string(shift.y) + " " + std::to_string(shift.z);
  const std::string frame = voxWords({1, 2}) + "_t" + littleEndian(text.size()) + text;
  return voxChunk("nTRN", voxWords({node, 0, child, none, layer, 1}) + frame);
}

/// A root transform, a group, and a transform and a shape for each block. The zeros are empty lists of attributes.
std::string sceneChunks(Size size, const std::vector<VoxBlock>& blocks) {
  std::string group = voxWords({1, 0, blocks.size()});
  std::string shapes;
  for (std::size_t model = 0; model < blocks.size(); ++model) {
    const auto& [corner, sides] = blocks[model];
    const std::size_t node = 2 + 2 * model;
    // A model is placed by its middle. MagicaVoxel's world is bounded, so the whole stands in the middle of that.
    const Point middle = corner + Point{sides.width / 2, sides.height / 2, sides.depth / 2};
    group += littleEndian(node);
    shapes += transformChunk(node, node + 1, middle - Point{size.width / 2, size.height / 2, 0});
    shapes += voxChunk("nSHP", voxWords({node + 1, 0, 1, model, 0}));
  }
  return transformChunk(0, 1, {}) + voxChunk("nGRP", group) + shapes;
}

/// The chunk starts at index 1, since 0 is no voxel.
std::string paletteChunk(std::span<const Color> palette) {
  std::string colors;
  for (std::size_t value = 1; value <= byteValues; ++value) {
    const Color color = value < palette.size() ? palette[value] : Color{};
    colors += fourBytes(color.red, color.green, color.blue, 0xFF);
  }
  return voxChunk("RGBA", colors);
}

}  // namespace

std::string voxFileOf(Size size, std::span<const std::uint8_t> indices, std::span<const Color> palette) {
  constexpr int version = 150;
  const std::vector<VoxBlock> blocks = voxBlocks(size);
  std::string chunks;
  for (const VoxBlock& block : blocks) chunks += modelChunks(size, indices, block);
  // A lone model goes without a scene, which the simplest readers do not know.
  if (blocks.size() > 1) chunks += sceneChunks(size, blocks);
  chunks += paletteChunk(palette);
  chunks.insert(0, "VOX " + littleEndian(version) + "MAIN" + voxWords({0, chunks.size()}));
  return chunks;
}

}  // namespace gridloom
