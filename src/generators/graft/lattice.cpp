#include "generators/graft/lattice.hpp"

#include <utility>

#include "generators/graft/joining.hpp"

namespace gridloom::graft {
namespace {

bool hasLoops(const Flags& open) {
  std::int64_t surplus = Pieces(open).count;
  forEachPoint(open.size, [&](Point at) {
    if (open[at] != 0) surplus += open.get(at + faces[0]) + open.get(at + faces[1]) + open.get(at + faces[4]) - 1;
  });
  return surplus > 0;
}

}  // namespace

MazeLattice::MazeLattice(const Flags& old, const Flags& donor, bool inBlocks)
    : columns_(old.size.width, inBlocks ? 0 : 1), rows_(old.size.height, inBlocks ? 0 : 1) {
  const auto changesAt = [&](Point at, Point step) {
    return old[at] != old.get(at - step) || donor[at] != donor.get(at - step);
  };
  forEachPoint(inBlocks ? old.size : Size{0, 0}, [&](Point at) {
    if (changesAt(at, {1, 0})) columns_[at.x] = 1;
    if (changesAt(at, {0, 1})) rows_[at.y] = 1;
  });
  for (std::vector<int>* cuts : {&columns_, &rows_}) {
    cuts->front() = 0;
    std::partial_sum(cuts->begin(), cuts->end(), cuts->begin());
  }
  size_ = {columns_.back() + 1, rows_.back() + 1, old.size.depth};
}

std::optional<MazeLattice> MazeLattice::find(const Flags& old, const Flags& donor) {
  for (const bool inBlocks : {false, true}) {
    MazeLattice lattice(old, donor, inBlocks);
    const Flags blocks = lattice.shrunk(donor);
    const Size parities{2, 2, old.size.flat() ? 1 : 2};
    for (int parity = 0; parity < parities.volume(); ++parity) {
      lattice.room_ = pointOf(parity, parities);
      if (lattice.suits(blocks)) return lattice;
    }
  }
  return std::nullopt;
}

Flags MazeLattice::shrunk(const Flags& open) const {
  Flags blocks(size_);
  forEachPoint({static_cast<int>(columns_.size()), static_cast<int>(rows_.size()), size_.depth},
               [&](Point at) { blocks[blockOf(at)] = open[at]; });
  return blocks;
}

int MazeLattice::rankOf(Point block) const {
  const Point away = block - room_;
  return (away.x & 1) + (away.y & 1) + (away.z & 1);
}

bool MazeLattice::suits(const Flags& blocks) const {
  constexpr int cellsOfLeastMaze = 7;
  int open = 0;
  bool postsStand = true;
  // A gate may be anywhere in the outer wall.
  wholeOf(size_).grown(-1).forEach([&](Point at) {
    open += blocks[at];
    postsStand = postsStand && (blocks[at] == 0 || rankOf(at) < 2);
  });
  return postsStand && open >= cellsOfLeastMaze;
}

void MazeLattice::keepPorts(Plot& plot) const {
  // First the doors and rooms by which passages come in, and then the rooms behind those doors.
  for (const bool roomsOnly : {false, true}) {
    std::vector<Point> ports;
    plot.area.forEach([&](Point at) {
      if (plot.isPort(at) && (!roomsOnly || rankOf(at) == 0)) ports.push_back(at);
    });
    for (const Point at : ports) plot.restore(at, rankOf(at) == 0 ? Hold::kept : Hold::fixed);
  }
}

void MazeLattice::hangDoors(Plot& plot, bool withLoops, SideRandom& random) const {
  std::vector<Point> doors;
  plot.area.forEach([&](Point at) {
    if (!plot.isFree(at) || rankOf(at) == 0 || std::exchange(plot.open[at], 0) == 0) return;
    doors.push_back(at);
    std::swap(doors.back(), doors[random.below(doors.size())]);
  });
  const Pieces pieces(plot.open);
  Groups groups(pieces.count + 1);
  std::vector<int> beside;
  for (const Point door : doors) {
    beside.clear();
    for (const Point step : faces) {
      if (const int piece = pieces.numbers.get(door + step); piece != 0) beside.push_back(piece);
    }
    if (beside.size() == 2 && (groups.merge(beside[0], beside[1]) || withLoops)) plot.open[door] = 1;
  }
}

void MazeLattice::graft(Plot& plot, const Flags& donor, SideRandom& random) const {
  const Point first = blockOf(plot.area.corner);
  const Point extent = blockOf(plot.area.corner + lastPoint(plot.area.size)) - first;
  Plot blocks{{first, {extent.x + 1, extent.y + 1, size_.depth}},
              shrunk(plot.old),
              shrunk(donor),
              Sheet<Hold>(size_, Hold::free)};
  const bool withLoops = hasLoops(blocks.open);
  const bool isOnePiece = Pieces(blocks.open).count == 1;
  forEachPoint(plot.old.size, [&](Point at) {
    if (!plot.isFree(at)) blocks.restore(blockOf(at), Hold::fixed);
  });
  keepPorts(blocks);
  hangDoors(blocks, withLoops, random);
  const auto costOf = [&](Point at) { return rankOf(at) > 1 ? 1 << 20 : 16 + static_cast<int>(random.below(16)); };
  join(blocks, {.all = isOnePiece, .countsWaysRound = true, .costOf = costOf});
  plot.area.forEach([&](Point at) { plot.open[at] = blocks.open[blockOf(at)]; });
}

}  // namespace gridloom::graft
