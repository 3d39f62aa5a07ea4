#include "gridloom/analyze.hpp"

#include "api/level_check.hpp"
#include "core/number_list.hpp"
#include "generators/analysis/measures.hpp"
#include "generators/analysis/survey.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

Property coordinatesOf(Point at) { return numberList(std::vector{at.x, at.y, at.z}); }

}  // namespace

Properties analyze(const Level& level) {
  checkLevel(level);
  checkSize(level.size);
  Survey survey(level);
  Properties report{{"size", numberList(level.size)}, {"measured_size", numberList(survey.plan().size())}};
  for (const Measure& measure : measures()) {
    if (const auto value = measure.take(survey)) report[std::string(measure.name)] = {*value};
  }
  if (const auto& ends = survey.ends()) {
    report["start"] = coordinatesOf(ends->start);
    report["goal"] = coordinatesOf(ends->goal);
    report["ends_from"] = {std::string(ends->source)};
  }
  if (const auto& route = survey.route()) report["branch_depths"] = numberList(route->branchDepths);
  return report;
}

std::vector<MeasureInfo> listMeasures() {
  std::vector<MeasureInfo> list;
  for (const Measure& measure : measures()) list.push_back({measure.name, measure.help, measure.needs});
  return list;
}

}  // namespace gridloom
