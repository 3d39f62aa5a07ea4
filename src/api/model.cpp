#include "gridloom/model.hpp"

#include <system_error>
#include <utility>

#include "api/internals.hpp"
#include "base/built_in.hpp"
#include "base/files.hpp"
#include "base/text.hpp"

namespace gridloom {

namespace fs = std::filesystem;

Model::Model(std::shared_ptr<const Impl> impl) : impl_(std::move(impl)) {}

Model Internals::load(const fs::path& pathOrName, const LoadOptions& options, const Element* listedJob) {
  const std::string name = pathOrName.string();
  std::error_code unreadable;
  const fs::file_status status = fs::status(pathOrName, unreadable);
  // A folder may well be named after the model whose levels it holds.
  if (!fs::exists(status) || fs::is_directory(status)) {
    if (auto file = findBuiltIn("models/" + name + ".xml")) {
      return Model(std::make_shared<Model::Impl>(parseXml(file->bytes, std::move(file->name)), name, fs::path(),
                                                 options, listedJob));
    }
  }
  if (status.type() == fs::file_type::not_found) {
    std::vector<std::string> candidates = Model::builtIn();
    const bool forgotExtension = fs::exists(name + ".xml", unreadable);
    throw Error("there is no such file or built-in model" +
                    (forgotExtension ? "; did you mean " + quote(name + ".xml") + "?" : didYouMean(name, candidates)),
                name);
  }
  return parseFile(readFile(pathOrName), pathOrName, options, listedJob);
}

Model Internals::parseFile(std::string_view xml, const fs::path& file, const LoadOptions& options,
                           const Element* listedJob) {
  return Model(
      std::make_shared<Model::Impl>(parseXml(xml, file.string()), file.stem().string(), file, options, listedJob));
}

Model Model::load(const fs::path& pathOrName, const LoadOptions& options) {
  return Internals::load(pathOrName, options, nullptr);
}

Model Model::parse(std::string_view xml, const std::string& name, const LoadOptions& options) {
  return Model(std::make_shared<Impl>(parseXml(xml, name), fs::path(name).stem().string(), fs::path(), options));
}

std::vector<std::string> Model::builtIn() {
  std::vector<std::string> names;
  for (const BuiltInFile& file : builtInFiles()) {
    if (file.path.starts_with("models/")) names.push_back(fs::path(file.path).stem().string());
  }
  std::ranges::sort(names);
  return names;
}

const std::string& Model::name() const { return impl_->name; }

const std::string& Model::description() const { return impl_->job.description; }

const std::vector<Parameter>& Model::parameters() const { return impl_->parameters.declared; }

Size Model::size() const { return impl_->size; }

Size Model::resultSize(Size start) const { return impl_->programFor(start).resultSize(start); }

std::vector<LegendEntry> Model::legend() const {
  return impl_->palette.legendOf(impl_->programFor(size()).grid->alphabet, size().flat());
}

const std::vector<Diagnostic>& Model::warnings() const { return impl_->warnings; }

}  // namespace gridloom
