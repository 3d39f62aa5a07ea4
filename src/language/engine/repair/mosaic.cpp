#include "language/engine/repair/mosaic.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/grid/moves.hpp"

namespace gridloom {
namespace {

/// The memory of a wfc allows for no more cells than that.
constexpr std::size_t cellBits = 24;

int distanceBetween(Point one, Point other) {
  const auto square = [](double length) { return length * length; };
  return static_cast<int>(std::sqrt(square(one.x - other.x) + square(one.y - other.y) + square(one.z - other.z)));
}

}  // namespace

Mosaic::Mosaic(Size size, bool wraps, const TileRelation& relation, std::span<const double> weights, Watchdog& watchdog)
    : size_(size),
      wraps_(wraps),
      end_(wraps ? Point{size.width / 2, size.height / 2, size.depth / 2} : lastPoint(size)),
      sides_(size.flat() ? 4 : relation.sides()),
      watchdog_(watchdog),
      sets_(relation, weights, watchdog),
      cells_(static_cast<std::size_t>(size.volume()), sets_.all()),
      favourites_(cells_.size()),
      isChosen_(cells_.size()),
      isQueued_(cells_.size()),
      undecided_(sets_.count(sets_.all()) > 1 ? static_cast<int>(cells_.size()) : 0) {
  const std::vector<Point> steps = moves({}, sides_ == 4);
  neighbours_.reserve(cells_.size() * sides_);
  forEachPoint(size, [&](Point at) {
    lateness_.push_back(static_cast<int>(lowBits(cellBits)) - distanceBetween(at, end_));
    for (const Point step : steps) {
      neighbours_.push_back(wraps || contains(size, at + step) ? indexOf(wrapped(at + step, size), size) : noCell);
    }
  });
}

std::vector<int> Mosaic::cellsIn(Patch patch) const {
  const auto fit = [&](int& first, int last, int length) {
    if (!wraps_) {
      first = std::max(first, 0);
      last = std::min(last, length - 1);
    }
    return std::min(last - first + 1, length);
  };
  const Size extent{fit(patch.first.x, patch.last.x, size_.width), fit(patch.first.y, patch.last.y, size_.height),
                    fit(patch.first.z, patch.last.z, size_.depth)};
  return Box<int>::generate(extent, [&](Point at) { return indexOf(wrapped(patch.first + at, size_), size_); }).items;
}

void Mosaic::assign(int cell, Id set) {
  undecided_ += (sets_.count(set) > 1 ? 1 : 0) - (sets_.count(cells_[cell]) > 1 ? 1 : 0);
  cells_[cell] = set;
}

void Mosaic::enqueue(int cell) {
  if (sets_.count(cells_[cell]) <= mostTelling_ && std::exchange(isQueued_[cell], 1) == 0) queue_.push_back(cell);
}

int Mosaic::propagate() {
  int emptied = noCell;
  // NOLINTNEXTLINE(modernize-loop-convert): the queue grows meanwhile
  for (std::size_t next = 0; next < queue_.size(); ++next) {
    const int cell = queue_[next];
    isQueued_[cell] = 0;
    for (std::size_t side = 0; side < sides_ && emptied == noCell; ++side) {
      const int neighbour = neighbours_[cell * sides_ + side];
      if (neighbour == noCell) continue;
      const Id left = sets_.common(cells_[neighbour], sets_.beside(cells_[cell], side));
      if (left == cells_[neighbour]) continue;
      if (left == TileSets::none) emptied = neighbour;
      trail_.emplace_back(neighbour, cells_[neighbour]);
      assign(neighbour, left);
      enqueue(neighbour);
    }
    watchdog_.spend(sides_);
  }
  queue_.clear();
  return emptied;
}

void Mosaic::restrict(int cell, std::span<const Word> tiles) {
  assign(cell, sets_.common(cells_[cell], sets_.idOf(tiles)));
}

std::optional<int> Mosaic::start() {
  if (const auto empty = std::ranges::find(cells_, TileSets::none); empty != cells_.end()) {
    return static_cast<int>(empty - cells_.begin());
  }
  for (int cell = 0; cell < std::ssize(cells_); ++cell) enqueue(cell);
  if (const int emptied = propagate(); emptied != noCell) return emptied;
  trail_ = {};
  mostTelling_ = std::max(64, sets_.count(sets_.all()) / 12);
  started_ = required_ = cells_;
  return std::nullopt;
}

bool Mosaic::narrow(int cell, Id set) {
  if (set == TileSets::none) return false;
  trail_.assign(1, {cell, cells_[cell]});
  assign(cell, set);
  enqueue(cell);
  if (propagate() == noCell) return true;
  for (; !trail_.empty(); trail_.pop_back()) assign(trail_.back().first, trail_.back().second);
  return false;
}

void Mosaic::reset(std::span<const int> cells, const std::vector<Id>& sets) {
  for (const int cell : cells) {
    assign(cell, sets[cell]);
    isQueued_[cell] = 1;
  }
  // The new sets agree with each other, so only the cells round them have anything to tell.
  for (const int cell : cells) {
    for (const int neighbour : std::span(neighbours_).subspan(cell * sides_, sides_)) {
      if (neighbour != noCell) enqueue(neighbour);
    }
  }
  for (const int cell : cells) isQueued_[cell] = 0;
  watchdog_.spend(cells.size());
  // It cannot fail, since the old sets, which lie within the new ones, agreed with those cells.
  propagate();
  trail_.clear();
}

void Mosaic::open(std::vector<int> cells) {
  for (const int cell : open_) required_[cell] = cells_[cell];
  open_ = std::move(cells);
  beforeOpening_.clear();
  for (const int cell : open_) beforeOpening_.push_back(cells_[cell]);
  reset(open_, started_);
}

bool Mosaic::require(int cell, std::span<const Word> tiles) {
  return narrow(cell, sets_.common(cells_[cell], sets_.idOf(tiles)));
}

void Mosaic::revert() {
  for (std::size_t index = 0; index < open_.size(); ++index) assign(open_[index], beforeOpening_[index]);
}

void Mosaic::offer(int cell) {
  const auto count = static_cast<std::uint64_t>(sets_.count(cells_[cell]));
  if (count > 1)
    waiting_.push(count << 2 * cellBits | static_cast<std::uint64_t>(lateness_[cell]) << cellBits |
                  static_cast<std::uint64_t>(cell));
}

/// That with the fewest tiles, and of those the farthest from the end.
int Mosaic::nextCell() {
  for (;; waiting_.pop()) {
    const auto cell = static_cast<int>(waiting_.top() & lowBits(cellBits));
    if (std::cmp_equal(waiting_.top() >> 2 * cellBits, sets_.count(cells_[cell]))) return cell;
  }
}

/// Gives the cell a tile, or else rules that one out. Returns false if both lead to a contradiction.
bool Mosaic::decide(int cell, SideRandom& random) {
  const Id favourite = favourites_[cell];
  const bool stays = sets_.count(favourite) == 1 && sets_.has(cells_[cell], TileSets::tileIn(favourite));
  const int tile = stays ? TileSets::tileIn(favourite) : sets_.pick(cells_[cell], random);
  if (narrow(cell, TileSets::only(tile))) {
    isChosen_[cell] = 1;
  } else if (!narrow(cell, sets_.without(cells_[cell], tile))) {
    return false;
  }
  for (const auto& [changed, before] : trail_) offer(changed);
  return true;
}

std::size_t Mosaic::repairRound(int cell) {
  while (!halts_.empty() && undecided_ < halts_.back().reached) halts_.pop_back();
  // A halt early in making good a repair is a matter of its own, and does not make that repair larger.
  if (halts_.empty() || 2 * undecided_ > halts_.back().reached + halts_.back().thrownBackTo) {
    halts_.push_back({.reached = undecided_});
  }
  Halt& halt = halts_.back();
  const int radius = 1 + halt.repairs;
  const Point at = pointOf(cell, size_);
  const int way = std::max(distanceBetween(at, end_), 1);
  const auto shift = [&](int from, int to) {
    return from + static_cast<int>(std::int64_t{to - from} * std::min(radius / 4, way) / way);
  };
  const Point centre{shift(at.x, end_.x), shift(at.y, end_.y), shift(at.z, end_.z)};
  const Patch middle{centre, centre};
  for (const int near : cellsIn(middle.widened(radius))) {
    isChosen_[near] = 0;
    favourites_[near] = TileSets::none;
  }
  // What those choices had forced lies further out.
  std::vector<int> loose = cellsIn(middle.widened(2 * radius + 1));
  std::erase_if(loose, [&](int near) { return isChosen_[near] != 0; });
  reset(loose, required_);
  for (const int near : loose) offer(near);
  halt.thrownBackTo = undecided_;
  ++halt.repairs;
  return loose.size();
}

bool Mosaic::fill(SideRandom& random, bool loyal, int patience) {
  waiting_ = {};
  halts_.clear();
  for (std::size_t index = 0; index < open_.size(); ++index) {
    const int cell = open_[index];
    required_[cell] = cells_[cell];
    favourites_[cell] = loyal ? beforeOpening_[index] : TileSets::none;
    isChosen_[cell] = 0;
    offer(cell);
  }
  constexpr std::int64_t leastCells = 100;
  std::int64_t allowance = patience * (std::ssize(open_) + leastCells);
  while (undecided_ > 0 && allowance > 0) {
    if (sets_.isCrowded()) sets_.keepOnly({cells_, started_, required_, beforeOpening_});
    const int cell = nextCell();
    if (!decide(cell, random)) allowance -= static_cast<std::int64_t>(repairRound(cell));
  }
  return undecided_ == 0;
}

}  // namespace gridloom
