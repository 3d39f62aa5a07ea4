#include "cli/output_names.hpp"

#include "cli/commands.hpp"
#include "gridloom/text.hpp"

namespace gridloom::cli {
namespace {

/// The word in braces that the text starts with, braces included, or nothing.
std::string_view leadingPlaceholder(std::string_view text) {
  if (!text.starts_with('{')) return {};
  const std::size_t end = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz", 1);
  return end != std::string_view::npos && end > 1 && text[end] == '}' ? text.substr(0, end + 1) : "";
}

}  // namespace

std::string expandName(std::string_view pattern, const std::string& model, std::int32_t seed) {
  std::string name;
  while (!pattern.empty()) {
    const std::string_view placeholder = leadingPlaceholder(pattern);
    if (placeholder.empty()) {
      name += pattern.front();
    } else if (placeholder == "{model}") {
      name += model;
    } else if (placeholder == "{seed}") {
      name += std::to_string(seed);
    } else if (placeholder == "{frame}") {
      name += placeholder;
    } else {
      throw UsageError("-o knows {model}, {seed} and {frame}, but not " + quote(placeholder));
    }
    pattern.remove_prefix(placeholder.empty() ? 1 : placeholder.size());
  }
  return name;
}

void checkNamePattern(std::string_view pattern, std::int64_t runs) {
  if (pattern.empty()) throw UsageError("-o takes a file name, not ''");
  const bool sameForAllSeeds = expandName(pattern, "", 0) == expandName(pattern, "", 1);
  if (runs > 1 && sameForAllSeeds) {
    throw UsageError("each run would overwrite " + quote(pattern) + "; put {seed} in the name");
  }
}

}  // namespace gridloom::cli
