#include <doctest/doctest.h>

#include "codecs/packing.hpp"
#include "codecs/png_file.hpp"

using namespace gridloom;
using namespace std::string_literals;

namespace {

/// The rows each start with their filter's number.
std::vector<std::uint32_t> pixelsOfRows(PngHeader header, const std::string& rows, std::string transparency = {}) {
  return pixelsOf({header, "", std::move(transparency), pack(rows)}).colors;
}

}  // namespace

TEST_CASE("Paeth's filter prefers the left neighbour, and then the one above") {
  const auto guess = [](char left, char above, char corner) {
    return pixelsOfRows({{2, 2}, PngColors::grey}, {0, corner, above, 4, static_cast<char>(left - corner), 0})[3] >> 24;
  };
  CHECK(guess(6, 12, 10) == 6);  // The estimate is 8, as far from the left neighbour as from the corner.
  CHECK(guess(12, 6, 10) == 6);
  CHECK(guess(7, 13, 10) == 10);
}

TEST_CASE("a transparent colour of 16 bits must match in both bytes") {
  CHECK(pixelsOfRows({{2, 1}, PngColors::grey, 16}, "\0\x12\x34\x12\x35"s, "\x12\x34") ==
        std::vector<std::uint32_t>{0x12121200, 0x121212FF});
}

TEST_CASE("a PNG with an unknown filter, too few rows or no palette is refused") {
  CHECK_THROWS_WITH(pixelsOfRows({{1, 1}, PngColors::grey}, "\5\0"s), doctest::Contains("damaged"));
  CHECK_THROWS_WITH(pixelsOfRows({{1, 2}, PngColors::grey}, "\0\0\0"s), doctest::Contains("damaged"));
  CHECK_THROWS_WITH(pixelsOfRows({{1, 1}, PngColors::indexed}, "\0\0"s), doctest::Contains("damaged"));
}
