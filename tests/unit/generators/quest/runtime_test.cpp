#include <doctest/doctest.h>

#include <string>
#include <utility>

#include "gridloom/quest.hpp"

namespace gridloom {
namespace {

/// In each of these the rules form one chain, so there is only one quest.
constexpr std::string_view keyAndDoor = R"(<universe>
  <object name="key" states="lying taken"><event name="take" to="taken" undo="drop"/><meta name="art" value="k.png"/></object>
  <object name="door" states="locked unlocked open ashes" goals="open">
    <event name="unlock" to="unlocked"/>
    <event name="open" from="unlocked" to="open" undo="close"/>
    <event name="burn" from="locked unlocked" to="ashes"/>
  </object>
  <before first="key" then="door:unlocked"/>
</universe>)";

constexpr std::string_view leverAndGate = R"(<universe>
  <object name="lever" states="up down"><event name="pull" to="down" undo="push" triggers="gate:open"/></object>
  <object name="gate" states="shut open"><event name="open" to="open"/></object>
</universe>)";

constexpr std::string_view lightTwice = R"(<universe>
  <object name="light" states="off on" goals="on off"><event name="flip" to="on" undo="flip"/></object>
  <object name="book" states="shut read"><event name="read" to="read" undo="forget"/></object>
  <before first="light:on" then="book"/>
  <before first="book" then="light:off"/>
</universe>)";

struct Game {
  explicit Game(std::string_view xml, double optional = 0) : quest(Universe::parse(xml), {.optional = optional}) {}

  /// What the callbacks are told.
  std::string send(std::string_view object, std::string_view event) {
    const bool changed = play.send(object, event);
    CHECK(changed == !told.empty());
    return std::exchange(told, "");
  }

  std::function<void(int)> noting(const char* what) {
    return [this, what](int node) { told += what + std::to_string(node) + ";"; };
  }

  std::string told;
  Quest quest;
  QuestPlay play{
      quest,
      {.onObjectChange = [this](auto& step) { told += step.object + (step.triggered ? "=>" : "=") + step.state + ";"; },
       .onNodeActive = noting("active "),
       .onNodeComplete = noting("complete "),
       .onNodeIncomplete = noting("incomplete "),
       .onComplete = [this] { told += "done"; }}};
};

TEST_CASE("a quest's node takes events only once all before it are complete") {
  Game game(keyAndDoor);
  CHECK(game.quest.objects()[0].meta.at("art") == "k.png");
  CHECK(game.play.status(0) == NodeStatus::active);
  CHECK(game.play.status(1) == NodeStatus::inactive);
  CHECK(game.send("door", "unlock").empty());
  CHECK(game.send("key", "take") == "key=taken;complete 0;active 1;");
  CHECK(game.send("door", "open").empty());
  CHECK(game.send("door", "unlock") == "door=unlocked;");
  CHECK(game.send("door", "open") == "door=open;complete 1;done");
  CHECK(game.play.complete());
}

TEST_CASE("a quest steps back only from its front") {
  Game game(keyAndDoor);
  game.send("key", "take");
  CHECK(game.send("key", "drop") == "key=lying;incomplete 0;active 0;incomplete 1;");
  for (const QuestStep& step : game.quest.solution()) game.send(step.object, step.event);
  CHECK(game.send("key", "drop").empty());
  CHECK(game.send("door", "close") == "door=unlocked;incomplete 1;active 1;");
  CHECK(!game.play.complete());
  CHECK(!game.send("key", "drop").empty());
}

TEST_CASE("a quest's optional node neither holds up the end nor holds a step back") {
  Game game(keyAndDoor, 0.5);
  CHECK(game.send("key", "take") == "key=taken;complete 0;active 1;done");
  game.send("door", "unlock");
  CHECK(game.send("door", "open") == "door=open;complete 1;");
  CHECK(game.send("key", "drop") == "key=lying;incomplete 0;active 0;");
}

TEST_CASE("a quest refuses an event after which the goal could not be reached") {
  Game game(keyAndDoor);
  game.send("key", "take");
  CHECK(game.send("door", "burn").empty());
  CHECK(game.play.state("door") == "locked");
}

TEST_CASE("of a quest's two nodes for one object, the first active one takes the event, else the last complete one") {
  Game game(lightTwice);
  CHECK(game.send("light", "flip") == "light=on;complete 0;active 1;");
  CHECK(game.send("light", "flip") == "light=off;incomplete 0;active 0;incomplete 1;");
  game.send("light", "flip");
  game.send("book", "read");
  CHECK(game.send("light", "flip") == "light=off;complete 2;done");
  CHECK(game.send("light", "flip") == "light=on;incomplete 2;active 2;");
}

TEST_CASE("a quest's event triggers others") {
  Game game(leverAndGate);
  CHECK(game.send("gate", "open").empty());
  CHECK(game.send("lever", "pull") == "lever=down;complete 0;active 1;gate=>open;complete 1;done");
}

TEST_CASE("a quest's triggers cannot go round for ever") {
  Game game(R"(<universe><object name="top" states="a b c" goals="c">
      <event name="spin" to="b" triggers="top:wobble"/><event name="wobble" from="b" to="a" triggers="top:spin"/>
      <event name="stop" to="c"/></object></universe>)");
  CHECK(game.send("top", "spin") == "top=b;top=>a;");
}

TEST_CASE("a quest's callback may send an event, which is told of in its turn") {
  const Quest quest(Universe::parse(keyAndDoor), {.optional = 0});
  std::string told;
  QuestPlay play(quest, {.onObjectChange =
                             [&](const QuestStep& step) {
                               told += step.state + ";";
                               play.send("door", "unlock");
                             },
                         .onNodeActive = [&](int) { told += "active;"; }});
  play.send("key", "take");
  CHECK(told == "taken;active;unlocked;");
}

TEST_CASE("a quest refuses names and options that make no sense") {
  Game game(keyAndDoor);
  CHECK_THROWS_WITH(game.play.send("kye", "take"), doctest::Contains("there is no object 'kye'"));
  CHECK_THROWS_WITH(game.play.send("key", "eat"), doctest::Contains("use take or drop"));
  CHECK_THROWS_AS((void)game.play.status(2), Error);
  for (const QuestOptions& options : {QuestOptions{.nodes = -1}, {.depth = -1}, {.branching = 0}, {.optional = 2}}) {
    CHECK_THROWS_AS(Quest(Universe::parse(keyAndDoor), options), Error);
  }
}

TEST_CASE("a quest's state is saved and restored after every step") {
  const Quest quest(Universe::load("station"), {.seed = 3, .nodes = 40, .optional = 0});
  std::string saved = QuestPlay(quest).save();
  for (const QuestStep& step : quest.solution()) {
    QuestPlay play(quest);
    play.restore(saved);
    CHECK(play.save() == saved);
    CHECK(play.send(step.object, step.event) != step.triggered);
    saved = play.save();
    if (&step == &quest.solution().back()) CHECK(play.complete());
  }
}

TEST_CASE("a quest refuses a damaged state, and stays as it was") {
  Game game(keyAndDoor);
  const std::string fresh = game.play.save();
  const auto refused = [&](const std::string& from, const std::string& to, const char* message) {
    std::string damaged = fresh;
    damaged.replace(damaged.find(from), from.size(), to);
    CHECK_THROWS_WITH(game.play.restore(damaged, "s.json"), doctest::Contains(message));
    CHECK(game.play.save() == fresh);
  };
  refused("quest-state", "level", "the format is 'gridloom-level'");
  refused("\"version\": 1", "\"version\": 2", "s.json:2:10: error: this is version 2");
  refused("\"states\"", "\"stats\"", "'states' is missing");
  refused("lying", "lost", "'key' has no state 'lost'; use lying or taken");
  refused("\"lying\"", "1", "the state of 'key' must be given, as text");
  refused("\"key\"", R"("cat": "fed", "key")", "no object 'cat'");
  refused("[]", "[2]", "no node '2'");
  refused("[]", "[1]", "node 1 cannot be complete while node 0 is not");
  refused("[]", "[0]", "'key' cannot be 'lying' while node 0 is complete");
  refused("locked", "ashes", "'door' cannot be 'ashes'");
  CHECK_THROWS_WITH(Game(leverAndGate).play.restore(fresh), doctest::Contains("another quest"));
}

}  // namespace
}  // namespace gridloom
