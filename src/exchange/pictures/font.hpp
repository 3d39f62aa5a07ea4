#pragma once

#include <string_view>

#include "exchange/pictures/picture.hpp"

// A bitmap font with the lower-case letters, the digits and "+>". Any other character is a space.
namespace gridloom::font {

/// From one character to the next, in pixels.
constexpr int advance = 6;
/// Without the two rows of the descenders.
constexpr int height = 7;

/// Draws the text with its top left corner at x, y. What falls outside the picture is left out.
void draw(std::string_view text, int x, int y, std::uint8_t color, Picture& picture);

}  // namespace gridloom::font
