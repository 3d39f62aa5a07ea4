#pragma once

#include "language/loading/scope.hpp"

namespace gridloom {

/// The colours of the picture in samples/ that the element's `sample` names. Throws Error.
inline const Box<std::uint32_t>& readSample(Reader& reader, const Scope& scope) {
  const Location location = reader.locate("sample");
  const Box<std::uint32_t>& sample =
      scope.loading->resources.picture("samples/" + std::string(reader.text("sample")) + ".png", location);
  scope.loading->addPatternCells(sample.size.volume(), location);
  return sample;
}

}  // namespace gridloom
