#include <exception>
#include <new>

#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "cli/heap.hpp"
#include "cli/signals.hpp"
#include "cli/system.hpp"

namespace gridloom::cli {
namespace {

ExitCode dispatchAndReport(const std::vector<std::string>& arguments) {
  try {
    return dispatch(arguments);
  } catch (const UsageError& error) {
    printMessage(describe(error) + "\n'gridloom --help' shows the usage.");
    return ExitCode::badUsage;
  } catch (const std::exception& error) {
    printMessage(describe(error));
    return ExitCode::badInput;
  }
}

}  // namespace

int runProgram(const std::vector<std::string>& arguments) {
  tuneHeapForShortRuns();
  handleSignals();
  return static_cast<int>(dispatchAndReport(arguments));
}

}  // namespace gridloom::cli
