#include "codecs/xml_writer.hpp"
#include "core/hex_color.hpp"
#include "core/text.hpp"
#include "exchange/formats/provenance.hpp"
#include "exchange/formats/svg.hpp"
#include "exchange/pictures/draw.hpp"
#include "exchange/pictures/markers.hpp"
#include "exchange/pictures/outline.hpp"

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
  const pugi::xml_node group = addXmlElement(svg, "g", {{"id", "cells"}, {"shape-rendering", "crispEdges"}});
  for (std::size_t value = 0; value < paths.size(); ++value) {
    if (paths[value].empty()) continue;
    const LegendEntry& entry = level.legend[value];
    const XmlAttributes look{
        {"data-name", entry.name}, {"data-solid", toJson({entry.solid})}, {"fill", hexColor(entry.color)}};
    addXmlAttribute(addXmlElement(group, "path", look), "d", paths[value]);
  }
}

void describeEntity(pugi::xml_node shape, const Entity& entity) {
  addXmlAttribute(shape, "data-type", entity.type);
  if (!entity.properties.empty()) addXmlAttribute(shape, "data-properties", toJson({entity.properties}));
  setXmlText(addXmlElement(shape, "title"), entity.type);
}

void addEntityMarks(pugi::xml_node svg, const Level& level) {
  if (level.entities.empty()) return;
  const pugi::xml_node group =
      addXmlElement(svg, "g", {{"id", "entities"}, {"stroke", "#202020"}, {"stroke-width", "0.1"}});
  for (const Entity& area : level.entities) {
    if (area.width <= 0 || area.height <= 0) continue;
    const XmlAttributes frame{{"x", std::to_string(area.x)},
                              {"y", std::to_string(area.y)},
                              {"width", std::to_string(area.width)},
                              {"height", std::to_string(area.height)},
                              {"fill", "none"},
                              {"stroke", "#808080"},
                              {"stroke-dasharray", "0.25"}};
    describeEntity(addXmlElement(group, "rect", frame), area);
  }
  for (const Marker& marker : markersOf(level)) {
    constexpr double insideItsStroke = 0.8;
    const Spot spot = flatSpot(marker, {1, 1});
    const XmlAttributes disc{{"cx", formatReal(spot.x)},
                             {"cy", formatReal(spot.y)},
                             {"r", formatReal(insideItsStroke * spot.radius)},
                             {"fill", hexColor(marker.color)}};
    describeEntity(addXmlElement(group, "circle", disc), *marker.entity);
  }
}

std::string svgObjection(Size size, const SaveOptions& /*options*/) {
  if (size.flat()) return "";
  return "an .svg holds a flat grid, and this one is " + formatSize(size) + "; use .png, .glb or .vox";
}

std::string encodeSvg(const Level& level, const SaveOptions& options) {
  const Extent pixels = pictureExtent(level.size, {.scale = options.scale});
  pugi::xml_document document;
  const pugi::xml_node svg =
      addXmlElement(document, "svg",
                    {{"xmlns", "http://www.w3.org/2000/svg"},
                     {"width", toJson({pixels.width})},
                     {"height", toJson({pixels.height})},
                     {"viewBox", "0 0 " + std::to_string(level.size.width) + " " + std::to_string(level.size.height)}});
  setXmlText(addXmlElement(svg, "metadata"), provenanceJson(level));
  addValuePaths(svg, level);
  addEntityMarks(svg, level);
  return xmlFileOf(document);
}

}  // namespace

const Format svgFormat{.extension = ".svg", .objection = svgObjection, .encode = encodeSvg};

}  // namespace gridloom
