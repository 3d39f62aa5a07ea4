#include "exchange/quests/diagram.hpp"

#include <algorithm>
#include <cmath>

#include "codecs/xml_writer.hpp"
#include "core/unicode.hpp"
#include "exchange/quests/diagram_layout.hpp"

namespace gridloom::quest {
namespace {

// In pixels. The font is monospaced, so that a label's width is known without it.
constexpr double characterWidth = 7.9;
constexpr double boxHeight = 42;
constexpr double rowHeight = 84;
constexpr double boxSpacing = 18;
constexpr double pageMargin = 16;
constexpr const char* ink = "#39424e";

std::string fillOf(const QuestNode& node) {
  if (!node.relevant) return "#ffffff";
  return node.after.empty() ? "#d6f2d9" : "#dce8fa";
}

std::string dotEscaped(std::string_view text) {
  std::string escaped;
  for (const char byte : validInXml(text)) {
    if (byte == '"' || byte == '\\') escaped += '\\';
    escaped += byte == '&' ? std::string("&amp;") : std::string(1, byte);
  }
  return escaped;
}

std::string pixels(double number) { return std::to_string(std::lround(number)); }

double boxWidth(const QuestNode& node) {
  const auto columns = [](const std::string& text) {
    constexpr char32_t firstWide = 0x2E80;  // East Asian scripts and emoji take two columns.
    const std::u32string characters = decodeUtf8(text);
    return std::ssize(characters) + std::ranges::count_if(characters, [](char32_t each) { return each >= firstWide; });
  };
  return characterWidth * static_cast<double>(std::max(columns(node.object), columns(node.state)) + 3);
}

/// It runs straight through each gap, and curves between the rows.
std::string arrowPath(const Diagram& diagram, const std::vector<int>& arrow) {
  const auto point = [](double x, double y) { return " " + pixels(x) + " " + pixels(y); };
  constexpr double headLength = 7;
  std::string path;
  for (std::size_t i = 1; i < arrow.size(); ++i) {
    const Diagram::Place& from = diagram.places[arrow[i - 1]];
    const Diagram::Place& to = diagram.places[arrow[i]];
    // Arrows from different sides end apart.
    const double end = to.x + std::clamp((from.x - to.x) / 5, -to.width / 3, to.width / 3);
    const double top = from.row * rowHeight + boxHeight;
    const double bottom = to.row * rowHeight - (i + 1 == arrow.size() ? headLength : 0);
    const double middle = (top + bottom) / 2;
    path += (i == 1 ? "M" : " L") + point(from.x, top) + " C" + point(from.x, middle) + point(end, middle) +
            point(end, bottom);
  }
  return path;
}

void addBox(pugi::xml_node svg, int id, const QuestNode& node, const Diagram::Place& place) {
  const double top = place.row * rowHeight;
  const pugi::xml_node group = addXmlElement(svg, "g", {{"id", "node-" + std::to_string(id)}});
  addXmlElement(group, "rect",
                {{"x", pixels(place.x - place.width / 2)},
                 {"y", pixels(top)},
                 {"width", pixels(place.width)},
                 {"height", pixels(boxHeight)},
                 {"rx", "7"},
                 {"fill", fillOf(node)},
                 {"stroke", ink},
                 {"stroke-dasharray", node.relevant ? "none" : "4 3"}});
  const auto addLine = [&](const std::string& text, double baseline, const char* weight) {
    setXmlText(
        addXmlElement(group, "text", {{"x", pixels(place.x)}, {"y", pixels(top + baseline)}, {"font-weight", weight}}),
        text);
  };
  addLine(node.object, 18, "bold");
  addLine(node.state, 34, "normal");
}

pugi::xml_node addPage(pugi::xml_document& document, const Diagram& diagram) {
  const std::string corner = pixels(-pageMargin);
  const std::string width = pixels(diagram.width + 2 * pageMargin);
  const std::string height = pixels((diagram.rows - 1) * rowHeight + boxHeight + 2 * pageMargin);
  const pugi::xml_node svg = addXmlElement(document, "svg",
                                           {{"xmlns", "http://www.w3.org/2000/svg"},
                                            {"width", width},
                                            {"height", height},
                                            {"viewBox", corner + " " + corner + " " + width + " " + height},
                                            {"font-family", "monospace"},
                                            {"font-size", "13"},
                                            {"text-anchor", "middle"}});
  addXmlElement(svg, "rect", {{"x", corner}, {"y", corner}, {"width", width}, {"height", height}, {"fill", "#ffffff"}});
  const pugi::xml_node head = addXmlElement(
      svg, "marker",
      {{"id", "head"}, {"markerWidth", "8"}, {"markerHeight", "7"}, {"refX", "4"}, {"markerUnits", "userSpaceOnUse"}});
  addXmlElement(head, "path", {{"d", "M0 0H8L4 7z"}, {"fill", ink}});
  return svg;
}

}  // namespace

std::string questDot(const Graph& graph) {
  const auto nameOf = [](int id) { return "n" + std::to_string(id); };
  std::string text = "digraph quest {\n  node [shape=box, style=\"rounded,filled\", fontname=monospace];\n";
  for (int id = 0; id < std::ssize(graph.nodes); ++id) {
    const QuestNode node = graph.named(id);
    text += "  " + nameOf(id) + " [label=\"" + dotEscaped(node.object) + "\\n" + dotEscaped(node.state) + "\"";
    text += ", fillcolor=\"" + fillOf(node) + (node.relevant ? "\"];\n" : "\", style=\"rounded,dashed\"];\n");
    for (const int earlier : node.after) text += "  " + nameOf(earlier) + " -> " + nameOf(id) + ";\n";
  }
  return text + "}\n";
}

std::string questSvg(const Graph& graph) {
  std::vector<double> widths(graph.nodes.size());
  for (int id = 0; id < std::ssize(widths); ++id) widths[id] = boxWidth(graph.named(id));
  const Diagram diagram = layOutDiagram(graph, widths, boxSpacing);
  pugi::xml_document document;
  const pugi::xml_node svg = addPage(document, diagram);
  const pugi::xml_node arrows =
      addXmlElement(svg, "g", {{"fill", "none"}, {"stroke", ink}, {"marker-end", "url(#head)"}});
  for (const std::vector<int>& arrow : diagram.arrows)
    addXmlElement(arrows, "path", {{"d", arrowPath(diagram, arrow)}});
  for (int id = 0; id < std::ssize(widths); ++id) addBox(svg, id, graph.named(id), diagram.places[id]);
  return xmlFileOf(document);
}

}  // namespace gridloom::quest
