#include "generators/layout/site.hpp"

#include <utility>

namespace gridloom::layout {
namespace {

/// Round the limits, so that the neighbours of any cell within them can be read.
constexpr int rim = 2;

}  // namespace

Site::Site(const Task& task, Effort& effort)
    : task_(task),
      effort_(effort),
      size_{2 * (task.size.width + rim), 2 * (task.size.height + rim), task.size.depth},
      cells_(size_.volume()),
      rooms_(task.graph.rooms.size()),
      boxes_(rooms_.size()),
      passages_(task.graph.links.size()),
      trailAt_(static_cast<std::size_t>(size_.width) * size_.height) {
  effort.spend(cells_.size() / 16);
}

Rectangle Site::limits() const {
  const Rectangle all = Rectangle{{}, lastPoint(size_)}.grown(-rim);
  if (!bounds_) return all;
  return all.within({bounds_->last - lastPoint(task_.size), bounds_->first + lastPoint(task_.size)});
}

std::vector<Socket> Site::freeSockets(int room) const {
  const Rectangle inner = limits().grown(-1);
  const std::vector<Socket>& all = shapeOf(rooms_[room]).sockets;
  std::vector<Socket> sockets;
  sockets.reserve(all.size());
  for (Socket socket : all) {
    socket.at = socket.at + rooms_[room].corner;
    if (cells_[indexOf(socket.at, size_)].covers == 1 && inner.holds(socket.front()) && !isCovered(socket.front()))
      sockets.push_back(socket);
  }
  effort_.spend(4 + all.size() / 2);
  return sockets;
}

bool Site::fits(const Placement& placement) const {
  const Shape& shape = shapeOf(placement);
  const Rectangle box = shape.boxAt(placement.corner);
  if (const Rectangle all = limits(); !all.holds(box.first) || !all.holds(box.last)) return false;
  for (Point corner = placement.corner; corner.z < placement.corner.z + shape.size.depth; ++corner.z) {
    const Cell* const first = &cells_[indexOf(corner, size_)];
    for (const Shape::Wall& wall : shape.walls) {
      const Cell cell = first[wall.at.x + wall.at.y * size_.width];
      if (cell.isCore || (wall.material != 0 && cell.builtWalls > 0 && cell.material != wall.material)) return false;
    }
    if (std::ranges::any_of(shape.core, [&](Point at) { return first[at.x + at.y * size_.width].covers > 0; }))
      return false;
  }
  return true;
}

void Site::stamp(const Placement& placement, int change) {
  const Shape& shape = shapeOf(placement);
  const int width = size_.width;
  for (Point corner = placement.corner; corner.z < placement.corner.z + shape.size.depth; ++corner.z) {
    Cell* const first = &cellAt(corner);
    for (const Shape::Wall& wall : shape.walls) {
      Cell& cell = first[wall.at.x + wall.at.y * width];
      cell.covers += change;
      if (wall.material == 0) continue;
      cell.builtWalls += change;
      cell.material = wall.material;
    }
    for (const Point at : shape.core) {
      Cell& cell = first[at.x + at.y * width];
      cell.covers += change;
      cell.isCore = change > 0;
    }
    effort_.spend((shape.walls.size() + shape.core.size()) / 4);
  }
}

void Site::stamp(const Passage& passage, int change) {
  cellAt(passage.fromDoor).isCore = cellAt(passage.toDoor).isCore = change > 0;
  for (const Point at : passage.corridor) {
    cellAt(at).isCore = change > 0;
    cellAt(at).covers += change;
    forEachRound(at, [&](Point near) { cellAt(near).covers += change; });
  }
}

void Site::include(const Rectangle& box) { bounds_ = bounds_.value_or(box).with(box); }

void Site::include(const Passage& passage) {
  for (const Point at : passage.corridor) include(Rectangle{at, at}.grown(1));
}

bool Site::add(int room, const Placement& placement, int longest) {
  effort_.spend(8);
  if (!fits(placement)) return false;
  newest_ = room;
  earlierBounds_ = bounds_;
  rooms_[room] = placement;
  boxes_[room] = shapeOf(placement).boxAt(placement.corner);
  stamp(placement, 1);
  include(boxes_[room]);
  for (const int link : task_.linksOf[room]) {
    if (!has(task_.graph.links[link].beyond(room))) continue;
    std::optional<Passage> passage = sharedDoor(link);
    if (!passage) passage = corridor(link, std::min(longest, task_.ways[link].longest));
    if (passage) {
      stamp(*passage, 1);
      include(*passage);
      passages_[link] = std::move(passage);
    }
    if (!passages_[link] || !fitsIn({bounds_->width(), bounds_->height(), 1}, task_.size)) {
      remove(room);
      return false;
    }
  }
  return true;
}

void Site::remove(int room) {
  for (const int link : task_.linksOf[room]) {
    if (std::optional<Passage> passage = std::exchange(passages_[link], std::nullopt)) stamp(*passage, -1);
  }
  stamp(std::exchange(rooms_[room], {}), -1);
  if (std::exchange(newest_, none) == room) {
    bounds_ = earlierBounds_;
    return;
  }
  bounds_.reset();
  for (int other = 0; other < std::ssize(rooms_); ++other) {
    if (has(other)) include(boxes_[other]);
  }
  for (const std::optional<Passage>& passage : passages_) {
    if (passage) include(*passage);
  }
  effort_.spend(rooms_.size());
}

std::optional<Passage> Site::sharedDoor(int link) const {
  const Placement& from = rooms_[task_.graph.links[link].from];
  const Placement& to = rooms_[task_.graph.links[link].to];
  for (const Socket& socket : shapeOf(from).sockets) {
    const Point at = from.corner + socket.at;
    const Cell cell = cells_[indexOf(at, size_)];
    if (cell.covers != 2 || cell.isCore || at.z != task_.ways[link].floor) continue;
    if (std::ranges::count(shapeOf(to).sockets, Socket{at - to.corner, opposite(socket.facing)}) > 0)
      return Passage{at, at};
  }
  return std::nullopt;
}

/// Of two trails of one length to a cell, it keeps the one that turns less and runs less along walls.
void Site::blaze(const Trail& trail, const Rectangle& room) {
  if (!room.holds(trail.at) || isCovered(trail.at)) return;
  int& known = trailAt_[trail.at.x + trail.at.y * size_.width];
  if (known >= std::ssize(trails_) || trails_[known].at != trail.at) {
    known = static_cast<int>(trails_.size());
    trails_.push_back(trail);
  } else if (trails_[known].length == trail.length && trails_[known].ugliness > trail.ugliness) {
    trails_[known] = trail;
  }
}

/// A shortest one, which therefore never touches itself.
std::optional<Passage> Site::corridor(int link, int longest) {
  if (longest == 0) return std::nullopt;
  const auto socketsOf = [&](int room) {
    std::vector<Socket> sockets = freeSockets(room);
    std::erase_if(sockets, [&](const Socket& socket) { return socket.at.z != task_.ways[link].floor; });
    return sockets;
  };
  const std::vector<Socket> ends = socketsOf(task_.graph.links[link].to);
  const Rectangle goal = boxes_[task_.graph.links[link].to];
  const Rectangle inner = limits().grown(-1);
  trails_.clear();
  for (const Socket& socket : socketsOf(task_.graph.links[link].from))
    blaze({socket.front(), socket.facing, 1, 0, none}, inner);
  for (int i = 0; i < std::ssize(trails_); ++i) {
    const Trail trail = trails_[i];
    effort_.spend(2);
    const int gap = goal.gapTo({trail.at, trail.at});
    if (const auto end = gap > 1 ? ends.end() : std::ranges::find(ends, trail.at, &Socket::front); end != ends.end()) {
      Passage passage{.toDoor = end->at};
      for (int back = i; back != none; back = trails_[back].before) {
        passage.corridor.push_back(trails_[back].at);
        passage.fromDoor = trails_[back].at - headings[trails_[back].facing];
      }
      return passage;
    }
    if (trail.length + std::max(gap - 1, 1) > longest) continue;
    const auto walls = std::ranges::count_if(headings, [&](Point step) { return isCovered(trail.at + step); });
    for (int facing = 0; facing < 4; ++facing) {
      const int ugliness = trail.ugliness + static_cast<int>(walls) + (facing != trail.facing ? 2 : 0);
      blaze({trail.at + headings[facing], facing, trail.length + 1, ugliness, i}, inner);
    }
  }
  return std::nullopt;
}

}  // namespace gridloom::layout
