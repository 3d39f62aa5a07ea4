#include "language/engine/repair/network.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <queue>
#include <set>

namespace gridloom {

Network::Network(const Connection& connection, Surface& surface, const std::vector<Value>& values, Watchdog& watchdog)
    : connection_(connection),
      surface_(surface),
      values_(values),
      watchdog_(watchdog),
      isPossible_(values.size()),
      isEnd_(values.size()),
      before_(values.size(), outside),
      after_(values.size(), outside) {
  for (int spot = 0; spot < surface.spotCount(); ++spot) {
    isPossible_[spot] = surface.couldHold(spot, connection.values);
    watchdog.spend(4);
  }
  for (const int end : connection.ends) isEnd_[end] = true;
}

template <class Spots>
std::vector<int> Network::label(const Spots& spots, const std::vector<Value>& values, std::vector<int>& pieces) {
  std::vector<int> sizes;
  std::vector<int> stack;
  const auto reach = [&](int spot) {
    if (pieces[spot] != noPiece || !connection_.values.contains(values[spot])) return;
    pieces[spot] = static_cast<int>(sizes.size());
    stack.push_back(spot);
  };
  for (const int first : spots) {
    int size = 0;
    for (reach(first); !stack.empty(); ++size) {
      const int spot = stack.back();
      stack.pop_back();
      surface_.forEachNeighbour(spot, reach);
      watchdog_.spend(2);
    }
    if (size > 0) sizes.push_back(size);
  }
  return sizes;
}

bool Network::isHopeless() {
  std::vector<int> needed = connection_.ends;
  std::vector<Value> best(values_.size(), connection_.values.lowest());
  std::vector<int> pieces(values_.size(), outside);
  for (int spot = 0; spot < surface_.spotCount(); ++spot) {
    if (isPossible_[spot]) pieces[spot] = noPiece;
    if (connection_.ends.empty() && !surface_.couldHold(spot, ~connection_.values)) needed.push_back(spot);
    watchdog_.spend(4);
  }
  return label(needed, best, pieces).size() > 1;
}

int Network::addPiece(bool isWanted) {
  parents_.push_back(static_cast<int>(parents_.size()));
  isWanted_.push_back(isWanted);
  return parents_.back();
}

int Network::rootOf(int piece) {
  while (parents_[piece] != piece) piece = parents_[piece] = parents_[parents_[piece]];
  return piece;
}

void Network::findWays(int start, SideRandom& random, std::vector<int>& onward, std::vector<int>& exits) {
  // Uneven costs let a gap that could not be closed be tried elsewhere next time.
  constexpr std::size_t dearest = 4;
  std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>, std::greater<>> frontier;
  onward.assign(values_.size(), outside);
  onward[start] = start;
  for (frontier.emplace(0, start); !frontier.empty();) {
    const int cost = frontier.top().first;
    const int spot = frontier.top().second;
    frontier.pop();
    if (holds(spot) && exits[pieces_[spot]] == outside) exits[pieces_[spot]] = spot;
    surface_.forEachNeighbour(spot, [&](int next) {
      if (onward[next] != outside || !isPossible_[next]) return;
      onward[next] = spot;
      frontier.emplace(cost + (holds(next) ? 0 : 1 + static_cast<int>(random.below(dearest))), next);
    });
    watchdog_.spend(8);
  }
}

std::vector<Network::Gap> Network::survey(SideRandom& random) {
  const bool wantsAll = connection_.ends.empty();
  std::vector<int> spots(values_.size());
  std::iota(spots.begin(), spots.end(), 0);
  pieces_.assign(values_.size(), noPiece);
  const std::vector<int> sizes = label(spots, values_, pieces_);
  parents_.clear();
  isWanted_.clear();
  std::vector<int> firstSpots;
  for (const int spot : spots) {
    if (pieces_[spot] != std::ssize(firstSpots)) continue;
    firstSpots.push_back(spot);
    addPiece(wantsAll);
  }
  std::vector<int> wanted;
  for (const int spot : wantsAll ? firstSpots : connection_.ends) {
    if (wantsAll || !isWanted_[pieces_[spot]]) wanted.push_back(pieces_[spot]);
    isWanted_[pieces_[spot]] = true;
  }
  if (wanted.size() < 2) return {};

  const int main = *std::ranges::max_element(wanted, {}, [&](int piece) { return sizes[piece]; });
  std::vector<int> onward;
  std::vector<int> exits(sizes.size(), outside);
  findWays(firstSpots[main], random, onward, exits);
  std::vector<Gap> gaps;
  // NOLINTNEXTLINE(modernize-loop-convert): a piece on the way from an end is wanted too
  for (std::size_t index = 0; index < wanted.size(); ++index) {
    const int piece = wanted[index];
    if (piece == main) continue;
    std::vector<int>& way = gaps.emplace_back().spots;
    way.push_back(exits[piece] != outside ? exits[piece] : firstSpots[piece]);
    if (exits[piece] == outside) continue;
    while (way.size() == 1 || !holds(way.back())) way.push_back(onward[way.back()]);
    if (!isWanted_[pieces_[way.back()]]) wanted.push_back(pieces_[way.back()]);
    isWanted_[pieces_[way.back()]] = true;
  }
  return gaps;
}

bool Network::isStillOpen(const Gap& gap) {
  const int one = gap.spots.front();
  const int other = gap.spots.back();
  return holds(one) && holds(other) && (one == other || rootOf(pieces_[one]) != rootOf(pieces_[other]));
}

std::vector<int> Network::pieceAt(int spot, std::size_t most) {
  std::vector<int> piece{spot};
  std::set<int> seen{spot};
  for (std::size_t next = 0; next < piece.size(); ++next) {
    if (piece.size() > most) return {};
    surface_.forEachNeighbour(piece[next], [&](int near) {
      if (holds(near) && seen.insert(near).second) piece.push_back(near);
    });
    watchdog_.spend(16);
  }
  return piece;
}

int Network::growth(std::span<const int> window, const std::vector<Value>& next, std::span<const int> anchors) {
  for (const int spot : window) before_[spot] = after_[spot] = noPiece;
  const std::size_t countBefore = label(window, values_, before_).size();
  const std::size_t countAfter = label(window, next, after_).size();

  // What lies outside is known only by the pieces of the anchors, so a piece that parts within the window is taken to
  // have parted for good.
  std::set<int> anchoredBefore;
  std::set<int> anchoredAfter;
  std::set<int> wantedBefore;
  std::set<std::pair<int, int>> heirs;
  std::set<std::pair<int, int>> links;
  for (const int spot : window) {
    if (before_[spot] < 0 || after_[spot] < 0) continue;
    bool isAnchor = isEnd_[spot] || std::ranges::count(anchors, spot) > 0;
    surface_.forEachNeighbour(spot, [&](int near) { isAnchor = isAnchor || before_[near] == outside; });
    if (!isAnchor) continue;
    const int root = rootOf(pieces_[spot]);
    anchoredBefore.insert(before_[spot]);
    anchoredAfter.insert(after_[spot]);
    links.emplace(after_[spot], root);
    if (!isWanted_[root]) continue;
    wantedBefore.insert(before_[spot]);
    heirs.emplace(before_[spot], after_[spot]);
  }
  links_.assign(links.begin(), links.end());
  nextPieces_.clear();
  for (const int spot : window) nextPieces_.push_back(after_[spot]);
  for (const int spot : window) before_[spot] = after_[spot] = outside;

  std::map<int, int> joinedTo;
  const auto leaderOf = [&](int root) {
    while (joinedTo.contains(root)) root = joinedTo[root];
    return root;
  };
  std::map<int, int> firstRoots;
  for (const auto& [piece, root] : links_) {
    if (!isWanted_[root]) continue;
    const int first = leaderOf(firstRoots.try_emplace(piece, root).first->second);
    if (const int leader = leaderOf(root); leader != first) joinedTo[leader] = first;
  }
  const auto newIslands =
      static_cast<int>(countAfter - anchoredAfter.size()) - static_cast<int>(countBefore - anchoredBefore.size());
  const auto partings = static_cast<int>(heirs.size() - wantedBefore.size());
  return (connection_.ends.empty() ? newIslands : 0) + partings - static_cast<int>(joinedTo.size());
}

void Network::accept(std::span<const int> window) {
  std::map<int, int> numbers;
  for (const auto& [piece, root] : links_) {
    const int first = rootOf(numbers.try_emplace(piece, root).first->second);
    const int other = rootOf(root);
    isWanted_[first] = isWanted_[first] || isWanted_[other];
    parents_[other] = first;
  }
  for (std::size_t index = 0; index < window.size(); ++index) {
    const int piece = nextPieces_[index];
    if (piece != noPiece && !numbers.contains(piece)) numbers[piece] = addPiece(connection_.ends.empty());
    pieces_[window[index]] = piece != noPiece ? numbers[piece] : noPiece;
  }
}

}  // namespace gridloom
