#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "generators/layout/task.hpp"

namespace gridloom::layout {

/// The rooms and corridors that lie so far. Each open cell is the core of one of them, and has walls all round, so
/// nothing touches but at a door. The grid's edge is not fixed: whatever lies here must only fit into its size.
class Site {
 public:
  /// The arguments must outlive it.
  Site(const Task& task, Effort& effort);

  [[nodiscard]] const Placement& placementOf(int room) const { return rooms_[room]; }
  [[nodiscard]] bool has(int room) const { return rooms_[room].prefab != none; }
  [[nodiscard]] const Shape& shapeOf(const Placement& placement) const {
    return task_.prefabs[placement.prefab].shapes[placement.shape];
  }
  [[nodiscard]] const Rectangle& boxOf(int room) const { return boxes_[room]; }
  [[nodiscard]] const std::optional<Passage>& passageOf(int link) const { return passages_[link]; }
  /// The rectangle round everything, if there is anything.
  [[nodiscard]] const std::optional<Rectangle>& bounds() const { return bounds_; }
  /// Where something more can lie.
  [[nodiscard]] Rectangle limits() const;

  [[nodiscard]] bool isCovered(Point at) const { return cells_[indexOf(at, size_)].covers > 0; }
  [[nodiscard]] bool isCore(Point at) const { return cells_[indexOf(at, size_)].isCore; }
  /// Those of a room that can still become doors, where they lie.
  [[nodiscard]] std::vector<Socket> freeSockets(int room) const;

  /// Lays a room, and its links to those that lie, with corridors of up to `longest` cells. If it cannot, nothing
  /// changes. The same call on the same site gives the same corridors.
  bool add(int room, const Placement& placement, int longest);
  /// Takes its links away too.
  void remove(int room);

 private:
  struct Cell {
    std::uint8_t covers = 0;
    bool isCore = false;
    std::uint16_t builtWalls = 0;  ///< Those of the covers that have a material.
    int material = 0;
  };
  /// How the search for a corridor got to a cell.
  struct Trail {
    Point at;
    int facing;
    int length;
    int ugliness;
    int before;
  };

  Cell& cellAt(Point at) { return cells_[indexOf(at, size_)]; }
  [[nodiscard]] bool fits(const Placement& placement) const;
  void stamp(const Placement& placement, int change);
  void stamp(const Passage& passage, int change);
  void include(const Rectangle& box);
  void include(const Passage& passage);
  [[nodiscard]] std::optional<Passage> sharedDoor(int link) const;
  std::optional<Passage> corridor(int link, int longest);
  void blaze(const Trail& trail, const Rectangle& room);

  const Task& task_;
  Effort& effort_;
  Size size_;
  std::vector<Cell> cells_;
  std::vector<Placement> rooms_;
  std::vector<Rectangle> boxes_;
  std::vector<std::optional<Passage>> passages_;
  std::optional<Rectangle> bounds_;
  int newest_ = none;  ///< The last room that was added, and the bounds without it.
  std::optional<Rectangle> earlierBounds_;
  std::vector<Trail> trails_;
  std::vector<int> trailAt_;  ///< For each cell of one floor. It counts only if that trail is there.
};

}  // namespace gridloom::layout
