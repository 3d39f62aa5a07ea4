#pragma once

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <string>

namespace gridloom {

/// The path with each {frame} made a number of at least four digits, and as many as the last of `frames` has.
inline std::filesystem::path framePath(const std::filesystem::path& path, std::int64_t frame, std::int64_t frames) {
  constexpr std::string_view placeholder = "{frame}";
  const std::size_t digits = std::max<std::size_t>(std::to_string(frames - 1).size(), 4);
  std::string number = std::to_string(frame);
  number.insert(0, digits - number.size(), '0');
  std::string name = path.string();
  for (std::size_t at = 0; (at = name.find(placeholder, at)) != std::string::npos;) {
    name.replace(at, placeholder.size(), number);
  }
  return name;
}

}  // namespace gridloom
