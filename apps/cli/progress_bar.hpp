#pragma once

#include <atomic>
#include <cstdint>

#include "cli/console.hpp"
#include "cli/stopwatch.hpp"
#include "gridloom/run.hpp"

namespace gridloom::cli {

/// Shows on a terminal how far a long command has come: in runs if there are many, else in turns. For any thread.
class ProgressBar {
 public:
  explicit ProgressBar(std::int64_t runs) : runs_(runs) {}
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { eraseStatusLine(); }

  void update(const Progress& progress);
  /// Counts a run that prints nothing.
  void countRun() { ++finished_; }
  /// Counts a run, and puts back the bar that its report erased.
  void finishRun();

 private:
  void draw(const Progress& progress) const;

  std::int64_t runs_;
  std::atomic<std::int64_t> finished_ = 0;
  bool onTerminal_ = terminalColumns(Stream::messages) > 0;
  Stopwatch stopwatch_;
  std::atomic<double> drawnAtMilliseconds_ = 0;
};

}  // namespace gridloom::cli
