#include "api/model_impl.hpp"

#include <system_error>
#include <utility>

#include "core/files.hpp"
#include "exchange/formats/drawing_decoder.hpp"
#include "language/loading/expansion.hpp"
#include "language/loading/includes.hpp"
#include "language/nodes/kinds.hpp"
#include "language/nodes/loading.hpp"

namespace gridloom {
namespace {

constexpr int defaultSide = 60;

}  // namespace

Model::Impl::Impl(Element document, std::string modelName, const std::filesystem::path& file,
                  const LoadOptions& options, const Deadline& deadline, const Element* listedJob)
    : name(std::move(modelName)), document_(std::move(document)) {
  Reporter reporter(deadline);
  reporter.attempt([&] {
    findResources(file, options);
    spliceIncludes(document_, file, sources_, reporter);
    parameters = expandDocument(document_, options.params, reporter);
    // What is left of the program would only give more errors that follow from these.
    if (reporter.failed()) return;
    if (auto colors = Resources(sources_).find("palette.xml")) {
      palette.readRequired(parseXml(colors->bytes, std::move(colors->name)), reporter);
    }
    const std::optional<Element> foundJob =
        listedJob != nullptr || file.empty() ? std::nullopt : findListedJob(file, sources_);
    if (foundJob) listedJob_ = readJobAndColors(*foundJob, reporter);
    if (document_.name == modelSpec().name) readWrapper(reporter);
    if (listedJob != nullptr) readOwnJob(*listedJob, reporter);
    if (!options.palette.empty())
      palette.readRequired(parseXml(readRequired(*sources_.files, options.palette), options.palette.string()),
                           reporter);
    palette.readWalls(document_);
    size = chooseSize(options);
    checkSize(size);
    program_ = compile(size, reporter);
    if (!reporter.failed()) program_.warnOfSize(size, reporter);
  });
  warnings = reporter.finish();
}

void Model::Impl::findResources(const std::filesystem::path& file, const LoadOptions& options) {
  sources_.files = options.files ? options.files : diskFiles();
  sources_.host = options.readResource;
  sources_.confinedTo = options.confineTo;
  if (!options.resources.empty()) {
    if (!sources_.files->list(options.resources)) throw Error("there is no such folder", options.resources.string());
    sources_.folders = {options.resources};
  } else if (!file.empty()) {
    sources_.folders = {file.parent_path(), file.parent_path() / ".." / "resources"};
  }
}

Job Model::Impl::readJobAndColors(const Element& listed, Reporter& reporter) {
  Reader reader(listed, modelSpec(), reporter);
  palette.read(reader);
  return readListedJob(reader);
}

void Model::Impl::readOwnJob(const Element& listed, Reporter& reporter) {
  const Job own = readJobAndColors(listed, reporter);
  job.steps = own.steps;
  if (!own.size && !own.threeDimensional) return;
  job.size = own.size;
  job.threeDimensional = own.threeDimensional;
}

void Model::Impl::readWrapper(Reporter& reporter) {
  Reader reader(document_, modelSpec(), reporter);
  checkChildren(document_, modelSpec(), reporter);
  reporter.attempt([&] { job = readJob(reader); });
  palette.read(reader);
  if (!reporter.failed()) reader.finish();
  for (const Element& child : document_.children) {
    if (findKind(child.name) == nullptr) continue;
    if (root_ != &document_) throw child.location.error("a <model> holds one root node; put both inside a <sequence>");
    root_ = &child;
  }
  if (root_ == &document_) throw document_.location.error("this <model> has no node to run");
}

Size Model::Impl::chooseSize(const LoadOptions& options) const {
  if (options.size) return *options.size;
  const Job& own = job.size || job.threeDimensional ? job : listedJob_;
  if (own.size && !options.side) return *own.size;
  const int side = options.side.value_or(defaultSide);
  return {side, side, own.threeDimensional ? side : 1};
}

Program Model::Impl::compile(Size start, Reporter& reporter) const {
  Resources resources(sources_);
  Loading loading{reporter, resources, palette, decodeDrawing};
  return loadProgram(*root_, start, loading);
}

const Program& Model::Impl::programFor(Size start, const Deadline& deadline) const {
  checkSize(start);
  if (start.depth == size.depth) return program_;
  const std::scoped_lock lock(mutex_);
  if (!programsOfOtherDepths_.contains(start.depth)) {
    Reporter reporter(deadline);
    Program program;
    reporter.attempt([&] { program = compile(start, reporter); });
    reporter.finish();
    programsOfOtherDepths_[start.depth] = std::move(program);
  }
  return programsOfOtherDepths_[start.depth];
}

std::optional<std::int64_t> Model::Impl::stepsFor(Size start) const {
  // A job's limit was chosen for its size.
  return !job.steps && listedJob_.size == start ? listedJob_.steps : job.steps;
}

}  // namespace gridloom
