#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/grid/drawing.hpp"
#include "core/grid/side_random.hpp"
#include "core/watchdog.hpp"
#include "generators/layers/layer.hpp"
#include "gridloom/level.hpp"
#include "language/engine/formula.hpp"
#include "language/engine/tally.hpp"

namespace gridloom {

class Drainage;

/// What a run has made besides its cells.
struct Notes {
  std::vector<Entity> entities;
  Properties meta;
  std::vector<double> variables;
  std::map<std::string, SharedLayer> layers;
  Collage collage;

  /// Takes what a clip brings besides the values of its cells. Entities off the grid are left out. Throws Error.
  void paste(const Clip& clip, Point origin, Size grid);
};

/// Generators by name, for what must not disturb the language's own.
class SideRandoms {
 public:
  explicit SideRandoms(std::int32_t seed) : seed_(seed) {}

  /// It starts with the same numbers each time.
  SideRandom fresh(std::string_view name) {
    isUsed_ = true;
    return {seed_, name};
  }
  /// Another each time.
  SideRandom numbered(const std::string& name) { return fresh(name + " " + std::to_string(counts_[name]++)); }
  /// It goes on where it was left.
  SideRandom& continued(std::string_view name) {
    const auto found = continued_.find(name);
    return (found != continued_.end() ? found : continued_.emplace(name, fresh(name)).first)->second;
  }

  [[nodiscard]] bool isUsed() const { return isUsed_; }

 private:
  std::int32_t seed_;
  bool isUsed_ = false;
  std::map<std::string, int> counts_;
  std::map<std::string, SideRandom, std::less<>> continued_;
};

/// What an expression sees of a run. It can change neither the level nor the rules' random choices.
struct Facts {
  const Grid& grid;
  const Notes& notes;
  Tally tally;
  SideRandoms& randoms;
  Watchdog& watchdog;
  std::function<Level()> level;                  ///< As it is now.
  std::shared_ptr<const Drainage> lastDrainage;  ///< It is slow to find, and both `fill` and `flow` need it.
  /// The Tiled map that the run has started from, without its symbols. Empty if there is none.
  std::function<std::shared_ptr<const Drawing>()> startingMap;
};

}  // namespace gridloom
