#include "gridloom/model.hpp"

#include <system_error>
#include <utility>

#include "api/internals.hpp"
#include "api/timed_loading.hpp"
#include "core/text.hpp"
#include "language/loading/named_file.hpp"

namespace gridloom {

namespace fs = std::filesystem;

Model::Model(std::shared_ptr<const Impl> impl) : impl_(std::move(impl)) {}

bool LoadOptions::setSize(std::string_view text) {
  const std::optional<Size> parsed = parseSize(text);
  if (!parsed) return false;
  if (parseInteger(text)) {
    side = parsed->width;
  } else {
    size = parsed;
  }
  return true;
}

Model Internals::load(const fs::path& pathOrName, const LoadOptions& options, const Element* listedJob) {
  return loadInTime(options, pathOrName.string(), [&](const Deadline& deadline) {
    ResourceFile file = fileOrBuiltIn(*(options.files ? options.files : diskFiles()), pathOrName, "models/", "model");
    return Model(std::make_shared<Model::Impl>(parseXml(file.bytes, std::move(file.name)), pathOrName.stem().string(),
                                               file.builtIn ? fs::path() : pathOrName, options, deadline, listedJob));
  });
}

Model Model::load(const fs::path& pathOrName, const LoadOptions& options) {
  return Internals::load(pathOrName, options, nullptr);
}

Model Internals::parse(std::string_view xml, const std::string& name, const fs::path& file,
                       const LoadOptions& options) {
  return loadInTime(options, name, [&](const Deadline& deadline) {
    return Model(
        std::make_shared<Model::Impl>(parseXml(xml, name), fs::path(name).stem().string(), file, options, deadline));
  });
}

Model Model::parse(std::string_view xml, const std::string& name, const LoadOptions& options) {
  return Internals::parse(xml, name, options.files ? name : "", options);
}

std::vector<std::string> Model::builtIn() { return builtInNames("models/"); }

const std::string& Model::name() const { return impl_->name; }

const std::string& Model::description() const { return impl_->job.description; }

const std::vector<Parameter>& Model::parameters() const { return impl_->parameters.declared; }

Size Model::size() const { return impl_->size; }

Size Model::resultSize(Size start) const { return impl_->programFor(start).resultSize(start); }

std::vector<LegendEntry> Model::legend() const {
  return impl_->palette.legendOf(impl_->programFor(size()).grid->alphabet, size().flat());
}

std::vector<LegendEntry> Model::resultLegend() const {
  return impl_->palette.legendOf(impl_->programFor(size()).resultGrid()->alphabet, resultSize(size()).flat());
}

const std::vector<Diagnostic>& Model::warnings() const { return impl_->warnings; }

}  // namespace gridloom
