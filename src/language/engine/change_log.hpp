#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/buffer.hpp"
#include "core/grid/layout.hpp"

namespace gridloom {

/// The cells that nodes have written, in order, so that other nodes need look only there for new matches.
///
/// Its size follows the grid, not the number of turns. What every reader has read is dropped. A long backlog keeps
/// only each cell's first entry, since the grid is still during a scan and a second entry would find nothing new.
class ChangeLog {
 public:
  /// What becomes of a cursor that is so far behind that reading the whole grid would cost no more.
  enum class LongBacklog { stays, closes };

  /// A node's place in the log.
  class Cursor {
   public:
    explicit Cursor(ChangeLog& log, LongBacklog longBacklog = LongBacklog::stays)
        : log_(log), longBacklog_(longBacklog) {}
    Cursor(const Cursor&) = delete;
    Cursor& operator=(const Cursor&) = delete;
    ~Cursor() { close(); }

    [[nodiscard]] bool isOpen() const { return open_; }
    /// The entries from the cursor on. It must be open.
    [[nodiscard]] std::span<const Cell> backlog() const {
      return {log_.entries_.begin() + position_, log_.entries_.end()};
    }
    /// Opens the cursor if need be.
    void moveToTurnStart() {
      if (!open_) open();
      position_ = log_.turnStart_;
    }
    void close();

   private:
    friend class ChangeLog;
    void open();

    ChangeLog& log_;
    LongBacklog longBacklog_;
    std::size_t position_ = 0;
    bool open_ = false;
  };

  /// Forgets all entries and cursors, for a new grid.
  void restart(const Layout& layout);

  void beginTurn() {
    if (entries_.size() >= compactAt_) [[unlikely]] {
      compact();
    }
    turnStart_ = entries_.size();
  }

  /// Append to this.
  Buffer<Cell>& entries() { return entries_; }
  /// If not, a node that ends the turn may leave its changes out.
  [[nodiscard]] bool isRead() const { return !cursors_.empty(); }

 private:
  /// Small enough to stay in the first-level cache.
  static constexpr std::size_t shortestCompaction = 1024;

  void compact();

  Buffer<Cell> entries_;
  std::vector<Cursor*> cursors_;
  std::size_t turnStart_ = 0;
  std::size_t compactAt_ = shortestCompaction;
  std::size_t cellCapacity_ = 0;
};

}  // namespace gridloom
