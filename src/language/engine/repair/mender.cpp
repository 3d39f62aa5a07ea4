#include "language/engine/repair/mender.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace gridloom {
namespace {

constexpr int mostIdleRounds = 8;
/// Each takes a pass over the whole grid.
constexpr std::size_t mostLaidEnds = 32;
constexpr std::size_t shortGap = 6;
constexpr int widestMargin = 48;
constexpr int triesPerGap = 5;
constexpr int mostFailuresInRow = 40;
constexpr int patienceOfChange = 3;
/// Beyond the open cells, in which a piece that parts may be seen to join again.
constexpr int windowMargin = 4;

constexpr int closedSpot = -2;
constexpr int unreachedSpot = -1;

}  // namespace

Mender::Mender(Mosaic& mosaic, Surface& surface, const Constraints& constraints, Watchdog& watchdog)
    : mosaic_(mosaic),
      surface_(surface),
      constraints_(constraints),
      watchdog_(watchdog),
      values_(surface.spotCount()),
      distances_(constraints.connections.empty() ? 0 : values_.size(), closedSpot) {
  for (const Connection& connection : constraints.connections)
    networks_.emplace_back(connection, surface, values_, watchdog);
}

std::optional<std::size_t> Mender::findHopeless() {
  std::size_t number = 0;
  for (Network& network : networks_) {
    if (network.isHopeless()) return number;
    ++number;
  }
  for (const Quota& quota : constraints_.quotas) {
    std::int64_t possible = 0;
    std::int64_t certain = 0;
    for (int spot = 0; spot < surface_.spotCount(); ++spot) {
      possible += surface_.couldHold(spot, quota.values) ? 1 : 0;
      certain += surface_.couldHold(spot, ~quota.values) ? 0 : 1;
      watchdog_.spend(8);
    }
    if (std::max(certain, quota.least) > std::min(possible, quota.most)) return number;
    ++number;
  }
  return std::nullopt;
}

std::int64_t Mender::faultOf(std::size_t quota, std::int64_t count) const {
  return std::max<std::int64_t>({constraints_.quotas[quota].least - count, count - constraints_.quotas[quota].most, 0});
}

int Mender::marginAfter(int failures) {
  const int widest = surface_.size().flat() ? 16 : 4;
  return 2 + static_cast<int>(random_->below(2 + std::min(failures, widest) + idleRounds_));
}

bool Mender::change(std::span<const int> spots, int margin, std::span<const int> anchors,
                    const std::function<bool()>& demand) {
  Patch patch{surface_.ownerOf(spots.front()), surface_.ownerOf(spots.front())};
  for (const int spot : spots) patch = patch.with(surface_.ownerOf(spot));
  std::vector<int> cells = mosaic_.cellsIn(patch.widened(margin));
  openSpots_ = surface_.spotsOf(cells);
  mosaic_.open(std::move(cells));
  // Old tiles keep the rest whole, but new ones may be the only way out.
  const bool loyal = random_->below(5) > 0;
  if (!demand() || !mosaic_.fill(*random_, loyal, patienceOfChange)) {
    mosaic_.revert();
    return false;
  }

  std::vector<std::int64_t> counts = counts_;
  for (const int spot : openSpots_) next_[spot] = surface_.valueAt(spot);
  std::pair<int, std::int64_t> growth;
  for (std::size_t quota = 0; quota < counts.size(); ++quota) {
    const ValueSet values = constraints_.quotas[quota].values;
    for (const int spot : openSpots_)
      counts[quota] += (values.contains(next_[spot]) ? 1 : 0) - (values.contains(values_[spot]) ? 1 : 0);
    growth.second += faultOf(quota, counts[quota]) - faultOf(quota, counts_[quota]);
  }
  std::vector<int> window;
  if (!networks_.empty()) window = surface_.spotsOf(mosaic_.cellsIn(patch.widened(margin + windowMargin)));
  for (Network& network : networks_) growth.first += network.growth(window, next_, anchors);
  watchdog_.spend(openSpots_.size() + window.size());

  constexpr std::pair<int, std::int64_t> even;
  if (growth > even) {
    for (const int spot : openSpots_) next_[spot] = values_[spot];
    mosaic_.revert();
    return false;
  }
  for (const int spot : openSpots_) values_[spot] = next_[spot];
  for (Network& network : networks_) network.accept(window);
  counts_ = std::move(counts);
  return growth < even;
}

void Mender::measureWaysTo(int goal, ValueSet values) {
  for (const int spot : openSpots_) distances_[spot] = surface_.canHold(spot, values) ? unreachedSpot : closedSpot;
  std::vector<int> reached{goal};
  distances_[goal] = 0;
  for (std::size_t next = 0; next < reached.size(); ++next) {
    surface_.forEachNeighbour(reached[next], [&, distance = distances_[reached[next]] + 1](int near) {
      if (distances_[near] != unreachedSpot) return;
      distances_[near] = distance;
      reached.push_back(near);
    });
  }
  watchdog_.spend(4 * openSpots_.size());
}

bool Mender::dig(int start, int goal, ValueSet values) {
  if (!surface_.require(goal, values) || !surface_.require(start, values)) return false;
  measureWaysTo(goal, values);

  // Each step is propagated, so the line bends only as the tiles can.
  std::vector<int> line{start};
  const int length = std::exchange(distances_[start], closedSpot);
  int heading = 0;
  for (int steps = 4 * length + 20; steps > 0 && !line.empty() && line.back() != goal; --steps) {
    if (random_->below(6) == 0) heading = 0;
    std::optional<std::tuple<int, bool, std::uint64_t, int>> best;
    surface_.forEachNeighbour(line.back(), [&](int near) {
      if (distances_[near] < 0 || !surface_.canHold(near, values)) return;
      const std::tuple rank(distances_[near], near - line.back() != heading, random_->next(), near);
      if (!best || rank < *best) best = rank;
    });
    if (!best) {
      line.pop_back();
      continue;
    }
    const int next = std::get<3>(*best);
    distances_[next] = closedSpot;
    if (!surface_.require(next, values)) continue;
    heading = next - line.back();
    line.push_back(next);
  }
  for (const int spot : openSpots_) distances_[spot] = closedSpot;
  return !line.empty() && line.back() == goal;
}

void Mender::layPaths(SideRandom& random) {
  random_ = &random;
  openSpots_.resize(values_.size());
  std::iota(openSpots_.begin(), openSpots_.end(), 0);
  for (const Connection& connection : constraints_.connections) {
    // Whatever is left undone here is for mend().
    for (std::size_t end = 1; end < std::min(connection.ends.size(), mostLaidEnds); ++end) {
      dig(connection.ends[end], connection.ends[end - 1], connection.values);
    }
  }
}

bool Mender::clearPiece(Network& network, const Network::Gap& gap, std::size_t most, int margin) {
  if (!network.connection().ends.empty() || !network.isStillOpen(gap)) return false;
  const std::vector<int> piece = network.pieceAt(gap.spots.front(), most);
  const ValueSet others = ~network.connection().values;
  const auto clear = [&] {
    if (!std::ranges::all_of(piece, [&](int spot) { return surface_.require(spot, others); })) return false;
    // Once the work is slow, new pieces are kept from growing in the room that this one leaves.
    for (std::size_t index = 0; idleRounds_ > 1 && index < openSpots_.size(); ++index) {
      if (!network.holds(openSpots_[index])) surface_.require(openSpots_[index], others);
    }
    return true;
  };
  return !piece.empty() && change(piece, margin, {}, clear);
}

void Mender::closeGap(Network& network, const Network::Gap& gap) {
  const std::array ends{gap.spots.front(), gap.spots.back()};
  const auto bridge = [&] { return dig(ends[0], ends[1], network.connection().values); };
  // A piece may go instead if it is small for its distance, or hard to reach. The longer that lasts, the larger it may
  // be.
  if (gap.spots.size() > shortGap && clearPiece(network, gap, gap.spots.size() * gap.spots.size(), marginAfter(0)))
    return;
  for (int failures = 0; failures < triesPerGap && network.isStillOpen(gap); ++failures) {
    const int margin = marginAfter(2 * failures);
    if (gap.spots.size() > 1 && change(gap.spots, margin, ends, bridge)) return;
    // Tiles may lock each other over a long way, so this margin grows fast while nothing else helps.
    const int stubborn = surface_.size().flat() ? std::min(failures * idleRounds_ * idleRounds_ / 2, widestMargin) : 0;
    if (clearPiece(network, gap, std::size_t{8} << (failures + idleRounds_ / 2), marginAfter(failures) + stubborn))
      return;
  }
}

void Mender::meetQuota(std::size_t quota) {
  const Quota& limits = constraints_.quotas[quota];
  const bool lacks = counts_[quota] < limits.least;
  const ValueSet wanted = lacks ? limits.values : ~limits.values;
  std::vector<int> spots;
  for (int spot = 0; spot < surface_.spotCount(); ++spot) {
    if (!wanted.contains(values_[spot]) && surface_.couldHold(spot, wanted)) spots.push_back(spot);
    watchdog_.spend(2);
  }
  const auto isOff = [&] { return lacks ? counts_[quota] < limits.least : counts_[quota] > limits.most; };
  for (int failures = 0; !spots.empty() && isOff() && failures < mostFailuresInRow;) {
    int& drawn = spots[random_->below(spots.size())];
    const int spot = drawn;
    if (wanted.contains(values_[spot])) {
      drawn = spots.back();
      spots.pop_back();
      continue;
    }
    const bool helped = change({&spot, 1}, marginAfter(failures), {}, [&] { return surface_.require(spot, wanted); });
    failures = helped ? failures / 2 : failures + 1;
  }
}

std::optional<std::size_t> Mender::mend(SideRandom& random) {
  random_ = &random;
  for (int spot = 0; spot < surface_.spotCount(); ++spot) values_[spot] = surface_.valueAt(spot);
  next_ = values_;
  counts_.clear();
  for (const Quota& quota : constraints_.quotas) {
    counts_.push_back(std::ranges::count_if(values_, [&](Value value) { return quota.values.contains(value); }));
  }
  std::int64_t fewest = INT64_MAX;
  for (idleRounds_ = 0;; ++idleRounds_) {
    std::vector<std::vector<Network::Gap>> gaps;
    std::vector<std::int64_t> faults;
    for (Network& network : networks_) faults.push_back(std::ssize(gaps.emplace_back(network.survey(random))));
    for (std::size_t quota = 0; quota < counts_.size(); ++quota) faults.push_back(faultOf(quota, counts_[quota]));
    std::int64_t total = 0;
    for (const std::int64_t fault : faults) total += fault;
    if (total == 0) return std::nullopt;
    // A crawl counts as standing still, so that the number of rounds stays small.
    if (total < fewest - fewest / 50) {
      fewest = total;
      idleRounds_ = 0;
    }
    if (idleRounds_ == mostIdleRounds) return std::ranges::max_element(faults) - faults.begin();
    for (std::size_t index = 0; index < networks_.size(); ++index) {
      for (const Network::Gap& gap : gaps[index]) closeGap(networks_[index], gap);
    }
    for (std::size_t quota = 0; quota < counts_.size(); ++quota) {
      if (faultOf(quota, counts_[quota]) > 0) meetQuota(quota);
    }
  }
}

}  // namespace gridloom
