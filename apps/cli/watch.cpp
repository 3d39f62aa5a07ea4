#include "cli/watch.hpp"

#include <algorithm>
#include <chrono>
#include <thread>

#include "cli/console.hpp"
#include "cli/signals.hpp"
#include "exchange/pictures/ansi.hpp"

namespace gridloom::cli {

void watch(const Film& film) {
  using Clock = std::chrono::steady_clock;
  const int columns = terminalColumns(Stream::data);
  // The cursor cannot go back to lines that have scrolled away, and it needs a line of its own.
  const int rows = std::max(terminalRows(Stream::data) - 1, 1);
  std::string backToTop;
  Clock::time_point due = Clock::now();
  film.play([&](Frame frame) {
    const std::string text = drawInTerminal(fitted(std::move(frame.level), film.result()), columns, rows);
    std::this_thread::sleep_until(due);
    due = std::max(due, Clock::now()) + std::chrono::milliseconds(10 * frame.centiseconds);
    const SignalShield shield;  // Half a frame would leave the terminal in its colours.
    printData(backToTop + text);
    backToTop = "\x1b[" + std::to_string(std::ranges::count(text, '\n')) + "A";
  });
}

}  // namespace gridloom::cli
