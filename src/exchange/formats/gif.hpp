#pragma once

#include "codecs/gif_file.hpp"
#include "exchange/formats/format.hpp"
#include "exchange/pictures/picture.hpp"

namespace gridloom {

/// Streams pictures, each with a palette of its own, as one GIF. Everything throws what the sink does.
class GifWriter {
 public:
  /// All frames have the size of `last`, whose colours are kept exact. `others` are added as far as there is room. The
  /// level's provenance becomes the comment.
  GifWriter(ByteSink sink, const Level& level, const Picture& last, std::span<const Color> others = {});

  void add(Picture frame, int centiseconds);
  void finish();

 private:
  ByteSink sink_;
  ColorTable table_;
  GifEncoder encoder_;
};

/// The picture that a PNG would hold, as a single frame.
extern const Format gifFormat;

}  // namespace gridloom
