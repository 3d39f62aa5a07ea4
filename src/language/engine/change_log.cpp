#include "language/engine/change_log.hpp"

#include <algorithm>

namespace gridloom {
namespace {

/// Copies each cell's first entry to `out`, which may be the entries' own start, and returns the end of the copy.
/// `seen` is all zeros before and after.
Cell* copyFirstEntries(std::span<const Cell> entries, Word* seen, Cell* out) {
  Cell* const start = out;
  for (const Cell cell : entries) {
    *out = cell;
    out += testBit(seen, cell) ? 0 : 1;
    setBit(seen, cell);
  }
  for (const Cell cell : std::span(start, out)) clearBit(seen, cell);
  return out;
}

}  // namespace

void ChangeLog::Cursor::open() {
  log_.cursors_.push_back(this);
  open_ = true;
}

void ChangeLog::Cursor::close() {
  if (std::exchange(open_, false)) std::erase(log_.cursors_, this);
}

void ChangeLog::restart(const Layout& layout) {
  while (!cursors_.empty()) cursors_.back()->close();
  entries_.clear();
  turnStart_ = 0;
  compactAt_ = shortestCompaction;
  cellCapacity_ = layout.cellCapacity();
}

void ChangeLog::compact() {
  for (std::size_t i = cursors_.size(); i-- > 0;) {
    Cursor& cursor = *cursors_[i];
    if (cursor.longBacklog_ == LongBacklog::closes && cursor.backlog().size() > cellCapacity_ / 8) cursor.close();
  }
  std::ranges::sort(cursors_, {}, &Cursor::position_);
  const std::size_t unread = isRead() ? entries_.size() - cursors_.front()->position_ : 0;
  const bool manyRepeat = unread > cellCapacity_ / 2;
  auto seen = manyRepeat ? Buffer<Word>::zeroed(wordsFor(cellCapacity_)) : Buffer<Word>();
  // Each stretch between two cursors is thinned alone, because a later cursor does not see the earlier entries.
  Cell* kept = entries_.begin();
  for (std::size_t i = 0; i < cursors_.size(); ++i) {
    const std::size_t end = i + 1 < cursors_.size() ? cursors_[i + 1]->position_ : entries_.size();
    const std::span<const Cell> stretch(entries_.begin() + cursors_[i]->position_, entries_.begin() + end);
    cursors_[i]->position_ = kept - entries_.begin();
    if (manyRepeat) {
      kept = copyFirstEntries(stretch, seen.data(), kept);
    } else {
      std::memmove(kept, stretch.data(), stretch.size_bytes());
      kept += stretch.size();
    }
  }
  entries_.endAt(kept);
  compactAt_ = std::max(shortestCompaction, 2 * entries_.size());
}

}  // namespace gridloom
