// What a run and a load tell their caller when they do not simply succeed.
#include <doctest/doctest.h>

#include <stdexcept>

#include "gridloom/gridloom.hpp"

namespace gridloom {
namespace {

constexpr const char* endlessFlicker =
    "<model size='4' steps='0'><one values='BW'><rule in='B' out='W'/><rule in='W' out='B'/></one></model>";

/// Each reading is a second after the last.
Clock tickingClock() {
  return [now = 0.0]() mutable { return ++now; };
}

std::string causeOfRun(const std::string& xml, RunOptions options = {}) {
  Run run(Model::parse(xml), std::move(options));
  try {
    run.finish();
  } catch (const std::exception&) {
    CHECK((run.cause() == Cause::error));
  }
  CHECK((run.status() == Status::failed) == (run.cause() != Cause::none));
  CHECK(run.failure().message.empty() == (run.cause() == Cause::none));
  return std::string(toString(run.cause()));
}

TEST_CASE("each way in which a run can fail has its cause") {
  const auto after = [](const std::string& nodes) {
    return "<model size='3' steps='20'><sequence values='BW'>" + nodes + "</sequence></model>";
  };
  CHECK(causeOfRun(after("")) == "none");
  CHECK(causeOfRun(after("<require test='false'/>")) == "requirement");
  CHECK(causeOfRun(after("<log message='{solution_length}'/>")) == "requirement");
  CHECK(causeOfRun(after("<place type='a' on='W' count='1'/>")) == "contradiction");
  CHECK(causeOfRun(after("<one in='B' out='B'/><one in='*' out='W'/><require test='true'/>")) == "turn_limit");
  CHECK(causeOfRun(after("<set name='a' value='1 / (width - 3)'/>")) == "error");
  CHECK(causeOfRun(endlessFlicker, {.timeout = 2, .clock = tickingClock()}) == "timeout");
  CHECK(causeOfRun(endlessFlicker, {.onProgress = [](auto&) { return false; }, .clock = tickingClock()}) ==
        "cancelled");
  CHECK(causeOfRun(after("<log message='a'/>"), {.onLog = [](auto&) { throw std::logic_error("mine"); }}) == "error");
}

TEST_CASE("inside its callbacks a run is running, and cannot be stepped") {
  std::optional<Run> run;
  int calls = 0;
  const auto look = [&](const auto&) {
    CHECK((run->status() == Status::running));
    CHECK_THROWS_WITH_AS(run->finish(), doctest::Contains("from its own callback"), Error);
    return ++calls > 0;
  };
  run.emplace(Model::parse("<sequence values='BW'><log message='a'/></sequence>"),
              RunOptions{.onProgress = look, .onLog = look, .clock = tickingClock()});
  CHECK((run->finish() == Status::done));
  CHECK(calls == 2);
}

TEST_CASE("a run of another size than the model's warns of what does not suit that size") {
  const Model model = Model::parse(
      "<sequence values='BW'><one in='BBBBB' out='WWWWW'/><wfc sample='parterre' values='abcde'/></sequence>");
  CHECK(model.warnings().empty());
  CHECK(Run(model).warnings().empty());
  const std::vector<Diagnostic> warnings = Run(model, {.size = Size{4, 4}}).warnings();
  REQUIRE(warnings.size() == 2);
  CHECK(warnings[0].message == "this rule never applies: its pattern of 5x1 does not fit in the grid of 4x4");
  CHECK(warnings[1].message.c_str() == doctest::Contains("the grid of 4x4 crops this sample"));
}

TEST_CASE("loading stops at its timeout, and reads no clock without one") {
  CHECK_THROWS_WITH_AS(Model::load("maze", {.timeout = 20, .clock = tickingClock()}),
                       "maze: error: loading timed out after 20 s", LoadTimeout);
  CHECK_NOTHROW(Model::load("maze", {.timeout = 1e9, .clock = tickingClock()}));
  CHECK_NOTHROW(Model::load("maze", {.clock = []() -> double { throw std::logic_error("read"); }}));
  CHECK_THROWS_AS(Run(Model::parse(endlessFlicker), {.size = Size{2, 2, 2}, .timeout = 2, .clock = tickingClock()}),
                  LoadTimeout);
  const MemoryFiles files({File{"a.csv", "0,1"}});
  CHECK_THROWS_AS(loadLevel("a.csv", {}, files, {.timeout = 0.5, .clock = tickingClock()}), LoadTimeout);
}

}  // namespace
}  // namespace gridloom
