#include "exchange/pictures/signs.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "gridloom/seeds.hpp"

namespace gridloom {
namespace shapes {

using std::abs;

bool disc(double x, double y) { return x * x + y * y < 1; }
bool arch(double x, double y) { return abs(x) < 0.8 && (y > -0.2 || disc(x / 0.8, (y + 0.2) / 0.8)); }

namespace {

bool square(double x, double y) { return std::max(abs(x), abs(y)) < 0.75; }
bool diamond(double x, double y) { return abs(x) + abs(y) < 1.1; }
bool peak(double x, double y) { return y < 0.8 && 1.8 * abs(x) < y + 1.1; }
bool arrow(double x, double y) { return peak(y, -x); }
bool cross(double x, double y) { return square(0.9 * x, 0.9 * y) && abs(abs(x) - abs(y)) < 0.36; }

bool flag(double x, double y) {
  const bool pole = x < -0.4;
  return x > -0.8 && (pole || abs(y + 0.35) < 0.52 * (1.05 - x));
}

bool crown(double x, double y) {
  const double fromNearestTip = std::min(abs(x), abs(abs(x) - 0.9));
  return y < 0.8 && y > 2.2 * fromNearestTip - 1.1 && abs(x) < 0.92 - 0.15 * y;
}

bool ghost(double x, double y) {
  const bool eye = abs(abs(x) - 0.38) < 0.19 && abs(y + 0.1) < 0.24;
  const bool gapInHem = y > 0.72 && abs(abs(x) - 0.38) < 0.19;
  return (y > 0 || disc(x, y)) && !eye && !gapInHem;
}

bool key(double x, double y) {
  const bool bow = disc((x + 0.48) / 0.54, y / 0.62) && !disc((x + 0.48) / 0.2, y / 0.26);
  const bool shaft = x > -0.1 && abs(y) < 0.18;
  const bool bit = x > 0.5 && y > 0 && y < 0.64;
  return bow || shaft || bit;
}

bool portcullis(double x, double y) { return abs(abs(x) - 0.36) > 0.13 || abs(y) > 0.62; }

bool lever(double x, double y) {
  const bool knob = disc((x - 0.48) / 0.46, (y + 0.52) / 0.46);
  const bool arm = y > -0.5 && abs(x + 0.55 * y - 0.2) < 0.2;
  return knob || arm || (y > 0.5 && abs(x) < 0.85);
}

bool within(double x, double y, double halfWidth, double halfHeight) {
  return abs(x) < halfWidth && abs(y) < halfHeight;
}
bool ring(double x, double y, double outer, double inner) {
  return disc(x / outer, y / outer) && !disc(x / inner, y / inner);
}

bool pawn(double x, double y) {
  return disc(x / 0.42, (y + 0.48) / 0.42) || (y < 0.85 && disc(x / 0.68, (y - 0.8) / 0.9));
}
bool crate(double x, double y) { return square(x, y) && (!within(x, y, 0.5, 0.5) || abs(abs(x) - abs(y)) < 0.22); }
bool closet(double x, double y) {
  return within(x, y, 0.8, 1) && !within(x, y, 0.08, 0.8) && !within(abs(x) - 0.36, y, 0.08, 0.2);
}
bool safe(double x, double y) { return !ring(x, y, 0.62, 0.36) && !within(x - 0.7, y, 0.14, 0.1); }
bool button(double x, double y) { return disc(x, y) && !ring(x, y, 0.72, 0.56); }
bool camera(double x, double y) { return within(x + 0.3, y, 0.6, 0.5) || (x > 0 && abs(y) < 0.75 * x - 0.05); }
bool laser(double x, double y) { return within(x + 0.3, y, 0.45, 0.6) || (x > 0 && abs(y) < 0.25); }
bool beam(double /*x*/, double y) { return abs(y) < 0.12; }
bool mirror(double x, double y) { return within(x, y, 1.15, 0.22); }
bool sensor(double x, double y) { return diamond(x, y) && !ring(x, y, 0.48, 0.26); }

}  // namespace
}  // namespace shapes

namespace {

constexpr std::array<Sign, 20> knownSigns{
    {{"start", shapes::arrow, {0x1E, 0xD7, 0x4B}},         {"goal", shapes::flag, {0xF5, 0x22, 0x2D}},
     {"boss", shapes::crown, {0xB4, 0x4C, 0xFF}},          {"monster", shapes::ghost, {0xFF, 0x80, 0x1F}},
     {"trap", shapes::cross, {0xFF, 0x5C, 0xB8}},          {"item", shapes::diamond, {0x2B, 0xD2, 0xFF}},
     {"door", shapes::arch, {0xB8, 0x74, 0x38}},           {"key", shapes::key, {0xFF, 0xD6, 0x1F}},
     {"gate", shapes::portcullis, {0xFF, 0xD6, 0x1F}},     {"lever", shapes::lever, {0xFF, 0xD6, 0x1F}},
     {"player", shapes::pawn, {0xFF, 0xFF, 0xFF}},         {"crate", shapes::crate, {0xD9, 0x9A, 0x4E}},
     {"closet", shapes::closet, {0x8A, 0x55, 0x2E}},       {"safe", shapes::safe, {0xE0, 0xB0, 0x30}},
     {"floor_switch", shapes::button, {0x22, 0xC5, 0x5E}}, {"camera", shapes::camera, {0xC9, 0xCF, 0xDB}},
     {"laser", shapes::laser, {0xFF, 0x30, 0x40}},         {"beam", shapes::beam, {0xFF, 0x30, 0x40}},
     {"mirror", shapes::mirror, {0xD8, 0xF6, 0xFF}},       {"sensor", shapes::sensor, {0x3D, 0x8B, 0xFF}}}};

}  // namespace

Sign signOf(const std::string& type, bool hasRadius) {
  const auto known = std::ranges::find(knownSigns, type, &Sign::type);
  if (known != knownSigns.end()) return *known;
  constexpr std::array<Shape, 3> plainShapes{shapes::disc, shapes::square, shapes::peak};
  constexpr std::array<Color, 7> colors{{{0x4D, 0x7C, 0xFF},
                                         {0x14, 0xB8, 0xA6},
                                         {0xB5, 0xE0, 0x3C},
                                         {0xFF, 0xB0, 0x8A},
                                         {0xC9, 0xB2, 0xFF},
                                         {0xD9, 0xA5, 0x21},
                                         {0xE8, 0xEE, 0xF5}}};
  const auto hash = static_cast<std::uint32_t>(seedFromText(type));
  return {type, hasRadius ? shapes::disc : plainShapes[hash % plainShapes.size()], colors[hash % colors.size()]};
}

}  // namespace gridloom
