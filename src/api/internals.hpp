#pragma once

#include "api/model_impl.hpp"
#include "api/run_impl.hpp"

namespace gridloom {

/// The way behind the public classes, for the interfaces of this folder that are not public.
struct Internals {
  /// As Model::load(), for a job of a models.xml if one is given.
  static Model load(const std::filesystem::path& pathOrName, const LoadOptions& options, const Element* listedJob);
  /// As Model::parse(), as if that file held the XML. An empty path is in no folder.
  static Model parse(std::string_view xml, const std::string& name, const std::filesystem::path& file,
                     const LoadOptions& options);
  static Model modelOf(const Run& run) { return Model(run.impl_->model()); }
  static Run::Impl& of(const Run& run) { return *run.impl_; }
};

}  // namespace gridloom
