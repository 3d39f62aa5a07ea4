#include "exchange/pictures/ansi.hpp"

#include <utility>

#include "exchange/pictures/markers.hpp"

namespace gridloom {
namespace {

/// The terminal's foreground or background colour, which is sent only when it changes.
class Pen {
 public:
  explicit Pen(const char* command) : command_(command) {}

  void set(Color color, std::string& text) {
    if (std::exchange(used_, true) && color == current_) return;
    current_ = color;
    text += command_;
    for (const int channel : {color.red, color.green, color.blue}) text += ";" + std::to_string(channel);
    text += 'm';
  }

 private:
  const char* command_;
  bool used_ = false;
  Color current_;
};

}  // namespace

std::string halfBlocks(const Image& image) {
  std::string text;
  for (int y = 0; y < image.height; y += 2) {
    Pen foreground("\x1b[38;2");
    Pen background("\x1b[48;2");
    for (int x = 0; x < image.width; ++x) {
      foreground.set(image.at(x, y), text);
      if (y + 1 < image.height) background.set(image.at(x, y + 1), text);
      text += "▀";
    }
    text += "\x1b[0m\n";
  }
  return text;
}

std::string drawInTerminal(const Level& level, int columns, int rows) {
  Image image = level.size.flat() ? drawFlat(level) : drawFromAbove(level);
  paintMarkers(markersOf(level), {1, 1}, image);
  return halfBlocks(shrunkToFit(image, columns, 2 * rows));
}

}  // namespace gridloom
