#pragma once

#include "language/loading/drawing_reader.hpp"

namespace gridloom {

/// The colours of the picture that the element's `sample` names, or null if that is no picture. Throws Error.
inline const Box<std::uint32_t>* readPictureSample(Reader& reader, const Scope& scope) {
  const std::optional<std::string> path = findPicture(reader, "sample", scope, "samples/", ".png");
  if (!path) return nullptr;
  const Location location = reader.locate("sample");
  const Box<std::uint32_t>& sample = scope.loading->resources.picture(*path, location);
  if (!sample.size.flat()) throw location.error("a sample must be flat");
  scope.loading->addPatternCells(sample.size.volume(), location);
  return &sample;
}

}  // namespace gridloom
