// Every cell that qualifies is a candidate. They are tried by score, and by lot among equals, until a zone has enough.
#include "generators/placing/placer.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <tuple>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "generators/placing/crowd.hpp"
#include "generators/placing/passages.hpp"
#include "generators/placing/zones.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

struct Candidate {
  float demerit;
  std::uint32_t ticket;
  int index;

  bool operator<(const Candidate& other) const {
    return std::tie(demerit, ticket, index) < std::tie(other.demerit, other.ticket, other.index);
  }
};

/// Why a candidate was passed over, in words that follow a number of cells. Empty if it was not.
using Refusal = std::string_view;

enum class Spacing { soft, hard };

/// The place among the weights that a fraction picks, or nothing if all are 0.
std::optional<std::size_t> pickByWeight(const std::vector<double>& weights, double fraction) {
  std::optional<std::size_t> picked;
  double rest = fraction * std::accumulate(weights.begin(), weights.end(), 0.0);
  for (std::size_t i = 0; i < weights.size() && rest >= 0; ++i) {
    if (weights[i] > 0) picked = i;
    rest -= weights[i];
  }
  return picked;
}

Entity movedTo(Point at, Entity entity) {
  entity.x = at.x;
  entity.y = at.y;
  entity.z = at.z;
  return entity;
}

std::size_t wholeCount(double number) { return static_cast<std::size_t>(std::clamp<double>(number, 0, limits::cells)); }

class Placer {
 public:
  Placer(const Order& order, const Draws& draws, const Grid& grid, std::vector<Entity>& entities, Watchdog& watchdog)
      : order_(order),
        draws_(draws),
        grid_(grid),
        entities_(entities),
        watchdog_(watchdog),
        crowd_(grid.size(), watchdog),
        softCrowd_(grid.size(), watchdog) {
    if (order.areas || order.per == perRegion) regions_.emplace(grid, order.on);
    if (regions_) regionZones_ = zonesOf(*regions_, grid.layout());
    if (order.per == perRegion) findRegionCandidates();
    crowd_.add(entities);
    for (const Entity& entity : entities) {
      if (isArea(entity)) areas_.insert(outlineOf(entity));
    }
  }

  [[nodiscard]] std::vector<Zone> zones() const {
    if (order_.per.empty()) return {wholeZone(grid_.size())};
    if (order_.per == perRegion) return regionZones_;
    std::vector<Zone> zones;
    for (const Entity& entity : entities_) {
      if (!answersTo(entity, order_.per)) continue;
      if (const std::optional<Zone> zone = zoneOf(entity, grid_.size())) zones.push_back(*zone);
    }
    return zones;
  }

  std::optional<std::string> fill(const Zone& zone) {
    watchdog_.spend(order_.sorts.size());
    middle_ = indexOf(zone.middle, grid_.size());
    placed_ = 0;
    placedOfSort_.assign(order_.sorts.size(), 0);
    const std::size_t least = wholeCount(order_.least[middle_]);
    const std::size_t most = order_.most ? wholeCount((*order_.most)[middle_]) : limits::cells;
    if (least > most) {
      return "at least " + std::to_string(least) + " and at most " + std::to_string(most) + " of " +
             quote(order_.name) + " are asked for" + placeOf(zone);
    }
    checkRoomFor(least);
    const double choices = static_cast<double>(most - least + 1);
    const std::size_t wanted = order_.coverage ? most : least + wholeCount(draws_.count.real(zone.middle) * choices);

    std::vector<Candidate> candidates = takeCandidates(zone);
    tryInOrder(candidates, wanted, Spacing::soft);
    // Soft radii give way only to a number that was asked for.
    const std::size_t needed = order_.coverage ? least : wanted;
    if (placed_ < needed) tryInOrder(candidates, needed, Spacing::hard);
    if (placed_ >= least) return std::nullopt;
    return "there is room for only " + std::to_string(placed_) + " of " + std::to_string(least) + " " +
           quote(order_.name) + placeOf(zone) + ": " + reasons();
  }

 private:
  using Outline = std::tuple<std::string, int, int, int, int, int>;
  static Outline outlineOf(const Entity& area) { return {area.type, area.x, area.y, area.z, area.width, area.height}; }

  void checkRoomFor(std::size_t more) const {
    if (entities_.size() + more <= limits::entities) return;
    throw Error("a level may have at most " + std::to_string(limits::entities) + " entities");
  }
  [[nodiscard]] int regionAt(Point at) const { return regions_->numbers[grid_.layout().cell(at)]; }

  template <class Visit>
  void forEachCandidate(const Zone& box, Visit visit) const {
    forEachPoint({1, box.size.height, box.size.depth}, [&](Point row) {
      watchdog_.spend(box.size.width);
      for (Point at = box.corner + row; at.x < box.corner.x + box.size.width; ++at.x) {
        const int index = indexOf(at, grid_.size());
        if (!order_.on.contains(grid_[at]) || order_.where[index] == 0 || !box.footprint.has(at.x, at.y)) continue;
        if (order_.areas && at != regionZones_[regionAt(at) - 1].middle) continue;
        if (order_.coverage && draws_.entry.real(at) >= (*order_.coverage)[index]) continue;
        visit(at, Candidate{static_cast<float>(-order_.score[index]), draws_.rank.ticket(at), index});
      }
    });
  }

  /// In one pass for all regions, since the boxes of long or nested ones overlap many times over.
  void findRegionCandidates() {
    regionCandidates_.resize(regionZones_.size());
    forEachCandidate(wholeZone(grid_.size()),
                     [&](Point at, Candidate candidate) { regionCandidates_[regionAt(at) - 1].push_back(candidate); });
  }

  std::vector<Candidate> takeCandidates(const Zone& zone) {
    if (zone.region != 0) return std::move(regionCandidates_[zone.region - 1]);
    std::vector<Candidate> candidates;
    forEachCandidate(zone, [&](Point, Candidate candidate) { candidates.push_back(candidate); });
    return candidates;
  }

  /// Leaves the candidates that were not used. They are sorted a batch at a time, as most are seldom reached.
  void tryInOrder(std::vector<Candidate>& candidates, std::size_t wanted, Spacing spacing) {
    refusals_.clear();
    constexpr std::size_t mostInFirstBatch = 1 << 18;  // No timeout can interrupt a sort.
    std::size_t sorted = 0;
    for (std::size_t i = 0; i < candidates.size() && placed_ < wanted; ++i) {
      if (i == sorted) {
        sorted = std::min(candidates.size(), 4 * i + std::min(2 * wanted, mostInFirstBatch));
        const std::span rest = std::span(candidates).subspan(i);
        const auto end = rest.begin() + static_cast<std::ptrdiff_t>(sorted - i);
        std::nth_element(rest.begin(), end, rest.end());
        std::sort(rest.begin(), end);
      }
      if (const Refusal refusal = tryCell(candidates[i].index, spacing); refusal.empty()) {
        candidates[i].index = -1;
      } else {
        ++refusals_[refusal];
      }
    }
    std::erase_if(candidates, [](const Candidate& candidate) { return candidate.index < 0; });
  }

  Refusal tryCell(int index, Spacing spacing) {
    const Point at = pointOf(index, grid_.size());
    watchdog_.spend(order_.sorts.size());
    weights_.clear();
    for (std::size_t i = 0; i < order_.sorts.size(); ++i) {
      const Sort& sort = order_.sorts[i];
      const bool allowed = sort.where[index] != 0 && placedOfSort_[i] < wholeCount(sort.most[middle_]);
      weights_.push_back(allowed ? sort.weight[index] : 0);
    }
    const std::optional<std::size_t> picked = pickByWeight(weights_, draws_.sort.real(at));
    if (!picked) return "had no variant left";
    const Sort& sort = order_.sorts[*picked];
    const Refusal refusal = order_.areas ? addArea(sort, index) : addThing(sort, index, spacing);
    if (!refusal.empty()) return refusal;
    checkRoomFor(0);
    ++placedOfSort_[*picked];
    ++placed_;
    return {};
  }

  Refusal addArea(const Sort& sort, int middle) {
    const Zone& zone = regionZones_[regionAt(pointOf(middle, grid_.size())) - 1];
    Entity area = movedTo(zone.corner, sort.make(middle));
    area.width = zone.size.width;
    area.height = zone.size.height;
    if (!areas_.insert(outlineOf(area)).second) return "had one already";
    entities_.push_back(std::move(area));
    return {};
  }

  Refusal addThing(const Sort& sort, int index, Spacing spacing) {
    const Point at = pointOf(index, grid_.size());
    const double radius = sort.radius.written(index);
    const double softRadius = sort.softRadius[index];
    if (spacing == Spacing::soft && softCrowd_.collides(at, softRadius)) return "lay within a soft radius";
    if (crowd_.collides(at, radius)) return crowd_.holds(at) ? "had an entity" : "lay within a radius";
    if (wouldBlock(grid_, order_.passage, crowd_, at)) return "would have blocked a passage";
    crowd_.add(at, radius);
    softCrowd_.add(at, softRadius);
    entities_.push_back(movedTo(at, sort.make(index)));
    if (radius > 0) entities_.back().properties["radius"] = {radius};
    return {};
  }

  [[nodiscard]] std::string placeOf(const Zone& zone) const {
    if (order_.per.empty()) return "";
    return " in the " + quote(order_.per) + " at x=" + std::to_string(zone.middle.x) +
           ", y=" + std::to_string(zone.middle.y) + (grid_.size().flat() ? "" : ", z=" + std::to_string(zone.middle.z));
  }

  [[nodiscard]] std::string reasons() const {
    const std::string unit = order_.areas ? "region" : "cell";
    if (refusals_.empty()) return "no " + std::string(placed_ > 0 ? "other " : "") + unit + " qualifies";
    std::vector<std::string> reasons;
    for (const auto& [refusal, count] : refusals_)
      reasons.push_back(std::to_string(count) + " " + std::string(refusal));
    return "of the " + std::string(placed_ > 0 ? "other " : "") + unit + "s that qualify, " + listed(reasons, "and");
  }

  const Order& order_;
  const Draws& draws_;
  const Grid& grid_;
  std::vector<Entity>& entities_;
  Watchdog& watchdog_;
  Crowd crowd_;
  Crowd softCrowd_;  ///< Only what this order has placed.
  std::set<Outline> areas_;
  std::optional<Regions> regions_;
  std::vector<Zone> regionZones_;
  std::vector<std::vector<Candidate>> regionCandidates_;
  std::vector<double> weights_;

  // Of the zone that is being filled.
  int middle_ = 0;
  std::size_t placed_ = 0;
  std::vector<std::size_t> placedOfSort_;
  std::map<Refusal, std::size_t> refusals_;
};

}  // namespace

std::optional<std::string> place(const Order& order, const Draws& draws, const Grid& grid,
                                 std::vector<Entity>& entities, Watchdog& watchdog) {
  Placer placer(order, draws, grid, entities, watchdog);
  for (const Zone& zone : placer.zones()) {
    if (auto shortfall = placer.fill(zone)) return shortfall;
  }
  return std::nullopt;
}

}  // namespace gridloom
