#pragma once

#include <cstdint>
#include <vector>

#include "api/recording/survey.hpp"
#include "gridloom/record.hpp"

namespace gridloom {

/// When frames are taken, and for how long they show. The first is of turn 0, and the last of the last turn.
class Schedule {
 public:
  /// The options must be in range.
  Schedule(const std::vector<Stretch>& stretches, const RecordOptions& options);

  [[nodiscard]] std::int64_t frames() const { return frames_; }
  [[nodiscard]] std::int64_t turnOf(std::int64_t frame) const;
  [[nodiscard]] int centisecondsOf(std::int64_t frame) const;

 private:
  std::int64_t every_;
  std::int64_t lastTurn_ = 0;
  std::vector<std::int64_t> turns_;  ///< Of all frames but the last, unless `every_` is set.
  std::int64_t frames_ = 0;
  double centiseconds_ = 0;
};

}  // namespace gridloom
