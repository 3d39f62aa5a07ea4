#include "cli/signals.hpp"

#include <atomic>
#include <chrono>
#include <thread>

#include "cli/console.hpp"
#include "cli/system.hpp"

namespace gridloom::cli {
namespace {

// The handler writes the first and reads the second, and a shield does the reverse, so one always sees the other.
std::atomic<int> pendingSignal = 0;
std::atomic<int> shields = 0;

void dieIfDue() {
  const int signal = pendingSignal;
  if (signal == 0 || shields > 0) return;
  eraseStatusLine();
  dieOf(signal);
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

void handleSignals() { catchSignals(onSignal); }

bool signalIsPending() { return pendingSignal != 0; }

SignalShield::SignalShield() {
  ++shields;
  if (pendingSignal == 0) return;
  lowerShield();
  while (true) std::this_thread::sleep_for(std::chrono::hours(1));  // The thread with the last shield ends the process.
}

SignalShield::~SignalShield() { lowerShield(); }

}  // namespace gridloom::cli
