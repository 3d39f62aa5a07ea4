// Sugiyama's method in brief: sweep down and up, each time moving every place towards its neighbours in the row before.
#include "exchange/quests/diagram_layout.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <string>
#include <utility>

namespace gridloom::quest {
namespace {

using Places = std::vector<Diagram::Place>;
using Lists = std::vector<std::vector<int>>;

/// An arrow has a curve for each row that it descends, and each takes about 50 bytes of SVG.
void checkArrowLengths(const Graph& graph, const std::vector<int>& ranks) {
  constexpr std::int64_t mostRows = 1'000'000;
  std::int64_t rows = 0;
  for (std::size_t node = 0; node < ranks.size(); ++node) {
    for (const int earlier : graph.nodes[node].after) rows += ranks[node] - ranks[earlier];
  }
  if (rows <= mostRows) return;
  throw Error("the arrows of this quest descend " + std::to_string(rows) + " rows in all, and an SVG's limit is " +
              std::to_string(mostRows) + "; save it as .dot or .json");
}

void addArrows(const Graph& graph, Diagram& diagram) {
  std::map<std::pair<int, int>, int> gaps;  // The arrows from one node share their gap in each row.
  for (int node = 0; node < std::ssize(graph.nodes); ++node) {
    for (const int earlier : graph.nodes[node].after) {
      std::vector<int>& arrow = diagram.arrows.emplace_back(1, earlier);
      for (int row = diagram.places[earlier].row + 1; row < diagram.places[node].row; ++row) {
        const auto [gap, isNew] = gaps.emplace(std::pair(earlier, row), diagram.places.size());
        if (isNew) diagram.places.push_back({row});
        arrow.push_back(gap->second);
      }
      arrow.push_back(node);
    }
  }
}

void moveToNeighbours(Places& places, const std::vector<int>& row, const Lists& neighbours) {
  for (const int place : row) {
    double sum = 0;
    for (const int neighbour : neighbours[place]) sum += places[neighbour].x;
    if (!neighbours[place].empty()) places[place].x = sum / static_cast<double>(neighbours[place].size());
  }
}

/// Ends all overlaps with the least movement: places that touch form a block, which lies at the mean of their wishes.
void spread(Places& places, std::vector<int>& row, double spacing) {
  struct Block {
    double sum;
    int count;
    [[nodiscard]] double shift() const { return sum / count; }
  };
  std::ranges::stable_sort(row, {}, [&](int place) { return places[place].x; });
  std::vector<Block> blocks;
  double packed = 0;
  for (const int index : row) {
    Diagram::Place& place = places[index];
    const double wish = std::exchange(place.x, packed + place.width / 2);
    packed += place.width + spacing;
    Block block{wish - place.x, 1};
    for (; !blocks.empty() && blocks.back().shift() > block.shift(); blocks.pop_back()) {
      block = {block.sum + blocks.back().sum, block.count + blocks.back().count};
    }
    blocks.push_back(block);
  }
  auto next = row.begin();
  for (const Block& block : blocks) {
    for (int i = 0; i < block.count; ++i) places[*next++].x += block.shift();
  }
}

void moveToOrigin(Diagram& diagram) {
  double left = diagram.places[0].x;
  for (const Diagram::Place& place : diagram.places) left = std::min(left, place.x - place.width / 2);
  for (Diagram::Place& place : diagram.places) {
    place.x -= left;
    diagram.width = std::max(diagram.width, place.x + place.width / 2);
  }
}

}  // namespace

Diagram layOutDiagram(const Graph& graph, const std::vector<double>& widths, double spacing) {
  const std::vector<int> ranks = graph.ranks();
  checkArrowLengths(graph, ranks);
  Diagram diagram{.rows = std::ranges::max(ranks) + 1};
  Places& places = diagram.places;
  for (std::size_t node = 0; node < ranks.size(); ++node) places.push_back({ranks[node], widths[node]});
  addArrows(graph, diagram);
  Lists rows(diagram.rows);
  Lists above(places.size());
  Lists below(places.size());
  for (int place = 0; place < std::ssize(places); ++place) rows[places[place].row].push_back(place);
  for (const std::vector<int>& arrow : diagram.arrows) {
    for (std::size_t i = 1; i < arrow.size(); ++i) {
      above[arrow[i]].push_back(arrow[i - 1]);
      below[arrow[i - 1]].push_back(arrow[i]);
    }
  }
  constexpr int sweeps = 13;  // An odd number ends on the way down, which leaves every twig under its node.
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    for (std::vector<int>& row : rows) {
      moveToNeighbours(places, row, sweep % 2 == 0 ? above : below);
      spread(places, row, spacing);
    }
    std::ranges::reverse(rows);
  }
  moveToOrigin(diagram);
  return diagram;
}

}  // namespace gridloom::quest
