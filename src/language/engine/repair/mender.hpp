// Changes a finished mosaic, one small part at a time, until its constraints hold.
//
// Each change opens the cells round a fault, demands that the fault be gone, and fills them again with as many of their
// old tiles as fit. It stands only if it leaves no more pieces than before, and then no count further off. So the tiles
// always match, and the work grows with the number of faults. What is handed out has passed a survey of the whole.
#pragma once

#include <functional>
#include <optional>

#include "language/engine/repair/network.hpp"

namespace gridloom {

/// How many spots may have one of these values.
struct Quota {
  ValueSet values;
  std::int64_t least = 0;
  std::int64_t most = 0;
};

/// They are numbered with the connections first.
struct Constraints {
  std::vector<Connection> connections;
  std::vector<Quota> quotas;
};

class Mender {
 public:
  /// The mosaic must have started.
  Mender(Mosaic& mosaic, Surface& surface, const Constraints& constraints, Watchdog& watchdog);

  /// A constraint that the mosaic's restrictions rule out, if one is plain to see.
  std::optional<std::size_t> findHopeless();
  /// With all cells open: lays each path before anything is in its way. That is straighter than a mended one, but
  /// succeeds where small changes cannot break through.
  void layPaths(SideRandom& random);
  /// After a fill of the whole. Returns a constraint that it has given up on, or nothing if all hold.
  std::optional<std::size_t> mend(SideRandom& random);

 private:
  /// How far the count is from what the quota allows.
  [[nodiscard]] std::int64_t faultOf(std::size_t quota, std::int64_t count) const;
  /// How far round a fault to open the cells.
  int marginAfter(int failures);
  /// Takes the values from the piece before the gap, unless that has more than so many spots.
  bool clearPiece(Network& network, const Network::Gap& gap, std::size_t most, int margin);
  void closeGap(Network& network, const Network::Gap& gap);
  /// Fills distances_ for the open spots that can have the values.
  void measureWaysTo(int goal, ValueSet values);
  /// Requires the values of a line of spots between two.
  bool dig(int start, int goal, ValueSet values);
  void meetQuota(std::size_t quota);
  /// Opens the cells round the spots, has `demand` require something of them, and fills them. Returns whether that has
  /// lessened the faults.
  bool change(std::span<const int> spots, int margin, std::span<const int> anchors,
              const std::function<bool()>& demand);

  Mosaic& mosaic_;
  Surface& surface_;
  const Constraints& constraints_;
  Watchdog& watchdog_;
  SideRandom* random_ = nullptr;
  std::vector<Value> values_;
  std::vector<Value> next_;  ///< The same, but while a change is looked at.
  std::vector<Network> networks_;
  std::vector<std::int64_t> counts_;
  std::vector<int> openSpots_;
  std::vector<int> distances_;
  int idleRounds_ = 0;
};

}  // namespace gridloom
