#include "exchange/pictures/font.hpp"

#include <array>

namespace gridloom::font {
namespace {

constexpr int rows = 9;

/// Some characters, and their glyphs side by side.
struct Strip {
  std::string_view characters;
  std::array<std::string_view, rows> pixels;
};

constexpr std::array<Strip, 3> strips{{
    {"abcdefghijklm",
     {"      #               #         ##        #       #      #  #      ##         ",
      "      #               #        #          #                 #       #         ",
      " ###  ####   ####  ####  ###  ####   #### ####   ##     ##  #  #    #   ####  ",
      "    # #   # #     #   # #   #  #    #   # #   #   #      #  # #     #   # # # ",
      " #### #   # #     #   # #####  #    #   # #   #   #      #  ###     #   # # # ",
      "#   # #   # #     #   # #      #    #   # #   #   #      #  #  #    #   # # # ",
      " #### ####   ####  ####  ####  #     #### #   #  ###     #  #   #   ##  # # # ",
      "                                        #                #                    ",
      "                                     ###               ##                     "}},
    {"nopqrstuvwxyz",
     {"                                                                              ",
      "                                     #                                        ",
      "####   ###  ####   #### # ###  #### ####  #   # #   # #   # #   # #   # ##### ",
      "#   # #   # #   # #   # ##    #      #    #   # #   # # # #  # #  #   #    #  ",
      "#   # #   # #   # #   # #      ###   #    #   #  # #  # # #   #   #   #   #   ",
      "#   # #   # #   # #   # #         #  #    #   #  # #  # # #  # #  #   #  #    ",
      "#   #  ###  ####   #### #     ####    ###  ####   #    # #  #   #  #### ##### ",
      "            #         #                                               #       ",
      "            #         #                                            ###        "}},
    {"0123456789+>",
     {" ###    #    ###  ####  #  #  #####  ###  #####  ###   ###              ",
      "#   #  ##   #   #     # #  #  #     #         # #   # #   #   #     #   ",
      "#   #   #       #     # #  #  ####  ####     #  #   # #   #   #      #  ",
      "# # #   #     ##   ###  #####     # #   #    #   ###  #   # ##### ##### ",
      "#   #   #    #        #    #      # #   #   #   #   #  ####   #      #  ",
      "#   #   #   #         #    #      # #   #   #   #   #     #   #     #   ",
      " ###   ###  ##### ####     #  ####   ###    #    ###   ###              ",
      "                                                                        ",
      "                                                                        "}},
}};

void drawGlyph(const Strip& strip, std::size_t glyph, int left, int top, std::uint8_t color, Picture& picture) {
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < advance; ++column) {
      if (strip.pixels[row][glyph * advance + column] == '#') picture.fill({left + column, top + row, 1, 1}, color);
    }
  }
}

}  // namespace

void draw(std::string_view text, int x, int y, std::uint8_t color, Picture& picture) {
  for (const char character : text) {
    for (const Strip& strip : strips) {
      const std::size_t glyph = strip.characters.find(character);
      if (glyph != std::string_view::npos) drawGlyph(strip, glyph, x, y, color, picture);
    }
    x += advance;
  }
}

}  // namespace gridloom::font
