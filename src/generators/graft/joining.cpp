// All pieces spread through the rock at once, and two that meet have found a possible dig. The cheapest of those form a
// tree (Kruskal), of which the branches are dug that part something that belongs together.
#include "generators/graft/joining.hpp"

#include <map>
#include <queue>
#include <tuple>

namespace gridloom::graft {
namespace {

struct Dig {
  std::int64_t cost;
  Point one;
  Point other;
};

class Digger {
 public:
  Digger(Plot& plot, const Joining& joining)
      : plot_(plot),
        scope_(plot.area.grown(1).within(wholeOf(plot.open.size))),
        pieces_(plot.open, joining.countsWaysRound ? wholeOf(plot.open.size) : scope_),
        costs_(scope_.size),
        cameBy_(scope_.size) {
    spread(joining.costOf);
  }

  /// Those that join all pieces that can be joined.
  [[nodiscard]] std::vector<Dig> tree() const {
    std::vector<Dig> digs;
    scope_.forEach([&](Point at) {
      for (const Point step : facesIn(scope_.size)) {
        const Point next = at + step;
        if (ownerOf(at) != 0 && scope_.holds(next) && ownerOf(next) > ownerOf(at))
          digs.push_back({costAt(at) + costAt(next), at, next});
      }
    });
    std::ranges::stable_sort(digs, {}, &Dig::cost);
    Groups groups(pieces_.count + 1);
    std::vector<Dig> chosen;
    for (const Dig& dig : digs) {
      if (groups.merge(ownerOf(dig.one), ownerOf(dig.other))) chosen.push_back(dig);
    }
    return chosen;
  }

  /// The branches of a tree that have parts of one old piece on both sides.
  [[nodiscard]] std::vector<Dig> neededOf(const std::vector<Dig>& tree, const Pieces& old) const {
    std::vector<std::uint64_t> marks = marksOf(old);
    // Leaves are plucked one by one. A leaf's only branch is the exclusive or of all that it has left.
    std::vector<int> degrees(marks.size());
    std::vector<std::size_t> branches(marks.size());
    const auto link = [&](std::size_t branch, int change) {
      for (const Point end : {tree[branch].one, tree[branch].other}) {
        degrees[ownerOf(end)] += change;
        branches[ownerOf(end)] ^= branch;
      }
    };
    for (std::size_t branch = 0; branch < tree.size(); ++branch) link(branch, 1);
    std::vector<Dig> needed;
    for (int first = 1; first <= pieces_.count; ++first) {
      for (int leaf = first; degrees[leaf] == 1;) {
        const Dig& dig = tree[branches[leaf]];
        const int next = ownerOf(dig.one) + ownerOf(dig.other) - leaf;
        if (marks[leaf] != 0) needed.push_back(dig);
        marks[next] ^= marks[leaf];
        link(branches[leaf], -1);
        leaf = next;
      }
    }
    return needed;
  }

  void carve(const Dig& dig) {
    for (Point at : {dig.one, dig.other}) {
      for (; plot_.open[at] == 0; at = at - faces[cameBy_[at - scope_.corner]]) plot_.open[at] = 1;
    }
  }

 private:
  [[nodiscard]] int ownerOf(Point at) const { return pieces_.numbers[at]; }
  [[nodiscard]] std::int64_t costAt(Point at) const { return costs_[at - scope_.corner]; }

  void spread(const std::function<int(Point)>& costOf) {
    using Entry = std::pair<std::int64_t, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> frontier;
    // A cell costs the same from every side, so the first to reach it has the cheapest way.
    const auto spreadFrom = [&](Point at) {
      for (std::size_t face = 0; face < facesIn(scope_.size).size(); ++face) {
        const Point next = at + faces[face];
        if (plot_.holds.get(next) == Hold::fixed || ownerOf(next) != 0) continue;
        pieces_.numbers[next] = ownerOf(at);
        cameBy_[next - scope_.corner] = static_cast<std::uint8_t>(face);
        costs_[next - scope_.corner] = costAt(at) + costOf(next);
        frontier.emplace(costAt(next), indexOf(next, plot_.open.size));
      }
    };
    scope_.forEach([&](Point at) {
      if (plot_.open[at] != 0) spreadFrom(at);
    });
    while (!frontier.empty()) {
      const Point at = pointOf(frontier.top().second, plot_.open.size);
      frontier.pop();
      spreadFrom(at);
    }
  }

  /// Random bits for each piece, which cancel out only over all the parts of an old piece.
  [[nodiscard]] std::vector<std::uint64_t> marksOf(const Pieces& old) const {
    std::vector<std::uint64_t> marks(pieces_.count + 1);
    std::vector<int> firstParts(old.count + 1);
    SideRandom random(0, "marks");
    scope_.forEach([&](Point at) {
      if (plot_.holds[at] != Hold::fixed || plot_.open[at] == 0) return;
      int& first = firstParts[old.numbers[at]];
      if (first == 0) first = ownerOf(at);
      const std::uint64_t mark = random.next();
      marks[first] ^= mark;
      marks[ownerOf(at)] ^= mark;
    });
    return marks;
  }

  Plot& plot_;
  Area scope_;
  Pieces pieces_;  ///< Then also the rock that each has reached.
  Sheet<std::int64_t> costs_;
  Flags cameBy_;
};

/// Leaves the piece that has fixed cells, or else the largest.
void fillStrayPieces(Plot& plot) {
  const Pieces pieces(plot.open);
  std::vector<std::pair<bool, int>> ranks(pieces.count + 1);
  forEachPoint(plot.open.size, [&](Point at) {
    if (plot.open[at] == 0) return;
    auto& [isFixed, cells] = ranks[pieces.numbers[at]];
    isFixed = isFixed || plot.holds[at] == Hold::fixed;
    ++cells;
  });
  const auto main = std::ranges::max_element(ranks) - ranks.begin();
  plot.area.forEach([&](Point at) {
    if (pieces.numbers[at] != main && plot.holds[at] != Hold::fixed) plot.open[at] = 0;
  });
}

}  // namespace

void join(Plot& plot, const Joining& joining) {
  const Pieces old(plot.old);
  Digger digger(plot, joining);
  const std::vector<Dig> tree = digger.tree();
  for (const Dig& dig : joining.all || old.count == 1 ? tree : digger.neededOf(tree, old)) digger.carve(dig);
  if (old.count == 1) fillStrayPieces(plot);
}

}  // namespace gridloom::graft
