#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace gridloom::cli {

/// The file name with {model} and {seed} filled in, and {frame} left. Throws UsageError for other words in braces.
std::string expandName(std::string_view pattern, const std::string& model, std::int32_t seed);

/// Throws UsageError if the pattern cannot give each of that many runs a file of its own.
void checkNamePattern(std::string_view pattern, std::int64_t runs);

}  // namespace gridloom::cli
