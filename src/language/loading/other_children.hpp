#pragma once

#include <algorithm>

#include "core/text.hpp"
#include "language/loading/reader.hpp"

namespace gridloom {

/// Reports an error for each child that is none of the parts of the element's spec.
inline void refuseOtherChildren(const Reader& reader) {
  std::vector<std::string> parts;
  for (const ElementSpec* part : reader.spec().parts) parts.emplace_back(part->name);
  for (const Element& child : reader.element().children) {
    if (std::ranges::find(parts, child.name) != parts.end()) continue;
    reader.reporter().attempt([&] {
      throw child.location.error("<" + reader.element().name + "> cannot hold " + quote(child.name) +
                                 didYouMean(child.name, parts));
    });
  }
}

}  // namespace gridloom
