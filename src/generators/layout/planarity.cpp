// The method of Demoucron, Malgrange and Pertuiset. It draws a cycle, and then one path after another across a face,
// always from the piece of the rest that has the fewest faces to choose from. The graph is planar unless a piece has
// none. A piece that hangs on a single room can be drawn by itself.
#include "generators/layout/planarity.hpp"

#include <set>
#include <utility>

namespace gridloom::layout {
namespace {

using Edge = std::pair<int, int>;
using Edges = std::vector<Edge>;

class Drawing {
 public:
  Drawing(int rooms, Effort& effort) : effort_(effort), neighbours_(rooms), facesAt_(rooms), marks_(rooms) {}

  bool isPlanar(const Edges& edges) {
    for (apart_ = {edges}; !apart_.empty();) {
      const Edges part = std::move(apart_.back());
      apart_.pop_back();
      constexpr std::size_t fewestThatCross = 9;
      if (part.size() >= fewestThatCross && !draw(part)) return false;
    }
    return true;
  }

 private:
  /// Edges that are joined by rooms that are not drawn yet.
  struct Piece {
    Edges edges;
    std::vector<int> feet;  ///< Its rooms that are drawn.
  };

  [[nodiscard]] bool isDrawn(int room) const { return !facesAt_[room].empty(); }

  void listNeighbours(const Edges& edges) {
    effort_.spend(4 * edges.size());
    for (const auto& [a, b] : edges) neighbours_[a].clear(), neighbours_[b].clear();
    for (const auto& [a, b] : edges) neighbours_[a].push_back(b), neighbours_[b].push_back(a);
  }

  /// A single edge stands for the first cycle: it has one face, which the first path splits in two.
  bool draw(const Edges& edges) {
    for (const auto& [a, b] : edges) facesAt_[a].clear(), facesAt_[b].clear();
    faces_ = {{edges[0].first, edges[0].second}};
    for (const int room : faces_[0]) facesAt_[room] = {0};
    pieces_.clear();
    split({edges.begin() + 1, edges.end()});
    while (!pieces_.empty()) {
      const auto next = std::ranges::min_element(pieces_, {}, [&](const Piece& one) { return facesFor(one).size(); });
      const Piece piece = std::move(*next);
      pieces_.erase(next);
      const std::vector<int> faces = facesFor(piece);
      if (faces.empty()) return false;
      Edges rest = piece.edges;
      const std::vector<int> path = pathThrough(piece);
      std::set<Edge> drawn;
      for (std::size_t i = 1; i < path.size(); ++i) drawn.insert(std::minmax(path[i - 1], path[i]));
      std::erase_if(rest, [&](const Edge& edge) { return drawn.contains(std::minmax(edge.first, edge.second)); });
      drawAcross(faces[0], path);
      split(rest);
    }
    return true;
  }

  void split(const Edges& edges) {
    listNeighbours(edges);
    ++mark_;
    for (const auto& [a, b] : edges) {
      const int first = isDrawn(a) ? b : a;
      if (isDrawn(first)) {
        pieces_.push_back({{{a, b}}, {a, b}});
      } else if (marks_[first] != mark_) {
        Piece piece = pieceRound(first);
        if (piece.feet.size() > 1) {
          pieces_.push_back(std::move(piece));
        } else {
          apart_.push_back(std::move(piece.edges));
        }
      }
    }
  }

  Piece pieceRound(int first) {
    Piece piece;
    std::set<int> feet;
    std::vector<int> rooms{first};
    marks_[first] = mark_;
    for (std::size_t i = 0; i < rooms.size(); ++i) {
      for (const int next : neighbours_[rooms[i]]) {
        if (isDrawn(next) || next > rooms[i]) piece.edges.emplace_back(rooms[i], next);
        if (isDrawn(next)) {
          feet.insert(next);
        } else if (std::exchange(marks_[next], mark_) != mark_) {
          rooms.push_back(next);
        }
      }
    }
    piece.feet.assign(feet.begin(), feet.end());
    return piece;
  }

  std::vector<int> facesFor(const Piece& piece) {
    std::vector<int> faces = facesAt_[piece.feet[0]];
    effort_.spend(faces.size() * piece.feet.size());
    for (const int foot : piece.feet)
      std::erase_if(faces, [&](int face) { return std::ranges::count(facesAt_[foot], face) == 0; });
    return faces;
  }

  /// From its first foot to another.
  std::vector<int> pathThrough(const Piece& piece) {
    listNeighbours(piece.edges);
    std::vector<std::pair<int, int>> found{{piece.feet[0], none}};  // A room, and the place of the one before it.
    marks_[piece.feet[0]] = ++mark_;
    int last = 0;
    for (; last == 0 || !isDrawn(found[last].first); ++last) {
      for (const int next : neighbours_[found[last].first]) {
        if (std::exchange(marks_[next], mark_) != mark_) found.emplace_back(next, last);
      }
    }
    std::vector<int> path;
    for (; last != none; last = found[last].second) path.push_back(found[last].first);
    return path;
  }

  void drawAcross(int face, const std::vector<int>& path) {
    std::vector<int> old = faces_[face];
    for (const int room : old) std::erase(facesAt_[room], face);
    std::rotate(old.begin(), std::ranges::find(old, path.front()), old.end());
    const auto end = std::ranges::find(old, path.back());
    faces_[face].assign(old.begin(), end);
    faces_[face].insert(faces_[face].end(), path.rbegin(), path.rend() - 1);
    faces_.push_back(path);
    faces_.back().insert(faces_.back().end(), end + 1, old.end());
    for (const int changed : {face, static_cast<int>(faces_.size()) - 1}) {
      for (const int room : faces_[changed]) facesAt_[room].push_back(changed);
    }
  }

  Effort& effort_;
  std::vector<std::vector<int>> neighbours_;
  std::vector<std::vector<int>> faces_;  ///< The rooms round each, in order.
  std::vector<std::vector<int>> facesAt_;
  std::vector<Piece> pieces_;
  std::vector<Edges> apart_;
  std::vector<int> marks_;
  int mark_ = 0;
};

/// The groups of edges that are joined, without the trees that hang on them.
std::vector<Edges> cyclicParts(const Edges& edges, int rooms) {
  std::vector<std::set<int>> neighbours(rooms);
  for (const auto& [a, b] : edges) neighbours[a].insert(b), neighbours[b].insert(a);
  for (int first = 0; first < rooms; ++first) {
    for (int leaf = first; neighbours[leaf].size() == 1;) {
      const int parent = *std::exchange(neighbours[leaf], {}).begin();
      neighbours[parent].erase(std::exchange(leaf, parent));
    }
  }
  std::vector<Edges> parts;
  for (int first = 0; first < rooms; ++first) {
    if (neighbours[first].empty()) continue;
    parts.emplace_back();
    std::vector<int> queue{first};
    for (std::size_t i = 0; i < queue.size(); ++i) {
      for (const int next : std::exchange(neighbours[queue[i]], {})) {
        neighbours[next].erase(queue[i]);
        parts.back().emplace_back(queue[i], next);
        queue.push_back(next);
      }
    }
  }
  return parts;
}

}  // namespace

std::vector<int> tangledRooms(const Graph& graph, Effort& effort) {
  const int rooms = static_cast<int>(graph.rooms.size());
  Drawing drawing(rooms, effort);
  const auto isPlanar = [&](const Edges& some) {
    effort.spend(16 * some.size());
    return std::ranges::all_of(cyclicParts(some, rooms), [&](const Edges& part) { return drawing.isPlanar(part); });
  };
  Edges edges;
  for (const Link& link : graph.links) {
    if (graph.rooms[link.from].floor == graph.rooms[link.to].floor) edges.emplace_back(link.from, link.to);
  }
  if (isPlanar(edges)) return {};
  // Drops all that the crossing does not need, many edges at a time at first.
  for (std::ptrdiff_t batch = std::ssize(edges) / 2; batch > 0; batch /= 2) {
    for (std::ptrdiff_t first = 0; first < std::ssize(edges);) {
      Edges fewer = edges;
      fewer.erase(fewer.begin() + first, fewer.begin() + std::min(first + batch, std::ssize(fewer)));
      if (isPlanar(fewer)) {
        first += batch;
      } else {
        edges = std::move(fewer);
      }
    }
  }
  std::vector<int> degrees(rooms);
  for (const auto& [a, b] : edges) ++degrees[a], ++degrees[b];
  std::vector<int> tangled;
  for (int room = 0; room < rooms; ++room) {
    if (degrees[room] > 2) tangled.push_back(room);
  }
  return tangled;
}

}  // namespace gridloom::layout
