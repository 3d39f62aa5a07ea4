// Cubes are painted from back to front, with the depth of each pixel. Outlines then go where the depth jumps.
//
// In cube edges, the point (x, y, z) appears x - y to the right and (x + y) / 2 - z down, and x + y + z is how near it
// is. Edges thus climb one pixel in two, and never pass through a pixel's centre.
#include "exchange/pictures/isometric.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "core/grid/geometry.hpp"
#include "exchange/pictures/markers.hpp"

namespace gridloom {
namespace {

enum Shade : std::uint8_t { top, right, left, outline, rim, shadeCount };

constexpr Color background{0x1B, 0x1E, 0x28};
constexpr Color groundColor{0x24, 0x28, 0x35};
constexpr Color ink{0x0C, 0x0D, 0x14};
/// In a smaller cube, lines would crowd out the faces.
constexpr int smallestOutlined = 3;

/// In cube edges.
constexpr int margin = 2;

Color mixed(Color from, Color to, double share) {
  return byChannel(from, to, [&](int one, int other) { return std::lround(one + (other - one) * share); });
}

Color shaded(Color color, Shade shade) {
  // Shadows are bluish, which also tells the faces of a black cube apart.
  constexpr Color shadow{0x14, 0x16, 0x30};
  constexpr Color light{0xFF, 0xFF, 0xF0};
  if (shade == left) return mixed(color, shadow, 0.24);
  if (shade == right) return mixed(color, shadow, 0.48);
  if (shade == outline) return mixed(color, ink, 0.72);
  return shade == rim ? mixed(color, light, 0.3) : color;
}

/// The palette index of each shade of each value. With many values, the later shades make do with earlier ones.
std::vector<std::array<std::uint8_t, shadeCount>> addShades(const std::vector<LegendEntry>& legend, ColorTable& table) {
  std::vector<std::array<std::uint8_t, shadeCount>> indices(legend.size());
  const std::uint8_t inkIndex = table.add(ink);
  for (const Shade shade : {top, right, left, outline, rim}) {
    for (std::size_t value = 1; value < legend.size(); ++value) {
      const Color color = shaded(legend[value].color, shade);
      const std::uint8_t standIn = shade == outline ? inkIndex : indices[value][top];
      indices[value][shade] = shade <= right ? table.add(color) : table.tryAdd(color).value_or(standIn);
    }
  }
  return indices;
}

/// A pixel of a cube, counted from where its corner (0, 0, 0) appears.
struct CubePixel {
  int x = 0;
  int y = 0;
  float nearness = 0;
};

using Cube = std::array<std::vector<CubePixel>, 3>;  ///< By face.

/// `drop` is the half pixel by which an odd scale lowers every other cube.
Cube cubePixels(int scale, double drop) {
  Cube cube;
  for (int y = -scale; y <= scale; ++y) {
    for (int x = -scale; x < scale; ++x) {
      const double across = (x + 0.5) / scale;
      const double down = (y + 0.5 - drop) / scale;
      // The line of sight is (down + across / 2 + z, down - across / 2 + z, z). These are the z at which it crosses
      // the planes of the three near faces.
      const std::array<double, 3> entries{1, 1 - down - across / 2, 1 - down + across / 2};
      const auto entry = std::ranges::min_element(entries);
      if (*entry < std::ranges::max(entries) - 1) continue;
      cube[entry - entries.begin()].push_back({x, y, static_cast<float>(2 * down + 3 * *entry)});
    }
  }
  return cube;
}

class Painter {
 public:
  Painter(const Level& level, int scale)
      : level_(level), scale_(scale), cubes_{cubePixels(scale, 0), cubePixels(scale, 0.5)} {
    const Extent extent = isometricExtent(level.size, scale);
    picture_ = {static_cast<int>(extent.width), static_cast<int>(extent.height)};
    picture_.pixels.assign(picture_.offset(0, picture_.height), table_.add(background));
    surface_.resize(picture_.pixels.size());
  }

  Picture paint() && {
    paintGround();
    forEachPoint(level_.size, [&](Point at) {
      if (filled(at) && !filled(at + Point{1, 1, 1})) placeCube(at);
    });
    const auto shades = addShades(level_.legend, table_);
    for (std::size_t at = 0; at < surface_.size(); ++at) {
      if (surface_[at].value != 0) picture_.pixels[at] = shades[surface_[at].value][shadeAt(at)];
    }
    for (const Marker& marker : markersOf(level_)) placeMarker(marker);
    picture_.palette = table_.colors();
    return std::move(picture_);
  }

 private:
  struct Surface {
    float nearness = std::numeric_limits<float>::lowest();
    std::uint8_t value = 0;
    Shade face = top;
  };

  [[nodiscard]] bool filled(Point at) const { return contains(level_.size, at) && level_.at(at.x, at.y, at.z) != 0; }

  template <class Visit>
  void forEachPixel(Point at, Shade face, const Visit& visit) const {
    const int halfPixelsDown = (at.x + at.y) * scale_;
    const int x = (margin + level_.size.height + at.x - at.y) * scale_;
    const int y = (margin + level_.size.depth - at.z) * scale_ + halfPixelsDown / 2;
    for (const CubePixel& pixel : cubes_[halfPixelsDown % 2][face]) {
      visit(picture_.offset(x + pixel.x, y + pixel.y), pixel.nearness);
    }
  }

  void paintGround() {
    const std::uint8_t index = table_.add(groundColor);
    forEachPoint({level_.size.width, level_.size.height, 1}, [&](Point at) {
      forEachPixel({at.x, at.y, -1}, top, [&](std::size_t offset, float) { picture_.pixels[offset] = index; });
    });
  }

  void placeCube(Point at) {
    constexpr std::array<Point, 3> normals{{{0, 0, 1}, {1, 0, 0}, {0, 1, 0}}};
    const std::uint8_t value = level_.at(at.x, at.y, at.z);
    const auto corner = static_cast<float>(at.x + at.y + at.z);
    for (const Shade face : {top, right, left}) {
      if (filled(at + normals[face])) continue;
      forEachPixel(at, face, [&](std::size_t offset, float nearness) {
        surface_[offset] = {corner + nearness, value, face};
      });
    }
  }

  /// A marker faces the viewer from the middle of its cell, or of the one above if that is filled.
  void placeMarker(const Marker& marker) {
    constexpr double cubeWidth = 1.5;  // What looks as large as a cube, in edges.
    constexpr int nearestCorner = 3;
    Point at{marker.entity->x, marker.entity->y, marker.entity->z};
    if (filled(at)) ++at.z;
    const Spot spot{1.0 * (margin + level_.size.height + at.x - at.y) * scale_,
                    (margin + level_.size.depth - at.z + (at.x + at.y) / 2.0) * scale_,
                    marker.radius * cubeWidth * scale_};
    const double nearness = at.x + at.y + at.z + nearestCorner * std::max(2 * marker.radius, 1.0);
    paintMarker(marker, spot, {picture_.width, picture_.height}, [&](int x, int y, Color color) {
      const std::size_t offset = picture_.offset(x, y);
      if (surface_[offset].nearness <= nearness) picture_.pixels[offset] = table_.add(color);
    });
  }

  /// The margin gives every pixel of a cube four neighbours.
  [[nodiscard]] Shade shadeAt(std::size_t at) const {
    // Across an edge that hides something, the nearness falls by 3 or more.
    constexpr float jump = 1.5;
    const Surface& here = surface_[at];
    if (scale_ < smallestOutlined) return here.face;
    const Surface& below = surface_[at + picture_.width];
    const float farthest = std::min(
        {surface_[at - 1].nearness, surface_[at + 1].nearness, surface_[at - picture_.width].nearness, below.nearness});
    if (farthest < here.nearness - jump) return outline;
    return here.face == top && below.face != top ? rim : here.face;
  }

  const Level& level_;
  int scale_;
  std::array<Cube, 2> cubes_;
  ColorTable table_;
  Picture picture_;
  std::vector<Surface> surface_;
};

}  // namespace

Extent isometricExtent(Size size, int scale) {
  const double across = (static_cast<double>(size.width) + size.height) * scale;
  const double margins = 2.0 * margin * scale;
  return {across + margins, std::ceil(across / 2) + static_cast<double>(size.depth) * scale + margins};
}

Picture drawIsometric(const Level& level, int scale) { return Painter(level, scale).paint(); }

}  // namespace gridloom
