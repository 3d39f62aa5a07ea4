// What a model does, as far as its levels show it: which values touch, and which stands in which surroundings. A
// dungeon, for one, shows that stone never touches floor, and that a gap in a straight wall is a doorway.
#pragma once

#include <bitset>

#include "generators/graft/sheet.hpp"

namespace gridloom::graft {

/// Which of the 3x3 cells round a cell are open: a bit for each point of the compass, and then one for the cell.
using Shape = unsigned;
constexpr Shape openCentre = 256;
constexpr Shape allOpen = 2 * openCentre - 1;

Shape shapeAt(const Flags& open, Point at);

class Habits {
 public:
  explicit Habits(int valueCount);

  /// Takes in a level, and with it its turns and mirror images.
  void learn(const Values& values, const Flags& open);

  [[nodiscard]] bool has(int value) const { return totals_[value] > 0; }
  [[nodiscard]] bool hasShape(Shape shape) const { return shapes_[plainest(shape)] > 0; }
  [[nodiscard]] int timesSeen(Shape shape, int value) const { return times_[plainest(shape) * totals_.size() + value]; }
  /// Whether it has been seen beside an open cell.
  [[nodiscard]] bool isExposed(int value) const { return exposed_[value] > 0; }
  /// How many of its cells have an open neighbour, or how many have none.
  [[nodiscard]] int timesSeenRoughly(Shape shape, int value) const {
    return shape % openCentre != 0 ? exposed_[value] : totals_[value] - exposed_[value];
  }
  [[nodiscard]] bool touch(int one, int other) const { return touching_[one][other]; }
  /// The share of the cells along walls at which the wall turns: low for built rooms, and high for caves.
  [[nodiscard]] double roughness() const;

 private:
  /// The least of a shape's turns and mirror images.
  static Shape plainest(Shape shape);

  std::vector<int> totals_;
  std::vector<int> exposed_;
  std::array<int, 2 * openCentre> shapes_{};
  std::vector<int> times_;
  std::vector<std::bitset<256>> touching_;
};

}  // namespace gridloom::graft
