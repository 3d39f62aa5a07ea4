#pragma once

#include <vector>

#include "core/grid/layout.hpp"

namespace gridloom {

/// Which cells are a cell's neighbours, besides those that share a face with it.
struct Adjacency {
  bool edges = false;
  bool vertices = false;
};

/// The steps to a cell's neighbours, in the order that `path` tries them. On a flat grid none leaves the plane.
std::vector<Point> moves(Adjacency adjacency, bool flat);
/// The same as offsets between cells.
std::vector<int> moveOffsets(Adjacency adjacency, const Layout& layout);

}  // namespace gridloom
