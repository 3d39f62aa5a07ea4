#include "cli/console.hpp"

#include <atomic>
#include <cstdlib>
#include <mutex>

#include "cli/system.hpp"

namespace gridloom::cli {
namespace {

std::mutex printing;
std::atomic<bool> statusLineShown = false;

Window windowOf(Stream stream) {
  const char* kind = std::getenv("TERM");
  const std::optional<Window> window = terminalOf(stream);
  if (!window || (kind != nullptr && std::string_view(kind) == "dumb")) return {};
  return window->columns > 0 && window->rows > 0 ? *window : Window{.columns = 80, .rows = 24};
}

}  // namespace

int terminalColumns(Stream stream) { return windowOf(stream).columns; }

int terminalRows(Stream stream) { return windowOf(stream).rows; }

void printData(std::string_view text) {
  const std::lock_guard lock(printing);
  eraseStatusLine();
  if (const std::error_code error = writeTo(Stream::data, text))
    throw Error("cannot write to stdout: " + error.message());
}

void printMessage(const std::string& text) {
  const std::lock_guard lock(printing);
  eraseStatusLine();
  writeTo(Stream::messages, text + "\n");
}

void printDiagnostics(const std::vector<Diagnostic>& diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics) printMessage(toString(diagnostic));
}

std::string describe(const std::exception& exception) {
  if (dynamic_cast<const Error*>(&exception) != nullptr) return exception.what();
  if (dynamic_cast<const std::bad_alloc*>(&exception) != nullptr) return "error: out of memory";
  return "error: " + std::string(exception.what());
}

void showStatusLine(const std::string& text) {
  const std::lock_guard lock(printing);
  statusLineShown = true;
  writeTo(Stream::messages, "\r" + text + "\x1b[K");
}

void eraseStatusLine() {
  if (statusLineShown.exchange(false)) writeTo(Stream::messages, "\r\x1b[K");
}

}  // namespace gridloom::cli
