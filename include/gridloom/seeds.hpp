#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// People keep seeds, so what these functions make of one must never change.
namespace gridloom {

/// The number itself if the text is a signed 32-bit integer, else a hash of the text. So a wider number gives the level
/// of --seed if it is passed as its decimal digits.
std::int32_t seedFromText(std::string_view text);
/// For a text that looks like a number but is hashed, a message that says so and names the seed. Else empty.
std::string warningOnSeed(std::string_view text);

/// One that nobody has chosen. It is never negative.
std::int32_t freshSeed();

/// A series of distinct seeds that starts with `first` at index 0. They are scattered, because the language's
/// generator gives correlated runs for neighbouring seeds. They are those of `--count`.
std::int32_t derivedSeed(std::int32_t first, std::int32_t index);

}  // namespace gridloom
