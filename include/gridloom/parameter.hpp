#pragma once

#include <optional>
#include <string>
#include <vector>

namespace gridloom {

/// What a model's <param> declares.
struct Parameter {
  enum class Type { number, integer, flag, text };

  std::string name;
  Type type = Type::number;
  std::string help;
  std::string defaultValue;  ///< As LoadOptions::params takes it.
  std::optional<double> min;
  std::optional<double> max;
  std::vector<std::string> choices;  ///< If there are any, a text must be one of them.
};

/// Such as "a whole number from 2 to 9".
std::string describeValues(const Parameter& parameter);

}  // namespace gridloom
