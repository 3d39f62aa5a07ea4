#include "generators/graft/seam.hpp"

namespace gridloom::graft {
namespace {

template <class Visit>
void forEachBorderingCell(const Plot& plot, Visit visit) {
  plot.area.grown(1).within(wholeOf(plot.open.size)).forEach([&](Point at) {
    if (!plot.area.holds(at)) visit(at);
  });
}

/// Whether the cell is of a patch that differs from the old plan, and now differs from a neighbour outside too.
bool isCutAt(const Plot& plot, Point at) {
  return std::ranges::any_of(sides, [&](Point step) {
    const Point next = at + step;
    return !plot.area.holds(next) && contains(plot.old.size, next) && plot.old[next] == plot.old[at];
  });
}

/// The old room gets a cap that narrows with each row.
void capRoom(Plot& plot, std::vector<Point> patch, int reach) {
  std::ranges::stable_sort(patch, {}, [&](Point at) { return plot.area.depthOf(at); });
  for (const Point at : patch) {
    const int depth = plot.area.depthOf(at);
    const auto isSupport = [&](Point step) {
      return plot.area.depthOf(at + step) < depth && plot.old.get(at + step) != 0 && plot.open.get(at + step) != 0;
    };
    if (depth < reach && std::ranges::count_if(compass, isSupport) >= 3) plot.restore(at, Hold::free);
  }
}

/// Whether the cell is one of a block of 3x3 open ones.
bool isInRoom(const Flags& open, Point at) {
  const auto isMiddle = [&](Point step) { return open.get(at + step) != 0 && shapeAt(open, at + step) == allOpen; };
  return open[at] != 0 && (isMiddle({}) || std::ranges::any_of(compass, isMiddle));
}

int strangeShapesRound(const Flags& open, Point at, const Habits& habits) {
  int count = 0;
  Area{at, {}}.grown(1).forEach([&](Point near) {
    if (contains(open.size, near) && !habits.hasShape(shapeAt(open, near))) ++count;
  });
  return count;
}

}  // namespace

int reachOfSeam(const Area& area) { return std::min({area.size.width / 4, area.size.height / 4, 4}); }

void roundOffCuts(Plot& plot) {
  const int reach = reachOfSeam(plot.area);
  const auto change = [&](Point at) { return plot.isFree(at) ? plot.open[at] - plot.old[at] : 0; };
  std::vector<std::vector<Point>> cut;
  forEachPatchIn(plot.area, change, [&](const std::vector<Point>& patch) {
    if (std::ranges::any_of(patch, [&](Point at) { return isCutAt(plot, at); })) cut.push_back(patch);
  });
  for (const std::vector<Point>& patch : cut) {
    if (std::ranges::all_of(patch, [&](Point at) { return plot.area.depthOf(at) <= reach; })) {
      for (const Point at : patch) plot.restore(at, Hold::free);
    } else if (plot.old[patch.front()] != 0) {
      capRoom(plot, patch, reach);
    }
  }
}

void keepShallowRooms(Plot& plot) {
  const int reach = reachOfSeam(plot.area);
  forEachBorderingCell(plot, [&](Point at) {
    for (const Point step : sides) {
      if (plot.old[at] != 0 && plot.area.holds(at + step) && plot.old[at + step] == 0)
        plot.restore(at + step, Hold::kept);
    }
  });
  const auto isRoom = [&](Point at) { return isInRoom(plot.old, at); };
  forEachPatchIn(plot.area.grown(1).within(wholeOf(plot.old.size)), isRoom, [&](const std::vector<Point>& room) {
    const auto [least, most] = std::ranges::minmax_element(room, {}, [&](Point at) { return plot.area.depthOf(at); });
    if (plot.area.holds(*least) || plot.area.depthOf(*most) > reach) return;
    for (const Point cell : room) {
      plot.area.within(Area{cell, {}}.grown(1)).forEach([&](Point at) {
        // A door may have nothing behind it now.
        if (at.z == cell.z) plot.restore(at, plot.old[at] != 0 && !isRoom(at) ? Hold::free : Hold::kept);
      });
    }
  });
}

void dropSlivers(Plot& plot, const Flags& earlier) {
  const int reach = reachOfSeam(plot.area) + 3;
  plot.area.forEach([&](Point at) {
    if (plot.isFree(at) && plot.area.depthOf(at) <= reach && isInRoom(earlier, at) && !isInRoom(plot.open, at))
      plot.open[at] = 0;
  });
}

void keepPassages(Plot& plot) {
  std::vector<Point> closed;
  const auto isPort = [&](Point at) { return plot.isPort(at); };
  forEachPatchIn(plot.area, isPort, [&](const std::vector<Point>& port) {
    const auto open = std::ranges::find_if(port, [&](Point at) { return plot.open[at] != 0; });
    closed.push_back(open != port.end() ? *open : port[port.size() / 2]);
  });
  for (const Point at : closed) plot.restore(at, Hold::kept);
}

void respectSurroundings(Plot& plot, const Values& values, const Habits& habits, const std::vector<bool>& isUsed) {
  std::vector<Point> due;
  forEachBorderingCell(plot, [&](Point at) { due.push_back(at); });
  const auto recheckRound = [&](Point inside) {
    for (const Point step : compass) {
      if (contains(values.size, inside + step) && !plot.area.holds(inside + step)) due.push_back(inside + step);
    }
  };
  while (!due.empty()) {
    const Point at = due.back();
    due.pop_back();
    if (!isUsed[values[at]]) continue;
    // No dig may lay bare what the model always keeps behind a wall.
    const bool isBuried = plot.old[at] == 0 && !habits.isExposed(values[at]);
    if (!isBuried && habits.timesSeen(shapeAt(plot.open, at), values[at]) > 0) continue;
    for (const Point step : compass) {
      const Point inside = at + step;
      if (!plot.area.holds(inside)) continue;
      const bool changes = plot.open[inside] != plot.old[inside];
      plot.restore(inside, isBuried ? Hold::fixed : Hold::kept);
      if (changes) recheckRound(inside);
    }
  }
}

void tidy(Plot& plot, const Habits& habits) {
  constexpr int passes = 3;
  const int reach = reachOfSeam(plot.area) + 2;
  for (int pass = 0; pass < passes; ++pass) {
    plot.area.forEach([&](Point at) {
      if (!plot.isFree(at) || plot.area.depthOf(at) > reach) return;
      const int before = strangeShapesRound(plot.open, at, habits);
      plot.open[at] ^= 1;
      if (before == 0 || strangeShapesRound(plot.open, at, habits) >= before) plot.open[at] ^= 1;
    });
  }
}

}  // namespace gridloom::graft
