#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "base/source.hpp"
#include "grid/rule.hpp"
#include "gridloom/size.hpp"

namespace gridloom {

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

  [[nodiscard]] std::unique_ptr<Runner> start(Context& context) const {
    std::unique_ptr<Runner> runner = makeRunner(context);
    runner->node = this;
    return runner;
  }

  [[nodiscard]] virtual std::span<const std::unique_ptr<Node>> children() const { return {}; }
  [[nodiscard]] virtual NodeRules rules() const { return {}; }
  /// The size of the grid that this node puts in the place of the run's, if it does. Throws Error for a bad size.
  [[nodiscard]] virtual std::optional<Size> newGridSize(Size /*old*/) const { return std::nullopt; }

  std::string_view kind;  ///< Empty for a node that the loader has added.
  Location location;

 private:
  [[nodiscard]] virtual std::unique_ptr<Runner> makeRunner(Context& context) const = 0;
};

/// A leaf's counter, against its `steps`.
class StepCounter {
 public:
  /// 0 or less is no limit.
  explicit StepCounter(std::int64_t steps) : limit_(steps > 0 ? steps : INT64_MAX) {}

  [[nodiscard]] std::int64_t count() const { return count_; }
  [[nodiscard]] std::int64_t left() const { return limit_ - count_; }
  [[nodiscard]] bool usedUp() const { return count_ >= limit_; }
  void add() { ++count_; }
  void reset() { count_ = 0; }

 private:
  std::int64_t limit_;
  std::int64_t count_ = 0;
};

}  // namespace gridloom
