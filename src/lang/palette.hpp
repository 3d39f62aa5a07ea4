#pragma once

#include <map>

#include "gridloom/level.hpp"
#include "lang/reader.hpp"

namespace gridloom {

const ElementSpec& colorSpec();

/// A colour for every symbol: the one last read, else the standard one, else one made from the symbol alone.
class Palette {
 public:
  /// Takes the element's <color> children.
  void read(const Reader& parent);
  [[nodiscard]] Color colorOf(char32_t symbol) const;

 private:
  std::map<char32_t, Color> colors_;
};

}  // namespace gridloom
