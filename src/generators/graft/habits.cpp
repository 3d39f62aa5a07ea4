#include "generators/graft/habits.hpp"

#include <bit>

namespace gridloom::graft {

Shape shapeAt(const Flags& open, Point at) {
  Shape shape = open[at] * openCentre;
  for (std::size_t i = 0; i < compass.size(); ++i) shape |= Shape{open.get(at + compass[i])} << i;
  return shape;
}

Habits::Habits(int valueCount)
    : totals_(valueCount), exposed_(valueCount), times_(shapes_.size() * valueCount), touching_(valueCount) {}

Shape Habits::plainest(Shape shape) {
  static constexpr auto table = [] {
    std::array<std::uint8_t, openCentre> least{};
    for (Shape ring = 0; ring < openCentre; ++ring) {
      std::uint8_t mirrored = 0;
      for (int i = 0; i < 8; ++i) mirrored |= (ring >> i & 1) << (8 - i) % 8;
      least[ring] = mirrored;
      for (int turn = 0; turn < 8; turn += 2) {
        least[ring] =
            std::min({least[ring], std::rotl(static_cast<std::uint8_t>(ring), turn), std::rotl(mirrored, turn)});
      }
    }
    return least;
  }();
  return (shape & openCentre) | table[shape % openCentre];
}

void Habits::learn(const Values& values, const Flags& open) {
  forEachPoint(values.size, [&](Point at) {
    const int value = values[at];
    const Shape shape = plainest(shapeAt(open, at));
    ++totals_[value];
    ++shapes_[shape];
    ++times_[shape * totals_.size() + value];
    if (shape % openCentre != 0) ++exposed_[value];
    for (const Point step : std::span(compass).first(4)) {
      if (!contains(values.size, at + step)) continue;
      touching_[value][values[at + step]] = true;
      touching_[values[at + step]][value] = true;
    }
  });
}

double Habits::roughness() const {
  constexpr Shape besideStraightWall = openCentre | 0b01111100;
  double alongWalls = 0;
  for (Shape shape = openCentre; shape < allOpen; ++shape) alongWalls += shapes_[shape];
  return alongWalls > 0 ? 1 - shapes_[plainest(besideStraightWall)] / alongWalls : 0;
}

}  // namespace gridloom::graft
