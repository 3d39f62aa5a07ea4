#include <exception>
#include <new>

#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "cli/heap.hpp"
#include "cli/signals.hpp"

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
}  // namespace gridloom::cli

int main(int argc, char** argv) {
  gridloom::cli::tuneHeapForShortRuns();
  gridloom::cli::handleSignals();
  return static_cast<int>(gridloom::cli::dispatchAndReport({argv + 1, argv + argc}));
}
