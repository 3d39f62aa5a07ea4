#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "api/inspect.hpp"
#include "gridloom/run.hpp"

namespace gridloom::cli {

/// What is told of one run.
struct RunReport {
  std::string model;
  std::int32_t seed = 0;
  Status status = Status::running;
  std::int64_t turns = 0;
  Size size;                    ///< Of the last grid.
  std::optional<double> score;  ///< The measure by which --best-of chose the seed.
  double loadMilliseconds = 0;
  double runMilliseconds = 0;
  std::vector<std::string> files;
  Cause cause = Cause::none;
  Diagnostic failure;
  std::vector<Diagnostic> warnings;

  void fail(Cause why, Diagnostic reason) {
    status = Status::failed;
    cause = why;
    failure = std::move(reason);
  }
};

/// One line for a person, without its newline. `limitWasAsked` spares the advice on lifting a turn limit.
std::string summary(const RunReport& report, bool limitWasAsked);
/// One line for a script, with its newline.
std::string jsonLine(const RunReport& report);
/// The table that --profile prints.
std::string profileTable(const std::vector<NodeProfile>& nodes);

}  // namespace gridloom::cli
