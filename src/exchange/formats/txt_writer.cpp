#include "exchange/formats/txt.hpp"

namespace gridloom {

std::string encodeTxt(const Level& level) {
  const Size size = level.size;
  std::string text;
  text.reserve(level.cells.size() + static_cast<std::size_t>(size.height + 1) * size.depth);
  for (int z = 0; z < size.depth; ++z) {
    if (z > 0) text += '\n';
    for (int y = 0; y < size.height; ++y) {
      for (int x = 0; x < size.width; ++x) {
        for (const char byte : level.legend[level.at(x, y, z)].symbol) text += byte;
      }
      text += '\n';
    }
  }
  return text;
}

const Format txtFormat{
    .extension = ".txt",
    .objection = noObjection,
    .encode = [](const Level& level, const SaveOptions&) { return encodeTxt(level); },
};

}  // namespace gridloom
