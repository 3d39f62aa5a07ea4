#pragma once

#include <cstddef>
#include <memory>
#include <string>

#include "gridloom/error.hpp"

namespace gridloom {

/// The text of a file, in UTF-8.
struct Source {
  std::string name;
  std::string text;
};

/// A place in a source.
struct Location {
  std::shared_ptr<const Source> source;
  std::size_t offset = 0;
  /// Inside a <define>: the <call> that put it to use.
  std::shared_ptr<const Location> calledAt;

  [[nodiscard]] Location after(std::size_t bytes) const { return {source, offset + bytes, calledAt}; }

  [[nodiscard]] int line() const;
  [[nodiscard]] Diagnostic diagnostic(Severity severity, std::string message) const;
  [[nodiscard]] Error error(std::string message) const;
};

}  // namespace gridloom
