#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/grid/alphabet.hpp"
#include "gridloom/level.hpp"
#include "language/loading/reader.hpp"

namespace gridloom {

const ElementSpec& colorSpec();
/// Throws Error.
Color readColor(Reader& reader, std::string_view attribute);

/// A colour for every symbol: the one last read, else the standard one, else one made from the symbol alone.
class Palette {
 public:
  /// Takes the element's <color> children.
  void read(const Reader& parent);
  /// Takes the root of a file of <color> elements.
  void readRequired(const Element& root, Reporter& reporter);
  /// Makes the `wall` of each <layout> under the element solid, unless a <color> has said what it is.
  void readWalls(const Element& element);
  /// Unless told otherwise, value 0 is solid on a flat grid, where rules dig, and empty in 3D, where they build.
  [[nodiscard]] std::vector<LegendEntry> legendOf(const Alphabet& alphabet, bool flat) const;
  [[nodiscard]] LegendEntry entryOf(char32_t symbol, bool solidByDefault = false) const;

 private:
  struct Look {
    std::optional<Color> color;
    std::optional<std::string> name;
    std::optional<bool> solid;
  };

  std::map<char32_t, Look> looks_;
};

}  // namespace gridloom
