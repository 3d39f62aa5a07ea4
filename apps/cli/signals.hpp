#pragma once

namespace gridloom::cli {

/// Makes Ctrl-C, a closed pipe and the like end the process as soon as no SignalShield exists.
void handleSignals();

/// Whether a signal waits for the shields to go. Long work under a shield should then give up.
bool signalIsPending();

/// Holds off the end of the process while it lives, so that a file being written is not left as a draft.
class SignalShield {
 public:
  /// Never returns if a signal has already come.
  SignalShield();
  SignalShield(const SignalShield&) = delete;
  SignalShield& operator=(const SignalShield&) = delete;
  ~SignalShield();
};

}  // namespace gridloom::cli
