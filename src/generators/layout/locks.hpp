#pragma once

#include <string>

#include "core/grid/side_random.hpp"
#include "generators/layout/request.hpp"

namespace gridloom::layout {

/// Puts each key that no room has yet where a player comes before needing it. Returns why a player could not get to
/// every room, whatever the seed, or else an empty text.
std::string hideKeys(Graph& graph, SideRandom& random);

}  // namespace gridloom::layout
