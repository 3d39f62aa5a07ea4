// The nodes that others may wait for form the trunk. They are dealt into rows, as many as the quest is deep and
// narrowing to one at the end, and wait only for earlier rows, so there is no cycle. The rest hang from it as twigs:
// optional nodes, which hold nothing up, and those that revisit an object.
#include "generators/quest/arrangement.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/grid/shuffle.hpp"

namespace gridloom::quest {
namespace {

/// How many nodes each row should have, so that the next has room to wait for them all, if the depth allows.
std::vector<int> rowWidths(int nodes, int depth, int branching) {
  std::vector<int> widths(depth, 1);
  bool crowded = false;
  for (int left = nodes - depth; left > 0;) {
    const int before = left;
    for (int row = depth - 1; row >= 0 && left > 0; --row) {
      const bool hasRoom = row + 1 < depth && widths[row] < std::int64_t{branching} * widths[row + 1];
      if (!hasRoom && !crowded) continue;
      ++widths[row];
      --left;
    }
    crowded |= left == before;
  }
  return widths;
}

class Arrangement {
 public:
  Arrangement(const Universe& universe, const std::vector<int>& goals, const QuestOptions& options, SideRandom& random)
      : options_(options), random_(random), rows_(options.depth) {
    std::vector<int> slotOf(universe.goals.size());
    for (const int goal : goals) {
      slotOf[goal] = static_cast<int>(slots_.size());
      Slot& slot = slots_.emplace_back(Slot{&universe.goals[goal]});
      for (const int need : slot.goal->needs) slot.after.push_back(slotOf[need]);
    }
    countRowsAfter();
    order_ = shuffled(indices(slots_.size()), random);
  }

  std::vector<Task> finish() {
    chooseOptional();
    dealRows();
    for (std::size_t row = 1; row < rows_.size(); ++row) joinRows(rows_[row - 1], rows_[row]);
    tieLooseEnds();
    tieToLast();
    hangTwigs();
    return tasks();
  }

 private:
  struct Slot {
    const Goal* goal;
    std::vector<int> after;
    int rowsAfter = 0;  ///< That the rules need.
    int row = none;
    bool relevant = true;
    bool leadsOn = false;  ///< Whether the trunk waits for it.

    [[nodiscard]] bool inTrunk() const { return relevant && !goal->revisits; }
  };

  void countRowsAfter() {
    for (std::size_t i = slots_.size(); i-- > 0;) {
      for (const int need : slots_[i].after)
        slots_[need].rowsAfter = std::max(slots_[need].rowsAfter, slots_[i].rowsAfter + 1);
    }
  }

  /// Null unless the trunk has a last goal.
  Slot* finale() {
    const auto found = std::ranges::find_if(slots_, [](const Slot& slot) { return slot.goal->last && slot.inTrunk(); });
    return found != slots_.end() ? &*found : nullptr;
  }

  void keepLastRowFor(const Slot* last) {
    for (Slot& slot : slots_) {
      if (slot.inTrunk() && &slot != last) slot.rowsAfter = std::max(slot.rowsAfter, 1);
    }
    countRowsAfter();
  }

  void chooseOptional() {
    std::vector<int> unneeded = order_;
    std::erase_if(unneeded, [&](int slot) { return slots_[slot].rowsAfter > 0 || slots_[slot].goal->last; });
    // A revisit is a twig anyway, and a triggered node is no choice of the player's.
    std::ranges::stable_sort(
        unneeded, {}, [&](int slot) { return std::pair(!slots_[slot].goal->revisits, slots_[slot].goal->triggered); });
    unneeded.resize(std::min<std::size_t>(unneeded.size(), optionalCount(options_, static_cast<int>(slots_.size()))));
    for (const int slot : unneeded) slots_[slot].relevant = false;
  }

  void dealRows() {
    std::vector<int> waiting = order_;
    std::erase_if(waiting, [&](int slot) { return !slots_[slot].inTrunk(); });
    // Chains of rules start early, or they would all crowd into the last rows.
    std::stable_partition(waiting.begin(), waiting.end(), [&](int slot) { return slots_[slot].rowsAfter > 1; });
    if (const Slot* last = finale()) keepLastRowFor(last);
    const std::vector<int> widths = rowWidths(static_cast<int>(waiting.size()), options_.depth, options_.branching);
    int room = 0;
    for (int row = 0; row < options_.depth; ++row) {
      room += widths[row];
      const auto take = [&](int slot) {
        slots_[slot].row = row;
        rows_[row].push_back(slot);
        --room;
      };
      for (const int slot : waiting) {
        if (isReady(slots_[slot], row) && isDue(slots_[slot], row)) take(slot);
      }
      for (const int slot : waiting) {
        const bool wanted = (room > 0 || rows_[row].empty()) && !slots_[slot].goal->last;
        if (wanted && isReady(slots_[slot], row)) take(slot);
      }
    }
  }

  [[nodiscard]] bool isReady(const Slot& slot, int row) const {
    return slot.row == none && std::ranges::all_of(slot.after, [&](int need) {
             return slots_[need].row != none && slots_[need].row < row;
           });
  }

  [[nodiscard]] bool isDue(const Slot& slot, int row) const {
    return slot.goal->triggered || row + slot.rowsAfter + 1 >= options_.depth;
  }

  /// A triggered node waits for its rules alone, so as to be active when the trigger comes.
  [[nodiscard]] bool hasRoom(const Slot& slot) const {
    return !slot.goal->triggered && std::ssize(slot.after) < options_.branching;
  }

  void wait(int slot, int earlier) {
    slots_[slot].after.push_back(earlier);
    slots_[earlier].leadsOn = true;
  }

  /// Makes each node wait for one of the row before, if it can for one that leads nowhere yet.
  void joinRows(const std::vector<int>& before, const std::vector<int>& row) {
    for (const int slot : row) {
      for (const int need : slots_[slot].after) slots_[need].leadsOn = true;
    }
    for (const int slot : row) {
      if (before.empty() || !hasRoom(slots_[slot]) ||
          std::ranges::find_first_of(before, slots_[slot].after) != before.end())
        continue;
      const auto loose = std::ranges::find_if(before, [&](int each) { return !slots_[each].leadsOn; });
      wait(slot, loose != before.end() ? *loose : before[random_.below(before.size())]);
    }
  }

  /// Makes the trunk run together, as far as the branching allows.
  void tieLooseEnds() {
    for (int row = options_.depth - 2; row >= 0; --row) {
      for (const int loose : rows_[row]) {
        for (int later = row + 1; later < options_.depth && !slots_[loose].leadsOn; ++later) {
          std::vector<int> takers = rows_[later];
          std::erase_if(takers, [&](int slot) { return !hasRoom(slots_[slot]); });
          if (!takers.empty()) wait(takers[random_.below(takers.size())], loose);
        }
      }
    }
  }

  /// A last goal waits for all that is still loose, whatever the branching.
  void tieToLast() {
    Slot* last = finale();
    if (last == nullptr || last->goal->triggered) return;
    for (int row = 0; row + 1 < options_.depth; ++row) {
      for (const int slot : rows_[row]) {
        if (!slots_[slot].leadsOn) last->after.push_back(slot);
      }
    }
  }

  void hangTwigs() {
    std::vector<int> holders = order_;
    std::erase_if(holders, [&](int slot) { return !slots_[slot].inTrunk() || slots_[slot].row + 1 == options_.depth; });
    for (Slot& slot : slots_) {
      if (slot.inTrunk()) continue;
      if (slot.after.empty() && !holders.empty()) slot.after.push_back(holders[random_.below(holders.size())]);
      slot.row = 0;
      for (const int earlier : slot.after) slot.row = std::max(slot.row, slots_[earlier].row + 1);
    }
  }

  std::vector<Task> tasks() {
    std::ranges::stable_sort(order_, {},
                             [&](int slot) { return std::pair(slots_[slot].row, slots_[slot].goal->last); });
    std::vector<int> nodeOf(slots_.size());
    std::vector<Task> nodes;
    for (const int index : order_) {
      const Slot& slot = slots_[index];
      nodeOf[index] = static_cast<int>(nodes.size());
      Task& task = nodes.emplace_back(Task{slot.goal->object, slot.goal->state, slot.relevant});
      for (const int earlier : slot.after) task.after.push_back(nodeOf[earlier]);
      std::ranges::sort(task.after);
    }
    return nodes;
  }

  const QuestOptions& options_;
  SideRandom& random_;
  std::vector<Slot> slots_;
  std::vector<int> order_;  ///< The slots, shuffled.
  std::vector<std::vector<int>> rows_;
};

}  // namespace

std::vector<Task> arrange(const Universe& universe, const std::vector<int>& goals, const QuestOptions& options,
                          SideRandom& random) {
  return Arrangement(universe, goals, options, random).finish();
}

int optionalCount(const QuestOptions& options, int nodes) {
  return std::min(static_cast<int>(std::lround(options.optional * nodes)), nodes - 1);
}

}  // namespace gridloom::quest
