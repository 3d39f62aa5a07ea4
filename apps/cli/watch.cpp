#include "cli/watch.hpp"

#include <algorithm>
#include <chrono>
#include <thread>

#include "cli/console.hpp"
#include "cli/signals.hpp"

namespace gridloom::cli {

void watch(const Film& film) {
  using Steady = std::chrono::steady_clock;
  const int columns = terminalColumns(Stream::data);
  // The cursor cannot go back to lines that have scrolled away, and it needs a line of its own.
  const int rows = std::max(terminalRows(Stream::data) - 1, 1);
  std::string backToTop;
  Steady::time_point due = Steady::now();
  film.play([&](const Level& frame, double seconds) {
    const std::string text = toAnsi(frame, columns, rows);
    std::this_thread::sleep_until(due);
    due = std::max(due, Steady::now()) + std::chrono::round<Steady::duration>(std::chrono::duration<double>(seconds));
    const SignalShield shield;  // Half a frame would leave the terminal in its colours.
    printData(backToTop + text);
    backToTop = "\x1b[" + std::to_string(std::ranges::count(text, '\n')) + "A";
  });
}

}  // namespace gridloom::cli
