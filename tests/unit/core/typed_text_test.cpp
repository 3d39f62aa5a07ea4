#include <doctest/doctest.h>

#include "gridloom/seeds.hpp"
#include "gridloom/text.hpp"

namespace gridloom {
namespace {

TEST_CASE("UTF-32 is read in either order, with or without a mark") {
  for (const std::u32string text : {U"\uFEFF█é😀\n", U"█é😀\n"}) {
    std::string little;
    std::string big;
    for (const char32_t character : text) {
      for (int byte = 0; byte < 4; ++byte) {
        little += static_cast<char>(character >> 8 * byte);
        big += static_cast<char>(character >> 8 * (3 - byte));
      }
    }
    CHECK(decodeTextFile(little) == "█é😀\n");
    CHECK(decodeTextFile(big) == "█é😀\n");
  }
}

TEST_CASE("letters and their accents are composed, and all else stays") {
  CHECK(composed("e\u0301 a\u0323\u0302 \u0438\u0306 \u304B\u3099 =\u0338") == "\u00E9 \u1EAD \u0439 \u304C \u2260");
  CHECK(composed("\u1112\u1161\u11AB\u1100\u1173") == "\uD55C\uADF8");
  CHECK(composed("\u0301q\u0301\xFF\u0301") == "\u0301q\u0301\xFF\u0301");
}

TEST_CASE("a decimal comma is taken unless it could part thousands") {
  CHECK(parseTypedReal("0,5") == 0.5);
  CHECK(parseTypedReal(" -12,25 ") == -12.25);
  CHECK(parseTypedReal("0,125") == 0.125);
  CHECK(parseTypedReal("1234,125") == 1234.125);
  for (const char* text : {"1,500", "-12,000", "1,000,000", "1.000,5", "1,", ",", "1, 2"}) CHECK(!parseTypedReal(text));
  CHECK(adviceOnNumber("1,500") == "; write 1500 or 1.500, as a comma can mean either");
  CHECK(adviceOnNumber("1 000") == "; write a number without separators between its thousands");
  CHECK(adviceOnNumber("many").empty());
}

TEST_CASE("a seed that looks like a number but is hashed gets a warning") {
  CHECK(warningOnSeed("4294967295").c_str() == doctest::Contains("to 1046476416"));
  for (const char* text : {"-2147483649", "18446744073709551615", "7.0", "1,000", "1e9", "0xFF", "−7", "７"}) {
    CHECK(!warningOnSeed(text).empty());
  }
  for (const char* text : {"7", " -7", "castle", "2nd try", "e"}) CHECK(warningOnSeed(text).empty());
}

}  // namespace
}  // namespace gridloom
