// The weights were found by trying them on graphs like those of bench/rooms.py. None of them is critical.
#include "generators/layout/appraisal.hpp"

#include <cmath>
#include <functional>
#include <numbers>

#include "core/maths/maths.hpp"

namespace gridloom::layout {
namespace {

double distanceBetween(const Rectangle& a, const Rectangle& b) {
  const Point apart = a.middle() - b.middle();
  return std::sqrt(1.0 * apart.x * apart.x + 1.0 * apart.y * apart.y);
}

bool shareAFloor(const Task& task, int a, int b) {
  const auto startsBelowTopOf = [&](const Room& one, const Room& other) {
    return one.floor < other.floor + task.prefabs[other.prefabs[0]].shapes[0].size.depth;
  };
  const std::vector<Room>& rooms = task.graph.rooms;
  return startsBelowTopOf(rooms[a], rooms[b]) && startsBelowTopOf(rooms[b], rooms[a]);
}

}  // namespace

Appraiser::Appraiser(const Task& task, const Site& site, const Schedule& schedule, Effort& effort)
    : task_(task), site_(site), schedule_(schedule), effort_(effort) {
  double area = 0;
  for (const Room& room : task.graph.rooms) {
    for (const int prefab : room.prefabs) {
      const Size size = task.prefabs[prefab].shapes[0].size;
      area += 1.0 * size.width * size.height / static_cast<double>(room.prefabs.size());
    }
  }
  unit_ = static_cast<int>(std::sqrt(area / static_cast<double>(task.graph.rooms.size())));
  crowding_ = area / static_cast<double>(task.size.volume());
  double depths = 0;
  for (const int depth : task.graph.depthsFrom(schedule.steps[0].rooms[0])) depths += std::max(depth, 0);
  const auto rooms = static_cast<double>(task.graph.rooms.size());
  const double radius = depths / rooms + 2;
  bushiness_ = std::clamp(rooms / (2 * radius * radius) - 0.4, 0.0, 1.0);
}

Appraiser::Bud Appraiser::budOf(int room) const {
  Bud bud{room};
  for (const int link : task_.linksOf[room]) {
    const int other = task_.graph.links[link].beyond(room);
    if (site_.has(other) || other == room_) continue;
    bud.loads.push_back(schedule_.loads[link]);
    bud.load += schedule_.loads[link];
  }
  std::ranges::sort(bud.loads, std::greater());
  return bud;
}

void Appraiser::prepare(const Step& step, int index, int longest, double bulge) {
  room_ = step.rooms[index];
  longest_ = longest;
  own_ = budOf(room_);
  buds_.clear();
  for (int room = 0; room < std::ssize(task_.graph.rooms); ++room) {
    if (!site_.has(room) || !shareAFloor(task_, room, room_)) continue;
    if (Bud bud = budOf(room); bud.load > 0) buds_.push_back(std::move(bud));
  }
  effort_.spend(task_.graph.rooms.size());
  leashes_.clear();
  spokes_.clear();
  if (!step.isChain()) return;
  findLeashes(unit_ + 0.5 * longest);
  if (bulge > 0) aimAtCircle(step, index, unit_ + bulge);
}

void Appraiser::findLeashes(double pitch) {
  std::vector<int> depths(task_.linksOf.size(), none);
  depths[room_] = 0;
  std::vector<int> queue{room_};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const int link : task_.linksOf[queue[i]]) {
      const int next = task_.graph.links[link].beyond(queue[i]);
      if (depths[next] != none || (i == 0 && site_.has(next))) continue;
      depths[next] = depths[queue[i]] + 1;
      if (site_.has(next)) {
        leashes_.emplace_back(next, pitch * (1 + 0.55 * depths[queue[i]]));
      } else {
        queue.push_back(next);
      }
    }
  }
}

void Appraiser::aimAtCircle(const Step& step, int index, double pitch) {
  const int start = task_.graph.links[step.links[0]].beyond(step.rooms[0]);
  const int goal = task_.graph.links[step.links.back()].beyond(step.rooms.back());
  const int links = static_cast<int>(step.links.size());
  const double angle = std::numbers::pi / (links + distanceBetween(site_.boxOf(start), site_.boxOf(goal)) / pitch);
  const auto chord = [&](int steps) { return pitch * maths::sin(angle * steps) / maths::sin(angle); };
  spokes_ = {{start, chord(index + 1)}, {goal, chord(links - index - 1)}};
  if (index > 0) spokes_.emplace_back(step.rooms[index / 2], chord(index - index / 2));
}

double Appraiser::viewFrom(const Socket& socket, int limit) {
  const Rectangle inner = site_.limits().grown(-1);
  const Point ahead = headings[socket.facing];
  const Point aside{-ahead.y, ahead.x};
  int sum = 0;
  for (const Point step : {ahead, ahead, ahead + aside, ahead - aside}) {
    int length = 0;
    for (Point at = socket.front(); length < limit && inner.holds(at) && !site_.isCovered(at); at = at + step) ++length;
    sum += length;
  }
  effort_.spend(2 + sum / 6);
  return sum / 4.0;
}

std::optional<double> Appraiser::wantOf(const Bud& bud) {
  if (bud.loads.empty()) return 0;
  const std::vector<Socket> sockets = site_.freeSockets(bud.room);
  if (doorsAmong(sockets) < std::ssize(bud.loads)) return std::nullopt;
  const auto needOf = [&](double load) { return unit_ * std::sqrt(load); };
  // Sockets that lie close together look into the same space, so only one of them counts.
  std::vector<double> views;
  std::array<std::optional<Point>, 4> lastSeen;
  for (const Socket& socket : sockets) {
    std::optional<Point>& last = lastSeen[socket.facing];
    if (last && 2 * Rectangle{*last, *last}.gapTo({socket.at, socket.at}) <= unit_) continue;
    last = socket.at;
    views.push_back(viewFrom(socket, static_cast<int>(needOf(bud.loads[0])) + 1));
  }
  std::ranges::sort(views, std::greater());
  views.resize(bud.loads.size());
  double want = 0;
  for (std::size_t i = 0; i < views.size(); ++i) {
    const double lack = std::max(1 - views[i] / needOf(bud.loads[i]), 0.0);
    want += lack * lack * std::sqrt(bud.loads[i]);
  }
  return want;
}

double Appraiser::rivalry() const {
  double sum = 0;
  for (const Bud& bud : buds_) {
    const double apart = unit_ * (1 + std::sqrt(bud.load) + std::sqrt(own_.load));
    const double overlap = std::max(1 - distanceBetween(site_.boxOf(room_), site_.boxOf(bud.room)) / apart, 0.0);
    sum += overlap * overlap * std::sqrt(bud.load * (own_.load + 1));
  }
  return sum;
}

int Appraiser::detour() const {
  int cells = 0;
  for (const int link : task_.linksOf[room_]) {
    if (const std::optional<Passage>& passage = site_.passageOf(link)) {
      const Point span = passage->toDoor - passage->fromDoor;
      cells += static_cast<int>(passage->corridor.size()) + (span.x != 0 && span.y != 0 ? 3 : 0);
    }
  }
  return cells;
}

int Appraiser::exposure() const {
  const Rectangle limits = site_.limits();
  const Rectangle ring = site_.boxOf(room_).grown(1);
  const auto isFree = [&, z = site_.placementOf(room_).corner.z](int x, int y) {
    return limits.holds({x, y}) && !site_.isCovered({x, y, z}) ? 1 : 0;
  };
  int cells = 0;
  for (int x = ring.first.x + 1; x < ring.last.x; ++x) cells += isFree(x, ring.first.y) + isFree(x, ring.last.y);
  for (int y = ring.first.y + 1; y < ring.last.y; ++y) cells += isFree(ring.first.x, y) + isFree(ring.last.x, y);
  return cells;
}

std::optional<double> Appraiser::cost() {
  const Rectangle box = site_.boxOf(room_);
  std::optional<double> want = wantOf(own_);
  for (std::size_t i = 0; i < buds_.size() && want; ++i) {
    if (box.gapTo(site_.boxOf(buds_[i].room)) > longest_ + 2 * unit_) continue;
    const std::optional<double> more = wantOf(buds_[i]);
    want = more ? std::optional(*want + *more) : std::nullopt;
  }
  if (!want) return std::nullopt;
  effort_.spend(buds_.size());
  double cells = 0;
  for (const auto& [room, length] : spokes_) cells += 1.5 * std::abs(distanceBetween(box, site_.boxOf(room)) - length);
  if (spokes_.empty()) cells += 0.3 * detour();
  for (const auto& [room, length] : leashes_)
    cells += 2 * std::max(distanceBetween(box, site_.boxOf(room)) - length, 0.0);
  // In a crowded grid, a room should leave no gaps beside it that are too narrow for another.
  if (crowding_ > 0.3) cells += crowding_ * exposure();
  if (const int middle = schedule_.steps[0].rooms[0]; site_.has(middle))
    cells -= bushiness_ * std::sqrt(own_.load) * distanceBetween(box, site_.boxOf(middle));
  return 2 * *want + rivalry() + cells / unit_;
}

}  // namespace gridloom::layout
