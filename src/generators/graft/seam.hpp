// The stages that hide the edge of a graft. They change only free cells.
#pragma once

#include "generators/graft/habits.hpp"
#include "generators/graft/plot.hpp"

namespace gridloom::graft {

/// How far into an area the old level may show.
int reachOfSeam(const Area& area);

/// Where the edge cuts a room, old or new, undoes the cut if little is lost by that, and else rounds it off.
void roundOffCuts(Plot& plot);

/// An old room that reaches only a little into the area stays whole, with its walls.
void keepShallowRooms(Plot& plot);

/// Closes what is left of the rooms of an earlier plan where it has become too narrow for a room.
void dropSlivers(Plot& plot, const Flags& earlier);

/// Keeps a way in for each passage that met the edge.
void keepPassages(Plot& plot);

/// Restores the cells round each fixed one whose value would be out of place without them, as a door is without its
/// wall. `values` are the old ones, and those that the model never uses ask for nothing.
void respectSurroundings(Plot& plot, const Values& values, const Habits& habits, const std::vector<bool>& isUsed);

/// Opens or closes cells near the edge wherever that leaves fewer shapes that the model never makes.
void tidy(Plot& plot, const Habits& habits);

}  // namespace gridloom::graft
