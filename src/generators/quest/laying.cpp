// Lays a quest into a level by walking it. With all gates shut, it puts what the next gate needs where a player can get
// to, opens a gate that the player can get to, and goes on. Nothing is used up and no gate shuts again, so whatever
// else a player does first, this way stays open.
#include "generators/quest/laying.hpp"

#include <algorithm>
#include <utility>

#include "core/entities.hpp"
#include "core/text.hpp"
#include "generators/quest/barriers.hpp"
#include "generators/quest/graph_data.hpp"
#include "generators/quest/selection.hpp"
#include "generators/quest/solver.hpp"

namespace gridloom::quest {
namespace {

std::string entityType(const Universe& universe, int goal) {
  const Kind& kind = universe.kindOf(universe.goals[goal].object);
  return kind.meta.contains("type") ? kind.meta.at("type") : kind.name;
}

int gatesAmong(const Universe& universe, const std::vector<int>& goals) {
  return static_cast<int>(std::ranges::count_if(goals, [&](int goal) { return entityType(universe, goal) == "gate"; }));
}

/// The place of the first entity of that type, if there is one.
std::optional<int> placeOf(const std::string& type, const Level& level, const FloorMap& map) {
  const auto entity = std::ranges::find(level.entities, type, &Entity::type);
  if (entity == level.entities.end()) return std::nullopt;
  const int place = map.placeAt({entity->x, entity->y, entity->z});
  if (place == none) throw Error("the " + type + " is on a solid cell");
  return place;
}

/// The room with the greatest distance, if any has one.
std::optional<int> farthestRoom(const FloorMap& map, std::vector<int> distances) {
  for (std::size_t place = 0; place < distances.size(); ++place) {
    if (map.places[place].spots.empty()) distances[place] = none;
  }
  const auto farthest = std::ranges::max_element(distances);
  if (farthest == distances.end() || *farthest == none) return std::nullopt;
  return static_cast<int>(farthest - distances.begin());
}

class Walk {
 public:
  Walk(Level& level, const std::shared_ptr<const Universe>& universe, const std::vector<int>& goals, SideRandom& random,
       Watchdog& watchdog)
      : level_(level),
        universe_(*universe),
        goals_(goals),
        random_(random),
        map_(level, watchdog),
        start_(findStart()),
        graph_{universe, level.seed},
        stageOf_(map_.places.size(), none) {}

  void shutGates(int mostDoors) {
    const BarrierRequest request{start_, findGoal(), gatesAmong(universe_, goals_), mostDoors};
    shut_ = chooseBarriers(map_, request, random_);
    if (shut_.empty())
      throw Error("the goal's room has more ways in than the " + std::to_string(mostDoors) +
                  " that 'doors' lets a gate shut");
    if (std::ssize(shut_) < request.count) {
      throw Error("only " + std::to_string(shut_.size()) + " of " + std::to_string(request.count) +
                  " gates can stand where there is no way round them");
    }
  }

  Graph walk() {
    explore();
    for (const int goal : goals_) {
      Task& task = graph_.nodes.emplace_back(Task{universe_.goals[goal].object, universe_.goals[goal].state});
      for (const int need : universe_.goals[goal].needs)
        task.after.push_back(static_cast<int>(std::ranges::find(goals_, need) - goals_.begin()));
      const int stage = entityType(universe_, goal) == "gate" ? openGate(goal) : hide(goal);
      if (stage > 0 && std::ranges::count(task.after, opened_[stage - 1]) == 0)
        task.after.push_back(opened_[stage - 1]);
      std::ranges::sort(task.after);
    }
    return std::move(graph_);
  }

 private:
  int findStart() {
    if (const auto place = placeOf("start", level_, map_)) return *place;
    const auto first = std::ranges::find_if(level_.entities, isLaidRoom);
    const auto room = first != level_.entities.end() ? map_.placeIn(*first)
                                                     : farthestRoom(map_, std::vector<int>(map_.places.size()));
    if (!room) throw Error("the level has no room with a free cell");
    const Point at = map_.takeSpot(*room, random_);
    level_.entities.push_back({"start", at.x, at.y, at.z});
    return *room;
  }

  [[nodiscard]] int findGoal() const {
    const std::vector<int> distances = map_.distances(start_);
    std::optional<int> goal = placeOf("goal", level_, map_);
    if (!goal) goal = placeOf("boss", level_, map_);
    if (!goal) goal = farthestRoom(map_, distances);
    if (!goal || *goal == start_) throw Error("no door entity lies between the start and the goal");
    if (distances[*goal] == none) throw Error("there is no way from the start to the goal");
    if (map_.places[*goal].door || map_.places[start_].door) throw Error("the start or the goal is in a door");
    return *goal;
  }

  /// Notes what can be reached now, and picks the gate to open next. The goal's comes last.
  void explore() {
    std::vector<int> doors;
    for (const Barrier& barrier : shut_) doors.insert(doors.end(), barrier.begin(), barrier.end());
    const std::vector<int> distances = map_.reach(start_, doors);
    for (std::size_t place = 0; place < distances.size(); ++place) {
      if (distances[place] != none && stageOf_[place] == none) stageOf_[place] = static_cast<int>(opened_.size());
    }
    std::vector<int> near;
    for (int barrier = 1; barrier < std::ssize(shut_); ++barrier) {
      if (stageBefore(shut_[barrier]) != none) near.push_back(barrier);
    }
    if (near.empty() && !shut_.empty() && (shut_.size() > 1 || stageBefore(shut_[0]) == none))
      throw Error("a gate would shut away the key to a lock that lies before it");
    next_ = near.empty() ? 0 : near[random_.below(near.size())];
    hasHidden_ = false;
  }

  /// The first stage at which a player can stand before it, or `none`.
  [[nodiscard]] int stageBefore(const Barrier& barrier) const {
    std::vector<int> stages;
    for (const int door : barrier) {
      for (const int side : map_.places[door].neighbours) stages.push_back(stageOf_[side]);
    }
    std::erase(stages, none);
    return stages.empty() ? none : std::ranges::min(stages);
  }

  /// These two return the stage at which the thing can be reached.
  int openGate(int goal) {
    const int stage = stageBefore(shut_[next_]);
    for (const int door : shut_[next_]) addEntity(goal, map_.places[door].door.value_or(Point{}));
    shut_.erase(shut_.begin() + next_);
    opened_.push_back(newestNode());
    explore();
    return stage;
  }

  /// A gate's first need goes behind the gate before, so that every gate matters, and far from its own. Others go
  /// anywhere within reach.
  int hide(int goal) {
    std::vector<int> newest = map_.distances(shut_[next_].front());
    newest[start_] = 0;  // Only if there is no other room.
    std::vector<int> any = shuffled(indices(newest.size()), random_);
    for (std::size_t place = 0; place < newest.size(); ++place) {
      if (stageOf_[place] != std::ssize(opened_) || hasHidden_) newest[place] = none;
      if (stageOf_[place] == none) any[place] = none;
    }
    std::optional<int> room = farthestRoom(map_, newest);
    if (!room) room = farthestRoom(map_, any);
    if (!room)
      throw Error("there is no free cell for " + universe_.describe(universe_.goals[goal]) + " before its gate");
    addEntity(goal, map_.takeSpot(*room, random_));
    hasHidden_ = true;
    return stageOf_[*room];
  }

  [[nodiscard]] int newestNode() const { return static_cast<int>(graph_.nodes.size()) - 1; }

  void addEntity(int goal, Point at) {
    const int object = universe_.goals[goal].object;
    Entity entity{entityType(universe_, goal), at.x, at.y, at.z};
    for (const auto& [key, value] : universe_.kindOf(object).meta) entity.properties[key] = {value};
    entity.properties.erase("type");
    entity.properties["name"] = {universe_.objects[object].name};
    entity.properties["node"] = {static_cast<double>(newestNode())};
    std::map<std::string, std::string> lists;
    for (const int other : goals_) {
      const std::string& name = universe_.objects[universe_.goals[other].object].name;
      if (std::ranges::count(universe_.goals[goal].needs, other) > 0) lists["needs"] += " " + name;
      if (std::ranges::count(universe_.goals[other].needs, goal) > 0) lists["opens"] += " " + name;
    }
    for (const auto& [key, names] : lists) entity.properties[key] = {names.substr(1)};
    level_.entities.push_back(std::move(entity));
  }

  Level& level_;
  const Universe& universe_;
  const std::vector<int>& goals_;
  SideRandom& random_;
  FloorMap map_;
  int start_;
  Graph graph_;
  std::vector<int> stageOf_;  ///< For each place, how many gates were open when it came within reach.
  std::vector<int> opened_;   ///< The nodes of those gates.
  std::vector<Barrier> shut_;
  int next_ = 0;
  bool hasHidden_ = false;  ///< Whether anything has been hidden since the last gate.
};

}  // namespace

std::vector<int> chooseLocks(const Universe& universe, int gates, SideRandom& random) {
  Selection selection(universe);
  int chosen = 0;
  for (const int goal : candidateGoals(universe, random)) {
    if (entityType(universe, goal) != "gate" || universe.goals[goal].revisits) continue;
    const std::vector<int> missing = selection.missingFor(goal);
    if (chosen + gatesAmong(universe, missing) > gates) continue;
    chosen += gatesAmong(universe, missing);
    selection.add(missing);
  }
  if (chosen == gates) return selection.goals();
  throw Error("the universe " + quote(universe.name) + " is too small for " + std::to_string(gates) +
              " gates: it has " + std::to_string(chosen) + " objects whose meta 'type' is 'gate'");
}

void layQuest(Level& level, const std::shared_ptr<const Universe>& universe, const std::vector<int>& goals,
              int mostDoors, SideRandom& random, Watchdog& watchdog) {
  Walk walk(level, universe, goals, random, watchdog);
  walk.shutGates(mostDoors);
  Graph graph = walk.walk();
  if (!solve(graph)) throw Error("the quest cannot be played to its end, because triggers keep undoing its goals");
  level.meta["quest"] = {questData(graph)};
}

}  // namespace gridloom::quest
