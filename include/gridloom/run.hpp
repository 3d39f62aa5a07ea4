#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gridloom/error.hpp"
#include "gridloom/host.hpp"
#include "gridloom/level.hpp"
#include "gridloom/model.hpp"

namespace gridloom {

enum class Status {
  running,
  done,    ///< The program came to its end.
  limit,   ///< The turn limit stopped it. The grid is valid, but see Run::warnings().
  failed,  ///< There is no result. Run::failure() says why.
};

/// "running", "done", "limit" or "failed".
std::string_view toString(Status status);

/// Why a run has failed. Scripts group failures by these, so they and their names stay as they are.
enum class Cause {
  none,           ///< It has not.
  requirement,    ///< A <require> was false, or the level lacks a measure that an expression names.
  contradiction,  ///< A <wfc>, <place>, <quest> or <coop> found no solution.
  turnLimit,      ///< The model's own or the default limit came before a <require>.
  timeout,
  cancelled,
  error,  ///< Run::step() has thrown.
};

/// "none", "requirement", "contradiction", "turn_limit", "timeout", "cancelled" or "error".
std::string_view toString(Cause cause);

/// What Run::result() throws, and so whatever needs a run's level, if the run has failed.
class RunFailed : public Error {
 public:
  RunFailed(const Diagnostic& failure, Cause why) : Error({failure}), cause(why) {}

  Cause cause;
};

struct Progress {
  std::int64_t turns = 0;
  std::int64_t turnLimit = 0;  ///< 0 when there is none.
};

/// A rectangle of cells, through all the storeys of a 3D level.
struct Region {
  int x = 0;  ///< Of its top left cell, from 0.
  int y = 0;
  int width = 0;
  int height = 0;
};

struct RunOptions {
  std::int32_t seed = 0;
  /// The starting grid. By default Model::size().
  std::optional<Size> size;
  /// The cells and entities to start from, in the place of `size` and the model's `origin`. Values are matched by
  /// symbol.
  std::shared_ptr<const Level> start;
  /// The turn limit, 0 for none. By default the model's, else a million plus 20 per cell. A <require> that lies beyond
  /// this one gives a warning, and beyond those fails the run.
  std::optional<std::int64_t> steps;
  /// How many other seeds, derived from `seed`, to try if the run fails by chance. By default the model's, else 0.
  std::optional<int> retries;
  /// Seconds from the making of the Run after which it fails. 0 for none.
  double timeout = 0;
  /// Called about 50 times a second on the running thread, also inside a long turn. Return false to cancel the run.
  std::function<bool(const Progress&)> onProgress;
  /// Takes the message of each <log>, on the running thread.
  std::function<void(const std::string&)> onLog;
  /// Times `timeout` and `onProgress`, and is not read without them. By default systemClock().
  Clock clock;
  /// Makes this part of `start` anew, and leaves the rest of it as it is. The model then runs on a blank grid, of
  /// `size` if that is given. Read a saved start with Model::resultLegend().
  std::optional<Region> region;
};

/// One execution of a model. The same model, parameters, size and seed always give the same level.
class Run {
 public:
  /// Throws Error if the model cannot run at this size, or the region is not within the start. For another depth than
  /// its own the model is loaded again, which may throw LoadTimeout.
  explicit Run(const Model& model, RunOptions options = {});
  Run(Run&& other) noexcept;
  Run& operator=(Run&& other) noexcept;
  ~Run();

  /// Plays up to that many turns, and stops early where a retry begins. Throws Error if an expression has no result, or
  /// if the run outgrows one of the documented limits. The run's own callbacks may look at it, but not step it.
  Status step(std::int64_t turns = 1);
  /// Plays to the end. Throws as step() does.
  Status finish();
  /// Plays to the end, and gives the level. Throws as step() does, and RunFailed if the run has failed.
  Level result();
  /// Makes the run fail as soon as it can. This alone may be called from any thread.
  void cancel();

  [[nodiscard]] Status status() const;
  /// These two are of the present try. A retry starts again from no turns, with another seed.
  [[nodiscard]] std::int64_t turns() const;
  [[nodiscard]] std::int32_t seed() const;
  /// Why the run failed. Meaningful only once it has.
  [[nodiscard]] const Diagnostic& failure() const;
  [[nodiscard]] Cause cause() const;
  /// What Model::warnings() could not tell: of a size other than the model's, and of a <require> that RunOptions::steps
  /// has left unchecked.
  [[nodiscard]] std::vector<Diagnostic> warnings() const;
  /// A copy of the grid as it is now.
  [[nodiscard]] Level level() const;
  /// The numbers of a <layer>, in the order of the level's cells. Throws Error if the run has made none of that name.
  [[nodiscard]] std::vector<float> layer(const std::string& name) const;
  /// The options with which a new run of the model goes through the present try again: without the tries before it, a
  /// timeout or a log.
  [[nodiscard]] RunOptions replayOptions() const;

 private:
  friend struct Internals;
  class Impl;
  std::unique_ptr<Impl> impl_;
};

}  // namespace gridloom
