#pragma once

#include <optional>

#include "generators/layout/site.hpp"
#include "generators/layout/steps.hpp"

namespace gridloom::layout {

/// Judges where a room has just been put, by the space that it leaves for the rooms that are still to come.
class Appraiser {
 public:
  /// The arguments must outlive it.
  Appraiser(const Task& task, const Site& site, const Schedule& schedule, Effort& effort);

  /// The side of a usual room, in cells.
  [[nodiscard]] int unit() const { return unit_; }
  /// From 0 to 1, where so many rooms are so few links from the middle that all must lead outwards.
  [[nodiscard]] double bushiness() const { return bushiness_; }

  /// Call it before the places of a room are tried. With a `bulge` above 0, a chain should be round, with space inside:
  /// its rooms are then that much further apart than their size.
  void prepare(const Step& step, int index, int longest, double bulge);
  /// The less the better. Nothing if some room has too few sockets left for its links.
  std::optional<double> cost();

 private:
  /// A room with links that are still to be laid.
  struct Bud {
    int room;
    std::vector<double> loads;  ///< Of those links, the greatest first.
    double load = 0;
  };

  void findLeashes(double pitch);
  void aimAtCircle(const Step& step, int index, double pitch);
  [[nodiscard]] Bud budOf(int room) const;
  /// How much the links lack of the space that their loads need. Nothing if they lack sockets.
  std::optional<double> wantOf(const Bud& bud);
  /// The mean length of some rays that leave a socket, up to a limit.
  double viewFrom(const Socket& socket, int limit);
  /// How much the room and the buds will fight over the same space.
  [[nodiscard]] double rivalry() const;
  /// The cells of its corridors, and some more for each that bends.
  [[nodiscard]] int detour() const;
  /// The free cells along its sides.
  [[nodiscard]] int exposure() const;

  const Task& task_;
  const Site& site_;
  const Schedule& schedule_;
  Effort& effort_;
  int unit_ = 0;
  double crowding_ = 0;  ///< The share of the grid that the rooms will take.
  double bushiness_ = 0;
  int room_ = none;
  int longest_ = 0;
  std::vector<std::pair<int, double>> leashes_;  ///< The rooms that cycles lead back to, and how far away each may be.
  std::vector<std::pair<int, double>> spokes_;   ///< For a round chain, some rooms and how far away each should be.
  Bud own_;
  std::vector<Bud> buds_;  ///< Those on its floors.
};

}  // namespace gridloom::layout
