#include "quest/world_reader.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "lang/other_children.hpp"
#include "lang/reader.hpp"
#include "quest/rules.hpp"

namespace gridloom::quest {
namespace {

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

/// A word of an attribute.
struct Word {
  std::string text;
  Location location;
};

std::vector<Word> wordsOf(Reader& reader, std::string_view attribute, std::size_t least = 1) {
  const std::string_view text = reader.text(attribute);
  std::vector<Word> found;
  for (const std::string_view word : words(text)) {
    found.push_back({std::string(word), reader.locate(attribute, word.data() - text.data())});
  }
  if (found.size() >= least) return found;
  throw reader.error(attribute, quote(attribute) + " needs " + (least == 1 ? "a name" : "two names or more"));
}

Word wordOf(Reader& reader, std::string_view attribute) {
  const std::vector<Word> found = wordsOf(reader, attribute);
  if (found.size() == 1) return found[0];
  throw found[1].location.error(quote(attribute) + " takes one word; join words with - or _");
}

std::string newName(const Word& word) {
  constexpr std::size_t longest = 100;
  const auto forbidden = [](unsigned char byte) { return byte < ' ' || byte == ':' || byte == ','; };
  if (word.text.size() <= longest && std::ranges::none_of(word.text, forbidden)) return word.text;
  throw word.location.error(quote(word.text) + " cannot be a name: it has no ':' or ',', and 100 bytes at most");
}

/// The parts of "object:detail". The second is empty without a colon.
std::pair<Word, Word> halves(const Word& word) {
  const std::size_t colon = word.text.find(':');
  if (colon == std::string::npos) return {word, {"", word.location}};
  return {{word.text.substr(0, colon), word.location}, {word.text.substr(colon + 1), word.location.after(colon + 1)}};
}

/// `lack` begins the message for a word that is not among the names.
int lookUp(const Word& word, std::span<const std::string> names, const std::string& lack) {
  const auto found = std::ranges::find(names, word.text);
  if (found != names.end()) return static_cast<int>(found - names.begin());
  throw word.location.error(lack + " " + quote(word.text) + adviceOn(word.text, names));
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

class WorldReader {
 public:
  WorldReader(World& world, Reporter& reporter) : world_(world), reporter_(reporter) {}

  /// Each stage needs the one before to be whole, or it would only report the same faults again.
  void read(const Element& root) {
    if (root.name != universeSpec().name)
      throw root.location.error("a universe starts with <universe>, not " + quote(root.name));
    const Reader reader(root, universeSpec(), reporter_);
    refuseOtherChildren(reader);
    reader.forEachPart(objectSpec(), [&](Reader& object) { readObject(object); });
    if (reporter_.failed()) return;
    if (world_.objects.empty()) throw root.location.error("a universe needs at least one <object>");
    for (const WrittenTrigger& trigger : triggers_) reporter_.attempt([&] { resolve(trigger); });
    reader.forEachPart(beforeSpec(), [&](Reader& rule) { readBefore(rule); });
    reader.forEachPart(lastSpec(), [&](Reader& rule) {
      for (const Word& word : wordsOf(rule, "goals")) rules_.last.push_back(subjectOf(word));
    });
    if (!reporter_.failed()) world_.goals = deriveGoals(world_, rules_);
  }

 private:
  /// It may name an object that comes later in the file.
  struct WrittenTrigger {
    int kind;
    std::size_t transition;
    Word target;
  };

  void readObject(Reader& reader) {
    Kind kind{newName(wordOf(reader, "name")), reader.element().location};
    readStates(reader, kind);
    refuseOtherChildren(reader);
    reader.forEachPart(eventSpec(), [&](Reader& event) { readEvent(event, kind); });
    reader.forEachPart(metaSpec(), [&](Reader& meta) {
      if (!kind.meta.emplace(meta.text("name"), meta.text("value")).second) {
        throw meta.error("name", quote(meta.text("name")) + " is given twice");
      }
    });
    const auto claim = [&](const std::string& name) {
      if (!taken_.insert(name).second) throw reader.error("name", "there is already an object " + quote(name));
    };
    claim(kind.name);
    const auto count = static_cast<int>(reader.integer("count"));
    checkAtMost(world_.objects.size() + count, limits::questObjects, "objects", kind.location);
    checkAtMost(goalCount_ += count * kind.goalStates.size(), limits::questGoals, "goals", kind.location);
    for (int copy = 0; copy < count; ++copy) {
      const std::string name = count == 1 ? kind.name : kind.name + "-" + std::to_string(copy + 1);
      if (count > 1) claim(name);
      kind.objects.push_back(static_cast<int>(world_.objects.size()));
      world_.objects.push_back({name, static_cast<int>(world_.kinds.size()), copy});
    }
    kindNames_.push_back(kind.name);
    world_.kinds.push_back(std::move(kind));
  }

  void readEvent(Reader& reader, Kind& kind) {
    refuseOtherChildren(reader);
    const Word name = wordOf(reader, "name");
    const int to = stateOf(kind, wordOf(reader, "to"));
    const std::vector<Word> origins =
        reader.has("from") ? wordsOf(reader, "from") : std::vector<Word>{{kind.states[0]}};
    for (const Word& origin : origins) {
      for (const Word& target : wordsOf(reader, "triggers", 0)) {
        triggers_.push_back({static_cast<int>(world_.kinds.size()), kind.transitions.size(), target});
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
    lookUp(event, world_.kinds[target].events(), quote(object.text) + " has no event");
    Transition& cause = world_.kinds[trigger.kind].transitions[trigger.transition];
    cause.triggers.push_back({target, event.text});
    if (!isGoal(world_.kinds[trigger.kind], cause.to)) return;
    for (const Transition& effect : world_.kinds[target].transitions) {
      if (effect.event != event.text) continue;
      rules_.before.push_back({{trigger.kind, cause.to, object.location}, {target, effect.to, event.location}, true});
    }
  }

  void readBefore(Reader& reader) {
    const Subject then = subjectOf(wordOf(reader, "then"));
    for (const Word& word : wordsOf(reader, "first")) {
      Subject first = subjectOf(word);
      const Kind& kind = world_.kinds[first.kind];
      if (first.state == none && kind.goalStates.size() > 1) {
        throw word.location.error(quote(kind.name) + " has several goals; name one, as in " +
                                  quote(kind.name + ":" + kind.states[kind.goalStates[0]]));
      }
      if (first.state == none) first.state = kind.goalStates[0];
      if (!isGoal(kind, first.state))
        throw word.location.error(quote(word.text) + " is not among the object's 'goals'");
      rules_.before.push_back({first, then});
    }
  }

  [[nodiscard]] Subject subjectOf(const Word& word) const {
    const auto [object, state] = halves(word);
    const int kind = lookUp(object, kindNames_, "there is no object");
    return {kind, object.text == word.text ? none : stateOf(world_.kinds[kind], state), word.location};
  }

  World& world_;
  Reporter& reporter_;
  Rules rules_;
  std::vector<WrittenTrigger> triggers_;
  std::vector<std::string> kindNames_;
  std::set<std::string> taken_;
  std::size_t goalCount_ = 0;
};

}  // namespace

const ElementSpec& universeSpec() {
  static const ElementSpec spec{
      "universe", "What quests are made from.", {}, {&objectSpec(), &beforeSpec(), &lastSpec()}};
  return spec;
}

std::shared_ptr<const World> readWorld(const ResourceFile& file) {
  const auto world = std::make_shared<World>(World{std::filesystem::path(file.name).stem().string(), file.name});
  Reporter reporter;
  reporter.attempt([&] { WorldReader(*world, reporter).read(parseXml(file.bytes, file.name)); });
  world->warnings = reporter.finish();
  return world;
}

}  // namespace gridloom::quest
