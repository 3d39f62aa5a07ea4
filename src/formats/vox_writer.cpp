#include <algorithm>

#include "base/text.hpp"
#include "formats/vox.hpp"

namespace gridloom {
namespace {

/// Coordinates and palette indices are single bytes.
constexpr int byteValues = 256;

std::string fourBytes(int first, int second, int third, int fourth) {
  return {static_cast<char>(first), static_cast<char>(second), static_cast<char>(third), static_cast<char>(fourth)};
}

std::string word(std::size_t number) {
  const auto bits = static_cast<int>(number);
  return fourBytes(bits, bits >> 8, bits >> 16, bits >> 24);
}

std::string voxChunk(const char* id, const std::string& content, const std::string& children = "") {
  return id + word(content.size()) + word(children.size()) + content + children;
}

std::string voxels(const Level& level) {
  std::string list;
  for (int z = 0; z < level.size.depth; ++z) {
    for (int y = 0; y < level.size.height; ++y) {
      for (int x = 0; x < level.size.width; ++x) {
        if (const int value = level.at(x, y, z); value != 0) list += fourBytes(x, y, z, value);
      }
    }
  }
  return word(list.size() / 4) + list;
}

/// The chunk starts at index 1, since 0 is no voxel.
std::string palette(const Level& level) {
  std::string colors;
  for (std::size_t value = 1; value <= byteValues; ++value) {
    const Color color = value < level.legend.size() ? level.legend[value].color : Color{};
    colors += fourBytes(color.red, color.green, color.blue, 0xFF);
  }
  return colors;
}

std::string voxObjection(Size size, const SaveOptions& /*options*/) {
  if (std::max({size.width, size.height, size.depth}) <= byteValues) return "";
  return "a .vox holds at most " + std::to_string(byteValues) + " cells a side, and this grid is " + formatSize(size);
}

std::string encodeVox(const Level& level, const SaveOptions& /*options*/) {
  constexpr int version = 150;
  const std::string size = word(level.size.width) + word(level.size.height) + word(level.size.depth);
  return "VOX " + word(version) +
         voxChunk("MAIN", "",
                  voxChunk("SIZE", size) + voxChunk("XYZI", voxels(level)) + voxChunk("RGBA", palette(level)));
}

}  // namespace

const Format voxFormat{.extension = ".vox", .objection = voxObjection, .encode = encodeVox};

}  // namespace gridloom
