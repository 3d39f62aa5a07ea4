#pragma once

#include "language/nodes/rooms/prefabs.hpp"

namespace gridloom {

const ElementSpec& roomSpec();
const ElementSpec& linkSpec();

/// The <room> and <link> elements of a <layout>. Reports what is wrong with any.
layout::Graph readRoomGraph(Reader& layout, const Prefabs& prefabs);

}  // namespace gridloom
