#include "gridloom/analyze.hpp"

#include "analysis/measures.hpp"
#include "analysis/survey.hpp"
#include "api/level_check.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

Property numberList(const std::vector<int>& numbers) {
  std::vector<Property> list;
  list.reserve(numbers.size());
  for (const double number : numbers) list.push_back({number});
  return {std::move(list)};
}

Property numberList(Size size) { return numberList(std::vector{size.width, size.height, size.depth}); }
Property numberList(Point at) { return numberList(std::vector{at.x, at.y, at.z}); }

}  // namespace

Properties analyze(const Level& level) {
  checkLevel(level);
  if (const std::string problem = sizeProblem(level.size); !problem.empty()) throw Error(problem);
  Survey survey(level);
  Properties report{{"size", numberList(level.size)}, {"measured_size", numberList(survey.plan().size())}};
  for (const Measure& measure : measures()) {
    if (const auto value = measure.take(survey)) report[std::string(measure.name)] = {*value};
  }
  if (const auto& ends = survey.ends()) {
    report["start"] = numberList(ends->start);
    report["goal"] = numberList(ends->goal);
    report["ends_from"] = {std::string(ends->source)};
  }
  if (const auto& route = survey.route()) report["branch_depths"] = numberList(route->branchDepths);
  return report;
}

}  // namespace gridloom
