#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "gridloom/error.hpp"

namespace gridloom {

/// Both count from 1, the column in characters.
struct TextPosition {
  int line = 1;
  int column = 1;
};

/// The positions at even intervals of bytes. From them any other is found in a constant time.
std::vector<TextPosition> milestonesOf(std::string_view text);

/// The text of a file, in UTF-8.
struct Source {
  std::string name;
  std::string text;
  std::vector<TextPosition> milestones = milestonesOf(text);
};

/// A place in a source.
struct Location {
  std::shared_ptr<const Source> source;
  std::size_t offset = 0;
  /// Inside a <define>: the <call> that put it to use.
  std::shared_ptr<const Location> calledAt;

  [[nodiscard]] Location after(std::size_t bytes) const { return {source, offset + bytes, calledAt}; }

  [[nodiscard]] int line() const;
  [[nodiscard]] Diagnostic diagnostic(Severity severity, std::string_view message) const;
  [[nodiscard]] Error error(std::string_view message) const;
};

}  // namespace gridloom
