#include <doctest/doctest.h>

#include <string>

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
  const auto many = [](const std::string& name, int count) {
    return "<object name='" + name + "' count='" + std::to_string(count) +
           "' states='x y'><event name='go' to='y'/></object>";
  };
  checkUniverseRefused(many("e", 1000), "more objects than the limit of 1000");
  checkUniverseRefused(many("e", 400) + many("f", 500) + "<before first='e' then='f'/>", "more than 100000 pairs");
  checkUniverseRefused("<object name='e' count='900' states='0 1 2 3 4 5'/>", "more goals than the limit");
  std::string states;
  std::string chain;
  for (int i = 0; i < 300; ++i) {
    states += " " + std::to_string(i);
    chain += many("e" + std::to_string(i), 1);
    if (i > 0) chain += "<before first='e" + std::to_string(i - 1) + "' then='e" + std::to_string(i) + "'/>";
  }
  checkUniverseRefused("<object name='e' states='" + states + "'/>", "more states than the limit");
  CHECK(Quest(universeWith(chain), {.nodes = 304}).nodes().size() == 304);
}

}  // namespace
}  // namespace gridloom
