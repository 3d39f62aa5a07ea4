#include "cli/console.hpp"

#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <mutex>
#include <system_error>

namespace gridloom::cli {
namespace {

std::mutex printing;
std::atomic<bool> statusLineShown = false;

/// Unbuffered, so that a reader gets each run as it ends and Ctrl-C loses none. On failure errno says why.
bool writeAll(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = write(descriptor, text.data(), text.size());
    if (written >= 0) {
      text.remove_prefix(written);
    } else if (errno == EAGAIN) {  // Some parents hand over a pipe that does not block.
      pollfd stream{.fd = descriptor, .events = POLLOUT};
      poll(&stream, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

winsize windowOf(Stream stream) {
  const int descriptor = stream == Stream::data ? STDOUT_FILENO : STDERR_FILENO;
  const char* kind = std::getenv("TERM");
  if (isatty(descriptor) == 0 || (kind != nullptr && std::string_view(kind) == "dumb")) return {};
  winsize window{};
  const bool known = ioctl(descriptor, TIOCGWINSZ, &window) == 0 && window.ws_col > 0 && window.ws_row > 0;
  return known ? window : winsize{.ws_row = 24, .ws_col = 80};
}

}  // namespace

int terminalColumns(Stream stream) { return windowOf(stream).ws_col; }

int terminalRows(Stream stream) { return windowOf(stream).ws_row; }

void printData(std::string_view text) {
  const std::lock_guard lock(printing);
  eraseStatusLine();
  if (!writeAll(STDOUT_FILENO, text)) throw Error("cannot write to stdout: " + std::generic_category().message(errno));
}

void printMessage(const std::string& text) {
  const std::lock_guard lock(printing);
  eraseStatusLine();
  writeAll(STDERR_FILENO, text + "\n");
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
  writeAll(STDERR_FILENO, "\r" + text + "\x1b[K");
}

void eraseStatusLine() {
  if (statusLineShown.exchange(false)) writeAll(STDERR_FILENO, "\r\x1b[K");
}

}  // namespace gridloom::cli
