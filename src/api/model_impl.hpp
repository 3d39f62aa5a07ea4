#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "gridloom/model.hpp"
#include "language/loading/job.hpp"
#include "language/loading/palette.hpp"
#include "language/loading/parameters.hpp"
#include "language/nodes/program.hpp"

namespace gridloom {

class Model::Impl {
 public:
  /// `file` is empty for a model that comes from no file. The size, turn limit and colours of `listedJob`, a job of a
  /// models.xml, override the model's own. Throws Error and Deadline::Passed.
  Impl(Element document, std::string modelName, const std::filesystem::path& file, const LoadOptions& options,
       const Deadline& deadline, const Element* listedJob = nullptr);

  /// The depth decides which grids are flat, and so how rules are read. Another depth than the model's own makes
  /// another program, once. Throws as the constructor does.
  [[nodiscard]] const Program& programFor(Size start, const Deadline& deadline = {}) const;
  /// The limit that the model or its job sets for a run of this size, 0 for none.
  [[nodiscard]] std::optional<std::int64_t> stepsFor(Size start) const;
  [[nodiscard]] const Files& files() const { return *sources_.files; }

  std::string name;
  Size size;
  Job job;
  ModelParameters parameters;
  Palette palette;
  std::vector<Diagnostic> warnings;

 private:
  void readWrapper(Reporter& reporter);
  void findResources(const std::filesystem::path& file, const LoadOptions& options);
  Job readJobAndColors(const Element& listed, Reporter& reporter);
  void readOwnJob(const Element& listed, Reporter& reporter);
  [[nodiscard]] Size chooseSize(const LoadOptions& options) const;
  [[nodiscard]] Program compile(Size start, Reporter& reporter) const;

  Element document_;
  const Element* root_ = &document_;
  Job listedJob_;
  ResourceSources sources_;
  Program program_;
  mutable std::mutex mutex_;
  mutable std::map<int, Program> programsOfOtherDepths_;
};

}  // namespace gridloom
