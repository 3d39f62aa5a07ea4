// Lays the steps of a schedule one after the other. Each room takes the best of a few of the places that the outlook
// offers. Where a step finds none, some of what lies near it is torn down, mostly little and now and then much, and is
// laid again after it.
#include "generators/layout/search.hpp"

#include <cmath>
#include <utility>

#include "generators/layout/appraisal.hpp"
#include "generators/layout/outlook.hpp"

namespace gridloom::layout {
namespace {

class Search {
 public:
  Search(const Task& task, SideRandom& random, Effort& effort)
      : task_(task),
        random_(random),
        effort_(effort),
        schedule_(scheduleOf(task, random, effort)),
        site_(task, effort),
        deck_(task, effort),
        appraiser_(task, site_, schedule_, effort),
        failures_(schedule_.steps.size()),
        troubles_(failures_.size()) {
    for (const Task::Way& way : task.ways) longestWay_ = std::max(longestWay_, way.longest);
  }

  Findings run(std::int64_t deadline) {
    for (int step = 0; step != none; step = nextAfter(step)) {
      if (effort_.spent() > deadline) return {std::nullopt, hardest()};
      if (lay(step)) continue;
      ++failures_[step];
      ++troubles_[step];
      tearDownNear(step);
    }
    return {centred()};
  }

 private:
  [[nodiscard]] bool lies(int step) const { return site_.has(schedule_.steps[step].rooms[0]); }

  /// A step that has failed has the first pick of the space that was cleared for it.
  [[nodiscard]] int nextAfter(int last) const {
    const auto isLaid = [&](int room) { return site_.has(room); };
    if (!lies(last) && std::ranges::all_of(schedule_.steps[last].anchors, isLaid)) return last;
    for (int step = 0; step < std::ssize(schedule_.steps); ++step) {
      if (!lies(step)) return step;
    }
    return none;
  }

  /// With short corridors at first. Each failure allows longer ones.
  bool lay(int number) {
    const Step& step = schedule_.steps[number];
    const int unit = appraiser_.unit();
    // A cycle that is often in trouble may need space inside it, or have to go round something.
    if (const int troubles = troubles_[number]; step.isChain() && random_.real() < 0.7 * troubles / (troubles + 3)) {
      const int longest = std::min(longestWay_, unit + troubles * unit / 4);
      return layWith(step, longest, 0.01 + longest * (0.3 + 0.7 * random_.real()));
    }
    const int most = std::min(longestWay_, unit + failures_[number] * unit / 2);
    const int usual = usualCorridor(step);
    return (usual < most && failures_[number] < 2 && layWith(step, usual)) || layWith(step, most);
  }

  int usualCorridor(const Step& step) {
    if (step.isChain() || step.links.empty()) return appraiser_.unit() / 2;
    // A large branch of a bushy tree must get away from its parent.
    const double spread = appraiser_.bushiness() * std::sqrt(schedule_.loads[step.links[0]] - 1);
    return static_cast<int>(appraiser_.unit() * (0.7 * random_.real() + 0.3 * spread));
  }

  bool layWith(const Step& step, int longest, double bulge = 0) {
    longest_ = longest;
    bulge_ = bulge;
    triesLeft_ = 5 * static_cast<int>(step.rooms.size());
    return layFrom(step, 0, nullptr);
  }

  bool layFrom(const Step& step, int index, Outlook* outlook) {
    const int left = static_cast<int>(step.rooms.size()) - index;
    if (left == 0) return true;
    if (triesLeft_-- <= 0) return false;
    // An outlook does not know the rooms that were laid after it, which matters more the fewer are left.
    std::optional<Outlook> fresh;
    if (outlook == nullptr || 3 * (index - outlook->first()) >= left)
      outlook = &fresh.emplace(task_, site_, step, index, longest_, deck_, effort_);
    const int room = step.rooms[index];
    int branches = 0;
    for (const int prefab : deck_.offers(room, random_)) {
      for (const Placement& placement : bestOf(outlook->placements(index, prefab), step, index)) {
        if (!site_.add(room, placement, longest_)) continue;
        deck_.take(room, prefab);
        if (layFrom(step, index + 1, outlook)) return true;
        remove(room);
        if (++branches >= 3 || triesLeft_ <= 0) return false;
      }
    }
    return false;
  }

  /// The best two of a sample.
  std::vector<Placement> bestOf(std::vector<Placement> placements, const Step& step, int index) {
    if (placements.empty()) return {};
    constexpr std::size_t sample = 12;
    const int room = step.rooms[index];
    appraiser_.prepare(step, index, longest_, bulge_);
    std::vector<std::pair<double, std::size_t>> costs;
    for (std::size_t i = 0; i < std::min<std::size_t>(placements.size(), 8 * sample) && costs.size() < sample; ++i) {
      std::swap(placements[i], placements[i + random_.below(placements.size() - i)]);
      if (!site_.add(room, placements[i], longest_)) continue;
      if (const std::optional<double> cost = appraiser_.cost()) costs.emplace_back(*cost + 0.3 * random_.real(), i);
      site_.remove(room);
    }
    std::ranges::sort(costs);
    std::vector<Placement> best;
    for (std::size_t i = 0; i < std::min<std::size_t>(costs.size(), 2); ++i)
      best.push_back(placements[costs[i].second]);
    return best;
  }

  void remove(int room) {
    site_.remove(room);
    deck_.putBack(room);
  }

  /// The step and all that hangs on it, or nothing if those are more than `most`.
  [[nodiscard]] std::vector<int> fallingWith(int step, double most) const {
    std::vector<int> steps{step};
    for (std::size_t i = 0; i < steps.size(); ++i) {
      for (const int other : schedule_.steps[steps[i]].dependants) {
        if (lies(other) && std::ranges::count(steps, other) == 0) steps.push_back(other);
      }
      if (static_cast<double>(steps.size()) > most) return {};
    }
    return steps;
  }

  void tearDownNear(int failed) {
    const Step& step = schedule_.steps[failed];
    // The chance that more than n steps may fall goes with 1 / n, so each order of size gets its share of the work.
    const double most = (1 + 0.2 * failures_[failed]) / (1 - random_.real());
    const int reach = static_cast<int>(appraiser_.unit() * 1.5 * random_.real()) + 1;
    std::vector<Rectangle> places;
    for (const int anchor : step.anchors) places.push_back(site_.boxOf(anchor));
    const auto isNear = [&](int room) {
      return places.empty() || std::ranges::any_of(places, [&](const Rectangle& place) {
               return place.gapTo(site_.boxOf(room)) <= reach;
             });
    };
    effort_.spend(task_.graph.rooms.size());
    for (int other = 0; other < std::ssize(schedule_.steps); ++other) {
      if (!lies(other) || std::ranges::none_of(schedule_.steps[other].rooms, isNear) || random_.real() < 0.5) continue;
      for (const int falling : fallingWith(other, most)) {
        ++troubles_[falling];
        for (const int room : schedule_.steps[falling].rooms) remove(room);
      }
    }
  }

  [[nodiscard]] std::vector<int> hardest() const {
    const Step& step = schedule_.steps[std::ranges::max_element(failures_) - failures_.begin()];
    std::vector<int> rooms = step.rooms;
    for (const int anchor : step.anchors) {
      if (std::ranges::count(rooms, anchor) == 0) rooms.push_back(anchor);
    }
    return rooms;
  }

  [[nodiscard]] Layout centred() const {
    const Rectangle bounds = site_.bounds().value_or(Rectangle{});
    const Point shift{(task_.size.width - bounds.width()) / 2 - bounds.first.x,
                      (task_.size.height - bounds.height()) / 2 - bounds.first.y};
    Layout layout;
    for (int room = 0; room < std::ssize(task_.graph.rooms); ++room) layout.rooms.push_back(site_.placementOf(room));
    for (int link = 0; link < std::ssize(task_.graph.links); ++link)
      layout.links.push_back(site_.passageOf(link).value_or(Passage{}));
    layout.moveBy(shift);
    return layout;
  }

  const Task& task_;
  SideRandom& random_;
  Effort& effort_;
  Schedule schedule_;
  Site site_;
  Deck deck_;
  Appraiser appraiser_;
  std::vector<int> failures_;  ///< Of each step.
  std::vector<int> troubles_;  ///< How often each has failed or been torn down.
  int longestWay_ = 0;

  // Of the step that is being laid.
  int longest_ = 0;
  double bulge_ = 0;
  int triesLeft_ = 0;
};

}  // namespace

Findings search(const Task& task, SideRandom& random, Effort& effort, std::int64_t deadline) {
  return Search(task, random, effort).run(deadline);
}

}  // namespace gridloom::layout
