#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "language/engine/context.hpp"

namespace gridloom {

/// A node with child nodes.
class Branch : public Node {
 public:
  explicit Branch(std::vector<std::unique_ptr<Node>> children) : children_(std::move(children)) {}
  [[nodiscard]] std::span<const std::unique_ptr<Node>> children() const final { return children_; }

 private:
  std::vector<std::unique_ptr<Node>> children_;
};

/// Calls the children in order. Calling it makes it the current branch, which it stays until it runs out.
class SequenceRunner : public Runner {
 public:
  /// `parent` takes over when it runs out. With none, the run ends.
  SequenceRunner(Context& context, const Branch& branch, Runner* parent)
      : context_(context), nodes_(branch.children()), parent_(parent), runners_(nodes_.size()) {}

  bool call() override;
  void reset() override;
  [[nodiscard]] const Node* activeNode() const override { return called_ != nullptr ? called_->node : node; }

 protected:
  bool callChild(std::size_t index) {
    if (!runners_[index]) [[unlikely]] {
      runners_[index] = nodes_[index]->start(context_);
    }
    called_ = runners_[index].get();
    return context_.flow.call(*called_);
  }
  void handBack() { context_.flow.current = parent_; }
  /// Hands control back, resets, and fails.
  bool runOut();

  Context& context_;
  std::span<const std::unique_ptr<Node>> nodes_;

 private:
  Runner* parent_;
  std::vector<std::unique_ptr<Runner>> runners_;
  Runner* called_ = nullptr;
  std::size_t cursor_ = 0;
};

std::unique_ptr<Node> makeMarkov(std::vector<std::unique_ptr<Node>> children);

}  // namespace gridloom
