#include "studio/server/browser.hpp"

#ifdef _WIN32
#include <windows.h>
// It needs the header above.
#include <shellapi.h>
#else
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#endif
#ifdef __APPLE__
#include <crt_externs.h>
#endif

#include <array>
#include <csignal>
#include <cstdlib>
#include <thread>

namespace gridloom::studio {

#ifdef _WIN32

void showInBrowser(std::string address) {
  std::thread([address] { ShellExecuteA(nullptr, "open", address.c_str(), nullptr, nullptr, SW_SHOWNORMAL); }).detach();
}

#else

void showInBrowser(std::string address) {
#ifdef __APPLE__
  std::string opener = "open";
  char** const environment = *_NSGetEnviron();
#else
  // Without a desktop, xdg-open would put a text browser on the terminal.
  if (std::getenv("DISPLAY") == nullptr && std::getenv("WAYLAND_DISPLAY") == nullptr) return;
  std::string opener = "xdg-open";
  char** const environment = environ;
#endif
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
  if (posix_spawnp(&child, opener.c_str(), nullptr, &attributes, arguments.data(), environment) == 0) {
    std::thread([child] { waitpid(child, nullptr, 0); }).detach();
  }
  posix_spawnattr_destroy(&attributes);
}

#endif

}  // namespace gridloom::studio
