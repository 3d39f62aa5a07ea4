#include "cli/signals.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>

#include "cli/console.hpp"

namespace gridloom::cli {
namespace {

// The handler writes the first and reads the second, and a shield does the reverse, so one always sees the other.
std::atomic<int> pendingSignal = 0;
std::atomic<int> shields = 0;

/// Dying of the signal, rather than exiting, is what tells a shell to stop its loop too.
void dieIfDue() {
  const int signal = pendingSignal;
  if (signal == 0 || shields > 0) return;
  eraseStatusLine();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void onSignal(int signal) {
  pendingSignal = signal;
  dieIfDue();
}

void lowerShield() {
  --shields;
  dieIfDue();
}

}  // namespace

void handleSignals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;  // As under nohup.
    action.sa_handler = onSignal;
    sigaction(signal, &action, nullptr);
  }
  // A file over the size limit then fails like one on a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
}

bool signalIsPending() { return pendingSignal != 0; }

SignalShield::SignalShield() {
  ++shields;
  if (pendingSignal == 0) return;
  lowerShield();
  while (true) pause();  // The thread with the last shield ends the process.
}

SignalShield::~SignalShield() { lowerShield(); }

}  // namespace gridloom::cli
