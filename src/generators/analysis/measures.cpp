#include "generators/analysis/measures.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "generators/analysis/mcclendon.hpp"
#include "generators/analysis/shape.hpp"
#include "generators/analysis/survey.hpp"
#include "generators/analysis/walls.hpp"

namespace gridloom {
namespace {

using Reading = std::optional<double>;

/// Three decimals are plenty, and hide the last bits of a logarithm, in which maths libraries differ.
double toThousandths(double number) { return std::round(number * 1000) / 1000; }

Reading openCells(Survey& survey) {
  return survey.plan().countOpen([](Cell) { return true; });
}

Reading regions(Survey& survey) { return countRegions(survey.plan()); }

Reading loops(Survey& survey) { return countLoops(survey.plan()); }

Reading deadEnds(Survey& survey) {
  const FloorPlan& plan = survey.plan();
  return plan.countOpen([&](Cell cell) { return openNeighbors(plan, cell) == 1 && !survey.isEnd(cell); });
}

Reading junctions(Survey& survey) {
  const FloorPlan& plan = survey.plan();
  return plan.countOpen([&](Cell cell) { return openNeighbors(plan, cell) > 2 && !inWideSpace(plan, cell); });
}

Reading nonSignificantWalls(Survey& survey) { return countNonSignificantWalls(survey.plan()); }

Reading solvable(Survey& survey) { return survey.route() ? 1 : 0; }

Reading solutionLength(Survey& survey) {
  const auto& route = survey.route();
  return route ? Reading(route->length) : std::nullopt;
}

Reading branches(Survey& survey) {
  const auto& route = survey.route();
  return route ? Reading(route->branchDepths.size()) : std::nullopt;
}

double shallowest(const std::vector<int>& depths) { return std::ranges::min(depths); }
double deepest(const std::vector<int>& depths) { return std::ranges::max(depths); }
double meanDepth(const std::vector<int>& depths) {
  return toThousandths(std::accumulate(depths.begin(), depths.end(), 0.0) / static_cast<double>(depths.size()));
}

template <auto Summary>
Reading branchDepth(Survey& survey) {
  const auto& route = survey.route();
  return route && !route->branchDepths.empty() ? Reading(Summary(route->branchDepths)) : std::nullopt;
}

template <auto Rating>
Reading mcClendon(Survey& survey) {
  const auto& route = survey.route();
  if (!route || route->length < 2 || hasWideSpace(survey.plan())) return std::nullopt;
  return toThousandths(rateHallways(*route).*Rating);
}

constexpr std::string_view aSolution = "a way from a start to a goal";
constexpr std::string_view aBranch = "a side passage off a way from a start to a goal";
constexpr std::string_view aNarrowMaze = "a way from a start to a goal, and no open square of 2x2";

constexpr auto measureTable = std::to_array<Measure>({
    {"open_cells", "cells that are not solid", "", openCells},
    {"regions", "open areas that are cut off from each other", "", regions},
    {"loops", "independent ways round something solid", "", loops},
    {"dead_ends", "cells with one way out, other than the start and the goal", "", deadEnds},
    {"junctions", "cells where three or more narrow passages meet", "", junctions},
    {"non_significant_walls", "walls that a solver's eye skips", "a flat maze of rooms and walls on alternate cells",
     nonSignificantWalls},
    {"solvable", "1 if there is a way from a start to a goal, else 0", "", solvable},
    {"solution_length", "cells on the shortest such way, both ends included", aSolution, solutionLength},
    {"branches", "side passages that leave the solution", aSolution, branches},
    {"min_branch_depth", "steps to the far end of the shallowest branch", aBranch, branchDepth<shallowest>},
    {"mean_branch_depth", "steps to the far end of a branch, on average", aBranch, branchDepth<meanDepth>},
    {"max_branch_depth", "steps to the far end of the deepest branch", aBranch, branchDepth<deepest>},
    {"complexity", "McClendon's: how much all passages twist", aNarrowMaze, mcClendon<&McClendon::complexity>},
    {"difficulty", "McClendon's: how much the branches mislead", aNarrowMaze, mcClendon<&McClendon::difficulty>},
});

}  // namespace

std::optional<double> Measure::of(const Level& level) const {
  Survey survey(level);
  return take(survey);
}

std::span<const Measure> measures() { return measureTable; }

}  // namespace gridloom
