// Apart from run_report.cpp, because the JSON library is slow to compile.
#include <cmath>
#include <nlohmann/json.hpp>

#include "cli/run_report.hpp"

namespace gridloom::cli {

std::string jsonLine(const RunReport& report) {
  using Json = nlohmann::ordered_json;
  const auto rounded = [](double milliseconds) { return std::ceil(milliseconds * 1000) / 1000; };
  Json line;
  line["model"] = report.model;
  line["seed"] = report.seed;
  line["status"] = toString(report.status);
  line["turns"] = report.turns;
  line["size"] = {report.size.width, report.size.height, report.size.depth};
  line["load_ms"] = rounded(report.loadMilliseconds);
  line["run_ms"] = rounded(report.runMilliseconds);
  line["files"] = report.files;
  if (report.score) line["score"] = *report.score;
  // A file's name need not be valid UTF-8.
  return line.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace gridloom::cli
