#include "language/nodes/rooms/graph_reader.hpp"

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/loading/palette.hpp"

namespace gridloom {
namespace {

int readRoomName(Reader& reader, std::string_view attribute, const std::vector<std::string>& names) {
  const std::string_view name = reader.text(attribute);
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) throw reader.error(attribute, "there is no room " + quote(name) + didYouMean(name, names));
  return static_cast<int>(found - names.begin());
}

void warnOfLooseEnds(const Reader& layout, const layout::Graph& graph) {
  const auto warn = [&](const std::string& message) { layout.reporter().warn(layout.element().location, message); };
  const std::vector<int> depths = graph.depthsFrom(0);
  std::vector<int> apart;
  for (int room = 0; room < std::ssize(depths); ++room) {
    if (depths[room] == layout::none) apart.push_back(room);
    for (const std::string& key : graph.rooms[room].keys) {
      if (std::ranges::count(graph.links, key, &layout::Link::lock) == 0)
        warn("the key " + quote(key) + " in " + graph.namesOf({room}) + " fits no lock");
    }
  }
  if (!apart.empty()) warn("no links lead from " + graph.namesOf({0}) + " to " + graph.namesOf(apart));
}

}  // namespace

const ElementSpec& roomSpec() {
  using enum AttributeType;
  static const ElementSpec spec{"room",
                                "A room of a designed graph. A player starts in the first.",
                                {{"name", text, "what links call it"},
                                 {"prefab", text, "the name of its alternatives"},
                                 {"kind", text, "what sort of room it is; by default the prefab's name"},
                                 {"floor", integer, "in 3D, its floor, from 0", {}, 0, limits::rooms},
                                 {"key", text, "the names of the keys that lie in it", ""}}};
  return spec;
}

const ElementSpec& linkSpec() {
  using enum AttributeType;
  static const ElementSpec spec{"link",
                                "Joins two rooms.",
                                {{"from", text, "the name of one"},
                                 {"to", text, "the name of the other"},
                                 {"lock", text, "the name of the key that opens it", ""},
                                 {"color", text, "the colour of that key and its gates, such as FF8800"}}};
  return spec;
}

layout::Graph readRoomGraph(Reader& layout, const Prefabs& prefabs) {
  for (const auto& [part, most] : {std::pair{"room", limits::rooms}, {"link", limits::roomLinks}}) {
    if (std::ranges::count(layout.element().children, part, &Element::name) > most)
      throw layout.element().location.error("a <layout> may have at most " + counted(most, part));
  }
  layout::Graph graph;
  std::vector<std::string> names;
  layout.forEachPart(roomSpec(), [&](Reader& reader) {
    const std::string name(reader.text("name"));
    if (std::ranges::count(names, name) > 0) throw reader.error("name", "there is a room " + quote(name) + " already");
    names.push_back(name);
    layout::Room& room = graph.rooms.emplace_back(layout::Room{name});
    room.kind = reader.text(reader.has("kind") ? "kind" : "prefab");
    room.prefabs = prefabs.named(reader, "prefab");
    if (reader.has("floor")) room.floor = static_cast<int>(reader.integer("floor"));
    for (const std::string_view key : words(reader.text("key"))) room.keys.emplace_back(key);
  });
  layout.forEachPart(linkSpec(), [&](Reader& reader) {
    layout::Link link{readRoomName(reader, "from", names), readRoomName(reader, "to", names),
                      std::string(reader.text("lock"))};
    if (link.from == link.to) throw reader.error("to", "the room " + quote(names[link.to]) + " is linked to itself");
    if (words(link.lock).size() > 1) throw reader.error("lock", "a lock has one key, whose name has no spaces");
    if (reader.has("color") && !link.lock.empty()) link.color = hexColor(readColor(reader, "color"));
    graph.links.push_back(std::move(link));
  });
  if (!graph.rooms.empty() && !layout.reporter().failed()) warnOfLooseEnds(layout, graph);
  return graph;
}

}  // namespace gridloom
