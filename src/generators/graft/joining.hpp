#pragma once

#include <functional>
#include <numeric>

#include "generators/graft/plot.hpp"

namespace gridloom::graft {

/// Numbers in groups that can be merged.
class Groups {
 public:
  explicit Groups(std::size_t count) : parents_(count) { std::iota(parents_.begin(), parents_.end(), 0); }

  /// False if they were in one group already.
  bool merge(int one, int other) {
    one = rootOf(one);
    other = rootOf(other);
    parents_[one] = other;
    return one != other;
  }

 private:
  int rootOf(int member) {
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
  }

  std::vector<int> parents_;
};

struct Joining {
  /// Whether all pieces are to be joined, and not only those that were one before.
  bool all = false;
  /// Whether a way round through the rest of the level counts. Then no dig closes a loop.
  bool countsWaysRound = false;
  std::function<int(Point)> costOf;  ///< Of digging a cell, above 0.
};

/// Joins the plot's pieces by the cheapest digs. If the old plan was one piece, fills in what no dig can reach.
void join(Plot& plot, const Joining& joining);

}  // namespace gridloom::graft
