// Looking into the language, a model and a run, for the program panel, the trace and the studio. It is not public, and
// is free to change.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "gridloom/run.hpp"

namespace gridloom {

class Node;

/// The elements, attributes and functions of the language, for an editor, from the tables that the loader reads.
std::string languageJson();

/// The XML of the built-in model of that name, if there is one.
std::optional<std::string> builtInSource(const std::string& name);
/// The names that loadTileset() knows without a file.
std::vector<std::string> builtInTilesets();
/// As Model::parse(), for a model that lies in no folder of LoadOptions::files, as a built-in one does not.
Model parseWithoutFolder(std::string_view xml, const std::string& name, const LoadOptions& options);
/// Whether LoadOptions::confineTo lets a model read that path of LoadOptions::files.
bool mayRead(const LoadOptions& options, const std::filesystem::path& path);

/// The sign that stands for an entity in a picture.
struct MarkerView {
  std::size_t entity = 0;
  bool (*covers)(double x, double y) = nullptr;  ///< Its shape, with both from -1 to 1.
  Color color;
  double radius = 0;  ///< In cells.
};

/// In the order in which they are drawn.
std::vector<MarkerView> markerViewsOf(const Level& level);
/// The longer side of a picture of such a grid at a scale of 1, in pixels.
std::int64_t leastPictureSide(Size size);

/// One side of a rule, in scan order.
struct PatternView {
  Size size;
  /// For each cell, the colours of the values that it stands for: none for `*`, and several for a union.
  std::vector<std::vector<Color>> cells;
};

/// A rule as it is written, without its variants.
struct RuleView {
  PatternView input;
  PatternView output;
};

struct OutlineNode {
  std::string kind;
  int depth = 0;  ///< 0 for the root.
  int line = 0;
  std::vector<RuleView> rules;
  std::string label;  ///< The text of its first attribute, as it is written.
  Diagnostic place;   ///< Without a message. Its notes are the calls that led to the node.
  const Node* identity = nullptr;
};

/// The program's nodes in the order of the file.
std::vector<OutlineNode> outlineOf(const Run& run);
/// Where in the outline the node that succeeded on the last turn is, if one did.
std::optional<std::size_t> activeNodeOf(const Run& run);
/// The same node's identity, or null. It takes no search, so it suits asking on every turn.
const Node* activeIdentityOf(const Run& run);
/// How many rules have been applied, or cells written by nodes without rules. It measures progress better than turns.
std::int64_t rewritesOf(const Run& run);

/// How often each written rule has been applied since the last call, which starts the counting.
std::map<int, std::size_t> takeRulesApplied(Run& run);

/// What one node of the program cost.
struct NodeProfile {
  std::string kind;  ///< The element's name.
  std::string file;
  int line = 0;
  double milliseconds = 0;    ///< Its own time, without that of its children.
  std::int64_t turns = 0;     ///< The turns in which it succeeded.
  std::int64_t rewrites = 0;  ///< Rules applied or, for a node without rules, cells written.
};

/// Measures each node from now on, which slows the run down.
void startProfiling(Run& run);
/// The nodes that were called since, in the order of the file.
std::vector<NodeProfile> profileOf(const Run& run);

/// An overlay is a number for each cell: a layer, or a field of the guided node that was called last.
std::vector<std::string> overlayNamesOf(const Run& run);
/// In scan order, with not-a-number where a field does not reach. Empty if there is none of that name now.
std::vector<float> overlayOf(const Run& run, const std::string& name);

/// Changes cells between two turns, as a node would. `places` has the x, y and z of each. Does nothing outside the
/// grid, or if the grid has no such value.
void paintCells(Run& run, const std::string& symbol, std::span<const int> places);

/// Plays the run to its end, and gives `print` a line on each turn in which a node succeeds.
Status finishWithTrace(Run& run, const std::function<void(const std::string&)>& print);

}  // namespace gridloom
