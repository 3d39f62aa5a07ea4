#include "gridloom/job_list.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

#include "api/internals.hpp"
#include "core/files.hpp"
#include "core/text.hpp"
#include "gridloom/seeds.hpp"

namespace gridloom {
namespace {

std::filesystem::path findModelOfJob(const Files& files, const std::filesystem::path& list, const std::string& name) {
  for (const std::filesystem::path& folder : {list.parent_path() / "models", list.parent_path()}) {
    std::filesystem::path file = withStoredAccents(files, folder / (name + ".xml"));
    if (readIfOrdinary(files, file)) return file;
  }
  const std::vector<std::string> builtIn = Model::builtIn();
  if (std::ranges::count(builtIn, name) > 0) return name;
  return list.parent_path() / "models" / (name + ".xml");
}

void readJobAttributes(Reader& reader, ListedJob& job) {
  job.name = reader.text("name");
  job.steps = readListedJob(reader).steps.value_or(0);
  job.amount = reader.integer("amount");
  for (const std::string_view seed : words(reader.text("seeds"))) {
    job.seeds.push_back(seedFromText(seed));
    if (const std::string warning = warningOnSeed(seed); !warning.empty()) {
      reader.reporter().warn(reader.locate("seeds"), warning);
    }
  }
  job.pixelSize = static_cast<int>(reader.integer("pixelsize"));
  job.isometric = reader.flag("iso");
  job.animated = reader.flag("gif");
  job.panelWidth = static_cast<int>(reader.integer("gui"));
}

}  // namespace

JobList readJobList(const std::filesystem::path& file, const std::shared_ptr<const Files>& files) {
  const Element root = parseXml(readRequired(*files, file), file.string());
  Reporter reporter;
  JobList list;
  for (const Element& element : root.children) {
    if (element.name != modelSpec().name) {
      reporter.warn(element.location, "<" + element.name + "> has no effect in a list of jobs");
      continue;
    }
    ListedJob& job = list.jobs.emplace_back(ListedJob{.line = element.location.line()});
    try {
      Reader reader(element, modelSpec(), reporter);
      readJobAttributes(reader, job);
      job.load = [element, files, path = findModelOfJob(*files, file, job.name)](LoadOptions options) {
        if (!options.files) options.files = files;
        return Internals::load(path, options, &element);
      };
    } catch (const Error& error) {
      job.load = [error](const LoadOptions&) -> Model { throw Error(error); };
    }
  }
  if (list.jobs.empty()) throw root.location.error("this is no list of jobs: it holds no <model name=\"...\"/>");
  list.warnings = reporter.finish();
  return list;
}

}  // namespace gridloom
