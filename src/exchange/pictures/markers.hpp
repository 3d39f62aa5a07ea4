#pragma once

#include <functional>
#include <vector>

#include "exchange/pictures/image.hpp"
#include "exchange/pictures/signs.hpp"

namespace gridloom {

/// The sign that stands for an entity in a picture.
struct Marker {
  const Entity* entity = nullptr;
  Shape shape = nullptr;
  Color color;
  double radius = 0.5;  ///< In cells.
  double angle = 0;     ///< In radians, clockwise.
  bool hollow = false;
};

/// A marker for each entity that stands on one cell of the grid. The large come first, so as to lie under the small.
std::vector<Marker> markersOf(const Level& level);

/// Where a marker goes, in pixels.
struct Spot {
  double x = 0;
  double y = 0;
  double radius = 0;
};

/// In a picture that is tiled with cells of this size.
Spot flatSpot(const Marker& marker, Size cell);

/// Plots the marker and its outline, as far as they lie on a canvas of that size.
void paintMarker(const Marker& marker, Spot spot, Size canvas, const std::function<void(int x, int y, Color)>& plot);

/// Paints the markers on an image that is tiled with cells of this size.
void paintMarkers(const std::vector<Marker>& markers, Size cell, Image& image);

}  // namespace gridloom
