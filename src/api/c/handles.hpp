#pragma once

#include <exception>
#include <string>
#include <vector>

#include "api/c/boundary.hpp"
#include "gridloom/gridloom.hpp"
#include "gridloom/quest.hpp"

struct gridloom_options {
  gridloom::LoadOptions load;
  gridloom::RunOptions run;
  gridloom::SaveOptions save;
  gridloom::QuestOptions quest;
  /// What a setter had no way to report.
  std::exception_ptr fault;

  /// The defaults for null. Throws the fault.
  static const gridloom_options& of(const gridloom_options* options);
};

// These two point into themselves, and so are never copied.
struct gridloom_model {
  explicit gridloom_model(gridloom::Model loaded);
  gridloom_model(const gridloom_model&) = delete;

  gridloom::Model model;
  std::string warnings;
  std::vector<std::string> takes;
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
};
