#include "exchange/formats/tiled/turning.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/maths/maths.hpp"
#include "core/text.hpp"

namespace gridloom::tiled {
namespace {

bool swapsAxes(const Turn& turn) { return turn.x.x == 0; }
bool mirrors(const Turn& turn) { return turn.x.x * turn.y.y - turn.x.y * turn.y.x < 0; }

/// Adding 0 turns -0 into 0.
void setPair(Tag& tag, const char* first, const char* second, Pixels pair) {
  tag.set(first, pair.x + 0.0);
  tag.set(second, pair.y + 0.0);
}

/// So far along a line at so many degrees, exactly for the right angles.
Pixels along(double length, double degrees) {
  const double angle = degrees * std::numbers::pi / 180;
  const Pixels way{maths::cos(angle), maths::sin(angle)};
  const bool isRight = std::floor(degrees / 90) * 90 == degrees;
  return isRight ? Pixels{length * std::round(way.x), length * std::round(way.y)}
                 : Pixels{length * way.x, length * way.y};
}

/// Returns whether the object is a polygon or a polyline.
bool changePoints(Tag& tag, const std::function<Pixels(Pixels)>& change) {
  const auto shape =
      std::ranges::find_if(tag.children, [](const Tag& child) { return child.name.starts_with("poly"); });
  if (shape == tag.children.end()) return false;
  std::string text;
  for (const std::string_view word : words((*shape)["points"])) {
    const std::vector<std::string_view> numbers = split(word, ',');
    const Pixels point = change({parseReal(numbers.front()).value_or(0), parseReal(numbers.back()).value_or(0)});
    text += (text.empty() ? "" : " ") + formatReal(point.x + 0.0) + ',' + formatReal(point.y + 0.0);
  }
  shape->set("points", text);
  return true;
}

}  // namespace

Gid turned(Gid gid, const Turn& turn) {
  if (gid == 0) return 0;
  if (swapsAxes(turn)) {
    const bool differ = ((gid & flippedAcross) != 0) != ((gid & flippedDown) != 0);
    gid ^= flippedDiagonally | (differ ? flippedAcross | flippedDown : 0);
  }
  return gid ^ (turn.x.x + turn.y.x < 0 ? flippedAcross : 0) ^ (turn.x.y + turn.y.y < 0 ? flippedDown : 0);
}

void turnObject(Tag& tag, const Object& object, const Frame& frame, const Turn& turn,
                const std::function<Pixels(Pixels)>& moved) {
  const Pixels position{object.tag.number("x"), object.tag.number("y")};
  const double rotation = object.tag.number("rotation");
  const bool isTile = object.sheet != nullptr;
  const Pixels anchor = position - frame.corner;
  setPair(tag, "x", "y", moved(position));
  if (turn.index == 0) return;

  // Games often take no notice of a rotation, so it is used only where nothing else will do.
  if (rotation == 0 && !(isTile && swapsAxes(turn))) {
    if (changePoints(tag, [&](Pixels point) { return moved(position + point) - moved(position); })) return;
    const Pixels one = moved(frame.corner);
    const Pixels other = moved(frame.corner + frame.size);
    setPair(tag, "x", "y", Pixels{std::min(one.x, other.x), std::min(one.y, other.y)} + anchor);
    if (isTile) tag.set("gid", turned(tag.id("gid"), turn));
    if (swapsAxes(turn) && frame.size.x + frame.size.y > 0)
      setPair(tag, "width", "height", {std::abs(one.x - other.x), std::abs(one.y - other.y)});
    return;
  }
  // Each turn is a rotation, perhaps after a mirroring of x, and that leaves the y axis to tell the angle.
  const double angle = turn.y.y > 0 ? 0 : turn.y.x < 0 ? 90 : turn.y.y < 0 ? 180 : 270;
  const double sum = mirrors(turn) ? angle - rotation : angle + rotation;
  tag.set("rotation", sum - 360 * std::floor(sum / 360));
  if (!mirrors(turn) || changePoints(tag, [](Pixels point) { return Pixels{-point.x, point.y}; })) return;
  setPair(tag, "x", "y", moved(position) + along(2 * anchor.x - frame.size.x, sum));
  if (isTile) tag.set("gid", tag.id("gid") ^ flippedAcross);
}

}  // namespace gridloom::tiled
