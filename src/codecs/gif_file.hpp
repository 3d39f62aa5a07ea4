#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "gridloom/level.hpp"

struct GifFileType;

namespace gridloom {

/// Makes a looping GIF that stores only what changes from frame to frame. Each call gives the file's next bytes.
class GifEncoder {
 public:
  /// At most 65535 pixels a side, and 255 colours.
  GifEncoder(Size size, std::span<const Color> palette, const std::string& comment);
  GifEncoder(const GifEncoder&) = delete;
  GifEncoder& operator=(const GifEncoder&) = delete;

  /// The pixels are indices into the palette, row by row from the top.
  [[nodiscard]] std::string add(std::vector<std::uint8_t> pixels, int centiseconds);
  [[nodiscard]] std::string finish();

 private:
  Size size_;
  std::uint8_t unchanged_;  ///< The transparent index, through which the frame before shows.
  std::vector<std::uint8_t> previous_;
  std::string bytes_;  ///< What giflib has written since the last call.
  std::unique_ptr<GifFileType, int (*)(GifFileType*)> gif_;
};

}  // namespace gridloom
