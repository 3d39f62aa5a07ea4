#include "generators/layout/shape.hpp"

#include <cstdlib>

namespace gridloom::layout {
namespace {

using Kind = Column::Kind;

/// For each cell of a flat box, whether a walk from `start` over cells that are `open` gets there.
template <class Open>
std::vector<bool> flooded(Size size, Point start, Open open) {
  std::vector<bool> reached(size.volume());
  for (std::vector<Point> waiting{start}; !waiting.empty();) {
    const Point at = waiting.back();
    waiting.pop_back();
    if (!contains(size, at) || reached[indexOf(at, size)] || !open(at)) continue;
    reached[indexOf(at, size)] = true;
    for (const Point step : headings) waiting.push_back(at + step);
  }
  return reached;
}

/// With a cell of outside all round. A hole in the middle of a room is no place for another, so it counts as floor.
Box<Column> framed(const Box<Column>& plan) {
  Box<Column> frame = Box<Column>::generate({plan.size.width + 2, plan.size.height + 2, 1}, [&](Point at) {
    return contains(plan.size, at - Point{1, 1}) ? plan[at - Point{1, 1}] : Column{};
  });
  const std::vector<bool> outside = flooded(frame.size, {}, [&](Point at) { return frame[at].kind == Kind::outside; });
  for (std::size_t i = 0; i < outside.size(); ++i) {
    if (frame.items[i].kind == Kind::outside && !outside[i]) frame.items[i].kind = Kind::floor;
  }
  return frame;
}

std::vector<Socket> socketsOf(const Box<Column>& frame) {
  std::vector<Socket> sockets;
  forEachPoint(frame.size, [&](Point at) {
    for (int facing = 0; facing < 4 && frame[at].kind == Kind::socket; ++facing) {
      if (frame[at + headings[facing]].kind == Kind::outside && frame[at - headings[facing]].kind == Kind::floor)
        sockets.push_back({at, facing});
    }
  });
  return sockets;
}

/// Closes the gaps in the walls, but for the cells in front of sockets.
void fenceIn(Box<Column>& frame, const std::vector<Socket>& sockets) {
  forEachPoint(frame.size, [&](Point at) {
    if (frame[at].kind != Kind::floor) return;
    forEachRound(at, [&](Point near) {
      const bool isSide = near.x == at.x || near.y == at.y;
      if (frame[near].kind == Kind::outside && (isSide || std::ranges::count(sockets, near, &Socket::front) == 0))
        frame.items[indexOf(near, frame.size)] = {Kind::wall, 0};
    });
  });
}

void extend(std::vector<Shape::Row>& rows, Point at) {
  if (rows.empty() || rows.back().first + Point{rows.back().length} != at) rows.push_back({at});
  ++rows.back().length;
}

Point behind(const Socket& socket) { return socket.at - headings[socket.facing]; }

}  // namespace

Shape shapeOf(const Box<Column>& plan) {
  Box<Column> frame = framed(plan);
  Shape shape{.sockets = socketsOf(frame)};
  fenceIn(frame, shape.sockets);
  std::erase_if(shape.sockets, [&](const Socket& socket) { return frame[socket.front()].kind != Kind::outside; });
  Rectangle box{{1, 1}, {plan.size.width, plan.size.height}};
  forEachPoint(frame.size, [&](Point at) {
    if (frame[at].kind != Kind::outside) box = box.with({at, at});
  });
  shape.size = {box.width(), box.height(), 1};
  shape.inset = Point{1, 1} - box.first;
  for (Socket& socket : shape.sockets) socket.at = socket.at - box.first;
  forEachPoint(shape.size, [&](Point at) {
    const Column column = frame[at + box.first];
    if (column.kind == Kind::outside) return;
    extend(shape.rows, at);
    if (column.kind == Kind::floor) {
      shape.core.push_back(at);
      extend(shape.coreRows, at);
    } else {
      shape.walls.push_back({at, column.material});
    }
  });
  return shape;
}

Shape stairsShape(int facing, int steps, int floors) {
  const Size size = facing % 2 == 0 ? Size{steps + 2, 3, 1} : Size{3, steps + 2, 1};
  const Rectangle flight = Rectangle{{}, lastPoint(size)}.grown(-1);
  Shape shape = shapeOf(Box<Column>::generate(size, [&](Point at) {
    return flight.holds(at) ? Column{Kind::floor} : Column{Kind::wall, 0};
  }));
  const Point foot = (facing < 2 ? flight.first : flight.last) - headings[facing];
  const Point head = (facing < 2 ? flight.last : flight.first) + headings[facing];
  shape.sockets = {{foot, opposite(facing)}, {head + Point{0, 0, floors}, facing}};
  shape.size.depth = floors + 1;
  return shape;
}

int doorsAmong(const std::vector<Socket>& sockets) {
  std::vector<Socket> doors;
  for (const Socket& socket : sockets) {
    const auto isInTheWay = [&](const Socket& door) {
      const Point apart = door.front() - socket.front();
      return apart.z == 0 && std::abs(apart.x) <= 1 && std::abs(apart.y) <= 1;
    };
    if (std::ranges::none_of(doors, isInTheWay)) doors.push_back(socket);
  }
  return static_cast<int>(doors.size());
}

std::vector<Point> walkableCells(const Shape& shape) {
  std::vector<Point> cells = shape.core;
  if (shape.sockets.empty()) return cells;
  std::vector<bool> core(shape.size.volume());
  for (const Point at : cells) core[indexOf(at, shape.size)] = true;
  const std::vector<bool> reached =
      flooded(shape.size, behind(shape.sockets[0]), [&](Point at) { return core[indexOf(at, shape.size)]; });
  std::erase_if(cells, [&](Point at) { return !reached[indexOf(at, shape.size)]; });
  return cells;
}

bool joinsItsSockets(const Shape& shape) {
  const std::vector<Point> cells = walkableCells(shape);
  return std::ranges::all_of(shape.sockets,
                             [&](const Socket& socket) { return std::ranges::count(cells, behind(socket)) > 0; });
}

int spaceTakenBy(const Shape& shape) {
  // Cores lie a cell apart, so the walls to their right and below them are never counted twice.
  std::vector<bool> taken(shape.size.volume());
  for (const Point at : shape.core) {
    forEachPoint({2, 2, 1}, [&](Point step) {
      if (contains(shape.size, at + step)) taken[indexOf(at + step, shape.size)] = true;
    });
  }
  return static_cast<int>(std::count(taken.begin(), taken.end(), true));
}

}  // namespace gridloom::layout
