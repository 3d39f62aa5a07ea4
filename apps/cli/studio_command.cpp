#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <thread>

#include "cli/commands.hpp"
#include "cli/console.hpp"

namespace gridloom::cli {

#ifdef GRIDLOOM_NO_STUDIO
ExitCode execute(const StudioCommand& /*command*/) {
  throw Error("this gridloom was built without the studio: " GRIDLOOM_NO_STUDIO);
}
#else
namespace {

/// Does nothing without a desktop, where xdg-open would put a text browser on the terminal.
void openBrowser(std::string address) {
  if (std::getenv("DISPLAY") == nullptr && std::getenv("WAYLAND_DISPLAY") == nullptr) return;
  std::string opener = "xdg-open";
  const std::array<char*, 3> arguments{opener.data(), address.data(), nullptr};
  // In a group of its own, the browser outlives the Ctrl-C that ends the studio.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  // It would inherit the signals that this process ignores.
  sigset_t allSignals;
  sigfillset(&allSignals);
  posix_spawnattr_setsigdefault(&attributes, &allSignals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
  pid_t child = 0;
  if (posix_spawnp(&child, opener.c_str(), nullptr, &attributes, arguments.data(), environ) == 0) {
    std::thread([child] { waitpid(child, nullptr, 0); }).detach();
  }
  posix_spawnattr_destroy(&attributes);
}

}  // namespace

ExitCode execute(const StudioCommand& command) {
  studio::serve(command.options, [&](const std::string& address) {
    try {
      printData(address + "\n");
    } catch (const Error&) {
      printMessage(address);
    }
    printMessage("The studio is at this address. Ctrl-C ends it.");
    if (!command.noBrowser && terminalColumns(Stream::data) > 0) openBrowser(address);
  });
}
#endif

}  // namespace gridloom::cli
