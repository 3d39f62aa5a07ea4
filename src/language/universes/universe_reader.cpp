#include "language/universes/universe_reader.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "generators/quest/rules.hpp"
#include "language/loading/other_children.hpp"
#include "language/universes/words.hpp"

namespace gridloom::quest {
namespace {

/// A quest file repeats an object's meta for each copy, so the bytes are those of all copies in the universe.
constexpr int mostMetaOfObject = 256;
constexpr int mostMetaBytes = 16 << 20;

const ElementSpec& eventSpec() {
  static const ElementSpec spec{
      "event",
      "Something that changes the object's state.",
      {{.name = "name", .help = "what the game sends"},
       {.name = "from", .help = "the states in which it works; by default the first"},
       {.name = "to", .help = "the state that it leads to"},
       {.name = "undo", .help = "the name of an event that leads back"},
       {"triggers", AttributeType::text, "the events that it sets off, as object:event", ""}}};
  return spec;
}

const ElementSpec& metaSpec() {
  static const ElementSpec spec{
      "meta", "Data for the game.", {{.name = "name", .help = "a key"}, {.name = "value", .help = "any text"}}};
  return spec;
}

const ElementSpec& objectSpec() {
  static const ElementSpec spec{
      "object",
      "A thing that a player can change.",
      {{.name = "name", .help = "one word"},
       {.name = "states", .help = "two or more words, of which the first is the state at the start"},
       {.name = "goals", .help = "the states that a quest may ask for; by default all but the first"},
       {"count", AttributeType::integer, "the number of copies, called name-1, name-2 and so on", "1", 1,
        limits::questObjects}},
      {&eventSpec(), &metaSpec()}};
  return spec;
}

const ElementSpec& beforeSpec() {
  static const ElementSpec spec{"before",
                                "Makes one goal wait for others.",
                                {{.name = "first", .help = "what must be done first, as object or object:state"},
                                 {.name = "then", .help = "what has to wait, as object or object:state"}}};
  return spec;
}

const ElementSpec& lastSpec() {
  static const ElementSpec spec{"last",
                                "Names the goals that a quest can end in.",
                                {{.name = "goals", .help = "each as object or object:state"}}};
  return spec;
}

int stateOf(const Kind& kind, const Word& word) {
  return lookUp(word, kind.states, quote(kind.name) + " has no state");
}

bool isGoal(const Kind& kind, int state) { return std::ranges::count(kind.goalStates, state) > 0; }

void checkAtMost(std::size_t count, int limit, const std::string& what, const Location& location) {
  if (std::cmp_greater(count, limit))
    throw location.error("there are more " + what + " than the limit of " + std::to_string(limit));
}

void addTransition(Kind& kind, const Word& event, int from, int to) {
  if (from == to)
    throw event.location.error(quote(event.text) + " leads from " + quote(kind.states[from]) + " to the same state");
  if (kind.transition(from, event.text) != nullptr) {
    throw event.location.error("there is already an event " + quote(event.text) + " from " + quote(kind.states[from]));
  }
  kind.transitions.push_back({newName(event), from, to});
  checkAtMost(kind.transitions.size(), limits::questTransitions, "events in this object", event.location);
}

void readStates(Reader& reader, Kind& kind) {
  for (const Word& state : wordsOf(reader, "states", 2)) {
    if (std::ranges::count(kind.states, state.text) > 0)
      throw state.location.error(quote(state.text) + " is given twice");
    kind.states.push_back(newName(state));
    checkAtMost(kind.states.size(), limits::questStates, "states", state.location);
  }
  std::set<int> goals;
  if (reader.has("goals")) {
    for (const Word& goal : wordsOf(reader, "goals")) goals.insert(stateOf(kind, goal));
  } else {
    for (int state = 1; state < std::ssize(kind.states); ++state) goals.insert(state);
  }
  kind.goalStates.assign(goals.begin(), goals.end());
}

void readMeta(Reader& reader, Kind& kind) {
  if (!kind.meta.emplace(reader.text("name"), reader.text("value")).second) {
    throw reader.error("name", quote(reader.text("name")) + " is given twice");
  }
}

class UniverseReader {
 public:
  UniverseReader(Universe& universe, Reporter& reporter) : universe_(universe), reporter_(reporter) {}

  /// Each stage needs the one before to be whole, or it would only report the same faults again.
  void read(const Element& root) {
    if (root.name != universeSpec().name)
      throw root.location.error("a universe starts with <universe>, not " + quote(root.name));
    root_ = root.location;
    const Reader reader(root, universeSpec(), reporter_);
    refuseOtherChildren(reader);
    reader.forEachPart(objectSpec(), [&](Reader& object) { readObject(object); });
    if (reporter_.failed()) return;
    if (universe_.objects.empty()) throw root.location.error("a universe needs at least one <object>");
    for (const Kind& kind : universe_.kinds) eventNames_.push_back(kind.events());
    for (const WrittenTrigger& trigger : triggers_) reporter_.attempt([&] { resolve(trigger); });
    reader.forEachPart(beforeSpec(), [&](Reader& rule) { readBefore(rule); });
    reader.forEachPart(lastSpec(), [&](Reader& rule) { readLast(rule); });
    if (!reporter_.failed()) universe_.goals = deriveGoals(universe_, rules_);
  }

 private:
  /// It may name an object that comes later in the file.
  struct WrittenTrigger {
    int kind;
    std::size_t transition;
    Word target;
  };

  /// The error stands at the root, so that it is reported once and not for each element past the limit.
  void checkTotal(std::uint64_t count, int limit, const std::string& what) const {
    checkAtMost(count, limit, what, root_);
  }

  void readObject(Reader& reader) {
    Kind kind{newName(wordOf(reader, "name")), reader.element().location};
    readStates(reader, kind);
    refuseOtherChildren(reader);
    reader.forEachPart(eventSpec(), [&](Reader& event) { readEvent(event, kind); });
    kind.findRoutes();
    reader.forEachPart(metaSpec(), [&](Reader& meta) { readMeta(meta, kind); });
    const auto claim = [&](const std::string& name) {
      if (!objectNames_.insert(name).second) throw reader.error("name", "there is already an object " + quote(name));
    };
    claim(kind.name);
    const auto count = static_cast<int>(reader.integer("count"));
    checkRoomFor(kind, count);
    for (int copy = 0; copy < count; ++copy) {
      const std::string name = count == 1 ? kind.name : kind.name + "-" + std::to_string(copy + 1);
      if (count > 1) claim(name);
      kind.objects.push_back(static_cast<int>(universe_.objects.size()));
      universe_.objects.push_back({name, static_cast<int>(universe_.kinds.size()), copy});
    }
    kindNames_.push_back(kind.name);
    universe_.kinds.push_back(std::move(kind));
  }

  void checkRoomFor(const Kind& kind, std::uint64_t copies) {
    checkTotal(universe_.objects.size() + copies, limits::questObjects, "objects");
    checkTotal(goalCount_ += copies * kind.goalStates.size(), limits::questGoals, "goals");
    checkAtMost(kind.meta.size(), mostMetaOfObject, "<meta> in this object", kind.location);
    for (const auto& [name, value] : kind.meta) metaBytes_ += copies * (name.size() + value.size());
    checkTotal(metaBytes_, mostMetaBytes, "bytes of <meta> in all copies");
  }

  void readEvent(Reader& reader, Kind& kind) {
    refuseOtherChildren(reader);
    const Word name = wordOf(reader, "name");
    const int to = stateOf(kind, wordOf(reader, "to"));
    const std::vector<Word> origins =
        reader.has("from") ? wordsOf(reader, "from") : std::vector<Word>{{kind.states[0]}};
    for (const Word& origin : origins) {
      for (const Word& target : wordsOf(reader, "triggers", 0)) {
        triggers_.push_back({static_cast<int>(universe_.kinds.size()), kind.transitions.size(), target});
        checkTotal(triggers_.size(), limits::questLinks, "triggers");
      }
      addTransition(kind, name, stateOf(kind, origin), to);
    }
    if (reader.has("undo")) addTransition(kind, wordOf(reader, "undo"), to, stateOf(kind, origins[0]));
  }

  /// What a goal's event sets off cannot happen before that goal, so the trigger is a rule too.
  void resolve(const WrittenTrigger& trigger) {
    const auto [object, event] = halves(trigger.target);
    const int target = lookUp(object, kindNames_, "there is no object");
    if (event.text.empty()) throw object.location.error("a trigger is written object:event");
    lookUp(event, eventNames_[target], quote(object.text) + " has no event");
    const std::vector<int>& copies = universe_.kinds[trigger.kind].objects;
    triggerCount_ += copies.size() * universe_.partners(copies[0], target).size();
    checkTotal(triggerCount_, limits::questLinks, "triggers between all copies");
    Transition& cause = universe_.kinds[trigger.kind].transitions[trigger.transition];
    cause.triggers.push_back({target, event.text});
    if (!isGoal(universe_.kinds[trigger.kind], cause.to)) return;
    for (const Transition& effect : universe_.kinds[target].transitions) {
      if (effect.event != event.text) continue;
      addRule({{trigger.kind, cause.to, object.location}, {target, effect.to, event.location}, true});
    }
  }

  void readBefore(Reader& reader) {
    const Subject then = subjectOf(wordOf(reader, "then"));
    for (const Word& word : wordsOf(reader, "first")) {
      Subject first = subjectOf(word);
      const Kind& kind = universe_.kinds[first.kind];
      if (first.state == none && kind.goalStates.size() > 1) {
        throw word.location.error(quote(kind.name) + " has several goals; name one, as in " +
                                  quote(kind.name + ":" + kind.states[kind.goalStates[0]]));
      }
      if (first.state == none) first.state = kind.goalStates[0];
      if (!isGoal(kind, first.state))
        throw word.location.error(quote(word.text) + " is not among the object's 'goals'");
      addRule({first, then});
    }
  }

  void addRule(const Before& rule) {
    checkTotal(rules_.before.size() + 1, limits::questLinks, "rules");
    rules_.before.push_back(rule);
  }

  void readLast(Reader& reader) {
    for (const Word& word : wordsOf(reader, "goals")) {
      const Subject subject = subjectOf(word);
      rules_.last.emplace(subject.kind, subject.state);
    }
  }

  [[nodiscard]] Subject subjectOf(const Word& word) const {
    const auto [object, state] = halves(word);
    const int kind = lookUp(object, kindNames_, "there is no object");
    return {kind, object.text == word.text ? none : stateOf(universe_.kinds[kind], state), word.location};
  }

  Universe& universe_;
  Reporter& reporter_;
  Location root_;
  Rules rules_;
  std::vector<WrittenTrigger> triggers_;
  std::vector<std::string> kindNames_;
  std::vector<std::vector<std::string>> eventNames_;  ///< By kind.
  std::set<std::string> objectNames_;
  std::size_t goalCount_ = 0;
  std::size_t triggerCount_ = 0;
  std::uint64_t metaBytes_ = 0;
};

}  // namespace

const ElementSpec& universeSpec() {
  static const ElementSpec spec{
      "universe", "What quests are made from.", {}, {&objectSpec(), &beforeSpec(), &lastSpec()}};
  return spec;
}

std::shared_ptr<const Universe> readUniverse(const ResourceFile& file) {
  const auto universe =
      std::make_shared<Universe>(Universe{std::filesystem::path(file.name).stem().string(), file.name});
  Reporter reporter;
  reporter.attempt([&] { UniverseReader(*universe, reporter).read(parseXml(file.bytes, file.name)); });
  universe->warnings = reporter.finish();
  return universe;
}

}  // namespace gridloom::quest
