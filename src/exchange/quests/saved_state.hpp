#pragma once

#include <string>
#include <string_view>

#include "generators/quest/play.hpp"

namespace gridloom::quest {

std::string encodeProgress(const Graph& graph, const Progress& progress);
/// Throws Error, with the place in the file, if it is of another quest or its parts do not agree.
Progress decodeProgress(const Graph& graph, std::string_view bytes, const std::string& fileName);

}  // namespace gridloom::quest
