// How to run a model: the attributes of <model>, as the wrapper of a program or as a job of a models.xml.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "gridloom/size.hpp"
#include "language/loading/reader.hpp"
#include "language/loading/resources.hpp"

namespace gridloom {

const ElementSpec& modelSpec();

struct Job {
  std::optional<Size> size;
  bool threeDimensional = false;
  std::optional<std::int64_t> steps;  ///< 0 for no limit.
  int retries = 0;
  std::string description;
};

Job readJob(Reader& reader);
/// The same with the turn limit that a job of a models.xml has by default.
Job readListedJob(Reader& reader);

/// The first job for the model in a models.xml beside its file or in the folder above. Throws Error for a bad list.
std::optional<Element> findListedJob(const std::filesystem::path& modelFile, const ResourceSources& sources);

}  // namespace gridloom
