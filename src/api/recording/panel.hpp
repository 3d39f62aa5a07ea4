#pragma once

#include <optional>
#include <vector>

#include "api/inspect.hpp"
#include "exchange/pictures/picture.hpp"

namespace gridloom {

/// The program as an indented list of nodes, each with its rules as small patterns.
class Panel {
 public:
  /// The outline must outlive the panel, which is as high as the picture beside it unless that is small.
  Panel(const std::vector<OutlineNode>& outline, int pictureHeight);

  /// A program that is too long shows the page with the active node. The palette is always the same.
  [[nodiscard]] Picture draw(std::optional<std::size_t> activeNode) const;

 private:
  struct Entry {
    const OutlineNode* node = nullptr;
    int page = 0;
    Rectangle area;
    std::vector<Rectangle> rules;  ///< Of those that fit, from the corner of `area`.
  };

  static Entry layOut(const OutlineNode& node);
  static void drawEntry(const Entry& entry, bool active, ColorTable& table, Picture& picture);

  std::vector<Entry> entries_;
  int height_ = 0;
  ColorTable table_;
};

}  // namespace gridloom
