#include "exchange/pictures/markers.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/entities.hpp"
#include "core/grid/geometry.hpp"
#include "core/hex_color.hpp"
#include "core/maths/maths.hpp"

namespace gridloom {
namespace {

Marker markerOf(const Entity& entity) {
  constexpr double largestRadius = 16;  // This bounds the work for one entity.
  const auto* radius = propertyOf<double>(entity, "radius");
  const bool hasRadius = radius != nullptr && *radius > 0;
  const Sign sign = signOf(entity.type, hasRadius);
  Marker marker{&entity, sign.shape, sign.color};
  if (hasRadius) marker.radius = std::min(*radius, largestRadius);
  if (const auto* color = propertyOf<std::string>(entity, "color")) {
    marker.color = parseHexColor(*color).value_or(sign.color);
  }
  if (const auto* angle = propertyOf<double>(entity, "angle"); angle != nullptr && std::isfinite(*angle)) {
    marker.angle = std::fmod(*angle, 360) * std::numbers::pi / 180;
  }
  if (const auto* open = propertyOf<bool>(entity, "open")) marker.hollow = *open;
  return marker;
}

Color outlineColor(Color color) {
  const auto darker = [](int channel) { return static_cast<std::uint8_t>(channel / 4); };
  return {darker(color.red), darker(color.green), darker(color.blue)};
}

}  // namespace

std::vector<Marker> markersOf(const Level& level) {
  std::vector<Marker> markers;
  for (const Entity& entity : level.entities) {
    if (!isArea(entity) && contains(level.size, {entity.x, entity.y, entity.z})) markers.push_back(markerOf(entity));
  }
  std::ranges::stable_sort(markers, std::greater(), &Marker::radius);
  return markers;
}

Spot flatSpot(const Marker& marker, Size cell) {
  return {(marker.entity->x + 0.5) * cell.width, (marker.entity->y + 0.5) * cell.height,
          marker.radius * std::min(cell.width, cell.height)};
}

void paintMarker(const Marker& marker, Spot spot, Size canvas, const std::function<void(int, int, Color)>& plot) {
  // In pixels. Below the first radius no shape can be told from another, and from the second there is room for the
  // outline within it.
  constexpr double smallestShaped = 2.5;
  constexpr double smallestRoomy = 6;
  const bool shaped = spot.radius >= smallestShaped;
  const Shape shape = shaped ? marker.shape : shapes::disc;
  const double radius = spot.radius >= smallestRoomy ? spot.radius - 1 : std::max(spot.radius, 0.75);
  const double cosine = maths::cos(marker.angle);
  const double sine = maths::sin(marker.angle);
  const auto covers = [&](int x, int y) {
    const double across = (x + 0.5 - spot.x) / radius;
    const double down = (y + 0.5 - spot.y) / radius;
    const double ahead = cosine * across + sine * down;
    const double aside = cosine * down - sine * across;
    const bool inHole = shaped && marker.hollow && shapes::arch(ahead / 0.62, (aside - 0.25) / 0.85);
    return std::max(std::abs(across), std::abs(down)) < 1 && shape(ahead, aside) && !inHole;
  };
  const auto first = [&](double centre) { return std::max(static_cast<int>(centre - radius) - 1, 0); };
  const auto end = [&](double centre, int side) { return std::min(static_cast<int>(centre + radius) + 2, side); };
  for (int y = first(spot.y); y < end(spot.y, canvas.height); ++y) {
    for (int x = first(spot.x); x < end(spot.x, canvas.width); ++x) {
      if (covers(x, y)) {
        plot(x, y, marker.color);
      } else if (shaped && (covers(x - 1, y) || covers(x + 1, y) || covers(x, y - 1) || covers(x, y + 1))) {
        plot(x, y, outlineColor(marker.color));
      }
    }
  }
}

void paintMarkers(const std::vector<Marker>& markers, Size cell, Image& image) {
  for (const Marker& marker : markers) {
    paintMarker(marker, flatSpot(marker, cell), {image.width, image.height},
                [&](int x, int y, Color color) { image.at(x, y) = color; });
  }
}

}  // namespace gridloom
