#include <doctest/doctest.h>

#include <functional>
#include <string>

#include "generators/coop/generator.hpp"
#include "generators/coop/inspection.hpp"
#include "generators/coop/rewind.hpp"

namespace gridloom::coop {
namespace {

/// The key is in room 0 and the safe in room 1, behind a door that a switch in room 0 opens.
Board vault() {
  return {.rooms = 2,
          .circuits = 1,
          .safe = squareAt(1, 4, 4),
          .closets = {squareAt(0, 0, 0)},
          .doors = {{{0, east, 1}}, {{1, north, 3}, {0, true}}},
          .floorSwitches = {{squareAt(0, 2, 3), 0}}};
}

/// The switch is replaced by a laser, a mirror and a sensor, which is dark at first.
Board vaultWithLaser() {
  Board board = vault();
  board.floorSwitches.clear();
  board.lasers = {{0, west, 2}};
  board.mirrors = {squareAt(0, 2, 2)};
  board.sensors = {{{0, south, 2}, 0}};
  return board;
}

constexpr Position inFirstRoom{squareAt(0, 0, 4), squareAt(0, 4, 4)};

/// The shortest solution in words, and whether one player would do.
std::string outcome(const Board& board, const Position& start) {
  REQUIRE(isWellBuilt(board));
  Watchdog watchdog([] {});
  Effort effort(watchdog);
  const Rules rules(board);
  const std::optional<Solution> solution = solve(rules, start, effort);
  if (!solution) return "unsolved";
  return std::to_string(solution->size()) + " steps, " + std::to_string(switchesIn(*solution)) + " switches" +
         (needsBoth(rules, start, effort) ? "" : ", alone");
}

Request looseRequest() {
  Request request;
  for (const Quantity& quantity : quantities()) request.*quantity.range = quantity.limits;
  return request;
}

TEST_CASE("one player holds the switch before the other sets out, which saves a change of player") {
  CHECK(outcome(vault(), inFirstRoom) == "3 steps, 1 switches");
}

TEST_CASE("a crate or a mirror can take the second player's place") {
  Board board = vault();
  board.crates = 1;
  Position start = inFirstRoom;
  start.crates[0] = squareAt(0, 4, 0);  // From a corner it can only be pulled.
  CHECK(outcome(board, start) == "3 steps, 0 switches, alone");
  CHECK(outcome(vaultWithLaser(), inFirstRoom) == "3 steps, 0 switches, alone");
}

TEST_CASE("a crate goes through doors, round the corner that turning a room makes") {
  Board board = vault();
  board.crates = 1;
  board.doors[1].gate = {};
  board.cameras = {{{1, south, 0}, {squareAt(1, 3, 3), squareAt(1, 4, 4)}, {0, true}}};
  Position start = inFirstRoom;
  start.crates[0] = squareAt(1, 1, 1);
  CHECK(outcome(board, start) == "3 steps, 0 switches, alone");
}

TEST_CASE("the key stays with the player who finds it") {
  Board board = vault();
  board.floorSwitches[0].square = squareAt(1, 2, 2);
  CHECK(outcome(board, inFirstRoom) == "unsolved");
  CHECK(outcome(board, {squareAt(0, 0, 4), squareAt(1, 0, 4)}) == "3 steps, 1 switches");
}

TEST_CASE("nobody may step off a switch while that would let a camera see the other") {
  Board board = vault();
  board.cameras = {{{0, north, 0}, {squareAt(0, 0, 0), squareAt(0, 1, 1)}, {0, true}}};
  const auto moveCount = [&](Square waiter) {
    int count = 0;
    Rules(board).forEachMove({board.floorSwitches[0].square, waiter}, [&](const Position&, int) { ++count; });
    return count;
  };
  CHECK(moveCount(squareAt(0, 1, 1)) == 0);
  CHECK(moveCount(squareAt(0, 2, 1)) == 4);
}

TEST_CASE("playing backwards finds the length that the solver does, and who is needed") {
  Watchdog watchdog([] {});
  Effort effort(watchdog);
  const Board board = vault();
  int found = 0;
  forEachOpening(Rules(board), 10, effort, [&](const Opening& opening) {
    if (roomOf(opening.position.mover) != 0 || roomOf(opening.position.waiter) != 0) return;
    ++found;
    CHECK((opening.length == Length{3, 1}));
    CHECK(opening.needsBoth);
  });
  CHECK(found == 1);
}

TEST_CASE("a board is badly built if a thing is in the way, or has no use") {
  const std::vector<std::function<void(Board&)>> faults{
      [](Board& board) { board.doors[0].spot.position = 0; },
      [](Board& board) {
        board.doors.push_back({{1, north, 3}});
      },
      [](Board& board) { board.doors[1].gate = {}; },
      [](Board& board) { board.safe = board.doors[1].spot.front(); },
      [](Board& board) { board.closets.push_back(squareAt(1, 3, 3)); },
      [](Board& board) { board.closets.push_back(squareAt(0, 2, 4)); },
      [](Board& board) { board.mirrors.push_back(squareAt(1, 1, 1)); },
      [](Board& board) {
        board.sensors.push_back({{0, south, 1}, 0});
      },
      [](Board& board) {
        board.cameras = {{{1, north, 2}, {squareAt(1, 1, 0), squareAt(1, 3, 1)}, {0, true}}};
      }};
  for (std::size_t fault = 0; fault < faults.size(); ++fault) {
    Board board = vaultWithLaser();
    faults[fault](board);
    CHECK_MESSAGE(!isWellBuilt(board), fault);
  }
}

TEST_CASE("each kind of impossible request is refused with its reason") {
  CHECK(objectionTo(looseRequest()).empty());
  const std::vector<std::pair<const char*, void (*)(Request&)>> cases{
      {"min_crates is 2, which is more than max_crates, 1",
       [](Request& it) {
         it.crates = {2, 1};
       }},
      {"every room needs a door", [](Request& it) { it.rooms.least = 3, it.doors.most = 2; }},
      {"must meet a door", [](Request& it) { it.rooms.most = 1, it.doors.least = 1; }},
      {"one door at most", [](Request& it) { it.rooms.most = 2, it.doors.least = 9; }},
      {"every laser needs", [](Request& it) { it.lasers.least = 2, it.mirrors.most = 1; }},
      {"a mirror needs", [](Request& it) { it.mirrors.least = 1, it.lasers.most = 0; }},
      {"one more end", [](Request& it) { it.sensors.least = 3, it.mirrors.most = 1; }},
      {"a room holds 9", [](Request& it) { it.closets.least = 9, it.rooms.most = 1; }},
      {"without a door or a camera", [](Request& it) { it.rooms.most = 1, it.cameras.most = 0; }},
      {"without a floor switch or a sensor", [](Request& it) { it.floorSwitches.most = it.sensors.most = 0; }},
      {"max_steps of 3", [](Request& it) { it.steps.most = 2; }},
      {"both players must act", [](Request& it) { it.switches.most = 0; }},
      {"less than max_steps", [](Request& it) { it.switches.least = it.steps.most = 6; }}};
  for (const auto& [reason, spoil] : cases) {
    Request request = looseRequest();
    spoil(request);
    CHECK(objectionTo(request).c_str() == doctest::Contains(reason));
  }
}

TEST_CASE("the generator gives up on a request that counting cannot rule out") {
  Request request = looseRequest();
  request.rooms.most = request.cameras.most = 1;
  request.steps.least = 100;
  REQUIRE(objectionTo(request).empty());
  Watchdog watchdog([] {});
  Effort effort(watchdog, 1'000'000);
  SideRandom random(1, "coop");
  CHECK_FALSE(generate(request, random, effort).has_value());
}

}  // namespace
}  // namespace gridloom::coop
