#include "cli/system.hpp"

#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>

namespace gridloom::cli {
namespace {

int descriptorOf(Stream stream) { return stream == Stream::data ? STDOUT_FILENO : STDERR_FILENO; }

}  // namespace

std::error_code writeTo(Stream stream, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = write(descriptorOf(stream), text.data(), text.size());
    if (written >= 0) {
      text.remove_prefix(written);
    } else if (errno == EAGAIN) {  // Some parents hand over a pipe that does not block.
      pollfd pipe{.fd = descriptorOf(stream), .events = POLLOUT};
      poll(&pipe, 1, -1);
    } else if (errno != EINTR) {
      return {errno, std::generic_category()};
    }
  }
  return {};
}

std::optional<Window> terminalOf(Stream stream) {
  if (isatty(descriptorOf(stream)) == 0) return std::nullopt;
  winsize size{};
  return ioctl(descriptorOf(stream), TIOCGWINSZ, &size) == 0 ? Window{size.ws_col, size.ws_row} : Window{};
}

bool inputIsKeyboard() { return isatty(STDIN_FILENO) != 0; }

int readByte() { return std::getchar(); }

void catchSignals(void (*handler)(int signal)) {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;  // As under nohup.
    action.sa_handler = handler;
    sigaction(signal, &action, nullptr);
  }
  // A file over the size limit then fails like one on a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
}

void dieOf(int signal) {
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace gridloom::cli

int main(int argc, char** argv) { return gridloom::cli::runProgram({argv + 1, argv + argc}); }
