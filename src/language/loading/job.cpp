#include "language/loading/job.hpp"

#include <algorithm>
#include <utility>

#include "core/grid/layout.hpp"
#include "core/text.hpp"
#include "language/loading/bindings.hpp"
#include "language/loading/palette.hpp"

namespace gridloom {
namespace {

std::optional<Size> readSize(Reader& reader, bool threeDimensional) {
  if (!reader.has("size") && !reader.has("length") && !reader.has("width") && !reader.has("height"))
    return std::nullopt;
  std::optional<Size> size = parseSize(reader.text("size"));
  bool lone = parseInteger(reader.text("size")).has_value();
  if (const auto computed = size ? std::nullopt : parametricConstantOf(reader.attribute("size"))) {
    size = parseSize(textOfConstant(*computed));
    lone = computed->kind == Syntax::Kind::number;
  }
  if (!size) throw reader.error("size", "'size' must be N, WxH or WxHxD, not " + quote(reader.text("size")));
  if (threeDimensional && lone) size->depth = size->width;
  // MarkovJunior's names for the axes.
  if (reader.has("length")) size->width = static_cast<int>(reader.integer("length"));
  if (reader.has("width")) size->height = static_cast<int>(reader.integer("width"));
  if (reader.has("height")) size->depth = static_cast<int>(reader.integer("height"));
  if (const std::string problem = sizeProblem(*size); !problem.empty()) throw reader.error("size", problem);
  return size;
}

}  // namespace

const ElementSpec& modelSpec() {
  using enum AttributeType;
  static const ElementSpec spec{
      .name = "model",
      .help = "Wraps a program, and says how to run it.",
      .attributes = {{"description", text, "one line for `gridloom list`", ""},
                     {"size", text, "the starting grid: N, WxH or WxHxD", "60"},
                     {"d", integer, "3 makes a lone size a cube", "2", 2, 3},
                     {"length", integer, "the size along x", {}, 1},
                     {"width", integer, "the size along y", {}, 1},
                     {"height", integer, "the size along z", {}, 1},
                     {"steps", integer, "the turn limit; 0 or less for none", {}, -1e15, 1e15},
                     {"retries", integer, "how many other seeds to try after a failed run", "0", 0},
                     {"name", text, "in a job list: the model to run"},
                     {"amount", integer, "in a job list: how many levels to make", "2", 0},
                     {"seeds", text, "in a job list: the first levels' seeds, separated by spaces", ""},
                     {"pixelsize", integer, "in a job list: pixels per cell", "4", 1, 1024},
                     {"iso", flag, "in a job list: draw a 3D grid instead of writing voxels", "false"},
                     {"gif", flag, "in a job list: record the run", "false"},
                     {"gui", integer, "in a job list: more than 0 draws the program beside the grid", "0", 0}},
      .parts = {&colorSpec()},
      .holdsNodes = true};
  return spec;
}

Job readJob(Reader& reader) {
  Job job;
  job.size = readSize(reader, reader.integer("d") == 3);
  job.threeDimensional = job.size ? !job.size->flat() : reader.integer("d") == 3;
  if (reader.has("steps")) job.steps = std::max<std::int64_t>(reader.integer("steps"), 0);
  job.retries = static_cast<int>(reader.integer("retries"));
  job.description = reader.text("description");
  return job;
}

Job readListedJob(Reader& reader) {
  Job job = readJob(reader);
  if (!job.steps) job.steps = reader.flag("gif") ? 1000 : 50000;
  return job;
}

std::optional<Element> findListedJob(const std::filesystem::path& modelFile, const ResourceSources& sources) {
  for (const char* place : {"models.xml", "../models.xml"}) {
    const std::optional<ResourceFile> list = sources.fromFiles(modelFile.parent_path() / place);
    if (!list) continue;
    for (Element& job : parseXml(list->bytes, list->name).children) {
      const Attribute* name = job.find("name");
      if (job.name == modelSpec().name && name != nullptr && trim(name->value) == composed(modelFile.stem().string())) {
        return std::move(job);
      }
    }
  }
  return std::nullopt;
}

}  // namespace gridloom
