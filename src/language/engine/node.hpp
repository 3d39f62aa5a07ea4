#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/grid/rule.hpp"
#include "core/source.hpp"
#include "gridloom/size.hpp"
#include "language/engine/formula.hpp"
#include "language/loading/size_check.hpp"

namespace gridloom {

struct GridSpec;
struct Context;
class Node;

/// A node's state in one run. It is made when the node is first called, on the grid that it will work on.
class Runner {
 public:
  Runner() = default;
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  virtual ~Runner() = default;

  /// Returns whether the node succeeded.
  virtual bool call() = 0;
  /// Also gives back the memory that follows the grid's size, since a node that is reset may never run again.
  virtual void reset() = 0;

  /// The node that does this runner's work at present: its own, or for a branch the child that it called last.
  [[nodiscard]] virtual const Node* activeNode() const { return node; }

  const Node* node = nullptr;
};

/// A node's patterns, for showing them.
struct NodeRules {
  std::span<const Rule> variants;
  const Alphabet* read = nullptr;
  const Alphabet* written = nullptr;
};

/// An element of a loaded program. It never changes, so runs on many threads can share it.
class Node {
 public:
  Node() = default;
  Node(const Node&) = delete;
  Node& operator=(const Node&) = delete;
  virtual ~Node() = default;

  /// The branch that calls the node must be current.
  [[nodiscard]] std::unique_ptr<Runner> start(Context& context) const;

  [[nodiscard]] virtual std::span<const std::unique_ptr<Node>> children() const { return {}; }
  [[nodiscard]] virtual NodeRules rules() const { return {}; }
  /// The size of the grid that this node puts in the place of the run's, if it does. Throws Error for a bad size.
  [[nodiscard]] virtual std::optional<Size> newGridSize(Size /*old*/) const { return std::nullopt; }
  [[nodiscard]] virtual const GridSpec* newGrid() const { return nullptr; }

  /// For a <require>, words that name it in a message. Else empty.
  [[nodiscard]] virtual std::string requirement() const { return {}; }

  /// Whether a run may pass it by, whatever its children are.
  [[nodiscard]] virtual bool conditional() const { return when != nullptr; }

  std::string_view kind;  ///< Empty for a node that the loader has added.
  Location location;
  Formula when;  ///< Empty if the node may always run.
  std::vector<SizeCheck> sizeChecks;

 private:
  [[nodiscard]] virtual std::unique_ptr<Runner> makeRunner(Context& context) const = 0;
};

/// A leaf's counter, against its `steps`, which is worked out when the leaf is first called after a reset.
class StepCounter {
 public:
  StepCounter(const Formula& steps, Facts& facts) : steps_(steps), facts_(facts) {}

  [[nodiscard]] std::int64_t count() const { return count_; }
  bool usedUp() { return count_ >= limit_ && (limit_ != unknown || start()); }
  void add() { ++count_; }
  void reset() {
    count_ = 0;
    limit_ = unknown;
  }

 private:
  static constexpr std::int64_t unknown = -1;

  /// Returns whether the leaf may not act at all.
  bool start() {
    limit_ = static_cast<std::int64_t>(std::max(steps_(facts_), 0.0));
    return limit_ == 0;
  }

  const Formula& steps_;
  Facts& facts_;
  std::int64_t limit_ = unknown;
  std::int64_t count_ = 0;
};

}  // namespace gridloom
