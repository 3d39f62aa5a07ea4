#pragma once

#include "language/engine/context.hpp"
#include "language/nodes/rooms/prefabs.hpp"

namespace gridloom {

struct Passageways {
  Value corridor = 0;
  Value stairs = 0;
};

/// Writes a layout into the grid, and adds its rooms, doors, stairs, gates and keys to the entities. Returns why it
/// could not, or else an empty text.
std::string buildRooms(const layout::Request& request, const layout::Layout& plan, const Prefabs& prefabs,
                       Passageways values, SideRandom& random, Context& context);

}  // namespace gridloom
