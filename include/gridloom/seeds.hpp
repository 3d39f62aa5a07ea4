#pragma once

#include <cstdint>
#include <string_view>

// People keep seeds, so what these functions make of one must never change.
namespace gridloom {

/// The number itself if the text is a signed 32-bit integer, else a hash of the text.
std::int32_t seedFromText(std::string_view text);

/// One that nobody has chosen. It is never negative.
std::int32_t freshSeed();

/// A series of distinct seeds that starts with `first` at index 0. They are scattered, because the language's
/// generator gives correlated runs for neighbouring seeds. They are those of `--count`.
std::int32_t derivedSeed(std::int32_t first, std::int32_t index);

}  // namespace gridloom
