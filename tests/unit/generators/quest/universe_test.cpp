#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "gridloom/quest.hpp"

namespace gridloom {
namespace {

/// The elements come in line 2, after the switches a, b and c and the dial d.
Universe universeWith(const std::string& elements) {
  std::string xml =
      R"(<universe><object name="d" states="0 1 2"><event name="up" to="1"/><event name="up" from="1" to="2"/></object>)";
  for (const std::string name : {"a", "b", "c"}) {
    xml += "<object name='" + name + "' states='off on'><event name='flip' to='on' undo='flip'/></object>";
  }
  return Universe::parse(xml + "\n" + elements + "</universe>", "u.xml");
}

void checkUniverseRefused(const std::string& elements, const char* message) {
  CHECK_THROWS_WITH(universeWith(elements), doctest::Contains(message));
}

/// So many times the text, with each '#' standing for the number of the time.
std::string repeated(int times, const std::string& text) {
  std::string all;
  for (int time = 0; time < times; ++time) {
    for (const char letter : text) all += letter == '#' ? std::to_string(time) : std::string(1, letter);
  }
  return all;
}

std::string objectWith(const std::string& name, int count, const std::string& children = "") {
  return "<object name='" + name + "' count='" + std::to_string(count) + "' states='x y'><event name='go' to='y'/>" +
         children + "</object>";
}

/// The objects e0 to e299, each before the next.
std::string longChain() {
  std::string chain = repeated(300, objectWith("e#", 1));
  for (int i = 1; i < 300; ++i) {
    chain += "<before first='e" + std::to_string(i - 1) + "' then='e" + std::to_string(i) + "'/>";
  }
  return chain;
}

TEST_CASE("the built-in universes of quests have no warnings") {
  for (const char* name : {"castle", "locks", "station"}) CHECK(Universe::load(name).warnings().empty());
  CHECK(universeWith("<last goals='a' gaols='b'/>").warnings().size() == 1);
}

TEST_CASE("a mistake in a universe of quests is reported with its place") {
  checkUniverseRefused("<before first='a e' then='b'/>", "u.xml:2:18: error: there is no object 'e'");
  checkUniverseRefused("<before first='a:onn' then='b'/>", "u.xml:2:18: error: 'a' has no state 'onn'");
  checkUniverseRefused("<before first='d' then='b'/>", "'d' has several goals; name one, as in 'd:1'");
  checkUniverseRefused("<before first='a:off' then='b'/>", "not among the object's 'goals'");
  checkUniverseRefused("<befor/>", "did you mean 'before'?");
  checkUniverseRefused("<object name='a' states='x y'/>", "there is already an object 'a'");
  checkUniverseRefused("<object name='old key' states='x y'/>", "'name' takes one word");
  checkUniverseRefused("<object name='e' states='x, y'/>", "'x,' cannot be a name");
  checkUniverseRefused("<object name='e' states='x'/>", "two names or more");
  checkUniverseRefused("<object name='e' states='x x'/>", "'x' is given twice");
  checkUniverseRefused("<object name='e' states='x y'/>", "no events lead from 'x' to the goal 'e:y'");
  checkUniverseRefused("<object name='e' states='x y' goals='x'/>", "holds from the start");
  checkUniverseRefused("<object name='e' states='x y'><event name='go' to='x'/></object>", "to the same state");
  checkUniverseRefused("<object name='e' states='x y'><event name='go' from='x x' to='y'/></object>",
                       "already an event");
  checkUniverseRefused("<object name='e' states='x y'><event name='go' to='y' triggers='a'/></object>", "object:event");
  checkUniverseRefused("<object name='e' states='x y'><event name='go' to='y' triggers='a:flop'/></object>",
                       "did you mean 'flip'?");
  CHECK_THROWS_WITH(Universe::parse("<universe/>"), doctest::Contains("at least one <object>"));
  CHECK_THROWS_WITH(Universe::parse("<model/>"), doctest::Contains("starts with <universe>"));
}

TEST_CASE("rules of quests that contradict each other are named") {
  const std::string circle = "<before first='a' then='b'/>\n<before first='b' then='c'/>\n<before first='c' then='a'/>";
  checkUniverseRefused(circle, "'a:on' must come before itself");
  checkUniverseRefused(circle, "u.xml:3:16: note: 'b:on' comes before 'c:on'");
  checkUniverseRefused("<before first='a' then='a'/>", "'a:on' must come before itself");
  checkUniverseRefused("<before first='d:1' then='a'/><before first='a d:2' then='b'/>",
                       "'b:on' needs both 'd:2' and 'd:1'");
  checkUniverseRefused("<last goals='a'/><before first='a' then='b'/>", "'a:on' is last, but comes before 'b:on'");
}

TEST_CASE("goals that need one object in different states are never in one quest") {
  const Universe universe = universeWith("<before first='d:1' then='a'/><before first='d:2' then='b'/>");
  for (int seed = 0; seed < 20; ++seed) CHECK(Quest(universe, {.seed = seed}).nodes().size() == 3);
  CHECK_THROWS_WITH(Quest(universe, {.nodes = 4}), doctest::Contains("leave room for 3"));
}

TEST_CASE("a quest that its triggers keep undoing is refused") {
  const Universe universe = Universe::parse(R"(<universe><object name="spring" states="up down">
      <event name="press" to="down" triggers="spring:jump"/><event name="jump" from="down" to="up"/></object></universe>)");
  CHECK_THROWS_WITH(Quest{universe}, doctest::Contains("triggers keep undoing"));
}

TEST_CASE("a universe of quests has limits") {
  checkUniverseRefused(objectWith("e", 1000), "u.xml:1:1: error: there are more objects than the limit of 1000");
  checkUniverseRefused(objectWith("e", 400) + objectWith("f", 500) + "<before first='e' then='f'/>",
                       "more than 100000 pairs");
  checkUniverseRefused("<object name='e' count='900' states='0 1 2 3 4 5'/>", "more goals than the limit");
  checkUniverseRefused("<object name='e' states='" + repeated(65, "# ") + "'/>", "more states than the limit of 64");
  checkUniverseRefused("<last goals='" + repeated(4001, "a ") + "'/>", "more names than the limit of 4000");
  checkUniverseRefused(repeated(26, "<before first='" + repeated(4000, "a ") + "' then='b:off'/>"),
                       "more rules than the limit of 100000");
  CHECK(Quest(universeWith(longChain()), {.nodes = 304}).nodes().size() == 304);
}

TEST_CASE("what the copies of a quest's object repeat counts towards the limits") {
  const std::string undo = "<event name='undo' from='y' to='x' triggers='f:go'/>";
  checkUniverseRefused(objectWith("e", 400, undo) + objectWith("f", 500),
                       "more triggers between all copies than the limit");
  const std::string lore = "<meta name='lore' value='" + std::string(20'000, 'x') + "'/>";
  checkUniverseRefused(objectWith("e", 900, lore), "more bytes of <meta> in all copies than the limit of 16777216");
  checkUniverseRefused(objectWith("e", 1, repeated(257, "<meta name='#' value=''/>")), "than the limit of 256");
}

TEST_CASE("a long circle of a quest's rules is named in a short message") {
  std::vector<Diagnostic> diagnostics;
  try {
    universeWith(longChain() + "<before first='e299' then='e0'/>");
  } catch (const Error& error) {
    diagnostics = error.diagnostics();
  }
  REQUIRE(diagnostics.size() == 1);
  CHECK(diagnostics[0].message.ends_with("'e0:y' must come before itself, in a circle of 300 goals"));
  CHECK(diagnostics[0].notes.size() == 8);
}

TEST_CASE("a quest with too many long arrows is refused as an SVG") {
  const std::string rules = "<before first='early' then='e0'/><before first='early e299' then='late'/>";
  const Universe universe = universeWith(objectWith("early", 70) + objectWith("late", 71) + longChain() + rules);
  CHECK_THROWS_WITH(Quest(universe, {.nodes = 445}).save("unwritten.svg"), doctest::Contains("save it as .dot"));
}

}  // namespace
}  // namespace gridloom
