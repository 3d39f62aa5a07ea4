#pragma once

#include <exception>
#include <span>
#include <string>
#include <vector>

#include "api/c/boundary.hpp"
#include "gridloom/gridloom.hpp"

struct gridloom_files {
  std::shared_ptr<gridloom::Files> files;
};

struct gridloom_options {
  gridloom::LoadOptions load;
  gridloom::RunOptions run;
  gridloom::SaveOptions save;
  std::vector<std::string> gridLayers;
  gridloom::RecordOptions record;
  gridloom::QuestOptions quest;
  gridloom::Threads threads;
  std::shared_ptr<gridloom::Files> files = gridloom::diskFiles();
  std::function<void(const gridloom::Diagnostic&)> log = [](const gridloom::Diagnostic&) {};
  /// What a setter had no way to report.
  std::exception_ptr fault;

  /// The defaults for null. Throws the fault.
  static const gridloom_options& of(const gridloom_options* options);

  [[nodiscard]] gridloom::RunOptions seeded(int32_t seed) const;
  void logAll(std::span<const gridloom::Diagnostic> warnings) const;
};

// These two point into themselves, and so are never copied.
struct gridloom_model {
  gridloom_model(gridloom::Model loaded, const gridloom_options& options);
  gridloom_model(const gridloom_model&) = delete;

  gridloom::Model model;
  gridloom_model_info info;
  std::vector<gridloom::LegendEntry> legend;
  std::vector<gridloom_value> values;
  std::string warnings;
  std::vector<std::string> takes;
  std::vector<std::vector<const char*>> choices;
  std::vector<gridloom_param> params;
};

struct gridloom_level {
  explicit gridloom_level(gridloom::Level made);
  gridloom_level(const gridloom_level&) = delete;

  gridloom::Level level;
  std::vector<gridloom_value> values;
  std::vector<gridloom_entity> entities;
};

struct gridloom_run {
  gridloom::Run run;
  std::function<void(const gridloom::Diagnostic&)> log;
};

namespace gridloom::c {

/// They point into the legend.
std::vector<gridloom_value> valuesOf(const std::vector<LegendEntry>& legend);

std::optional<std::string> readThrough(gridloom_resource_reader reader, void* user, const std::string& path);

}  // namespace gridloom::c
