// Goes through a chain backwards, from the room at which it must end. The doors by which one room can be entered give
// the doors by which the room before it can be left, and those give its places. Each such set is a bitboard, so 64
// places are tried at once.
#include "generators/layout/outlook.hpp"

#include <functional>

namespace gridloom::layout {
namespace {

Rectangle windowFor(const Task& task, const Site& site, const Step& step, int first, int longest) {
  std::optional<Rectangle> anchors;
  int span = 0;
  for (const int room : std::span(step.rooms).subspan(first)) {
    span = std::max(span, spanOf(task.graph.rooms[room], task.prefabs));
    for (const int link : task.linksOf[room]) {
      const int other = task.graph.links[link].beyond(room);
      if (site.has(other)) anchors = anchors.value_or(site.boxOf(other)).with(site.boxOf(other));
    }
  }
  const Point middle = site.limits().middle();
  if (!anchors) anchors = site.bounds().value_or(Rectangle{middle, middle});
  // A chain could reach twice as far, but only with rooms in two straight rows.
  const int margin = (span + longest) * (static_cast<int>(step.rooms.size()) - first + 3) / 4;
  return anchors->grown(margin).within(site.limits()).grown(1);
}

}  // namespace

Outlook::Outlook(const Task& task, const Site& site, const Step& step, int first, int longest, Deck& deck,
                 Effort& effort)
    : task_(task),
      site_(site),
      step_(step),
      effort_(effort),
      first_(first),
      longest_(longest),
      window_(windowFor(task, site, step, first, longest)),
      words_(static_cast<int>(wordsFor(static_cast<std::size_t>(window_.width()) * window_.height()))) {
  if (!step.isChain()) return;
  onward_.resize(step.rooms.size());
  onward_.back() = partnersOfRoom(task.graph.links[step.links.back()].beyond(step.rooms.back()), step.links.back());
  for (int index = static_cast<int>(step.rooms.size()) - 1; index > first; --index) {
    Doors entries = noDoors();
    for (const int prefab : deck.choices(step.rooms[index])) {
      forEachEntry(index, prefab, [&](int /*shape*/, const Socket& socket, const Bitboard& corners) {
        addWhere(entries[socket.facing], corners, Point{} - socket.at);
      });
    }
    onward_[index - 1] = partnersOf(entries, step.links[index]);
  }
}

void Outlook::addWhere(Bitboard& board, const Bitboard& other, Point step) {
  board.addWhere(other, offsetOf(step));
  effort_.spend(1 + words_ / 8);
}

Outlook::Floor& Outlook::floorAt(int z) {
  const auto [known, isNew] = floors_.try_emplace(z);
  Floor& floor = known->second;
  if (!isNew) return floor;
  Bitboard inner(words_);
  Bitboard covered(words_);
  Bitboard cores(words_);
  const Rectangle inside = window_.grown(-1);
  const Rectangle built = inside.within(site_.bounds().value_or(Rectangle{}));
  for (int y = inside.first.y; y <= inside.last.y; ++y)
    inner.insertRow(offsetOf(Point{inside.first.x, y} - window_.first), inside.width());
  for (Point at{0, built.first.y, z}; at.y <= built.last.y; ++at.y) {
    for (at.x = built.first.x; at.x <= built.last.x; ++at.x) {
      if (!site_.isCovered(at)) continue;
      covered.insert(offsetOf(at - window_.first));
      if (site_.isCore(at)) cores.insert(offsetOf(at - window_.first));
    }
    effort_.spend(std::max(built.width(), 0) / 4);
  }
  for (Bitboard* board : {&covered, &cores}) board->update([](Word own, Word within) { return own | ~within; }, inner);
  floor = {{covered}, {cores}, covered};
  floor.free.invert();
  return floor;
}

const Bitboard& Outlook::cornersFor(const Shape& shape, int z) {
  const auto [known, isNew] = corners_.try_emplace({&shape, z}, words_);
  Bitboard& corners = known->second;
  if (!isNew) return corners;
  const auto bar = [&](const std::vector<Shape::Row>& rows, Obstacles& obstacles) {
    for (const Shape::Row& row : rows) {
      while (std::ssize(obstacles) < row.length) {
        Bitboard longer = obstacles.back();
        addWhere(longer, obstacles[0], {static_cast<int>(obstacles.size())});
        obstacles.push_back(std::move(longer));
      }
      addWhere(corners, obstacles[row.length - 1], row.first);
    }
  };
  for (int above = 0; above < shape.size.depth; ++above) {
    Floor& floor = floorAt(z + above);
    bar(shape.coreRows, floor.covered);
    bar(shape.rows, floor.cores);
  }
  corners.invert();
  return corners;
}

Outlook::Doors Outlook::partnersOf(const Doors& doors, int link) {
  const Bitboard& free = floorAt(task_.ways[link].floor).free;
  Bitboard corridor(words_);
  for (int length = 0; length < std::min(longest_, task_.ways[link].longest); ++length) {
    const Bitboard shorter = corridor;
    for (int facing = 0; facing < 4; ++facing)
      addWhere(corridor, length == 0 ? doors[facing] : shorter, headings[opposite(facing)]);
    corridor.keep(free);
  }
  Doors partners;
  for (int facing = 0; facing < 4; ++facing) {
    partners[facing] = doors[opposite(facing)];
    addWhere(partners[facing], corridor, headings[facing]);
  }
  return partners;
}

Outlook::Doors Outlook::partnersOfRoom(int room, int link) {
  Doors doors = noDoors();
  for (const Socket& socket : site_.freeSockets(room)) {
    if (socket.at.z == task_.ways[link].floor && window_.holds(socket.at))
      doors[socket.facing].insert(offsetOf(socket.at - window_.first));
  }
  return partnersOf(doors, link);
}

std::array<Bitboard, 2> Outlook::cornersAt(const Doors& doors, const Shape& shape, int room, int link) {
  Bitboard once(words_);
  Bitboard twice(words_);
  Bitboard now(words_);
  for (const Socket& socket : shape.sockets) {
    if (task_.graph.rooms[room].floor + socket.at.z != task_.ways[link].floor) continue;
    now.clear();
    addWhere(now, doors[socket.facing], socket.at);
    twice.update([](Word own, Word a, Word b) { return own | (a & b); }, once, now);
    once.update(std::bit_or(), now);
  }
  return {std::move(once), std::move(twice)};
}

template <class Visit>
void Outlook::forEachEntry(int index, int prefab, Visit visit) {
  const int room = step_.rooms[index];
  const int floor = task_.graph.rooms[room].floor;
  const int entry = step_.links[index];
  const int exit = step_.isChain() ? step_.links[index + 1] : none;
  std::vector<std::pair<int, Doors>> chords;
  for (const int link : task_.linksOf[room]) {
    const int other = task_.graph.links[link].beyond(room);
    if (link != entry && link != exit && site_.has(other)) chords.emplace_back(link, partnersOfRoom(other, link));
  }
  const std::vector<Shape>& shapes = task_.prefabs[prefab].shapes;
  Bitboard left(words_);
  for (int number = 0; number < std::ssize(shapes); ++number) {
    const Shape& shape = shapes[number];
    Bitboard corners = cornersFor(shape, floor);
    for (const auto& [link, doors] : chords) corners.keep(cornersAt(doors, shape, room, link)[0]);
    std::array<Bitboard, 2> exits;
    if (exit != none) {
      exits = cornersAt(onward_[index], shape, room, exit);
      corners.keep(exits[0]);
    }
    if (corners.empty()) continue;
    for (const Socket& socket : shape.sockets) {
      if (floor + socket.at.z != task_.ways[entry].floor) continue;
      if (exit == none || task_.ways[exit].floor != task_.ways[entry].floor) {
        visit(number, socket, corners);
        continue;
      }
      // It cannot be the entry where it is the only exit.
      left.clear();
      addWhere(left, onward_[index][socket.facing], socket.at);
      left.update([](Word isExit, Word fits, Word two) { return fits & (two | ~isExit); }, corners, exits[1]);
      visit(number, socket, left);
    }
  }
}

std::vector<Placement> Outlook::placements(int index, int prefab) {
  const int room = step_.rooms[index];
  const int floor = task_.graph.rooms[room].floor;
  const std::vector<Shape>& shapes = task_.prefabs[prefab].shapes;
  std::vector<Bitboard> found(shapes.size(), Bitboard(words_));
  if (step_.links.empty()) {
    for (std::size_t shape = 0; shape < shapes.size(); ++shape) found[shape] = cornersFor(shapes[shape], floor);
  } else {
    const int entry = step_.links[index];
    const Doors doors = partnersOfRoom(task_.graph.links[entry].beyond(room), entry);
    Bitboard entered(words_);
    forEachEntry(index, prefab, [&](int shape, const Socket& socket, const Bitboard& corners) {
      entered.clear();
      addWhere(entered, doors[socket.facing], socket.at);
      found[shape].update([](Word own, Word a, Word b) { return own | (a & b); }, entered, corners);
    });
  }
  std::vector<Placement> placements;
  for (int shape = 0; shape < std::ssize(shapes); ++shape) {
    found[shape].forEach([&, width = window_.width()](int cell) {
      placements.push_back({prefab, shape, window_.first + Point{cell % width, cell / width, floor}});
    });
  }
  effort_.spend(placements.size() / 2);
  return placements;
}

}  // namespace gridloom::layout
