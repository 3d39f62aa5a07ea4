#include "language/nodes/wfc/repairing.hpp"

#include <algorithm>
#include <numeric>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/engine/repair/mender.hpp"

namespace gridloom {
namespace {

/// A try ends once it has made the grid so many times over.
constexpr int patienceOfTry = 24;

std::string placeName(Point at, Size size) {
  return "x=" + std::to_string(at.x) + ", y=" + std::to_string(at.y) +
         (size.flat() ? "" : ", z=" + std::to_string(at.z));
}

[[noreturn]] void failAt(const Location& location, const std::string& reason) {
  throw RunFailure{Cause::contradiction, location.diagnostic(Severity::error, "<wfc> failed " + reason)};
}

/// Windows that do not wrap lie wholly inside the grid, so there are fewer of them than cells.
Size mosaicSize(Size old, const TileSource& source, const Tiling& tiling) {
  if (!source.isSample || source.periodic) return old;
  const int margin = tiling.blocks.front().size.width - 1;
  return {std::max(old.width - margin, 1), std::max(old.height - margin, 1)};
}

class Repairing {
 public:
  Repairing(Context& context, const TileSource& source, const Demands& demands, Size size, const Location& location)
      : context_(context),
        old_(context.canvas.grid),
        source_(source),
        demands_(demands),
        location_(location),
        tiling_(source.tilingFor(old_.size())),
        mosaic_(mosaicSize(old_.size(), source, *tiling_), source.periodic, tiling_->relation, tiling_->weights,
                context.canvas.watchdog),
        surface_(size, source.stride, tiling_->blocks, mosaic_) {}

  Repaired run(std::int64_t tries) && {
    alignStagger();
    restrictCells();
    start(location_, "its rules and fixed cells leave no tile for the cell at ");
    addConstraints();
    Mender mender(mosaic_, surface_, constraints_, context_.canvas.watchdog);
    if (const auto number = mender.findHopeless())
      failAt(placeOf(*number), "before its first try: no tiles can " + taskOf(*number));
    SideRandom random = context_.sideRandoms.numbered("wfc");
    std::vector<int> all(mosaic_.size().volume());
    std::iota(all.begin(), all.end(), 0);
    std::optional<std::size_t> unmet;
    for (std::int64_t attempt = 0; attempt < tries; ++attempt) {
      mosaic_.open(all);
      if (attempt % 2 == 1) mender.layPaths(random);
      if (!mosaic_.fill(random, /*loyal=*/false, patienceOfTry)) continue;
      unmet = mender.mend(random);
      if (!unmet) return result();
    }
    const std::string after = "after " + std::to_string(tries) + (tries == 1 ? " try" : " tries");
    if (unmet)
      failAt(placeOf(*unmet), after + " to " + taskOf(*unmet) + "; ask for less, or give it more tiles to choose from");
    failAt(location_, after + ": some cell was left no tile, however it was repaired; " +
                          (source_.isSample ? "lower 'n', or draw more of how the sample's parts meet"
                                            : "give the tiles more neighbors"));
  }

 private:
  void start(const Location& cause, const std::string& reason) {
    const std::optional<int> cell = mosaic_.start();
    if (!cell) return;
    const std::string place = placeName(pointOf(*cell, mosaic_.size()), mosaic_.size());
    if (isRestricted_) failAt(cause, "before its first try: " + reason + place);
    failAt(cause,
           "before its first try: its tiles cannot cover a grid of " + formatSize(old_.size()) +
               (source_.isSample ? "; lower 'n', set periodicInput, or draw a sample whose parts can repeat" : ""));
  }

  /// The starting map, if its tiles are to be kept.
  [[nodiscard]] std::shared_ptr<const Drawing> keptMap() const {
    const bool isWanted = !demands_.fixed.empty() && !tiling_->clips.empty() && tiling_->clips.front().drawing->map;
    const std::shared_ptr<const Drawing> map =
        isWanted && context_.facts.startingMap ? context_.facts.startingMap() : nullptr;
    return map && map->looks.size == old_.size() ? map : nullptr;
  }

  void keepTiles(const Drawing& map, Point at) {
    const int spot = indexOf(at, old_.size());
    const Point place = surface_.placeInBlock(spot);
    const auto [known, isNew] =
        tilesWithLook_.try_emplace({map.looks[at], place.x, place.y}, tiling_->relation.words());
    for (std::size_t tile = 0; isNew && tile < tiling_->blocks.size(); ++tile) {
      const Clip& clip = tiling_->clips[tiling_->clipNumbers[tile][place]];
      if (clip.drawing->lookNames[clip.drawing->looks[clip.corner]] == map.lookNames[map.looks[at]])
        setBit(known->second.data(), tile);
    }
    mosaic_.restrict(surface_.cellOf(spot), known->second);
    areKept_[spot] = true;
  }

  /// The first line of cells must be shifted as in the sample. The others follow.
  void alignStagger() {
    if (tiling_->clips.empty()) return;
    std::vector<Word> tiles(tiling_->relation.words());
    for (std::size_t tile = 0; tile < tiling_->blocks.size(); ++tile) {
      const Clip& first = tiling_->clips[tiling_->clipNumbers[tile].items[0]];
      if (dot(first.corner, first.drawing->stagger) % 2 == 0) setBit(tiles.data(), tile);
    }
    mosaic_.restrict(0, tiles);
  }

  void restrictCells() {
    const std::shared_ptr<const Drawing>& map = kept_ = keptMap();
    areKept_.resize(surface_.spotCount());
    forEachPoint(old_.size(), [&](Point at) {
      context_.canvas.watchdog.spend(1);
      const Value value = old_[at];
      const int index = indexOf(at, old_.size());
      if (map && demands_.fixed.contains(value)) {
        if (map->looks[at] == 0) return;
        keepTiles(*map, at);
      } else if (source_.isSample) {
        if (!source_.newValues[value]) return;
        surface_.restrict(index, *source_.newValues[value]);
      } else {
        if (tiling_->allowed[value].empty()) return;
        mosaic_.restrict(index, tiling_->allowed[value]);
      }
      isRestricted_ = true;
    });
  }

  /// Of the spots that an old cell becomes, that nearest to their middle which can have one of the values.
  int endFor(Point at, ValueSet values) {
    const int cell = indexOf(at, old_.size());
    if (source_.isSample) return cell;
    const std::vector<int> spots = surface_.spotsOf({&cell, 1});
    const Point middle = pointOf(spots.front(), surface_.size()) + pointOf(spots.back(), surface_.size());
    return *std::ranges::min_element(spots, {}, [&](int spot) {
      const Point place = pointOf(spot, surface_.size());
      return std::pair(!surface_.couldHold(spot, values), dot(place + place - middle, place + place - middle));
    });
  }

  std::vector<int> endsOf(const Demands::Connect& connect) {
    const Size size = surface_.size();
    std::vector<int> ends;
    forEachPoint(old_.size(), [&](Point at) {
      if (connect.oldEnds.contains(old_[at])) ends.push_back(endFor(at, connect.values));
    });
    for (const Point written : connect.ends) {
      const Point at = written + Point{written.x < 0 ? size.width : 0, written.y < 0 ? size.height : 0,
                                       written.z < 0 ? size.depth : 0};
      if (!contains(size, at))
        throw connect.location.error("the cell at " + placeName(written, size) + " is outside the grid of " +
                                     formatSize(size));
      ends.push_back(indexOf(at, size));
    }
    return ends;
  }

  void addConstraints() {
    isRestricted_ = true;
    for (const Demands::Connect& connect : demands_.connects) {
      std::vector<int> ends = endsOf(connect);
      if (connect.hasEnds() && ends.empty())
        failAt(connect.location, "before its first try: no cell has a value of 'ends'");
      for (const int end : ends) surface_.restrict(end, connect.values);
      if (!ends.empty()) start(connect.location, "the ends of this path leave no tile for the cell at ");
      constraints_.connections.push_back({connect.values, std::move(ends)});
    }
    for (const Demands::Count& count : demands_.counts) {
      const auto valueOf = [&](const Formula& formula) { return static_cast<std::int64_t>(formula(context_.facts)); };
      const Quota& quota = constraints_.quotas.emplace_back(
          Quota{count.values, valueOf(count.least), count.most ? valueOf(count.most) : INT32_MAX});
      if (quota.most > 0) continue;
      for (int spot = 0; spot < surface_.spotCount(); ++spot) surface_.restrict(spot, ~count.values);
      start(count.location, "without these values, there is no tile for the cell at ");
    }
  }

  [[nodiscard]] const Location& placeOf(std::size_t constraint) const {
    const std::size_t connects = demands_.connects.size();
    return constraint < connects ? demands_.connects[constraint].location
                                 : demands_.counts[constraint - connects].location;
  }

  [[nodiscard]] std::string taskOf(std::size_t constraint) const {
    const std::size_t connects = demands_.connects.size();
    if (constraint < connects)
      return demands_.connects[constraint].hasEnds() ? "join the ends of this path"
                                                     : "connect all the cells of these values";
    const Quota& quota = constraints_.quotas[constraint - connects];
    const std::string least = std::to_string(quota.least);
    const std::string most = std::to_string(quota.most);
    if (quota.most == INT32_MAX) return "give at least " + least + " cells these values";
    return "give " + (least == most ? "exactly " : "from " + least + " to ") + most + " cells these values";
  }

  Repaired result() {
    Repaired repaired{{surface_.size(), {}}, {}, kept_, std::move(areKept_)};
    for (int spot = 0; spot < surface_.spotCount(); ++spot) {
      repaired.values.items.push_back(surface_.valueAt(spot));
      if (tiling_->clips.empty()) continue;
      const auto& numbers = tiling_->clipNumbers[mosaic_.tileOf(surface_.cellOf(spot))];
      repaired.clips.push_back(&tiling_->clips[numbers[surface_.placeInBlock(spot)]]);
    }
    return repaired;
  }

  Context& context_;
  const Grid& old_;
  const TileSource& source_;
  const Demands& demands_;
  const Location& location_;
  std::shared_ptr<const Tiling> tiling_;
  Mosaic mosaic_;
  Surface surface_;
  Constraints constraints_;
  bool isRestricted_ = false;
  std::shared_ptr<const Drawing> kept_;
  std::vector<bool> areKept_;
  std::map<std::array<int, 3>, std::vector<Word>> tilesWithLook_;  ///< By the look and the place in the block.
};

}  // namespace

Repaired collapseWithRepairs(Context& context, const TileSource& source, const Demands& demands, Size size,
                             std::int64_t tries, const Location& location) {
  const Size old = context.canvas.grid.size();
  const auto spotBytes = static_cast<std::int64_t>(4 + (demands.counts.empty() ? 0 : 4) + 32 * demands.connects.size());
  if (std::cmp_greater(old.volume() * Mosaic::bytesPerCell + size.volume() * spotBytes, limits::workingBytes)) {
    throw overWorkingLimit(old, location);
  }
  return Repairing(context, source, demands, size, location).run(tries);
}

Error overWorkingLimit(Size grid, const Location& location) {
  return location.error("this <wfc> needs more than its limit of " + std::to_string(limits::workingBytes >> 20) +
                        " MB for a grid of " + formatSize(grid));
}

}  // namespace gridloom
