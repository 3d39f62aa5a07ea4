#include "core/text.hpp"

#include <doctest/doctest.h>

#include "core/source.hpp"
#include "core/unicode.hpp"
#include "gridloom/error.hpp"

using namespace gridloom;
using namespace std::string_view_literals;

TEST_CASE("split keeps empty pieces and words does not") {
  CHECK(split("a,,b,", ',') == std::vector{"a"sv, ""sv, "b"sv, ""sv});
  CHECK(words(" a \t\r\n bc ") == std::vector{"a"sv, "bc"sv});
  CHECK(words("  ").empty());
}

TEST_CASE("a number must be the whole text") {
  CHECK(parseInteger(" +12 ") == 12);
  CHECK(parseInteger("-010") == -10);
  CHECK(parseReal("1e-2") == 0.01);
  for (const char* text : {"", "1.5", "1 2", "+-1", "0x10", "99999999999999999999"}) CHECK_FALSE(parseInteger(text));
  for (const char* text : {"", "1,5", "nan", "inf", "1e999"}) CHECK_FALSE(parseReal(text));
  CHECK(parseReal("1e-999") == 0);
}

TEST_CASE("a size has one, two or three positive sides") {
  CHECK(parseSize("5") == Size{5, 5, 1});
  CHECK(parseSize("5X6") == Size{5, 6, 1});
  CHECK(parseSize("5x6x7") == Size{5, 6, 7});
  for (const char* text : {"", "0", "5x", "5x-1", "1x1x1x1", "3000000000"}) CHECK_FALSE(parseSize(text));
  CHECK(formatSize({5, 6, 1}) == "5x6");
  CHECK(formatSize({5, 6, 7}) == "5x6x7");
}

TEST_CASE("a real is printed as briefly as reads back") {
  CHECK(formatReal(1e6) == "1000000");
  CHECK(formatReal(0.1) == "0.1");
  CHECK(parseReal(formatReal(1.0 / 3)) == 1.0 / 3);
}

TEST_CASE("quoted text is one short line") {
  CHECK(quote("a\nb\x1b") == "'a b '");
  CHECK(quote(std::string(1000, 'a')) == "'" + std::string(60, 'a') + "...'");
}

TEST_CASE("a list reads as a sentence, and only a close word is suggested from it") {
  const std::vector<std::string> names{"markov", "sequence", "map"};
  CHECK(listed(names) == "markov, sequence or map");
  CHECK(didYouMean("Sequnece", names) == "; did you mean 'sequence'?");
  CHECK(didYouMean("path", names).empty());
}

TEST_CASE("without a close word, the first of the candidates are listed") {
  std::vector<std::string> names{"door", "gate"};
  CHECK(guessOrList("dorr", names, "use") == "; did you mean 'door'?");
  CHECK(guessOrList("window", names, "use", "or") == "; use door or gate");
  CHECK(guessOrList("window", {}, "use").empty());
  names.resize(43, "key");
  CHECK(guessOrList("window", names, "it has").ends_with("key, key and 3 others"));
}

TEST_CASE("a long message loses its middle, and no character is cut in two") {
  std::string message = "a";
  for (int i = 0; i < 5000; ++i) message += "€";
  const std::string shown = shortened(message + "\nz");
  CHECK(shown.size() < 810);
  CHECK(shown.starts_with("a€"));
  CHECK(shown.find("€...€") != std::string::npos);
  CHECK(shown.ends_with("€ z"));
}

TEST_CASE("a place has the right line and column anywhere in a large file") {
  std::string text;
  for (int i = 0; i < 3000; ++i) text += "é-\n";
  for (int i = 0; i < 9000; ++i) text += "é";
  const auto source = std::make_shared<const Source>(Source{"f", text});
  for (int line = 0; line < 3000; line += 8) CHECK(Location{source, 4U * line + 2}.line() == line + 1);
  const Diagnostic last = Location{source, text.size()}.diagnostic(Severity::error, "");
  CHECK(last.line == 3001);
  CHECK(last.column == 9001);
}

TEST_CASE("characters of each length survive UTF-8") {
  for (const char32_t character : U"\x7F\u0080\u07FF\u0800\uFFFF\U00010000\U0010FFFF"sv) {
    CHECK(decodeUtf8(encodeUtf8(character)) == std::u32string{character});
  }
}

TEST_CASE("each byte of a bad UTF-8 character is replaced") {
  CHECK(decodeUtf8("\xC0\x80") == U"\uFFFD\uFFFD");
  CHECK(decodeUtf8("\xED\xA0\x80") == U"\uFFFD\uFFFD\uFFFD");
  CHECK(decodeUtf8("x\xE2\x82") == U"x\uFFFD\uFFFD");
}

TEST_CASE("a text file reads the same however an editor encoded it") {
  for (const std::string_view bytes :
       {"<€"sv, "\xEF\xBB\xBF<€"sv, "<\x80"sv, "\xFF\xFE<\0\xAC\x20"sv, "\xFE\xFF\0<\x20\xAC"sv, "<\0\xAC\x20"sv}) {
    CHECK(decodeTextFile(bytes) == "<€");
  }
  CHECK(decodeTextFile("\xFF\xFE\x3C\xD8\x32\xDF") == "\U0001F332");
}

TEST_CASE("an error prints its diagnostics as a compiler does") {
  const Error error({{Severity::warning, "odd", "a.xml", 2, 3, "<b>\n  ^"}, {Severity::error, "bad", "a.xml"}});
  CHECK(std::string(error.what()) == "a.xml:2:3: warning: odd\n<b>\n  ^\na.xml: error: bad");
  CHECK(std::string(Error("bad").what()) == "error: bad");
}
