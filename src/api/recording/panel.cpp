#include "api/recording/panel.hpp"

#include <algorithm>
#include <string>

#include "core/grid/geometry.hpp"
#include "exchange/pictures/font.hpp"

namespace gridloom {
namespace {

constexpr Color background{0x14, 0x16, 0x1E};
constexpr Color litBackground{0x34, 0x3D, 0x5C};
constexpr Color lines{0x4A, 0x50, 0x66};
constexpr Color text{0xA4, 0xAB, 0xC0};
constexpr Color litText{0xFF, 0xD8, 0x5A};

// In pixels.
constexpr int panelWidth = 240;
/// Up to this height, the panel outgrows a small picture rather than break into pages.
constexpr int comfortableHeight = 480;
constexpr int margin = 10;
constexpr int padding = 4;
constexpr int indent = 8;
constexpr int deepestIndent = 8 * indent;
constexpr int ruleGap = 10;
constexpr int layerGap = 2;
constexpr int arrowWidth = 11;
constexpr int largestPitch = 8;
constexpr int tallestRule = 41;
constexpr int tallestEntry = 110;
/// What a rule may take up, so that it fits beside the name of a deep node.
constexpr int widestRule = 130;

/// The layers of a 3D pattern stand side by side.
int widthOf(const PatternView& pattern, int pitch) {
  return (pattern.size.width * pitch + 1 + layerGap) * pattern.size.depth - layerGap;
}

Rectangle boundsOf(const RuleView& rule, int pitch) {
  return {.width = widthOf(rule.input, pitch) + arrowWidth + widthOf(rule.output, pitch),
          .height = std::max(std::max(rule.input.size.height, rule.output.size.height) * pitch + 1, font::height)};
}

/// The distance from one cell to the next.
int pitchOf(const RuleView& rule) {
  const auto fits = [](Rectangle bounds) { return bounds.width <= widestRule && bounds.height <= tallestRule; };
  int pitch = largestPitch;
  while (pitch > 1 && !fits(boundsOf(rule, pitch))) --pitch;
  return pitch;
}

/// A union is striped with its colours, and a wildcard is a dot.
void drawCell(const std::vector<Color>& colors, Rectangle area, ColorTable& table, Picture& picture) {
  if (colors.empty()) {
    picture.fill(area, table.add(background));
    if (area.width > 2) picture.fill({area.x + area.width / 2, area.y + area.height / 2, 1, 1}, table.add(text));
    return;
  }
  for (int x = 0; x < area.width; ++x) {
    picture.fill({area.x + x, area.y, 1, area.height}, table.add(colors[x * colors.size() / area.width]));
  }
}

void drawPattern(const PatternView& pattern, int left, int middle, int pitch, ColorTable& table, Picture& picture) {
  const Size size = pattern.size;
  const int layerWidth = size.width * pitch + 1;
  const int top = middle - size.height * pitch / 2;
  const int side = pitch > 3 ? pitch - 1 : pitch;  // Small cells have no room for lines between them.
  for (int z = 0; z < size.depth; ++z) {
    picture.fill({left + z * (layerWidth + layerGap), top, layerWidth, size.height * pitch + 1}, table.add(lines));
  }
  forEachPoint(size, [&](Point at) {
    const Rectangle area{left + at.z * (layerWidth + layerGap) + at.x * pitch + 1, top + at.y * pitch + 1, side, side};
    drawCell(pattern.cells[indexOf(at, size)], area, table, picture);
  });
}

void drawRule(const RuleView& rule, Rectangle area, ColorTable& table, Picture& picture) {
  const int pitch = pitchOf(rule);
  const int middle = area.y + area.height / 2;
  const int arrow = area.x + widthOf(rule.input, pitch);
  drawPattern(rule.input, area.x, middle, pitch, table, picture);
  font::draw(">", arrow + 3, middle - font::height / 2, table.add(text), picture);
  drawPattern(rule.output, arrow + arrowWidth, middle, pitch, table, picture);
}

void addColors(const RuleView& rule, ColorTable& table) {
  for (const PatternView* side : {&rule.input, &rule.output}) {
    for (const std::vector<Color>& cell : side->cells) table.addAll(cell);
  }
}

}  // namespace

Panel::Panel(const std::vector<OutlineNode>& outline, int pictureHeight) {
  for (const Color color : {background, litBackground, lines, text, litText}) table_.add(color);
  int length = 2 * margin;
  for (const OutlineNode& node : outline) {
    length += entries_.emplace_back(layOut(node)).area.height;
    for (const RuleView& rule : node.rules) addColors(rule, table_);
  }
  height_ = std::max(pictureHeight, std::min(length, comfortableHeight));
  int page = 0;
  int y = margin;
  for (Entry& entry : entries_) {
    if (y + entry.area.height > height_ - margin) {
      ++page;
      y = margin;
    }
    entry.page = page;
    entry.area.y = y;
    y += entry.area.height;
  }
}

/// Rules flow like words to the right of the node's name. The count of those that find no room goes under the name.
Panel::Entry Panel::layOut(const OutlineNode& node) {
  const int left = margin + std::min(node.depth * indent, deepestIndent);
  Entry entry{.node = &node, .area = {.x = left, .width = panelWidth - margin - left}};
  const int start = (std::max(static_cast<int>(node.kind.size()), 3) + 1) * font::advance;
  int x = start;
  int y = padding;
  int bottom = y + largestPitch + 1;
  for (const RuleView& rule : node.rules) {
    Rectangle bounds = boundsOf(rule, pitchOf(rule));
    if (x > start && x + bounds.width > entry.area.width) {
      x = start;
      y = bottom + padding;
    }
    if (y + bounds.height > tallestEntry || x + bounds.width > entry.area.width + margin) {
      bottom = std::max(bottom, 2 * (padding + font::height));
      break;
    }
    entry.rules.push_back({x, y, bounds.width, bounds.height});
    x += bounds.width + ruleGap;
    bottom = std::max(bottom, y + bounds.height);
  }
  entry.area.height = bottom + padding;
  return entry;
}

Picture Panel::draw(std::optional<std::size_t> activeNode) const {
  ColorTable table = table_;
  Picture picture{panelWidth, height_, table.colors()};
  picture.pixels.assign(picture.offset(0, height_), table.add(background));
  const int page = activeNode ? entries_[*activeNode].page : 0;
  for (std::size_t index = 0; index < entries_.size(); ++index) {
    if (entries_[index].page == page) drawEntry(entries_[index], index == activeNode, table, picture);
  }
  return picture;
}

void Panel::drawEntry(const Entry& entry, bool active, ColorTable& table, Picture& picture) {
  const Rectangle area = entry.area;
  if (active) picture.fill({area.x - padding, area.y, area.width + 2 * padding, area.height}, table.add(litBackground));
  for (int x = margin; x < area.x; x += indent) picture.fill({x + 1, area.y, 1, area.height}, table.add(lines));
  font::draw(entry.node->kind, area.x, area.y + padding, table.add(active ? litText : text), picture);
  for (std::size_t index = 0; index < entry.rules.size(); ++index) {
    const Rectangle rule = entry.rules[index];
    drawRule(entry.node->rules[index], {area.x + rule.x, area.y + rule.y, rule.width, rule.height}, table, picture);
  }
  if (const std::size_t hidden = entry.node->rules.size() - entry.rules.size(); hidden > 0) {
    font::draw("+" + std::to_string(hidden), area.x, area.y + 2 * padding + font::height, table.add(text), picture);
  }
}

}  // namespace gridloom
