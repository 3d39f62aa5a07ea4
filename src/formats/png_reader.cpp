#include <memory>
#include <string>

#include "formats/png.hpp"
#include "gridloom/error.hpp"

// Static, so that it cannot clash with the copy in a program that links this library.
#define STB_IMAGE_STATIC
#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#include <stb/stb_image.h>

namespace gridloom {

ColorGrid decodePng(std::string_view bytes) {
  if (!bytes.starts_with("\x89PNG")) throw Error("it is not a PNG file");
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const auto length = static_cast<int>(bytes.size());
  Size size;
  if (stbi_info_from_memory(data, length, &size.width, &size.height, nullptr) == 0) {
    throw Error("the PNG file is damaged or far too large");
  }
  ColorGrid grid = blankColorGrid(size);
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(data, length, &size.width, &size.height, nullptr, STBI_rgb_alpha), stbi_image_free);
  if (!pixels || size != grid.size) throw Error("the PNG file is damaged");
  const stbi_uc* channel = pixels.get();
  for (std::uint32_t& color : grid.colors) {
    for (int i = 0; i < STBI_rgb_alpha; ++i) color = color << 8 | *channel++;
  }
  return grid;
}

}  // namespace gridloom
