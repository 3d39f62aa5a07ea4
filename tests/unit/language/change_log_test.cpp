#include "language/engine/change_log.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <set>
#include <vector>

#include "core/grid/random.hpp"

namespace gridloom {
namespace {

std::vector<Cell> firstEntries(std::span<const Cell> entries) {
  std::set<Cell> seen;
  std::vector<Cell> firsts;
  for (const Cell cell : entries) {
    if (seen.insert(cell).second) firsts.push_back(cell);
  }
  return firsts;
}

TEST_CASE("the change log stays short however long the run, and each reader still gets its cells in order") {
  const Layout layout({20, 20, 1}, {1, 1, 1});
  constexpr int turns = 60000;
  constexpr std::array turnsBetweenReads = {7, 701, turns / 3, turns};
  ChangeLog log;
  log.restart(layout);
  using Cursor = ChangeLog::Cursor;
  std::array cursors = {Cursor(log), Cursor(log), Cursor(log), Cursor(log)};
  std::array<std::size_t, cursors.size()> starts{};
  for (Cursor& cursor : cursors) cursor.moveToTurnStart();

  Random random(1);
  std::vector<Cell> written;
  std::size_t longest = 0;
  for (int turn = 1; turn <= turns; ++turn) {
    log.beginTurn();
    for (std::size_t reader = 0; reader < cursors.size(); ++reader) {
      if (turn % turnsBetweenReads[reader] != 0) continue;
      REQUIRE(firstEntries(cursors[reader].backlog()) == firstEntries(std::span(written).subspan(starts[reader])));
      cursors[reader].moveToTurnStart();
      starts[reader] = written.size();
    }
    written.push_back(layout.cell({static_cast<int>(random.below(20)), static_cast<int>(random.below(20))}));
    log.entries().push(written.back());
    longest = std::max(longest, log.entries().size());
  }
  // Each reader's stretch holds a cell once, and the log may double before it is thinned again.
  CHECK(longest <= 2 * cursors.size() * layout.size().volume());
}

TEST_CASE("a change log that nobody reads is dropped") {
  const Layout layout({300, 300, 1}, {1, 1, 1});
  ChangeLog log;
  log.restart(layout);
  layout.forEachCell([&](Cell cell) { log.entries().push(cell); });
  log.beginTurn();
  CHECK(log.entries().empty());
}

}  // namespace
}  // namespace gridloom
