#include "language/nodes/rooms/builder.hpp"

#include <array>
#include <optional>

#include "core/footprint.hpp"
#include "core/text.hpp"

namespace gridloom {
namespace {

class RoomBuilder {
 public:
  RoomBuilder(const layout::Request& request, const layout::Layout& plan, const Prefabs& prefabs, SideRandom& random,
              Context& context)
      : request_(request),
        graph_(request.graph),
        plan_(plan),
        prefabs_(prefabs),
        canvas_(context.canvas),
        notes_(context.notes) {
    for (const layout::Placement& placement : plan.rooms) {
      const Prefabs::Drawn& prefab = prefabs.drawn[placement.prefab];
      const std::vector<Clip>& clips = prefab.clips[placement.shape];
      const Clip& clip = clips[random.below(clips.size())];
      const Point corner = cellOf(placement.corner + shapeOf(placement).inset);
      rooms_.push_back({clip, valuesOf(clip, canvas_.grid.alphabet()), corner - Point{0, 0, prefab.base}, prefab.base});
    }
  }

  /// Each stage writes over those before it.
  void writeCells(Passageways values) {
    std::vector<std::pair<Point, Value>> ways;
    for (const layout::Passage& passage : plan_.links) {
      for (const Point at : passage.corridor) ways.emplace_back(cellOf(at), values.corridor);
    }
    for (const auto& way : ways) layout::forEachRound(way.first, [&](Point near) { write(near, prefabs_.wall); });
    for (const layout::Layout::Stairs& flight : plan_.stairs) {
      for (const Point at : stepsOf(flight)) ways.emplace_back(at, values.stairs);
    }
    for (const Built& room : rooms_) {
      forEachPoint(room.cells.size, [&](Point at) {
        const Value value = room.cells[at];
        if (value != unchanged) write(room.corner + at, value == prefabs_.socket ? prefabs_.wall : value);
      });
    }
    for (const auto& [at, value] : ways) write(at, value);
    for (std::size_t link = 0; link < plan_.links.size(); ++link) {
      openDoor(rooms_[graph_.links[link].from], plan_.links[link].fromDoor);
      openDoor(rooms_[graph_.links[link].to], plan_.links[link].toDoor);
    }
  }

  std::string addEntities() {
    const std::vector<int> depths = graph_.depthsFrom(0);
    for (std::size_t room = 0; room < rooms_.size(); ++room) addArea(room, depths[room]);
    for (std::size_t link = 0; link < plan_.links.size(); ++link) addDoors(graph_.links[link], plan_.links[link]);
    for (const layout::Layout::Stairs& flight : plan_.stairs)
      add("stairs", stepsOf(flight)[1], endsOf(graph_.links[flight.link]));
    for (const Built& room : rooms_) notes_.paste(room.clip, room.corner, canvas_.grid.size());
    for (std::size_t room = 0; room < rooms_.size(); ++room) {
      for (const std::string& key : graph_.rooms[room].keys) {
        const std::optional<Point> spot = spotIn(room);
        if (!spot) return "the room " + quote(graph_.rooms[room].name) + " has no free cell for the key " + quote(key);
        add("key", *spot, {{"name", {key}}, {"opens", {key + "-lock"}}, {"color", colorOf(key)}});
      }
    }
    return "";
  }

 private:
  struct Built {
    Clip clip;
    Box<Value> cells;
    Point corner;
    int base;
  };

  [[nodiscard]] const layout::Shape& shapeOf(const layout::Placement& placement) const {
    return prefabs_.shaped[placement.prefab].shapes[placement.shape];
  }
  /// From floors to layers.
  [[nodiscard]] Point cellOf(Point at) const { return {at.x, at.y, prefabs_.below + at.z * request_.storey}; }

  /// Forward and up in turn, so that each cell shares a face with the next.
  [[nodiscard]] std::vector<Point> stepsOf(const layout::Layout::Stairs& flight) const {
    const Point head = cellOf(flight.head);
    std::vector<Point> steps{cellOf(flight.foot)};
    const Point forward{std::clamp(head.x - steps[0].x, -1, 1), std::clamp(head.y - steps[0].y, -1, 1)};
    while (steps.back() != head) steps.push_back(steps.back() + (steps.size() % 2 == 1 ? forward : Point{0, 0, 1}));
    return steps;
  }

  void write(Point at, Value value) {
    canvas_.watchdog.spend(1);
    canvas_.rewrites += canvas_.grid[at] != value ? 1 : 0;
    canvas_.change(canvas_.grid.layout().cell(at), value);
  }

  /// As high as its sockets are.
  void openDoor(const Built& room, Point door) {
    for (Point at{door.x - room.corner.x, door.y - room.corner.y}; at.z < room.cells.size.depth; ++at.z) {
      if (room.cells[at] == prefabs_.socket) write(room.corner + at, prefabs_.socket);
    }
  }

  Entity& add(const char* type, Point at, Properties properties) {
    return notes_.entities.emplace_back(Entity{type, at.x, at.y, at.z, 0, 0, std::move(properties)});
  }

  void addArea(std::size_t number, int depth) {
    const layout::Room& room = graph_.rooms[number];
    const Built& built = rooms_[number];
    const Prefabs::Drawn& prefab = prefabs_.drawn[plan_.rooms[number].prefab];
    Entity& area = add("room", built.corner + Point{0, 0, built.base},
                       {{"name", {room.name}}, {"prefab", {prefab.name}}, {"kind", {room.kind}}});
    area.width = built.cells.size.width;
    area.height = built.cells.size.height;
    if (!prefab.file.empty()) area.properties["file"] = {prefab.file};
    if (depth != layout::none) area.properties["depth"] = {static_cast<double>(depth)};
    Footprint::record(area, [&](int x, int y) { return built.cells[{x, y, built.base}] != unchanged; });
  }

  [[nodiscard]] Properties endsOf(const layout::Link& link) const {
    return {{"from", {graph_.rooms[link.from].name}}, {"to", {graph_.rooms[link.to].name}}};
  }

  void addDoors(const layout::Link& link, const layout::Passage& passage) {
    if (passage.toDoor != passage.fromDoor) add("door", cellOf(passage.fromDoor), endsOf(link));
    Entity& door = add("door", cellOf(passage.toDoor), endsOf(link));
    if (link.lock.empty()) return;
    door.properties["lock"] = {link.lock};
    add("gate", cellOf(passage.toDoor),
        {{"name", {link.lock + "-lock"}}, {"needs", {link.lock}}, {"color", colorOf(link.lock)}});
  }

  /// None of its own is a colour of the universe that <quest> has by default.
  Property colorOf(const std::string& key) {
    for (const layout::Link& link : graph_.links) {
      if (link.lock == key && !link.color.empty()) return {link.color};
    }
    static constexpr std::array colors{"#ffa21f", "#a8f0c0", "#b0b8ff", "#d02090", "#b4d000", "#008c8c"};
    const std::size_t number = keyNumbers_.try_emplace(key, keyNumbers_.size()).first->second;
    return {std::string(colors[number % colors.size()])};
  }

  /// The free cell nearest to the room's middle that can be walked to.
  std::optional<Point> spotIn(std::size_t number) {
    const Built& room = rooms_[number];
    const layout::Placement& placement = plan_.rooms[number];
    std::vector<Point> spots;
    for (const Point at : layout::walkableCells(shapeOf(placement))) {
      const Point cell = cellOf(placement.corner + at);
      if (room.cells[cell - room.corner] != unchanged) spots.push_back(cell);
    }
    const Point middle = room.corner + Point{room.cells.size.width / 2, room.cells.size.height / 2, room.base};
    std::ranges::stable_sort(spots, {}, [&](Point at) { return dot(at - middle, at - middle); });
    const auto spot = std::ranges::find_if(spots, [&](Point at) {
      canvas_.watchdog.spend(notes_.entities.size());
      return std::ranges::none_of(notes_.entities, [&](const Entity& entity) {
        return !isArea(entity) && Point{entity.x, entity.y, entity.z} == at;
      });
    });
    return spot != spots.end() ? std::optional(*spot) : std::nullopt;
  }

  const layout::Request& request_;
  const layout::Graph& graph_;
  const layout::Layout& plan_;
  const Prefabs& prefabs_;
  Canvas& canvas_;
  Notes& notes_;
  std::vector<Built> rooms_;
  std::map<std::string, std::size_t> keyNumbers_;
};

}  // namespace

std::string buildRooms(const layout::Request& request, const layout::Layout& plan, const Prefabs& prefabs,
                       Passageways values, SideRandom& random, Context& context) {
  RoomBuilder builder(request, plan, prefabs, random, context);
  builder.writeCells(values);
  return builder.addEntities();
}

}  // namespace gridloom
