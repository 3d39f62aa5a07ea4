#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/grid/drawing.hpp"
#include "generators/layout/growth.hpp"
#include "language/loading/scope.hpp"

namespace gridloom {

const ElementSpec& prefabSpec();

/// The <prefab> elements of a <layout>.
class Prefabs {
 public:
  struct Drawn {
    std::string name;
    std::string file;
    std::vector<layout::Role> roles;
    int base = 0;                          ///< The layer of its sockets, in which a player walks.
    std::vector<std::vector<Clip>> clips;  ///< For each of its shapes, the variants that have it.
  };

  /// Reports what is wrong with any.
  Prefabs(Reader& layout, const Scope& scope);

  /// The alternatives that the attribute names. Throws Error if there are none.
  [[nodiscard]] std::vector<int> named(Reader& reader, std::string_view attribute) const;
  /// Those that have the role. If none has, those of the role that is most like it, or else those without a role.
  [[nodiscard]] std::vector<int> forRole(layout::Role role) const;

  Value socket;
  Value wall;
  std::vector<Drawn> drawn;
  std::vector<layout::Prefab> shaped;  ///< In the same order.
  int below = 0;                       ///< The most layers that any has under its base, and from its base up.
  int above = 1;

 private:
  void read(Reader& reader, const Scope& scope);
  layout::Column columnOf(const Box<Value>& cells, Point at);

  std::vector<bool> solid_;  ///< For each value.
  std::map<std::vector<int>, int> materials_;
};

}  // namespace gridloom
