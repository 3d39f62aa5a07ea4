#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "studio/message.hpp"
#include "studio/playback.hpp"

namespace gridloom::studio {

/// All that the page can send. Each route reads a few of these.
struct Request {
  std::string name;
  std::string text;
  std::optional<std::string> expected;
  std::string seed;
  std::optional<std::string> size;
  std::map<std::string, std::string> params;
  Strokes strokes;
  std::vector<Reroll> rerolls;
  std::string tileset;
  std::int64_t session = 0;
  std::optional<std::int64_t> turn;
  std::string overlay;
  bool image = false;
};

/// Throws Refusal unless the text is a JSON object with the required members, and each is of its type.
Request parseRequest(std::string_view json, std::span<const std::string_view> required);

}  // namespace gridloom::studio
