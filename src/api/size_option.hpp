#pragma once

#include <optional>
#include <string_view>

#include "core/text.hpp"
#include "gridloom/model.hpp"

namespace gridloom {

/// Takes "WxH" or "WxHxD" as the size, and "N" as the side of the model's own shape. False if the text is neither.
inline bool setSize(LoadOptions& options, std::string_view text) {
  const std::optional<Size> size = parseSize(text);
  if (!size) return false;
  if (parseInteger(text)) {
    options.side = size->width;
  } else {
    options.size = size;
  }
  return true;
}

}  // namespace gridloom
