#pragma once

#include <string>
#include <utility>
#include <vector>

#include "core/deadline.hpp"
#include "core/source.hpp"

namespace gridloom {

/// Collects the diagnostics of one load, so that an author sees several at once.
class Reporter {
 public:
  explicit Reporter(Deadline limit = {}) : deadline(std::move(limit)) {}

  void warn(const Location& location, std::string_view message);

  /// Does a piece of the load. If that throws Error, records it and returns false, so that the rest can go on.
  template <class Work>
  bool attempt(Work&& work) {
    if (errorCount_ >= mostOfAKind) return false;
    deadline.check();
    try {
      work();
      return true;
    } catch (const Error& error) {
      record(error);
      return false;
    }
  }

  [[nodiscard]] bool failed() const { return errorCount_ > 0; }
  /// Returns the warnings, or throws everything if there was an error.
  std::vector<Diagnostic> finish();

  /// Each attempt and each Reader checks it, and so should a long loop within one.
  const Deadline deadline;

 private:
  /// More than this would not be read.
  static constexpr int mostOfAKind = 50;

  void record(const Error& error);
  void add(Diagnostic diagnostic);

  std::vector<Diagnostic> diagnostics_;
  int errorCount_ = 0;
  int warningCount_ = 0;
};

}  // namespace gridloom
