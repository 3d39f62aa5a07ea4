#pragma once

namespace gridloom::cli {

/// Makes Ctrl-C, a closed pipe and the like end the process as soon as no SignalShield exists.
void handleSignals();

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
