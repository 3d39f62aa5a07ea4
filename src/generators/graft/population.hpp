#pragma once

#include "generators/graft/sheet.hpp"
#include "gridloom/level.hpp"

namespace gridloom::graft {

/// The cells that an entity covers.
Area placeOf(const Entity& entity);
bool isWithin(const Entity& entity, const Area& area);

/// For each entity, whether it refers to another or another to it. To refer is to have the other's `name` or `id` as
/// the value of some other property.
std::vector<bool> findLinked(const std::vector<Entity>& entities);

/// The entities of `result`, which has the cells of a graft. The donor's cell for one of the area is `shift` away.
std::vector<Entity> populate(const Level& old, const std::vector<bool>& linked, const Level& donor, const Level& result,
                             const Area& area, Point shift);

}  // namespace gridloom::graft
