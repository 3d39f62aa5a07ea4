#include <pugixml.hpp>
#include <sstream>

#include "base/hex_color.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "formats/provenance.hpp"
#include "formats/svg.hpp"
#include "formats/svg_element.hpp"
#include "render/draw.hpp"
#include "render/markers.hpp"
#include "render/outline.hpp"

namespace gridloom {
namespace {

void addValuePaths(pugi::xml_node svg, const Level& level) {
  std::vector<std::string> paths(level.legend.size());
  forEachOutline(level, [&](std::uint8_t value, std::span<const Point> corners) {
    std::string& path = paths[value];
    path += "M" + std::to_string(corners[0].x) + " " + std::to_string(corners[0].y);
    for (std::size_t i = 1; i < corners.size(); ++i) {
      const Point step = corners[i] - corners[i - 1];
      path.append(step.y == 0 ? "h" : "v").append(std::to_string(step.x + step.y));
    }
    path += 'z';
  });
  // Smoothed edges would let the background shine through between two values.
  const pugi::xml_node group = addSvgElement(svg, "g", {{"id", "cells"}, {"shape-rendering", "crispEdges"}});
  for (std::size_t value = 0; value < paths.size(); ++value) {
    if (paths[value].empty()) continue;
    const LegendEntry& entry = level.legend[value];
    addSvgElement(
        group, "path",
        {{"data-name", entry.name}, {"data-solid", jsonValue({entry.solid})}, {"fill", hexColor(entry.color)}})
        .append_attribute("d") = paths[value].c_str();
  }
}

void describeEntity(pugi::xml_node shape, const Entity& entity) {
  shape.append_attribute("data-type") = validInXml(entity.type).c_str();
  if (!entity.properties.empty()) shape.append_attribute("data-properties") = jsonObject(entity.properties).c_str();
  shape.append_child("title").text() = validInXml(entity.type).c_str();
}

void addEntityMarks(pugi::xml_node svg, const Level& level) {
  if (level.entities.empty()) return;
  const pugi::xml_node group =
      addSvgElement(svg, "g", {{"id", "entities"}, {"stroke", "#202020"}, {"stroke-width", "0.1"}});
  for (const Entity& area : level.entities) {
    if (area.width <= 0 || area.height <= 0) continue;
    const SvgAttributes frame{{"x", std::to_string(area.x)},
                              {"y", std::to_string(area.y)},
                              {"width", std::to_string(area.width)},
                              {"height", std::to_string(area.height)},
                              {"fill", "none"},
                              {"stroke", "#808080"},
                              {"stroke-dasharray", "0.25"}};
    describeEntity(addSvgElement(group, "rect", frame), area);
  }
  for (const Marker& marker : markersOf(level)) {
    constexpr double insideItsStroke = 0.8;
    const Spot spot = flatSpot(marker, {1, 1});
    const SvgAttributes disc{{"cx", formatReal(spot.x)},
                             {"cy", formatReal(spot.y)},
                             {"r", formatReal(insideItsStroke * spot.radius)},
                             {"fill", hexColor(marker.color)}};
    describeEntity(addSvgElement(group, "circle", disc), *marker.entity);
  }
}

std::string svgObjection(Size size, const SaveOptions& /*options*/) {
  if (size.flat()) return "";
  return "an .svg holds a flat grid, and this one is " + formatSize(size) + "; use .png, .glb or .vox";
}

std::string encodeSvg(const Level& level, const SaveOptions& options) {
  const Extent pixels = pictureExtent(level.size, {.scale = options.scale});
  pugi::xml_document document;
  pugi::xml_node svg =
      addSvgElement(document, "svg",
                    {{"xmlns", "http://www.w3.org/2000/svg"},
                     {"width", jsonNumber(pixels.width)},
                     {"height", jsonNumber(pixels.height)},
                     {"viewBox", "0 0 " + std::to_string(level.size.width) + " " + std::to_string(level.size.height)}});
  svg.append_child("metadata").text() = provenanceJson(level).c_str();
  addValuePaths(svg, level);
  addEntityMarks(svg, level);
  std::ostringstream text;
  document.save(text, " ");
  return std::move(text).str();
}

}  // namespace

const Format svgFormat{.extension = ".svg", .objection = svgObjection, .encode = encodeSvg};

}  // namespace gridloom
