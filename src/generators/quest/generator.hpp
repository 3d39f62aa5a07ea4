#pragma once

#include <memory>

#include "generators/quest/graph.hpp"

namespace gridloom::quest {

/// A quest that has been played to its end. Throws an Error that names the cause if there is none.
Graph generate(const std::shared_ptr<const Universe>& universe, const QuestOptions& options);

}  // namespace gridloom::quest
