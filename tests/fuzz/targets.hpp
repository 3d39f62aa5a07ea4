#pragma once

#include <span>
#include <string_view>

namespace gridloom::fuzz {

/// A parser, together with a short use of what it accepts.
struct Target {
  std::string_view name;
  /// A refusal is caught. Any exception that comes out is a fault, as is a crash or a hang.
  void (*feed)(std::string_view bytes);
};

std::span<const Target> targets();

}  // namespace gridloom::fuzz
