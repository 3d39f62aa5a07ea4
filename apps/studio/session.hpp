// One model with one set of settings, as a page looks at it.
//
// No turn is stored, because runs are repeatable. One run, the scout, goes to the end once and notes which node acts
// when. Another, the replay, goes to whichever turn is to be shown, and starts afresh to go back. Both move only while
// a request waits for them, and for a fraction of a second at a time, so a run without end costs nothing once the page
// stops asking. Only a single long turn holds a request for longer, and close() ends that.
#pragma once

#include <atomic>
#include <mutex>
#include <optional>
#include <unordered_map>

#include "api/inspect.hpp"
#include "studio/playback.hpp"

namespace gridloom::studio {

/// The run after some turn.
struct Snapshot {
  Level level;
  std::int64_t turn = 0;
  Status status = Status::running;
  std::optional<std::size_t> activeNode;
  std::map<int, std::size_t> rulesApplied;  ///< How often each of that node's rules was, in this turn.
  std::vector<std::uint8_t> cellsBefore;    ///< Empty if they are not known, or were those of another grid.
  std::vector<std::string> overlays;
  std::vector<float> overlay;  ///< The one that was asked for. Empty if there is none of that name now.
};

/// The turns in which a node has succeeded.
struct Activity {
  std::int64_t turns = 0;
  std::int64_t first = 0;
  std::int64_t last = 0;
};

/// What the scout has found so far, in its present try.
struct Findings {
  Snapshot latest;
  std::int32_t seed = 0;
  bool retried = false;
  std::vector<Activity> activity;  ///< For each node of the outline.
  std::vector<std::string> log;
  std::optional<Diagnostic> failure;
};

/// Any thread may call any function.
class Session {
 public:
  /// With rerolls, its run is the last of them, and the strokes belong to the first level. Throws Error if the model
  /// cannot run, or is too large.
  Session(Model model, std::string sourceName, std::int32_t seed, const Strokes& strokes,
          std::span<const Reroll> rerolls, const std::function<void()>& whileBusy);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const std::string& sourceName() const { return sourceName_; }
  [[nodiscard]] const std::vector<OutlineNode>& outline() const { return outline_; }

  /// Lets the scout go on for a while.
  Findings scout(const std::string& overlay);
  /// Lets the replay go on for a while. Gives nothing if it has reached neither that turn nor the end.
  std::optional<Snapshot> seek(std::int64_t turn, const std::string& overlay);

  /// The options with which a plain Run makes the result, or the level after that turn, but for later painting.
  [[nodiscard]] RunOptions optionsUpTo(std::optional<std::int64_t> turn) const;
  /// The result, or the level after that turn; turn 0 gives the start. Throws Error if the run fails.
  [[nodiscard]] Level levelAt(std::optional<std::int64_t> turn) const;

  /// Makes all of its runs fail as soon as they can.
  void close() { closed_ = true; }

 private:
  [[nodiscard]] RunOptions scoutOptions();
  [[nodiscard]] RunOptions replayOptions() const;
  void noteTurn();

  const Model model_;
  const std::string sourceName_;
  const Strokes strokes_;
  std::atomic<bool> closed_ = false;
  const RunOptions options_;

  std::mutex scouting_;
  std::vector<std::string> log_;
  Playback scout_;
  const std::vector<OutlineNode> outline_;
  std::unordered_map<const Node*, Activity> activity_;

  mutable std::mutex changingTry_;
  RunOptions presentTry_;

  std::mutex seeking_;
  std::optional<Playback> replay_;
  Snapshot lastRewrite_;  ///< Only its turn, rules and cells before.
};

}  // namespace gridloom::studio
