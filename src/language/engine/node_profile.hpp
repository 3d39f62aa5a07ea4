#pragma once

#include <cstdint>
#include <string>

namespace gridloom {

/// What one node of the program cost.
struct NodeProfile {
  std::string kind;  ///< The element's name.
  std::string file;
  int line = 0;
  double milliseconds = 0;    ///< Its own time, without that of its children.
  std::int64_t turns = 0;     ///< The turns in which it succeeded.
  std::int64_t rewrites = 0;  ///< Rules applied or, for a node without rules, cells written.
};

}  // namespace gridloom
